"use strict";
exports.id = 561;
exports.ids = [561];
exports.modules = {

/***/ 53675:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   BC: () => (/* binding */ append),
/* harmony export */   PO: () => (/* binding */ cached),
/* harmony export */   n6: () => (/* binding */ compareText)
/* harmony export */ });
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        append(groups, keyOf(item), item);
    return groups;
}
function append(groups, key, item) {
    const group = groups.get(key);
    if (group)
        group.push(item);
    else
        groups.set(key, [item]);
}
function cached(cache, key, make) {
    if (!cache.has(key))
        cache.set(key, make());
    return cache.get(key);
}
function compareText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}


/***/ }),

/***/ 87107:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  NQ: () => (/* binding */ absentMeasures),
  iN: () => (/* binding */ applySettings),
  Qw: () => (/* binding */ layerFinder)
});

// EXTERNAL MODULE: ./.build/measure.js
var measure = __webpack_require__(91046);
// EXTERNAL MODULE: ./.build/numbers/units.js
var units = __webpack_require__(11876);
// EXTERNAL MODULE: ./.build/problem.js
var problem = __webpack_require__(64761);
// EXTERNAL MODULE: ./.build/spelling.js
var spelling = __webpack_require__(22022);
;// CONCATENATED MODULE: ./.build/config/rules.js


function fault({ place, id }, cause) {
    return new problem/* Problem */.AF(`${place}: measures.${id}: ${cause}`);
}
function amountIn(unit, amount, key, settings) {
    const isName = amount.unit === null || (amount.unit === '%' && unit === null);
    const value = isName ? amount.value : (0,units/* convert */.C6)(amount.value, amount.unit, unit);
    if (value !== undefined)
        return value;
    const has = unit === null ? 'has no unit. Set `unit`' : `is in ${unit}. Use that unit`;
    throw fault(settings, `\`${key}\` is in ${amount.unit}, but the measure ${has}, or write a bare number.`);
}
function toleranceIn(unit, typed, settings) {
    if (typed === 'noise')
        return { kind: 'noise' };
    const isShare = (0,units/* unitNamed */.iS)(typed.unit)?.base === '%' && (0,units/* unitNamed */.iS)(unit)?.base !== '%';
    if (isShare)
        return { kind: 'relative', percent: typed.value };
    return { kind: 'absolute', amount: amountIn(unit, typed, 'tolerance', settings) };
}
function impliedBetter(green, orange) {
    if (green === null || orange === null || green === orange)
        return null;
    return green > orange ? 'higher' : 'lower';
}
function withLayer(rules, settings, unit) {
    const bound = (key) => settings[key] ? amountIn(unit, settings[key], key, settings) : null;
    const green = bound('green') ?? rules.green;
    const orange = settings.green ? bound('orange') : (bound('orange') ?? rules.orange);
    const implied = impliedBetter(green, orange);
    const better = settings.better ?? rules.better ?? implied;
    if (implied && better !== implied) {
        throw fault(settings, `${better} is better, so \`orange\` must be ${better === 'higher' ? 'below' : 'above'} \`green\`. Swap them, or set \`better: ${implied}\`.`);
    }
    const tolerances = settings.tolerance?.map(typed => toleranceIn(unit, typed, settings)) ?? rules.tolerances;
    return { better, green, orange, tolerances, gate: settings.gate ?? rules.gate };
}
function rulesUnder(own, layers, unit) {
    const rules = layers.reduce((under, settings) => withLayer(under, settings, unit), own);
    const needy = layers.findLast(({ green, orange, tolerance }) => green ?? orange ?? tolerance?.length);
    if (needy && rules.better === null) {
        throw fault(needy, 'the rule needs a direction. Add `better: higher` or `better: lower`.');
    }
    return rules;
}

;// CONCATENATED MODULE: ./.build/config/apply.js





const patternOf = (settings) => (settings.each ? `${settings.id}/*` : settings.id);
function starredPart(pattern, id) {
    const [first = '', ...middle] = pattern.split('*');
    const last = middle.pop();
    if (last === undefined || !id.startsWith(first) || !id.slice(first.length).endsWith(last))
        return undefined;
    const part = id.slice(first.length, id.length - last.length);
    let from = 0;
    for (const piece of middle) {
        const at = part.indexOf(piece, from);
        if (at < 0)
            return undefined;
        from = at + piece.length;
    }
    return part;
}
function layerFinder(settings) {
    const exact = new Map(settings.map(one => [one.id, one]));
    const specificity = (one) => patternOf(one).replaceAll('*', '').length - (one.each ? 0.5 : 0);
    const patterns = settings.filter(one => patternOf(one).includes('*')).sort((a, b) => specificity(a) - specificity(b));
    return id => {
        const own = exact.get(id);
        const layers = patterns.filter(one => one !== own && starredPart(patternOf(one), id) !== undefined);
        return own ? [...layers, own] : layers;
    };
}
function inUnit(measure, settings) {
    if (settings?.unit === undefined)
        return measure;
    const { unit } = settings;
    const isRenamed = measure.unit === null || (!(0,units/* unitNamed */.iS)(measure.unit) && !(0,units/* unitNamed */.iS)(unit));
    if (!isRenamed && (0,units/* carryOver */.YY)(1, measure.unit, unit) === undefined) {
        throw new problem/* Problem */.AF(`${settings.place}: measures.${settings.id}.unit: the measure is in ${measure.unit}, which does not convert to ${unit}.`);
    }
    const change = (value) => (0,units/* convert */.C6)(value, measure.unit, unit) ?? value;
    const maybe = (value) => (value === null ? null : change(value));
    const { green, orange, tolerances } = measure.rules;
    const rules = {
        ...measure.rules,
        green: maybe(green),
        orange: maybe(orange),
        tolerances: tolerances.map(one => (one.kind === 'absolute' ? { ...one, amount: change(one.amount) } : one))
    };
    return {
        ...measure,
        unit,
        scaled: false,
        rules,
        value: maybe(measure.value),
        shares: measure.shares.map(share => ({ ...share, value: change(share.value) })),
        files: measure.unit === unit ? measure.files : measure.files.map(file => ({ ...file, value: maybe(file.value) }))
    };
}
function withLooks(measure, settings) {
    const part = settings.id === measure.id ? undefined : starredPart(patternOf(settings), measure.id);
    return {
        ...measure,
        title: settings.title === undefined ? measure.title : part ? `${settings.title}: ${part}` : settings.title,
        icon: settings.icon ?? measure.icon,
        link: settings.link ?? measure.link,
        narrative: settings.narrative ?? measure.narrative,
        precision: settings.precision ?? measure.precision,
        addition: settings.combine && !measure.dated ? { kind: settings.combine } : measure.addition
    };
}
function unitOfRules(layers) {
    const amounts = layers.flatMap(({ green, orange, tolerance = [] }) => [green, orange, ...tolerance]);
    return amounts.flatMap(amount => (amount === 'noise' || amount?.unit === '%' ? [] : (amount?.unit ?? [])))[0] ?? null;
}
function configured(measure, layers) {
    const shown = layers.reduce(withLooks, measure);
    try {
        const converted = inUnit(shown, layers.findLast(layer => layer.unit !== undefined));
        const unit = converted.unit ?? (converted.value ? null : unitOfRules(layers));
        return { ...converted, unit, rules: rulesUnder(converted.rules, layers, unit) };
    }
    catch (error) {
        return { ...shown, value: null, error: measure.error ?? (0,problem/* asProblem */.gr)(error) };
    }
}
function applySettings(measures, settings) {
    const layersOf = layerFinder(settings);
    return measures.map(measure => configured(measure, layersOf(measure.id)));
}
function absentMeasures(measures, settings) {
    const layersOf = layerFinder(settings);
    const met = new Set(measures.flatMap(measure => layersOf(measure.id)));
    const ids = measures.filter(measure => !measure.error).map(measure => measure.id);
    const found = ids.length > 0 ? ` This run has ${(0,problem/* listOf */.c3)(ids)}.` : '';
    return settings
        .filter(one => !met.has(one) && !(one.optional && one.id.includes('*')))
        .map((one, index) => {
        if (one.optional)
            return withLooks((0,measure/* newMeasure */.tb)(one.id), one);
        const hint = (index < 50 && (0,spelling/* didYouMean */.a)(one.id, ids)) || found;
        const cause = `${one.place}: measures.${one.id}: this measure never turned up. Check that its report was written, give it \`files\`, or set \`optional: true\`.`;
        return withLooks((0,measure/* failedMeasure */.OQ)(one.id, new problem/* Problem */.AF(cause + hint)), one);
    });
}


/***/ }),

/***/ 80358:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ loadConfig)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/files/decode.js
var decode = __webpack_require__(96150);
// EXTERNAL MODULE: ./.build/files/read.js
var read = __webpack_require__(86012);
// EXTERNAL MODULE: ./.build/limits.js
var limits = __webpack_require__(90056);
// EXTERNAL MODULE: ./.build/problem.js
var problem = __webpack_require__(64761);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(77934);
// EXTERNAL MODULE: ./.build/spelling.js
var spelling = __webpack_require__(22022);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var yaml_dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./.build/config/yaml.js




const DEEPEST = 50;
const MAY_HOLD_A_HASH = new Set(['select', 'row', 'column', 'label', 'match', 'each', 'files']);
const QUOTE_IT = "Put the value in single quotes: YAML gives a meaning to characters such as * % @ [ { , and ': '.";
const FIXES = {
    TAB_AS_INDENT: 'Indent with spaces.',
    BAD_INDENT: 'Check the indentation, and that each bracket is closed.',
    BAD_DQ_ESCAPE: 'Use single quotes round a value that holds backslashes.',
    MULTIPLE_DOCS: 'Remove the `---` line.',
    MISSING_CHAR: 'Check that each quote and bracket is closed, and that a space follows each colon.'
};
function isMapping(value) {
    return value instanceof Map;
}
function itemsOf(entry) {
    return typeof entry.value === 'string' || isMapping(entry.value) ? [entry] : entry.value;
}
function mappingOf({ value, place }, what) {
    if (value === '')
        return new Map();
    if (isMapping(value))
        return value;
    throw new problem/* Problem */.AF(`${place}: ${what} must be a mapping: lines of \`key: value\`, with a space after each colon.`);
}
class Walker {
    text;
    placeOf;
    anchors = new Map();
    size = 0;
    constructor(text, placeOf) {
        this.text = text;
        this.placeOf = placeOf;
    }
    entryOf(node, place, depth = 0) {
        if (depth > DEEPEST)
            throw new problem/* Problem */.AF(`${place}: the config is nested deeper than ${DEEPEST} levels.`);
        if ((0,yaml_dist/* isAlias */.Vj)(node)) {
            const anchor = this.anchors.get(node.source);
            if (!anchor)
                throw new problem/* Problem */.AF(`${place}: "*${node.source}" is taken for a YAML alias. ${QUOTE_IT}`);
            this.grow(anchor.size, place);
            return { value: anchor.entry.value, place };
        }
        const before = this.size;
        const entry = { value: this.valueOf(node, place, depth), place };
        this.grow(typeof entry.value === 'string' ? entry.value.length + 1 : 1, place);
        if (node?.anchor)
            this.anchors.set(node.anchor, { entry, size: this.size - before });
        return entry;
    }
    grow(size, place) {
        this.size += size;
        if (this.size <= limits/* LIMITS */.b.configBytes)
            return;
        throw new problem/* Problem */.AF(`${place}: its aliases make the config larger than the limit of ${(0,read/* describeSize */.j)(limits/* LIMITS */.b.configBytes)}.`);
    }
    valueOf(node, place, depth) {
        const placed = (inner) => (inner?.range ? this.placeOf(inner.range[0]) : place);
        if (node?.tag?.startsWith('!'))
            throw new problem/* Problem */.AF(`${place}: "${node.tag}" is taken for a YAML tag. ${QUOTE_IT}`);
        if ((0,yaml_dist/* isSeq */.oP)(node))
            return node.items.map(item => this.entryOf(item, placed(item), depth + 1));
        if (!(0,yaml_dist/* isMap */.jh)(node))
            return (0,yaml_dist/* isScalar */.jn)(node) ? (node.source ?? '') : '';
        const [own, merged] = [new Map(), new Map()];
        for (const pair of node.items) {
            const { value: key, place: here } = this.entryOf(pair.key, placed(pair.key), depth + 1);
            if (typeof key !== 'string')
                throw new problem/* Problem */.AF(`${here}: a key must be plain text. ${QUOTE_IT}`);
            const first = own.get(key);
            if (first)
                throw new problem/* Problem */.AF(`${here}: the key "${key}" is given twice, first at ${first.place}. Keep one.`);
            this.refuseLostHash(key, pair.key, pair.value, here);
            const entry = this.entryOf(pair.value, here, depth + 1);
            if (key !== '<<')
                own.set(key, entry);
            else
                for (const base of itemsOf(entry).toReversed())
                    mappingOf(base, '"<<"').forEach((inner, name) => merged.set(name, inner));
        }
        return new Map([...merged, ...own]);
    }
    refuseLostHash(key, keyNode, node, place) {
        if (!MAY_HOLD_A_HASH.has(key) || !(0,yaml_dist/* isScalar */.jn)(node) || node.type !== 'PLAIN')
            return;
        const end = node.source ? node.range?.[1] : keyNode?.range?.[1];
        const [, lost] = /^:?[ \t]+(#\S.*|#$)/m.exec(this.text.slice(end, (end ?? 0) + 300).split(/\r?\n/)[0] ?? '') ?? [];
        if (!lost)
            return;
        const whole = `${node.source ?? ''} ${lost.replace(/\s+# .*/, '')}`.trim();
        throw new problem/* Problem */.AF(`${place}: ${key}: YAML takes "${lost}" for a comment. Write ${key}: '${whole}' in quotes, or put a space after a # that does start a comment.`);
    }
}
function syntaxProblem(error, line, place) {
    const fix = /^ *\t/.test(line)
        ? 'The line is indented with a tab. Indent with spaces.'
        : /:\s+#[^\s#]/.test(line)
            ? 'A # after a space starts a comment: put a selector such as #id in quotes.'
            : (FIXES[error.code] ?? QUOTE_IT);
    const key = /^[\s-]*([\w./*-]+):/.exec(line)?.[1];
    return new problem/* Problem */.AF(`${place}: ${key ? `${key}: ` : ''}this is not valid YAML (${error.message.split('\n')[0]}). ${fix}`);
}
function parseYaml(source, name) {
    const text = source.replace(/\r\n?/g, '\n').replace(/^[ \u00a0]+/gm, indent => ' '.repeat(indent.length));
    const lineCounter = new yaml_dist/* LineCounter */.HN();
    const placeOf = (offset) => `${name}:${lineCounter.linePos(offset).line}`;
    if (/[[{]{200}|(?:- ){200}/.test(text))
        throw new problem/* Problem */.AF(`${name}: the config is nested deeper than ${DEEPEST} levels.`);
    const document = (0,yaml_dist/* parseDocument */.Tp)(text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false, lineCounter });
    const [error] = document.errors;
    if (!error)
        return new Walker(text, placeOf).entryOf(document.contents, `${name}:1`);
    const lines = text.split('\n');
    const at = lineCounter.linePos(error.pos[0]).line;
    const swallowed = lines.slice(0, at).findLastIndex(line => /[{[].*:\s+#[^\s#].*[}\]]/.test(line));
    const index = swallowed >= 0 ? swallowed : at - 1;
    throw syntaxProblem(error, lines[index] ?? '', `${name}:${index + 1}`);
}

;// CONCATENATED MODULE: ./.build/config/fields.js




function plain({ value }) {
    return typeof value === 'string' ? value : isMapping(value) ? {} : value.map(plain);
}
function faultAt(entry, path, key, cause) {
    const inner = isMapping(entry.value) ? entry.value.get(key) : undefined;
    return new problem/* Problem */.AF(`${(inner ?? entry).place}: ${[path, inner && key].filter(Boolean).join('.')}: ${cause}`);
}
function fieldsOf(entry, path, known, nested = []) {
    const fields = {};
    for (const [key, inner] of mappingOf(entry, path || 'the config')) {
        if (nested.includes(key))
            continue;
        const schema = Object.hasOwn(known, key) ? known[key] : undefined;
        const names = [...Object.keys(known), ...nested].filter(name => name !== '$schema');
        try {
            if (!schema)
                throw new problem/* Problem */.AF(`there is no such key.${(0,spelling/* didYouMean */.a)(key, names) || ` The keys here are ${names.join(', ')}.`}`);
            if (inner.value === '')
                throw new problem/* Problem */.AF('it has no value. Give it one, or remove the key.');
            const parsed = dist/* safeParse */.xLC(schema, plain(inner));
            if (!parsed.success)
                throw new problem/* Problem */.AF(parsed.issues[0].message);
            fields[key] = parsed.output;
        }
        catch (error) {
            throw error instanceof problem/* Problem */.AF ? faultAt(entry, path, key, error.message) : error;
        }
    }
    return fields;
}

// EXTERNAL MODULE: ./.build/numbers/units.js
var units = __webpack_require__(11876);
// EXTERNAL MODULE: ./node_modules/jsep/dist/jsep.js
var jsep = __webpack_require__(79506);
// EXTERNAL MODULE: ./.build/measure.js
var measure = __webpack_require__(91046);
;// CONCATENATED MODULE: ./.build/config/formula.js




const LONGEST = 2000;
const OPERATORS = new Map([
    ['+', (a, b) => a + b],
    ['-', (a, b) => a - b],
    ['*', (a, b) => a * b],
    ['/', divide]
]);
const FUNCTIONS = new Map([
    ['min', { most: Infinity, apply: (...args) => (0,measure/* combineValues */.kj)('min', args) }],
    ['max', { most: Infinity, apply: (...args) => (0,measure/* combineValues */.kj)('max', args) }],
    ['abs', { most: 1, apply: Math.abs }],
    ['round', { most: 2, apply: round }]
]);
function divide(a, b) {
    if (b === 0)
        throw new problem/* Problem */.AF('the formula divides by zero. If that is to be expected, divide by max(…, 1).');
    return a / b;
}
function round(value, decimals = 0) {
    const scale = 10 ** Math.trunc(decimals);
    return (Math.sign(value) * Math.round(Number((Math.abs(value) * scale).toPrecision(15)))) / scale;
}
function compile(expression, names) {
    const node = expression;
    if (node.type === 'Literal' && typeof node.value === 'number')
        return () => node.value;
    if (node.type === 'Identifier') {
        if (names.includes(node.name))
            return values => values.get(node.name) ?? NaN;
        throw new problem/* Problem */.AF(`"${node.name}" is not one of the \`values\` (${names.join(', ')}).${(0,spelling/* didYouMean */.a)(node.name, names)}`);
    }
    if (node.type === 'UnaryExpression' && (node.operator === '-' || node.operator === '+')) {
        const operand = compile(node.argument, names);
        return node.operator === '-' ? values => -operand(values) : operand;
    }
    const operator = node.type === 'BinaryExpression' && OPERATORS.get(node.operator);
    if (operator) {
        const [left, right] = [compile(node.left, names), compile(node.right, names)];
        return values => operator(left(values), right(values));
    }
    const known = node.type === 'CallExpression' && node.callee.type === 'Identifier' && FUNCTIONS.get(String(node.callee.name));
    if (known && node.arguments.length >= 1 && node.arguments.length <= known.most) {
        const operands = node.arguments.map(argument => compile(argument, names));
        return values => known.apply(...operands.map(operand => operand(values)));
    }
    throw new problem/* Problem */.AF('it may hold only numbers, the names in `values`, + - * /, brackets, min(), max(), abs(x) and round(x, digits).');
}
function compileFormula(text, names) {
    if (text.length > LONGEST)
        throw new problem/* Problem */.AF(`it is longer than the limit of ${LONGEST} characters.`);
    let expression;
    try {
        expression = (0,jsep/* default */.A)(text);
    }
    catch (error) {
        throw new problem/* Problem */.AF(`it cannot be parsed: ${(0,problem/* messageOf */.bD)(error)}.`);
    }
    const formula = compile(expression, names);
    return values => {
        const value = formula(values);
        if (!Number.isFinite(value))
            throw new problem/* Problem */.AF('the formula gives a number too large to hold.');
        return value + 0;
    };
}

;// CONCATENATED MODULE: ./.build/formats/names.js
const FORMAT_NAMES = [
    'istanbul',
    'jacoco',
    'coverage-py',
    'lcov-genhtml',
    'gcovr',
    'llvm-cov',
    'reportgenerator',
    'simplecov',
    'phpunit',
    'scoverage',
    'kover',
    'tarpaulin',
    'go-cover-html',
    'pytest-html',
    'gradle-test',
    'surefire',
    'playwright',
    'robot-framework',
    'mochawesome',
    'jest-html-reporter',
    'testng',
    'cucumber',
    'great-expectations',
    'newman-htmlextra',
    'lighthouse',
    'pit',
    'stryker',
    'locust',
    'gatling',
    'k6',
    'benchmarkdotnet',
    'eslint',
    'checkstyle',
    'pmd',
    'spotbugs',
    'android-lint',
    'zap',
    'dependency-check',
    'junit',
    'trx',
    'nunit',
    'xunit',
    'ctrf',
    'lcov',
    'cobertura',
    'clover',
    'jacoco-xml',
    'go-cover',
    'benchmark-json'
];

// EXTERNAL MODULE: ./.build/model.js
var model = __webpack_require__(76995);
// EXTERNAL MODULE: ./.build/page/selector.js
var selector = __webpack_require__(57255);
// EXTERNAL MODULE: ./.build/config/values.js
var values = __webpack_require__(71651);
;// CONCATENATED MODULE: ./.build/config/schema.js







const TEXT = dist/* union */.KCZ([dist/* string */.YjP(), dist/* number */.aig()], 'it must be a single value. If it holds brackets, put it in quotes.');
const TEXTS = dist/* union */.KCZ([TEXT, dist/* array */.YOg(TEXT)], 'it must be a single value or a list of them.');
const PICKS = ['single', 'first', 'last', 'count', ...model/* COMBINES */.DU];
const SPELLINGS = [...values/* YES */._Y, ...values.NO].flatMap(word => [word, word.toUpperCase(), word.replace(/^./, c => c.toUpperCase())]);
function scalar(description, convert) {
    return dist/* pipe */.FsL(TEXT, dist/* description */.h_(description), dist/* transform */.pdi(input => convert(String(input))));
}
function list(description, convert) {
    return dist/* pipe */.FsL(TEXTS, dist/* description */.h_(description), dist/* transform */.pdi(input => [input].flat().map(item => convert(String(item)))));
}
function notOneOf(input, choices) {
    return `it must be one of ${choices.join(', ')}.${typeof input === 'string' ? (0,spelling/* didYouMean */.a)(input, choices) : ''}`;
}
function choice(description, choices) {
    return dist/* pipe */.FsL(dist/* picklist */.KIO(choices, ({ input }) => notOneOf(input, choices)), dist/* description */.h_(description));
}
function flag(description) {
    return dist/* pipe */.FsL(dist/* union */.KCZ([dist/* boolean */.zMY(), dist/* picklist */.KIO(SPELLINGS)], 'it must be true or false.'), dist/* description */.h_(description), dist/* transform */.pdi(input => values/* YES */._Y.includes(String(input).toLowerCase())));
}
const schema_text = (description) => scalar(description, input => input);
const whole = (description, least, most) => scalar(description, input => (0,values/* wholeNumberOf */.gd)(input, least, most));
function pickOf(input) {
    const pick = PICKS.find(known => known === input);
    if (pick)
        return pick;
    if (/^[1-9]\d*$/.test(input))
        return Number(input);
    throw new problem/* Problem */.AF(notOneOf(input, [...PICKS, 'or a position from 1']));
}
function selectorOf(input) {
    (0,selector/* compileSelector */.xN)(input, { xml: false, quirks: false });
    return input;
}
function globOf(input) {
    if (input.trim() === '')
        throw new problem/* Problem */.AF('a file name is empty.');
    return input.trim();
}
const READING_KEYS = {
    select: scalar('CSS selector. With other keys, it narrows where they look.', selectorOf),
    attribute: schema_text('Read this attribute instead of the text.'),
    row: schema_text("A table row, by the text of one of its cells, or 'first' or 'last'."),
    column: schema_text('A table column, by its header.'),
    label: schema_text('The visible text that the number belongs to.'),
    match: scalar('Regular expression on the text: group 1, else the whole match.', values/* patternOf */.Id),
    json: schema_text('JSONPath (RFC 9535) into a JSON file, or into the selected script or attribute.'),
    pick: scalar(`Which of the matches: ${PICKS.join(', ')}, or a position from 1.`, pickOf),
    default: scalar('The value when nothing matches in a file that was read.', values/* amountOf */.MT),
    optional: flag('No file or no match gives a grey measure instead of an error.'),
    decimal: choice('The decimal mark, where the page leaves it open.', ['.', ',']),
    each: schema_text("A column's header: one measure for each row."),
    unit: schema_text('Shown after the value. Times and sizes are converted to it.')
};
const SOURCE_KEYS = {
    files: list('The pages to read: a glob, or a list of them.', globOf),
    formula: schema_text('Arithmetic over the names in `values`.'),
    dated: flag('The file names hold test type, date and time.'),
    'date-order': choice('How to read a date such as 03-06-2016.', ['dmy', 'mdy'])
};
const SETTING_KEYS = {
    title: schema_text('The name shown.'),
    icon: schema_text('An emoji shown before the title.'),
    link: scalar('Where the title leads: http, https or relative.', values/* linkOf */.IJ),
    narrative: schema_text('What the measure means, shown in its fold.'),
    precision: whole('Digits after the decimal point.', 0, 20),
    better: choice('Which way is better.', ['higher', 'lower']),
    green: scalar('Inclusive bound of green.', values/* amountOf */.MT),
    orange: scalar('Inclusive bound of orange. Beyond it is red.', values/* amountOf */.MT),
    tolerance: list('How much worse than the baseline it may get: 0.5, 20ms, 5% or noise.', values/* toleranceOf */.Lz),
    gate: flag('With false, it is coloured as usual and never fails the step.'),
    combine: choice('How the values of several files or shards make one.', model/* COMBINES */.DU)
};
const MEASURE_KEYS = { ...SOURCE_KEYS, ...READING_KEYS, ...SETTING_KEYS };
const REPORT_KEYS = {
    files: SOURCE_KEYS.files,
    name: schema_text('Goes before the ids of its measures, as in api/coverage.lines.'),
    format: choice('The format, where it is not to be recognised from the content.', FORMAT_NAMES)
};
const TOP_KEYS = {
    $schema: schema_text('For editors.'),
    title: schema_text('Shown above the report.'),
    points: whole('Length of a sparkline, this run included.', 1, 100),
    'working-set': whole('Runs listed before "older runs" folds the rest.', 0, 100)
};
const schema_closed = (keys) => v.partial(v.strictObject(keys));
function configSchema() {
    const values = v.pipe(v.record(v.string(), schema_closed(READING_KEYS)), v.description('Named readings for `formula`.'));
    const report = v.union([v.string(), schema_closed(REPORT_KEYS)]);
    return schema_closed({
        ...TOP_KEYS,
        reports: v.pipe(v.union([report, v.array(report)]), v.description('Reports of known formats.')),
        measures: v.pipe(v.record(v.string(), v.nullable(schema_closed({ ...MEASURE_KEYS, values }))), v.description('By id. With `files`, a measure from any page; without, rules for measures that reports give.'))
    });
}

;// CONCATENATED MODULE: ./.build/config/measure-entry.js






const PLACES = ['select', 'row', 'column', 'label', 'match', 'json'];
const NOT_INHERITED = ['attribute', 'row', 'column', 'label', 'match', 'json', 'pick', 'default', 'select'];
const NEED_FILES = [...Object.keys({ ...SOURCE_KEYS, ...READING_KEYS }), 'values'].filter(key => key !== 'unit' && key !== 'optional');
async function checkReading(reading, entry, path) {
    const has = (key) => reading[key] !== undefined;
    const refuse = (key, cause) => {
        throw faultAt(entry, path, key, cause);
    };
    if (has('label') && (has('row') || has('column')))
        refuse('label', 'use either `label`, or `row` and `column`.');
    if (has('each') && !has('column'))
        refuse('each', 'it needs `column`, the header of the figures.');
    if (has('each') && has('row'))
        refuse('each', 'it reads every row, so remove `row`.');
    if (has('attribute') && !PLACES.slice(0, 4).some(has))
        refuse('attribute', 'it needs `select`.');
    if (reading.pick === 'count' && !PLACES.some(has))
        refuse('pick', 'say what to count, with `select` for example.');
    if (reading.json === undefined)
        return;
    const { query } = await __webpack_require__.e(/* import() */ 525).then(__webpack_require__.bind(__webpack_require__, 14525));
    try {
        query({}, reading.json);
    }
    catch {
        refuse('json', `"${reading.json}" is not a JSONPath. Write one such as $.totals.lines or $['a b'][0].`);
    }
}
async function readingsOf(fields, entry, path) {
    const values = mappingOf(entry, path).get('values');
    if (!values) {
        if (fields.formula !== undefined)
            throw faultAt(entry, path, 'formula', 'it needs `values`, the named readings.');
        await checkReading(fields, entry, path);
        return new Map([['', fields]]);
    }
    const stray = NOT_INHERITED.find(key => fields[key] !== undefined);
    if (stray)
        throw faultAt(entry, path, stray, 'beside `values` it has no effect. Move it into one of the values.');
    if (fields.formula === undefined)
        throw faultAt(entry, path, 'values', 'they need a `formula` that makes one number.');
    const readings = new Map();
    for (const [name, inner] of mappingOf(values, `${path}.values`)) {
        const innerPath = `${path}.values.${name}`;
        if (!/^[\p{L}_][\p{L}\d_]*$/u.test(name)) {
            throw faultAt(inner, innerPath, '', 'a name in a formula may hold only letters, digits and _.');
        }
        const own = fieldsOf(inner, innerPath, READING_KEYS);
        const each = own.column !== undefined && own.row === undefined ? fields.each : undefined;
        const reading = { optional: fields.optional, decimal: fields.decimal, each, ...own };
        await checkReading(reading, inner, innerPath);
        readings.set(name, reading);
    }
    return readings;
}
function formulaOf(text, names, entry, path) {
    try {
        return text === undefined ? null : compileFormula(text, names);
    }
    catch (error) {
        throw faultAt(entry, path, 'formula', (0,problem/* messageOf */.bD)(error));
    }
}
function unitOf({ unit, green, orange, tolerance = [] }) {
    const absolute = tolerance.filter((one) => one !== 'noise' && (0,units/* unitNamed */.iS)(one.unit)?.base !== '%');
    const amounts = [green, orange, ...absolute];
    const named = unit ?? amounts.find(amount => amount?.unit)?.unit ?? null;
    return { unit: named, hasBareRules: named === null && amounts.some(amount => amount?.value) };
}
async function measureEntry(id, entry) {
    const path = `measures.${id}`;
    if (id.trim() === '')
        throw faultAt(entry, 'measures', '', 'a measure needs an id.');
    const fields = fieldsOf(entry, path, MEASURE_KEYS, ['values']);
    const common = { id, optional: fields.optional ?? false };
    if (!fields.files) {
        const stray = NEED_FILES.find(key => mappingOf(entry, path).has(key));
        if (stray)
            throw faultAt(entry, path, stray, 'it needs `files`, the page to read.');
        return { settings: { ...fields, ...common, place: entry.place, each: false } };
    }
    if (fields.files.length === 0)
        throw faultAt(entry, path, 'files', 'the list is empty.');
    if (id.includes('*'))
        throw faultAt(entry, path, 'files', 'an id with * gives rules only. Give the measure a plain id.');
    if (fields['date-order'] && !fields.dated)
        throw faultAt(entry, path, 'date-order', 'it needs `dated: true`.');
    const values = await readingsOf(fields, entry, path);
    const each = [...values.values()].some(reading => reading.each !== undefined);
    if (fields.each !== undefined && !each)
        throw faultAt(entry, path, 'each', 'it needs a value with `column` and no `row`.');
    const source = {
        ...common,
        files: fields.files,
        values,
        formula: formulaOf(fields.formula, [...values.keys()], entry, path),
        ...unitOf(fields),
        each,
        optional: common.optional || [...values.values()].every(reading => reading.optional),
        combine: fields.combine ?? null,
        dated: fields.dated ?? false,
        dateOrder: fields['date-order'] ?? null
    };
    return { settings: { ...fields, ...common, place: entry.place, each }, source };
}

;// CONCATENATED MODULE: ./.build/config/load.js










const USUAL_FILES = ['.github/sparkgate.yml', '.github/sparkgate.yaml', 'sparkgate.yml', 'sparkgate.yaml'];
async function readConfigFile({ directory, file }) {
    const [name, another] = file ? [file] : USUAL_FILES.filter(usual => (0,external_node_fs_.existsSync)(external_node_path_.resolve(directory, usual)));
    if (name === undefined)
        return { value: '', place: '' };
    if (another)
        throw new problem/* Problem */.AF(`Both ${name} and ${another} exist. Keep one, or name the config to use.`);
    const spelling = (0,external_node_fs_.existsSync)(external_node_path_.resolve(directory, name)) ? name : name.replaceAll('\\', '/');
    const bytes = await (0,read/* readBytes */.i)(external_node_path_.resolve(directory, spelling), limits/* LIMITS */.b.configBytes).catch((error) => {
        throw (0,problem/* asProblem */.gr)(error).at(`The config ${name}`);
    });
    return parseYaml((0,decode/* decode */.D4)(bytes), name);
}
function withInlineMeasures(fromFile, inline) {
    const entries = new Map(fromFile && mappingOf(fromFile, 'measures'));
    if (!inline)
        return entries;
    if (Buffer.byteLength(inline) > limits/* LIMITS */.b.configBytes) {
        throw new problem/* Problem */.AF(`The measures input is larger than the limit of ${(0,read/* describeSize */.j)(limits/* LIMITS */.b.configBytes)}.`);
    }
    for (const [id, entry] of mappingOf(parseYaml(inline, 'measures input'), 'measures')) {
        const under = entries.get(id)?.value ?? '';
        const keys = [...(isMapping(under) ? under : []), ...mappingOf(entry, `measures.${id}`)];
        entries.set(id, { ...entry, value: new Map(keys) });
    }
    return entries;
}
function reportOf(entry) {
    const mapping = typeof entry.value === 'string' ? { ...entry, value: new Map([['files', entry]]) } : entry;
    const { files, name = null, format = null } = fieldsOf(mapping, 'reports', REPORT_KEYS);
    if (!files?.length)
        throw faultAt(entry, 'reports', 'files', 'a report needs `files`.');
    return { files, name, format };
}
function withExclusions(reports) {
    const excludes = (report) => report.files.every(glob => glob.startsWith('!'));
    if (reports.every(excludes))
        return [...reports];
    const exclusions = reports.filter(excludes).flatMap(report => report.files);
    return reports.filter(report => !excludes(report)).map(one => ({ ...one, files: [...one.files, ...exclusions] }));
}
function needsDiscovery(sources, settings) {
    const ids = new Set(sources.map(source => source.id));
    const parents = sources.filter(source => source.each).map(source => `${source.id}/`);
    return ids.size === 0 || settings.some(({ id }) => !ids.has(id) && !parents.some(parent => id.startsWith(parent)));
}
async function loadConfig(request) {
    const root = await readConfigFile(request);
    const top = fieldsOf(root, '', TOP_KEYS, ['reports', 'measures']);
    const sections = mappingOf(root, 'the config');
    const entries = withInlineMeasures(sections.get('measures'), request.measures);
    if (entries.size > limits/* LIMITS */.b.measures) {
        throw faultAt(root, '', 'measures', `there are ${entries.size}, more than the limit of ${limits/* LIMITS */.b.measures}.`);
    }
    const [sources, settings] = [[], []];
    for (const [id, entry] of entries) {
        const parsed = await measureEntry(id.normalize(), entry);
        settings.push(parsed.settings);
        if (parsed.source)
            sources.push(parsed.source);
    }
    const listed = sections.get('reports');
    const reports = withExclusions([
        ...(listed ? itemsOf(listed).map(reportOf) : []),
        ...(request.reports ?? []).map(glob => ({ files: [glob], name: null, format: null }))
    ]);
    const discovers = !listed && reports.length === 0 && needsDiscovery(sources, settings);
    return {
        hasFile: root.place !== '',
        title: top.title ?? null,
        points: top.points ?? 10,
        workingSet: top['working-set'] ?? 5,
        reports: discovers ? null : reports,
        sources,
        settings
    };
}


/***/ }),

/***/ 71651:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IJ: () => (/* binding */ linkOf),
/* harmony export */   Id: () => (/* binding */ patternOf),
/* harmony export */   Lz: () => (/* binding */ toleranceOf),
/* harmony export */   MT: () => (/* binding */ amountOf),
/* harmony export */   NO: () => (/* binding */ NO),
/* harmony export */   _Y: () => (/* binding */ YES),
/* harmony export */   gd: () => (/* binding */ wholeNumberOf)
/* harmony export */ });
/* harmony import */ var _numbers_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64396);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64761);
/* harmony import */ var _link_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11992);



const YES = ['true', 'yes', 'on'];
const NO = ['false', 'no', 'off'];
function amountOf(text) {
    const quantity = (0,_numbers_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseExactly */ .Ab)(text);
    if (quantity)
        return quantity;
    throw new _problem_js__WEBPACK_IMPORTED_MODULE_1__/* .Problem */ .AF(`"${text}" is not a number. Write one such as 80, 0.5, 95%, 2.5s or 300KiB.`);
}
function wholeNumberOf(text, least, most) {
    const number = /^\d+$/.test(text.trim()) ? Number(text) : NaN;
    if (number >= least && number <= most)
        return number;
    throw new _problem_js__WEBPACK_IMPORTED_MODULE_1__/* .Problem */ .AF(`it must be a whole number from ${least} to ${most}, not "${text}".`);
}
function toleranceOf(text) {
    if (text.trim().toLowerCase() === 'noise')
        return 'noise';
    const quantity = (0,_numbers_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseExactly */ .Ab)(text);
    if (quantity && quantity.value >= 0)
        return quantity;
    throw new _problem_js__WEBPACK_IMPORTED_MODULE_1__/* .Problem */ .AF(`"${text}" is no tolerance. Write an amount of 0 or more (0.5, 20ms), a share (5%) or noise.`);
}
function patternOf(text) {
    const [, ignoresCase, source = ''] = /^(\(\?i\))?([^]*)$/.exec(text.normalize()) ?? [];
    try {
        return new RegExp(source, `gm${ignoresCase ? 'i' : ''}${/\\[pPu]\{/.test(source) ? 'u' : ''}`);
    }
    catch (error) {
        throw new _problem_js__WEBPACK_IMPORTED_MODULE_1__/* .Problem */ .AF(`it is not a regular expression (${(0,_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).split(': ').at(-1)}).`);
    }
}
function linkOf(text) {
    if ((0,_link_js__WEBPACK_IMPORTED_MODULE_2__/* .isSafeLink */ .K)(text))
        return text;
    throw new _problem_js__WEBPACK_IMPORTED_MODULE_1__/* .Problem */ .AF('a link must start with http:// or https://, or be a relative path.');
}


/***/ }),

/***/ 52593:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Et: () => (/* binding */ momentOf),
/* harmony export */   QP: () => (/* binding */ typeOf),
/* harmony export */   SO: () => (/* binding */ sequencesOf),
/* harmony export */   XE: () => (/* binding */ pointsOf),
/* harmony export */   jI: () => (/* binding */ byAge),
/* harmony export */   yD: () => (/* binding */ inListOrder)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53675);

const typeOf = (name) => name.type.toLowerCase();
const momentOf = (name) => `${name.date} ${name.time} ${typeOf(name)}`;
const byTime = (a, b) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(b.time ?? '', a.time ?? '');
const byType = (a, b) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(typeOf(a), typeOf(b));
function byAge(a, b) {
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(b.date, a.date) || byTime(a, b);
}
function inListOrder(names) {
    return names.toSorted((a, b) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(b.date, a.date) || byType(a, b) || byTime(a, b) || (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(b.path, a.path));
}
function sequencesOf(names) {
    let sequence = 0;
    return names.map((name, index) => {
        const above = names[index - 1];
        return (sequence = above?.date === name.date && typeOf(above) === typeOf(name) ? sequence + 1 : 0);
    });
}
function* pointsOf(names, combine) {
    for (let [start, end] = [0, 0]; start < names.length; start = end) {
        while (names[end]?.date === names[start]?.date)
            end++;
        const day = names.slice(start, end);
        if (combine)
            yield [...(0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(day, typeOf).values()].map(([newest]) => newest);
        else
            yield* day.sort(byAge).map(name => [name]);
    }
}


/***/ }),

/***/ 96150:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ decode),
/* harmony export */   P$: () => (/* binding */ encodingOf),
/* harmony export */   o6: () => (/* binding */ decodeInChunks)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);

const DECLARATION = /<!--[^]*?(?:-->|$)|<\?xml[^<>]*?encoding\s*=\s*["']([\w.:-]+)|<meta\s[^<>]*?charset\s*=\s*["']?\s*([\w.:-]+)/gi;
const DECLARED_WITHIN = 64 * 1024;
function markedEncoding([first, second, third, fourth]) {
    if (first === 0xef && second === 0xbb && third === 0xbf)
        return 'utf-8';
    if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth))
        return 'utf-16be';
    return undefined;
}
function declaredEncoding(bytes) {
    for (const [, inXml, inMeta] of bytes.toString('latin1', 0, DECLARED_WITHIN).matchAll(DECLARATION)) {
        const label = inXml ?? inMeta;
        if (!label)
            continue;
        try {
            const { encoding } = new TextDecoder(label);
            return encoding.startsWith('utf-16') ? undefined : encoding === 'gbk' ? 'gb18030' : encoding;
        }
        catch {
        }
    }
    return undefined;
}
function isMostlyUtf8(bytes) {
    let balance = 0;
    let valid = 0;
    for (const [character] of bytes.toString('utf8', 0, 16 * 1024 * 1024).matchAll(/[^\0-\x7f]/g)) {
        if (character === '\ufffd')
            balance--;
        else
            [balance, valid] = [balance + 1, valid + 1];
    }
    return valid > 0 && balance >= 0;
}
function encodingOf(bytes) {
    const marked = markedEncoding(bytes);
    if (marked)
        return marked;
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isAscii)(bytes))
        return 'utf-8';
    return declaredEncoding(bytes) ?? ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) || isMostlyUtf8(bytes) ? 'utf-8' : 'windows-1252');
}
function* decodeInChunks(bytes, encoding, size) {
    const decoder = new TextDecoder(encoding);
    for (let start = 0; start < bytes.length; start += size) {
        yield decoder.decode(bytes.subarray(start, start + size), { stream: true });
    }
    yield decoder.decode();
}
function decode(bytes, encoding = encodingOf(bytes)) {
    if (encoding === 'utf-8')
        return bytes.toString('utf8').replace(/^\ufeff/, '');
    return [...decodeInChunks(bytes, encoding, bytes.length)].join('');
}


/***/ }),

/***/ 21150:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ findFiles),
/* harmony export */   s: () => (/* binding */ withSlashes)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53675);



const WILDCARD = /[*?[{]/;
const NEVER_ENTERED = ['**/node_modules/**', '**/.git/**'];
function withSlashes(name) {
    return name.replaceAll('\\', '/');
}
function exists(name) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(name, { throwIfNoEntry: false }) !== undefined;
    }
    catch {
        return false;
    }
}
function entryNamed(folder, name) {
    if (exists(node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(folder, name)))
        return name;
    if (WILDCARD.test(name))
        return undefined;
    const folded = (entry) => entry.normalize().replace(/\.\w+$/, extension => extension.toLowerCase());
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).find(entry => folded(entry) === folded(name));
    }
    catch {
        return undefined;
    }
}
function splitAtBase(pattern, directory) {
    const { root } = node_path__WEBPACK_IMPORTED_MODULE_1__.parse(pattern);
    const parts = pattern.slice(root.length).split('/').filter(Boolean);
    let base = node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(directory, root);
    for (let entry; parts[0] !== undefined && (entry = entryNamed(base, parts[0])) !== undefined; parts.shift()) {
        base = node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(base, entry);
    }
    return { base, rest: parts.join('/') };
}
function spellings(pattern) {
    const plain = /[@+!?*]\([^()]*\|/.test(pattern) ? pattern : pattern.replace(/[()]/g, '\\$&');
    const anyCase = plain.replace(/\.[a-z]+$/i, extension => extension.replace(/[a-z]/gi, letter => `[${letter.toLowerCase()}${letter.toUpperCase()}]`));
    return [...new Set([anyCase.normalize('NFC'), anyCase.normalize('NFD')])];
}
function withoutLinkedCopies(base, names) {
    const realFolders = new Map();
    const folderOf = (name) => name.slice(0, name.lastIndexOf('/') + 1);
    if (names.every(name => !name.includes('/')))
        return names;
    const seen = new Set();
    return names
        .sort((a, b) => a.length - b.length)
        .filter(name => {
        const folder = folderOf(name);
        const real = `${(0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .cached */ .PO)(realFolders, folder, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(node_path__WEBPACK_IMPORTED_MODULE_1__.join(base, folder)))}/${name.slice(folder.length)}`;
        return !seen.has(real) && seen.add(real);
    });
}
async function expand(typed, directory) {
    const pattern = exists(node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(directory, typed)) && node_path__WEBPACK_IMPORTED_MODULE_1__.sep === '/' ? typed : withSlashes(typed);
    const { base, rest } = splitAtBase(pattern, directory);
    const prefix = withSlashes(node_path__WEBPACK_IMPORTED_MODULE_1__.relative(directory, base));
    if (!rest)
        return [node_path__WEBPACK_IMPORTED_MODULE_1__.sep === '/' ? node_path__WEBPACK_IMPORTED_MODULE_1__.relative(directory, base) || '.' : prefix];
    if (!WILDCARD.test(rest) || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(base, { throwIfNoEntry: false })?.isDirectory())
        return [];
    const { globSync } = await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(382)]).then(__webpack_require__.bind(__webpack_require__, 73382));
    const ignore = NEVER_ENTERED.filter(folder => !rest.includes(folder.slice(3, -3)));
    const find = (glob) => globSync(spellings(glob), { cwd: base, ignore, expandDirectories: false });
    let names = find(rest);
    if (names.length === 0 && rest.includes('['))
        names = find(rest.replace(/[[\]]/g, '\\$&'));
    return withoutLinkedCopies(base, names).map(name => (prefix ? `${prefix}/${name}` : name));
}
async function findFiles(patterns, directory) {
    const found = new Set();
    for (const pattern of patterns) {
        const excludes = pattern.startsWith('!') && !exists(node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(directory, pattern));
        for (const name of await expand(excludes ? pattern.slice(1) : pattern, directory)) {
            if (excludes)
                found.delete(name);
            else
                found.add(name);
        }
    }
    return [...found].sort();
}


/***/ }),

/***/ 86012:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ readBytes),
/* harmony export */   j: () => (/* binding */ describeSize)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90056);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64761);




const CAUSES = {
    ENOENT: 'the file does not exist.',
    ENOTDIR: 'the file does not exist.',
    EACCES: 'the file may not be read. Check its permissions.',
    EISDIR: 'this is a folder. Name a file in it.',
    ELOOP: 'the path is a loop of symbolic links.',
    ENXIO: 'this is a socket, not a file.'
};
function describeSize(bytes) {
    return bytes % _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D === 0 ? `${bytes / _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D} MiB` : `${bytes / 1e6} MB`;
}
async function readBytes(path, limit) {
    try {
        const file = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.open)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK);
        try {
            const stats = await file.stat();
            if (stats.isDirectory())
                throw new _problem_js__WEBPACK_IMPORTED_MODULE_3__/* .Problem */ .AF(CAUSES.EISDIR ?? '');
            if (!stats.isFile())
                throw new _problem_js__WEBPACK_IMPORTED_MODULE_3__/* .Problem */ .AF('this is a device or a pipe, not a file. Save the report to a file first.');
            if (stats.size > limit)
                throw new _problem_js__WEBPACK_IMPORTED_MODULE_3__/* .Problem */ .AF(`the file is larger than the limit of ${describeSize(limit)}.`);
            const bytes = Buffer.allocUnsafe(stats.size);
            let filled = 0;
            for (let last = 1; last > 0 && filled < bytes.length; filled += last) {
                last = (await file.read(bytes, filled, bytes.length - filled, filled)).bytesRead;
            }
            return bytes.subarray(0, filled);
        }
        finally {
            await file.close();
        }
    }
    catch (error) {
        if (error instanceof _problem_js__WEBPACK_IMPORTED_MODULE_3__/* .Problem */ .AF)
            throw error;
        throw new _problem_js__WEBPACK_IMPORTED_MODULE_3__/* .Problem */ .AF(CAUSES[(0,_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) ?? ''] ?? `the file cannot be read (${(0,_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) ?? (0,_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}).`);
    }
}


/***/ }),

/***/ 28173:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HH: () => (/* binding */ isSha),
/* harmony export */   OR: () => (/* binding */ defaultBranch),
/* harmony export */   du: () => (/* binding */ commitAt),
/* harmony export */   eR: () => (/* binding */ currentBranch),
/* harmony export */   gs: () => (/* binding */ firstParents),
/* harmony export */   kA: () => (/* binding */ ask),
/* harmony export */   wu: () => (/* binding */ mergeBase)
/* harmony export */ });
/* unused harmony export isComplete */
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3364);

const isSha = (text) => typeof text === 'string' && /^(?:[\da-f]{40}|[\da-f]{64})$/.test(text);
async function ask(directory, args, input) {
    const env = { ...process.env, GIT_NO_LAZY_FETCH: '1', GIT_OPTIONAL_LOCKS: '0', GIT_ALLOW_PROTOCOL: '' };
    const output = await (0,_run_js__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$)(args, { cwd: directory, env, input }).catch(() => undefined);
    return output?.ok ? output.stdout.toString().trim() : null;
}
async function commitAt(directory, revision) {
    if (/\s/.test(revision))
        return null;
    const object = await ask(directory, ['cat-file', '--batch'], `${revision}^{commit}\n`);
    const [header = ''] = object?.split('\n\n', 1) ?? [];
    const [, sha] = /^([\da-f]+) commit /.exec(header) ?? [];
    return sha ? { sha, parents: [...header.matchAll(/^parent ([\da-f]+)$/gm)].map(([, parent]) => parent ?? '') } : null;
}
async function firstParents(directory, sha) {
    const list = isSha(sha) ? await ask(directory, ['rev-list', '--first-parent', '--max-count=101', sha, '--']) : null;
    return list?.split('\n').slice(1) ?? [];
}
async function isComplete(directory) {
    return (await ask(directory, ['rev-parse', '--is-shallow-repository'])) === 'false';
}
async function mergeBase(directory, branch, sha) {
    if (!isSha(sha) || !(await isComplete(directory)))
        return null;
    return ask(directory, ['merge-base', `refs/remotes/origin/${branch}`, sha]);
}
function currentBranch(directory) {
    return ask(directory, ['symbolic-ref', '--quiet', '--short', 'HEAD']);
}
async function defaultBranch(directory) {
    const ref = await ask(directory, ['symbolic-ref', '--quiet', 'refs/remotes/origin/HEAD']);
    return ref?.replace('refs/remotes/origin/', '') ?? null;
}


/***/ }),

/***/ 61427:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ remoteWithToken),
/* harmony export */   y: () => (/* binding */ originOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64761);
/* harmony import */ var _checkout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28173);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3364);




function remoteWithToken(url, token, usesSha256) {
    const credential = Buffer.from(`x-access-token:${token}`).toString('base64');
    const header = `http.${new URL(url).origin}/.extraheader`;
    const settings = [
        ['credential.helper', ''],
        [header, '']
    ];
    if (token)
        settings.push([header, `AUTHORIZATION: basic ${credential}`]);
    return { url, settings, secrets: token ? [token, credential] : [], usesSha256, isInteractive: false };
}
async function originOf(directory) {
    const found = await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .git */ .$)(['remote', 'get-url', 'origin'], { cwd: directory });
    if (!found.ok)
        throw new _problem_js__WEBPACK_IMPORTED_MODULE_1__/* .Problem */ .AF('this folder is not in a git repository with a remote named origin. Add one, or use --history-dir.');
    const url = found.stdout.toString().trim();
    const [top, format, listed] = await Promise.all([
        (0,_checkout_js__WEBPACK_IMPORTED_MODULE_2__/* .ask */ .kA)(directory, ['rev-parse', '--show-toplevel']),
        (0,_checkout_js__WEBPACK_IMPORTED_MODULE_2__/* .ask */ .kA)(directory, ['rev-parse', '--show-object-format']),
        (0,_checkout_js__WEBPACK_IMPORTED_MODULE_2__/* .ask */ .kA)(directory, [
            'config',
            '--local',
            '--includes',
            '--null',
            '--get-regexp',
            '^(http\\.|credential\\.|url\\.|core\\.sshcommand|remote\\.origin\\.pushurl)'
        ])
    ]);
    const settings = (listed ?? '')
        .split('\0')
        .filter(Boolean)
        .map((entry) => {
        const [key = '', value = 'true'] = entry.split(/\n([^]*)/);
        return [key, value];
    });
    const isLocal = !/^[^/\\]{2,}:/.test(url);
    return {
        url: isLocal ? node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(top ?? directory, url) : url,
        settings,
        secrets: [/\/\/([^/@]+)@/.exec(url)?.[1] ?? []].flat(),
        usesSha256: format === 'sha256',
        isInteractive: true
    };
}


/***/ }),

/***/ 3364:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ git)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64761);


const TIMEOUT_MS = 5 * 60_000;
function git(args, { cwd, env = process.env, input = '' }) {
    return new Promise((resolve, reject) => {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', args, { cwd, env: { ...env, LC_ALL: 'C', LANGUAGE: 'C' } });
        const timer = setTimeout(() => child.kill(), TIMEOUT_MS).unref();
        const [stdout, stderr] = [[], []];
        child.stdout.on('data', (chunk) => stdout.push(chunk));
        child.stderr.on('data', (chunk) => stderr.push(chunk));
        child.stdin.on('error', () => undefined).end(input);
        child.on('error', error => {
            const cause = (0,_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === 'ENOENT' ? 'git is not on PATH' : 'git cannot be started';
            reject(new _problem_js__WEBPACK_IMPORTED_MODULE_1__/* .Problem */ .AF(`${cause}. Install it, or keep the history in a folder with \`history-dir\`.`, (0,_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)));
        });
        child.on('close', code => {
            clearTimeout(timer);
            resolve({ ok: code === 0, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() });
        });
    });
}


/***/ }),

/***/ 14961:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ FolderStore)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77934);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64761);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34498);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23528);






const JOURNAL = 'unfinished-write.json';
const SCRATCH = '.writing';
const INSIDE = valibot__WEBPACK_IMPORTED_MODULE_4__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_4__/* .regex */ .yGV(/^[\w-][\w.-]*(?:\/[\w-][\w.-]*)*$/));
const JOURNAL_FILE = valibot__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_4__/* .tuple */ .PVZ([INSIDE, valibot__WEBPACK_IMPORTED_MODULE_4__/* .nullable */ .mee(valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP())]));
const LOCK = { stale: 10_000, retries: { retries: 600, minTimeout: 15, maxTimeout: 200, factor: 1.3, randomize: true } };
function failure(doing, error) {
    if (error instanceof _problem_js__WEBPACK_IMPORTED_MODULE_2__/* .Problem */ .AF)
        return error;
    return new _problem_js__WEBPACK_IMPORTED_MODULE_2__/* .Problem */ .AF(`it cannot be ${doing} (${(0,_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) ?? 'error'}). Check the folder and its permissions.`, (0,_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error));
}
class FolderStore {
    kind = 'folder';
    name;
    root;
    constructor(folder, directory) {
        this.name = `the folder ${folder}`;
        this.root = node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(directory, folder);
    }
    readFile(name) {
        const file = node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.root, name);
        try {
            const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file, { throwIfNoEntry: false });
            if (stats && !stats.isFile())
                throw (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .damaged */ .qM)(name, 'it is not a file');
            return stats && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8');
        }
        catch (error) {
            if ((0,_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'ENOENT' || ((0,_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'ENOTDIR' && name.includes('/')))
                return undefined;
            throw failure('read', error);
        }
    }
    list(folder) {
        try {
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.root, folder))
                .filter(name => !name.startsWith('.'))
                .sort();
        }
        catch (error) {
            if ((0,_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'ENOENT' || ((0,_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'ENOTDIR' && folder.includes('/')))
                return [];
            throw failure('read', error);
        }
    }
    unfinished() {
        const journal = this.readFile(JOURNAL);
        return new Map(journal === undefined ? [] : (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .parsedFile */ .UI)(JOURNAL_FILE, journal, JOURNAL));
    }
    async snapshot() {
        const files = {
            list: folder => Promise.resolve(this.list(folder)),
            read: names => {
                const texts = names.map(name => [name, this.readFile(name)]);
                return Promise.resolve(new Map(texts.filter((entry) => entry[1] !== undefined)));
            }
        };
        return Promise.resolve((0,_store_js__WEBPACK_IMPORTED_MODULE_5__/* .withChanges */ .A)(files, this.unfinished()));
    }
    replace(name, text) {
        const [file, scratch] = [node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.root, name), node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.root, SCRATCH)];
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(scratch, text, { flush: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(scratch, file);
    }
    remove(name) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.root, name), { force: true });
        try {
            for (let folder = node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(name); folder !== '.'; folder = node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(folder))
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.root, folder));
        }
        catch {
        }
    }
    apply(changes) {
        for (const [name, text] of changes) {
            if (text === null)
                this.remove(name);
            else
                this.replace(name, text);
        }
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.root, JOURNAL), { force: true });
    }
    async update(_message, change) {
        const { lock } = await __webpack_require__.e(/* import() */ 648).then(__webpack_require__.t.bind(__webpack_require__, 83648, 19));
        let lost;
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(this.root, { recursive: true });
            const lockfilePath = node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.root, '.lock');
            const release = await lock(this.root, { ...LOCK, lockfilePath, onCompromised: error => (lost = error) });
            try {
                this.apply(this.unfinished());
                const changes = await change(await this.snapshot());
                if (lost)
                    throw lost;
                if (changes.size > 1)
                    this.replace(JOURNAL, JSON.stringify([...changes]));
                this.apply(changes);
            }
            finally {
                if (!lost)
                    await release();
            }
        }
        catch (error) {
            throw failure('written', error);
        }
    }
    close() {
        return Promise.resolve();
    }
}


/***/ }),

/***/ 44371:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AV: () => (/* binding */ indexPath),
/* harmony export */   Dt: () => (/* binding */ pathName),
/* harmony export */   GM: () => (/* binding */ SEGMENTS_PER_FOLDER),
/* harmony export */   RA: () => (/* binding */ segmentPath),
/* harmony export */   Xc: () => (/* binding */ runsFolder),
/* harmony export */   dU: () => (/* binding */ SERIES_ROOT),
/* harmony export */   o2: () => (/* binding */ pointsFolder),
/* harmony export */   tl: () => (/* binding */ MARKER),
/* harmony export */   zf: () => (/* binding */ namePath)
/* harmony export */ });
/* unused harmony exports seriesFolder, pointsRoot */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);

const MARKER = 'sparkgate-history.json';
const SERIES_ROOT = 'series';
const SEGMENTS_PER_FOLDER = 100;
const PLAIN = /^[a-z\d](?:[a-z\d._-]{0,58}[a-z\d])?$/;
const RESERVED = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)|\.\.|--[\da-f]{10}$/;
function pathName(name) {
    if (PLAIN.test(name) && !RESERVED.test(name))
        return name;
    const slug = name
        .toLowerCase()
        .replace(/[^a-z\d]+/g, '-')
        .slice(0, 40)
        .replace(/^-|-$/g, '');
    return `${slug || 'x'}--${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(name, 'utf16le').digest('hex').slice(0, 10)}`;
}
const padded = (number, width) => String(number).padStart(width, '0');
const folderNumber = (segment) => padded(Math.floor(segment / SEGMENTS_PER_FOLDER), 3);
const seriesFolder = ({ suite, branch }) => `${SERIES_ROOT}/${pathName(suite)}/${pathName(branch)}`;
const namePath = (key) => `${seriesFolder(key)}/series.json`;
const runsFolder = (key) => `${seriesFolder(key)}/runs`;
const pointsRoot = (key) => `${seriesFolder(key)}/points`;
const pointsFolder = (key, id) => `${pointsRoot(key)}/${pathName(id)}`;
function segmentPath(key, segment) {
    return `${runsFolder(key)}/${folderNumber(segment)}/${padded(segment, 6)}.jsonl`;
}
function indexPath(key, segment) {
    return `${seriesFolder(key)}/commits/${folderNumber(segment)}.txt`;
}


/***/ }),

/***/ 34498:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   UI: () => (/* binding */ parsedFile),
/* harmony export */   Yz: () => (/* binding */ parsed),
/* harmony export */   cA: () => (/* binding */ lineOf),
/* harmony export */   qM: () => (/* binding */ damaged)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77934);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64761);
/* harmony import */ var _stored_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11451);



function damaged(place, cause) {
    return new _problem_js__WEBPACK_IMPORTED_MODULE_0__/* .Problem */ .AF(`${place} is damaged: ${cause}. Restore the file from an earlier copy, or mend it by hand.`);
}
function linesOf(text, path) {
    const lines = text.split(/\r\n?|\n/).flatMap((line, index) => {
        const place = `${path}:${index + 1}`;
        try {
            return line.trim() ? [{ data: JSON.parse(line.trim()), place }] : [];
        }
        catch {
            throw damaged(place, 'the line is not whole JSON');
        }
    });
    if (lines.length === 0)
        throw damaged(path, 'it is empty');
    return lines;
}
function parsed(schema, { data, place }) {
    const result = valibot__WEBPACK_IMPORTED_MODULE_2__/* .safeParse */ .xLC(schema, data, { abortEarly: true });
    if (!result.success)
        throw damaged(place, (0,_stored_js__WEBPACK_IMPORTED_MODULE_1__/* .describeIssue */ .n6)(result.issues));
    return result.output;
}
function parsedFile(schema, text, path) {
    return parsed(schema, linesOf(text.replace(/[\r\n]/g, ' '), path)[0]);
}
function lineOf(data) {
    const isAbsent = (value) => value === null || (Array.isArray(value) && value.length === 0);
    return `${JSON.stringify(data, function (_, value) {
        return !Array.isArray(this) && isAbsent(value) ? undefined : value;
    })}\n`;
}


/***/ }),

/***/ 23528:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ withChanges)
/* harmony export */ });
function withChanges(snapshot, changes) {
    return {
        async list(folder) {
            const prefix = folder ? `${folder}/` : '';
            const names = new Set(await snapshot.list(folder));
            for (const [path, text] of changes) {
                if (!path.startsWith(prefix))
                    continue;
                const [name = '', deeper] = path.slice(prefix.length).split('/');
                if (text !== null)
                    names.add(name);
                else if (deeper === undefined)
                    names.delete(name);
            }
            return [...names].sort();
        },
        async read(paths) {
            const texts = await snapshot.read(paths.filter(path => !changes.has(path)));
            for (const path of paths) {
                const text = changes.get(path);
                if (typeof text === 'string')
                    texts.set(path, text);
            }
            return texts;
        }
    };
}


/***/ }),

/***/ 11493:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ft: () => (/* binding */ isSame),
/* harmony export */   Ml: () => (/* binding */ colorByBounds),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   ut: () => (/* binding */ worseBy)
/* harmony export */ });
const SLACK = 1e-9;
function worseBy(value, other, better) {
    return better === 'lower' ? value - other : other - value;
}
function isWithin(value, limit, better, size = 0) {
    return worseBy(value, limit, better) <= SLACK * Math.max(Math.abs(value), Math.abs(limit), Math.abs(size));
}
function isSame(a, b) {
    return isWithin(a, b, 'lower') && isWithin(a, b, 'higher');
}
function colorByBounds(value, { green, orange, better }) {
    if (green === null && orange === null)
        return 'blue';
    if (green !== null && isWithin(value, green, better))
        return 'green';
    return orange !== null && isWithin(value, orange, better) ? 'orange' : 'red';
}


/***/ }),

/***/ 89836:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ allowanceOf)
});

// EXTERNAL MODULE: ./.build/judge/bounds.js
var bounds = __webpack_require__(11493);
// EXTERNAL MODULE: ./.build/model.js
var model = __webpack_require__(76995);
;// CONCATENATED MODULE: ./.build/judge/noise.js

const DEVIATIONS = 3;
const MEDIAN_SCALE = 1.4826;
const MEAN_SCALE = 1.2533;
function medianOf(values) {
    const sorted = values.toSorted((a, b) => a - b);
    const middle = (sorted.length - 1) / 2;
    return (sorted[Math.floor(middle)] ?? 0) / 2 + (sorted[Math.ceil(middle)] ?? 0) / 2;
}
function noiseOf(history) {
    const points = history.slice(-model/* NOISE_POINTS */.$J);
    const count = points.length;
    if (count < model/* NOISE_FROM */.s8)
        return undefined;
    const median = medianOf(points);
    const deviations = points.map(point => Math.abs(point - median));
    const byMedian = (MEDIAN_SCALE * medianOf(deviations) * count) / (count - 0.8);
    const spread = byMedian || (MEAN_SCALE * deviations.reduce((sum, one) => sum + one)) / count;
    return { median, reach: DEVIATIONS * spread, points: count };
}

;// CONCATENATED MODULE: ./.build/judge/tolerance.js


function allowanceOf({ tolerances, better }, past) {
    const baseline = past.points.at(-1);
    if (baseline === undefined)
        return undefined;
    const worse = (from, by) => (better === 'lower' ? from + by : from - by);
    const allowances = tolerances.flatMap((tolerance) => {
        if (tolerance.kind === 'noise') {
            const noise = noiseOf(past.comparable);
            return noise ? { tolerance, limit: worse(noise.median, noise.reach), points: noise.points } : [];
        }
        const amount = tolerance.kind === 'absolute' ? tolerance.amount : (Math.abs(baseline) * tolerance.percent) / 100;
        return { tolerance, limit: worse(baseline, amount), points: 1 };
    });
    return allowances.sort((a, b) => (0,bounds/* worseBy */.ut)(b.limit, a.limit, better))[0];
}


/***/ }),

/***/ 90056:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ MIB),
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
const MIB = 1024 * 1024;
const LIMITS = {
    pageBytes: 256 * MIB,
    nesting: 1000,
    configBytes: 1_000_000,
    measures: 5000,
    colspan: 1000,
    rowspan: 65_534,
    spannedCells: 5_000_000,
    patternMs: 3000,
    resultFileBytes: 16 * MIB,
    resultFilesBytes: 128 * MIB
};


/***/ }),

/***/ 11992:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ isSafeLink)
/* harmony export */ });
function isSafeLink(link) {
    if (link !== link.trim() || /[\p{Cc}\\]/u.test(link))
        return false;
    return /^https?:\/\/[^/\s]/i.test(link) || (link !== '' && !/^(?:[^/?#]*:|\/\/)/.test(link));
}


/***/ }),

/***/ 91046:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ warning),
/* harmony export */   Fg: () => (/* binding */ definitionOf),
/* harmony export */   NM: () => (/* binding */ addUp),
/* harmony export */   OQ: () => (/* binding */ failedMeasure),
/* harmony export */   Vg: () => (/* binding */ remark),
/* harmony export */   Wd: () => (/* binding */ NO_RULES),
/* harmony export */   kj: () => (/* binding */ combineValues),
/* harmony export */   tb: () => (/* binding */ newMeasure)
/* harmony export */ });
const NO_RULES = { better: null, green: null, orange: null, tolerances: [], gate: true };
const PAGES_KEPT = 5;
function newMeasure(id, fields = {}) {
    return {
        id,
        title: id,
        icon: null,
        link: null,
        narrative: null,
        unit: null,
        scaled: true,
        precision: null,
        rules: NO_RULES,
        dated: false,
        value: null,
        error: null,
        addition: null,
        shares: [],
        files: [],
        combine: null,
        ...fields,
        pages: (fields.pages ?? []).slice(0, PAGES_KEPT)
    };
}
function failedMeasure(id, error) {
    return newMeasure(id, { error });
}
function definitionOf(measure) {
    const { id, title, icon, link, narrative, unit, scaled, precision, rules, dated, combine, pages } = measure;
    return { id, title, icon, link, narrative, unit, scaled, precision, rules, dated, combine, pages };
}
function warning(text, detail) {
    return { level: 'warning', text, detail };
}
function remark(text) {
    return { level: 'info', text };
}
function combineValues(how, values) {
    if (how === 'min')
        return values.reduce((a, b) => Math.min(a, b));
    if (how === 'max')
        return values.reduce((a, b) => Math.max(a, b));
    const sum = values.reduce((a, b) => a + b, 0);
    return how === 'sum' ? sum : sum / values.length;
}
function addUp(parts) {
    const addition = parts[0]?.addition;
    if (!addition || parts.some(part => part.addition?.kind !== addition.kind))
        return undefined;
    if (addition.kind !== 'weighted') {
        const values = parts.map(part => part.value);
        return { value: combineValues(addition.kind, values), addition };
    }
    const weightOf = (part) => (part.addition?.kind === 'weighted' ? part.addition.weight : 0);
    const weight = parts.reduce((sum, part) => sum + weightOf(part), 0);
    const total = parts.reduce((sum, part) => sum + part.value * weightOf(part), 0);
    return weight > 0 ? { value: total / weight, addition: { kind: 'weighted', weight } } : undefined;
}


/***/ }),

/***/ 76995:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $J: () => (/* binding */ NOISE_POINTS),
/* harmony export */   DU: () => (/* binding */ COMBINES),
/* harmony export */   d$: () => (/* binding */ FAIL_ON),
/* harmony export */   lm: () => (/* binding */ COLORS),
/* harmony export */   s8: () => (/* binding */ NOISE_FROM)
/* harmony export */ });
const COLORS = ['red', 'orange', 'green', 'blue', 'grey'];
const COMBINES = ['sum', 'mean', 'min', 'max'];
const FAIL_ON = ['red', 'orange', 'never'];
const NOISE_POINTS = 30;
const NOISE_FROM = 8;


/***/ }),

/***/ 77549:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AP: () => (/* binding */ possibleMarks),
/* harmony export */   Zd: () => (/* binding */ plainCharacters),
/* harmony export */   h8: () => (/* binding */ valueOfDigits),
/* harmony export */   x5: () => (/* binding */ DIGITS)
/* harmony export */ });
const DIGITS = String.raw `\d{1,3}(?:[ ']\d{3}(?!\d))+(?:[.,]\d+)*|\d+(?:[.,]\d+)*`;
const ZEROS = [0xff10, 0x660, 0x6f0, 0x966];
const MARKS = { '％': '%', '٪': '%', '．': '.', '٫': '.', '٬': "'", '：': ':' };
function plainCharacters(text) {
    if (!/[^\n -~]/.test(text))
        return text;
    return text
        .replace(/[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g, '')
        .replace(/[^\S\n\t]/g, ' ')
        .replace(/[’ʼ]/g, "'")
        .replace(/[−–‒‐‑﹣－]/g, '-')
        .replace(/[％٪．٫٬：]/g, mark => MARKS[mark] ?? mark)
        .replace(/[０-９٠-٩۰-۹०-९]/g, digit => {
        const code = digit.charCodeAt(0);
        return String(code - (ZEROS.find(zero => code >= zero && code < zero + 10) ?? code));
    });
}
const GROUPED = String.raw `[1-9]\d{0,2}(?:G\d{3})+|[1-9]\d?(?:G\d{2})+G\d{3}`;
const shape = (group, mark) => new RegExp(String.raw `^(?:\d*|${GROUPED.replaceAll('G', group)}|\d{1,3}(?:[ ']\d{3})+)(?:${mark}\d+)?$`);
const SHAPES = { '.': shape(',', '\\.'), ',': shape('\\.', ',') };
function possibleMarks(digits) {
    return ['.', ','].filter(mark => SHAPES[mark].test(digits));
}
function valueOfDigits(digits, exponent, settle) {
    if (!/[.,]/.test(digits))
        return Number(digits.replace(/[ ']/g, '') + exponent);
    const marks = possibleMarks(digits);
    const mark = marks.length < 2 ? marks[0] : exponent ? (digits.includes('.') ? '.' : ',') : settle();
    if (!mark)
        return undefined;
    return Number(digits.replace(mark === '.' ? /[, ']/g : /[. ']/g, '').replace(',', '.') + exponent);
}


/***/ }),

/***/ 7153:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ET: () => (/* binding */ terse),
/* harmony export */   Vy: () => (/* binding */ display),
/* harmony export */   tX: () => (/* binding */ displayExactly)
/* harmony export */ });
/* harmony import */ var _units_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11876);

const LADDERS = {
    ms: ['s', 'ms', 'µs', 'ns'],
    B: ['GiB', 'MiB', 'KiB', 'B']
};
const MOST_DECIMALS = 20;
const PREFIXES = /^[$€£¥₹]$/;
function unitToShow(value, { unit, scaled }) {
    const ladder = scaled && value !== 0 ? LADDERS[(0,_units_js__WEBPACK_IMPORTED_MODULE_0__/* .unitNamed */ .iS)(unit)?.base ?? ''] : undefined;
    return ladder?.find(step => Math.abs((0,_units_js__WEBPACK_IMPORTED_MODULE_0__/* .convert */ .C6)(value, unit, step) ?? 0) >= 1) ?? ladder?.at(-1) ?? unit;
}
function usualDecimals(value, unit) {
    if (Number.isInteger(Number(value.toPrecision(12))))
        return 0;
    const size = Math.abs(value);
    return size >= 1 || (unit === '%' && size >= 0.01) ? 2 : 2 - Math.floor(Math.log10(size));
}
function singular(unit) {
    if (!/^[A-Za-z]{3,}[^\Wsuip]s$/.test(unit))
        return unit;
    return unit.replace(/(?<=ch|sh|x|ss)es$|s$/, '').replace(/ie$/, 'y');
}
function withUnit(digits, unit) {
    const [whole = '', fraction] = digits.replace(/^-(?=[0.]*$)/, '').split('.');
    const number = whole.replace(/\B(?=(\d{3})+$)/g, ',') + (fraction ? `.${fraction}` : '');
    if (unit && PREFIXES.test(unit))
        return number.replace(/^-?/, sign => sign + unit);
    return unit === '%' ? `${number}%` : unit ? `${number} ${number === '1' ? singular(unit) : unit}` : number;
}
function show(value, style, extraDecimals) {
    const unit = unitToShow(value, style);
    const amount = (0,_units_js__WEBPACK_IMPORTED_MODULE_0__/* .convert */ .C6)(value, style.unit, unit) ?? value;
    const decimals = Math.min(MOST_DECIMALS, (style.precision ?? usualDecimals(amount, unit)) + extraDecimals);
    const fixed = amount.toFixed(decimals);
    const isSmall = style.precision === null && unit !== '%' && Math.abs(amount) < 1 && fixed.includes('.');
    const digits = isSmall ? fixed.replace(/\.?0+$/, '') : fixed;
    return { text: withUnit(digits, unit), value: (0,_units_js__WEBPACK_IMPORTED_MODULE_0__/* .convert */ .C6)(Number(digits), unit, style.unit) ?? Number(digits) };
}
function display(value, style, agrees = () => true) {
    let shown = show(value, style, 0);
    for (let extra = 1; extra <= MOST_DECIMALS && !agrees(shown.value); extra++)
        shown = show(value, style, extra);
    return shown.text;
}
function displayExactly(value, style) {
    const isExact = (shown) => Math.abs(shown - value) <= Math.abs(value) * 1e-9;
    return display(value, { ...style, precision: 0 }, isExact);
}
function terse(style) {
    return (0,_units_js__WEBPACK_IMPORTED_MODULE_0__/* .unitNamed */ .iS)(style.unit) || PREFIXES.test(style.unit ?? '') ? style : { ...style, unit: null };
}


/***/ }),

/***/ 64396:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ab: () => (/* binding */ parseExactly),
/* harmony export */   Lf: () => (/* binding */ parseQuantity),
/* harmony export */   Lv: () => (/* binding */ figuresIn),
/* harmony export */   kA: () => (/* binding */ looksNumeric),
/* harmony export */   x3: () => (/* binding */ english)
/* harmony export */ });
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64761);
/* harmony import */ var _digits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77549);
/* harmony import */ var _units_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11876);



const FIGURE = new RegExp(String.raw `(?<![A-Za-z\d_]|\d[.,])(?<sign>-(?:[$€£¥₹] ?)?)?` +
    String.raw `(?:(?<clock>\d+(?::\d\d){1,2}(?:[.,]\d+)?)(?![\d:])|(?<digits>${_digits_js__WEBPACK_IMPORTED_MODULE_1__/* .DIGITS */ .x5}|(?<![.,)\]%])\.\d+)(?<exponent>[eE][-+]?\d+)?)`, 'g');
const SUFFIX = /( ?)(%|[A-Za-zµμ]+(?:\/[A-Za-z]+)?)(?![A-Za-zÀ-ž'])/y;
const NEXT_PART = /(?:,? ?| and )(?=\d)/y;
const POWERS = new Map(Object.entries({ k: 3, K: 3, thousand: 3, M: 6, million: 6, Mio: 6, G: 9, bn: 9, billion: 9 }));
const english = () => '.';
function matchAt(pattern, text, index) {
    pattern.lastIndex = index;
    return pattern.exec(text);
}
function figureFrom(text, from, glued = false) {
    const match = glued ? matchAt(FIGURE, text.slice(from, from + 64), 0) : matchAt(FIGURE, text, from);
    if (!match?.groups)
        return undefined;
    const { sign, clock, digits = '', exponent = '' } = match.groups;
    const start = match.index + (glued ? from : 0);
    const end = start + match[0].length;
    const signed = (value) => (sign && value ? -value : value);
    if (clock) {
        const parts = clock.replace(',', '.').split(':').map(Number);
        const valid = parts.slice(1).every(part => part < 60);
        const seconds = parts.reduce((total, part) => total * 60 + part);
        const [suffix = '', , word = ''] = matchAt(SUFFIX, text, end) ?? [];
        const inHours = parts.length === 2 && (0,_units_js__WEBPACK_IMPORTED_MODULE_2__/* .unitNamed */ .iS)(word)?.factor === (0,_units_js__WEBPACK_IMPORTED_MODULE_2__/* .unitNamed */ .iS)('h')?.factor;
        const read = () => (valid ? signed(inHours ? seconds * 60 : seconds) : undefined);
        return { start, end: end + ((0,_units_js__WEBPACK_IMPORTED_MODULE_2__/* .isTime */ .K8)(word) ? suffix.length : 0), unit: 's', read };
    }
    const [suffix = '', , word = ''] = matchAt(SUFFIX, text, end) ?? [];
    const power = exponent ? undefined : POWERS.get(word);
    const unit = (0,_units_js__WEBPACK_IMPORTED_MODULE_2__/* .unitNamed */ .iS)(word) ? word : null;
    const read = (settle) => {
        const value = (0,_digits_js__WEBPACK_IMPORTED_MODULE_1__/* .valueOfDigits */ .h8)(digits, exponent, settle);
        return signed(value !== undefined && power ? Number((value * 10 ** power).toPrecision(15)) : value);
    };
    return { start, end: end + (unit || power ? suffix.length : 0), unit, read };
}
function withSmallerParts(text, first) {
    const gap = (0,_units_js__WEBPACK_IMPORTED_MODULE_2__/* .isTime */ .K8)(first.unit) ? matchAt(NEXT_PART, text, first.end) : null;
    const next = gap && figureFrom(text, first.end + gap[0].length, true);
    if (!next || !(0,_units_js__WEBPACK_IMPORTED_MODULE_2__/* .isTime */ .K8)(next.unit))
        return first;
    const size = (figure) => (0,_units_js__WEBPACK_IMPORTED_MODULE_2__/* .unitNamed */ .iS)(figure.unit)?.factor ?? 0;
    if (size(next) >= size(first) || /[.,]\d/.test(text.slice(first.start, first.end)))
        return first;
    const rest = withSmallerParts(text, next);
    const read = (settle) => {
        const [large, small] = [first.read(settle), rest.read(settle)];
        if (large === undefined || small === undefined)
            return undefined;
        const size = Math.abs((0,_units_js__WEBPACK_IMPORTED_MODULE_2__/* .convert */ .C6)(large, first.unit, rest.unit) ?? NaN) + small;
        return text[first.start] === '-' ? -size : size;
    };
    return { start: first.start, end: rest.end, unit: rest.unit, read };
}
function* figuresIn(text) {
    for (let figure = figureFrom(text, 0); figure; figure = figureFrom(text, figure.end)) {
        if (/[A-Za-z]-$/.test(text.slice(Math.max(0, figure.start - 2), figure.start)) && !afterUnit(text, figure))
            continue;
        figure = withSmallerParts(text, figure);
        yield figure;
    }
}
function afterUnit(text, figure) {
    return /\d ?[A-Za-z]{1,3}-$/.test(text.slice(Math.max(0, figure.start - 6), figure.start));
}
function parseQuantity(text, settle = english) {
    const [figure, another] = figuresIn((0,_digits_js__WEBPACK_IMPORTED_MODULE_1__/* .plainCharacters */ .Zd)(text));
    const shown = () => `The text is ${(0,_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text)}.`;
    if (!figure)
        throw new _problem_js__WEBPACK_IMPORTED_MODULE_0__/* .Problem */ .AF('the text holds no number. Point the reading at the figure itself.', shown());
    if (another)
        throw new _problem_js__WEBPACK_IMPORTED_MODULE_0__/* .Problem */ .AF('the text holds several numbers. Add `match` to say which one is meant.', shown());
    const value = figure.read(settle);
    if (value === undefined || !Number.isFinite(value)) {
        throw new _problem_js__WEBPACK_IMPORTED_MODULE_0__/* .Problem */ .AF('the digits in the text do not make a number. Add `match` to take a part of them.', shown());
    }
    return { value, unit: figure.unit };
}
function parseExactly(text, settle = english) {
    const plain = (0,_digits_js__WEBPACK_IMPORTED_MODULE_1__/* .plainCharacters */ .Zd)(text).trim().replace(/^\+/, '');
    const [figure] = figuresIn(plain);
    if (figure?.start !== 0 || figure.end !== plain.length)
        return undefined;
    const value = figure.read(settle);
    return value !== undefined && Number.isFinite(value) ? { value, unit: figure.unit } : undefined;
}
function looksNumeric(text) {
    if (text.length > 80 || !/\p{Nd}/u.test(text))
        return false;
    const plain = (0,_digits_js__WEBPACK_IMPORTED_MODULE_1__/* .plainCharacters */ .Zd)(text);
    const [figure] = figuresIn(plain);
    if (!figure || /\p{L}/u.test(plain.slice(0, figure.start)))
        return false;
    const rest = plain.slice(figure.end);
    return !/^(?:st|nd|rd|th|xx)\b/.test(rest) && (rest.match(/\p{L}+/gu)?.length ?? 0) <= 2;
}


/***/ }),

/***/ 11876:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C6: () => (/* binding */ convert),
/* harmony export */   K8: () => (/* binding */ isTime),
/* harmony export */   YY: () => (/* binding */ carryOver),
/* harmony export */   iS: () => (/* binding */ unitNamed)
/* harmony export */ });
const TIMES = [
    [1, 'ns nsec nanosecond nanoseconds'],
    [1e3, 'µs μs us usec microsecond microseconds'],
    [1e6, 'ms msec msecs millis millisecond milliseconds'],
    [1e9, 's sec secs second seconds'],
    [6e10, 'm min mins minute minutes'],
    [3.6e12, 'h hr hrs hour hours'],
    [8.64e13, 'd day days']
];
const SIZES = [
    [1, 'b byte bytes'],
    [1e3, 'kb kilobyte kilobytes'],
    [1e6, 'mb megabyte megabytes'],
    [1e9, 'gb gigabyte gigabytes'],
    [1e12, 'tb terabyte terabytes'],
    [2 ** 10, 'kib'],
    [2 ** 20, 'mib'],
    [2 ** 30, 'gib'],
    [2 ** 40, 'tib']
];
const named = (base, table) => table.flatMap(([factor, names]) => names.split(' ').map((name) => [name, { base, factor }]));
const UNITS = new Map([...named('ms', TIMES), ...named('B', SIZES), ...named('%', [[1, '% percent']])]);
function unitNamed(name) {
    const [head = '', per] = name?.trim().split('/', 2) ?? [];
    const unit = head === 'M' ? undefined : UNITS.get(head.toLowerCase());
    return unit && per
        ? { base: `${unit.base}/${per.toLowerCase().replace(/^sec(ond)?$/, 's')}`, factor: unit.factor }
        : unit;
}
function isTime(name) {
    return unitNamed(name)?.base === 'ms';
}
function convert(value, from, to) {
    if (from === to)
        return value;
    const [source, target] = [unitNamed(from), unitNamed(to)];
    if (!source || source.base !== target?.base)
        return undefined;
    return source.factor === target.factor ? value : Number(((value * source.factor) / target.factor).toPrecision(15));
}
function carryOver(value, from, to) {
    const isName = (unit) => (unitNamed(unit)?.base ?? '%') === '%';
    return (convert(value, from, to) ?? ((from === null && isName(to)) || (to === null && isName(from)) ? value : undefined));
}


/***/ }),

/***/ 75040:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ Gap),
/* harmony export */   k: () => (/* binding */ NeedsWholePage)
/* harmony export */ });
/* harmony import */ var domhandler__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20484);

class Gap extends domhandler__WEBPACK_IMPORTED_MODULE_0__/* .Comment */ .Mw {
    counts = new Map();
    constructor() {
        super('');
    }
    add(name, count = 1) {
        this.counts.set(name, (this.counts.get(name) ?? 0) + count);
    }
}
class NeedsWholePage extends Error {
}


/***/ }),

/***/ 41107:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ tooDeep),
/* harmony export */   Z: () => (/* binding */ parseHtml)
/* harmony export */ });
/* harmony import */ var domhandler__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20484);
/* harmony import */ var parse5__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30282);
/* harmony import */ var parse5_htmlparser2_tree_adapter__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3462);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90056);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64761);





const END_TAG_OPTIONAL = /^(?:html|head|body|p|li|dt|dd|option|optgroup|font|center|a|b|i)$/;
function tooDeep() {
    return new _problem_js__WEBPACK_IMPORTED_MODULE_4__/* .Problem */ .AF(`its elements are nested deeper than the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.nesting} levels.`);
}
function treeAdapter(pruner, onPush) {
    const disturbing = (node) => pruner?.beforeChanging(node);
    return {
        ...parse5_htmlparser2_tree_adapter__WEBPACK_IMPORTED_MODULE_2__/* .adapter */ .O,
        createElement(name, namespace, attributes) {
            const element = new domhandler__WEBPACK_IMPORTED_MODULE_0__/* .Element */ .Hg(name, {}, []);
            for (const { name, value, prefix } of attributes)
                element.attribs[prefix ? `${prefix}:${name}` : name] = value;
            element.namespace = namespace;
            return element;
        },
        adoptAttributes(element, attributes) {
            for (const { name, value } of attributes) {
                if (Object.hasOwn(element.attribs, name))
                    continue;
                disturbing(element);
                element.attribs[name] = value;
            }
        },
        detachNode(node) {
            disturbing(node.parent);
            parse5_htmlparser2_tree_adapter__WEBPACK_IMPORTED_MODULE_2__/* .adapter */ .O.detachNode(node);
        },
        insertBefore(parent, node, reference) {
            disturbing(reference);
            parse5_htmlparser2_tree_adapter__WEBPACK_IMPORTED_MODULE_2__/* .adapter */ .O.insertBefore(parent, node, reference);
        },
        onItemPush: onPush
    };
}
function parseHtml(chunks, pruner) {
    const parser = new parse5__WEBPACK_IMPORTED_MODULE_1__/* .Parser */ .iX({
        treeAdapter: treeAdapter(pruner, () => {
            if (parser.openElements.stackTop >= _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.nesting + 2)
                throw tooDeep();
        })
    });
    const open = () => parser.openElements.items.slice(0, parser.openElements.stackTop + 1);
    const isQuirks = () => parser.document['x-mode'] === 'quirks';
    for (const chunk of chunks) {
        parser.tokenizer.write(chunk, false);
        pruner?.sweep(parser.document, parser.headElement ? [parser.headElement, ...open()] : open(), isQuirks());
    }
    const unclosed = open().some(element => !END_TAG_OPTIONAL.test(element.name));
    parser.tokenizer.write('', true);
    return { root: parser.document, quirks: isQuirks(), unclosed };
}


/***/ }),

/***/ 61088:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ Page)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/domhandler/lib/esm/index.js + 1 modules
var esm = __webpack_require__(20484);
// EXTERNAL MODULE: ./.build/collections.js
var collections = __webpack_require__(53675);
// EXTERNAL MODULE: ./.build/files/decode.js
var decode = __webpack_require__(96150);
// EXTERNAL MODULE: ./.build/files/read.js
var read = __webpack_require__(86012);
// EXTERNAL MODULE: ./.build/limits.js
var limits = __webpack_require__(90056);
// EXTERNAL MODULE: ./.build/problem.js
var problem = __webpack_require__(64761);
// EXTERNAL MODULE: ./.build/numbers/digits.js
var numbers_digits = __webpack_require__(77549);
// EXTERNAL MODULE: ./.build/numbers/parse.js
var parse = __webpack_require__(64396);
;// CONCATENATED MODULE: ./.build/numbers/decimal-mark.js



const NAMES_NO_AMOUNT = /(?:\b(?:version|versi[oó]n|vers[aã]o|versione|ver|v|release|build|rev|revision|date|datum|fecha|uhrzeit|section|chapter)|версия)[\s.:]*$/i;
const LONGEST_SAMPLE = 2000;
function* evidenceIn(sample, known) {
    const text = (0,numbers_digits/* plainCharacters */.Zd)(sample.text.slice(0, LONGEST_SAMPLE)).trim();
    for (const figure of (0,parse/* figuresIn */.Lv)(text)) {
        const printed = text.slice(figure.start, figure.end);
        const digits = /[\d.][\d.,' ]*\d/.exec(printed)?.[0] ?? '';
        const [mark, other] = (0,numbers_digits/* possibleMarks */.AP)(digits);
        if (!mark || other || known.has(mark) || printed.includes(':') || /^(?:\d{1,3}\.){3}\d{1,3}$/.test(digits))
            continue;
        const [before, after] = [text.slice(0, figure.start), text.slice(figure.end)];
        const isAmount = figure.unit !== null || /[$€£¥] ?$/.test(before) || /^ ?[$€£¥]/.test(after);
        const standsAlone = /^[^\p{L}\d]*$|[:=] ?$/u.test(before) && /^[^\p{L}\d]*$/u.test(after);
        const hasBothMarks = digits.includes('.') && digits.includes(',');
        if (isAmount || hasBothMarks || (standsAlone && !NAMES_NO_AMOUNT.test(`${sample.before()} ${before}`))) {
            yield [mark, printed];
        }
    }
}
function markOfLanguage(language) {
    try {
        const [locale] = Intl.NumberFormat.supportedLocalesOf(language?.trim().replace('_', '-') || []);
        if (locale)
            return new Intl.NumberFormat(locale).format(0.5).includes(',') ? ',' : '.';
    }
    catch {
    }
    return undefined;
}
function decimalMarkOf(samples, language) {
    const evidence = new Map();
    for (const sample of samples) {
        for (const [mark, printed] of evidenceIn(sample, evidence))
            evidence.set(mark, printed);
        if (evidence.size > 1) {
            throw new problem/* Problem */.AF("the number can be read two ways, and the page uses both decimal marks. Set `decimal` to '.' or ','.", `The page has ${[...evidence.values()].map(printed => (0,problem/* quote */.hD)(printed)).join(' and ')}.`);
        }
    }
    return [...evidence.keys()][0] ?? markOfLanguage(language()) ?? (0,parse/* english */.x3)();
}

// EXTERNAL MODULE: ./.build/page/gap.js
var page_gap = __webpack_require__(75040);
// EXTERNAL MODULE: ./.build/page/html.js
var html = __webpack_require__(41107);
;// CONCATENATED MODULE: ./.build/page/plain-text.js

const RULER = /^[\s|+:=─━│┼-]*$/;
const QUOTED_OR = (separator) => new RegExp(`(?:^|${separator})(?:"((?:[^"]|"")*)"|([^${separator}]*))`, 'g');
function adopt(parent, children) {
    for (const child of children)
        child.parent = parent;
    parent.children = children;
    return parent;
}
const plain_text_element = (name, children) => adopt(new esm/* Element */.Hg(name, {}), children);
function parsePlainText(text) {
    return { root: adopt(new esm/* Document */.yo([]), [plain_text_element('pre', [new esm/* Text */.EY(text)])]), quirks: false, unclosed: false };
}
function splitter(text, isDelimited) {
    if (isDelimited) {
        const sample = text.slice(0, 2000).replace(/"[^"]*"/g, '');
        const field = QUOTED_OR(['\t', ';'].find(separator => sample.includes(separator)) ?? ',');
        return line => [...` ${line}`.replace(/^ "/, '"').matchAll(field)].map(([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare ?? '');
    }
    return line => {
        if (/[|│]/.test(line))
            return line
                .trim()
                .replace(/^[|│]|[|│]$/g, '')
                .split(/[|│]/);
        return line.includes('\t') ? line.split('\t') : line.trim().split(/ {2,}/);
    };
}
function tablesInText(text, isDelimited) {
    const split = splitter(text, isDelimited);
    const lines = text.replace(/\r\n?/g, '\n');
    return (isDelimited ? [lines] : lines.split(/\n[ \t]*\n/)).map(block => {
        const rows = block
            .split('\n')
            .filter(line => !RULER.test(line))
            .map(split)
            .filter(cells => isDelimited || cells.length > 1);
        const rowOf = (cells) => plain_text_element('tr', cells.map(cell => plain_text_element('td', [new esm/* Text */.EY(cell.trim())])));
        return plain_text_element('table', rows.map(rowOf));
    });
}

// EXTERNAL MODULE: ./.build/page/position.js
var position = __webpack_require__(25889);
// EXTERNAL MODULE: ./.build/page/selector.js
var page_selector = __webpack_require__(57255);
// EXTERNAL MODULE: ./.build/page/table.js
var table = __webpack_require__(79616);
;// CONCATENATED MODULE: ./.build/page/prune.js






const LAST_ROWS = 3;
const KEPT_PER_CHUNK = 2000;
class Pruner {
    needs;
    tests;
    open = new Set();
    hasGap = new WeakSet();
    keptRows = new WeakSet();
    rowsOwed = new WeakMap();
    kept = 0;
    chunksToSkip = 0;
    constructor(needs) {
        this.needs = needs;
    }
    beforeChanging(node) {
        if (node && this.hasGap.has(node))
            throw new page_gap/* NeedsWholePage */.k();
    }
    sweep(root, stack, quirks) {
        if (this.chunksToSkip-- > 0 || stack.length === 0)
            return;
        const anyOf = (selectors) => selectors.length > 0 ? (0,page_selector/* compileSelector */.xN)(selectors.join(','), { xml: false, quirks }, true) : () => false;
        this.tests ??= { contents: anyOf(this.needs.contents), elements: anyOf(this.needs.elements) };
        this.open = new Set();
        for (const element of stack) {
            for (let node = element; node && !this.open.has(node); node = node.parent)
                this.open.add(node);
        }
        this.kept = 0;
        this.thin(root, false);
        for (const node of this.open)
            (0,position/* forgetPositions */.e)(node);
        this.chunksToSkip = Math.floor(this.kept / KEPT_PER_CHUNK);
    }
    thin(parent, inRow) {
        const { children } = parent;
        const lastRowsFrom = children.length - 2 * LAST_ROWS;
        const isGrowing = this.open.has(parent);
        const stays = children.map((node, index) => {
            if ((0,esm/* isTag */.dz)(node))
                return this.keeps(node, inRow, index >= lastRowsFrom) || inRow;
            return !(node instanceof page_gap/* Gap */.X) && (inRow || (isGrowing && (0,esm/* isText */.KH)(node) && index === children.length - 1));
        });
        if (!stays.includes(true) && !isGrowing)
            return false;
        if (children.some((node, index) => !stays[index] && !(node instanceof page_gap/* Gap */.X)))
            this.drop(parent, stays);
        this.kept += parent.children.length;
        return true;
    }
    keeps(element, inRow, isNearEnd) {
        const isOpen = this.open.has(element);
        if (element.name === 'template')
            return isOpen || this.isWanted(element);
        if (this.needs.tableKeys && element.name === 'tr' && !isOpen) {
            return this.keepsRow(element, this.needs.tableKeys) || isNearEnd || this.isWanted(element);
        }
        if (this.tests?.contents(element))
            return true;
        if (!isOpen && !this.isWanted(element))
            return false;
        const staysWhole = !!this.needs.tableKeys && (element.name === 'tr' || (inRow && element.name !== 'table'));
        this.thin(element, staysWhole);
        return true;
    }
    isWanted(element) {
        if (this.tests?.contents(element) || this.tests?.elements(element))
            return true;
        if (this.needs.tableKeys && element.name === 'table')
            return true;
        for (const node of element.children)
            if ((0,esm/* isTag */.dz)(node) && this.isWanted(node))
                return true;
        return false;
    }
    keepsRow(row, keys) {
        if (this.keptRows.has(row) || !row.parent)
            return true;
        const owed = (0,collections/* cached */.PO)(this.rowsOwed, row.parent, () => table/* HEADER_WITHIN */.ES);
        const cells = (0,table/* cellsOf */.nc)(row);
        const reach = cells.reduce((most, cell) => Math.max(most, (0,table/* rowspanOf */.Kt)(cell)), 1);
        if (owed === 0 && reach === 1 && !cells.some(cell => keys.has((0,table/* cellKey */.sl)(cell))))
            return false;
        this.rowsOwed.set(row.parent, Math.max(owed, reach) - 1);
        this.keptRows.add(row);
        return true;
    }
    drop(parent, stays) {
        const left = [];
        parent.children.forEach((node, index) => {
            if (stays[index])
                return void left.push(node);
            const last = left.at(-1);
            const gap = last instanceof page_gap/* Gap */.X ? last : new page_gap/* Gap */.X();
            if (gap !== last)
                left.push(gap);
            if ((0,esm/* isTag */.dz)(node))
                gap.add(node.name);
            else if (node instanceof page_gap/* Gap */.X)
                node.counts.forEach((count, name) => gap.add(name, count));
        });
        left.forEach((node, index) => Object.assign(node, { parent, prev: left[index - 1] ?? null, next: left[index + 1] ?? null }));
        parent.children = left;
        for (let node = parent; node && !this.hasGap.has(node); node = node.parent)
            this.hasGap.add(node);
    }
}

;// CONCATENATED MODULE: ./.build/page/samples.js
const UNSEEN = /<!--|<(script|style|template)\b|\d[.,]\d/gi;
const SPACES = /&(?:nbsp|thinsp|#160|#xa0|#8239|#x202f|#8201|#x2009);/gi;
const CONTEXT = 200;
const plain = (markup) => markup
    .replace(SPACES, ' ')
    .replace(/&euro;/g, '€')
    .replace(/&[#\w]+;/g, ' ');
function* samplesInMarkup(source) {
    const next = new RegExp(UNSEEN);
    for (let match = next.exec(source); match; match = next.exec(source)) {
        const [found, name] = match;
        if (found.startsWith('<')) {
            const end = new RegExp(name ? `</${name}` : '-->', 'gi');
            end.lastIndex = next.lastIndex;
            next.lastIndex = end.exec(source)?.index ?? source.length;
            continue;
        }
        const start = source.lastIndexOf('>', match.index) + 1;
        const tag = source.indexOf('<', start);
        const inTag = tag >= 0 && tag < match.index;
        const end = inTag ? source.indexOf('>', match.index) : tag;
        next.lastIndex = end < 0 ? source.length : end;
        if (inTag)
            continue;
        const before = () => plain(source.slice(Math.max(0, start - CONTEXT), start).replace(/<[^<>]*>/g, ' '));
        const text = source.slice(start, next.lastIndex);
        yield { text: text.includes('&') ? plain(text) : text, before };
    }
}
function* samplesInText(source) {
    for (const [text] of source.matchAll(/(?:[^\s|;"]| (?! )){1,2000}/g)) {
        if (/\d[.,]\d/.test(text))
            yield { text, before: () => '' };
    }
}

// EXTERNAL MODULE: ./.build/page/text.js
var page_text = __webpack_require__(60189);
;// CONCATENATED MODULE: ./.build/page/page.js















const PEEK_BYTES = 4096;
const STREAM_FROM_BYTES = limits/* MIB */.D;
const CHUNK_BYTES = 32 * 1024;
function kindOf(name, start) {
    const extension = external_node_path_.extname(name).toLowerCase();
    const opening = start.trimStart();
    if (/^\.(?:xml|trx|svg)$/.test(extension) && opening.startsWith('<'))
        return 'xml';
    if (/<(?:!doctype\s+html|html|head|body)[\s>]/i.test(start) && opening.startsWith('<'))
        return 'html';
    if (opening.startsWith('<?xml'))
        return 'xml';
    if (/^\.(?:x?html?)$/.test(extension) || opening.startsWith('<'))
        return 'html';
    return extension === '.json' || /^(?:\{\s*["}]|\[\s*[[{"])/.test(opening) ? 'json' : 'text';
}
class Page {
    name;
    bytes;
    streaming;
    kind;
    start;
    encoding;
    memo = new Map();
    parseXml;
    constructor(name, bytes, streaming) {
        this.name = name;
        this.bytes = bytes;
        this.streaming = streaming;
        this.encoding = (0,decode/* encodingOf */.P$)(bytes);
        this.start = (0,decode/* decode */.D4)(bytes.subarray(0, PEEK_BYTES), this.encoding);
        this.kind = kindOf(name, this.start);
    }
    static async of(name, bytes, streaming) {
        const page = new Page(name, bytes, streaming);
        if (page.kind === 'xml')
            page.parseXml = (await Promise.all(/* import() */[__webpack_require__.e(216), __webpack_require__.e(581)]).then(__webpack_require__.bind(__webpack_require__, 24581))).parseXml;
        return page;
    }
    static async open(name, directory, needs) {
        const bytes = await (0,read/* readBytes */.i)(external_node_path_.resolve(directory, name), limits/* LIMITS */.b.pageBytes);
        if (bytes.length === 0)
            throw new problem/* Problem */.AF('the file is empty. Check the step that writes it.');
        return Page.of(name, bytes, needs && bytes.length >= STREAM_FROM_BYTES ? { needs, chunkBytes: CHUNK_BYTES } : undefined);
    }
    async read(read) {
        try {
            return await read(this);
        }
        catch (error) {
            if (!(error instanceof page_gap/* NeedsWholePage */.k))
                throw error;
            return read(await Page.of(this.name, this.bytes));
        }
    }
    remember(key, make) {
        const outcome = (0,collections/* cached */.PO)(this.memo, key, () => {
            try {
                return { value: make() };
            }
            catch (error) {
                return { error };
            }
        });
        if ('error' in outcome)
            throw outcome.error;
        return outcome.value;
    }
    get source() {
        return this.remember('source', () => (0,decode/* decode */.D4)(this.bytes, this.encoding));
    }
    get root() {
        return this.tree.root;
    }
    get tree() {
        return this.remember('tree', () => {
            if (this.kind !== 'html')
                return (this.parseXml ?? parsePlainText)(this.source);
            const chunks = (0,decode/* decodeInChunks */.o6)(this.bytes, this.encoding, this.streaming?.chunkBytes ?? CHUNK_BYTES);
            return (0,html/* parseHtml */.Z)(chunks, this.streaming && new Pruner(this.streaming.needs));
        });
    }
    get lacksEnd() {
        if (this.kind !== 'html' || !/<(?:html|body)[\s>]/i.test(this.start))
            return false;
        if (this.encoding.startsWith('utf-16'))
            return !/<\/(?:html|body)\s*>/i.test(this.source);
        return !['</html', '</body', '</HTML', '</BODY', '</Html'].some(tag => this.bytes.lastIndexOf(tag) >= 0);
    }
    get stopsInsideElement() {
        return this.kind === 'html' && this.tree.unclosed;
    }
    get decimalMark() {
        return this.remember('decimal mark', () => {
            const samples = this.kind === 'html' || this.kind === 'xml' ? samplesInMarkup : samplesInText;
            const attributes = () => this.root.children.find(esm/* isTag */.dz)?.attribs ?? {};
            return decimalMarkOf(samples(this.source), () => attributes().lang ?? attributes()['xml:lang']);
        });
    }
    get tables() {
        const inText = () => tablesInText(this.source, /\.[ct]sv$/i.test(this.name));
        return this.remember('tables', () => (this.kind === 'text' ? inText() : this.select('table')));
    }
    select(selector, within = this.root) {
        const dialect = { xml: this.kind === 'xml', quirks: this.tree.quirks };
        const test = this.remember(`selector ${selector}`, () => (0,page_selector/* compileSelector */.xN)(selector, dialect));
        const id = within === this.root ? (0,page_selector/* anchoringId */.Fk)(selector) : undefined;
        const anchors = id === undefined ? undefined : (this.elementsById.get(id.toLowerCase()) ?? []);
        if (anchors?.length === 0)
            return [];
        const anchor = anchors?.length === 1 ? anchors[0] : undefined;
        const found = anchor && test(anchor) ? [anchor] : [];
        for (const element of (0,page_text/* elementsIn */.px)(anchor ?? within))
            if (test(element))
                found.push(element);
        return found;
    }
    get elementsById() {
        return this.remember('ids', () => {
            const index = new Map();
            for (const element of (0,page_text/* elementsIn */.px)(this.root)) {
                if (element.attribs.id !== undefined)
                    (0,collections/* append */.BC)(index, element.attribs.id.toLowerCase(), element);
            }
            return index;
        });
    }
}


/***/ }),

/***/ 25889:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ positionOf),
/* harmony export */   e: () => (/* binding */ forgetPositions)
/* harmony export */ });
/* harmony import */ var domhandler__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20484);
/* harmony import */ var _gap_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75040);


function positionOf(element) {
    if (element.position)
        return element.position;
    const siblings = { count: 0, byName: new Map() };
    const tally = (count, name) => {
        siblings.count += count;
        siblings.byName.set(name, (siblings.byName.get(name) ?? 0) + count);
    };
    for (const node of element.parent?.children ?? [element]) {
        if (node instanceof _gap_js__WEBPACK_IMPORTED_MODULE_1__/* .Gap */ .X)
            node.counts.forEach(tally);
        if (!(0,domhandler__WEBPACK_IMPORTED_MODULE_0__/* .isTag */ .dz)(node))
            continue;
        const sibling = node;
        sibling.position = { index: siblings.count, typeIndex: siblings.byName.get(node.name) ?? 0, siblings };
        tally(1, node.name);
    }
    return positionOf(element);
}
function forgetPositions(parent) {
    for (const node of parent.children)
        if (node.position)
            node.position = undefined;
}


/***/ }),

/***/ 57255:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fk: () => (/* binding */ anchoringId),
/* harmony export */   Hf: () => (/* binding */ isStreamable),
/* harmony export */   xN: () => (/* binding */ compileSelector)
/* harmony export */ });
/* harmony import */ var css_select__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85729);
/* harmony import */ var css_what__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75667);
/* harmony import */ var domhandler__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20484);
/* harmony import */ var nth_check__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79983);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64761);
/* harmony import */ var _position_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25889);






const NTH = /^nth-(last-)?(child|of-type)$/;
const SHORTHAND = /^(first|last|only)-(child|of-type)$/;
const LISTS = new Set(['is', 'where', 'matches', 'not']);
function positionTest(fromEnd, ofType, accepts) {
    return element => {
        const { index, typeIndex, siblings } = (0,_position_js__WEBPACK_IMPORTED_MODULE_4__/* .positionOf */ .d)(element);
        const count = ofType ? (siblings.byName.get(element.name) ?? 0) : siblings.count;
        const place = ofType ? typeIndex : index;
        return accepts(fromEnd ? count - 1 - place : place);
    };
}
function filteredPositionTest(fromEnd, accepts, filter) {
    const places = new WeakMap();
    return element => {
        if (!filter(element))
            return false;
        if (!places.has(element)) {
            const peers = (element.parent?.children ?? []).filter(node => (0,domhandler__WEBPACK_IMPORTED_MODULE_1__/* .isTag */ .dz)(node) && filter(node));
            peers.forEach((peer, index) => places.set(peer, fromEnd ? peers.length - 1 - index : index));
        }
        return accepts(places.get(element) ?? 0);
    };
}
function ownTest(name, argument, dialect, growing) {
    if (name === 'empty')
        return element => !element.children.some(node => (0,domhandler__WEBPACK_IMPORTED_MODULE_1__/* .isTag */ .dz)(node) || (0,domhandler__WEBPACK_IMPORTED_MODULE_1__/* .isText */ .KH)(node));
    const [, end, kind] = SHORTHAND.exec(name) ?? [];
    if (end) {
        const [first, last] = [false, true].map(fromEnd => positionTest(fromEnd, kind === 'of-type', index => index === 0));
        return end === 'first' ? first : end === 'last' ? last : element => !!first?.(element) && !!last?.(element);
    }
    const [isNth, last, scope] = NTH.exec(name) ?? [];
    if (!isNth)
        return undefined;
    const [formula = '', filter] = argument.split(/\s+of\s+(.*)/s);
    if (filter)
        return filteredPositionTest(!!last, (0,nth_check__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .Ay)(formula), compileSelector(filter, dialect));
    const accepts = growing && last ? (index) => index < Number(formula) : (0,nth_check__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .Ay)(formula);
    return positionTest(!!last, scope === 'of-type', accepts);
}
function compileSelector(selector, dialect, growing = false) {
    const pseudos = {};
    const own = (test) => {
        const name = `own-${Object.keys(pseudos).length}`;
        pseudos[name] = test;
        return { type: css_what__WEBPACK_IMPORTED_MODULE_5__.SelectorType.Pseudo, name, data: null };
    };
    const adapt = (token) => {
        if (token.type === css_what__WEBPACK_IMPORTED_MODULE_5__.SelectorType.Tag && dialect.xml && token.namespace === null) {
            return own(({ name }) => name === token.name || name.endsWith(`:${token.name}`));
        }
        if (token.type === css_what__WEBPACK_IMPORTED_MODULE_5__.SelectorType.Tag && !dialect.xml && /[A-Z]/.test(token.name)) {
            return own(({ name }) => name === token.name || name === token.name.toLowerCase());
        }
        if (token.type !== css_what__WEBPACK_IMPORTED_MODULE_5__.SelectorType.Pseudo)
            return token;
        if (Array.isArray(token.data))
            return { ...token, data: token.data.map(tokens => tokens.map(adapt)) };
        const test = ownTest(token.name, token.data ?? '', dialect, growing);
        return test ? own(test) : token;
    };
    try {
        const list = (0,css_what__WEBPACK_IMPORTED_MODULE_5__.parse)(selector);
        const dangles = (tokens) => [tokens[0], tokens.at(-1)].some(end => !end || (0,css_what__WEBPACK_IMPORTED_MODULE_5__.isTraversal)(end));
        if (list.length === 0 || list.some(dangles))
            throw new Error('it is incomplete');
        const options = { xmlMode: dialect.xml, quirksMode: dialect.quirks, pseudos, cacheResults: !growing };
        return (0,css_select__WEBPACK_IMPORTED_MODULE_0__/* .compile */ .wE)(list.map(tokens => tokens.map(adapt)), options);
    }
    catch (error) {
        throw new _problem_js__WEBPACK_IMPORTED_MODULE_3__/* .Problem */ .AF(`"${selector}" is not a CSS selector: ${(0,_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error).trim()}.`);
    }
}
function looksOnlyUp(token, negated) {
    if ((0,css_what__WEBPACK_IMPORTED_MODULE_5__.isTraversal)(token))
        return token.type === css_what__WEBPACK_IMPORTED_MODULE_5__.SelectorType.Child || token.type === css_what__WEBPACK_IMPORTED_MODULE_5__.SelectorType.Descendant;
    if (token.type !== css_what__WEBPACK_IMPORTED_MODULE_5__.SelectorType.Pseudo)
        return true;
    const { name, data } = token;
    if (Array.isArray(data))
        return LISTS.has(name) && data.flat().every(inner => looksOnlyUp(inner, negated || name === 'not'));
    if (/^(?:root|first-child|first-of-type)$/.test(name))
        return true;
    if (/^nth-(?:child|of-type)$/.test(name))
        return !data?.includes('of');
    return !negated && (SHORTHAND.test(name) || (NTH.test(name) && /^\s*\d+\s*$/.test(data ?? '')));
}
function isStreamable(selector) {
    return (0,css_what__WEBPACK_IMPORTED_MODULE_5__.parse)(selector).every(tokens => tokens.every(token => looksOnlyUp(token, false)));
}
function anchoringId(selector) {
    const [tokens = [], other] = (0,css_what__WEBPACK_IMPORTED_MODULE_5__.parse)(selector);
    if (other)
        return undefined;
    for (const token of tokens.toReversed()) {
        if ((0,css_what__WEBPACK_IMPORTED_MODULE_5__.isTraversal)(token) && !looksOnlyUp(token, false))
            return undefined;
        const isEquality = token.type === css_what__WEBPACK_IMPORTED_MODULE_5__.SelectorType.Attribute && token.action === css_what__WEBPACK_IMPORTED_MODULE_5__.AttributeAction.Equals;
        if (isEquality && token.name === 'id')
            return token.value;
    }
    return undefined;
}


/***/ }),

/***/ 79616:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ES: () => (/* binding */ HEADER_WITHIN),
/* harmony export */   Ie: () => (/* binding */ cellText),
/* harmony export */   Kt: () => (/* binding */ rowspanOf),
/* harmony export */   RO: () => (/* binding */ rowsOf),
/* harmony export */   kg: () => (/* binding */ distinctCells),
/* harmony export */   nc: () => (/* binding */ cellsOf),
/* harmony export */   sl: () => (/* binding */ cellKey),
/* harmony export */   z3: () => (/* binding */ isBlank)
/* harmony export */ });
/* harmony import */ var domhandler__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20484);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90056);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64761);
/* harmony import */ var _gap_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75040);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60189);





const HEADER_WITHIN = 30;
const SECTIONS = ['thead', 'tbody', 'tfoot'];
function spanOf(text, limit) {
    const span = text === undefined ? 1 : parseInt(text, 10);
    return span >= 0 ? Math.min(span, limit) : 1;
}
function rowspanOf(cell) {
    return spanOf(cell.attribs.rowspan, _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.rowspan) || Infinity;
}
function cellsOf(row) {
    return row.children.filter((node) => (0,domhandler__WEBPACK_IMPORTED_MODULE_0__/* .isTag */ .dz)(node) && (node.name === 'td' || node.name === 'th'));
}
function cellText(cell) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(cell, inner => inner.name === 'table');
}
function cellKey(cell) {
    const [only, other] = cell.children;
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .keyOf */ .TN)(only?.type === 'text' && !other ? only.data : cellText(cell));
}
function distinctCells(row) {
    return row.cells.filter((cell, index) => !!cell && cell !== row.cells[index - 1]);
}
function isBlank(cell) {
    return cellKey(cell) === '' && !cell.children.some(node => (0,domhandler__WEBPACK_IMPORTED_MODULE_0__/* .isTag */ .dz)(node) && node.name === 'table');
}
function rowsOfSection(section, name, onSpan) {
    const rows = [];
    const reaching = [];
    const dropsRows = (node) => node instanceof _gap_js__WEBPACK_IMPORTED_MODULE_3__/* .Gap */ .X && node.counts.has('tr');
    let [index, afterGap] = [0, false];
    for (const element of section.children) {
        if (dropsRows(element)) {
            afterGap = true;
            const last = rows.pop();
            if (last)
                rows.push({ ...last, beforeGap: true });
        }
        if (!(0,domhandler__WEBPACK_IMPORTED_MODULE_0__/* .isTag */ .dz)(element) || element.name !== 'tr')
            continue;
        const cells = reaching.map(({ cell, until }) => (until > index ? cell : undefined));
        const own = cellsOf(element);
        let column = 0;
        for (const cell of own) {
            while (cells[column])
                column++;
            const until = index + rowspanOf(cell);
            for (let left = spanOf(cell.attribs.colspan, _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.colspan) || 1; left > 0; left--, column++) {
                cells[column] ??= cell;
                if (until > index + 1)
                    reaching[column] = { cell, until };
            }
        }
        onSpan(cells.length - own.length);
        index++;
        if (own.every(isBlank))
            continue;
        rows.push({ element, section: name, cells, afterGap, beforeGap: false });
        afterGap = false;
    }
    return rows;
}
function rowsOf(table) {
    let spanned = 0;
    const onSpan = (places) => {
        spanned += places;
        if (spanned > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.spannedCells) {
            throw new _problem_js__WEBPACK_IMPORTED_MODULE_2__/* .Problem */ .AF(`a table's colspan and rowspan cover more than the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.spannedCells / 1e6} million cells.`);
        }
    };
    const sections = table.children.filter(domhandler__WEBPACK_IMPORTED_MODULE_0__/* .isTag */ .dz);
    return SECTIONS.flatMap(name => [...sections.filter(section => section.name === name), ...(name === 'tbody' ? [table] : [])].flatMap(section => rowsOfSection(section, name, onSpan)));
}


/***/ }),

/***/ 60189:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   dK: () => (/* binding */ isHidden),
/* harmony export */   mO: () => (/* binding */ isInline),
/* harmony export */   px: () => (/* binding */ elementsIn)
/* harmony export */ });
/* harmony import */ var domhandler__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20484);
/* harmony import */ var _gap_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75040);


const names = (list) => new Set(list.split(' '));
const NEVER_SHOWN = names('script style template noscript head title iframe noembed noframes datalist');
const INLINE = names('a abbr b bdi bdo big cite code data dfn em font i img ins kbd label mark nobr output q samp small span strong time tspan tt u var wbr');
const SET_APART = names('sup sub del s strike');
const KEEPS_SPACES = names('pre textarea listing plaintext xmp');
function isHtml(element) {
    return element.namespace !== undefined;
}
function isHidden(element) {
    if (!isHtml(element))
        return false;
    const { hidden, style } = element.attribs;
    return NEVER_SHOWN.has(element.name) || hidden !== undefined || (!!style && /display\s*:\s*none/i.test(style));
}
function isInline(element) {
    return isHtml(element) && (INLINE.has(element.name) || SET_APART.has(element.name));
}
function keepsSpaces(node) {
    for (; node; node = node.parent)
        if ((0,domhandler__WEBPACK_IMPORTED_MODULE_0__/* .isTag */ .dz)(node) && (!isHtml(node) || KEEPS_SPACES.has(node.name)))
            return true;
    return false;
}
function gather(parent, verbatim, skips) {
    let text = '';
    for (const node of parent.children) {
        if ((0,domhandler__WEBPACK_IMPORTED_MODULE_0__/* .isText */ .KH)(node))
            text += verbatim ? node.data : node.data.replace(/[ \t\n\r\f]+/g, ' ');
        else if (node instanceof _gap_js__WEBPACK_IMPORTED_MODULE_1__/* .Gap */ .X)
            throw new _gap_js__WEBPACK_IMPORTED_MODULE_1__/* .NeedsWholePage */ .k();
        else if (node.type === 'cdata')
            text += gather(node, verbatim);
        else if ((0,domhandler__WEBPACK_IMPORTED_MODULE_0__/* .isTag */ .dz)(node) && !isHidden(node) && !skips?.(node)) {
            const inner = gather(node, verbatim || KEEPS_SPACES.has(node.name), skips);
            if (!isInline(node))
                text += `\n${inner}\n`;
            else
                text += SET_APART.has(node.name) && /^\s*\d/.test(inner) ? `\t${inner}\t` : inner;
        }
    }
    return text;
}
function textOf(node, skips) {
    const verbatim = keepsSpaces(node) || ((0,domhandler__WEBPACK_IMPORTED_MODULE_0__/* .isTag */ .dz)(node) && (node.name === 'script' || node.name === 'style'));
    const text = (0,domhandler__WEBPACK_IMPORTED_MODULE_0__/* .isText */ .KH)(node) ? node.data : 'children' in node ? gather(node, verbatim, skips) : '';
    if (!/\s/.test(text))
        return text;
    const lines = verbatim ? text.split(/\r\n?|\n/) : ((0,domhandler__WEBPACK_IMPORTED_MODULE_0__/* .isText */ .KH)(node) ? text.replace(/[\r\n]/g, ' ') : text).split('\n');
    return lines
        .map(line => (verbatim ? line : line.replace(/ {2,}/g, ' ')).trim())
        .filter(Boolean)
        .join('\n');
}
function keyOf(text) {
    const folded = /[^\0-\x7f]/.test(text) ? text.normalize('NFKC').replace(/[\u00ad\u200b-\u200f\u2060]/g, '') : text;
    return folded.toLowerCase().replace(/\s+/g, '').replace(/:$/, '');
}
function* elementsIn(root) {
    const pending = root.children.toReversed();
    for (let node = pending.pop(); node; node = pending.pop()) {
        if (!(0,domhandler__WEBPACK_IMPORTED_MODULE_0__/* .isTag */ .dz)(node))
            continue;
        yield node;
        for (let index = node.children.length - 1; index >= 0; index--)
            pending.push(node.children[index]);
    }
}
function isInside(node, ancestors) {
    for (let at = node; at; at = at.parent)
        if (ancestors.has(at))
            return true;
    return false;
}


/***/ }),

/***/ 68334:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ decide),
  c: () => (/* binding */ read)
});

// EXTERNAL MODULE: ./.build/measure.js
var _build_measure = __webpack_require__(91046);
// EXTERNAL MODULE: ./.build/model.js
var model = __webpack_require__(76995);
// EXTERNAL MODULE: ./.build/problem.js
var _build_problem = __webpack_require__(64761);
;// CONCATENATED MODULE: ./.build/history/attempts.js
function isSameRun(a, b) {
    return a.id !== null && a.id === b.id && a.commit === b.commit;
}
function sequencesOfRuns(runs) {
    const seen = new Map();
    const sequences = runs.toReversed().map(({ id, commit }) => {
        const key = JSON.stringify([id, commit]);
        const sequence = id === null ? 0 : (seen.get(key) ?? -1) + 1;
        seen.set(key, sequence);
        return sequence;
    });
    return sequences.reverse();
}

// EXTERNAL MODULE: ./.build/collections.js
var collections = __webpack_require__(53675);
// EXTERNAL MODULE: ./.build/history/lines.js
var history_lines = __webpack_require__(34498);
;// CONCATENATED MODULE: ./.build/history/commit-index.js

const shortened = (commit) => commit.slice(0, 10).replace(/[^\w]/g, '_');
function parseIndex(text, path) {
    const index = new Map();
    for (const line of (text ?? '').split(/\r\n?|\n/)) {
        const [, segment, commits] = /^(\d+):([\w ]*)$/.exec(line.trim()) ?? [];
        if (segment)
            index.set(Number(segment), `${commits} `);
        else if (line.trim())
            throw (0,history_lines/* damaged */.qM)(path, 'a line is not a segment number with commits');
    }
    return index;
}
function indexEntry(runs) {
    return `${[...new Set(runs.flatMap(({ commit }) => (commit ? ` ${shortened(commit)}` : [])))].join('')} `;
}
function formatIndex(index) {
    return [...index]
        .sort(([a], [b]) => a - b)
        .map(([segment, commits]) => `${segment}:${commits.trimEnd()}\n`)
        .join('');
}

// EXTERNAL MODULE: ./.build/history/layout.js
var layout = __webpack_require__(44371);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(77934);
// EXTERNAL MODULE: ./.build/stored.js
var stored = __webpack_require__(11451);
;// CONCATENATED MODULE: ./.build/history/segment.js




const MOST_RUNS = 100;
const MOST_VALUES = 20_000;
const LETTERS = { red: 'r', orange: 'o', green: 'g', blue: 'b', grey: '-' };
const COLOR_OF = new Map(model/* COLORS */.lm.map(color => [LETTERS[color], color]));
const MEASURES_LINE = dist/* object */.Ikc({ measures: dist/* optional */.lqM(dist/* array */.YOg(dist/* object */.Ikc(stored/* DEFINITION */.ye)), []) });
const RUN_LINE = dist/* object */.Ikc({
    time: dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?Z$/), dist/* check */.z6Y(time => Date.parse(time) > -Infinity)),
    commit: (0,stored/* orNull */.Xd)(dist/* string */.YjP()),
    follows: (0,stored/* orNull */.Xd)(dist/* string */.YjP()),
    id: (0,stored/* orNull */.Xd)(dist/* string */.YjP()),
    attempt: dist/* optional */.lqM(stored/* COUNT */.i2, 1),
    url: (0,stored/* orNull */.Xd)(stored/* LINK */.ps),
    commitUrl: (0,stored/* orNull */.Xd)(stored/* LINK */.ps),
    values: dist/* optional */.lqM(dist/* array */.YOg(dist/* nullable */.mee(stored/* FINITE */.sO)), []),
    colors: dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^[rogb-]*$/)),
    accepted: dist/* optional */.lqM(dist/* array */.YOg(stored/* COUNT */.i2), [])
});
function parseSegment(text, path) {
    const runs = [];
    let definitions = [];
    let endsInRun = false;
    for (const line of (0,history_lines/* linesOf */.Dx)(text, path)) {
        endsInRun = !(typeof line.data === 'object' && line.data && 'measures' in line.data);
        if (!endsInRun) {
            definitions = (0,history_lines/* parsed */.Yz)(MEASURES_LINE, line).measures;
            continue;
        }
        const { values, colors, accepted, ...run } = (0,history_lines/* parsed */.Yz)(RUN_LINE, line);
        if (values.length !== definitions.length || colors.length !== definitions.length) {
            throw (0,history_lines/* damaged */.qM)(line.place, `the run does not have one value and colour for each of ${definitions.length} measures`);
        }
        runs.push({
            ...run,
            values: definitions.map((definition, index) => ({
                definition,
                value: values[index] ?? null,
                color: COLOR_OF.get(colors.charAt(index)) ?? 'grey',
                accepted: accepted.includes(index)
            }))
        });
    }
    if (!endsInRun)
        throw (0,history_lines/* damaged */.qM)(path, 'it ends before its last run');
    return runs;
}
function runLine({ values, ...run }) {
    return (0,history_lines/* lineOf */.cA)({
        ...{
            time: run.time,
            commit: run.commit,
            follows: run.follows,
            id: run.id,
            attempt: run.attempt === 1 ? null : run.attempt
        },
        values: values.map(({ value }) => value),
        colors: values.map(({ color }) => LETTERS[color]).join(''),
        accepted: values.flatMap(({ accepted }, index) => (accepted ? [index] : [])),
        url: run.url,
        commitUrl: run.commitUrl
    });
}
function measuresLine(run) {
    const measures = run.values.map(({ definition: { id, title, rules, scaled, dated, ...rest } }) => {
        const { icon, link, narrative, unit, precision, combine, pages } = rest;
        const { better, green, orange, tolerances, gate } = rules;
        const ruling = { better, green, orange, tolerances, gate: gate ? null : false };
        return {
            id,
            title,
            icon,
            link,
            narrative,
            unit,
            scaled: scaled || null,
            precision,
            rules: ruling,
            dated: dated || null,
            combine,
            pages
        };
    });
    return measures.length > 0 ? (0,history_lines/* lineOf */.cA)({ measures }) : '{"measures":[]}\n';
}
function formatSegment(runs) {
    let [text, defined] = ['', ''];
    runs.forEach((run, index) => {
        const above = runs[index - 1]?.values;
        const isSame = above?.length === run.values.length && run.values.every((one, at) => one.definition === above[at]?.definition);
        const line = isSame ? defined : measuresLine(run);
        text += (line === defined ? '' : line) + runLine(run);
        defined = line;
    });
    return text;
}
function isFull(runs) {
    return runs.length >= MOST_RUNS || runs.reduce((count, run) => count + run.values.length, 0) >= MOST_VALUES;
}

;// CONCATENATED MODULE: ./.build/history/series.js





const numbersIn = (names, pattern) => names
    .filter(name => pattern.test(name))
    .map(name => parseInt(name, 10))
    .sort((a, b) => a - b);
class Series {
    snapshot;
    key;
    last;
    segments = new Map();
    memo = new Map();
    constructor(snapshot, key, last) {
        this.snapshot = snapshot;
        this.key = key;
        this.last = last;
    }
    static async open(snapshot, key) {
        const folders = numbersIn(await snapshot.list((0,layout/* runsFolder */.Xc)(key)), /^\d+$/);
        for (const folder of folders.reverse()) {
            const names = await snapshot.list(`${(0,layout/* runsFolder */.Xc)(key)}/${String(folder).padStart(3, '0')}`);
            const last = numbersIn(names, /^\d+\.jsonl$/).at(-1);
            if (last !== undefined)
                return new Series(snapshot, key, last);
        }
        return new Series(snapshot, key, -1);
    }
    get recentSegments() {
        return [this.last, this.last - 1].filter(segment => segment >= 0);
    }
    async load(segments) {
        const wanted = segments.filter(segment => !this.segments.has(segment));
        const texts = await this.snapshot.read(wanted.map(segment => (0,layout/* segmentPath */.RA)(this.key, segment)));
        for (const segment of wanted) {
            const path = (0,layout/* segmentPath */.RA)(this.key, segment);
            const text = texts.get(path);
            if (text === undefined)
                throw (0,history_lines/* damaged */.qM)(path, 'it is missing');
            this.segments.set(segment, parseSegment(text, path));
        }
        return segments.map(segment => [...(this.segments.get(segment) ?? [])]);
    }
    async placedIn(segments) {
        const newestFirst = [...new Set(segments)].sort((a, b) => b - a);
        const loaded = await this.load(newestFirst);
        return newestFirst.flatMap((segment, at) => (loaded[at] ?? []).map((run, index) => ({ run, segment, index })).reverse());
    }
    async segmentsWith(commit) {
        if (this.last < 2)
            return [];
        const index = await (0,collections/* cached */.PO)(this.memo, 'index', async () => {
            const paths = [this.last, this.last - layout/* SEGMENTS_PER_FOLDER */.GM]
                .filter(at => at >= 0)
                .map(at => (0,layout/* indexPath */.AV)(this.key, at));
            const texts = await this.snapshot.read(paths);
            return new Map(paths.flatMap(path => [...parseIndex(texts.get(path), path)]));
        });
        const entry = ` ${shortened(commit)} `;
        const found = [...index].filter(([segment, commits]) => segment < this.last - 1 && commits.includes(entry));
        return found
            .map(([segment]) => segment)
            .sort((a, b) => b - a)
            .slice(0, 2);
    }
    async runsUpTo(end, count) {
        let runs = ((await this.load([end.segment]))[0] ?? []).slice(0, end.index + 1);
        for (let next = end.segment - 1; next >= 0 && runs.length < count; next--) {
            runs = [...((await this.load([next]))[0] ?? []), ...runs];
        }
        return runs;
    }
    async allRuns() {
        return (await this.load(Array.from({ length: this.last + 1 }, (_, segment) => segment))).flat();
    }
}

;// CONCATENATED MODULE: ./.build/history/baseline.js


const ANCESTORS_SEARCHED = 100;
function eligible(newestFirst, self) {
    const own = newestFirst.findLastIndex(({ run }) => isSameRun(run, self));
    return newestFirst.filter(({ run }, index) => index > own || run.commit !== self.commit);
}
async function runOf(series, commit, self) {
    const among = async (segments) => eligible(await series.placedIn(segments), self).find(({ run }) => run.commit === commit);
    const recent = series.recentSegments;
    return (await among(recent)) ?? among([...recent, ...(await series.segmentsWith(commit))]);
}
async function* lineFrom(start, search) {
    yield start;
    let count = 1;
    for await (const commit of search.ancestors(start)) {
        yield commit;
        if (++count >= ANCESTORS_SEARCHED)
            return;
    }
}
async function findBaseline(snapshot, suite, search) {
    const opened = await Promise.all([...new Set(search.branches)].map(branch => Series.open(snapshot, { suite, branch })));
    const all = opened.filter(series => series.last >= 0);
    if (all.length === 0)
        return undefined;
    const wanted = await search.start();
    const found = (series, placed, match) => ({
        series,
        placed,
        baseline: { commit: placed.run.commit, branch: series.key.branch, match, wanted }
    });
    for await (const commit of wanted ? lineFrom(wanted, search) : []) {
        for (const series of all) {
            const placed = await runOf(series, commit, search.self);
            if (placed)
                return found(series, placed, commit === wanted ? 'exact' : 'ancestor');
        }
    }
    for (const series of all) {
        const recent = await series.placedIn(series.recentSegments);
        const placed = recent[recent.findLastIndex(({ run }) => isSameRun(run, search.self)) + 1];
        if (placed)
            return found(series, placed, 'latest');
    }
    return undefined;
}

;// CONCATENATED MODULE: ./.build/history/catalogue.js



const NAME_FILE = dist/* object */.Ikc({ suite: dist/* string */.YjP(), branch: dist/* string */.YjP() });
async function listSeries(snapshot, most) {
    const paths = [];
    for (const suite of (await snapshot.list(layout/* SERIES_ROOT */.dU)).slice(0, most)) {
        const branches = (await snapshot.list(`${layout/* SERIES_ROOT */.dU}/${suite}`)).slice(0, most && 1);
        paths.push(...branches.map(branch => `${layout/* SERIES_ROOT */.dU}/${suite}/${branch}/series.json`));
    }
    const texts = await snapshot.read(paths);
    return paths.flatMap(path => {
        const text = texts.get(path);
        return text === undefined ? [] : [(0,history_lines/* parsedFile */.UI)(NAME_FILE, text, path)];
    });
}

// EXTERNAL MODULE: ./.build/dated/order.js
var order = __webpack_require__(52593);
// EXTERNAL MODULE: ./.build/numbers/units.js
var units = __webpack_require__(11876);
;// CONCATENATED MODULE: ./.build/history/past.js



const NO_PAST = { points: [], comparable: [], runs: [], files: [], unlisted: 0 };
function onOneLine(runs) {
    const kept = [];
    for (let index = runs.length - 1, run; (run = runs[index]); index--) {
        kept.push(run);
        const { commit, follows } = run;
        if (!follows || runs[index - 1]?.commit === commit)
            continue;
        const parent = runs.findLastIndex((other, at) => at < index && other.commit === follows);
        if (parent >= 0)
            index = parent + 1;
    }
    return kept.reverse();
}
function occurrencesIn(stored) {
    const runs = onOneLine(stored);
    const sequences = sequencesOfRuns(runs);
    const byId = new Map();
    for (let index = runs.length - 1, run; (run = runs[index]); index--) {
        for (const { definition, value, color, accepted } of run.values) {
            if (value !== null)
                (0,collections/* append */.BC)(byId, definition.id, { definition, value, color, accepted, run, sequence: sequences[index] ?? 0 });
        }
    }
    return byId;
}
function inUnitOf(measure, value, unit) {
    const lacksUnit = (value === 0 && unit === null) || (!measure.value && measure.unit === null);
    return (0,units/* carryOver */.YY)(value, unit, measure.unit) ?? (lacksUnit ? value : undefined);
}
function pastOfRuns(measure, newestFirst) {
    const converted = newestFirst.map(one => ({ ...one, value: inUnitOf(measure, one.value ?? 0, one.definition.unit) }));
    const end = converted.findIndex(({ value }) => value === undefined);
    const runs = converted.slice(0, end < 0 ? undefined : end);
    const counted = runs.filter(({ sequence }) => sequence === 0);
    const sinceAccepted = counted.findIndex(({ accepted }) => accepted) + 1 || counted.length;
    const points = counted.map(({ value }) => value).reverse();
    const past = { ...NO_PAST, points, comparable: points.slice(points.length - sinceAccepted), runs };
    return end === 0 ? { measure, past, otherUnit: newestFirst[0]?.definition.unit } : { measure, past };
}

;// CONCATENATED MODULE: ./.build/history/dated-past.js




function isLater(point, newest, combines) {
    const rival = newest.find(file => !combines || (0,order/* typeOf */.QP)(file) === (0,order/* typeOf */.QP)(point));
    return rival ? (0,order/* byAge */.jI)(point, rival) <= 0 : point.date > (newest[0]?.date ?? '');
}
function withStored(measure, stored) {
    const points = stored.flatMap(point => {
        const value = inUnitOf(measure, point.value, point.unit);
        return value === undefined ? [] : [{ ...point, value, unread: false }];
    });
    if (points.length === 0)
        return measure.files;
    const [newest = []] = (0,order/* pointsOf */.XE)(measure.files, measure.combine);
    const byMoment = new Map(points.map(point => [(0,order/* momentOf */.Et)(point), point]));
    const nameOf = ({ label, date, time }) => `${date} ${time} ${label}`;
    const [moments, months] = [new Set(), new Set(points.map(({ date }) => date.slice(0, 7)))];
    const moved = new Set();
    const files = measure.files.map(file => {
        if (!months.has(file.date.slice(0, 7)))
            return file;
        const point = byMoment.get((0,order/* momentOf */.Et)(file));
        moments.add((0,order/* momentOf */.Et)(file));
        if (!point)
            moved.add(nameOf(file));
        return file.unread && point ? { ...file, value: point.value, unread: false } : file;
    });
    const isGone = (point) => !moments.has((0,order/* momentOf */.Et)(point)) && !moved.has(nameOf(point));
    const gone = points.filter(point => isGone(point) && !isLater(point, newest, measure.combine !== null));
    return gone.length > 0 ? (0,order/* inListOrder */.yD)([...files, ...gone]) : files;
}
function missingTypes(measure, files) {
    const [newest = [], previous = []] = measure.combine ? (0,order/* pointsOf */.XE)(files, measure.combine) : [];
    const missing = previous.filter(file => !newest.some(other => (0,order/* typeOf */.QP)(other) === (0,order/* typeOf */.QP)(file)));
    if (missing.length === 0)
        return [];
    const types = (0,_build_problem/* listOf */.c3)(missing.map(file => file.type.slice(file.type.lastIndexOf('/') + 1) || file.label), 5);
    return [(0,_build_measure/* warning */.$e)(`${measure.title}: ${newest[0]?.date} has no run of ${types}, which ${missing[0]?.date} had.`)];
}
function pastOfFiles(measure, stored, most) {
    const all = withStored(measure, stored);
    const sequences = (0,order/* sequencesOf */.SO)(all);
    const files = [];
    all.forEach((file, index) => file.value === null || files.push({ ...file, value: file.value, sequence: sequences[index] ?? 0 }));
    const values = [];
    for (const point of (0,order/* pointsOf */.XE)(all, measure.combine)) {
        const known = point.some(file => file.unread) ? [] : point.flatMap(({ value }) => value ?? []);
        const value = known.length > 0 ? (0,_build_measure/* combineValues */.kj)(measure.combine ?? 'sum', known) : null;
        if (value !== null || values.length === 0)
            values.push(value);
        if (values.length > most)
            break;
    }
    const [newest = null, ...older] = values;
    const points = older.reverse();
    return {
        measure: measure.combine && newest !== null ? { ...measure, value: newest } : measure,
        past: { ...NO_PAST, points, comparable: points, files, unlisted: all.filter(file => file.unread).length },
        notes: missingTypes(measure, all)
    };
}

;// CONCATENATED MODULE: ./.build/history/differences.js



function isCoveredBy(old, now, inNewUnit) {
    return old.some(one => {
        if (one.kind === 'absolute' && now.kind === 'absolute')
            return now.amount <= inNewUnit(one.amount);
        return one.kind === 'relative' && now.kind === 'relative' ? now.percent <= one.percent : one.kind === now.kind;
    });
}
function loosenings(old, { rules: now, unit }) {
    const was = old.rules;
    const inNewUnit = (value) => (0,units/* carryOver */.YY)(value, old.unit, unit) ?? value;
    const redFrom = (rules) => rules.orange ?? rules.green;
    if (redFrom(was) === null && was.tolerances.length === 0)
        return [];
    const isLooser = (before, after) => before !== null &&
        (after === null || (was.better === 'lower' ? after > inNewUnit(before) : after < inNewUnit(before)));
    const isWider = now.tolerances.length === 0 || now.tolerances.some(one => !isCoveredBy(was.tolerances, one, inNewUnit));
    const changes = {
        direction: now.better !== null && now.better !== was.better,
        bounds: isLooser(was.green, now.green) || isLooser(redFrom(was), redFrom(now)),
        tolerance: was.tolerances.length > 0 && isWider,
        'gate off': was.gate && !now.gate
    };
    return Object.entries(changes).flatMap(([name, isChanged]) => (isChanged ? [name] : []));
}
function differencesFrom(baseline, measures) {
    const byId = new Map(measures.map(measure => [measure.id, measure]));
    const [looser, gone] = [[], []];
    for (const { definition, value } of baseline.values) {
        const measure = byId.get(definition.id);
        if (value !== null && (!measure || (measure.value === null && !measure.error)))
            gone.push(definition.title);
        const changes = measure && !measure.error ? loosenings(definition, measure) : [];
        if (changes.length > 0)
            looser.push(`${measure?.title} (${changes.join(', ')})`);
    }
    return [
        ...(looser.length > 0 ? [(0,_build_measure/* warning */.$e)(`Rules are looser than at the baseline: ${(0,_build_problem/* listOf */.c3)(looser)}.`)] : []),
        ...(gone.length > 0 ? [(0,_build_measure/* remark */.Vg)(`Missing from this run, though the baseline had them: ${(0,_build_problem/* listOf */.c3)(gone)}.`)] : [])
    ].map(note => ({ ...note, ofChange: true }));
}

;// CONCATENATED MODULE: ./.build/history/points.js






const HEAD_LINE = dist/* object */.Ikc({ measure: dist/* string */.YjP() });
const POINT_LINE = dist/* object */.Ikc({
    date: stored/* DATE */.vH,
    time: (0,stored/* orNull */.Xd)(stored/* TIME */.E9),
    value: stored/* FINITE */.sO,
    unit: (0,stored/* orNull */.Xd)(dist/* string */.YjP()),
    type: dist/* string */.YjP(),
    label: dist/* string */.YjP(),
    path: dist/* string */.YjP()
});
const monthOf = (name) => name.date.slice(0, 7);
const monthPath = (key, id, month) => `${(0,layout/* pointsFolder */.o2)(key, id)}/${month}.jsonl`;
function parsePoints(text, path) {
    const [head, ...lines] = (0,history_lines/* linesOf */.Dx)(text, path);
    const { measure } = (0,history_lines/* parsed */.Yz)(HEAD_LINE, head ?? { data: null, place: path });
    return { measure, points: lines.map(line => (0,history_lines/* parsed */.Yz)(POINT_LINE, line)) };
}
async function monthsOf(snapshot, key, id) {
    return (await snapshot.list((0,layout/* pointsFolder */.o2)(key, id))).flatMap(name => /^(\d{4}-\d\d)\.jsonl$/.exec(name)?.[1] ?? []);
}
async function readPoints(snapshot, key, id, months) {
    const texts = await snapshot.read(months.map(month => monthPath(key, id, month)));
    return [...texts].flatMap(([path, text]) => parsePoints(text, path).points);
}
function pointFiles(key, id, points) {
    const line = ({ date, time, value, unit, type, label, path }) => (0,history_lines/* lineOf */.cA)({ date, time, value, unit, type, label, path });
    const months = (0,collections/* groupBy */.$z)((0,order/* inListOrder */.yD)(points).reverse(), monthOf);
    return new Map([...months].map(([month, ofMonth]) => [
        monthPath(key, id, month),
        (0,history_lines/* lineOf */.cA)({ measure: id }) + ofMonth.map(line).join('')
    ]));
}
async function addPoints(snapshot, key, id, points) {
    const stored = await readPoints(snapshot, key, id, [...new Set(points.map(monthOf))]);
    const byMoment = new Map(stored.map(point => [(0,order/* momentOf */.Et)(point), point]));
    const changed = points.filter(point => {
        const old = byMoment.get((0,order/* momentOf */.Et)(point));
        return old?.value !== point.value || old.unit !== point.unit;
    });
    for (const point of changed)
        byMoment.set((0,order/* momentOf */.Et)(point), point);
    const months = new Set(changed.map(monthOf));
    return pointFiles(key, id, [...byMoment.values()].filter(point => months.has(monthOf(point))));
}

;// CONCATENATED MODULE: ./.build/history/version.js




const VERSION = 1;
const MARKER_FILE = dist/* object */.Ikc({
    format: dist/* literal */.euz('sparkgate-history'),
    version: dist/* pipe */.FsL(dist/* number */.aig(), dist/* integer */.ndf(), dist/* minValue */.Wwf(1))
});
const MARKER_TEXT = (0,history_lines/* lineOf */.cA)({ format: 'sparkgate-history', version: VERSION });
async function checkVersion(snapshot) {
    const hasSeries = (await snapshot.list(layout/* SERIES_ROOT */.dU)).length > 0;
    const text = (await snapshot.read([layout/* MARKER */.tl])).get(layout/* MARKER */.tl);
    if (text === undefined && hasSeries)
        throw (0,history_lines/* damaged */.qM)(layout/* MARKER */.tl, 'it is missing');
    if (text === undefined)
        return false;
    const { version } = (0,history_lines/* parsedFile */.UI)(MARKER_FILE, text, layout/* MARKER */.tl);
    if (version === VERSION)
        return true;
    throw new _build_problem/* Problem */.AF(`it has format version ${version}, and this release reads up to version ${VERSION}. Update Sparkgate.`);
}

;// CONCATENATED MODULE: ./.build/history/recall.js













const SPARE_RUNS = 10;
const LISTED_POINTS = 100;
const usesNoise = (measure) => measure.rules.tolerances.some(({ kind }) => kind === 'noise');
const depthOf = (measure, points) => Math.max(points - 1, usesNoise(measure) ? model/* NOISE_POINTS */.$J : 1);
async function recentPoints(snapshot, { suite, search, points }, measure) {
    const newestMonth = measure.files[0]?.date.slice(0, 7) ?? '9999';
    for (const branch of search.branches) {
        const months = (await monthsOf(snapshot, { suite, branch }, measure.id)).filter(month => month <= newestMonth);
        const found = [];
        const count = () => (measure.combine ? new Set(found.map(({ date }) => date)).size : found.length);
        while (months.length > 0 && (found.length < LISTED_POINTS || count() <= depthOf(measure, points))) {
            found.push(...(await readPoints(snapshot, { suite, branch }, measure.id, months.splice(found.length > 0 ? -12 : -3))));
        }
        if (found.length > 0)
            return found;
    }
    return [];
}
async function ownAttempts(snapshot, { suite, search }) {
    const { id, commit } = search.self;
    const [branch] = search.branches;
    if (id === null || branch === undefined)
        return [];
    const series = await Series.open(snapshot, { suite, branch });
    const known = await series.placedIn([
        ...series.recentSegments,
        ...(commit && search.isRerun ? await series.segmentsWith(commit) : [])
    ]);
    return known
        .map(({ run }) => run)
        .filter(run => isSameRun(run, search.self))
        .reverse();
}
async function whyNoBaseline(snapshot, { suite, search }) {
    const hasSuite = (await snapshot.list(layout/* SERIES_ROOT */.dU)).includes((0,layout/* pathName */.Dt)(suite));
    const others = hasSuite ? [] : (await listSeries(snapshot, 13)).map(key => key.suite);
    if (others.length > 0)
        return (0,_build_measure/* remark */.Vg)(`The suite "${suite}" has no history. These suites do: ${(0,_build_problem/* listOf */.c3)(others)}. Set \`suite\` to compare with one.`);
    return (0,_build_measure/* remark */.Vg)(`There is no earlier run of ${[...new Set(search.branches)].join(' or ')} to compare with yet.`);
}
function notesOn(recalled, baseline) {
    const declined = recalled
        .filter(({ otherUnit }) => otherUnit !== undefined)
        .map(({ measure, otherUnit }) => (0,_build_measure/* warning */.$e)(`${measure.title} is not compared: its history is in ${otherUnit ?? 'no unit'}, which does not convert to ${measure.unit ?? 'no unit'}.`));
    const older = recalled.filter(({ measure, past }) => {
        const compared = past.runs.find(({ sequence }) => sequence === 0);
        return measure.value !== null && compared && compared.run !== baseline;
    });
    if (older.length === 0)
        return declined;
    const titles = (0,_build_problem/* listOf */.c3)(older.map(({ measure }) => measure.title));
    return [...declined, (0,_build_measure/* remark */.Vg)(`The baseline has no value for ${titles}, so the last value before it is used.`)];
}
async function prefetch(snapshot, { suite, search }) {
    const all = await Promise.all(search.branches.map(branch => Series.open(snapshot, { suite, branch })));
    await snapshot.read([
        layout/* MARKER */.tl,
        ...all.flatMap(({ key, recentSegments }) => recentSegments.map(at => (0,layout/* segmentPath */.RA)(key, at)))
    ]);
}
async function recallFrom(snapshot, question) {
    const { suite, measures, search, points } = question;
    await prefetch(snapshot, question);
    await checkVersion(snapshot);
    const found = await findBaseline(snapshot, suite, search);
    const runs = (await found?.series.runsUpTo(found.placed, Math.max(points, model/* NOISE_POINTS */.$J) + SPARE_RUNS)) ?? [];
    const window = runs
        .filter(run => !isSameRun(run, search.self))
        .slice(-(Math.max(points, model/* NOISE_POINTS */.$J) * 2 + SPARE_RUNS));
    const [earlier, own] = [occurrencesIn(window), occurrencesIn(await ownAttempts(snapshot, question))];
    const notes = [];
    const recalled = [];
    for (const measure of measures) {
        if (measure.dated) {
            const dated = pastOfFiles(measure, await recentPoints(snapshot, question, measure), depthOf(measure, points));
            recalled.push(dated);
            notes.push(...dated.notes);
        }
        else {
            const { past, ...rest } = pastOfRuns(measure, earlier.get(measure.id) ?? []);
            const attempts = pastOfRuns(measure, own.get(measure.id) ?? []).past.runs.map(one => ({
                ...one,
                sequence: one.sequence + 1
            }));
            recalled.push({ ...rest, past: { ...past, runs: [...attempts, ...past.runs] } });
        }
    }
    const comparesRuns = measures.some(measure => !measure.dated && measure.value !== null);
    if (found)
        notes.push(...differencesFrom(found.placed.run, measures));
    else if (comparesRuns)
        notes.push(await whyNoBaseline(snapshot, question));
    notes.push(...notesOn(recalled, found?.placed.run));
    return { measures: recalled, baseline: (comparesRuns && found?.baseline) || null, notes, isSound: true };
}
function withoutHistory(measures, points) {
    const recalled = measures.map(measure => measure.dated ? pastOfFiles(measure, [], depthOf(measure, points)) : { measure, past: NO_PAST, notes: [] });
    return { measures: recalled, baseline: null, notes: recalled.flatMap(one => one.notes), isSound: false };
}
function despite(problem, { measures, points }) {
    const known = withoutHistory(measures, points);
    const error = new _build_problem/* Problem */.AF(`its tolerance cannot be judged. ${problem.message}`, problem.detail);
    const recalled = known.measures.map(({ measure, past }) => {
        const depends = measure.rules.tolerances.length > 0 && past.points.length < (usesNoise(measure) ? model/* NOISE_POINTS */.$J : 1);
        return { measure: depends && measure.value !== null ? { ...measure, error } : measure, past };
    });
    return { ...known, measures: recalled, notes: [...known.notes, (0,_build_measure/* warning */.$e)(problem.message, problem.detail)] };
}
async function recall(store, question) {
    try {
        return await recallFrom(await store.snapshot(), question);
    }
    catch (error) {
        return despite((0,_build_problem/* asProblem */.gr)(error).at(`The history in ${store.name} cannot be read`), question);
    }
}

;// CONCATENATED MODULE: ./.build/history/record.js







async function startSeries(snapshot, key) {
    const changes = new Map();
    if (!(await checkVersion(snapshot)))
        changes.set(layout/* MARKER */.tl, MARKER_TEXT);
    const path = (0,layout/* namePath */.zf)(key);
    if (!(await snapshot.list(path.slice(0, path.lastIndexOf('/')))).includes('series.json')) {
        changes.set(path, (0,history_lines/* lineOf */.cA)({ suite: key.suite, branch: key.branch }));
    }
    return changes;
}
function placeOf(run, newestFirst) {
    const attempts = newestFirst.filter(other => isSameRun(other.run, run));
    const earlier = attempts.find(other => other.run.attempt <= run.attempt);
    if (earlier)
        return { ...earlier, index: earlier.index + 1 };
    if (attempts.length > 0)
        return attempts.at(-1);
    const isKnown = newestFirst.some(other => other.run.commit === run.commit);
    const child = run.commit && !isKnown ? newestFirst.findLast(other => other.run.follows === run.commit) : undefined;
    return (child ?? (run.attempt > 1 ? newestFirst.findLast(other => Number(other.run.id) > Number(run.id ?? NaN)) : undefined));
}
async function withIndexed(changes, series, segment, runs) {
    const path = (0,layout/* indexPath */.AV)(series.key, segment);
    const index = parseIndex((await series.snapshot.read([path])).get(path), path);
    return changes.set(path, formatIndex(index.set(segment, indexEntry(runs))));
}
async function addRun(snapshot, key, run) {
    const changes = await startSeries(snapshot, key);
    const series = await Series.open(snapshot, key);
    const mayBeOld = run.commit !== null && (run.attempt > 1 || run.id === run.commit);
    const known = await series.placedIn([
        ...series.recentSegments,
        ...(mayBeOld ? await series.segmentsWith(run.commit) : [])
    ]);
    if (known.some(other => other.run.time === run.time && runLine(other.run) === runLine(run)))
        return changes;
    const place = placeOf(run, known);
    const segment = place?.segment ?? series.last;
    const [runs = []] = segment < 0 ? [] : await series.load([segment]);
    if (!place && (segment < 0 || isFull(runs))) {
        changes.set((0,layout/* segmentPath */.RA)(key, segment + 1), formatSegment([run]));
        return segment < 0 ? changes : withIndexed(changes, series, segment, runs);
    }
    runs.splice(place?.index ?? runs.length, 0, run);
    changes.set((0,layout/* segmentPath */.RA)(key, segment), formatSegment(runs));
    return segment < series.last ? withIndexed(changes, series, segment, runs) : changes;
}

// EXTERNAL MODULE: ./.build/history/store.js
var history_store = __webpack_require__(23528);
;// CONCATENATED MODULE: ./.build/history/remember.js





async function unstoredFiles(snapshot, key, measures) {
    const unstored = new Map();
    for (const { id, files } of measures) {
        const unread = files.filter(file => file.unread);
        if (unread.length === 0)
            continue;
        const stored = new Set((await readPoints(snapshot, key, id, [...new Set(unread.map(monthOf))])).map(order/* momentOf */.Et));
        unstored.set(id, unread.filter(file => !stored.has((0,order/* momentOf */.Et)(file))));
    }
    return unstored;
}
function remember_runOf({ verdicts }, { run }) {
    const values = verdicts.map(({ measure, color, accepted }) => {
        const definition = (0,_build_measure/* definitionOf */.Fg)(measure.dated ? { ...measure, pages: [] } : measure);
        return { definition, value: measure.error ? null : measure.value, color, accepted };
    });
    return { ...run, values };
}
function remember(store, entries, recording, companion) {
    const commit = recording.run.commit?.slice(0, 7);
    return store.update(`Record ${commit ? `${commit} of ` : 'a run of '}${recording.branch}`, async (before) => {
        const changes = new Map();
        const snapshot = (0,history_store/* withChanges */.A)(before, changes);
        const add = (more) => more?.forEach((text, path) => changes.set(path, text));
        for (const { section, measures } of entries) {
            const key = { suite: section.suite, branch: recording.branch };
            add(await addRun(snapshot, key, remember_runOf(section, recording)));
            for (const { id, unit, files } of measures.filter(measure => measure.dated && !measure.error)) {
                const points = files.flatMap(file => (file.value === null ? [] : [{ ...file, value: file.value, unit }]));
                add(await addPoints(snapshot, key, id, points));
            }
            add(await companion?.(snapshot, key, section));
        }
        return changes;
    });
}

// EXTERNAL MODULE: ./.build/numbers/display.js
var display = __webpack_require__(7153);
// EXTERNAL MODULE: ./.build/judge/bounds.js
var bounds = __webpack_require__(11493);
;// CONCATENATED MODULE: ./.build/judge/reasons.js


const PERCENT = { unit: '%', scaled: false, precision: 1 };
const atWorst = ({ rules }) => (rules.better === 'lower' ? 'at most' : 'at least');
function boundReason(measure, shown, color) {
    const { green, orange } = measure.rules;
    const bound = (value) => `${atWorst(measure)} ${(0,display/* displayExactly */.tX)(value, measure.unit === '%' ? measure : (0,display/* terse */.ET)(measure))}`;
    if (color === 'red') {
        const isAllowed = measure.rules.better === 'lower' ? 'is allowed' : 'is required';
        return [`is ${shown}; ${bound(orange ?? green ?? 0)} ${isAllowed}`];
    }
    if (color !== 'orange')
        return [];
    return [green === null ? `is ${shown}, within its orange bound` : `is ${shown}; green is ${bound(green)}`];
}
function toleranceReason(measure, allowance, { value, baseline, shown, change }) {
    const { tolerance, limit, points } = allowance;
    if (tolerance.kind === 'noise') {
        const allowed = (0,display/* display */.Vy)(limit, measure, rounded => !(0,bounds/* isWithin */.UO)(value, rounded, measure.rules.better));
        return `is ${shown}; the noise of the last ${points} points allows ${atWorst(measure)} ${allowed}`;
    }
    const moved = `${value > baseline ? 'rose' : 'fell'} ${change}${measure.unit === '%' ? ' points' : ''}`;
    if (tolerance.kind === 'absolute') {
        const amount = (0,display/* displayExactly */.tX)(tolerance.amount, measure.unit === '%' ? { ...measure, unit: null } : (0,display/* terse */.ET)(measure));
        return `${moved} to ${shown}; ${tolerance.amount === 0 ? `no ${value > baseline ? 'rise' : 'drop'}` : amount} is allowed`;
    }
    const allowed = (0,display/* displayExactly */.tX)(tolerance.percent, PERCENT);
    const share = Math.abs((value - baseline) / baseline) * 100;
    if (!Number.isFinite(share))
        return `${moved} to ${shown}; ${allowed} of a baseline of 0 allows nothing`;
    return `${moved} (${(0,display/* display */.Vy)(share, PERCENT, rounded => rounded > tolerance.percent)}) to ${shown}; ${allowed} is allowed`;
}

// EXTERNAL MODULE: ./.build/judge/tolerance.js + 1 modules
var tolerance = __webpack_require__(89836);
;// CONCATENATED MODULE: ./.build/judge/verdict.js




function showChange(measure, value, baseline, allowance) {
    const style = measure.unit === '%' ? { ...measure, unit: null, precision: measure.precision ?? 2 } : (0,display/* terse */.ET)(measure);
    const size = Math.abs(value - baseline);
    const isAllowed = (by) => !allowance || (0,bounds/* isWithin */.UO)(baseline + Math.sign(value - baseline) * by, allowance.limit, measure.rules.better, baseline);
    const isWhole = measure.unit === '%' && measure.precision === null && Number.isInteger(value) && Number.isInteger(baseline);
    return (0,display/* display */.Vy)(size, isWhole ? { ...style, precision: 0 } : style, shown => shown !== 0 && isAllowed(shown) === isAllowed(size));
}
function stopsTheStep(color, failOn) {
    return (color === 'red' && failOn !== 'never') || (color === 'orange' && failOn === 'orange');
}
function judge(measure, past, terms) {
    const { value, rules } = measure;
    const baseline = past.points.at(-1) ?? null;
    const unjudged = { measure, past, baseline, delta: null, change: null, reasons: [], accepted: false, blocks: false };
    if (value === null)
        return { ...unjudged, color: 'grey', display: null };
    const allowance = (0,tolerance/* allowanceOf */.U)(rules, past);
    const isTolerated = (one) => !allowance || (0,bounds/* isWithin */.UO)(one, allowance.limit, rules.better, baseline ?? 0);
    const byBounds = (0,bounds/* colorByBounds */.Ml)(value, rules);
    const shown = (0,display/* display */.Vy)(value, measure, rounded => (0,bounds/* colorByBounds */.Ml)(rounded, rules) === byBounds &&
        (allowance?.tolerance.kind !== 'noise' || isTolerated(rounded) === isTolerated(value)));
    const delta = baseline === null ? null : (0,bounds/* isSame */.Ft)(value, baseline) ? 0 : value - baseline;
    const change = baseline !== null && delta ? showChange(measure, value, baseline, allowance) : null;
    const exceeds = !isTolerated(value);
    const isRedForChange = exceeds && !terms.accepted;
    const unbounded = measure.error ? 'grey' : allowance && !exceeds ? 'green' : 'blue';
    const color = isRedForChange
        ? 'red'
        : byBounds === 'blue' || (measure.error && byBounds === 'green')
            ? unbounded
            : byBounds;
    const reasons = [
        ...(allowance && exceeds
            ? [toleranceReason(measure, allowance, { value, baseline: baseline ?? 0, shown, change: change ?? '0' })]
            : []),
        ...(isRedForChange && byBounds === 'orange' ? [] : boundReason(measure, shown, byBounds))
    ];
    const blocks = rules.gate && stopsTheStep(color, terms.failOn);
    return { ...unjudged, color, delta, change, display: shown, reasons, accepted: exceeds && terms.accepted, blocks };
}
function exceedsTolerance(measure, past) {
    return measure.rules.tolerances.length > 0 && judge(measure, past, { failOn: 'red', accepted: true }).accepted;
}
function conclusionOf(verdicts) {
    if (verdicts.some(verdict => verdict.measure.error))
        return 'error';
    return verdicts.some(verdict => verdict.blocks) ? 'failure' : 'success';
}

// EXTERNAL MODULE: ./.build/config/apply.js + 1 modules
var apply = __webpack_require__(87107);
// EXTERNAL MODULE: ./.build/files/glob.js
var glob = __webpack_require__(21150);
// EXTERNAL MODULE: ./.build/limits.js
var limits = __webpack_require__(90056);
// EXTERNAL MODULE: ./node_modules/rxjs/dist/cjs/index.js
var cjs = __webpack_require__(34863);
;// CONCATENATED MODULE: ./.build/dated/dates.js
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const DAYS = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const MONTH = '(jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t(?:ember)?)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)';
const YEAR = String.raw `((?:19|20)\d\d)`;
const DAY = String.raw `(\d\d?)(?:st|nd|rd|th)?`;
const GAP = String.raw `[\s,._/-]{0,3}`;
const whole = (source) => new RegExp(String.raw `(?<!\d)${source}(?!\d)`, 'gi');
const SURE = [
    [whole(String.raw `${YEAR}([-_./ ])(\d\d?)\2(\d\d?)`), 1, 3, 4],
    [whole(`${DAY}${GAP}${MONTH}${GAP}${YEAR}`), 3, 2, 1],
    [whole(String.raw `${MONTH}${GAP}${DAY}[\s,._-]{1,3}${YEAR}`), 3, 1, 2],
    [whole(`${YEAR}${GAP}${MONTH}${GAP}${DAY}`), 1, 2, 3],
    [whole(String.raw `(\d\d)([-_./ ])(\d\d)\2${YEAR}`), 4, 3, 1, true]
];
const LOOSE = [
    [new RegExp(String.raw `(?<!\d)${YEAR}(\d\d)(\d\d)(?=(?:\d{4}|\d{6}|\d{9})?(?!\d))`, 'g'), 1, 2, 3],
    [whole(String.raw `(\d\d?)([-_./ ])(\d\d?)\2${YEAR}`), 4, 3, 1, true],
    [whole(String.raw `(\d\d)(\d\d)${YEAR}`), 3, 2, 1, true],
    [whole(String.raw `(\d\d?)([-_ ]?)${MONTH}\2(\d\d)(?![:.]\d)`), 4, 3, 1]
];
const CLOCK = String.raw `(\d\d?)(?:([:._h -])(\d\d)(?:(?:\2|m)(\d\d))?|(\d\d)(\d\d)?(?:\d{3})??)?(?:[.,_-]\d{3,9})?(?!\d)`;
const AFTER_CLOCK = String.raw `(?:[\s_-]?([ap])\.?m(?![a-z])\.?|[sz](?![a-z])|\+\d\d:?\d\d)?`;
const TIME_AFTER_DATE = new RegExp(String.raw `[\s,_./@(-]{0,4}(?:at[\s_-]|T)?(?!\d{3}(?!\d|[\s_-]?[ap]m))${CLOCK}${AFTER_CLOCK}`, 'iy');
const TIME_FURTHER_ON = new RegExp(String.raw `[\s,_/(-]{1,4}(?=\d\d[:.h-]\d\d|\d\d?(?:[:.]\d\d)?\s?[ap]m)${CLOCK}${AFTER_CLOCK}`, 'ig');
const twoDigits = (number) => (number < 10 ? `0${number}` : String(number));
function dateOf(yearText = '', monthText = '', dayText = '') {
    const year = Number(yearText) + (yearText.length === 2 ? 2000 : 0);
    const month = monthText.length > 2 ? MONTHS.indexOf(monthText.slice(0, 3).toLowerCase()) + 1 : Number(monthText);
    const day = Number(dayText);
    const isLeap = year % 4 === 0 && year !== 1900;
    const exists = day >= 1 && day <= (DAYS[month - 1] ?? 0) && (isLeap || month !== 2 || day < 29);
    return exists ? `${year}-${twoDigits(month)}-${twoDigits(day)}` : undefined;
}
function dateShaped([pattern, year, month, day, eitherOrder], text, from) {
    pattern.lastIndex = from;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
        const dmy = dateOf(match[year], match[month], match[day]);
        const mdy = eitherOrder ? dateOf(match[year], match[day], match[month]) : dmy;
        if (dmy ?? mdy)
            return { start: match.index, end: pattern.lastIndex, dmy, mdy };
        pattern.lastIndex = match.index + 1;
    }
    return undefined;
}
function findDate(text, from) {
    let first;
    for (const shape of SURE) {
        const date = dateShaped(shape, text, from);
        if (date && (!first || date.start < first.start))
            first = date;
    }
    for (const shape of LOOSE)
        first ??= dateShaped(shape, text, from);
    return first;
}
function timeOf(match) {
    if (!match)
        return undefined;
    const [minutes, seconds, half] = [match[3] ?? match[5], match[4] ?? match[6], match[7]];
    let hour = Number(match[1]);
    if (half ? hour < 1 || hour > 12 : minutes === undefined || hour > 23)
        return undefined;
    if (Number(minutes) > 59 || Number(seconds) > 59)
        return undefined;
    if (half)
        hour = (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
    const time = `${twoDigits(hour)}:${minutes ?? '00'}${seconds ? `:${seconds}` : ''}`;
    return { start: match.index, end: match.index + match[0].length, time };
}
function findTime(text, from) {
    if (from >= text.length)
        return undefined;
    TIME_AFTER_DATE.lastIndex = TIME_FURTHER_ON.lastIndex = from;
    return timeOf(TIME_AFTER_DATE.exec(text)) ?? timeOf(TIME_FURTHER_ON.exec(text));
}

;// CONCATENATED MODULE: ./.build/dated/names.js


const EXTENSION = /\.[a-z][a-z\d]{0,5}$/i;
const EDGES = /^[\s,._/()[\]-]+|(?<![\s,._/([-])[\s,._/([-]+$/g;
const FOLDER_WITH_YEAR = /(?<=^|\/)(?=[^/]*?(?:19|20)\d\d)[^/]*\/(?:\d\d?\/){0,2}/g;
function dateIn(stem) {
    for (let end = stem.length; end > 0;) {
        const start = stem.lastIndexOf('/', end - 1) + 1;
        const date = findDate(stem, start);
        if (date)
            return date;
        end = start - 1;
    }
    return undefined;
}
function orderOfSiblings(files) {
    const [dayFirst, monthFirst] = [files.find(({ date }) => !date.mdy), files.find(({ date }) => !date.dmy)];
    if (dayFirst && monthFirst) {
        throw new _build_problem/* Problem */.AF(`"${dayFirst.path}" has the day first, and "${monthFirst.path}" the month. Rename one of them.`);
    }
    return dayFirst ? 'dmy' : monthFirst ? 'mdy' : undefined;
}
function foldersOf(folders) {
    return folders.replace(FOLDER_WITH_YEAR, name => (findDate(name, 0) || !/\p{L}/u.test(name) ? '' : name));
}
function parse({ path, stem, date: found }, order) {
    const date = order ? found[order] : found.dmy === found.mdy ? found.dmy : undefined;
    if (!date) {
        const cause = order ? `is no date in the order ${order}. Check` : 'can be read day first or month first. Set';
        throw new _build_problem/* Problem */.AF(`the date in "${path}" ${cause} \`date-order\` (dmy or mdy).`);
    }
    const time = findTime(stem, found.end);
    const closes = time && stem.slice(time.start, time.end).includes('(') && stem[time.end] === ')' ? 1 : 0;
    const after = time ? stem.slice(found.end, time.start) + stem.slice(time.end + closes) : stem.slice(found.end);
    const start = stem.lastIndexOf('/', found.start) + 1;
    const [before, rest] = [stem.slice(start, found.start).replace(EDGES, ''), after && after.replace(EDGES, '')];
    const type = foldersOf(stem.slice(0, start)) + (before && !after.includes('/') ? before : `${before} ${rest}`.trim());
    return { name: { path, label: stem.slice(start, found.end) + after, type, date, time: time?.time ?? null }, rest };
}
function withTiesApart(files) {
    const moment = ({ date, time, type }) => `${date} ${time} ${type}`;
    const counts = new Map();
    if (files.some(({ rest }) => rest)) {
        for (const { name } of files)
            counts.set(moment(name), (counts.get(moment(name)) ?? 0) + 1);
    }
    return files.map(({ name, rest }) => rest && counts.get(moment(name)) !== 1 ? { ...name, type: `${name.type} ${rest}` } : name);
}
function datedNames(paths, dateOrder) {
    const undated = [];
    const files = [];
    for (const path of paths) {
        const stem = path.normalize().replace(EXTENSION, '');
        const date = dateIn(stem);
        if (date)
            files.push({ path, stem, date });
        else
            undated.push(path);
    }
    if (undated.length > 0) {
        throw new _build_problem/* Problem */.AF(`there is no date in the name of ${(0,_build_problem/* listOf */.c3)(undated, 3)}. Put one such as 2026-01-31 in it, or narrow \`files\`.`);
    }
    const order = dateOrder ?? orderOfSiblings(files);
    return withTiesApart(files.map(file => parse(file, order)));
}

// EXTERNAL MODULE: ./.build/page/page.js + 4 modules
var page_page = __webpack_require__(61088);
// EXTERNAL MODULE: ./.build/read/quantities.js
var quantities = __webpack_require__(68478);
// EXTERNAL MODULE: ./.build/read/reading.js + 1 modules
var read_reading = __webpack_require__(9395);
// EXTERNAL MODULE: ./.build/page/selector.js
var selector = __webpack_require__(57255);
// EXTERNAL MODULE: ./.build/page/text.js
var page_text = __webpack_require__(60189);
// EXTERNAL MODULE: ./.build/read/locate.js + 3 modules
var locate = __webpack_require__(92996);
;// CONCATENATED MODULE: ./.build/read/source.js







function readValue(page, name, reading, unit) {
    const scale = (quantity) => (0,units/* convert */.C6)(1, quantity.unit, unit) === undefined ? (0,quantities/* inBaseUnit */.$r)(quantity) : (0,quantities/* inUnit */.IP)(quantity, unit);
    return (0,read_reading/* readQuantities */.Q)(page, reading, reading.unit === undefined ? scale : undefined).catch((error) => {
        throw error instanceof _build_problem/* Problem */.AF ? error.at(`value "${name}"`) : error;
    });
}
async function readSource(page, { values, formula, unit }) {
    const named = new Map();
    for (const [name, reading] of values) {
        if (!formula)
            return (0,read_reading/* readQuantities */.Q)(page, { ...reading, unit: unit ?? undefined });
        named.set(name, await readValue(page, name, reading, unit));
    }
    const results = new Map();
    if (!formula || [...named.values()].some(quantities => quantities.size === 0))
        return results;
    const rows = new Set([...named.values()].flatMap(quantities => [...quantities.keys()]));
    if (rows.size > 1)
        rows.delete('');
    for (const row of rows) {
        const operands = [...named].map(([name, quantities]) => {
            const quantity = quantities.get(row) ?? quantities.get('');
            if (!quantity)
                throw new _build_problem/* Problem */.AF(`value "${name}" is missing in one of the rows.`, `The row is "${row}".`);
            return [name, quantity.value];
        });
        results.set(row, { value: formula(new Map(operands)), unit });
    }
    return results;
}
function needsOf(readings) {
    const [contents, elements, keys] = [new Set(), new Set(), new Set()];
    for (const reading of readings) {
        const { select, row, column, label } = reading;
        if (select !== undefined && !(0,selector/* isStreamable */.Hf)(select))
            return undefined;
        if ((0,locate/* readsTable */.kC)(reading)) {
            if (row === undefined)
                return undefined;
            for (const text of [row, column])
                if (text !== undefined)
                    keys.add((0,page_text/* keyOf */.TN)(text));
            if (select !== undefined)
                elements.add(select);
        }
        else if (select === undefined || label !== undefined)
            return undefined;
        else
            ((0,locate/* needsText */.RS)(reading) ? contents : elements).add(select);
    }
    return { contents: [...contents], elements: [...elements], tableKeys: keys.size > 0 ? keys : null };
}

;// CONCATENATED MODULE: ./.build/read/files.js








const FILES_AT_ONCE = 4;
const STILL_WRITING = 'If it is still being written, set `wait`.';
function inTurns(items, work) {
    return (0,cjs.lastValueFrom)((0,cjs.from)(items).pipe((0,cjs.mergeMap)(async (item, index) => ({ index, answer: await work(item) }), FILES_AT_ONCE), (0,cjs.toArray)(), (0,cjs.map)(answers => answers.sort((a, b) => a.index - b.index).map(({ answer }) => answer))));
}
class FileReader {
    directory;
    whenUnended;
    notes = [];
    outcomes = new Map();
    sourcesByList = new Map();
    nameSets = new Map();
    constructor(directory, namesBySource, whenUnended) {
        this.directory = directory;
        this.whenUnended = whenUnended;
        for (const [source, names] of namesBySource)
            (0,collections/* append */.BC)(this.sourcesByList, names, source);
    }
    async read(name, source) {
        const outcome = (await (0,collections/* cached */.PO)(this.outcomes, name, () => this.readForAll(name))).get(source) ?? new Map();
        return outcome instanceof _build_problem/* Problem */.AF ? outcome.at(name) : outcome;
    }
    sourcesOf(name) {
        const isSole = this.sourcesByList.size === 1;
        return [...this.sourcesByList].flatMap(([names, sources]) => isSole || (0,collections/* cached */.PO)(this.nameSets, names, () => new Set(names)).has(name) ? sources : []);
    }
    async readForAll(name) {
        const sources = this.sourcesOf(name);
        try {
            const page = await page_page/* Page */.Y.open(name, this.directory, needsOf(sources.flatMap(({ values }) => [...values.values()])));
            return await page.read(async (whole) => {
                const isCutOff = this.checkEnd(whole);
                const outcomes = new Map();
                for (const source of sources)
                    outcomes.set(source, await readWith(whole, source, isCutOff).catch(keepProblem));
                if (isCutOff)
                    this.notes.push((0,_build_measure/* warning */.$e)(`${name} stops inside an element, and may be cut off. ${STILL_WRITING}`));
                return outcomes;
            });
        }
        catch (error) {
            return new Map(sources.map(source => [source, (0,_build_problem/* asProblem */.gr)(error)]));
        }
    }
    checkEnd(page) {
        if (!page.lacksEnd)
            return false;
        const isCutOff = this.whenUnended === 'refuse' || page.stopsInsideElement;
        if (!isCutOff || this.whenUnended === 'warn')
            return isCutOff;
        throw new _build_problem/* Problem */.AF('the page was still unfinished when the wait ran out. Check the step that writes it, or raise `wait`.');
    }
}
function dependsOnTheEnd({ pick = 'single', row, each, optional, default: fallback }) {
    const takesOne = pick === 'single' || pick === 'first' || typeof pick === 'number';
    return !takesOne || row === 'last' || each !== undefined || !!optional || !!fallback;
}
function inPlainUnit(quantity) {
    const converted = (0,quantities/* inBaseUnit */.$r)(quantity);
    if (converted.value === quantity.value)
        return converted;
    throw new _build_problem/* Problem */.AF(`the figure is in ${quantity.unit}, and the rules are bare numbers. Set \`unit\` to say what they are in.`);
}
async function readWith(page, source, isCutOff) {
    if (isCutOff && [...source.values.values()].some(dependsOnTheEnd)) {
        throw new _build_problem/* Problem */.AF(`the page stops inside an element, so matches may be missing. Check the step that writes it. ${STILL_WRITING}`);
    }
    const plain = source.hasBareRules ? source.values.get('') : undefined;
    return plain ? (0,read_reading/* readQuantities */.Q)(page, plain, inPlainUnit) : readSource(page, source);
}
function keepProblem(error) {
    if (error instanceof _build_problem/* Problem */.AF)
        return error;
    throw error;
}

;// CONCATENATED MODULE: ./.build/read/measure-of.js

function measureOf(source, row, fields) {
    return (0,_build_measure/* newMeasure */.tb)(row ? `${source.id}/${row}` : source.id, {
        unit: source.unit,
        scaled: source.unit === null,
        dated: source.dated,
        ...fields
    });
}

;// CONCATENATED MODULE: ./.build/read/dated.js








class DatedFiles {
    source;
    reader;
    depth;
    names;
    outcomes = new Map();
    constructor(source, paths, reader, depth) {
        this.source = source;
        this.reader = reader;
        this.depth = depth;
        this.names = (0,order/* inListOrder */.yD)(datedNames(paths, source.dateOrder));
    }
    async open(names) {
        const outcomes = await inTurns(names, async ({ path }) => {
            const outcome = await this.reader.read(path, this.source);
            this.outcomes.set(path, outcome);
            return outcome;
        });
        return outcomes.some(outcome => !(outcome instanceof _build_problem/* Problem */.AF) && outcome.size > 0);
    }
    async openNeeded() {
        const points = (0,cjs.from)((0,order/* pointsOf */.XE)(this.names, this.source.combine));
        await (0,cjs.lastValueFrom)(points.pipe((0,cjs.concatMap)(point => this.open(point)), (0,cjs.filter)(Boolean), (0,cjs.take)(this.depth.points), (0,cjs.count)()));
        await this.open(this.names.slice(0, this.depth.workingSet));
    }
    problemsOf(names) {
        return names.map(({ path }) => this.outcomes.get(path)).filter(outcome => outcome instanceof _build_problem/* Problem */.AF);
    }
    quantitiesOf(names, row) {
        return names.flatMap(({ path }) => {
            const outcome = this.outcomes.get(path);
            return outcome instanceof _build_problem/* Problem */.AF ? [] : (outcome?.get(row) ?? []);
        });
    }
    measured() {
        const [newest = [], previous = []] = (0,order/* pointsOf */.XE)(this.names, this.source.combine);
        const [problem] = this.problemsOf(newest);
        if (problem)
            throw problem;
        const [inBaseline] = this.depth.needsBaseline ? this.problemsOf(previous) : [];
        if (inBaseline)
            throw inBaseline.at('the baseline cannot be read');
        const opened = this.names.filter(name => this.outcomes.has(name.path));
        const rows = new Set(newest.flatMap(({ path }) => [...this.outcomes.get(path).keys()]));
        const measures = [...(rows.size > 0 ? rows : [''])].map((row) => {
            const current = this.quantitiesOf(newest, row);
            return measureOf(this.source, row, {
                value: current.length > 0 ? (0,quantities/* combineQuantities */.re)(this.source.combine ?? 'sum', current).value : null,
                unit: this.source.unit ?? (0,quantities/* commonUnit */.M0)(this.quantitiesOf(opened, row)),
                combine: this.source.combine,
                pages: newest.map(name => name.path),
                files: this.names.map(({ path, label, type, date, time }) => {
                    const outcome = this.outcomes.get(path);
                    const unread = !outcome || outcome instanceof _build_problem/* Problem */.AF;
                    return { path, label, type, date, time, unread, value: unread ? null : (outcome.get(row)?.value ?? null) };
                })
            });
        });
        const broken = opened.filter(name => this.outcomes.get(name.path) instanceof _build_problem/* Problem */.AF);
        const [first] = this.problemsOf(broken);
        if (!first)
            return { measures, notes: [] };
        const paths = (0,_build_problem/* listOf */.c3)(broken.map(name => name.path), 3);
        const text = `${this.source.id}: older files that cannot be read are left out (${paths}). ${first.message}`;
        return { measures, notes: [(0,_build_measure/* warning */.$e)(text, first.detail)] };
    }
}

;// CONCATENATED MODULE: ./.build/read/undated.js





async function readUndated(source, names, reader) {
    if (names.length > 1 && !source.combine) {
        throw new _build_problem/* Problem */.AF(`\`files\` matches ${names.length} files (${(0,_build_problem/* listOf */.c3)(names, 4)}). Narrow it, or set \`combine\` (sum, mean, min, max), or \`dated: true\` if they are runs over time.`);
    }
    const rows = new Map();
    for (const [name, outcome] of await inTurns(names, async (name) => [name, await reader.read(name, source)])) {
        if (outcome instanceof _build_problem/* Problem */.AF)
            throw outcome;
        for (const [row, quantity] of outcome)
            (0,collections/* append */.BC)(rows, row, { ...quantity, name });
    }
    if (rows.size > 1)
        rows.delete('');
    if (rows.size === 0)
        return [measureOf(source, '', { pages: names })];
    const isCount = !source.formula && [...source.values.values()].every(({ pick }) => pick === 'count' || pick === 'sum');
    return [...rows].map(([row, parts]) => measureOf(source, row, {
        ...(0,quantities/* combineQuantities */.re)(source.combine ?? 'sum', parts),
        pages: parts.map(part => part.name),
        shares: parts.length > 1 ? parts.map(({ name, value }) => ({ name, value })) : [],
        addition: source.combine === 'mean'
            ? { kind: 'weighted', weight: parts.length }
            : source.combine || isCount
                ? { kind: source.combine ?? 'sum' }
                : null
    }));
}

;// CONCATENATED MODULE: ./.build/read/waiting.js

const FIRST_PAUSE_MS = 50;
const LONGEST_PAUSE_MS = 500;
class Unsettled extends Error {
}
function untilSettled(waitMs, attempt, isSettled) {
    const deadline = Date.now() + waitMs;
    const attempts = (0,cjs.defer)(async () => {
        const isLast = Date.now() >= deadline;
        const answer = await attempt(isLast);
        if (isLast || isSettled(answer))
            return answer;
        throw new Unsettled();
    });
    const pause = (tries) => Math.max(0, Math.min(FIRST_PAUSE_MS * 2 ** (tries - 1), LONGEST_PAUSE_MS, deadline - Date.now()));
    return (0,cjs.firstValueFrom)(attempts.pipe((0,cjs.retry)({
        delay: (error, tries) => (error instanceof Unsettled ? (0,cjs.timer)(pause(tries)) : (0,cjs.throwError)(() => error))
    })));
}

;// CONCATENATED MODULE: ./.build/read/measures.js












const NOTHING = { measures: [], notes: [] };
const NO_REPORTS = 'reports';
function measures_depthOf(source, config) {
    const rows = source.each ? config.settings.filter(({ id }) => id.startsWith(`${source.id}/`) || id.includes('*')) : [];
    const tolerances = [...(0,apply/* layerFinder */.Qw)(config.settings)(source.id), ...rows].flatMap(layer => layer.tolerance ?? []);
    const forRules = tolerances.includes('noise') ? model/* NOISE_POINTS */.$J + 1 : 2;
    return {
        points: Math.max(config.points, forRules),
        workingSet: config.workingSet,
        needsBaseline: tolerances.length > 0
    };
}
function orFailure(source, error) {
    return { measures: [measureOf(source, '', { error: (0,_build_problem/* asProblem */.gr)(error) })], notes: [] };
}
async function readSources(config, directory, whenUnended) {
    const lists = new Map();
    const names = new Map();
    for (const source of config.sources) {
        names.set(source, await (0,collections/* cached */.PO)(lists, source.files.join('\n'), () => (0,glob/* findFiles */.l)(source.files, directory)));
    }
    const reader = new FileReader(directory, names, whenUnended);
    const dated = [];
    const read = async ([source, paths]) => {
        if (paths.length === 0 && source.optional)
            return { measures: [measureOf(source, '', {})], notes: [] };
        if (paths.length === 0) {
            throw new _build_problem/* Problem */.AF(`no file matches ${source.files.join(', ')}. Check the path from the working directory and the step that writes the file, or set \`optional: true\`.`);
        }
        if (!source.dated)
            return { measures: await readUndated(source, paths, reader), notes: [] };
        const files = new DatedFiles(source, paths, reader, measures_depthOf(source, config));
        await files.openNeeded();
        const measured = files.measured();
        dated.push(files);
        return measured;
    };
    const parts = await inTurns([...names], entry => read(entry).catch((error) => orFailure(entry[0], error)));
    return {
        measures: parts.flatMap(part => part.measures),
        notes: [...parts.flatMap(part => part.notes), ...reader.notes],
        dated
    };
}
function withoutClashes(measures) {
    return [...(0,collections/* groupBy */.$z)(measures, measure => measure.id)].map(([id, [first, second]]) => {
        if (!second || first.error)
            return first;
        const pages = [first, second].map(measure => measure.pages[0] ?? 'the config').join(' and ');
        return (0,_build_measure/* failedMeasure */.OQ)(id, second.error ?? new _build_problem/* Problem */.AF(`${pages} both give this id. Rename the measure, or give the report a \`name\`.`));
    });
}
function assemble(config, own, known) {
    const found = withoutClashes([...known.measures, ...own.measures]);
    if (found.length > limits/* LIMITS */.b.measures) {
        throw new _build_problem/* Problem */.AF(`This run has ${found.length} measures, more than the limit of ${limits/* LIMITS */.b.measures}. Read fewer rows or reports in one step.`);
    }
    const isEmptyDiscovery = (measure) => config.reports === null && measure.id === NO_REPORTS && !!measure.error;
    const real = found.filter(measure => !isEmptyDiscovery(measure));
    const absent = (0,apply/* absentMeasures */.NQ)(real, config.settings);
    const isMissed = own.measures.length === 0 || absent.some(measure => measure.error);
    const all = [...(0,apply/* applySettings */.iN)(real, config.settings), ...absent, ...(isMissed ? found.filter(isEmptyDiscovery) : [])];
    if (all.length === 0)
        throw new _build_problem/* Problem */.AF('There is nothing to measure: the config names no reports and no measures.');
    return all;
}
async function readOnce(config, directory, readReports, whenUnended) {
    const own = await readSources(config, directory, whenUnended);
    const known = config.reports?.length === 0 ? NOTHING : await readReports();
    const measures = assemble(config, own, known);
    const withFiles = async (wanted) => {
        const fuller = new Map();
        for (const files of own.dated) {
            const ids = files.measured().measures.map(measure => measure.id);
            await files.open(ids.flatMap(id => wanted.get(id) ?? []));
            for (const measure of (0,apply/* applySettings */.iN)(files.measured().measures, config.settings))
                fuller.set(measure.id, measure);
        }
        return measures.map(measure => (measure.error ? measure : (fuller.get(measure.id) ?? measure)));
    };
    return { measures, notes: [...known.notes, ...own.notes], withFiles };
}
function readMeasures(config, directory, waitMs, readReports) {
    return untilSettled(waitMs, isLast => readOnce(config, directory, readReports, waitMs === 0 ? 'warn' : isLast ? 'refuse if cut off' : 'refuse'), ({ measures }) => measures.every(({ error, value, pages }) => !error && (value !== null || pages.length > 0)));
}

;// CONCATENATED MODULE: ./.build/pipeline.js






async function read(config, directory, suite, waitMs = 0) {
    const measured = await readMeasures(config, directory, waitMs, async () => (await __webpack_require__.e(/* import() */ 258).then(__webpack_require__.bind(__webpack_require__, 53258))).readReports(config.reports, directory));
    return { ...measured, suite, notes: measured.notes.map(note => ({ ...note, ofReading: true })) };
}
async function decide(sheets, gate) {
    const { history, points, failOn } = gate;
    const pasts = [];
    for (const { suite, measures } of sheets) {
        pasts.push(history
            ? await recall(history.store, { suite, measures, points, search: history.search })
            : withoutHistory(measures, points));
    }
    const isExceeded = pasts.some(({ measures }) => measures.some(({ measure, past }) => exceedsTolerance(measure, past)));
    const waiver = isExceeded ? await gate.waiver?.() : null;
    const sections = sheets.map(({ suite, notes }, index) => {
        const { measures, baseline, notes: more } = pasts[index];
        const verdicts = measures.map(({ measure, past }) => judge(measure, past, { failOn, accepted: !!waiver }));
        const waived = waiver && verdicts.some(verdict => verdict.accepted) ? [(0,_build_measure/* remark */.Vg)(waiver)] : [];
        return { suite, verdicts, baseline, notes: [...waived, ...notes, ...more] };
    });
    const conclusion = conclusionOf(sections.flatMap(section => section.verdicts));
    const failure = history ? await record(history, sheets, sections, pasts) : [];
    const told = sections.map((section, index) => index > 0 ? section : { ...section, notes: [...section.notes, ...(gate.notes ?? []), ...failure] });
    return { title: gate.title, points, workingSet: gate.workingSet, failOn, conclusion, sections: told };
}
async function record({ store, recording }, sheets, sections, pasts) {
    if (!recording)
        return [];
    try {
        const entries = [];
        for (const [index, section] of sections.entries()) {
            const { measures, withFiles } = sheets[index];
            if (!pasts[index]?.isSound || measures.every(measure => measure.value === null))
                continue;
            const unstored = await unstoredFiles(await store.snapshot(), { suite: section.suite, branch: recording.branch }, measures);
            entries.push({ section, measures: (unstored.size > 0 && (await withFiles?.(unstored))) || measures });
        }
        if (entries.length > 0)
            await remember(store, entries, recording);
        return pasts.every(past => past.isSound)
            ? []
            : [(0,_build_measure/* remark */.Vg)('This run was not recorded: history that cannot be read is never overwritten.')];
    }
    catch (error) {
        const { message, detail } = (0,_build_problem/* asProblem */.gr)(error).at(`This run was not recorded in ${store.name}`);
        return [(0,_build_measure/* warning */.$e)(message, detail)];
    }
}


/***/ }),

/***/ 64761:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   AF: () => (/* binding */ Problem),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   _R: () => (/* binding */ quoteAll),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   gr: () => (/* binding */ asProblem),
/* harmony export */   hD: () => (/* binding */ quote)
/* harmony export */ });
class Problem extends Error {
    detail;
    constructor(message, detail = '') {
        super(message);
        this.detail = detail;
    }
    at(place) {
        return new Problem(`${place}: ${this.message}`, this.detail);
    }
}
function messageOf(error) {
    return error instanceof Object && 'message' in error ? String(error.message) : String(error);
}
function codeOf(error) {
    return error instanceof Object && 'code' in error ? String(error.code) : undefined;
}
function asProblem(error) {
    return error instanceof Problem ? error : new Problem('an unexpected error occurred; see the log.', messageOf(error));
}
function explain(error) {
    return error instanceof Problem && error.detail ? `${error.message} ${error.detail}` : messageOf(error);
}
function quote(text, longest = 80) {
    const flat = text.slice(0, longest * 4).replace(/\s+/g, ' ');
    return `"${flat.length > longest ? `${flat.slice(0, longest)}…` : flat}"`;
}
function listOf(items, most = 12) {
    const rest = items.length - most;
    return items.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
function quoteAll(texts, most = 12) {
    return listOf([...new Set(texts)].map(text => quote(text)), most);
}


/***/ }),

/***/ 75691:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Zd: () => (/* binding */ cellsAt),
  Jg: () => (/* binding */ describeTables),
  c_: () => (/* binding */ tableOf)
});

// UNUSED EXPORTS: tablesIn

// EXTERNAL MODULE: ./.build/numbers/parse.js
var parse = __webpack_require__(64396);
// EXTERNAL MODULE: ./.build/page/gap.js
var gap = __webpack_require__(75040);
// EXTERNAL MODULE: ./.build/collections.js
var collections = __webpack_require__(53675);
// EXTERNAL MODULE: ./.build/page/table.js
var page_table = __webpack_require__(79616);
// EXTERNAL MODULE: ./.build/page/text.js
var page_text = __webpack_require__(60189);
;// CONCATENATED MODULE: ./.build/page/headers.js





const TOTAL = /^(?:(?:grand|sub-?)?totals?|sum|summe|gesamt(?:summe)?|insgesamt|totale?|totaal|totaux|итого|всего|合计|合計|总计|합계|overall|aggregated?|allfiles)(?:\(.*\)|:.*)?$/;
const PATH_SEPARATORS = ['', '/', '>'];
const filled = (row) => (0,page_table/* distinctCells */.kg)(row).filter(cell => !(0,page_table/* isBlank */.z3)(cell));
const hasFigure = (row) => filled(row).some(cell => (0,parse/* looksNumeric */.kA)((0,page_table/* cellText */.Ie)(cell)));
const isAllHeadings = (row) => filled(row).every(cell => cell.name === 'th');
const isClassedTotal = (element) => /total/i.test(element.attribs.class ?? '');
class Table {
    element;
    rows;
    width;
    usualHeaderEnd;
    columns = new Map();
    index;
    constructor(element) {
        this.element = element;
        this.rows = (0,page_table/* rowsOf */.RO)(element);
        this.width = this.rows.slice(0, page_table/* HEADER_WITHIN */.ES).reduce((most, row) => Math.max(most, filled(row).length), 0);
        this.usualHeaderEnd = this.findHeaderEnd();
    }
    isTitle(row) {
        return this.width > 1 && filled(row).length === 1;
    }
    extend(end) {
        for (let row, next; (row = this.rows[end - 1]) && (next = this.rows[end]) && end < page_table/* HEADER_WITHIN */.ES; end++) {
            const groups = filled(row).some(cell => Number(cell.attribs.colspan) > 1);
            const reachesDown = row.cells.some((cell, column) => cell && cell === next.cells[column]);
            if (!groups || (hasFigure(next) && !reachesDown))
                break;
        }
        return end;
    }
    findHeaderEnd() {
        let end = 0;
        let headed = false;
        for (const row of this.rows.slice(0, page_table/* HEADER_WITHIN */.ES)) {
            if (row.afterGap)
                throw new gap/* NeedsWholePage */.k();
            const isHeader = row.section === 'thead' || (isAllHeadings(row) && !(headed && hasFigure(row)));
            if (!isHeader && (headed || !this.isTitle(row)))
                break;
            headed ||= !this.isTitle(row);
            end++;
        }
        if (this.rows[end - 1]?.section === 'thead' && headed)
            return end;
        return this.extend(headed ? end : Math.min(end + 1, this.rows.length));
    }
    headingsOf(column, headerEnd = this.usualHeaderEnd) {
        const rows = this.rows.slice(0, headerEnd);
        const isLast = (row) => row === rows.at(-1);
        const spansAll = (row) => (0,page_table/* distinctCells */.kg)(row).length === 1 || (!!row.cells[0] && filled(row)[0] === row.cells[0]);
        const cells = rows.filter(row => isLast(row) || !(this.isTitle(row) && spansAll(row))).map(row => row.cells[column]);
        return [...new Set(cells)].flatMap(cell => (cell && !(0,page_table/* isBlank */.z3)(cell) ? (0,page_table/* cellText */.Ie)(cell).replaceAll('\n', ' ') : []));
    }
    get headings() {
        return (this.rows[this.usualHeaderEnd - 1]?.cells ?? []).map((_, column) => this.headingsOf(column).join(' / '));
    }
    columnsUnder(key, headerEnd) {
        const width = this.rows.slice(0, headerEnd).reduce((most, row) => Math.max(most, row.cells.length), 0);
        const paths = Array.from({ length: width }, (_, column) => this.headingsOf(column, headerEnd).map(page_text/* keyOf */.TN));
        const ways = [
            path => path.at(-1) === key,
            path => path.some((_, from) => PATH_SEPARATORS.some(separator => path.slice(from).join(separator) === key)),
            path => path.includes(key)
        ];
        const matches = ways.map(way => paths.flatMap((path, column) => (way(path) ? [column] : [])));
        return matches.find(columns => columns.length > 0) ?? [];
    }
    find(header) {
        const key = (0,page_text/* keyOf */.TN)(header);
        return (0,collections/* cached */.PO)(this.columns, key, () => {
            const lower = this.rowsWith(key).find(index => index >= this.usualHeaderEnd && index < page_table/* HEADER_WITHIN */.ES);
            const isPlain = !this.rows
                .slice(0, this.usualHeaderEnd)
                .some(row => row.section === 'thead' || isAllHeadings(row));
            const row = lower === undefined ? undefined : this.rows[lower];
            const isHeader = row && (isAllHeadings(row) || isPlain) && !hasFigure(row);
            if (isHeader && this.rows.slice(0, (lower ?? 0) + 1).some(above => above.afterGap))
                throw new gap/* NeedsWholePage */.k();
            for (const headerEnd of [this.usualHeaderEnd, ...(isHeader ? [this.extend((lower ?? 0) + 1)] : [])]) {
                const indexes = this.columnsUnder(key, headerEnd);
                if (indexes.length > 0)
                    return { key, indexes, headerEnd };
            }
            return undefined;
        });
    }
    get firstDataRow() {
        const last = this.rows[this.usualHeaderEnd - 1];
        const isData = last && last.section !== 'thead' && !isAllHeadings(last) && hasFigure(last);
        return isData ? this.usualHeaderEnd - 1 : this.usualHeaderEnd;
    }
    rowsWith(key) {
        if (!this.index) {
            const index = (this.index = new Map());
            this.rows.forEach((row, at) => new Set((0,page_table/* distinctCells */.kg)(row).map(page_table/* cellKey */.sl)).forEach(found => (0,collections/* append */.BC)(index, found, at)));
        }
        return this.index.get(key) ?? [];
    }
    isTotal(row) {
        const cells = (0,page_table/* distinctCells */.kg)(row);
        const [label] = filled(row);
        if (row.section === 'tfoot' || (label && TOTAL.test((0,page_table/* cellKey */.sl)(label))))
            return true;
        return isClassedTotal(row.element) || (cells.length > 1 && cells.every(isClassedTotal));
    }
    isDivider(row, headerEnd) {
        const header = this.rows[headerEnd - 1];
        const texts = (of) => (0,page_table/* distinctCells */.kg)(of).map(page_table/* cellKey */.sl).join('\n');
        if (this.width > 1 && row.cells.length > 1 && (0,page_table/* distinctCells */.kg)(row).length === 1)
            return true;
        if (isAllHeadings(row) && !hasFigure(row))
            return true;
        const [first, heading] = [row.cells[0], header?.cells[0]];
        return !!header && !!first && !!heading && (0,page_table/* cellKey */.sl)(first) === (0,page_table/* cellKey */.sl)(heading) && texts(row) === texts(header);
    }
}

// EXTERNAL MODULE: ./.build/problem.js
var problem = __webpack_require__(64761);
;// CONCATENATED MODULE: ./.build/read/cells.js






function tableOf(page, element) {
    return page.remember(element, () => new Table(element));
}
function tablesIn(page, scope) {
    const around = new Set();
    for (const node of scope ?? [])
        for (let at = node.parent; at && !around.has(at); at = at.parent)
            around.add(at);
    return page.tables
        .filter(table => !scope || around.has(table) || (0,page_text/* isInside */.FK)(table, scope))
        .map(table => tableOf(page, table));
}
function* chosenRows(table, wanted, from, inScope) {
    const isData = (row) => inScope(row) && !table.isDivider(row, from);
    if (wanted === 'last') {
        for (const row of table.rows.slice(from).reverse()) {
            if (row.beforeGap)
                throw new gap/* NeedsWholePage */.k();
            if (isData(row))
                return yield row;
            if (row.afterGap)
                throw new gap/* NeedsWholePage */.k();
        }
    }
    else if (wanted === undefined || wanted === 'first') {
        for (const row of table.rows.slice(from)) {
            if (row.afterGap)
                throw new gap/* NeedsWholePage */.k();
            const isFirst = wanted === 'first' && row.section !== 'tfoot';
            if (isFirst && isData(row))
                return yield row;
            if (!wanted && isData(row) && !table.isTotal(row))
                yield row;
            if (row.beforeGap)
                throw new gap/* NeedsWholePage */.k();
        }
    }
    else {
        for (const index of table.rowsWith((0,page_text/* keyOf */.TN)(wanted))) {
            const row = table.rows[index];
            if (row && index >= from && inScope(row) && (0,page_table/* distinctCells */.kg)(row).length > 1)
                yield row;
        }
    }
}
function columnsAt(table, columns, row) {
    const headers = table.rowsWith(columns.key).filter(index => index >= columns.headerEnd);
    if (headers.length === 0)
        return columns.indexes;
    const position = table.rows.indexOf(row);
    const header = headers
        .map(index => (index < position ? table.rows[index] : undefined))
        .findLast(above => above && (0,page_table/* distinctCells */.kg)(above).every(cell => cell.name === 'th'));
    const indexes = header?.cells.flatMap((cell, index) => (cell && (0,page_table/* cellKey */.sl)(cell) === columns.key ? [index] : []));
    return indexes?.length === columns.indexes.length ? indexes : columns.indexes;
}
function nameOf(row, names) {
    const cell = row.cells[names.indexes[0] ?? 0];
    const name = cell ? (0,page_table/* cellText */.Ie)(cell).replace(/\s+/g, ' ').normalize() : '';
    if (!name)
        throw new problem/* Problem */.AF('a row has nothing in the column that `each` names, so its measure would have no id.');
    return name;
}
function* cellsAt(page, reading, scope) {
    for (const table of tablesIn(page, scope)) {
        const columns = reading.column === undefined ? undefined : table.find(reading.column);
        const names = reading.each === undefined ? undefined : table.find(reading.each);
        if ((reading.column !== undefined && !columns) || (reading.each !== undefined && !names))
            continue;
        const inScope = (node) => !scope || (0,page_text/* isInside */.FK)(node, scope);
        const rowInScope = (row) => inScope(row.element) || (0,page_table/* distinctCells */.kg)(row).some(inScope);
        const rowKey = (0,page_text/* keyOf */.TN)(reading.row ?? '');
        const seen = new Set();
        for (const row of chosenRows(table, reading.row, columns?.headerEnd ?? table.firstDataRow, rowInScope)) {
            for (const index of columns ? columnsAt(table, columns, row) : row.cells.keys()) {
                const cell = row.cells[index];
                if (!cell || !inScope(cell) || (seen.has(cell) && !names))
                    continue;
                seen.add(cell);
                if (reading.row === undefined && !names && (0,page_table/* isBlank */.z3)(cell) && !(0,page_text/* textOf */.b6)(cell))
                    continue;
                const text = (0,page_text/* textOf */.b6)(cell);
                if (!columns && ((0,page_table/* cellKey */.sl)(cell) === rowKey || !(0,parse/* looksNumeric */.kA)(text)))
                    continue;
                yield { text, element: cell, heading: reading.column, key: names && nameOf(row, names) };
            }
        }
    }
}
function describeTables(page, reading, scope) {
    const tables = tablesIn(page, scope);
    if (tables.length === 0)
        return 'It has no table there.';
    const headers = [reading.column, reading.each].filter(header => header !== undefined);
    const headed = tables.filter(table => headers.every(header => table.find(header)));
    if (headed.length === 0)
        return `Its column headers are ${(0,problem/* quoteAll */._R)(tables.flatMap(table => table.headings).filter(Boolean), 30)}.`;
    const names = headed.flatMap(table => table.rows
        .slice(table.firstDataRow, table.firstDataRow + 50)
        .flatMap(row => (0,page_table/* distinctCells */.kg)(row).map(page_table/* cellText */.Ie).find(Boolean) ?? []));
    return names.length > 0 ? `Its rows are ${(0,problem/* quoteAll */._R)(names, 30)}.` : 'The table has no data rows.';
}


/***/ }),

/***/ 94417:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _s: () => (/* binding */ jsonMatches),
/* harmony export */   fE: () => (/* binding */ jsonInScript),
/* harmony export */   kw: () => (/* binding */ describeJson),
/* harmony export */   nD: () => (/* binding */ endOfJson),
/* harmony export */   qF: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90056);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64761);
/* harmony import */ var _time_budget_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98354);



function endOfJson(text, start) {
    const token = /["[\]{}]/g;
    token.lastIndex = start;
    let depth = 0;
    for (let match = token.exec(text); match; match = token.exec(text)) {
        if (match[0] === '"') {
            token.lastIndex = endOfString(text, match.index);
            if (token.lastIndex === 0)
                return -1;
        }
        else if ((depth += '[{'.includes(match[0]) ? 1 : -1) === 0)
            return token.lastIndex;
        if (depth > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.nesting)
            throw new _problem_js__WEBPACK_IMPORTED_MODULE_1__/* .Problem */ .AF(`its data is nested deeper than the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.nesting} levels.`);
    }
    return -1;
}
function endOfString(text, opening) {
    for (let end = text.indexOf('"', opening + 1); end >= 0; end = text.indexOf('"', end + 1)) {
        let backslashes = 0;
        while (text[end - 1 - backslashes] === '\\')
            backslashes++;
        if (backslashes % 2 === 0)
            return end + 1;
    }
    return 0;
}
function parseJson(text) {
    const start = text.search(/\S/);
    if ('[{'.includes(text[start] ?? ' '))
        endOfJson(text, start);
    try {
        return JSON.parse(text);
    }
    catch (error) {
        throw new _problem_js__WEBPACK_IMPORTED_MODULE_1__/* .Problem */ .AF('it is not valid JSON. It may be cut off, or still being written (see `wait`).', (0,_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
    }
}
function jsonInScript(script) {
    if (/^\s*[[{]/.test(script) || !script.includes('='))
        return [parseJson(script.trim().replace(/;$/, ''))];
    const found = [];
    const assignment = /=\s*(?=[[{])/g;
    while (assignment.exec(script)) {
        const end = endOfJson(script, assignment.lastIndex);
        if (end < 0)
            break;
        try {
            found.push(JSON.parse(script.slice(assignment.lastIndex, end)));
        }
        catch {
        }
        assignment.lastIndex = end;
    }
    if (found.length > 0)
        return found;
    throw new _problem_js__WEBPACK_IMPORTED_MODULE_1__/* .Problem */ .AF('the selected text neither is JSON nor assigns any. Use `match` to read a number from code.');
}
async function jsonMatches(documents, path) {
    const { query } = await __webpack_require__.e(/* import() */ 525).then(__webpack_require__.bind(__webpack_require__, 14525));
    const values = (0,_time_budget_js__WEBPACK_IMPORTED_MODULE_2__/* .withinBudget */ .x)(`\`json: ${path}\``, () => documents.flatMap(document => query(document, path)));
    return values.map((value) => {
        if (typeof value === 'number')
            return { text: String(value), value };
        if (typeof value === 'object' && value)
            return { text: Array.isArray(value) ? 'a list' : 'an object' };
        return { text: String(value), decimal: /^-?\d+\.\d+$/.test(String(value)) ? '.' : undefined };
    });
}
function describeJson(documents) {
    const paths = (value, path, depth) => {
        if (typeof value !== 'object' || !value || depth === 0)
            return [path];
        if (Array.isArray(value))
            return paths(value[0], `${path}[0]`, depth - 1);
        return Object.entries(value)
            .slice(0, 12)
            .flatMap(([key, inner]) => paths(inner, `${path}.${key}`, depth - 1));
    };
    return `It has ${(0,_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .quoteAll */ ._R)(documents.flatMap(document => paths(document, '$', 3)), 30)}.`;
}


/***/ }),

/***/ 92996:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x5: () => (/* binding */ locate),
  RS: () => (/* binding */ needsText),
  kC: () => (/* binding */ readsTable)
});

// EXTERNAL MODULE: ./.build/page/text.js
var page_text = __webpack_require__(60189);
// EXTERNAL MODULE: ./.build/problem.js
var problem = __webpack_require__(64761);
// EXTERNAL MODULE: ./.build/read/cells.js + 1 modules
var cells = __webpack_require__(75691);
// EXTERNAL MODULE: ./.build/read/json.js
var json = __webpack_require__(94417);
// EXTERNAL MODULE: ./node_modules/domhandler/lib/esm/index.js + 1 modules
var esm = __webpack_require__(20484);
// EXTERNAL MODULE: ./.build/collections.js
var collections = __webpack_require__(53675);
// EXTERNAL MODULE: ./.build/numbers/digits.js
var digits = __webpack_require__(77549);
// EXTERNAL MODULE: ./.build/numbers/parse.js
var parse = __webpack_require__(64396);
// EXTERNAL MODULE: ./.build/page/table.js
var page_table = __webpack_require__(79616);
;// CONCATENATED MODULE: ./.build/read/label-pairing.js
const PLACEHOLDER = /^(?:[-–—−?∞]+|n\/?a|nan|none|null|unknown|undefined) ?%?$/i;
function sideOfFigure(pieces, index) {
    const label = pieces[index];
    const isFigure = (at) => pieces[at]?.kind === 'figure';
    const isLabel = (at) => pieces[at]?.kind === 'words' && pieces[at].style === label?.style;
    const hasBefore = isFigure(index - 1) && !pieces[index - 2]?.introduces;
    const hasAfter = isFigure(index + 1);
    if (label?.introduces)
        return hasAfter ? 'after' : undefined;
    const endsInFigure = (step) => {
        let at = index;
        while (isFigure(at + step) && isLabel(at + 2 * step) && !pieces[at + 2 * step]?.introduces)
            at += 2 * step;
        return isFigure(at + step) && !(step < 0 && pieces[at - 2]?.introduces);
    };
    const [figuresLead, figuresTrail] = [endsInFigure(-1), endsInFigure(1)];
    if (figuresLead && !figuresTrail)
        return hasBefore ? 'before' : undefined;
    if (figuresTrail && !figuresLead)
        return hasAfter ? 'after' : undefined;
    return hasBefore || hasAfter ? 'both' : undefined;
}

;// CONCATENATED MODULE: ./.build/read/label-lines.js



const CLAUSE_END = /[,;|·•()[\]，、；（）]|[.!] | [-—/] |\b(?:and|with|but)\b/;
const LINKING_WORD = /^ (?:in|of|on|at|for|from|out|across|were|was|found|detected|reported|total)\b/i;
const INTRODUCES = /[:=]\s*$/;
const FRACTION = /^ ?(?:\/|of|out of) ?$/;
const REACH = 400;
function labelPattern(label) {
    const characters = [
        ...(0,digits/* plainCharacters */.Zd)(label)
            .normalize()
            .replace(/\s+|:\s*$/g, '')
    ];
    const body = characters.map(character => character.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&')).join(' *');
    const letter = String.raw `[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}_]`;
    return new RegExp(`(?<!${letter})${body}(?!${letter}${/\d$/.test(body) ? '|\\d' : ''})`, 'giu');
}
function spansOf(line, from, to) {
    const spans = [];
    const addWords = (start, end) => {
        line
            .slice(start, end)
            .split(CLAUSE_END)
            .forEach((words, index) => {
            if (index > 0)
                spans.push(null);
            const introduces = INTRODUCES.test(words);
            if (/\p{L}/u.test(words))
                spans.push({ kind: 'words', introduces, style: '', start, end });
        });
    };
    let position = from;
    for (const figure of (0,parse/* figuresIn */.Lv)(line.slice(from, to))) {
        const [start, end] = [from + figure.start, from + figure.end];
        const last = spans.at(-1);
        if (last?.kind === 'figure' && FRACTION.test(line.slice(position, start)))
            spans[spans.length - 1] = { ...last, end };
        else {
            addWords(position, start);
            spans.push({ kind: 'figure', introduces: false, style: '', start, end });
        }
        position = end;
    }
    addWords(position, to);
    return spans;
}
function matchAt(line, start, end) {
    const [joint = ''] = /^\s*(?:\.{2,}|[:=→]|-(?= )|\((?=[^()]*\d[^()]*\))|is\b|was\b)?\s*/.exec(line.slice(end, end + REACH)) ?? [];
    const introduces = joint.trim() !== '';
    const left = spansOf(line, Math.max(0, start - REACH), start);
    const right = spansOf(line, end + joint.length, end + REACH);
    const before = left.slice(left.lastIndexOf(null) + 1);
    const after = right.slice(0, right.includes(null) ? right.indexOf(null) : undefined);
    const wordsBefore = before.at(-1)?.kind === 'words' && !before.at(-1)?.introduces;
    if (wordsBefore && !/(?: {2}|\t)$/.test(line.slice(0, start)))
        return undefined;
    const context = line.slice(end + joint.length);
    if (after[0]?.kind === 'words' && !(introduces && /[:=]/.test(joint))) {
        if (!LINKING_WORD.test(line.slice(end)) || before.at(-1)?.kind !== 'figure')
            return undefined;
        const figure = before.at(-1);
        return { text: line.slice(figure?.start, figure?.end) };
    }
    const label = { kind: 'words', introduces, style: '', start, end };
    const side = sideOfFigure([...before, label, ...after], before.length);
    const figure = side === 'before' || (side === 'both' && !after[0]) ? before.at(-1) : after[0];
    if (!side || !figure)
        return /[:=]/.test(joint) && context ? { text: context.split(CLAUSE_END)[0] ?? '', context } : undefined;
    const unsure = side === 'both' && before.at(-1)?.kind === 'figure' && after[0]?.kind === 'figure';
    const text = line.slice(figure.start, figure.end);
    return { text, context: figure.start >= end ? context : text, unsure };
}
function* figuresOnLine(line, pattern) {
    for (const { 0: found, index } of line.matchAll(pattern)) {
        const match = matchAt(line, index, index + found.length);
        if (match)
            yield match;
    }
}

;// CONCATENATED MODULE: ./.build/read/label.js










const LONGEST_LABEL = 200;
function outlineOf(scope) {
    const outline = { lines: [], labels: new Map() };
    let [text, nodes] = ['', []];
    const endLine = () => {
        const line = (0,digits/* plainCharacters */.Zd)(text).normalize().trim();
        if (line)
            outline.lines.push({ order: outline.lines.length, text: line, nodes });
        [text, nodes] = ['', []];
    };
    const visit = (node, verbatim) => {
        if ((0,esm/* isText */.KH)(node)) {
            const [first = '', ...more] = verbatim ? node.data.split(/\r\n?|\n/) : [node.data.replace(/[ \t\r\n\f]+/g, ' ')];
            text += text.endsWith(' ') && !verbatim ? first.trimStart() : first;
            for (const line of more)
                [text] = [(endLine(), line)];
            nodes.push(node);
            return node.data.length > LONGEST_LABEL * 4 ? undefined : node.data;
        }
        if (!('children' in node) || ((0,esm/* isTag */.dz)(node) && (0,page_text/* isHidden */.dK)(node) && node !== scope))
            return '';
        const breaks = (0,esm/* isTag */.dz)(node) && !(0,page_text/* isInline */.mO)(node);
        if (breaks)
            endLine();
        else if ((0,esm/* isTag */.dz)(node) && /^(?:sup|sub|del|s)$/.test(node.name))
            text += '\t';
        const keepsLines = verbatim || ((0,esm/* isTag */.dz)(node) && (node.namespace === undefined || node.name === 'pre'));
        const parts = node.children.map(child => {
            const line = outline.lines.length + (text.trim() && (0,esm/* isTag */.dz)(child) && !(0,page_text/* isInline */.mO)(child) ? 1 : 0);
            return { node: child, line, text: visit(child, keepsLines) };
        });
        if (breaks)
            endLine();
        const shown = parts.filter(part => part.text === undefined || (0,page_text/* keyOf */.TN)(part.text) !== '');
        if (shown.length > 1 || node === scope) {
            for (const part of shown)
                if (part.text)
                    (0,collections/* append */.BC)(outline.labels, (0,page_text/* keyOf */.TN)(part.text), part);
        }
        const whole = parts.some(part => part.text === undefined) ? undefined : parts.map(part => part.text).join('');
        return whole !== undefined && whole.length <= LONGEST_LABEL * 4 ? whole : undefined;
    };
    visit(scope, false);
    endLine();
    return outline;
}
function pieceOf(node, text) {
    const isFigure = (0,parse/* looksNumeric */.kA)(text) || PLACEHOLDER.test(text);
    const style = (0,esm/* isTag */.dz)(node) ? `${node.name}.${node.attribs.class?.trim().split(/\s+/)[0] ?? ''}` : '';
    return { kind: isFigure ? 'figure' : 'words', introduces: /[:：]$/.test(text), style };
}
const matchOf = (node) => ({ text: (0,page_text/* textOf */.b6)(node), element: (0,esm/* isTag */.dz)(node) ? node : undefined });
function closest(node, name) {
    for (let at = node; at; at = at.parent)
        if ((0,esm/* isTag */.dz)(at) && name.test(at.name))
            return at;
    return undefined;
}
function figuresInColumn(page, cell) {
    const element = closest(cell, /^table$/);
    const table = element && (0,cells/* tableOf */.c_)(page, element);
    const at = table?.rows.findIndex(row => row.element === cell.parent) ?? -1;
    const column = table?.rows[at]?.cells.indexOf(cell) ?? -1;
    if (!table || column < 0)
        return [];
    const isFigures = (index) => {
        const row = table.rows[index];
        return !!row && (0,page_table/* distinctCells */.kg)(row).some(other => (0,parse/* looksNumeric */.kA)((0,page_text/* textOf */.b6)(other)));
    };
    if (isFigures(at))
        return [];
    const rows = isFigures(0) && cell.name !== 'th' ? [at - 1] : [];
    if (rows.length === 0)
        for (let index = at + 1; isFigures(index); index++)
            rows.push(index);
    return rows.flatMap(index => {
        const figure = table.rows[index]?.cells[column];
        return figure && figure !== cell
            ? [{ ...matchOf(figure), weak: rows.length > 1 || !(0,parse/* looksNumeric */.kA)((0,page_text/* textOf */.b6)(figure)) }]
            : [];
    });
}
function figuresBeside(page, label) {
    const { siblings, pieces } = page.remember(label.parent?.children, () => {
        const shown = (label.parent?.children ?? [])
            .filter(node => (0,esm/* isText */.KH)(node) || ((0,esm/* isTag */.dz)(node) && !(0,page_text/* isHidden */.dK)(node)))
            .map(node => ({ node, text: (0,page_text/* textOf */.b6)(node) }))
            .filter(({ node, text }) => /[\p{L}\p{N}]/u.test(text) || ((0,esm/* isTag */.dz)(node) && (PLACEHOLDER.test(text) || node.name === 'dd')));
        return { siblings: shown.map(({ node }) => node), pieces: shown.map(({ node, text }) => pieceOf(node, text)) };
    });
    const index = siblings.indexOf(label);
    const [name, next] = [(0,esm/* isTag */.dz)(label) ? label.name : '', siblings[index + 1]];
    const owns = name === 'dt' && next && (0,esm/* isTag */.dz)(next) && next.name === 'dd' && siblings.find(esm/* isTag */.dz)?.name !== 'dd';
    const isCell = name === 'td' || name === 'th';
    const asLabel = pieces.with(Math.max(0, index), { ...pieceOf(label, (0,page_text/* textOf */.b6)(label)), kind: 'words' });
    const side = owns || (name === 'th' && pieces[index + 1]?.kind === 'figure') ? 'after' : sideOfFigure(asLabel, index);
    const isFigure = (at) => pieces[at]?.kind === 'figure';
    if (side === 'both' && isCell && isFigure(index + 1) && next)
        return [matchOf(next)];
    const chosen = side === 'before' || (side === 'both' && !isFigure(index + 1)) ? siblings[index - 1] : next;
    if (side && chosen) {
        const isOpen = side === 'both' &&
            (isFigure(index - 1) ? isFigure(index + 1) || pieces[index - 2]?.style === pieces[index]?.style : false);
        return [{ ...matchOf(chosen), unsure: isOpen }];
    }
    const inColumn = isCell && (0,esm/* isTag */.dz)(label) ? figuresInColumn(page, label) : [];
    if (inColumn.length > 0)
        return inColumn;
    const hasValue = next && (pieces[index]?.introduces || (isCell && (0,esm/* isTag */.dz)(next) && next.name === 'td'));
    return hasValue && !pieces[index + 1]?.introduces && (0,page_text/* textOf */.b6)(next).length <= 40
        ? [{ ...matchOf(next), weak: true }]
        : [];
}
function outlineIn(page, scope) {
    const outlines = page.remember('outlines', () => new Map());
    if (!outlines.has(scope))
        outlines.set(scope, outlineOf(scope));
    return outlines.get(scope);
}
function figuresInScope(page, scope, label) {
    const { lines, labels } = outlineIn(page, scope);
    const found = [];
    const settled = new Set();
    for (const { node, line } of labels.get((0,page_text/* keyOf */.TN)(label)) ?? []) {
        const isLoose = ((0,esm/* isText */.KH)(node) || ((0,esm/* isTag */.dz)(node) && (0,page_text/* isInline */.mO)(node))) && (0,page_text/* keyOf */.TN)(lines[line]?.text ?? '') !== (0,page_text/* keyOf */.TN)(label);
        const amongText = node.parent?.children.some(sibling => (0,esm/* isText */.KH)(sibling) && /[\p{L}\p{N}]/u.test(sibling.data));
        if (isLoose && amongText)
            continue;
        const figures = figuresBeside(page, node);
        if (figures.length > 0)
            settled.add(line);
        for (const figure of figures)
            found.push({ ...figure, line });
    }
    const pattern = labelPattern(label);
    for (const { text, order } of lines) {
        if (settled.has(order) || text.search(pattern) < 0)
            continue;
        for (const figure of figuresOnLine(text, pattern))
            found.push({ ...figure, line: order, weak: !/\d/.test(figure.text) });
    }
    return found.sort((a, b) => a.line - b.line);
}
function figuresLabelled(page, label, scopes) {
    const found = scopes.flatMap(scope => figuresInScope(page, scope, label));
    const unsure = found.find(match => match.unsure);
    if (unsure) {
        throw new problem/* Problem */.AF('the label stands between two figures, and the page does not show which is its own. Use `select` or `match`.', `One of them is ${(0,problem/* quote */.hD)(unsure.text)}.`);
    }
    const strong = found.filter(match => !match.weak);
    return (strong.length > 0 ? strong : found).map(match => ({ ...match, heading: label }));
}
function describeLabels(page, scopes) {
    const labels = scopes.flatMap(scope => {
        const lines = outlineIn(page, scope).lines.slice(0, 2000);
        return lines.flatMap(({ text }, index) => {
            const nearFigure = [lines[index - 1], lines[index + 1]].some(line => line && (0,parse/* looksNumeric */.kA)(line.text));
            if (!/\d/.test(text))
                return nearFigure && text.length <= 60 ? [text] : [];
            return text.slice(0, 300).match(/\p{L}[\p{L}\p{M} ]*\p{L}/gu) ?? [];
        });
    });
    return labels.length > 0 ? `Its labels are ${(0,problem/* quoteAll */._R)(labels, 30)}.` : 'It has no labelled figures there.';
}

// EXTERNAL MODULE: ./.build/read/time-budget.js
var time_budget = __webpack_require__(98354);
;// CONCATENATED MODULE: ./.build/read/locate.js






const NUMERIC_ATTRIBUTE = /^(?:value|min|max|aria-value(?:now|min|max))$/;
function readsTable(reading) {
    return reading.row !== undefined || reading.column !== undefined;
}
function describeElements(page) {
    const names = [];
    for (const { name, attribs } of (0,page_text/* elementsIn */.px)(page.root)) {
        if (attribs.id)
            names.push(`#${attribs.id}`);
        if (attribs.class?.trim())
            names.push(`.${attribs.class.trim().split(/\s+/).join('.')}`);
        if (page.kind === 'xml')
            names.push(name);
        if (names.length > 5000)
            break;
    }
    return names.length > 0 ? `It has ${(0,problem/* quoteAll */._R)(names, 30)}.` : 'No element of it has an id or a class.';
}
function outermost(elements) {
    const all = new Set(elements);
    return elements.filter(element => !element.parent || !(0,page_text/* isInside */.FK)(element.parent, all));
}
function* textsOf(elements, isRead) {
    for (const element of elements)
        yield { element, text: isRead ? (0,page_text/* textOf */.b6)(element) : '' };
}
function byPlace(page, reading) {
    const selected = reading.select === undefined ? undefined : page.select(reading.select);
    if (selected?.length === 0)
        return { matches: [], describe: () => describeElements(page) };
    if (readsTable(reading)) {
        const scope = selected && new Set(selected);
        return { matches: (0,cells/* cellsAt */.Zd)(page, reading, scope), describe: () => (0,cells/* describeTables */.Jg)(page, reading, scope) };
    }
    if (reading.label !== undefined) {
        const scopes = selected ? outermost(selected) : [page.root];
        return { matches: figuresLabelled(page, reading.label, scopes), describe: () => describeLabels(page, scopes) };
    }
    if (selected)
        return { matches: textsOf(selected, needsText(reading)), describe: () => '' };
    const text = reading.json === undefined ? page.remember('text', () => (0,page_text/* textOf */.b6)(page.root)) : page.source;
    return { matches: [{ text }], describe: () => '' };
}
function needsText(reading) {
    return reading.attribute === undefined && (reading.pick !== 'count' || !!reading.match || reading.json !== undefined);
}
function byAttribute(located, name) {
    const found = [...located.matches];
    const matches = found.flatMap(({ element, key }) => {
        const spelling = [name, name.toLowerCase()].find(spelled => element && Object.hasOwn(element.attribs, spelled));
        const text = spelling && element?.attribs[spelling];
        return text === undefined ? [] : [{ text, key, decimal: NUMERIC_ATTRIBUTE.test(name) ? '.' : undefined }];
    });
    const names = found.flatMap(({ element }) => Object.keys(element?.attribs ?? {}));
    const describe = () => names.length > 0 ? `The attributes there are ${(0,problem/* quoteAll */._R)(names)}.` : 'There is no attribute there.';
    return { matches, describe: found.length > 0 ? describe : located.describe };
}
async function byJson(page, located, reading, path) {
    const found = [...located.matches];
    if (reading.select === undefined && page.kind === 'html' && !/^\s*[[{]/.test(page.start)) {
        throw new problem/* Problem */.AF('this is an HTML page, not JSON. Add `select` for the script or attribute that holds the data.');
    }
    const parse = reading.select === undefined ? (text) => [(0,json/* parseJson */.qF)(text)] : json/* jsonInScript */.fE;
    const parsed = (match) => {
        const cache = page.remember('json', () => new Map());
        if (!cache.has(match.text))
            cache.set(match.text, parse(match.text));
        return cache.get(match.text) ?? [];
    };
    const problems = [];
    const documents = found.flatMap(match => {
        try {
            return parsed(match);
        }
        catch (error) {
            if (/^\s*[[{]/.test(match.text))
                throw error;
            return (problems.push(error), []);
        }
    });
    if (documents.length === 0 && problems.length > 0)
        throw problems[0];
    return {
        matches: await (0,json/* jsonMatches */._s)(documents, path),
        describe: found.length > 0 ? () => (0,json/* describeJson */.kw)(documents) : located.describe
    };
}
function byPattern(located, pattern) {
    const found = [...located.matches];
    const occurrences = ({ text, context, key, heading, decimal }) => {
        const whole = (context ?? text).normalize();
        for (const spelling of new Set([whole, whole.replace(/[^\S\n]/g, ' '), whole.replace(/\s+/g, ' ')])) {
            const hits = [...spelling.matchAll(pattern)].filter(([all]) => all !== '');
            const captured = (hit) => (hit.length > 1 ? hit.slice(1).find(group => group !== undefined) : hit[0]) ?? '';
            if (hits.length > 0)
                return hits.map(hit => ({ text: captured(hit), key, heading, decimal }));
        }
        return [];
    };
    const matches = (0,time_budget/* withinBudget */.x)(`\`match: ${pattern.source}\``, () => found.flatMap(occurrences));
    const describe = () => found.length === 1
        ? `The text is ${(0,problem/* quote */.hD)(found[0]?.text ?? '', 300)}.`
        : `The texts are ${(0,problem/* quoteAll */._R)(found.map(({ text }) => text))}.`;
    return { matches, describe: found.length > 0 ? describe : located.describe };
}
async function locate(page, reading) {
    let located = byPlace(page, reading);
    if (reading.attribute !== undefined)
        located = byAttribute(located, reading.attribute);
    if (reading.json !== undefined)
        located = await byJson(page, located, reading, reading.json);
    return reading.match ? byPattern(located, reading.match) : located;
}


/***/ }),

/***/ 68478:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ inBaseUnit),
/* harmony export */   IP: () => (/* binding */ inUnit),
/* harmony export */   M0: () => (/* binding */ commonUnit),
/* harmony export */   re: () => (/* binding */ combineQuantities)
/* harmony export */ });
/* harmony import */ var _measure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91046);
/* harmony import */ var _numbers_units_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11876);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64761);



function inBaseUnit(quantity) {
    const base = (0,_numbers_units_js__WEBPACK_IMPORTED_MODULE_1__/* .unitNamed */ .iS)(quantity.unit)?.base ?? null;
    return { value: (0,_numbers_units_js__WEBPACK_IMPORTED_MODULE_1__/* .convert */ .C6)(quantity.value, quantity.unit, base) ?? quantity.value, unit: base };
}
function inUnit(quantity, unit) {
    if (unit === null)
        return inBaseUnit(quantity);
    const isNamed = quantity.unit === null || (quantity.unit === '%' && !(0,_numbers_units_js__WEBPACK_IMPORTED_MODULE_1__/* .unitNamed */ .iS)(unit));
    const value = isNamed ? quantity.value : (0,_numbers_units_js__WEBPACK_IMPORTED_MODULE_1__/* .convert */ .C6)(quantity.value, quantity.unit, unit);
    if (value === undefined) {
        throw new _problem_js__WEBPACK_IMPORTED_MODULE_2__/* .Problem */ .AF(`the figure is in ${quantity.unit}, which does not convert to the measure's unit, ${unit}. Check \`unit\`, or take the bare number with \`match\`.`);
    }
    return { value, unit };
}
function commonUnit(quantities) {
    const units = new Set(quantities.filter(({ value, unit }) => unit !== null || value !== 0).map(({ unit }) => unit));
    if (units.has('%'))
        units.delete(null);
    if (units.size > 1) {
        const names = [...units].map(unit => unit ?? 'no unit').join(', ');
        throw new _problem_js__WEBPACK_IMPORTED_MODULE_2__/* .Problem */ .AF(`the figures are in different units (${names}). Set \`unit\`, or narrow the reading.`);
    }
    return [...units][0] ?? null;
}
function combineQuantities(how, quantities) {
    const value = (0,_measure_js__WEBPACK_IMPORTED_MODULE_0__/* .combineValues */ .kj)(how, quantities.map(quantity => quantity.value));
    if (!Number.isFinite(value))
        throw new _problem_js__WEBPACK_IMPORTED_MODULE_2__/* .Problem */ .AF('the figures add up to more than a number can hold.');
    return { value, unit: commonUnit(quantities) };
}


/***/ }),

/***/ 9395:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ readQuantities)
});

// EXTERNAL MODULE: ./.build/collections.js
var collections = __webpack_require__(53675);
// EXTERNAL MODULE: ./.build/limits.js
var limits = __webpack_require__(90056);
// EXTERNAL MODULE: ./.build/numbers/parse.js
var parse = __webpack_require__(64396);
// EXTERNAL MODULE: ./.build/numbers/units.js
var units = __webpack_require__(11876);
// EXTERNAL MODULE: ./.build/problem.js
var problem = __webpack_require__(64761);
// EXTERNAL MODULE: ./.build/read/locate.js + 3 modules
var locate = __webpack_require__(92996);
// EXTERNAL MODULE: ./node_modules/rxjs/dist/cjs/index.js
var cjs = __webpack_require__(34863);
;// CONCATENATED MODULE: ./.build/read/pick.js

class NoMatch extends Error {
}
class SeveralMatches extends Error {
}
function candidates(pick, arithmetic) {
    const lazily = (0,cjs.map)((match) => () => arithmetic.parse(match));
    return (matches) => {
        if (pick === 'single' || pick === 'first')
            return matches.pipe(lazily);
        if (pick === 'last')
            return matches.pipe((0,cjs.takeLast)(1), lazily);
        if (pick === 'count')
            return matches.pipe((0,cjs.count)(), (0,cjs.map)(value => () => ({ value, unit: null })));
        if (typeof pick === 'number')
            return matches.pipe((0,cjs.filter)((_, index) => index === pick - 1), (0,cjs.take)(1), lazily);
        return matches.pipe((0,cjs.map)(match => arithmetic.parse(match)), (0,cjs.toArray)(), (0,cjs.filter)(quantities => quantities.length > 0), (0,cjs.map)(quantities => () => arithmetic.combine(pick, quantities)));
    };
}
async function pickFrom(matches, reading, arithmetic) {
    const { pick = 'single', default: fallback, optional } = reading;
    const whenEmpty = fallback ? (0,cjs.defaultIfEmpty)(() => fallback) : optional ? (0,cjs.defaultIfEmpty)(() => undefined) : cjs.identity;
    try {
        const answer = (0,cjs.from)(matches).pipe(candidates(pick, arithmetic), whenEmpty, pick === 'single' ? (0,cjs.single)() : (0,cjs.first)());
        return (await (0,cjs.firstValueFrom)(answer))();
    }
    catch (error) {
        throw error instanceof cjs.EmptyError ? new NoMatch() : error instanceof cjs.SequenceError ? new SeveralMatches() : error;
    }
}

// EXTERNAL MODULE: ./.build/read/quantities.js
var read_quantities = __webpack_require__(68478);
;// CONCATENATED MODULE: ./.build/read/reading.js








const PLACE_KEYS = ['select', 'attribute', 'row', 'column', 'each', 'label', 'json'];
function describeReading(reading) {
    const keys = PLACE_KEYS.flatMap(key => (reading[key] === undefined ? [] : `${key}: ${reading[key]}`));
    if (reading.match)
        keys.push(`match: ${reading.match.source}`);
    if (typeof reading.pick === 'number')
        keys.push(`pick: ${reading.pick}`);
    return keys.map(key => `\`${key}\``).join(', ');
}
function quantityOf(match, page, reading) {
    if (match.value !== undefined && !Number.isFinite(match.value))
        throw new problem/* Problem */.AF('the number is too large to hold.');
    const settle = () => reading.decimal ?? match.decimal ?? page.decimalMark;
    const quantity = match.value === undefined ? (0,parse/* parseQuantity */.Lf)(match.text, settle) : { value: match.value, unit: null };
    const headed = /[([] ?([^()[\]]+?) ?[)\]]:?$/.exec(match.heading ?? '')?.[1];
    const isHeaded = quantity.unit === null && headed && reading.unit && (0,units/* convert */.C6)(1, headed, reading.unit) !== undefined;
    return isHeaded ? { ...quantity, unit: headed } : quantity;
}
function severalMatches(matches, reading, arithmetic) {
    const values = matches.slice(0, 13).flatMap(match => {
        try {
            return [String(arithmetic.parse(match).value)];
        }
        catch {
            return [];
        }
    });
    const listed = values.length === matches.length ? ` (${values.join(', ')})` : '';
    const fix = matches[0]?.key === undefined ? 'Narrow it' : 'Give `each` a column whose cells differ';
    return new problem/* Problem */.AF(`${describeReading(reading)} has ${matches.length} matches${listed}. ${fix}, or set \`pick\` (first, last, sum, …).`, `They are ${(0,problem/* listOf */.c3)(matches.map(({ text, key }) => (key ? `${(0,problem/* quote */.hD)(key)}: ` : '') + (0,problem/* quote */.hD)(text)))}.`);
}
function noMatch(located, reading) {
    return new problem/* Problem */.AF(`nothing matches ${describeReading(reading)}. Check it against the page; set \`default\` or \`optional\` if the figure may be absent.`, located.describe());
}
async function readQuantities(page, reading, scale = (quantity) => (0,read_quantities/* inUnit */.IP)(quantity, reading.unit ?? null)) {
    const located = await (0,locate/* locate */.x5)(page, reading);
    const arithmetic = { parse: match => scale(quantityOf(match, page, reading)), combine: read_quantities/* combineQuantities */.re };
    const isLazy = reading.each === undefined && (reading.pick === 'first' || typeof reading.pick === 'number');
    const all = isLazy ? [] : [...located.matches];
    const groups = reading.each === undefined || all.length === 0
        ? [['', isLazy ? located.matches : all]]
        : (0,collections/* groupBy */.$z)(all, match => match.key ?? '');
    if (groups instanceof Map && groups.size > limits/* LIMITS */.b.measures) {
        throw new problem/* Problem */.AF(`\`each\` gives ${groups.size} measures, more than the limit of ${limits/* LIMITS */.b.measures}.`);
    }
    const quantities = new Map();
    for (const [key, matches] of groups) {
        try {
            const quantity = await pickFrom(matches, { ...reading, default: reading.default && scale(reading.default) }, arithmetic);
            if (quantity)
                quantities.set(key, quantity);
        }
        catch (error) {
            if (error instanceof SeveralMatches)
                throw severalMatches([...matches], reading, arithmetic);
            throw error instanceof NoMatch ? noMatch(located, reading) : error;
        }
    }
    return quantities;
}


/***/ }),

/***/ 98354:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ withinBudget)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8333);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90056);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64761);



const CALL = new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script('work()');
const overBudget = new Set();
let context;
function withinBudget(expression, work) {
    try {
        if (!overBudget.has(expression)) {
            context ??= (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)({});
            context.work = work;
            return CALL.runInContext(context, { timeout: _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.patternMs });
        }
    }
    catch (error) {
        if ((0,_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
            throw error;
        overBudget.add(expression);
    }
    throw new _problem_js__WEBPACK_IMPORTED_MODULE_2__/* .Problem */ .AF(`${expression} took more than the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.patternMs / 1000} s. Avoid nested repeats such as (a+)+, or narrow the text with \`select\`.`);
}


/***/ }),

/***/ 88130:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l4: () => (/* binding */ DOTS),
/* harmony export */   qS: () => (/* binding */ badge)
/* harmony export */ });
/* unused harmony exports FILLS, shieldsUrl */
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43046);

const DOTS = { red: '🔴', orange: '🟠', green: '🟢', blue: '🔵', grey: '⚪' };
const FILLS = {
    red: 'cf222e',
    orange: 'bc4c00',
    green: '1a7f37',
    blue: '0969da',
    grey: '6e7781'
};
function shieldsUrl(text, color) {
    const message = (0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(text, 60).replace(/^-/, '−').replace(/[-_]/g, '$&$&');
    return (0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownUrl */ .$x)(`https://img.shields.io/badge/${encodeURIComponent(message)}-${FILLS[color]}`);
}
function badge(text, color, style) {
    const escaped = (0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownText */ .p7)(text, 60);
    return style === 'shields' ? `![${escaped}](${shieldsUrl(text, color)})` : `**${escaped}**`;
}


/***/ }),

/***/ 43046:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $x: () => (/* binding */ markdownUrl),
/* harmony export */   BP: () => (/* binding */ logLine),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   js: () => (/* binding */ htmlText),
/* harmony export */   p7: () => (/* binding */ markdownText)
/* harmony export */ });
/* unused harmony export escapeHtml */
const ZERO_WIDTH = '\u200b';
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
function oneLine(text, longest = 2000) {
    const line = text
        .slice(0, longest * 2)
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .replace(/[\u202a-\u202e\u2066-\u2069]/g, '')
        .trim();
    return (line.length > longest ? `${line.slice(0, longest)}…` : line).replace(/\p{Cs}/gu, '\ufffd');
}
function defused(text) {
    return text.replace(/@(?=\S)|#(?=\S)|:(?=\/\/|[\w+-]+:(?!\d))|\bgh(?=-\d)|www(?=\.)/gi, `$&${ZERO_WIDTH}`);
}
function escapeHtml(text) {
    return text.replace(/[&<>"]/g, character => ENTITIES[character] ?? character);
}
const withoutMath = (text) => text.replaceAll('$', '<span>$</span>');
function htmlText(text, longest) {
    return withoutMath(escapeHtml(defused(oneLine(text, longest))));
}
function markdownText(text, longest) {
    const escaped = defused(oneLine(text, longest))
        .replace(/[\\`*[\]<>|~#&]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|!$|^[-+=]/g, '\\$&')
        .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
    return withoutMath(escaped);
}
function markdownUrl(url) {
    return url
        .replace(/\p{Cs}/gu, '\ufffd')
        .replace(/[^\w\-.~:/?#@!+,;=%&]|&(?=#?\w+;)/gu, character => [...new TextEncoder().encode(character)]
        .map(byte => `%${byte.toString(16).padStart(2, '0').toUpperCase()}`)
        .join(''));
}
function logLine(text, longest = 4000) {
    return oneLine(text, longest).replaceAll('##[', '## [').replace(/^::/, ': :');
}


/***/ }),

/***/ 19010:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Hy: () => (/* binding */ fitsSummary),
  zt: () => (/* binding */ renderFailure),
  Gc: () => (/* binding */ renderMarkdown)
});

// EXTERNAL MODULE: ./.build/report/badge.js
var badge = __webpack_require__(88130);
// EXTERNAL MODULE: ./.build/report/escape.js
var report_escape = __webpack_require__(43046);
// EXTERNAL MODULE: ./.build/numbers/display.js
var display = __webpack_require__(7153);
// EXTERNAL MODULE: ./.build/report/run-list.js
var run_list = __webpack_require__(29209);
// EXTERNAL MODULE: ./.build/report/words.js
var words = __webpack_require__(27484);
;// CONCATENATED MODULE: ./.build/report/folds.js





const MOST_SHARES = 50;
const FOLDS_IN_THE_OPEN = 6;
function markdownTable(header, alignments, rows) {
    const rule = [...alignments].map(side => ({ l: ':--', r: '--:' })[side] ?? ':-:');
    return [header, rule, ...rows].map(cells => `| ${cells.join(' | ')} |`).join('\n');
}
function linked(markdown, url) {
    return url ? `[${markdown}](${(0,report_escape/* markdownUrl */.$x)(url)})` : markdown;
}
function fold(summary, blocks) {
    return `<details><summary>${summary}</summary>\n\n${blocks.join('\n\n')}\n\n</details>`;
}
function runTable(rows) {
    const cells = rows.map(({ name, time, url, color, shown }) => [
        linked(name === null ? '&emsp;↳' : (0,report_escape/* markdownText */.p7)(name, 200), url),
        time,
        `${badge/* DOTS */.l4[color]} ${(0,report_escape/* markdownText */.p7)(shown, 60)}`
    ]);
    return markdownTable(['Run', 'Time', 'Value'], 'lll', cells);
}
function runBlocks(verdict, workingSet, olderRuns) {
    const { rows, unlisted } = (0,run_list/* runListOf */.L)(verdict, workingSet + olderRuns);
    const [recent, older] = [rows.slice(0, workingSet), rows.slice(workingSet)];
    const rest = unlisted > 0 ? [`${unlisted} older ${unlisted === 1 ? 'run is' : 'runs are'} not listed.`] : [];
    const further = older.length > 0 ? [fold('older runs', [runTable(older), ...rest])] : rest;
    return rows.length > 0 ? [...(recent.length > 0 ? [runTable(recent)] : []), ...further] : [];
}
function shareBlocks(measure) {
    const rows = measure.shares
        .slice(0, MOST_SHARES)
        .map(({ name, value }) => [(0,report_escape/* markdownText */.p7)(name, 200), (0,report_escape/* markdownText */.p7)((0,display/* display */.Vy)(value, measure), 60)]);
    const rest = measure.shares.length - rows.length;
    return rows.length > 0
        ? [markdownTable(['Part', 'Value'], 'lr', rows), ...(rest > 0 ? [`${rest} more are not listed.`] : [])]
        : [];
}
function foldsOf(verdicts, workingSet, olderRuns) {
    const folds = verdicts.flatMap(verdict => {
        const { measure } = verdict;
        const contents = Object.entries({
            narrative: measure.narrative?.split(/\n\s*\n/, 10).map(paragraph => (0,report_escape/* markdownText */.p7)(paragraph)) ?? [],
            parts: shareBlocks(measure),
            runs: runBlocks(verdict, workingSet, olderRuns)
        }).filter(([, blocks]) => blocks.length > 0);
        const names = contents
            .map(([name]) => name)
            .join(', ')
            .replace(/, (\w+)$/, ' and $1');
        return names
            ? [
                fold(`${(0,report_escape/* htmlText */.js)((0,words/* titleOf */.Gg)(measure), 200)}: ${names}`, contents.flatMap(([, blocks]) => blocks))
            ]
            : [];
    });
    return folds.length > FOLDS_IN_THE_OPEN ? [fold(`Details of ${folds.length} measures`, folds)] : folds;
}

// EXTERNAL MODULE: ./.build/report/sparkline.js
var sparkline = __webpack_require__(69758);
;// CONCATENATED MODULE: ./.build/report/markdown.js





const SUMMARY_BYTES = 1_000_000;
const OLDER_RUNS = 25;
const fitsSummary = (markdown) => markdown.length * 3 <= SUMMARY_BYTES || new TextEncoder().encode(markdown).length <= SUMMARY_BYTES;
function rowOf(verdict, points, badges) {
    const { measure } = verdict;
    const title = linked((0,report_escape/* markdownText */.p7)(words/* titleOf */.Gg(measure), 200), measure.link);
    return [
        words/* signOf */.rL(verdict),
        measure.icon ? `${(0,report_escape/* markdownText */.p7)(measure.icon, 16)} ${title}` : title,
        (0,badge/* badge */.qS)(words/* valueOf */.RP(verdict), verdict.color, badges),
        (0,report_escape/* markdownText */.p7)(words/* changeOf */.C2(verdict), 100),
        (0,sparkline/* sparkline */.K)((0,sparkline/* historyOf */.o)(verdict, points)),
        (0,report_escape/* markdownText */.p7)(words/* rulingOf */.b1(verdict), 200)
    ];
}
function sectionBlocks(section, result, detail, shown) {
    const verdicts = words/* worstFirst */.md(section.verdicts).filter(verdict => shown.has(verdict));
    const header = ['', 'Measure', 'Value', 'Change', `Last ${result.points}`, 'Rule'];
    const rows = verdicts.map(verdict => rowOf(verdict, result.points, detail.badges));
    if (rows.length === 0 && result.sections.length > 1)
        return [];
    const notes = section.notes.toSorted((a, b) => Number(b.level === 'warning') - Number(a.level === 'warning'));
    return [
        ...(result.sections.length > 1 ? [`#### ${(0,report_escape/* markdownText */.p7)(section.suite, 200)}`] : []),
        ...(rows.length > 0 ? [markdownTable(header, 'clrlll', rows)] : []),
        ...(detail.olderRuns === null ? [] : foldsOf(verdicts, result.workingSet, detail.olderRuns)),
        ...notes
            .slice(0, detail.notes)
            .map(({ level, text }) => `${level === 'warning' ? `${words/* ERROR_SIGN */.$O} ` : ''}${(0,report_escape/* markdownText */.p7)(text)}`),
        ...(section.baseline ? [(0,report_escape/* markdownText */.p7)(words/* baselineSentence */.FD(section.baseline), 500)] : [])
    ];
}
function render(result, detail, runUrl) {
    const all = words/* worstFirst */.md(words/* verdictsOf */.W5(result));
    const shown = new Set(all.slice(0, detail.rows));
    const { sign, text } = words/* headline */.Pl(result);
    const sentences = result.sections.flatMap(({ suite, verdicts }) => words/* worstFirst */.md(verdicts)
        .filter(verdict => shown.has(verdict) && words/* needsAttention */.e_(verdict))
        .map(verdict => {
        const place = result.sections.length > 1 ? ` (${(0,report_escape/* markdownText */.p7)(suite, 200)})` : '';
        return `**${(0,report_escape/* markdownText */.p7)(words/* titleOf */.Gg(verdict.measure), 200)}**${place} ${(0,report_escape/* markdownText */.p7)(words/* predicateOf */.Lu(verdict), 1000)}`;
    }));
    const left = all.slice(detail.rows);
    const failing = left.filter(words/* needsAttention */.e_).length;
    const leftOut = `${left.length} more measures${failing > 0 ? `, ${failing} of them red or in error,` : ''} did not fit here. The result file has them all.`;
    return `${[
        `### ${sign} ${text}${result.title ? ` · ${(0,report_escape/* markdownText */.p7)(result.title, 200)}` : ''}`,
        ...sentences,
        ...result.sections.flatMap(section => sectionBlocks(section, result, detail, shown)),
        ...(left.length > 0 ? [leftOut] : []),
        ...(runUrl ? [`<sub>Sparkgate · ${linked('View the run', runUrl)}</sub>`] : [])
    ].join('\n\n')}\n`;
}
function renderFailure(message) {
    return `### ${words/* ERROR_SIGN */.$O} Nothing could be measured\n\n${(0,report_escape/* markdownText */.p7)(message)}\n`;
}
function renderMarkdown(result, { badges, fits, runUrl }) {
    const count = words/* verdictsOf */.W5(result).length;
    const full = { olderRuns: OLDER_RUNS, badges, rows: count, notes: 50 };
    const bare = { ...full, olderRuns: null, badges: 'emoji', notes: 5 };
    const withFolds = count <= 1000 ? [full, { ...full, olderRuns: 0 }] : [];
    for (const detail of [...withFolds, { ...full, olderRuns: null }, bare]) {
        const markdown = render(result, detail, runUrl);
        if (fits(markdown))
            return markdown;
    }
    let [fitting, tooMany] = [0, count];
    while (tooMany - fitting > 1) {
        const rows = Math.floor((fitting + tooMany) / 2);
        if (fits(render(result, { ...bare, rows }, runUrl)))
            fitting = rows;
        else
            tooMany = rows;
    }
    return render(result, { ...bare, rows: fitting }, runUrl);
}


/***/ }),

/***/ 6793:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ messagesOf)
/* harmony export */ });
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64761);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43046);


function messagesOf({ sections }) {
    return sections.flatMap(({ suite, verdicts, notes }) => {
        const message = (level, text, full) => {
            const place = sections.length > 1 ? `${suite}: ` : '';
            return { level, text: (0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .logLine */ .BP)(place + text), full: (0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .logLine */ .BP)(place + full) };
        };
        const errors = verdicts.flatMap(({ measure: { id, error } }) => {
            const name = error?.message.startsWith(`${id}: `) ? '' : `${id}: `;
            return error ? [message('error', name + error.message, name + (0,_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .explain */ .WE)(error))] : [];
        });
        const warnings = notes.filter(note => note.level === 'warning');
        return [...errors, ...warnings.map(({ text, detail }) => message('warning', text, `${text} ${detail ?? ''}`))];
    });
}


/***/ }),

/***/ 29209:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ runListOf)
/* harmony export */ });
/* harmony import */ var _judge_bounds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11493);
/* harmony import */ var _numbers_display_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7153);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27484);



function shownAs(measure, value) {
    const color = (0,_judge_bounds_js__WEBPACK_IMPORTED_MODULE_2__/* .colorByBounds */ .Ml)(value, measure.rules);
    return (0,_numbers_display_js__WEBPACK_IMPORTED_MODULE_0__/* .display */ .Vy)(value, measure, rounded => (0,_judge_bounds_js__WEBPACK_IMPORTED_MODULE_2__/* .colorByBounds */ .Ml)(rounded, measure.rules) === color);
}
function runListOf({ measure, past, color, display: shown }, most) {
    if (measure.dated) {
        const rows = past.files.slice(0, most).map(({ label, time, value, sequence }, index) => ({
            name: sequence > 0 && past.files[index - 1]?.sequence === sequence - 1 ? null : label,
            time: time ?? '',
            url: null,
            color: (0,_judge_bounds_js__WEBPACK_IMPORTED_MODULE_2__/* .colorByBounds */ .Ml)(value, measure.rules),
            shown: shownAs(measure, value)
        }));
        return { rows, unlisted: past.unlisted + past.files.length - rows.length };
    }
    if (past.runs.length === 0)
        return { rows: [], unlisted: 0 };
    const stored = past.runs.slice(0, Math.max(0, most - 1)).map(({ run, value, color, sequence }) => ({
        name: sequence > 0 ? null : `${run.time.slice(0, 10)}${run.commit ? ` ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shortCommit */ .Ax)(run.commit)}` : ''}`,
        time: `${run.time.slice(11, 16)} UTC`,
        url: run.url,
        color,
        shown: shownAs(measure, value)
    }));
    return {
        rows: [{ name: 'This run', time: '', url: null, color, shown: shown ?? 'no value' }, ...stored],
        unlisted: 0
    };
}


/***/ }),

/***/ 69758:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ sparkline),
/* harmony export */   o: () => (/* binding */ historyOf)
/* harmony export */ });
/* harmony import */ var _judge_bounds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11493);

const BARS = '▁▂▃▄▅▆▇█';
const LEVEL = '▄';
function sparkline(values) {
    const [low, high] = [Math.min(...values), Math.max(...values)];
    if ((0,_judge_bounds_js__WEBPACK_IMPORTED_MODULE_0__/* .isSame */ .Ft)(low, high))
        return LEVEL.repeat(values.length);
    const heightOf = (value) => (value / 2 - low / 2) / (high / 2 - low / 2 || 1);
    return values.map(value => BARS.charAt(Math.round(heightOf(value) * (BARS.length - 1)))).join('');
}
function historyOf({ measure, past }, points) {
    return (measure.value === null ? [...past.points] : [...past.points, measure.value]).slice(-points);
}


/***/ }),

/***/ 27484:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $O: () => (/* binding */ ERROR_SIGN),
/* harmony export */   Ax: () => (/* binding */ shortCommit),
/* harmony export */   C2: () => (/* binding */ changeOf),
/* harmony export */   FD: () => (/* binding */ baselineSentence),
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   Lu: () => (/* binding */ predicateOf),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   RP: () => (/* binding */ valueOf),
/* harmony export */   W5: () => (/* binding */ verdictsOf),
/* harmony export */   b1: () => (/* binding */ rulingOf),
/* harmony export */   e_: () => (/* binding */ needsAttention),
/* harmony export */   md: () => (/* binding */ worstFirst),
/* harmony export */   rL: () => (/* binding */ signOf)
/* harmony export */ });
/* unused harmony export rulesOf */
/* harmony import */ var _judge_bounds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11493);
/* harmony import */ var _judge_tolerance_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89836);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76995);
/* harmony import */ var _numbers_display_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7153);
/* harmony import */ var _badge_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88130);





const ERROR_SIGN = '⚠️';
const verdictsOf = (result) => result.sections.flatMap(section => section.verdicts);
const signOf = (verdict) => (verdict.measure.error ? ERROR_SIGN : _badge_js__WEBPACK_IMPORTED_MODULE_1__/* .DOTS */ .l4[verdict.color]);
const valueOf = (verdict) => verdict.display ?? (verdict.measure.error ? 'error' : 'no value');
const titleOf = (measure) => (/[^\s\p{C}]/u.test(measure.title) ? measure.title : 'Untitled');
const shortCommit = (commit) => (/^[\da-f]{8,}$/i.test(commit) ? commit.slice(0, 7) : commit);
function needsAttention({ measure, color, blocks, accepted }) {
    return measure.error !== null || color === 'red' || blocks || accepted;
}
function worstFirst(verdicts) {
    const rank = ({ color, measure, blocks }) => color === 'red' ? (blocks ? -2 : -1) : measure.error ? 0 : _model_js__WEBPACK_IMPORTED_MODULE_2__/* .COLORS */ .lm.indexOf(color);
    return verdicts.toSorted((a, b) => rank(a) - rank(b));
}
function headline(result) {
    const verdicts = verdictsOf(result);
    const count = (test) => verdicts.filter(test).length;
    const [errors, blocking] = [count(one => one.measure.error), count(one => one.blocks)];
    const [reds, oranges] = [count(one => one.color === 'red'), count(one => one.color === 'orange')];
    const all = `${verdicts.length} measure${verdicts.length === 1 ? '' : 's'}`;
    const blocks = `${blocking === 1 ? 'blocks' : 'block'} this merge`;
    const are = (number, color) => `${number} of ${all} ${number === 1 ? 'is' : 'are'} ${color}`;
    if (errors > 0) {
        const also = blocking > 0 ? `, and ${blocking} ${blocks}` : '';
        return { sign: blocking > 0 ? _badge_js__WEBPACK_IMPORTED_MODULE_1__/* .DOTS */ .l4.red : ERROR_SIGN, text: `${errors} of ${all} could not be measured${also}` };
    }
    if (blocking > 0)
        return { sign: reds > 0 ? _badge_js__WEBPACK_IMPORTED_MODULE_1__/* .DOTS */ .l4.red : _badge_js__WEBPACK_IMPORTED_MODULE_1__/* .DOTS */ .l4.orange, text: `${blocking} of ${all} ${blocks}` };
    if (reds + oranges > 0)
        return { sign: _badge_js__WEBPACK_IMPORTED_MODULE_1__/* .DOTS */ .l4.orange, text: `Passed, but ${reds > 0 ? are(reds, 'red') : are(oranges, 'orange')}` };
    if (count(one => one.color === 'green') === 0)
        return { sign: _badge_js__WEBPACK_IMPORTED_MODULE_1__/* .DOTS */ .l4.blue, text: `Passed: ${all}, with no rule to apply` };
    return { sign: _badge_js__WEBPACK_IMPORTED_MODULE_1__/* .DOTS */ .l4.green, text: `Passed: ${all}, none red` };
}
function predicateOf({ measure, reasons, accepted, color }) {
    if (measure.error)
        return `could not be measured: ${measure.error.message}`;
    const [first = '', second] = reasons;
    const said = second ? `${first}, and ${second.replace(/^is [^;]*; /, '')}` : first;
    const waiver = accepted ? ' The change was accepted.' : '';
    return `${said}.${waiver}${color === 'red' && !measure.rules.gate ? ' It is not part of the gate.' : ''}`;
}
function changeOf({ delta, change, measure }) {
    if (delta === null)
        return '';
    if (delta === 0)
        return 'no change';
    const { better } = measure.rules;
    return `${delta > 0 ? '▲' : '▼'} ${change}${better ? ((0,_judge_bounds_js__WEBPACK_IMPORTED_MODULE_3__/* .worseBy */ .ut)(delta, 0, better) > 0 ? ' worse' : ' better') : ''}`;
}
function boundsOf(measure) {
    const { green, orange, better } = measure.rules;
    const show = (value) => (0,_numbers_display_js__WEBPACK_IMPORTED_MODULE_0__/* .displayExactly */ .tX)(value, measure.unit === '%' ? measure : (0,_numbers_display_js__WEBPACK_IMPORTED_MODULE_0__/* .terse */ .ET)(measure));
    const greenText = green === null ? '' : green === 0 && better === 'lower' ? '0' : `${better === 'lower' ? '≤' : '≥'} ${show(green)}`;
    return [greenText, orange === null ? '' : `orange to ${show(orange)}`].filter(Boolean).join('; ');
}
function toleranceOf(measure) {
    const { tolerances, better } = measure.rules;
    const show = (tolerance) => {
        if (tolerance.kind !== 'absolute')
            return tolerance.kind === 'noise' ? 'noise' : `${tolerance.percent}%`;
        return (0,_numbers_display_js__WEBPACK_IMPORTED_MODULE_0__/* .displayExactly */ .tX)(tolerance.amount, measure.unit === '%' ? { ...measure, unit: null } : (0,_numbers_display_js__WEBPACK_IMPORTED_MODULE_0__/* .terse */ .ET)(measure));
    };
    return tolerances.length > 0 ? `${better === 'lower' ? 'rise' : 'drop'} ≤ ${tolerances.map(show).join(' or ')}` : '';
}
function rulesOf(measure) {
    return [boundsOf(measure), toleranceOf(measure)].filter(Boolean).join(', ');
}
function rulingOf({ measure, past, color, accepted }) {
    const rules = rulesOf(measure);
    if (!rules)
        return '';
    const isWaiting = measure.rules.tolerances.length > 0 && measure.value !== null && !measure.error && !(0,_judge_tolerance_js__WEBPACK_IMPORTED_MODULE_4__/* .allowanceOf */ .U)(measure.rules, past);
    const remarks = [
        isWaiting && (past.points.length > 0 ? `judged from ${_model_js__WEBPACK_IMPORTED_MODULE_2__/* .NOISE_FROM */ .s8} points on` : 'no baseline yet'),
        accepted && 'accepted',
        !measure.rules.gate && 'not gating'
    ].filter(Boolean);
    const mark = { red: '✗ ', orange: '! ', green: '✓ ', blue: '', grey: '' }[color];
    return `${mark}${rules}${remarks.length > 0 ? ` (${remarks.join(', ')})` : ''}`;
}
function baselineSentence({ branch, commit, match, wanted }) {
    const at = commit ? ` at ${shortCommit(commit)}` : '';
    if (match === 'exact')
        return `Compared with ${branch}${at}.`;
    if (match === 'ancestor')
        return `Compared with ${branch}${at}, the nearest ancestor with a run: ${shortCommit(wanted ?? '')} has none.`;
    return `Compared with the last stored run of ${branch}${at}${wanted ? `: no run was found for ${shortCommit(wanted)} or its ancestors` : ''}.`;
}


/***/ }),

/***/ 5812:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J9: () => (/* binding */ formatResult),
/* harmony export */   Rr: () => (/* binding */ RESULT_VERSION),
/* harmony export */   sm: () => (/* binding */ valuesOf)
/* harmony export */ });
/* harmony import */ var _measure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91046);
/* harmony import */ var _report_sparkline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69758);


const RESULT_VERSION = 1;
function entryOf(verdict, suite, points) {
    const { measure, past } = verdict;
    const { id, title, unit, ...definition } = (0,_measure_js__WEBPACK_IMPORTED_MODULE_0__/* .definitionOf */ .Fg)(measure);
    const history = (0,_report_sparkline_js__WEBPACK_IMPORTED_MODULE_1__/* .historyOf */ .o)(verdict, points);
    return {
        ...{ id, title, value: measure.value, unit, display: verdict.display, color: verdict.color },
        ...{ baseline: verdict.baseline, delta: verdict.delta, history, sparkline: (0,_report_sparkline_js__WEBPACK_IMPORTED_MODULE_1__/* .sparkline */ .K)(history) },
        reasons: verdict.reasons.map(reason => `${title} ${reason}.`),
        error: measure.error?.message ?? null,
        files: measure.dated
            ? past.files.map(({ path, date, time, sequence, value, type, label }) => ({
                name: path,
                date,
                time,
                sequence,
                value,
                type,
                label
            }))
            : undatedFiles(verdict),
        ...{ suite, blocks: verdict.blocks, accepted: verdict.accepted },
        ...definition,
        ...{ addition: measure.addition, shares: measure.shares }
    };
}
function undatedFiles({ measure: { shares, pages, value } }) {
    const parts = shares.length > 0 ? shares : pages.map(name => ({ name, value }));
    return parts.map(part => ({ name: part.name, date: null, time: null, sequence: 0, value: part.value }));
}
function formatResult(result, origin) {
    const [first] = result.sections;
    const file = {
        version: RESULT_VERSION,
        conclusion: result.conclusion,
        baseline: first?.baseline ?? null,
        measures: result.sections.flatMap(({ suite, verdicts }) => verdicts.map(verdict => entryOf(verdict, suite, result.points))),
        suites: result.sections.map(({ suite, baseline, notes }) => ({
            name: suite,
            baseline,
            notes: notes.map(({ level, text, ofReading = false }) => ({ level, text, ofReading }))
        })),
        ...{ title: result.title, points: result.points, workingSet: result.workingSet, origin }
    };
    return `${JSON.stringify(file, null, 2)}\n`;
}
function valuesOf({ sections }) {
    return Object.fromEntries(sections.flatMap(({ suite, verdicts }) => verdicts.flatMap(({ measure: { id, value } }) => value === null ? [] : [[sections.length > 1 ? `${suite}/${id}` : id, value]])));
}


/***/ }),

/***/ 22022:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ didYouMean)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

function didYouMean(word, known) {
    let best;
    let nearest = Math.max(2, Math.floor(word.length / 3)) + 1;
    for (const candidate of known) {
        const apart = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word.toLowerCase(), candidate.toLowerCase());
        if (apart < nearest && apart < word.length)
            [best, nearest] = [candidate, apart];
    }
    return best === undefined ? '' : ` Did you mean "${best}"?`;
}


/***/ }),

/***/ 11451:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E9: () => (/* binding */ TIME),
/* harmony export */   Xd: () => (/* binding */ orNull),
/* harmony export */   i2: () => (/* binding */ COUNT),
/* harmony export */   n6: () => (/* binding */ describeIssue),
/* harmony export */   ps: () => (/* binding */ LINK),
/* harmony export */   sO: () => (/* binding */ FINITE),
/* harmony export */   vH: () => (/* binding */ DATE),
/* harmony export */   ye: () => (/* binding */ DEFINITION)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77934);
/* harmony import */ var _link_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11992);
/* harmony import */ var _measure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91046);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76995);




const FINITE = valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), valibot__WEBPACK_IMPORTED_MODULE_1__/* .finite */ .E2x());
const COUNT = valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), valibot__WEBPACK_IMPORTED_MODULE_1__/* .safeInteger */ .Y2b(), valibot__WEBPACK_IMPORTED_MODULE_1__/* .minValue */ .Wwf(0));
const DATE = valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yGV(/^\d{4}-\d\d-\d\d$/));
const TIME = valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yGV(/^\d\d:\d\d(?::\d\d)?$/));
const LINK = valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_1__/* .check */ .z6Y(_link_js__WEBPACK_IMPORTED_MODULE_2__/* .isSafeLink */ .K));
function orNull(schema) {
    return valibot__WEBPACK_IMPORTED_MODULE_1__/* .nullish */ .cl6(schema, null);
}
const AMOUNT = valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(FINITE, valibot__WEBPACK_IMPORTED_MODULE_1__/* .minValue */ .Wwf(0));
const TOLERANCE = valibot__WEBPACK_IMPORTED_MODULE_1__/* .variant */ .Oxt('kind', [
    valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ kind: valibot__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('absolute'), amount: AMOUNT }),
    valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ kind: valibot__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('relative'), percent: AMOUNT }),
    valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ kind: valibot__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('noise') })
]);
const RULES = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    better: orNull(valibot__WEBPACK_IMPORTED_MODULE_1__/* .picklist */ .KIO(['higher', 'lower'])),
    green: orNull(FINITE),
    orange: orNull(FINITE),
    tolerances: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(TOLERANCE), valibot__WEBPACK_IMPORTED_MODULE_1__/* .maxLength */ .Ru6(100)), []),
    gate: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(), true)
});
const DEFINITION = {
    id: valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_1__/* .nonEmpty */ .hq()),
    title: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    icon: orNull(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    link: orNull(LINK),
    narrative: orNull(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    unit: orNull(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    scaled: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(), false),
    precision: orNull(valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(COUNT, valibot__WEBPACK_IMPORTED_MODULE_1__/* .maxValue */ .cGV(20))),
    rules: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(RULES, _measure_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_RULES */ .Wd),
    dated: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(), false),
    combine: orNull(valibot__WEBPACK_IMPORTED_MODULE_1__/* .picklist */ .KIO(_model_js__WEBPACK_IMPORTED_MODULE_3__/* .COMBINES */ .DU)),
    pages: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()), [])
};
function describeIssue([issue]) {
    const path = valibot__WEBPACK_IMPORTED_MODULE_1__/* .getDotPath */ .BuJ(issue);
    return path ? `${path.slice(0, 100)} is missing or not valid` : 'it is not of the expected shape';
}


/***/ })

};
;