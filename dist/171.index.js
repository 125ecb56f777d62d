"use strict";
exports.id = 171;
exports.ids = [171];
exports.modules = {

/***/ 41171:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  find: () => (/* binding */ find)
});

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./.build/numbers/digits.js
var digits = __webpack_require__(77549);
// EXTERNAL MODULE: ./.build/numbers/parse.js
var parse = __webpack_require__(64396);
;// CONCATENATED MODULE: ./.build/find/cost.js
const COST = {
    label: 1,
    id: 1.5,
    outcome: 1,
    namingAttribute: 2,
    sentence: 2,
    className: 3,
    numberedName: 3,
    nearbyText: 4,
    tag: 5,
    field: 6,
    doubtful: 12,
    end: 10,
    position: 30
};
function cheapestFirst(options) {
    return options.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost);
}

;// CONCATENATED MODULE: ./.build/find/wording.js



const oneOf = (list) => new RegExp(`^(?:${list.replaceAll(' ', '|')})$`, 'i');
const MONTH = String.raw `(?:jan(?:uary?)?|feb(?:ruary?)?|mar(?:ch)?|märz|apr(?:il)?|ma[yi]|jun[ei]?|jul[yi]?|aug(?:ust)?|sep(?:t|tember)?|o[ck]t(?:ober)?|nov(?:ember)?|de[cz](?:ember)?)\b\.?`;
const WEEKDAY = String.raw `(?:mon|tues|wednes|thurs|fri|satur|sun)day\b`;
const TIME = String.raw `\d\d?[:.]\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]m\b)?(?:Z| ?[-+]\d\d:?\d\d)?`;
const DAY = [
    String.raw `\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](?:19|20)\d\d|\d\d?/\d\d?/\d\d(?![\d/])|(?:19|20)\d\d-[WQ]?\d\d?\b`,
    String.raw `\d\d?(?:st|nd|rd|th|\.)?[ -]${MONTH}(?:,?[ -]\d{4}|-\d\d)?`,
    String.raw `${MONTH} (?:\d{4}|\d\d?(?:st|nd|rd|th)?\b(?:,? \d{4})?)`
].join('|');
const DATE = String.raw `(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(?:${DAY})(?:(?:T|,? | at | - )${TIME})?`;
const HASH = String.raw `[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|(?=[a-f]*\d)(?=\d*[a-f])[\da-f]{6,}\b`;
const VERSION = String.raw `v\d+(?:\.\d+)+|\d+\.\d\d?\.\d+(?:\.\d+)*`;
const SERIAL = String.raw `(?:build|run|job|pipeline|release|sprint|week|epoch|revision|nightly)[ _-]?#?\d+|#\d+`;
const STAMP = new RegExp(String.raw `(?<![a-z\d])(?:${DATE}|${WEEKDAY}|${HASH}|${VERSION}|${SERIAL})`, 'gi');
const OUTCOME = oneOf('pass(?:ed|ing)? fail(?:ed|ing|ure)? skip(?:ped)? pending flaky broken error(?:ed)? warn(?:ing)? success(?:ful)? succeeded ok ko info critical high medium low');
const VERDICT = oneOf('good bad poor fair great excellent healthy unhealthy degraded stable unstable better worse improved regressed up down rose fell increased decreased faster slower above below yes no true false red green amber orange yellow');
const FILLER = oneOf('a an and are as at by for from has have in is it of on or out the to was were with');
function plainInPlace(text) {
    return text.replace(/[^\n\t -~]/g, character => (0,digits/* plainCharacters */.Zd)(character) || ' ');
}
function flat(text) {
    return text.replace(/\s+/g, ' ').trim();
}
function wordsOf(text) {
    return text.match(/\p{L}[\p{L}\p{M}\d_]*/gu) ?? [];
}
function hasFigure(text) {
    return !(0,parse/* figuresIn */.Lv)(plainInPlace(text)).next().done;
}
function hasStamp(text) {
    return text.search(STAMP) >= 0;
}
function holdsAmount(text) {
    const plain = plainInPlace(text);
    return [...(0,parse/* figuresIn */.Lv)(plain)].some(({ start, end, unit }) => {
        const [before, after] = [plain.slice(0, start), plain.slice(end)];
        if (/^(?:st|nd|rd|th|xx|ile)\b|^ ?(?:percentile|pct|line)\b/i.test(after) || /[<>≤≥]=? ?$/.test(before))
            return false;
        return unit !== null || /(?: [([]|: ?)$/.test(before) || /^ \p{Ll}/u.test(after);
    });
}
function costOfName(text, outcomeCost = COST.outcome) {
    const words = wordsOf(text);
    if (words.length === 0 || text.length > 200 || /[^\P{C}\s\u00ad\u200b]/u.test(text))
        return Infinity;
    if (hasStamp(text) || holdsAmount(text))
        return Infinity;
    if (words.every(word => FILLER.test(word)) && words.join('').length > 1)
        return COST.doubtful;
    if (words.every(word => VERDICT.test(word)))
        return COST.doubtful;
    if (words.every(word => OUTCOME.test(word)))
        return outcomeCost;
    return (hasFigure(text) ? COST.numberedName : 0) + (words.length > 8 ? 1 : 0);
}
function phrasesOf(text) {
    const plain = plainInPlace(text).replace(STAMP, stamp => '\n'.repeat(stamp.length));
    const cuts = [...(0,parse/* figuresIn */.Lv)(plain), ...[...plain.matchAll(/\s{2,}|\n/g)].map(spanOf)].sort((a, b) => a.start - b.start);
    const parts = [{ start: 0, end: 0 }, ...cuts].map(({ end }, index) => text.slice(end, cuts[index]?.start));
    const first = parts.map(withoutVerdict).find(part => wordsOf(part).some(word => !FILLER.test(word)));
    return [...new Set([first ?? '', text.trim()])].filter(phrase => phrase && !phrase.includes('\n'));
}
function spanOf(match) {
    return { start: match.index, end: match.index + match[0].length };
}
function withoutVerdict(text) {
    const trimmed = text.replace(/^[^\p{L}\d/]+|[^\p{L}\p{M}\d]+$/gu, '');
    const isJudging = (word = '') => OUTCOME.test(word) || VERDICT.test(word);
    const [, name, last] = /^(.*[\p{L}\d])[^\p{L}\d]*[ (](\p{L}+)$/u.exec(trimmed) ?? [];
    const [, first, rest] = /^(\p{Lu}+)[\]:]? +(.+)$/u.exec(trimmed) ?? [];
    return name && isJudging(last) ? name : rest && isJudging(first) ? rest : trimmed;
}

;// CONCATENATED MODULE: ./.build/find/config-text.js


const KEY_ORDER = ['select', 'row', 'column', 'label', 'attribute', 'json', 'match', 'pick', 'decimal', 'unit'];
const STYLE = { lineWidth: 0, singleQuote: true, blockQuote: false };
const POSITIONAL = 'Nothing on the page names this figure, so it is read by position: check it when the page changes.';
function inOrder(keys) {
    return Object.fromEntries(KEY_ORDER.flatMap(key => (keys[key] === undefined ? [] : [[key, keys[key]]])));
}
function idOf({ row, column, label, json, match, attribute, select }) {
    const sources = [
        [/^(?:first|last)$/.test(row ?? '') ? '' : row, column, label].join(' '),
        json?.replace(/\?@\S* ==|&& @\S* ==/g, ''),
        match?.replace(/\\[a-zA-Z]|\[[^\]]*\]|\(\?:[^()]*\)|\?/g, found => (found === '?' ? '' : ' ')),
        attribute?.replace(/^data-/, ''),
        select?.replace(/:[a-z-]+|(?:^|[ (])[a-z]+\d?(?=[.:[#])|\[[\w-]+=/g, ' ')
    ];
    const words = sources
        .map(text => wordsOf(text ?? '').filter(word => !FILLER.test(word)))
        .find(some => some.length > 0);
    return words?.slice(-4).join('-').toLowerCase().slice(0, 60) ?? 'figure';
}
function describeOther({ keys, isPositional }) {
    const lines = new dist/* Document */.yo(inOrder(keys)).toString(STYLE).trimEnd().split('\n');
    return ['', ...(isPositional ? ['By position only:'] : []), ...lines.map(line => `  ${line}`)];
}
const asComment = (lines) => lines.map(line => (line ? ` ${line}` : ' ')).join('\n');
function configText(file, { places: [best, ...others], unlisted }) {
    const id = idOf(best.keys);
    const document = new dist/* Document */.yo({ measures: { [id]: { files: file, ...inOrder(best.keys) } } });
    const measures = document.get('measures');
    measures.commentBefore = asComment([
        `Reads ${best.value}${best.keys.unit ? ` (${best.keys.unit})` : ''} from this page. Add green, orange or tolerance to judge it.`,
        ...(best.isPositional ? [POSITIONAL] : [])
    ]);
    const elsewhere = [
        ...(others.length > 0
            ? ['The number also stands elsewhere. If you meant one of these, put its keys under `files`.']
            : []),
        ...others.flatMap(describeOther),
        ...(unlisted > 0 ? ['', `It stands in ${unlisted} more ${unlisted === 1 ? 'place' : 'places'}.`] : [])
    ];
    if (elsewhere.length > 0)
        document.comment = asComment(elsewhere);
    return document.toString(STYLE);
}

// EXTERNAL MODULE: ./.build/limits.js
var limits = __webpack_require__(90056);
// EXTERNAL MODULE: ./.build/page/page.js + 4 modules
var page_page = __webpack_require__(61088);
// EXTERNAL MODULE: ./.build/problem.js
var problem = __webpack_require__(64761);
// EXTERNAL MODULE: ./.build/read/locate.js + 3 modules
var locate = __webpack_require__(92996);
// EXTERNAL MODULE: ./.build/read/reading.js + 1 modules
var reading = __webpack_require__(9395);
// EXTERNAL MODULE: ./.build/page/table.js
var page_table = __webpack_require__(79616);
// EXTERNAL MODULE: ./.build/page/text.js
var page_text = __webpack_require__(60189);
// EXTERNAL MODULE: ./.build/read/cells.js + 1 modules
var read_cells = __webpack_require__(75691);
;// CONCATENATED MODULE: ./.build/find/candidate.js
function joined(outer, inner) {
    const select = [outer.keys.select, inner.keys.select].filter(Boolean).join(' ') || undefined;
    return { keys: { ...outer.keys, ...inner.keys, select }, cost: outer.cost + inner.cost };
}
function everyPair(outers, inners) {
    return outers.flatMap(outer => inners.map(inner => joined(outer, inner)));
}

;// CONCATENATED MODULE: ./.build/find/identifiers.js


const STATE = /^(?:hi|med|mid|lo|danger|alert|caution|positive|negative|pos|neg|plus|minus|zero|nonzero|empty|none|full|partial|active|inactive|selected|current|open|closed|collapsed|show|hide|hidden|odd|even|alt|first|last|is|has|over|under|slow|fast|best|worst|gold|silver|bronze|blue|gr[ae]y|average|normal|minor|major|severe|moderate|increase|decrease|covered|uncovered|valid|invalid|err|nok)$/;
const COUNTING = /^(?:count|counter|num|number|n|total|tests|cases|rate|ratio)$/;
const LOOKS = /^(?:text|bg|font|fw|fs|col|row|d|flex|grid|align|justify|items|pull|float|border|rounded|shadow|[mp][trblxyse]?|[wh]|bold|strong|quiet|muted|small|big|large|left|right|center|clearfix|container|wrapper|pad)$/;
const TAKES_A_GRADE = /^(?:grade|level|lvl|rating|rank|status|state|severity|trend|tier|band|result|colou?r)$/;
const FRAMEWORK = /^(?:css|sc|jsx|jss|svelte|emotion|ng|ember|radix|mui|headlessui|react|yui|ext)[-_:]|^[_:]|__[\w-]{5}$/;
const partsOf = (identifier) => identifier
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean);
function looksRandom(identifier) {
    if (hasStamp(identifier) || /\d{3}|\d[a-z]+\d/i.test(identifier))
        return true;
    if (FRAMEWORK.test(identifier) && !/__[a-z-]{5}$/.test(identifier))
        return true;
    const parts = partsOf(identifier);
    const isChoppy = parts.length > 2 && /^[a-z]+$/i.test(identifier) && identifier.length / parts.length < 2.7;
    return isChoppy || parts.some(part => /[b-df-hj-np-tv-xz]{6}|^[a-z]*\d+[a-z]{3}|^\d+[a-z]/.test(part));
}
function costOfIdentifier(identifier, role, isCount) {
    const parts = partsOf(identifier);
    if (parts.length === 0 || looksRandom(identifier))
        return Infinity;
    if (/\d/.test(identifier.replace(/p(?:50|75|90|95|99)|e2e|i18n|a11y|[1-5]xx/gi, '')))
        return Infinity;
    if (parts.some(part => VERDICT.test(part)))
        return Infinity;
    if (parts.slice(0, -1).some(part => TAKES_A_GRADE.test(part)) && role === 'class')
        return Infinity;
    if (parts.some(part => OUTCOME.test(part) || STATE.test(part))) {
        const namesFigure = parts.some(part => COUNTING.test(part)) && !identifier.includes('--');
        return role === 'id' && (isCount || parts.length > 1) ? 2 : namesFigure ? 3 : Infinity;
    }
    return role === 'class' && LOOKS.test(parts[0] ?? '') ? 2.5 : 0;
}
const NAMING_KEY = /(?:^|[^a-z])(?:name|id|key|label|title|testid|metric|type|kind|path|file|url|slug)$|[a-z](?:name|id)$/i;
const JUDGING_KEY = /status|state|result|outcome|verdict|trend|grade|rating|colou?r|time|date|stamp|host|message|author/i;
function costOfField(key, value) {
    if (/id$/i.test(key) && looksRandom(value))
        return Infinity;
    const keyCost = NAMING_KEY.test(key) ? (/name$/i.test(key) ? 0 : 0.25) : JUDGING_KEY.test(key) ? COST.field : 1;
    const isSerial = /id$|index$/i.test(key) && /\d/.test(value);
    return keyCost + costOfName(value, 3) + (isSerial ? COST.field : 0);
}

;// CONCATENATED MODULE: ./.build/find/json-paths.js



const isContainer = (value) => typeof value === 'object' && value !== null;
const quoted = (text) => `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\(.)|'/g, (all, next) => (next === '"' ? '"' : next ? all : "\\'"))}'`;
const keysOf = (value) => (Array.isArray(value) ? [...value.keys()] : Object.keys(value));
function segmentOf(key) {
    return typeof key === 'number' ? `[${key}]` : /^[a-z_]\w*$/i.test(key) ? `.${key}` : `[${quoted(key)}]`;
}
function valueAt(root, path) {
    return path.reduce((value, key) => (isContainer(value) ? value[key] : undefined), root);
}
function fieldsOf(record, path = []) {
    return keysOf(record)
        .slice(0, 60)
        .flatMap(key => {
        const text = record[key];
        if (isContainer(text) && !Array.isArray(text) && path.length === 0)
            return fieldsOf(text, [key]);
        if (typeof text !== 'string')
            return [];
        return [{ path: [...path, key], text, cost: costOfField(String(key), text) + path.length }];
    });
}
function filtersFor(parent, key) {
    const record = parent[key];
    const fields = isContainer(record) ? cheapestFirst(fieldsOf(record)).slice(0, 4) : [];
    const groups = fields.flatMap((one, index) => [[one], ...fields.slice(index + 1).map(other => [one, other])]);
    const peers = Object.values(parent);
    return groups
        .filter(group => peers.filter(peer => group.every(({ path, text }) => valueAt(peer, path) === text)).length === 1)
        .map(group => ({
        json: `[?${group.map(({ path, text }) => `@${path.map(segmentOf).join('')} == ${quoted(text)}`).join(' && ')}]`,
        cost: group.reduce((total, { cost }) => total + cost + 0.5, 0)
    }));
}
function stepTo(parent, key) {
    const isGenerated = typeof key === 'string' && (hasStamp(key) || /^\d{6,}$/.test(key));
    if (typeof key === 'string' && !isGenerated)
        return { json: segmentOf(key), cost: 0 };
    const count = keysOf(parent).length;
    const isTuple = !isContainer(parent[key]) && typeof parent[0] === 'string';
    const byPlace = count === 1 || isGenerated
        ? { json: '[*]', cost: count === 1 ? 3 : COST.field }
        : isTuple
            ? { json: segmentOf(key), cost: 1 }
            : {
                json: key === count - 1 ? '[-1]' : segmentOf(key),
                cost: key === 0 || key === count - 1 ? COST.end : COST.position
            };
    return cheapestFirst([byPlace, ...filtersFor(parent, key)])[0] ?? byPlace;
}
function pathTo(document, keys) {
    const steps = keys.map((key, depth) => stepTo(valueAt(document, keys.slice(0, depth)), key));
    return {
        json: `$${steps.map(({ json }) => json).join('')}`,
        cost: steps.reduce((total, { cost }) => total + cost, 0),
        text: String(valueAt(document, keys))
    };
}

// EXTERNAL MODULE: ./node_modules/domhandler/lib/esm/index.js + 1 modules
var esm = __webpack_require__(20484);
// EXTERNAL MODULE: ./.build/numbers/units.js
var units = __webpack_require__(11876);
;// CONCATENATED MODULE: ./.build/find/pattern-parts.js



const PIECE = /\n|[^\S\n]+|\p{L}[\p{L}\p{M}\d_]*(?:-\d+)?|([^])\1*/gu;
const SYMBOL = /[\p{So}\ufe0f↑↓↗↘]/u;
function kindOf(text, isCount) {
    if (text === '\n')
        return 'edge';
    if (/^\s/.test(text))
        return 'space';
    if (!/^\p{L}/u.test(text))
        return (SYMBOL.test(text) && !/[│©]/.test(text)) || text.length > 2 ? 'variable' : 'mark';
    if (VERDICT.test(text) || (OUTCOME.test(text) && !isCount))
        return 'variable';
    return FILLER.test(text) ? 'filler' : 'word';
}
function tokensOf(text, isCount) {
    const plain = plainInPlace(text);
    const stamps = [...plain.matchAll(STAMP)].map(spanOf);
    const figures = [...(0,parse/* figuresIn */.Lv)(plain.replace(STAMP, stamp => '\n'.repeat(stamp.length)))];
    const amounts = figures.filter(({ end }) => !/^(?:st|nd|rd|th|xx)\b/.test(plain.slice(end, end + 3)));
    const tokens = [];
    let position = 0;
    const variables = [...stamps, ...amounts].sort((a, b) => a.start - b.start);
    for (const { start, end } of [...variables, { start: text.length, end: text.length }]) {
        for (const [piece] of text.slice(position, start).matchAll(PIECE)) {
            tokens.push({ kind: kindOf(piece, isCount), text: piece });
        }
        if (end > start)
            tokens.push({ kind: 'variable', text: text.slice(start, end) });
        position = end;
    }
    return tokens;
}
function literal(text) {
    return text
        .normalize()
        .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
        .replace(/[\p{Cc}\p{Cf}\u2028\u2029]/gu, unseen => `\\u${unseen.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
function inAnyNumber(word) {
    if (/^(?:is|are|was|were|has|have)$/.test(word))
        return '\\w+';
    if (!/^[a-z]{3,}$/i.test(word) || /(?:ed|ing)$/i.test(word))
        return literal(word);
    if (/[^aeiou](?:y|ies)$/.test(word))
        return word.replace(/(?:y|ies)$/, '(?:y|ies)');
    if (/(?:ss|x|[^a]ch|sh)(?:es)?$/.test(word))
        return `${word.replace(/es$/, '')}(?:es)?`;
    return `${word.replace(/s$/, '')}s?`;
}
function capturesFor({ printed, home }, unit) {
    if (home.kind === 'code')
        return [String.raw `-?[\d.]+(?:e[-+]?\d+)?`];
    if (printed.includes(':'))
        return [String.raw `\d+(?::\d+)+(?:[.,]\d+)?`];
    const exponent = /\d[eE]|^-?0[.,]0/.test(printed) ? String.raw `(?:[eE][-+]?\d+)?` : '';
    const lead = /^-?\./.test(printed) ? String.raw `[-−]?\.?` : '[-−]?';
    const numbers = [
        String.raw `\d+(?:[.,'’\s]\d+)*`,
        String.raw `\d+(?:(?:[.,'’]|[^\S\n])\d+)*`,
        String.raw `\d+(?:[.,]\d+)*`
    ];
    const word = String.raw `\s?[a-zA-Zµμ]+` + (unit?.includes('/') ? String.raw `/\w+` : '');
    const suffix = unit === '%' ? String.raw `\s?%` : unit || /[a-z]$/i.test(printed) ? word : '[kKM]?';
    const plain = [...numbers, String.raw `\d+(?:\.\d+)?`].map(digits => lead + digits + exponent + suffix);
    const joint = /, | and /.test(printed) ? '(?:,? | and )' : ' ?';
    const largerParts = String.raw `(?:\d+ ?[dhms][a-z]*${joint})*`;
    return (0,units/* isTime */.K8)(unit) ? [String.raw `-?${largerParts}\d[\d.,]*\s?[nµμumshd][a-z]*`, ...plain] : plain;
}

;// CONCATENATED MODULE: ./.build/find/label-places.js





const CLAUSE_END = /[,;|·•()[\]]|[.!] | [-—/] | {2}|\t/;
function labelOf(text, context, { unit }, extra = 0) {
    const label = flat(text).replace(/^[^\p{L}\d#%/]+|[\s:：=.→-]+$/gu, '');
    const isCount = unit === null || unit === '%' || /[:：]\s*$/.test(text);
    return { label, context, cost: COST.label + costOfName(label, isCount ? COST.outcome : COST.doubtful) + extra };
}
function labelsOnLine(around) {
    const before = around.before.slice(around.before.lastIndexOf('\n') + 1).slice(-200);
    const after = (around.after.split('\n', 1)[0] ?? '').slice(0, 200);
    const wordsBetweenFigures = (text) => tokensOf(text, true)
        .map(({ kind, text }) => (kind === 'variable' && /\d/.test(text) ? '\n' : text))
        .join('')
        .split('\n');
    const leading = wordsBetweenFigures(before).findLast(part => wordsOf(part).length > 0) ?? '';
    const name = leading.replace(/[\s([]+$/, '');
    const context = before.slice(before.lastIndexOf(name) + name.length).trimStart() + around.figure + after;
    const trailing = wordsBetweenFigures(after)[0]?.trimStart().split(CLAUSE_END)[0] ?? '';
    const lefts = [name, name.split(CLAUSE_END).at(-1) ?? '', name.replace(/^.*: (?=.)/, ''), before.trim()];
    const mayInflect = around.unit === null && !/ed\b/.test(trailing);
    return [
        ...[...new Set(lefts)].map(text => labelOf(text, context, around, /[:：=]$/.test(text) ? 0 : 2)),
        labelOf(trailing, around.figure, around, mayInflect ? COST.field : 0.5)
    ];
}
function shownNeighbour(node, side) {
    for (let at = node[side], steps = 0; at && steps < 8; at = at[side], steps++) {
        const text = (0,esm/* isText */.KH)(at) || ((0,esm/* isTag */.dz)(at) && !(0,page_text/* isHidden */.dK)(at) && at.children.length < 20) ? (0,page_text/* textOf */.b6)(at) : '';
        if (/[\p{L}\d]/u.test(text))
            return text;
    }
    return undefined;
}
function labelsBeside(holder, around) {
    const context = around.before + around.figure + around.after;
    const isSentence = holder.parent?.children.some(node => (0,esm/* isText */.KH)(node) && /\p{L}/u.test(node.data));
    return ['prev', 'next'].flatMap(side => {
        const text = shownNeighbour(holder, side);
        const mayInflect = side === 'next' && isSentence;
        return text ? [labelOf(text, context, around, mayInflect ? COST.field : side === 'next' ? 0.25 : 0)] : [];
    });
}

;// CONCATENATED MODULE: ./.build/find/patterns.js




const REACH = 200;
const WINDOW = 5000;
const MOST_LEFT = 16;
const MOST_RIGHT = 6;
const EDGE = { kind: 'edge', text: '' };
function surroundingsOf(text, { marker }) {
    const at = text.indexOf(marker);
    if (at < 0)
        return undefined;
    const [figure] = (0,parse/* figuresIn */.Lv)(plainInPlace(text.slice(at, at + 40)));
    const sign = /(?<![\p{L}\d])(?:[-−+]?[$€£¥₹]?)$/u.exec(text.slice(Math.max(0, at - 3), at))?.[0] ?? '';
    const [start, end] = [at - sign.length, at + (figure?.end ?? marker.length)];
    const lead = text.slice(Math.max(0, start - WINDOW), start);
    const before = start > WINDOW ? lead.slice(lead.indexOf('\n') + 1) : lead;
    return { before, figure: text.slice(start, end), after: text.slice(end, end + WINDOW), unit: figure?.unit ?? null };
}
const isSolid = ({ kind }) => kind !== 'space';
function stretches(outward, most) {
    const lineEnd = outward.findIndex(({ kind }) => kind === 'edge');
    const line = outward.slice(0, lineEnd < 0 ? undefined : lineEnd + 1);
    const ends = line.flatMap((token, index) => (isSolid(token) && token.kind !== 'variable' ? [index + 1] : []));
    return [0, ...ends.slice(0, most)].map(end => line.slice(0, end));
}
function sourceOf(tokens, figureAt, capture, isPadded) {
    const varies = (index) => tokens[index]?.kind === 'variable';
    const parts = tokens.map(({ kind, text }, index) => {
        if (index === figureAt)
            return `(${capture})`;
        if (kind === 'edge')
            return index === 0 ? '^' : '$';
        if (kind === 'variable')
            return varies(index - 2) || varies(index + 2) ? text.replace(/\S+/g, '\\S+') : '.+?';
        if (kind === 'space')
            return /[^ ]/.test(text) ? '\\s+' : isPadded || text.length > 1 ? ' +' : ' ';
        if (kind === 'mark')
            return literal(text) + (isPadded && varies(index + 1) ? ' *' : '');
        const counted = [2, 4].some(back => /^[\d,.]+$/.test(varies(index - back) ? (tokens[index - back]?.text ?? '') : ''));
        const word = counted && tokens[index - 1]?.kind === 'space' ? inAnyNumber(text) : literal(text);
        const [opens, closes] = [index === 0 && /^\w/.test(text), index === tokens.length - 1 && /\w$/.test(text)];
        return (opens ? '\\b' : '') + word + (closes ? '\\b' : '');
    });
    return parts.join('').replace(/([:=([]) \+(?=\(|\.\+)/g, '$1 *');
}
function owningSide(left, right) {
    const [previous] = left.filter(isSolid);
    const [next, second] = right.filter(isSolid);
    if (/^[:=]$/.test(previous?.text ?? '') && !(next?.kind === 'word' && !/^[:=]$/.test(second?.text ?? '')))
        return 'left';
    if (next?.kind !== 'word' || /^[:=]$/.test(second?.text ?? ''))
        return 'left';
    return previous?.kind === 'word' && second?.kind === 'variable' ? 'both' : 'right';
}
function costOf(left, right, owner, wordless) {
    const all = [...left, ...right];
    const [hasLeft, hasRight] = [left, right].map(side => side.some(({ kind }) => kind === 'word'));
    const isOwned = owner === 'left' ? hasLeft : owner === 'right' ? hasRight : hasLeft && hasRight;
    const base = isOwned ? COST.sentence : hasLeft || hasRight ? COST.sentence + 3 : wordless;
    return base + all.filter(isSolid).length / 10 + all.filter(({ kind }) => kind === 'variable').length / 4;
}
function capturesOnly(source, { before, figure, after }, marker) {
    const [hit, another] = (before + figure + after).normalize().matchAll(new RegExp(source, 'gm'));
    const captured = hit?.[1] ?? '';
    return !another && captured.includes(marker) && figure.includes(captured);
}
function headingsAbove(before) {
    const lines = before.split('\n').slice(0, -1).slice(-40).reverse();
    const headings = lines.flatMap((line, distance) => phrasesOf(line).map(phrase => ({
        match: String.raw `${line.startsWith(phrase) ? '^' : ''}${literal(phrase)}${line === phrase ? '' : /\w$/.test(phrase) ? '\\b.*' : '.*'}\n(?:.*\n){0,${distance * 2 + 3}}?`,
        cost: COST.field + costOfName(phrase, COST.field) + (hasFigure(line) ? 2 : 0) + distance / 10
    })));
    return cheapestFirst(headings).slice(0, 8);
}
function patternsIn(around, spot, isPadded) {
    const { before, figure, after, unit } = around;
    const isCount = unit === null || unit === '%';
    const left = [...(before.length <= REACH ? [EDGE] : []), ...tokensOf(before.slice(-REACH), isCount)].reverse();
    const right = [...tokensOf(after.slice(0, REACH), isCount), ...(after.length <= REACH ? [EDGE] : [])];
    const line = { ...around, before: before.slice(before.lastIndexOf('\n') + 1), after: after.split('\n', 1)[0] ?? '' };
    const owner = owningSide(left, right);
    const [lefts, rights] = [stretches(left, MOST_LEFT), stretches(right, MOST_RIGHT)];
    const hasWords = [lefts, rights].some(side => side.at(-1)?.some(({ kind }) => kind === 'word'));
    const isSmall = (before + after).length < 80 && wordsOf(before + after).length < 4;
    const wordless = !isSmall ? COST.position : hasWords ? COST.end : COST.sentence;
    const shapes = cheapestFirst(lefts.flatMap(l => rights.map(r => ({ l, r, cost: costOf(l, r, owner, wordless) }))));
    const currency = /[$€£¥₹]/.exec(figure)?.[0];
    const captures = capturesFor(spot, unit).map(capture => (currency ? `[-−]?${literal(currency)}` : figure.startsWith('+') ? '\\+?' : '') + capture);
    const inLine = shapes.flatMap(({ l, r, cost }) => {
        if (l.length + r.length === 0 && unit === null)
            return [];
        const tokens = [...l.toReversed(), { kind: 'variable', text: spot.marker }, ...r];
        const sources = captures.map(capture => sourceOf(tokens, l.length, capture, isPadded));
        const near = {
            ...line,
            before: `${/\d\n$/.test(before.slice(0, before.length - line.before.length)) ? '0\n' : ''}${line.before}`,
            after: line.after + (/^\n[-−]?\d/.test(after.slice(line.after.length)) ? '\n0' : '')
        };
        const match = sources.find(source => capturesOnly(source, near, spot.marker));
        return match ? [{ match, cost }] : [];
    });
    const isUnique = ({ match }) => capturesOnly(match, around, spot.marker);
    const unique = inLine.filter(isUnique);
    const [plainest] = inLine;
    if (!plainest)
        return [];
    const below = ({ match, cost }) => ({
        match: match + (plainest.match.startsWith('^') ? plainest.match.slice(1) : `.*?${plainest.match}`),
        cost: cost + Math.min(plainest.cost, COST.end)
    });
    const underHeading = unique[0] === plainest ? [] : headingsAbove(before).map(below).filter(isUnique).slice(0, 1);
    return [
        ...new Set([
            ...unique.slice(0, 2),
            ...unique
                .slice(2)
                .filter((_, at) => at % 6 === 5)
                .slice(0, 3),
            ...underHeading,
            plainest
        ])
    ];
}

// EXTERNAL MODULE: ./.build/collections.js
var collections = __webpack_require__(53675);
// EXTERNAL MODULE: ./.build/page/position.js
var position = __webpack_require__(25889);
// EXTERNAL MODULE: ./.build/page/selector.js
var selector = __webpack_require__(57255);
;// CONCATENATED MODULE: ./.build/find/steps.js






const HEADING = /^(?:h[1-6]|caption|legend|summary|figcaption|dt|th|name|title)$/;
const LANDMARK = /^(?:html|body|main|header|footer|h1|title|tfoot|thead|caption|progress|meter|output)$/;
const LIST_ITEM = /^(?:tr|li|option)$/;
const NAMING_ATTRIBUTE = /^(?:data-.+|name|aria-label|title|itemprop|property|role|type|for)$/;
const NODES_SEARCHED = 40;
const isXml = (element) => element.namespace === undefined;
const escaped = (name) => name.replace(/[^\w\u00a0-\uffff-]/g, '\\$&');
const classesOf = (element) => element.attribs.class?.split(/\s+/).filter(Boolean) ?? [];
function tagOf(element) {
    return escaped(isXml(element) ? element.name.replace(/^.*:/, '') : element.name);
}
function containing(text, outcomeCost = COST.field) {
    return phrasesOf(text).flatMap(phrase => {
        const [part = ''] = phrase.split(/["\\()]/).sort((a, b) => b.length - a.length);
        const cost = Math.max(costOfName(phrase, outcomeCost), costOfName(part, outcomeCost));
        return cost < Infinity ? [{ css: `:contains("${part.trim()}")`, cost }] : [];
    });
}
function* nodesIn(node) {
    yield node;
    if ('children' in node && !((0,esm/* isTag */.dz)(node) && (0,page_text/* isHidden */.dK)(node)))
        for (const child of node.children)
            yield* nodesIn(child);
}
function firstTexts(element) {
    const texts = [];
    let visited = 0;
    for (const node of nodesIn(element)) {
        if (++visited > NODES_SEARCHED)
            break;
        if ((0,esm/* isText */.KH)(node) && /\p{L}/u.test(node.data) && node.data.length < 500 && node.parent && (0,esm/* isTag */.dz)(node.parent)) {
            texts.push({ text: node.data, holder: node.parent });
        }
    }
    return texts;
}
function neighbour(element, side) {
    let node = element[side];
    while (node && !(0,esm/* isTag */.dz)(node))
        node = node[side];
    return node ?? undefined;
}
function isListItem(element) {
    if (LIST_ITEM.test(element.name))
        return true;
    if (/^t[dh]$/.test(element.name))
        return false;
    const buildOf = (of) => [of.name, classesOf(of)[0], of.children.find(esm/* isTag */.dz)?.name].map(part => part ?? '').join();
    const isRecord = isXml(element) || element.children.some(esm/* isTag */.dz) || /^(?:p|div|dd)$/.test(element.name);
    const peers = ['prev', 'next'].flatMap(side => {
        const near = neighbour(element, side);
        return [near, near && neighbour(near, side)];
    });
    return isRecord && peers.some(peer => peer && buildOf(peer) === buildOf(element));
}
function byOwnTitle(element, base) {
    const belongsToItem = (holder) => {
        for (let at = holder; at !== element; at = at.parent) {
            const isHeaderRow = at.name === 'tr' && (0,position/* positionOf */.d)(at).index === 0 && !hasFigure((0,page_text/* textOf */.b6)(at));
            if (isListItem(at) && !isHeaderRow && (at !== holder || LIST_ITEM.test(at.name)))
                return true;
        }
        return false;
    };
    const texts = firstTexts(element).filter(({ holder }) => !belongsToItem(holder));
    return texts.slice(0, 4).flatMap(({ text, holder }, index) => containing(text).map(({ css, cost }) => ({
        css: holder === element ? base + css : `${base}:has(${holder.parent === element ? '> ' : ''}${tagOf(holder)}${css})`,
        cost: cost + COST.nearbyText + (HEADING.test(holder.name) ? 0 : 0.5) + index / 4
    })));
}
function byTitleBefore(element) {
    const selectors = [];
    let chain = tagOf(element);
    for (let at = neighbour(element, 'prev'), gap = 0; at && gap < 5; at = neighbour(at, 'prev'), gap++) {
        const [first, , third] = firstTexts(at);
        const isHeading = HEADING.test(at.name) || HEADING.test(first?.holder.name ?? '');
        const isTitle = first && !third && at.name !== 'table' && (isHeading || !hasFigure((0,page_text/* textOf */.b6)(at)));
        for (const { css, cost } of isTitle && !LIST_ITEM.test(at.name) ? containing(first.text, 2) : []) {
            selectors.push({
                css: `${tagOf(at)}${css} + ${chain}`,
                cost: cost + COST.nearbyText + (isHeading ? 0 : 1) + gap / 2
            });
        }
        if (HEADING.test(at.name) || (at.name === element.name && isListItem(element)))
            break;
        chain = `${tagOf(at)} + ${chain}`;
    }
    return selectors;
}
function byAttributes(element) {
    const fields = Object.entries(element.attribs).flatMap(([name, value]) => {
        if (!(isXml(element) ? !name.startsWith('xmlns') : NAMING_ATTRIBUTE.test(name)) || /\n/.test(value))
            return [];
        const isGenerated = /^data-(?:v-|react)/.test(name);
        const css = `[${escaped(name)}="${value.replace(/["\\]/g, '\\$&')}"]`;
        return isGenerated ? [] : [{ css, cost: COST.namingAttribute + costOfField(name, value) }];
    });
    const best = cheapestFirst(fields).slice(0, 3);
    const pairs = best.flatMap((one, index) => best.slice(index + 1).map(other => ({ css: one.css + other.css, cost: one.cost + other.cost })));
    return [...best, ...pairs].map(({ css, cost }) => ({ css: tagOf(element) + css, cost }));
}
function isTally(element, name) {
    const outcomeOf = (of) => of && classesOf(of).find(one => /^(?:pass|fail|skipp)ed$/.test(one));
    const peers = [neighbour(element, 'prev'), neighbour(element, 'next')].map(outcomeOf).filter(Boolean);
    return outcomeOf(element) === name && peers.length > 0 && !peers.includes(name) && /^[\d,.]+$/.test((0,page_text/* textOf */.b6)(element));
}
function stepsFor(element, isCount) {
    const tag = tagOf(element);
    const byTag = { css: tag, cost: isXml(element) ? 0.5 : LANDMARK.test(tag) ? COST.className : COST.tag };
    const { id } = element.attribs;
    const byId = id ? [{ css: `#${escaped(id)}`, cost: COST.id + costOfIdentifier(id, 'id', isCount) }] : [];
    const byClass = cheapestFirst(classesOf(element).map((name, index) => ({
        css: `.${escaped(name)}`,
        cost: COST.className + (isTally(element, name) ? 2 : costOfIdentifier(name, 'class', isCount)) + index / 2
    }))).slice(0, 4);
    const base = tag + (isXml(element) ? '' : (byClass.find(({ cost }) => cost === COST.className)?.css ?? ''));
    const hasId = Object.keys(element.attribs).filter(name => /^data-[a-z-]+$/.test(name) && !name.startsWith('data-v-'));
    return cheapestFirst([
        byTag,
        ...(isXml(element) ? [] : [...byId, ...byClass]),
        ...byAttributes(element),
        ...hasId.map(name => ({ css: `[${name}]`, cost: COST.className + 1 + costOfIdentifier(name, 'class', isCount) })),
        ...(/^(?:html|body)$/.test(tag) ? [] : byOwnTitle(element, base)),
        ...byTitleBefore(element)
    ]);
}

;// CONCATENATED MODULE: ./.build/find/selectors.js







function lineageOf(element) {
    const lineage = [];
    for (let at = element; at && (0,esm/* isTag */.dz)(at); at = at.parent)
        lineage.push(at);
    return lineage;
}
function matchesWithin(node, test) {
    if (!(0,esm/* isTag */.dz)(node))
        return false;
    if (test(node))
        return true;
    for (const inner of (0,page_text/* elementsIn */.px)(node))
        if (test(inner))
            return true;
    return false;
}
function reachOf(lineage, test) {
    if (lineage[0]?.children.some(child => matchesWithin(child, test)))
        return 0;
    for (const [index, inner] of lineage.entries()) {
        if (index > 0 && test(inner))
            return index;
        if (inner.parent?.children.some(other => other !== inner && matchesWithin(other, test)))
            return index;
    }
    return lineage.length;
}
function byPosition(element) {
    const { typeIndex, siblings } = (0,position/* positionOf */.d)(element);
    const tag = tagOf(element);
    const isLast = typeIndex === (siblings.byName.get(element.name) ?? 0) - 1;
    if (!isListItem(element))
        return { css: `${tag}:nth-of-type(${typeIndex + 1})`, cost: COST.field + 2 };
    if (isLast || typeIndex === 0)
        return { css: `${tag}:${isLast ? 'last' : 'first'}-of-type`, cost: COST.end + 2 };
    return { css: `${tag}:nth-of-type(${typeIndex + 1})`, cost: COST.position };
}
function search(page, element, isCount) {
    const lineage = lineageOf(element);
    const ancestors = lineage.slice(1).map(ancestor => selectorOf(page, ancestor, isCount));
    const [parent] = ancestors;
    const under = (outer, joint, step) => ({
        css: outer.css + joint + step.css,
        cost: outer.cost + (step.cost === COST.tag && step.css === tagOf(element) ? 2 : step.cost)
    });
    let best = parent ? under(parent, ' > ', byPosition(element)) : { css: ':root', cost: COST.tag };
    for (const step of stepsFor(element, isCount)) {
        if (step.cost >= best.cost + COST.tag)
            break;
        if (step.cost >= best.cost && step.css !== tagOf(element))
            continue;
        const test = (0,selector/* compileSelector */.xN)(step.css, { xml: page.kind === 'xml', quirks: page.kind === 'html' });
        if (!test(element))
            continue;
        const reach = reachOf(lineage, test);
        const isOnlyChild = !element.parent?.children.some(other => other !== element && (0,esm/* isTag */.dz)(other) && test(other));
        const options = [
            ...(reach === lineage.length ? [step] : []),
            ...ancestors.slice(0, reach).map(outer => under(outer, ' ', step)),
            ...(parent && isOnlyChild ? [under(parent, ' > ', step)] : [])
        ];
        best = cheapestFirst([best, ...options])[0] ?? best;
    }
    return best;
}
function selectorOf(page, element, isCount) {
    const known = page.remember(`find: selectors ${isCount}`, () => new Map());
    return (0,collections/* cached */.PO)(known, element, () => search(page, element, isCount));
}

;// CONCATENATED MODULE: ./.build/find/table-places.js







const KEY_HEADER = /\b(?:code|status|percentile|quantile|shard|port|size|threads|users|level|priority|version|year|n)\b/i;
const JUDGING_HEADER = /\b(?:status|state|result|outcome|verdict|trend|grade|rating|message|notes?|comments?|author|owner)\b/i;
function columnsOf(table, column) {
    const headings = table.headingsOf(column).map(flat);
    const costOf = (heading) => /^[\d.]+ ?%$|^[1-5]\d\d$|^[%#]$/.test(heading)
        ? COST.numberedName
        : Math.min(costOfName(heading, 0), wordsOf(heading).length > 0 && !/\d/.test(heading) ? 1 : Infinity);
    const paths = headings.map((_, from) => headings.slice(from)).reverse();
    const named = paths.map(path => ({
        keys: { column: path.join(' / ') },
        cost: path.reduce((total, heading) => total + costOf(heading), (path.length - 1) / 4)
    }));
    return cheapestFirst(named);
}
function namesOf(table, row, own) {
    const cells = (0,page_table/* distinctCells */.kg)(row).filter(cell => !(0,page_table/* isBlank */.z3)(cell));
    const names = cells.slice(0, 12).flatMap((cell, index) => {
        if (cell === own)
            return [];
        const text = flat((0,page_table/* cellText */.Ie)(cell));
        const header = table.headingsOf(row.cells.indexOf(cell)).join(' ');
        const isFirst = index === 0;
        const isNumberedKey = isFirst && /^[\d.]+ ?%?$/.test(text) && (cell.name === 'th' || KEY_HEADER.test(header));
        if (isNumberedKey && !hasStamp(text))
            return [{ cell, text, cost: COST.field }];
        const isPlaceholder = /^(?:n\/?a|nan|none|null)$/i.test(text) && !isFirst;
        const judges = !isFirst && JUDGING_HEADER.test(header);
        const cost = isPlaceholder ? Infinity : costOfName(text, isFirst ? 2 : COST.doubtful) + (judges ? COST.doubtful : 0);
        const follows = index > cells.indexOf(own);
        return [
            { cell, text, cost: cost + index / 4 + (follows ? 1 : 0) + (isFirst && JUDGING_HEADER.test(header) ? 1 : 0) }
        ];
    });
    return names;
}
function rowsContaining({ cell }) {
    return containing(firstTexts(cell)[0]?.text ?? '', COST.doubtful).map(({ css, cost }) => ({
        keys: { select: `tr:has(> ${cell.name}${css})` },
        cost: cost + COST.nearbyText
    }));
}
function sectionsOf(table, row) {
    const above = table.rows.slice(0, table.rows.indexOf(row));
    const title = above.findLast(other => (0,page_table/* distinctCells */.kg)(other).filter(cell => !(0,page_table/* isBlank */.z3)(cell)).length === 1);
    const texts = title ? containing(firstTexts(title.element)[0]?.text ?? '') : [];
    return texts.map(({ css, cost }) => ({ keys: { select: `tr${css} ~ tr`, pick: 'first' }, cost: cost + COST.field }));
}
function rowsOf(table, row, cell) {
    const names = namesOf(table, row, cell);
    const usable = cheapestFirst(names).slice(0, 3);
    const byName = usable.map(({ text, cost }) => ({ keys: { row: text }, cost }));
    const isShared = ({ text }) => table.rowsWith((0,page_text/* keyOf */.TN)(text)).length > 1;
    const narrowed = usable.filter(isShared).flatMap(name => {
        const others = usable
            .filter(other => other !== name)
            .flatMap(other => rowsContaining(other).map(one => ({ ...one, cost: one.cost + other.cost })));
        return everyPair([...others, ...sectionsOf(table, row)], [{ keys: { row: name.text }, cost: name.cost }]);
    });
    const data = table.rows.slice(table.firstDataRow);
    const [first] = names;
    const isTotal = table.isTotal(row);
    const byPart = first && first.cost >= COST.numberedName && !(0,parse/* looksNumeric */.kA)(first.text) ? rowsContaining(first) : [];
    const isUnnamed = !first || (0,page_table/* isBlank */.z3)(row.cells[0] ?? cell);
    const ends = [
        { keys: {}, cost: data.length === 1 ? 2.5 : COST.end },
        ...(row === data.at(-1)
            ? [{ keys: { row: 'last' }, cost: isTotal ? 2 : isUnnamed ? COST.field : COST.end - 1 }]
            : []),
        ...(row === data[0] ? [{ keys: { row: 'first' }, cost: COST.end - 1 }] : [])
    ];
    const partial = byPart.map(({ keys, cost }) => ({
        keys: isTotal ? { ...keys, row: 'last' } : keys,
        cost: cost - 1.5
    }));
    return [...byName, ...narrowed, ...partial, ...ends];
}
function placesInTable(table, cell) {
    const row = table.rows.find(({ element }) => element === cell.parent);
    if (!row)
        return [];
    const rows = rowsOf(table, row, cell);
    const isHeaded = table.firstDataRow > 0 && table.rows.indexOf(row) >= table.firstDataRow;
    const columns = isHeaded ? columnsOf(table, row.cells.indexOf(cell)) : [];
    const byRowAlone = rows.filter(({ keys }) => keys.row !== undefined);
    return [...everyPair(rows, columns), ...everyPair(byRowAlone, [{ keys: {}, cost: columns.length > 0 ? 5 : 1.25 }])];
}

;// CONCATENATED MODULE: ./.build/find/candidates.js











const ANYWHERE = { keys: {}, cost: 0 };
const MOST_SCOPES = 12;
function scopeOf(twin, element, spot) {
    const { css, cost } = selectorOf(twin, element, spot.unit === undefined);
    return { keys: { select: css }, cost };
}
function shownText(twin, node) {
    return twin.remember(node.attribs, () => (0,page_text/* textOf */.b6)(node));
}
function extractions(text, spot, { isPadded = false, wordsCost = 0 } = {}) {
    const around = surroundingsOf(text, spot);
    if (!around)
        return [];
    const rest = `${around.before}\n${around.after}`;
    const whole = hasFigure(rest) ? [] : [{ keys: {}, cost: wordsOf(rest).length > 0 ? wordsCost : 0 }];
    if (whole[0]?.cost === 0)
        return whole;
    return [...whole, ...patternsIn(around, spot, isPadded).map(({ match, cost }) => ({ keys: { match }, cost }))];
}
function inCell(twin, cell, spot, scopes) {
    const table = lineageOf(cell).find(({ name }) => name === 'table');
    if (!table)
        return [];
    const places = placesInTable((0,read_cells/* tableOf */.c_)(twin, table), cell);
    return everyPair(scopes(table), everyPair(places, extractions((0,page_text/* textOf */.b6)(cell), spot).slice(0, 2)));
}
function byLabel(line, holders, spot) {
    const around = surroundingsOf(line, spot);
    const beside = holders.flatMap(holder => {
        const own = surroundingsOf((0,page_text/* textOf */.b6)(holder), spot);
        return own && wordsOf(own.before + own.after).length <= 3 ? labelsBeside(holder, own) : [];
    });
    return cheapestFirst([...beside, ...(around ? labelsOnLine(around) : [])]).flatMap(({ label, context, cost }) => {
        const narrowing = [
            ANYWHERE,
            ...extractions(context, spot)
                .filter(({ keys }) => keys.match)
                .slice(0, 1)
        ];
        return everyPair([{ keys: { label }, cost }], narrowing);
    });
}
function inPlainText(twin, spot) {
    const text = twin.remember('text', () => (0,page_text/* textOf */.b6)(twin.root));
    const cells = twin.remember('find: marked cells', () => twin.tables
        .flatMap(table => [...(0,page_text/* elementsIn */.px)(table)].filter(({ name }) => name === 'tr').flatMap(page_table/* cellsOf */.nc))
        .filter(cell => (0,page_text/* textOf */.b6)(cell).includes(spot.marker.slice(0, -2))));
    const cell = cells.find(one => (0,page_text/* textOf */.b6)(one).includes(spot.marker));
    return [
        ...(cell ? inCell(twin, cell, spot, () => [{ keys: {}, cost: 0.5 }]) : []),
        ...byLabel(text, [], spot),
        ...extractions(text, spot, { isPadded: true, wordsCost: COST.end })
    ];
}
function inMarkup(twin, element, spot) {
    const lineage = lineageOf(element);
    const hiddenAt = lineage.findIndex(page_text/* isHidden */.dK);
    const shown = lineage.slice(0, hiddenAt < 0 ? undefined : hiddenAt + 1).slice(0, MOST_SCOPES);
    const scopes = (elements) => elements.filter(({ name }) => !/^(?:html|body)$/.test(name)).map(one => scopeOf(twin, one, spot));
    const wholePage = hiddenAt < 0 ? [ANYWHERE] : [];
    const holders = shown.slice(0, 5).filter(one => one.children.length < 200 && shownText(twin, one).length < 2000);
    const cell = shown.find(({ name }) => name === 'td' || name === 'th');
    const tableScopes = (table) => [ANYWHERE, ...scopes(lineageOf(table).slice(0, 4))];
    const isPadded = lineage.some(({ name }) => name === 'pre');
    const inText = (text) => extractions(text, spot, { isPadded, wordsCost: COST.tag });
    const line = shownText(twin, holders.at(-1) ?? element);
    const sentences = [
        ...shown.slice(0, 6).flatMap(one => everyPair(scopes([one]), inText(shownText(twin, one)))),
        ...(hiddenAt < 0
            ? everyPair([{ keys: {}, cost: 3.25 }], inText(twin.remember('text', () => (0,page_text/* textOf */.b6)(twin.root))))
            : [])
    ];
    const labelScopes = [...wholePage, ...scopes(shown)];
    const labels = everyPair([{ keys: {}, cost: twin.kind === 'xml' ? COST.field : 0 }], byLabel(line, holders, spot));
    return [...(cell ? inCell(twin, cell, spot, tableScopes) : []), ...everyPair(labelScopes, labels), ...sentences];
}
function candidatesFor(twin, spot) {
    const { home } = spot;
    const anyScript = { keys: { select: 'script' }, cost: COST.className };
    if (home.kind === 'json') {
        const { documents, element, attribute } = home.data;
        const [index = 0, ...keys] = home.path;
        const { json, cost, text } = pathTo(documents[Number(index)], keys);
        const anyHolder = attribute ? { keys: { select: `[${attribute}]` }, cost: COST.className } : anyScript;
        const scopes = element ? [scopeOf(twin, element, spot), anyHolder] : [ANYWHERE];
        return everyPair(scopes, everyPair([{ keys: { attribute, json }, cost }], extractions(text, spot)));
    }
    if (home.kind === 'attribute') {
        const { element, attribute } = home;
        const isCell = element.name === 'td' || element.name === 'th';
        const table = isCell ? lineageOf(element).find(({ name }) => name === 'table') : undefined;
        const cells = table ? placesInTable((0,read_cells/* tableOf */.c_)(twin, table), element) : [];
        const places = [scopeOf(twin, element, spot), ...cells].map(place => joined(place, { keys: { attribute }, cost: 0 }));
        return everyPair(places, extractions(element.attribs[attribute] ?? '', spot));
    }
    if (home.kind === 'code') {
        const patterns = extractions((0,page_text/* textOf */.b6)(home.element), spot, { wordsCost: Infinity });
        return everyPair([scopeOf(twin, home.element, spot), anyScript], patterns);
    }
    return twin.kind === 'html' || twin.kind === 'xml' ? inMarkup(twin, home.element, spot) : inPlainText(twin, spot);
}

;// CONCATENATED MODULE: ./.build/find/check.js






const trialsFor = (page) => Math.max(25, Math.min(300, Math.floor((60 * limits/* MIB */.D) / page.bytes.length)));
function readingOf({ match, ...keys }) {
    return { ...keys, match: match === undefined ? undefined : new RegExp(match, 'gm') };
}
async function unlessRefused(attempt) {
    try {
        return await attempt();
    }
    catch (error) {
        if (error instanceof problem/* Problem */.AF)
            return undefined;
        throw error;
    }
}
function picking({ keys, cost }, matches, index) {
    const row = matches[0]?.element?.parent;
    const isOneRow = row && 'name' in row && row.name === 'tr' && matches.every(match => match.element?.parent === row);
    if (isOneRow)
        return { keys: { ...keys, pick: index + 1 }, cost: cost + COST.nearbyText };
    if (index === 0)
        return { keys: { ...keys, pick: 'first' }, cost: cost + COST.end };
    if (index === matches.length - 1)
        return { keys: { ...keys, pick: 'last' }, cost: cost + COST.end };
    return { keys: { ...keys, pick: index + 1 }, cost: cost + COST.position };
}
async function bestReading(page, twin, spot) {
    const givesValue = async ({ keys }) => (await (0,reading/* readQuantities */.Q)(page, readingOf(keys))).get('')?.value === spot.value;
    const attempt = async (candidate) => {
        const matches = [...(await (0,locate/* locate */.x5)(twin, readingOf(candidate.keys))).matches];
        const index = matches.findIndex(({ text }) => text.includes(spot.marker));
        if (index < 0 || (candidate.keys.pick && index > 0))
            return undefined;
        return matches.length === 1 || candidate.keys.pick ? candidate : picking(candidate, matches, index);
    };
    const distinct = new Map(cheapestFirst(candidatesFor(twin, spot))
        .reverse()
        .map(candidate => [JSON.stringify(candidate.keys), candidate]));
    const all = cheapestFirst([...distinct.values()].reverse());
    const trials = trialsFor(page);
    const lastResorts = all.slice(trials).filter(({ keys }) => keys.select && !keys.label && !keys.row && !keys.column);
    let best;
    for (const { keys, cost } of [...all.slice(0, trials), ...lastResorts.slice(0, 5)]) {
        if (best && cost >= best.cost)
            break;
        const found = await unlessRefused(() => attempt({ keys: { ...keys, decimal: spot.decimal, unit: spot.unit }, cost }));
        if (found && found.cost < (best?.cost ?? Infinity) && (await unlessRefused(() => givesValue(found))))
            best = found;
    }
    return best;
}

// EXTERNAL MODULE: ./.build/read/json.js
var json = __webpack_require__(94417);
;// CONCATENATED MODULE: ./.build/find/sightings.js






const LAYOUT_ATTRIBUTE = /^(?:id|class|style|href|src|srcset|name|for|type|lang|width|height|size|border|color|bgcolor|span|(?:col|row)span|cell\w+|tabindex|on\w+|xmlns.*|d|points|transform|viewBox|[cdr]?[xy][12]?|r|fill.*|stroke.*|opacity|offset|font-.*|version|integrity|aria-(?:level|controls|\w+by))$/;
const LONGEST_VALUE = 2000;
const digitsEnd = (text, { start, end }) => start + text.slice(start, end).search(/\d\D*$/) + 1;
function* inString(home, text, get, set) {
    for (const figure of (0,parse/* figuresIn */.Lv)(text)) {
        const overwrite = (digits) => set(get().slice(0, figure.start) + digits + get().slice(digitsEnd(text, figure)));
        yield { home, text, figure, overwrite };
    }
}
function inNode(node, text, kind = 'text') {
    const home = { kind, element: node.parent?.type === 'cdata' ? node.parent.parent : node.parent };
    return inString(home, text, () => node.data, data => (node.data = data));
}
function* inRun(nodes, sieve) {
    const text = plainInPlace(nodes.map(node => node.data).join(''));
    if (!sieve(text))
        return;
    const joined = [...(0,parse/* figuresIn */.Lv)(text)];
    let [offset, next] = [0, 0];
    for (const [index, node] of nodes.entries()) {
        const [from, length] = [offset, node.data.length];
        offset += length;
        for (const own of inNode(node, text.slice(from, offset))) {
            const [start, end] = [from + own.figure.start, from + own.figure.end];
            while ((joined[next]?.end ?? Infinity) <= start)
                next++;
            const whole = joined[next];
            const beyond = whole && whole.start <= start ? text.slice(whole.start, start) + text.slice(end, whole.end) : '0';
            const isOwn = !whole || /^[\d ]*\d[\d ]*$/.test(beyond) || /^\d/.test(text.slice(end, end + 1));
            if (isOwn)
                yield { ...own, text, figure: { ...own.figure, start, end } };
            else if (!/\d/.test(text.slice(whole.start, start))) {
                const overwrite = (digits) => {
                    own.overwrite(digits);
                    let left = digitsEnd(text, whole) - from - length;
                    for (const later of nodes.slice(index + 1)) {
                        if (left > 0)
                            [later.data, left] = [later.data.slice(left), left - later.data.length];
                    }
                };
                yield { ...own, text, figure: whole, overwrite };
            }
        }
    }
}
function* inData(data, holder, path, sieve) {
    const values = holder;
    for (const key of Array.isArray(holder) ? holder.keys() : Object.keys(holder)) {
        const value = values[key];
        if (typeof value === 'object' && value)
            yield* inData(data, value, [...path, key], sieve);
        if (typeof value !== 'number' && typeof value !== 'string')
            continue;
        const text = plainInPlace(String(value).slice(0, LONGEST_VALUE + 1));
        if (text.length > LONGEST_VALUE || !sieve(text))
            continue;
        const home = { kind: 'json', data, path: [...path, key] };
        if (typeof value === 'string') {
            yield* inString(home, text, () => String(values[key]), changed => (values[key] = changed));
        }
        else {
            const figure = { start: 0, end: text.length, unit: null, read: () => value };
            yield { home, text, figure, overwrite: digits => (values[key] = Number(digits)) };
        }
    }
}
function documentsIn(text) {
    try {
        return (0,json/* jsonInScript */.fE)(text).filter(document => typeof document === 'object');
    }
    catch (error) {
        if (error instanceof problem/* Problem */.AF)
            return [];
        throw error;
    }
}
function* inAttributes(page, element, sieve) {
    for (const [attribute, value] of Object.entries(element.attribs)) {
        if (page.kind === 'html' && (LAYOUT_ATTRIBUTE.test(attribute) || element.attribs.name === 'viewport'))
            continue;
        const documents = /^\s*[[{]/.test(value) ? documentsIn(value) : [];
        if (documents.length > 0)
            yield* inData({ documents, element, attribute }, documents, [], sieve);
        else if (value.length <= LONGEST_VALUE && sieve(plainInPlace(value))) {
            yield* inString({ kind: 'attribute', element, attribute }, plainInPlace(value), () => element.attribs[attribute] ?? '', changed => (element.attribs[attribute] = changed));
        }
    }
}
function runsOf(root) {
    const runs = [[]];
    const visit = (node) => {
        if ((0,esm/* isText */.KH)(node))
            runs.at(-1)?.push(node);
        if (!('children' in node) || ((0,esm/* isTag */.dz)(node) && /^(?:script|style|template|noscript)$/.test(node.name)))
            return;
        const breaks = (0,esm/* isTag */.dz)(node) && (!(0,page_text/* isInline */.mO)(node) || (0,page_text/* isHidden */.dK)(node) || /^(?:su[pb]|del|s|strike)$/.test(node.name));
        if (breaks && runs.at(-1)?.length)
            runs.push([]);
        node.children.forEach(visit);
        if (breaks && runs.at(-1)?.length)
            runs.push([]);
    };
    visit(root);
    return runs;
}
function* sightings_inMarkup(page, sieve) {
    for (const run of runsOf(page.root))
        yield* inRun(run, sieve);
    for (const element of (0,page_text/* elementsIn */.px)(page.root)) {
        yield* inAttributes(page, element, sieve);
        const documents = element.name === 'script' ? documentsIn((0,page_text/* textOf */.b6)(element)) : [];
        if (documents.length > 0)
            yield* inData({ documents, element }, documents, [], sieve);
    }
}
const withoutCommas = (text) => text.replace(/"[^"\n]*"|,/g, found => (found === ',' ? '\t' : found));
function* sightings_inPlainText(page, sieve) {
    const node = runsOf(page.root)[0]?.[0];
    if (!node || !sieve(plainInPlace(node.data)))
        return;
    const commasSeparate = page.kind === 'json' || (/\.csv$/i.test(page.name) && !/^.*[;\t]/.test(page.start));
    yield* inNode(node, commasSeparate ? withoutCommas(plainInPlace(node.data)) : plainInPlace(node.data));
}
function sightingsIn(page, sieve) {
    if (page.kind === 'html' || page.kind === 'xml')
        return sightings_inMarkup(page, sieve);
    const isJsonLines = /^\s*\{.*\}\r?\n\{/.test(page.start);
    if (page.kind === 'text' || isJsonLines)
        return sightings_inPlainText(page, sieve);
    const documents = [(0,json/* parseJson */.qF)(page.source)];
    return inData({ documents }, documents, [], sieve);
}
function* sightingsInCode(page, sieve) {
    for (const script of page.kind === 'html' ? page.select('script') : []) {
        for (const node of script.children.filter(esm/* isText */.KH)) {
            const text = plainInPlace(node.data).replaceAll(',', '\t');
            for (const sighting of sieve(text) ? inNode(node, text, 'code') : []) {
                const { start } = sighting.figure;
                if (/\w{3}["']?\s*[:=]\s*["']?$/.test(text.slice(Math.max(0, start - 20), start)))
                    yield sighting;
            }
        }
    }
}

;// CONCATENATED MODULE: ./.build/find/prominence.js






const INCIDENTAL = 20;
const prominence_REACH = 40;
const SUMMARY = /\b(?:totals?|summary|overall|all|aggregated?)\b/i;
const UNSEEN = { text: 0, attribute: 5, json: 5, code: 5 };
const amongMany = (count) => Math.min(2.5, Math.log2(Math.max(1, count / 4)));
function isSummaryRow(element) {
    const [name] = element.name === 'tr' ? (0,page_table/* cellsOf */.nc)(element) : [];
    return !!name && (SUMMARY.test((0,page_text/* textOf */.b6)(name)) || (0,page_text/* textOf */.b6)(name) === '') && !element.next?.next;
}
function depthOfBurial(element, known) {
    return (0,collections/* cached */.PO)(known, element, () => {
        const { parent, name } = element;
        const peers = /^t[dh]$/.test(name) || isSummaryRow(element) ? 1 : (0,position/* positionOf */.d)(element).siblings.byName.get(name);
        const own = (0,page_text/* isHidden */.dK)(element) ? 4 : amongMany(peers ?? 1);
        return Math.max(own, parent && (0,esm/* isTag */.dz)(parent) ? depthOfBurial(parent, known) : 0);
    });
}
function depthInData(documents, path) {
    let [value, longest] = [documents, 1];
    for (const key of path) {
        if (Array.isArray(value))
            longest = Math.max(longest, value.length * 2);
        value = value[key];
    }
    return amongMany(longest) + Math.min(1, path.length / 10);
}
function isIncidental({ text, figure, home }) {
    const from = Math.max(0, figure.start - prominence_REACH);
    const stamps = [...text.slice(from, figure.end + prominence_REACH).matchAll(STAMP)].map(spanOf);
    if (stamps.some(({ start, end }) => from + start < figure.start && figure.start < from + end))
        return true;
    if (stamps.some(({ start, end }) => from + start === figure.start && figure.end < from + end))
        return true;
    if (/^(?:st|nd|rd|th|xx)\b/.test(text.slice(figure.end, figure.end + 3)))
        return true;
    const isRowName = home.kind === 'text' && /^t[dh]$/.test(home.element.name) && (0,position/* positionOf */.d)(home.element).index === 0;
    return isRowName && text.length < prominence_REACH && /^\s*\p{L}+ \d+\s*$/u.test(text);
}
function obscurityOn(page) {
    const known = new Map();
    const shapes = new Map();
    const inPlainText = ({ text, figure }) => {
        const lead = text.slice(Math.max(0, figure.start - 200), figure.start);
        const line = lead.slice(lead.lastIndexOf('\n') + 1);
        const shape = line.replace(/[^\s:=|,]+/g, 'x').replace(/\s+/g, ' ');
        shapes.set(shape, (shapes.get(shape) ?? 0) + 1);
        return SUMMARY.test(line) ? 0 : amongMany(shapes.get(shape) ?? 1);
    };
    return sighting => {
        const { home } = sighting;
        const unseen = page.kind === 'html' ? UNSEEN[home.kind] : 0;
        const buried = home.kind === 'json'
            ? depthInData(home.data.documents, home.path)
            : page.kind === 'text'
                ? inPlainText(sighting)
                : depthOfBurial(home.element, known);
        return unseen + buried + (isIncidental(sighting) ? INCIDENTAL : 0);
    };
}

;// CONCATENATED MODULE: ./.build/find/target.js




const digitsOf = (printed) => /[\d.][\d.,' ]*\d|\d/.exec(printed)?.[0] ?? '';
function printedOf({ text, figure }) {
    return text.slice(figure.start, figure.end);
}
function markOf(page) {
    return page.remember('find: decimal mark', () => {
        try {
            return page.decimalMark;
        }
        catch (error) {
            if (error instanceof problem/* Problem */.AF)
                return undefined;
            throw error;
        }
    });
}
class Target {
    typed;
    figure;
    printed;
    currency;
    digits;
    constructor(typed) {
        this.typed = typed;
        const text = (0,digits/* plainCharacters */.Zd)(typed).trim();
        const [figure, another] = (0,parse/* figuresIn */.Lv)(text);
        if (figure?.read(parse/* english */.x3) === undefined || another) {
            throw new problem/* Problem */.AF(`${(0,problem/* quote */.hD)(typed)} is not one number. Type one figure as the page shows it, such as 1,234 or 85%.`);
        }
        this.figure = figure;
        this.printed = printedOf({ text, figure });
        this.currency = /[$€£¥₹]/.exec(text)?.[0];
        const significant = digitsOf(this.printed)
            .replace(/\D/g, '')
            .replace(/^0+|0+$/g, '') || '0';
        this.digits = new RegExp([...significant].join("[.,' ]?"));
    }
    mayBeIn = (text) => this.digits.test(text);
    gapTo({ figure }) {
        const [wanted = NaN, found = NaN] = [this.figure.read(parse/* english */.x3), figure.read(parse/* english */.x3)];
        return Math.abs(found - wanted) / (Math.max(Math.abs(found), Math.abs(wanted)) || 1);
    }
    likenessOf(sighting, page) {
        const { figure, home } = sighting;
        const printed = printedOf(sighting);
        const pageMark = () => (home.kind === 'json' ? '.' : (markOf(page) ?? '.'));
        const value = figure.read(pageMark);
        const isSamePrint = digitsOf(printed) === digitsOf(this.printed);
        const isTyped = value === this.figure.read(pageMark) || (!isSamePrint && value === this.figure.read(parse/* english */.x3));
        if (value === undefined || !isTyped)
            return undefined;
        const [typedUnit, unit] = [this.figure.unit, figure.unit];
        if (typedUnit && unit && (0,units/* convert */.C6)(1, unit, typedUnit) !== 1)
            return undefined;
        const [onlyMark, otherMark] = (0,digits/* possibleMarks */.AP)(digitsOf(printed));
        const mark = onlyMark && !otherMark ? onlyMark : pageMark();
        const needsMark = home.kind !== 'json' && (mark === ',' || (/[.,]/.test(printed) && markOf(page) !== '.'));
        return {
            value,
            unit: unit ?? typedUnit ?? this.currency,
            decimal: needsMark ? mark : undefined,
            distance: (isSamePrint ? 0 : 3) + (!typedUnit === !unit ? 0 : 3)
        };
    }
}

;// CONCATENATED MODULE: ./.build/find/spots.js





const MOST_SPOTS = 30;
function markerPrefix(page) {
    let prefix = 73_519;
    while (page.source.includes(String(prefix)))
        prefix += 7;
    return String(prefix);
}
function writeBack({ documents, element, attribute }) {
    const text = documents.map(document => (documents.length > 1 ? 'data = ' : '') + JSON.stringify(document)).join('\n');
    const node = element?.children.find(esm/* isText */.KH);
    if (element && attribute)
        element.attribs[attribute] = text;
    else if (node)
        node.data = text;
}
async function twinFrom(copy, homes) {
    const changed = new Set(homes.flatMap(home => (home.kind === 'json' ? [home.data] : [])));
    changed.forEach(writeBack);
    if (copy.kind === 'html' || copy.kind === 'xml')
        return copy;
    const [data] = changed;
    const [holder] = data ? [] : (0,page_text/* elementsIn */.px)(copy.root);
    const source = data ? JSON.stringify(data.documents[0]) : holder?.children.find(esm/* isText */.KH)?.data;
    return page_page/* Page */.Y.of(copy.name, Buffer.from(`\ufeff${source}`));
}
async function markSpots(page, copy, target, seen) {
    const obscurityOf = obscurityOn(copy);
    const all = [];
    for (const sighting of seen) {
        const likeness = target.likenessOf(sighting, page);
        if (likeness)
            all.push({ sighting, likeness, rank: likeness.distance + obscurityOf(sighting) });
    }
    const figures = all.some(({ rank }) => rank < INCIDENTAL) ? all.filter(({ rank }) => rank < INCIDENTAL) : all;
    const likeliest = new Set(figures.toSorted((a, b) => a.rank - b.rank).slice(0, MOST_SPOTS));
    const prefix = markerPrefix(page);
    const chosen = figures.filter(one => likeliest.has(one)).map((one, at) => ({ ...one, marker: `${prefix}${11 + at}` }));
    const spots = chosen.map(({ sighting, likeness, rank, marker }) => {
        return { ...likeness, home: sighting.home, printed: printedOf(sighting), marker, rank };
    });
    for (const { sighting, marker } of chosen.toReversed())
        sighting.overwrite(marker);
    const homes = spots.map(({ home }) => home);
    const twin = spots.length > 0 ? await twinFrom(copy, homes) : copy;
    return { twin, spots: spots.sort((a, b) => a.rank - b.rank), count: figures.length };
}

;// CONCATENATED MODULE: ./.build/find/search.js








const placesListedFor = (page) => (page.bytes.length > 2 * limits/* MIB */.D ? 3 : 9);
async function nearestFigures(page, target) {
    const gaps = new Map();
    for (const sighting of sightingsIn(await page_page/* Page */.Y.of(page.name, page.bytes), text => /\d/.test(text))) {
        const printed = printedOf(sighting);
        if (!gaps.has(printed))
            gaps.set(printed, target.gapTo(sighting));
    }
    const nearest = [...gaps].filter(([, gap]) => !Number.isNaN(gap)).sort(([, a], [, b]) => a - b);
    if (nearest.length === 0)
        return 'It has no figures at all.';
    return `The nearest figures on it are ${(0,problem/* quoteAll */._R)(nearest.slice(0, 8).map(([printed]) => printed))}.`;
}
async function placesOf(page, { twin, spots }) {
    const found = [];
    for (const spot of spots) {
        if (found.length >= placesListedFor(page))
            break;
        const best = await bestReading(page, twin, spot);
        if (!best)
            continue;
        const frailty = best.cost >= COST.position ? 6 : best.cost >= COST.end ? 1 : 0;
        found.push({
            keys: best.keys,
            value: spot.value,
            isPositional: best.cost >= COST.position,
            rank: spot.rank + frailty
        });
    }
    return found.sort((a, b) => a.rank - b.rank);
}
async function findNumber(page, typed) {
    const target = new Target(typed);
    let isThere = false;
    for (const scan of [sightingsIn, sightingsInCode]) {
        const copy = await page_page/* Page */.Y.of(page.name, page.bytes);
        const marked = await markSpots(page, copy, target, scan(copy, target.mayBeIn));
        const [first, ...others] = await placesOf(page, marked);
        if (first)
            return { places: [first, ...others], unlisted: marked.count - others.length - 1 };
        isThere ||= marked.count > 0;
    }
    throw new problem/* Problem */.AF(isThere
        ? `${(0,problem/* quote */.hD)(typed)} is on the page, but no reading reaches it. Write one with \`select\` and \`match\`.`
        : `${(0,problem/* quote */.hD)(typed)} is not on the page. Type it as the page shows it; a figure that a script works out is not in the file.`, await nearestFigures(page, target));
}

;// CONCATENATED MODULE: ./.build/cli/find.js




async function find(page, number, directory) {
    try {
        process.stdout.write(configText(page, await findNumber(await page_page/* Page */.Y.open(page, directory), number)));
    }
    catch (error) {
        throw error instanceof problem/* Problem */.AF ? error.at(page) : error;
    }
}


/***/ })

};
;