"use strict";
exports.id = 258;
exports.ids = [258];
exports.modules = {

/***/ 53258:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readReports: () => (/* binding */ readReports)
});

// EXTERNAL MODULE: ./.build/collections.js
var collections = __webpack_require__(53675);
// EXTERNAL MODULE: ./.build/measure.js
var measure = __webpack_require__(91046);
// EXTERNAL MODULE: ./.build/problem.js
var _build_problem = __webpack_require__(64761);
// EXTERNAL MODULE: ./.build/limits.js
var limits = __webpack_require__(90056);
;// CONCATENATED MODULE: ./.build/formats/format.js

const FAMILIES = [
    'tests',
    'coverage',
    'mutation',
    'lint',
    'findings',
    'lighthouse',
    'load',
    'benchmark'
];
class NoTotals extends _build_problem/* Problem */.AF {
}
class EmptyRun extends _build_problem/* Problem */.AF {
}
function misread(what, detail = '') {
    return new _build_problem/* Problem */.AF(`${what}. If the report is whole, this layout is not known: \`sparkgate find PAGE NUMBER\` writes a config that reads it.`, detail);
}
function cutOff() {
    return new _build_problem/* Problem */.AF('the report stops before its end: it was cut off, or is still being written (see `wait`).');
}

;// CONCATENATED MODULE: ./.build/formats/figures.js




const MEASURED = /\.(?:duration|mean|p95)$/;
function figuresOf(family, values) {
    return Object.entries(values).flatMap(([kind, value]) => {
        if (value === undefined)
            return [];
        const id = `${family}.${kind}`;
        const isSound = value >= 0 && (MEASURED.test(id) ? Number.isFinite(value) : Number.isSafeInteger(value));
        if (!isSound)
            throw misread(`its figures do not add up: ${id} would be ${value}`);
        return { id, value };
    });
}
function percentage(id, { covered, total }) {
    if (![covered, total].every(Number.isSafeInteger) || covered < 0 || covered > total) {
        throw misread(`its figures do not add up: ${id} would be ${covered} of ${total}`);
    }
    return total === 0 ? [] : [{ id, value: (covered * 100) / total, of: total }];
}
function checkTotal(what, stated, counted) {
    if (stated !== undefined && stated !== counted) {
        throw misread(`its figures do not add up: it states ${stated} ${what}, but its parts make ${counted}`);
    }
}
function coverage(kinds) {
    const figures = Object.entries(kinds).flatMap(([kind, ratio]) => (ratio ? percentage(`coverage.${kind}`, ratio) : []));
    if (figures.length > 0)
        return { figures };
    throw new EmptyRun('the coverage run measured no code. Check which files the tool is told to include.');
}
function tests({ failed, skipped, flaky, duration, errors, ...stated }) {
    const passed = stated.passed ?? (stated.total ?? NaN) - failed - skipped;
    const total = passed + failed + skipped;
    checkTotal('tests', stated.total, total);
    if (total === 0 && errors)
        throw new _build_problem/* Problem */.AF(`no test ran, and the run had ${plural(errors, 'error')}. Open the report to see why.`);
    const figures = figuresOf('tests', { total, passed, failed, skipped, flaky, duration });
    if (total === 0)
        throw new EmptyRun('no test ran. Check the step that runs the tests, and its filters.');
    if (errors) {
        return {
            figures: [...figures, ...alarming(figuresOf('tests', { errors }))],
            caveat: `has ${plural(errors, 'error')} outside its tests, so some tests may not have run.`
        };
    }
    return { figures, caveat: skipped === total ? 'has only skipped tests.' : undefined };
}
function mutation(detected) {
    const figures = percentage('mutation.score', detected);
    if (figures.length > 0)
        return { figures };
    throw new EmptyRun('no mutant was tested. Check which files the tool is told to mutate.');
}
function load(values) {
    const { requests, failed, mean, p95 } = values;
    if (requests === 0)
        throw new EmptyRun('the load test made no request. Check the step that runs it.');
    if (failed > requests)
        throw misread(`its figures do not add up: ${failed} of ${requests} requests failed`);
    const figures = figuresOf('load', { requests, failed, mean, p95 });
    if (failed < requests)
        return { figures };
    return {
        figures: figures.map(figure => ({ ...figure, alarming: figure.id === 'load.failed' })),
        caveat: 'shows that every request failed, so its times say nothing of the service.'
    };
}
function lint({ total, errors, warnings, unchecked }) {
    const figures = figuresOf('lint', { total, errors, warnings });
    if (!unchecked)
        return { figures };
    return {
        figures: [...figures, ...alarming(figuresOf('lint', { unchecked }))],
        caveat: `lists ${plural(unchecked, 'file')} that could not be analysed.`
    };
}
function findings(counts) {
    return { figures: figuresOf('findings', counts) };
}
function benchmarks(figures) {
    if (figures.length === 0)
        throw new EmptyRun('no benchmark has a result. Check the step that runs them.');
    if (figures.length > limits/* LIMITS */.b.measures) {
        throw new _build_problem/* Problem */.AF(`it has ${figures.length} benchmarks, more than the limit of ${limits/* LIMITS */.b.measures} measures.`);
    }
    const named = figures.map(({ name, ...figure }) => ({
        ...figure,
        id: `benchmark/${name.join('/')}`,
        title: name.join(', ')
    }));
    const [, twins] = [...(0,collections/* groupBy */.$z)(named, ({ id }) => id)].find(([, alike]) => alike.length > 1) ?? [];
    if (!twins)
        return { figures: named };
    throw new _build_problem/* Problem */.AF('two of its benchmarks have the same name. Give each its own.', `The name is ${(0,_build_problem/* quote */.hD)(twins[0].title)}.`);
}
function alarming(figures) {
    return figures.map(figure => ({ ...figure, alarming: true }));
}
function plural(amount, noun) {
    return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/page/text.js
var page_text = __webpack_require__(60189);
// EXTERNAL MODULE: ./.build/files/decode.js
var decode = __webpack_require__(96150);
// EXTERNAL MODULE: ./.build/page/page.js + 4 modules
var page = __webpack_require__(61088);
;// CONCATENATED MODULE: ./.build/formats/report.js



const HEAD_LENGTH = 24 * 1024;
const TAIL_LENGTH = 4096;
const END_WITHIN = 64 * 1024;
function headOf(raw) {
    const bulk = /<(script|style)(?=[\s>])|;base64,/gi;
    let [head, from] = ['', 0];
    while (head.length < HEAD_LENGTH && from < raw.length) {
        const window = raw.slice(from, from + HEAD_LENGTH);
        bulk.lastIndex = 0;
        const found = bulk.exec(window);
        head += window.slice(0, found?.index);
        if (!found)
            break;
        const name = found[1];
        const opened = from + bulk.lastIndex;
        const end = name ? raw.indexOf(`</${name}`, opened) : indexOf(raw, /["')]/, opened);
        if (end < 0)
            break;
        from = name ? end + name.length + 3 : end;
    }
    return head;
}
function indexOf(text, pattern, from) {
    const search = new RegExp(pattern, `${pattern.flags}g`);
    search.lastIndex = from;
    return search.exec(text)?.index ?? -1;
}
class Report {
    name;
    raw;
    head;
    tail;
    bytes;
    constructor(name, bytes) {
        this.name = name;
        const encoding = (0,decode/* encodingOf */.P$)(bytes);
        const utf8 = encoding === 'utf-8' ? bytes : Buffer.from((0,decode/* decode */.D4)(bytes, encoding));
        this.bytes = utf8.subarray(utf8.toString('latin1', 0, 3) === '\xef\xbb\xbf' ? 3 : 0);
        this.raw = this.bytes.toString('latin1');
        this.head = headOf(this.raw);
        this.tail = this.raw.slice(-TAIL_LENGTH);
    }
    get closesHtml() {
        return /<\/(?:html|body)\s*>/i.test(this.raw.slice(-END_WITHIN));
    }
    text(start, end) {
        return this.bytes.toString('utf8', start, end);
    }
    find(pattern, from = 0) {
        return indexOf(this.raw, pattern, from);
    }
    markup(from, until) {
        const start = typeof from === 'number' ? from : this.find(from);
        const end = start < 0 ? -1 : this.find(until, start + 1);
        if (end < 0)
            throw misread('its totals are not where this tool puts them');
        return this.text(start, end);
    }
    excerpt(from, until) {
        return pageOf(this.markup(from, until));
    }
    tableWith(pattern) {
        const inside = this.find(pattern);
        return this.excerpt(inside < 0 ? -1 : this.raw.lastIndexOf('<table', inside), /<\/table/);
    }
}
function pageOf(markup) {
    return page/* Page */.Y.of('excerpt.html', Buffer.from(`\ufeff<!doctype html>${markup}`));
}

// EXTERNAL MODULE: ./.build/numbers/digits.js
var digits = __webpack_require__(77549);
// EXTERNAL MODULE: ./.build/numbers/parse.js
var parse = __webpack_require__(64396);
// EXTERNAL MODULE: ./.build/numbers/units.js
var units = __webpack_require__(11876);
// EXTERNAL MODULE: ./.build/page/table.js
var page_table = __webpack_require__(79616);
// EXTERNAL MODULE: ./.build/read/cells.js + 1 modules
var cells = __webpack_require__(75691);
;// CONCATENATED MODULE: ./.build/formats/scrape.js








const COUNT = String.raw `\d{1,3}(?:[.,' ]\d{2,3})*[.,' ]\d{3}(?!\d)|\d+`;
const ONLY_COUNT = new RegExp(`^(?:${COUNT})$`);
const FRACTION = new RegExp(String.raw `(?<![\d.,])(${COUNT}) ?/(?: ?\d+ ?/)? ?(${COUNT})`);
function required(value, what) {
    if (value === undefined)
        throw misread(`it does not show ${what}`);
    return value;
}
function count(text, what) {
    const plain = (0,digits/* plainCharacters */.Zd)(required(text, what)).trim();
    if (!ONLY_COUNT.test(plain))
        throw misread(`it shows no whole number for ${what}`, `The text is ${(0,_build_problem/* quote */.hD)(plain)}.`);
    return Number(plain.replace(/\D/g, ''));
}
function optionalCount(text, what) {
    return text === undefined ? undefined : count(text, what);
}
function fraction(text) {
    const [, covered, total] = FRACTION.exec((0,digits/* plainCharacters */.Zd)(text ?? '')) ?? [];
    return covered === undefined ? undefined : ratio(covered, total, 'a fraction');
}
function ratio(covered, total, what) {
    if (covered === undefined && total === undefined)
        return undefined;
    return { covered: count(covered, `the covered part of ${what}`), total: count(total, `the total of ${what}`) };
}
function milliseconds(text, unit, mark = '.') {
    const time = (0,parse/* parseExactly */.Ab)(text ?? '', () => mark);
    return time && (0,units/* convert */.C6)(time.value, time.unit ?? unit, 'ms');
}
function secondsIn(text) {
    return milliseconds(text, 's', /,[^.]*$/.test(text ?? '') ? ',' : '.');
}
function heading(words) {
    return new RegExp(String.raw `<h[1-6][^<>]*>(?:\s*<[^<>]*>){0,4}\s*(?:${words})`);
}
function grid(page) {
    const [table] = page.tables;
    return table ? (0,page_table/* rowsOf */.RO)(table).map(row => Array.from(row.cells, one => (one ? (0,page_text/* textOf */.b6)(one) : ''))) : [];
}
function scrape_cells(page, row, column) {
    return [...(0,cells/* cellsAt */.Zd)(page, { row, column })].map(match => match.text);
}
function cell(page, row, ...columns) {
    return columns.flatMap(column => scrape_cells(page, row, column))[0];
}
function textAt(page, selector) {
    const [element] = page.select(selector);
    return element && (0,page_text/* textOf */.b6)(element);
}
function visibleText(page) {
    return (0,digits/* plainCharacters */.Zd)((0,page_text/* textOf */.b6)(page.root));
}
function after(text, label) {
    return new RegExp(String.raw `^${label}(?: ?:\s*|\n)(.*)`, 'im').exec(text)?.[1];
}
function before(text, words) {
    return new RegExp(String.raw `(?<![\d.,])(${COUNT})\s+${words}`, 'i').exec(text)?.[1];
}
function sum(values) {
    return values.reduce((total, value) => total + value, 0);
}
function occurrences(text, pattern) {
    const search = new RegExp(pattern, `${pattern.flags}g`);
    let found = 0;
    while (search.test(text))
        found++;
    return found;
}

;// CONCATENATED MODULE: ./.build/formats/coverage/coverage-py.js




const coveragePy = {
    name: 'coverage-py',
    title: 'coverage.py',
    family: 'coverage',
    platform: 'python',
    recognises: ({ head }) => /class=["']pc_cov["']/.test(head),
    isPart: start => /<body[^<>]*["']pyfile["']/.test(start) ||
        (start.includes('pc_cov') && /<a class="button current">\s*(?:Functions|Classes)|<th id="region"/.test(start)),
    async read(report) {
        const header = report.markup(/<thead/, /<\/thead/);
        const footer = report.markup(report.raw.lastIndexOf('<tfoot'), /<\/tfoot/);
        const page = await pageOf(`<table>${header}</thead>${footer}`);
        const headings = page.select('thead tr:last-child th').map(heading => (0,page_text/* keyOf */.TN)((0,page_text/* textOf */.b6)(heading)));
        const totals = page.select('tfoot td');
        const under = (heading) => {
            const total = totals[headings.indexOf(heading)];
            return total && (0,page_text/* textOf */.b6)(total);
        };
        const statements = count(under('statements'), 'the statements');
        const lines = { covered: statements - count(under('missing'), 'the missing statements'), total: statements };
        const branches = optionalCount(under('branches'), 'the branches') ?? 0;
        const blend = fraction(totals.at(-1)?.attribs['data-ratio']?.replace(' ', '/'));
        if (!blend)
            return coverage({ lines, total: branches === 0 ? lines : undefined });
        checkTotal('statements and branches', blend.total, statements + branches);
        return coverage({ lines, branches: { covered: blend.covered - lines.covered, total: branches }, total: blend });
    }
};

;// CONCATENATED MODULE: ./.build/formats/coverage/gcovr.js


const MARK = /GCC Code Coverage Report|GCOVR \(Version|gcovr\.com/;
const PART_NAME = /\.(?:functions|[\da-f]{32})\.html?$/;
const gcovr = {
    name: 'gcovr',
    title: 'gcovr',
    family: 'coverage',
    platform: 'native',
    recognises: ({ head, tail }) => /<(?:h1|td class="title")>\s*GCC Code Coverage Report/.test(head) || />\s*GCOVR \(Version/.test(tail),
    isPart: (start, name) => (PART_NAME.test(name) || /<t[hd][^<>]*>\s*File:\s*</.test(start)) &&
        (MARK.test(start) || /<html class="theme-|<div class="summary">/.test(start)),
    async read(report) {
        const lines = report.find(/>\s*Lines:\s*</);
        const isTable = /<t[hd][^<>]*$/.test(report.raw.slice(Math.max(0, lines - 200), lines));
        const page = await (isTable ? report.tableWith(/>\s*Lines:\s*</) : report.excerpt(lines, /<(?:hr|nav|main)\b/));
        const text = visibleText(page).replace(/^>/, '');
        const kind = (row) => isTable ? ratio(cell(page, row, 'Exec'), cell(page, row, 'Total'), row) : fraction(after(text, row));
        return coverage({
            lines: required(kind('Lines'), 'the lines'),
            branches: kind('Branches'),
            functions: kind('Functions')
        });
    }
};

;// CONCATENATED MODULE: ./.build/formats/coverage/go-cover-html.js

const goCoverHtml = {
    name: 'go-cover-html',
    title: 'go tool cover',
    family: 'coverage',
    recognises: ({ head }) => /<div id="topbar">/.test(head) && /<select id="files">/.test(head),
    read() {
        throw new NoTotals("Go's coverage page holds no total. Name the profile that it was made from (`go test -coverprofile=cover.out`) in `reports`.");
    }
};

;// CONCATENATED MODULE: ./.build/formats/coverage/istanbul.js


const istanbul = {
    name: 'istanbul',
    title: 'istanbul',
    family: 'coverage',
    platform: 'javascript',
    recognises: ({ head }) => /<title>\s*Code coverage report for /.test(head),
    isPart: start => /<title>\s*Code coverage report for (?!All files\s*<)[^<]*</.test(start),
    async read(report) {
        const header = visibleText(await report.excerpt(/<\/h1/, /<table|<\/body/));
        const lines = header.replace(/(Statements|Branches|Functions|Lines):?\s*/g, '\n$1:');
        const kind = (label) => fraction(after(lines, label));
        return coverage({
            lines: kind('Lines'),
            statements: kind('Statements'),
            branches: kind('Branches'),
            functions: kind('Functions')
        });
    }
};

;// CONCATENATED MODULE: ./.build/formats/coverage/jacoco.js



const jacoco = {
    name: 'jacoco',
    title: 'JaCoCo',
    family: 'coverage',
    platform: 'jvm',
    recognises: ({ head }) => /id="breadcrumb"/.test(head) && /class="el_report"/.test(head),
    isPart: start => /<a\s[^<>]*class="el_report"/.test(start),
    async read(report) {
        if (/No class files specified|None of the analyzed classes/.test(report.head) && !report.head.includes('<tfoot'))
            return coverage({});
        const page = await report.excerpt(/<table[^<>]*id="coveragetable"/, /<\/tfoot/);
        const headings = page.select('thead td').map(heading => (0,page_text/* keyOf */.TN)((0,page_text/* textOf */.b6)(heading)));
        const totals = page.select('tfoot td').map(total => (0,page_text/* textOf */.b6)(total));
        const kind = (name) => {
            const [bar, column] = [headings.indexOf(`missed${name}`), headings.indexOf(name)];
            if (bar < 0 && headings[column - 1] !== 'missed')
                return undefined;
            const [missed, all] = bar >= 0 ? (totals[bar]?.split('of') ?? []) : totals.slice(column - 1);
            const total = count(all, `the total of ${name}`);
            return { covered: total - count(missed, `the missed ${name}`), total };
        };
        return coverage({
            lines: kind('lines'),
            branches: kind('branches'),
            functions: kind('methods'),
            instructions: kind('instructions')
        });
    }
};

;// CONCATENATED MODULE: ./.build/formats/coverage/kover.js


const kover = {
    name: 'kover',
    title: 'Kover or IntelliJ',
    family: 'coverage',
    platform: 'jvm',
    recognises: ({ head }) => /Coverage Summary/.test(head) && /class="coverageStats"/.test(head),
    isPart: (start, name) => start.includes('class="breadCrumbs"') &&
        (/<h1>[^<]*Coverage Summary for /.test(start) || name.includes('index_SORT_BY_')),
    async read(report) {
        const page = await report.tableWith(/class="coverageStats"/);
        const under = (name) => cell(page, 'first', `${name}, %`);
        const kind = (name) => fraction(under(name));
        required(under('Line'), 'the lines');
        return coverage({
            lines: kind('Line'),
            branches: kind('Branch'),
            functions: kind('Method'),
            instructions: kind('Instruction')
        });
    }
};

;// CONCATENATED MODULE: ./.build/formats/coverage/lcov-genhtml.js


const lcovGenhtml = {
    name: 'lcov-genhtml',
    title: 'genhtml',
    family: 'coverage',
    platform: 'any',
    recognises: ({ head }) => /class="headerItem"[^<>]*>\s*Current view:/.test(head),
    isPart: (start, name) => /Current view:\s*<\/td>\s*<td[^<>]*>\s*<a /.test(start) ||
        (start.includes('Current view:') && /(?:^|\/)index-(?:sort|detail|owner|date|bin)[\w-]*\.html?$/.test(name)),
    async read(report) {
        const page = await report.tableWith(/Current view:/);
        const kind = (row) => ratio(cell(page, row, 'Hit'), cell(page, row, 'Total', 'Found'), row);
        return coverage({
            lines: required(kind('Lines'), 'the lines'),
            branches: kind('Branches'),
            functions: kind('Functions')
        });
    }
};

;// CONCATENATED MODULE: ./.build/formats/coverage/llvm-cov.js



const llvmCov = {
    name: 'llvm-cov',
    title: 'llvm-cov',
    family: 'coverage',
    platform: 'native',
    recognises: ({ head }) => /<h[24]>\s*(?:Coverage Report|Created: )/.test(head) && /class=["']column-entry/.test(head),
    isPart: start => /<div class=["']source-name-title["']/.test(start) ||
        /<h2>Coverage Report \((?:<a [^<>]*>[^<]*<\/a>[^<]*){2}/.test(start),
    async read(report) {
        const header = report.markup(/<table/, /<\/tr/);
        const label = report.raw.lastIndexOf('>Totals<');
        const totals = report.markup(label < 0 ? -1 : report.raw.lastIndexOf('<tr', label), /<\/tr/);
        const page = await pageOf(header + totals);
        const kind = (name) => fraction(cell(page, 'Totals', `${name} Coverage`));
        return coverage({
            lines: required(kind('Line'), 'the lines'),
            branches: kind('Branch'),
            functions: kind('Function'),
            regions: kind('Region')
        });
    }
};

;// CONCATENATED MODULE: ./.build/formats/coverage/phpunit.js



const TITLE = /<title>\s*Code Coverage for /;
const phpunit = {
    name: 'phpunit',
    title: 'PHPUnit',
    family: 'coverage',
    platform: 'php',
    recognises: ({ head }) => TITLE.test(head) && /class="breadcrumb"/.test(head),
    isPart: start => /<title>\s*(?:Code Coverage|Dashboard) for /.test(start) &&
        /class="breadcrumb">\s*<li[^<>]*>\s*<a href="[^"]*index\.html"/.test(start),
    async read(report) {
        const header = report.markup(/<table/, /<tbody/);
        const page = await pageOf(header + report.markup(/<tbody/, /<\/tr/));
        const kind = (heading) => fraction(scrape_cells(page, 'Total', heading).at(-1));
        return coverage({
            lines: required(kind('Lines'), 'the lines'),
            branches: kind('Branches'),
            functions: kind('Functions and Methods') ?? kind('Methods')
        });
    }
};

;// CONCATENATED MODULE: ./.build/formats/coverage/reportgenerator.js


const reportgenerator_MARK = /<div class="containerleft">/;
const reportGenerator = {
    name: 'reportgenerator',
    title: 'ReportGenerator',
    family: 'coverage',
    platform: 'any',
    recognises: ({ head }) => reportgenerator_MARK.test(head) && /Coverage Report|Coverable lines/.test(head),
    isPart: start => reportgenerator_MARK.test(start) && /<th>Class:<\/th>|<a href="index\.html?" class="back">/.test(start),
    async read(report) {
        if (/No assemblies have been covered/.test(report.head))
            return coverage({});
        const text = visibleText(await report.excerpt(reportgenerator_MARK, /<(?:thead|coverage-info|risk-hotspots|\/body)/));
        const kind = (name, total) => ratio(after(text, `Covered ${name}`), after(text, `${total} ${name}`), name);
        const [, covered, total] = /\((\d+) of (\d+)\)/.exec(after(text, 'Branch coverage') ?? '') ?? [];
        return coverage({
            lines: required(kind('lines', 'Coverable'), 'the lines'),
            branches: kind('branches', 'Total') ?? ratio(covered, total, 'branches'),
            functions: kind('methods', 'Total')
        });
    }
};

;// CONCATENATED MODULE: ./.build/formats/coverage/scoverage.js



const scoverage_TITLE = /<title[^<>]*>\s*Scoverage Code Coverage/;
const OVERVIEW = /class="overview"/;
const scoverage = {
    name: 'scoverage',
    title: 'scoverage',
    family: 'coverage',
    platform: 'jvm',
    recognises: ({ head }) => scoverage_TITLE.test(head),
    isPart: start => scoverage_TITLE.test(start) && /<frameset|<body[^]*<(?:table|ul)/.test(start) && !OVERVIEW.test(start),
    async read(report) {
        if (!OVERVIEW.test(report.head))
            throw new NoTotals('this page of scoverage holds no total. Use overview.html beside it.');
        const text = visibleText(await report.tableWith(/Total statements:/));
        const kind = (name) => ratio(after(text, `Invoked ${name}`), after(text, `Total ${name}`), name);
        return coverage({ statements: required(kind('statements'), 'the statements'), branches: kind('branches') });
    }
};

;// CONCATENATED MODULE: ./.build/formats/coverage/simplecov.js


const ALL_FILES = /<div[^<>]*id=["']AllFiles["']/;
const simplecov = {
    name: 'simplecov',
    title: 'SimpleCov',
    family: 'coverage',
    platform: 'ruby',
    recognises: ({ head }) => ALL_FILES.test(head) && head.includes('file_list_container'),
    async read(report) {
        const text = visibleText(await report.excerpt(ALL_FILES, /<table/));
        const kind = (name, all) => {
            const found = ratio(before(text, `${name} covered`), before(text, `${all} ${name}`), name);
            if (found)
                checkTotal(name, found.total, found.covered + count(before(text, `${name} missed`), `the missed ${name}`));
            return found;
        };
        return coverage({
            lines: required(kind('lines', 'relevant'), 'the lines'),
            branches: kind('branches', 'total'),
            functions: kind('methods', 'total')
        });
    }
};

// EXTERNAL MODULE: ./.build/read/json.js
var json = __webpack_require__(94417);
;// CONCATENATED MODULE: ./.build/formats/embedded.js



function asJson(literal) {
    const joined = literal.replace(/<"\s*\+\s*"/g, '<');
    return joined.includes('\\x')
        ? joined.replace(/\\(?:\\|x([\da-f]{2}))/gi, (all, code) => (code ? `\\u00${code}` : all))
        : joined;
}
function embedded_parse(literal) {
    try {
        return JSON.parse(literal);
    }
    catch {
        return JSON.parse(asJson(literal));
    }
}
function literalAt(text, start) {
    const end = (0,json/* endOfJson */.nD)(text, start);
    if (end < 0)
        throw cutOff();
    try {
        return embedded_parse(text.slice(start, end));
    }
    catch (error) {
        throw misread('the data in it is not valid JSON', (0,_build_problem/* messageOf */.bD)(error));
    }
}
function assignedTo(report, target) {
    const start = report.find(new RegExp(String.raw `${target.source}\s*=\s*(?:\{\s*"|\[\s*[[{\]])`));
    return start < 0 ? undefined : literalAt(report.raw, report.find(/[[{]/, report.raw.indexOf('=', start)));
}
function at(data, ...path) {
    let value = data;
    for (const key of path) {
        if (typeof value !== 'object' || !value || !Object.hasOwn(value, key))
            return undefined;
        value = value[key];
    }
    return value;
}
function optionalNumberAt(data, ...path) {
    const value = at(data, ...path);
    return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
}
function numberAt(data, ...path) {
    const value = optionalNumberAt(data, ...path);
    if (value === undefined)
        throw misread(`its data has no number at \`${path.join('.')}\``);
    return value;
}
function stringAt(data, ...path) {
    const value = at(data, ...path);
    return typeof value === 'string' ? value : undefined;
}
function listAt(data, ...path) {
    const value = at(data, ...path);
    if (!Array.isArray(value))
        throw misread(`its data has no list at \`${path.join('.') || '$'}\``);
    return value;
}

;// CONCATENATED MODULE: ./.build/formats/coverage/tarpaulin.js



const tarpaulin = {
    name: 'tarpaulin',
    title: 'tarpaulin',
    family: 'coverage',
    platform: 'native',
    recognises: report => /<div id="root">/.test(report.head) && /<script>\s*var data = \{\s*"files":/.test(report.raw.slice(0, 65_536)),
    read(report) {
        const files = listAt(assignedTo(report, /var data/), 'files');
        const all = (key) => sum(files.map(file => numberAt(file, key)));
        return coverage({ lines: { covered: all('covered'), total: all('coverable') } });
    }
};

;// CONCATENATED MODULE: ./.build/formats/files/benchmark-json.js





function directionOf(unit) {
    if (/(?:\/|per )s(?:ec(?:ond)?)?$|^(?:[rqtf]ps|hz)$/i.test(unit))
        return 'higher';
    return /^(?:ms|B)\b/.test((0,units/* unitNamed */.iS)(unit)?.base ?? '') ? 'lower' : null;
}
const benchmarkJson = {
    name: 'benchmark-json',
    title: 'benchmark JSON',
    family: 'benchmark',
    isData: true,
    recognises: ({ head }) => /^\s*\[\s*\{/.test(head) && ['"name"', '"unit"', '"value"'].every(key => head.includes(key)),
    read(report) {
        const figures = listAt((0,json/* parseJson */.qF)(report.text())).map(entry => {
            const name = required(stringAt(entry, 'name')?.trim() || undefined, 'a `name` for each benchmark');
            const [unit, value] = [stringAt(entry, 'unit')?.trim() ?? '', numberAt(entry, 'value')];
            const time = (0,units/* convert */.C6)(value, unit.replace(/\/(?:op|iter)$/, ''), 'ms');
            const shown = time !== undefined ? 'ms' : (0,units/* unitNamed */.iS)(unit)?.base === '%' ? '%' : unit || null;
            return { name: [name], value: time ?? value, unit: shown, better: directionOf(unit) };
        });
        return benchmarks(figures);
    }
};

// EXTERNAL MODULE: ./.build/page/html.js
var html = __webpack_require__(41107);
;// CONCATENATED MODULE: ./.build/formats/files/tags.js





const MARKUP = /<(?:(!--|!\[CDATA\[)|(\/?)(?:[\w.-]+:)?([\w.-]+)((?:\s[^<>"']*(?:(?:"[^"]*"|'[^']*')[^<>"']*){0,999})?\/?)>)/g;
const PROLOG = /^(?:\s|<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^<>[]*(?:\[[^\]]*\])?\s*>)/;
class Tag {
    name;
    parent;
    attributes;
    constructor(name, parent, attributes) {
        this.name = name;
        this.parent = parent;
        this.attributes = attributes;
    }
    get(wanted) {
        if (!this.attributes.includes(wanted))
            return undefined;
        for (const [, name, double, single] of this.attributes.matchAll(/\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g)) {
            if (name === wanted)
                return double ?? single;
        }
        return undefined;
    }
    count(name, otherwise) {
        const text = this.get(name);
        return !text && otherwise !== undefined ? otherwise : count(text, `\`${name}\` of \`${this.name}\``);
    }
}
function rootOf({ head }) {
    let rest = head;
    for (let part = PROLOG.exec(rest); part; part = PROLOG.exec(rest))
        rest = rest.slice(part[0].length);
    return { name: /^<(?:[\w.-]+:)?([\w.-]+)/.exec(rest)?.[1], rest };
}
function* tagsIn({ raw }) {
    const markup = new RegExp(MARKUP);
    let [open, depth, isClosed] = [undefined, 0, false];
    for (let match = markup.exec(raw); match; match = markup.exec(raw)) {
        const [, verbatim, closing, name = '', attributes = ''] = match;
        if (verbatim) {
            markup.lastIndex = raw.indexOf(verbatim === '!--' ? '-->' : ']]>', markup.lastIndex);
            if (markup.lastIndex < 0)
                throw cutOff();
            continue;
        }
        if (closing) {
            if (open?.name !== name)
                throw new _build_problem/* Problem */.AF('it is not well-formed XML: an end tag does not match its start tag.');
            open = open.parent;
            depth--;
        }
        else {
            const tag = new Tag(name, open, attributes);
            yield tag;
            if (!attributes.endsWith('/'))
                [open, depth] = [tag, depth + 1];
            if (depth > limits/* LIMITS */.b.nesting)
                throw (0,html/* tooDeep */.D)();
        }
        isClosed = depth === 0;
    }
    if (!isClosed)
        throw cutOff();
}
function tagsNamed(report, ...names) {
    const found = [];
    for (const tag of tagsIn(report))
        if (names.includes(tag.name))
            found.push(tag);
    return found;
}

;// CONCATENATED MODULE: ./.build/formats/files/clover.js



const clover = {
    name: 'clover',
    title: 'Clover XML',
    family: 'coverage',
    platform: 'any',
    isData: true,
    recognises(report) {
        const { name, rest } = rootOf(report);
        return name === 'coverage' && /^<[^<>]*>\s*<project[\s>]/.test(rest);
    },
    read(report) {
        const metrics = required(tagsNamed(report, 'metrics').find(({ parent }) => parent?.name === 'project'), "the project's metrics");
        const kind = (name) => ({
            covered: metrics.count(`covered${name}`, 0),
            total: metrics.count(name, 0)
        });
        const countsLines = (metrics.parent?.parent?.get('clover') ?? '3.2.0') === '3.2.0';
        return coverage({
            lines: countsLines ? kind('statements') : undefined,
            statements: kind('statements'),
            branches: kind('conditionals'),
            functions: kind('methods')
        });
    }
};

;// CONCATENATED MODULE: ./.build/formats/files/cobertura.js



function countLines(report) {
    const lines = tagsNamed(report, 'line').filter(line => line.parent?.parent?.name === 'class');
    const branches = lines.flatMap(line => fraction(line.get('condition-coverage')) ?? []);
    return coverage({
        lines: { covered: lines.filter(line => Number(line.get('hits')) > 0).length, total: lines.length },
        branches: { covered: sum(branches.map(({ covered }) => covered)), total: sum(branches.map(({ total }) => total)) }
    });
}
const cobertura = {
    name: 'cobertura',
    title: 'Cobertura XML',
    family: 'coverage',
    platform: 'any',
    isData: true,
    recognises(report) {
        const { name, rest } = rootOf(report);
        return name === 'coverage' && /^<[^<>]*\sline(?:-rate|s-valid)=/.test(rest);
    },
    read(report) {
        const root = required(tagsNamed(report, 'coverage')[0], 'a `coverage` element');
        if (!root.get('lines-valid') || !root.get('lines-covered'))
            return countLines(report);
        return coverage({
            lines: { covered: root.count('lines-covered'), total: root.count('lines-valid') },
            branches: { covered: root.count('branches-covered', 0), total: root.count('branches-valid', 0) }
        });
    }
};

;// CONCATENATED MODULE: ./.build/formats/files/ctrf.js



const ctrf = {
    name: 'ctrf',
    title: 'CTRF',
    family: 'tests',
    isData: true,
    oftenEmpty: true,
    recognises: ({ head, raw }) => /^\s*\{/.test(head) &&
        (/"reportFormat"\s*:\s*"CTRF"/.test(head) || (/"results"\s*:\s*\{/.test(head) && /"tool"\s*:\s*\{/.test(raw))),
    read(report) {
        const results = at((0,json/* parseJson */.qF)(report.text()), 'results');
        const perhaps = (name) => optionalNumberAt(results, 'summary', name) ?? 0;
        const marked = at(results, 'tests') ? listAt(results, 'tests').filter(test => at(test, 'flaky') === true) : [];
        const elapsed = perhaps('stop') - perhaps('start');
        return tests({
            total: numberAt(results, 'summary', 'tests'),
            passed: numberAt(results, 'summary', 'passed'),
            failed: numberAt(results, 'summary', 'failed'),
            skipped: perhaps('skipped') + perhaps('pending') + perhaps('other'),
            flaky: optionalNumberAt(results, 'summary', 'flaky') ?? (marked.length || undefined),
            duration: perhaps('start') > 0 && elapsed >= 0 ? elapsed : undefined
        });
    }
};

;// CONCATENATED MODULE: ./.build/formats/files/go-cover.js



const MODE = /^mode: (?:set|count|atomic)\s/;
const BLOCK = /^(.+:\d+\.\d+,\d+\.\d+) (\d+) (\d+)\s*$/;
const goCover = {
    name: 'go-cover',
    title: 'Go cover profile',
    family: 'coverage',
    platform: 'go',
    isData: true,
    recognises: ({ head }) => MODE.test(head),
    read({ raw }) {
        const isCovered = new Map();
        const statements = { covered: 0, total: 0 };
        const lines = raw.split('\n');
        for (const [index, line] of lines.entries()) {
            const [, block, size, hits] = BLOCK.exec(line) ?? [];
            if (block === undefined) {
                if (!line.trim() || MODE.test(`${line}\n`))
                    continue;
                throw index === lines.length - 1
                    ? cutOff()
                    : misread(`line ${index + 1} is not a block of code`, `It is ${(0,_build_problem/* quote */.hD)(line)}.`);
            }
            const [before, isHit] = [isCovered.get(block), Number(hits) > 0];
            if (before === undefined)
                statements.total += Number(size);
            if (isHit && !before)
                statements.covered += Number(size);
            isCovered.set(block, isHit || !!before);
        }
        return coverage({ statements });
    }
};

;// CONCATENATED MODULE: ./.build/formats/files/jacoco-xml.js


const jacocoXml = {
    name: 'jacoco-xml',
    title: 'JaCoCo XML',
    family: 'coverage',
    platform: 'jvm',
    isData: true,
    recognises: report => rootOf(report).name === 'report' && /JACOCO|<(?:sessioninfo|counter|package|group)\s/.test(report.head),
    read(report) {
        const counters = tagsNamed(report, 'counter').filter(({ parent }) => parent?.name === 'report');
        const kind = (type) => {
            const counter = counters.find(one => one.get('type') === type);
            return counter && { covered: counter.count('covered'), total: counter.count('covered') + counter.count('missed') };
        };
        return coverage({
            lines: kind('LINE'),
            branches: kind('BRANCH'),
            functions: kind('METHOD'),
            instructions: kind('INSTRUCTION')
        });
    }
};

;// CONCATENATED MODULE: ./.build/formats/files/junit.js



const FAILURE = /^(?:failure|error)$/;
const NOT_RUN = /^(?:skipped|disabled|notrun|ignored|pending)$/;
function durationOf(roots, outermost) {
    const timed = [roots, outermost].map(tags => tags.flatMap(tag => secondsIn(tag.get('time')) ?? []));
    const times = timed.find(some => sum(some) > 0) ?? timed.flat();
    return times.length > 0 ? sum(times) : undefined;
}
const junit = {
    name: 'junit',
    title: 'JUnit XML',
    family: 'tests',
    isData: true,
    oftenEmpty: true,
    recognises: report => /^testsuites?$/.test(rootOf(report).name ?? ''),
    read(report) {
        const [roots, outermost] = [[], []];
        const [failed, skipped, retried] = [new Set(), new Set(), new Set()];
        let [total, strayErrors] = [0, 0];
        for (const tag of tagsIn(report)) {
            const { name, parent } = tag;
            if (name === 'testsuites' && !parent)
                roots.push(tag);
            else if (/^test(?:suite|case)$/.test(name) && (!parent || parent.name === 'testsuites'))
                outermost.push(tag);
            if (name === 'testcase') {
                total++;
                const status = tag.get('status')?.toLowerCase() ?? '';
                if (NOT_RUN.test(status))
                    skipped.add(tag);
                else if (/^(?:fail|error)/.test(status))
                    failed.add(tag);
            }
            else if (parent?.name === 'testcase') {
                if (FAILURE.test(name))
                    failed.add(parent);
                else if (name === 'skipped')
                    skipped.add(parent);
                else if (/^flaky(?:Failure|Error)$/.test(name))
                    retried.add(parent);
            }
            else if (FAILURE.test(name) && parent?.name.startsWith('testsuite'))
                strayErrors++;
        }
        const stated = (...names) => Math.max(...[roots, outermost].map(tags => sum(tags.flatMap(tag => names.map(name => tag.count(name, 0))))));
        const duration = durationOf(roots, outermost);
        if (total === 0 && stated('tests') > 0) {
            return tests({
                total: stated('tests'),
                failed: stated('failures', 'errors'),
                skipped: stated('skipped'),
                duration
            });
        }
        return tests({
            total,
            failed: failed.size,
            skipped: [...skipped].filter(tag => !failed.has(tag)).length,
            flaky: retried.size || undefined,
            duration,
            errors: strayErrors || (failed.size === 0 ? stated('failures', 'errors') : 0)
        });
    }
};

;// CONCATENATED MODULE: ./.build/formats/files/lcov.js



const SYNTAX = {
    lines: { place: /^DA:(?<place>\d+),(?<hits>[^,\s]+)/gm, found: /^LF:(\d+)/m, hit: /^LH:(\d+)/m },
    branches: { place: /^BRDA:(?<place>.*),(?<hits>[^,\s]+)/gm, found: /^BRF:(\d+)/m, hit: /^BRH:(\d+)/m },
    functions: { place: /^FN(?:DA|A:\d+)[:,](?<hits>[^,\s]+),(?<place>.*)/gm, found: /^FNF:(\d+)/m, hit: /^FNH:(\d+)/m }
};
function ratioOf(kind, records) {
    const { place, found, hit } = SYNTAX[kind];
    const stated = records.flatMap(record => {
        const [total, covered] = [found.exec(record)?.[1], hit.exec(record)?.[1]];
        return total && covered ? { covered: Number(covered), total: Number(total) } : [];
    });
    if (records.length === 1 && stated[0])
        return stated[0];
    const places = new Map();
    for (const record of records) {
        for (const { groups } of record.matchAll(place))
            places.set(groups?.place, places.get(groups?.place) || Number(groups?.hits) > 0);
    }
    if (places.size === 0 && stated.some(({ total }) => total > 0))
        throw misread('it sums up one file twice, with no details to merge');
    return { covered: [...places.values()].filter(Boolean).length, total: places.size };
}
const lcov = {
    name: 'lcov',
    title: 'LCOV',
    family: 'coverage',
    platform: 'any',
    isData: true,
    recognises: ({ head }) => /^\s*(?:#.*\s+)*(?:TN|SF):/.test(head),
    read({ raw }) {
        const records = raw.split('end_of_record');
        if (/^SF:/m.test(records.pop() ?? ''))
            throw cutOff();
        const byFile = new Map();
        for (const record of records)
            (0,collections/* cached */.PO)(byFile, /^SF:(.*)/m.exec(record)?.[1], () => []).push(record);
        const all = (kind) => [...byFile.values()]
            .map(own => ratioOf(kind, own))
            .reduce((a, b) => ({ covered: a.covered + b.covered, total: a.total + b.total }), { covered: 0, total: 0 });
        return coverage({ lines: all('lines'), branches: all('branches'), functions: all('functions') });
    }
};

;// CONCATENATED MODULE: ./.build/formats/files/nunit.js




const PASSED = /^(?:Passed|Success|Warning)$/;
const FAILED = /^(?:Failed|Failure|Error|NotRunnable|Cancelled)$/;
const SKIPPED = /^(?:Skipped|Ignored|Inconclusive)$/;
function resultOf(tag) {
    const byFlags = tag.get('executed') === 'False' ? 'Skipped' : { True: 'Passed', False: 'Failed' }[tag.get('success') ?? ''];
    return tag.get('result') ?? byFlags ?? '';
}
const nunit = {
    name: 'nunit',
    title: 'NUnit XML',
    family: 'tests',
    isData: true,
    oftenEmpty: true,
    recognises: report => /^test-(?:run|results)$/.test(rootOf(report).name ?? ''),
    read(report) {
        const tags = tagsNamed(report, 'test-run', 'test-suite', 'test-case');
        const [top] = tags;
        const results = tags.filter(({ name }) => name === 'test-case').map(resultOf);
        const [passed = 0, failed = 0, skipped = 0] = [PASSED, FAILED, SKIPPED].map(kind => results.filter(result => kind.test(result)).length);
        if (passed + failed + skipped < results.length)
            throw misread('a test has a result that is not known');
        if (top?.name === 'test-run')
            checkTotal('failed tests', top.count('failed', failed), failed);
        return tests({
            passed,
            failed,
            skipped,
            duration: secondsIn(top?.get('duration') ?? top?.get('time')),
            errors: failed === 0 && top && /^(?:Fail|Error)/.test(resultOf(top)) ? 1 : 0
        });
    }
};

;// CONCATENATED MODULE: ./.build/formats/files/trx.js



const trx = {
    name: 'trx',
    title: 'TRX',
    family: 'tests',
    isData: true,
    oftenEmpty: true,
    recognises: report => rootOf(report).name === 'TestRun',
    read(report) {
        const tags = tagsNamed(report, 'Times', 'Counters');
        const named = (name) => tags.find(tag => tag.name === name);
        const counters = required(named('Counters'), 'its counters');
        const all = (...names) => sum(names.map(name => counters.count(name, 0)));
        const [total, passed] = [counters.count('total'), all('passed', 'passedButRunAborted', 'warning')];
        const failed = all('failed', 'error', 'timeout', 'aborted');
        const duration = Date.parse(named('Times')?.get('finish') ?? '') - Date.parse(named('Times')?.get('start') ?? '');
        const hasFailed = /^(?:Failed|Error|Aborted|Timeout)$/.test(counters.parent?.get('outcome') ?? '');
        return tests({
            passed,
            failed,
            skipped: total - passed - failed,
            duration: duration >= 0 ? duration : undefined,
            errors: hasFailed && failed === 0 ? 1 : 0
        });
    }
};

;// CONCATENATED MODULE: ./.build/formats/files/xunit.js



const xunit = {
    name: 'xunit',
    title: 'xUnit XML',
    family: 'tests',
    isData: true,
    oftenEmpty: true,
    recognises(report) {
        const { name, rest } = rootOf(report);
        return name === 'assemblies' || (name === 'assembly' && /\spassed=/.test(rest));
    },
    read(report) {
        const assemblies = tagsNamed(report, 'assembly');
        const all = (name) => sum(assemblies.map(assembly => assembly.count(name, 0)));
        return tests({
            total: all('not-run') === 0 ? all('total') : undefined,
            passed: all('passed'),
            failed: all('failed'),
            skipped: all('skipped') + all('not-run'),
            errors: all('errors'),
            duration: sum(assemblies.map(assembly => secondsIn(assembly.get('time')) ?? 0))
        });
    }
};

;// CONCATENATED MODULE: ./.build/formats/others/android-lint.js


const TOTALS = [/>\s*Lint Report:([^<(]*)/, /Check performed at[^<]*<br\s*\/?>([^<(]*)found/];
const androidLint = {
    name: 'android-lint',
    title: 'Android lint',
    family: 'lint',
    recognises: ({ head }) => head.includes('Lint Report') && head.includes('Check performed at'),
    read({ head }) {
        const sentences = TOTALS.flatMap(pattern => pattern.exec(head)?.[1] ?? []);
        const text = required(sentences.find(sentence => /\d\s+(?:error|warning|hint)|No (?:errors or warnings|issues)/i.test(sentence)), 'its errors and warnings');
        const kind = (name) => optionalCount(before(text, name), `the ${name}s`) ?? 0;
        const [errors, warnings] = [kind('error'), kind('warning')];
        return lint({ total: errors + warnings + kind('hint'), errors, warnings });
    }
};

;// CONCATENATED MODULE: ./.build/formats/others/benchmarkdotnet.js







function tellingColumns(rows, method, mean) {
    const chosen = [method];
    const distinct = (columns) => (0,collections/* groupBy */.$z)(rows, row => columns.map(at => row[at]).join('\n')).size;
    for (let column = 0; column < mean; column++)
        if (distinct([...chosen, column]) > distinct(chosen))
            chosen.push(column);
    return chosen.slice(1);
}
const benchmarkDotNet = {
    name: 'benchmarkdotnet',
    title: 'BenchmarkDotNet',
    family: 'benchmark',
    recognises: ({ head }) => /<pre>\s*<code>\s*(?:Host Process Environment Information:\s*)?BenchmarkDotNet[\w.]*[= ]v\d/.test(head),
    async read(report) {
        if (!report.raw.includes('<table'))
            return benchmarks([]);
        const page = await report.excerpt(/<table/, /<\/table/);
        const [headings = [], ...rows] = grid(page);
        const [method, mean] = [headings.indexOf('Method'), headings.findIndex(text => /^Mean\b/.test(text))];
        if (method < 0 || mean < 0)
            throw misread('its table has no Method and Mean columns');
        const telling = tellingColumns(rows, method, mean);
        const timeIn = (text = '') => {
            const time = (0,parse/* parseExactly */.Ab)(text, () => page.decimalMark);
            const value = time && (0,units/* convert */.C6)(time.value, time.unit ?? /\[(.+)\]/.exec(headings[mean] ?? '')?.[1] ?? null, 'ms');
            if (value === undefined)
                throw misread("a benchmark's mean is not a time", `The text is ${(0,_build_problem/* quote */.hD)(text)}.`);
            return value;
        };
        const measured = rows.filter(row => row[mean] !== 'NA');
        const summary = benchmarks(measured.map(row => ({
            name: [row[method]?.replace(/^'(.*)'$/, '$1') ?? '', ...telling.map(at => `${headings[at]}=${row[at]}`)],
            value: timeIn(row[mean]),
            unit: 'ms',
            better: 'lower'
        })));
        const lacking = rows.length - measured.length;
        return { ...summary, caveat: lacking > 0 ? `has no result for ${plural(lacking, 'benchmark')}.` : undefined };
    }
};

;// CONCATENATED MODULE: ./.build/formats/others/checkstyle.js


const HEADING = heading('Check[Ss]tyle (?:Audit|Results)');
const LABELLED = />\s*Total files checked\s*</;
const checkstyle = {
    name: 'checkstyle',
    title: 'Checkstyle',
    family: 'lint',
    recognises: ({ head }) => HEADING.test(head) || (LABELLED.test(head) && head.includes('Files with errors')),
    async read(report) {
        if (LABELLED.test(report.head)) {
            const errors = count(after(visibleText(await report.tableWith(LABELLED)), 'Total errors'), 'the errors');
            return lint({ total: errors, errors });
        }
        const page = await report.tableWith(/<th[^<>]*>\s*Files\s*</);
        const errors = count(cell(page, 'first', 'Errors'), 'the errors');
        const warnings = optionalCount(cell(page, 'first', 'Warnings'), 'the warnings');
        const infos = optionalCount(cell(page, 'first', 'Infos', 'Info'), 'the infos');
        return lint({ total: errors + (warnings ?? 0) + (infos ?? 0), errors, warnings });
    }
};

;// CONCATENATED MODULE: ./.build/formats/others/dependency-check.js


const PUBLISHED = />Published Vulnerabilities<\/h4>/;
const RATINGS = [3, 4, 2]
    .map(version => new RegExp(String.raw `CVSSv${version}:\s*<ul>\s*<li>(?:Base Score:)?\s*([A-Z]+)`))
    .concat(/Severity:\s*([A-Za-z]+)/);
function severitiesIn(raw) {
    const sections = raw
        .split(PUBLISHED)
        .slice(1)
        .map(rest => rest.split(/<h[234][\s>]/, 1)[0] ?? '');
    return sections
        .flatMap(section => section.split(/<p>\s*(?:<span[^<>]*>)?<b>/).slice(1))
        .map(finding => finding.slice(finding.lastIndexOf('</pre>') + 1))
        .map(facts => RATINGS.map(rating => rating.exec(facts)?.[1])
        .find(Boolean)
        ?.toLowerCase()
        .replace('moderate', 'medium'));
}
const dependencyCheck = {
    name: 'dependency-check',
    title: 'Dependency-Check',
    family: 'findings',
    recognises: ({ head }) => /<title>\s*Dependency-Check Report/.test(head),
    async read(report) {
        const text = visibleText(await report.excerpt(/<li>\s*<i>dependency-check version/, /<\/ul/));
        const total = count(after(text, 'Vulnerabilities Found'), 'the vulnerabilities');
        const severities = severitiesIn(report.raw);
        if (severities.length !== total) {
            return {
                ...findings({ total }),
                caveat: 'lists other findings than it counts, so they are not given by severity.'
            };
        }
        const [critical, high, medium, low] = ['critical', 'high', 'medium', 'low'].map(level => severities.filter(severity => severity === level).length);
        const isEmpty = /^0\b/.test(after(text, 'Dependencies Scanned') ?? '');
        return {
            ...findings({ total, critical, high, medium, low }),
            caveat: isEmpty ? 'has no findings because no dependency was scanned.' : undefined
        };
    }
};

;// CONCATENATED MODULE: ./.build/formats/others/eslint.js


const eslint_HEADING = heading('ESLint Report');
const eslint = {
    name: 'eslint',
    title: 'ESLint',
    family: 'lint',
    recognises: ({ head }) => eslint_HEADING.test(head) && /id="overview"/.test(head),
    async read(report) {
        const text = visibleText(await report.excerpt(eslint_HEADING, /Generated on|<table/));
        const kind = (name) => optionalCount(before(text, name), `the ${name}s`) ?? 0;
        const [total, errors, warnings] = [count(before(text, 'problem'), 'the problems'), kind('error'), kind('warning')];
        checkTotal('problems', total, errors + warnings);
        return lint({ total, errors, warnings });
    }
};

;// CONCATENATED MODULE: ./.build/formats/others/gatling.js



const STATISTICS = /<table[^<>]*id="container_statistics_head"/;
const gatling = {
    name: 'gatling',
    title: 'Gatling',
    family: 'load',
    recognises: ({ head }) => /<title>\s*Gatling Stats - Global Information/.test(head),
    isPart: start => /<title>\s*Gatling Stats - (?!Global Information\s*<)[^<]*</.test(start),
    async read(report) {
        const rows = report.find(STATISTICS) < 0 ? [] : grid(await report.excerpt(STATISTICS, /<\/table/));
        const [, headings = [], all] = rows;
        if (!all) {
            throw new NoTotals('this page of Gatling gets its figures from a script. Read js/global_stats.json beside it with `json`: `sparkgate find` writes the config.');
        }
        const under = (name) => all[headings.indexOf(name)]?.replace(/^-$/, '0');
        const [requests, failed] = [count(under('Total'), 'the requests'), count(under('KO'), 'the failed requests')];
        checkTotal('requests', requests, count(under('OK'), 'the successful requests') + failed);
        return load({
            requests,
            failed,
            mean: milliseconds(under('Mean'), 'ms'),
            p95: milliseconds(under('95th pct'), 'ms')
        });
    }
};

;// CONCATENATED MODULE: ./.build/formats/others/k6.js


const DURATION = />\s*http_req_duration\s*</;
const k6 = {
    name: 'k6',
    title: 'k6-reporter',
    family: 'load',
    recognises: ({ head, tail }) => /K6 Reporter v\d/i.test(tail) || (/>\s*Total Requests\s*</.test(head) && />\s*Breached Thresholds\s*</.test(head)),
    async read(report) {
        const boxes = visibleText(await report.excerpt(/<body/, /<table|<\/body/));
        const times = report.find(DURATION) < 0 ? undefined : await report.tableWith(DURATION);
        const under = (...columns) => times && cell(times, 'http_req_duration', ...columns);
        const isAllZero = under('Average') === '-' && under('Maximum') === '-';
        const time = (...columns) => (isAllZero ? 0 : milliseconds(under(...columns), 'ms'));
        const summary = load({
            requests: count(after(boxes, 'Total Requests'), 'the requests'),
            failed: count(after(boxes, 'Failed Requests'), 'the failed requests'),
            mean: time('Average', 'Avg'),
            p95: time('95th Percentile', 'P(95)')
        });
        const breached = optionalCount(after(boxes, 'Breached Thresholds'), 'the breached thresholds');
        return { caveat: breached ? `shows ${plural(breached, 'breached threshold')}.` : undefined, ...summary };
    }
};

;// CONCATENATED MODULE: ./.build/formats/others/lighthouse.js



const CATEGORIES = ['performance', 'accessibility', 'best-practices', 'seo'];
const AUDITS = { lcp: 'largest-contentful-paint', tbt: 'total-blocking-time', cls: 'cumulative-layout-shift' };
function scoreOf(data, category) {
    const score = optionalNumberAt(data, 'categories', category, 'score');
    if (score === undefined) {
        throw new _build_problem/* Problem */.AF(`Lighthouse gave no ${category} score: the page did not load, or an audit failed. Open the report to see why.`, `Its error is ${(0,_build_problem/* quote */.hD)(stringAt(data, 'runtimeError', 'message') ?? 'not stated', 300)}.`);
    }
    if (score < 0 || score > 1)
        throw misread(`its ${category} score is not between 0 and 1`);
    return { id: `lighthouse.${category}`, value: Number((score * 100).toPrecision(12)) };
}
const lighthouse = {
    name: 'lighthouse',
    title: 'Lighthouse',
    family: 'lighthouse',
    recognises: report => /Lighthouse|id="lh-log"/.test(report.head) && report.find(/__LIGHTHOUSE_JSON__\s*=\s*\{/) >= 0,
    subjectOf({ raw }) {
        const [, route] = /"requestedUrl":\s*"\w+:\/\/[^/"]*\/?([^"\\]*)/.exec(raw) ?? [];
        const isDesktop = /"(?:emulatedF|f)ormFactor":\s*"desktop"/.test(raw);
        return route === undefined ? undefined : (route.replace(/\/$/, '') || 'home') + (isDesktop ? '-desktop' : '');
    },
    read(report) {
        const data = assignedTo(report, /__LIGHTHOUSE_JSON__/);
        const scores = CATEGORIES.filter(category => at(data, 'categories', category)).map(category => scoreOf(data, category));
        if (scores.length === 0)
            throw misread('its data has none of the four categories');
        const metrics = Object.entries(AUDITS).flatMap(([kind, audit]) => {
            const value = optionalNumberAt(data, 'audits', audit, 'numericValue');
            return value === undefined ? [] : { id: `lighthouse.${kind}`, value };
        });
        return { figures: [...scores, ...metrics] };
    }
};

;// CONCATENATED MODULE: ./.build/formats/others/locust.js



const STATIC = heading('Locust Test Report');
async function readTables(report) {
    const requests = await report.tableWith(/>\s*# Requests\s*</);
    const times = /95%ile/.test(report.raw) ? await report.tableWith(/95%ile/) : undefined;
    return load({
        requests: count(cell(requests, 'last', '# Requests'), 'the requests'),
        failed: count(cell(requests, 'last', '# Fails'), 'the failed requests'),
        mean: milliseconds(cell(requests, 'last', 'Average (ms)'), 'ms'),
        p95: times && milliseconds(cell(times, 'last', '95%ile (ms)'), 'ms')
    });
}
function readData(report) {
    const data = assignedTo(report, /window\.templateArgs/);
    const aggregated = (list) => listAt(data, list).findLast(row => at(row, 'name') === 'Aggregated');
    const all = aggregated('requests_statistics');
    return load({
        requests: numberAt(all, 'num_requests'),
        failed: numberAt(all, 'num_failures'),
        mean: optionalNumberAt(all, 'avg_response_time'),
        p95: optionalNumberAt(all, 'response_time_percentile_0.95') ??
            optionalNumberAt(aggregated('response_time_statistics'), '0.95')
    });
}
const locust = {
    name: 'locust',
    title: 'Locust',
    family: 'load',
    recognises: ({ head, raw }) => STATIC.test(head) ||
        (/<div id="root"/.test(head) && raw.includes('window.templateArgs') && raw.includes('"requests_statistics"')),
    read: report => (STATIC.test(report.head) ? readTables(report) : readData(report))
};

;// CONCATENATED MODULE: ./.build/formats/others/pit.js


const pit_HEADING = heading('Pit Test Coverage Report');
const pit = {
    name: 'pit',
    title: 'PIT',
    family: 'mutation',
    platform: 'any',
    recognises: ({ head }) => pit_HEADING.test(head),
    isPart: start => start.includes('Package Summary') && pit_HEADING.test(start),
    async read(report) {
        const page = await report.tableWith(/>\s*Mutation Coverage\s*</);
        return mutation(required(fraction(cell(page, 'first', 'Mutation Coverage')), 'the detected mutants'));
    }
};

;// CONCATENATED MODULE: ./.build/formats/others/pmd.js



const NATIVE = heading('Problems found');
const MAVEN = heading('PMD Results');
const UNCHECKED = heading('Processing [Ee]rrors');
function dataRows(table) {
    return occurrences(table, /<tr[^<>]*>\s*<td/);
}
function uncheckedFiles(report) {
    return report.find(UNCHECKED) < 0 ? 0 : dataRows(report.markup(UNCHECKED, /<\/table/));
}
function readNative(report) {
    const table = report.markup(NATIVE, /<\/table/);
    const total = dataRows(table);
    const lastNumber = /^<tr[^<>]*>\s*<td[^<>]*>\s*(\d+)/.exec(table.slice(table.lastIndexOf('<tr')))?.[1];
    checkTotal('problems', Number(lastNumber ?? 0), total);
    return lint({ total, unchecked: uncheckedFiles(report) });
}
function readMaven(report) {
    const byFile = report.find(heading('Files\\s*<'));
    const tables = byFile < 0 ? [] : report.raw.slice(byFile).split('</table');
    const total = sum(tables.filter(table => /<th[^<>]*>\s*Violation\s*</.test(table)).map(dataRows));
    if (total === 0 && !/found no problems/.test(report.raw))
        throw misread('it neither lists violations nor says that there are none');
    return lint({ total, unchecked: uncheckedFiles(report) });
}
const pmd = {
    name: 'pmd',
    title: 'PMD',
    family: 'lint',
    recognises: ({ head }) => MAVEN.test(head) || (head.includes('PMD report') && NATIVE.test(head)),
    read: report => (MAVEN.test(report.head) ? readMaven(report) : readNative(report))
};

;// CONCATENATED MODULE: ./.build/formats/others/spotbugs.js


const spotbugs_NATIVE = heading('(?:Spot|Find)Bugs\\s*(?:</a>)?\\s*Report');
const spotbugs_MAVEN = heading('(?:Spot|Find)Bugs Bug Detector Report');
const spotbugs = {
    name: 'spotbugs',
    title: 'SpotBugs',
    family: 'lint',
    recognises: ({ head }) => spotbugs_NATIVE.test(head) || spotbugs_MAVEN.test(head),
    async read(report) {
        const total = spotbugs_MAVEN.test(report.head)
            ? cell(await report.tableWith(/<th[^<>]*>\s*Bugs\s*</), 'first', 'Bugs')
            : cell(await report.tableWith(/>\s*Total Warnings\s*</), 'Total Warnings', 'Total');
        return lint({ total: count(total, 'the warnings') });
    }
};

;// CONCATENATED MODULE: ./.build/formats/others/stryker.js



const DETECTED = ['Killed', 'Timeout'];
const UNDETECTED = ['Survived', 'NoCoverage'];
const UNSCORED = ['Ignored', 'RuntimeError', 'CompileError'];
const stryker = {
    name: 'stryker',
    title: 'Stryker',
    family: 'mutation',
    platform: 'any',
    recognises: ({ head }) => /<mutation-test-report-app[\s>]/.test(head),
    read(report) {
        const files = at(assignedTo(report, /\.report/), 'files');
        if (typeof files !== 'object' || !files) {
            throw new NoTotals("this page of Stryker is a shell that loads its data from a script beside it. Add Stryker's `json` reporter and read mutation.json with `json`, or use a version that writes one file.");
        }
        const statuses = Object.values(files).flatMap(file => listAt(file, 'mutants').map(mutant => stringAt(mutant, 'status') ?? ''));
        const among = (wanted) => statuses.filter(status => wanted.includes(status)).length;
        if (statuses.includes('Pending'))
            throw cutOff();
        const [covered, missed] = [among(DETECTED), among(UNDETECTED)];
        if (covered + missed + among(UNSCORED) < statuses.length)
            throw misread('a mutant has a status that is not known');
        return mutation({ covered, total: covered + missed });
    }
};

;// CONCATENATED MODULE: ./.build/formats/others/zap.js



const BY_CONFIDENCE = /<table\s+class="risk-confidence-counts-table"/;
const TRADITIONAL = /<table[^<>]*class="summary"/;
const RISKS = ['High', 'Medium', 'Low', 'Informational'];
async function levelsByConfidence(report) {
    const rows = grid(await report.excerpt(BY_CONFIDENCE, /<\/table/)).slice(2);
    const levels = rows.map(row => ({ name: row[1] ?? '', alerts: count(row.at(-1)?.split(/[\n(]/)[0], 'the alerts') }));
    checkTotal('alerts', levels.pop()?.alerts, sum(levels.map(({ alerts }) => alerts)));
    return levels;
}
async function traditionalLevels(report) {
    const rows = grid(await report.excerpt(TRADITIONAL, /<\/table/)).slice(1, 1 + RISKS.length);
    return rows
        .map(([name = '', alerts]) => ({ name, alerts: count(alerts, 'the alerts') }))
        .filter(({ name }) => !name.startsWith('False Positives'));
}
const zap = {
    name: 'zap',
    title: 'ZAP',
    family: 'findings',
    recognises: ({ head }) => /\bZAP\b|Summary of Alerts/.test(head) &&
        (/id="(?:risk-confidence-counts|about-this-report)"/.test(head) ||
            (TRADITIONAL.test(head) && /Risk Level|class="risk-3"/.test(head))),
    async read(report) {
        const isModern = report.find(BY_CONFIDENCE) >= 0;
        if (!isModern && report.head.includes('No alerts were found'))
            return findings({ total: 0, high: 0, medium: 0, low: 0 });
        const levels = await (isModern ? levelsByConfidence(report) : traditionalLevels(report));
        const isEnglish = levels.length > 0 && levels.every(({ name }) => RISKS.includes(name));
        if (!isEnglish && levels.length !== RISKS.length)
            throw misread('its risk levels are not known');
        const [high, medium, low] = RISKS.map((risk, place) => (isEnglish ? levels.find(({ name }) => name === risk) : levels[place])?.alerts);
        return findings({ total: sum(levels.map(({ alerts }) => alerts)), high, medium, low });
    }
};

;// CONCATENATED MODULE: ./.build/formats/tests/cucumber.js



const BEST_FIRST = ['PASSED', 'SKIPPED', 'PENDING', 'UNDEFINED'];
function attemptsIn(messages) {
    const byId = new Map();
    const byScenario = new Map();
    for (const message of messages) {
        const started = at(message, 'testCaseStarted');
        if (started) {
            const scenario = at(started, 'testCaseId');
            const attempt = { isRetry: byScenario.has(scenario), worst: 0, finished: false };
            byId.set(at(started, 'id'), attempt);
            byScenario.set(scenario, attempt);
        }
        const step = at(message, 'testStepFinished');
        const attempt = byId.get(at(step ?? at(message, 'testCaseFinished'), 'testCaseStartedId'));
        if (attempt && step) {
            const place = BEST_FIRST.indexOf(stringAt(step, 'testStepResult', 'status') ?? '');
            attempt.worst = Math.max(attempt.worst, place < 0 ? BEST_FIRST.length : place);
        }
        else if (attempt)
            attempt.finished = true;
    }
    return [...byScenario.values()];
}
function timeOf(event) {
    const part = (name) => Number(stringAt(event, 'timestamp', name) ?? optionalNumberAt(event, 'timestamp', name));
    return part('seconds') * 1000 + Math.round((part('nanos') || 0) / 1e6);
}
const cucumber = {
    name: 'cucumber',
    title: 'Cucumber',
    family: 'tests',
    platform: 'jvm',
    recognises: ({ head, raw }) => /<div id="content">/.test(head) && raw.includes('window.CUCUMBER_MESSAGES'),
    read(report) {
        const messages = listAt(assignedTo(report, /window\.CUCUMBER_MESSAGES/));
        const events = (name) => messages.map(message => at(message, name)).filter(Boolean);
        const end = events('testRunFinished').at(-1);
        if (!end)
            throw cutOff();
        const lastTolerated = BEST_FIRST.indexOf(at(end, 'success') === true ? 'UNDEFINED' : 'SKIPPED');
        const attempts = attemptsIn(messages);
        const passed = attempts.filter(({ worst, finished }) => finished && worst === 0);
        const failed = attempts.filter(({ worst, finished }) => !finished || worst > lastTolerated).length;
        const duration = timeOf(end) - timeOf(events('testRunStarted')[0]);
        return tests({
            passed: passed.length,
            failed,
            skipped: attempts.length - passed.length - failed,
            flaky: passed.filter(({ isRetry }) => isRetry).length,
            duration: duration >= 0 ? duration : undefined,
            errors: at(end, 'success') === false && failed === 0 ? 1 : 0
        });
    }
};

;// CONCATENATED MODULE: ./.build/formats/tests/gradle-test.js


const COUNTER = /class="counter">([^<]*)<\/div>\s*<p>\s*(\w+)/g;
const gradleTest = {
    name: 'gradle-test',
    title: 'Gradle',
    family: 'tests',
    platform: 'jvm',
    oftenEmpty: true,
    recognises: ({ head }) => /<title>\s*Test results - /.test(head) && /class="infoBox/.test(head),
    isPart: start => /<title>\s*Test results - (?!(?:Test Summary|All Results)\s*<)/.test(start) &&
        start.includes('class="breadcrumbs"'),
    read({ raw }) {
        const counters = [...raw.matchAll(COUNTER)];
        const texts = (...labels) => counters.flatMap(([, text = '', label = '']) => (labels.includes(label) ? text : []));
        const all = (...labels) => sum(texts(...labels).map(text => count(text, `the ${labels[0]}`)));
        required(texts('tests')[0] && texts('failures')[0], 'its counters');
        const durations = texts('duration').map(text => milliseconds(text, 's'));
        return tests({
            total: all('tests'),
            failed: all('failures'),
            skipped: all('ignored', 'skipped'),
            duration: durations.length > 0 && durations.every(time => time !== undefined) ? sum(durations) : undefined
        });
    }
};

;// CONCATENATED MODULE: ./.build/formats/tests/great-expectations.js



const EVALUATED = />\s*Evaluated Expectations\s*</;
function passedByPercent(text, total) {
    const [digits, decimals = ''] = required(/\d+(?:\.(\d+))?/.exec(text ?? '') ?? undefined, 'how many expectations were met');
    const isRounded = text?.includes('≈');
    const exact = (Number(digits) * total) / 100;
    const slack = isRounded ? (total * 10 ** -Math.max(decimals.length, 2)) / 200 : 1e-6;
    if (slack < 0.5 && Math.abs(Math.round(exact) - exact) <= slack + 1e-6)
        return Math.round(exact);
    throw misread('its success percentage does not say how many expectations were met');
}
const greatExpectations = {
    name: 'great-expectations',
    title: 'Great Expectations',
    family: 'tests',
    recognises: report => /compiled by Great Expectations|class="ge-section/.test(report.head) && report.find(EVALUATED) >= 0,
    async read(report) {
        const text = visibleText(await report.tableWith(EVALUATED));
        const total = count(after(text, 'Evaluated Expectations'), 'the evaluated expectations');
        const passed = optionalCount(after(text, 'Successful Expectations'), 'the successful expectations') ??
            (total && passedByPercent(after(text, 'Success Percent'), total));
        const failed = optionalCount(after(text, 'Unsuccessful Expectations'), 'the unsuccessful expectations');
        return tests({ total, passed, failed: failed ?? total - passed, skipped: 0 });
    }
};

;// CONCATENATED MODULE: ./.build/formats/tests/jest-html-reporter.js


const jestHtmlReporter = {
    name: 'jest-html-reporter',
    title: 'jest-html-reporter',
    family: 'tests',
    recognises: ({ head }) => /id="metadata-container"/.test(head) && /jesthtml-content|id="timestamp"/.test(head),
    async read(report) {
        const page = await report.excerpt(/<div id="summary"/, /class="suite-|<\/body/);
        const text = textAt(page, '#test-summary') ?? textAt(page, '#summary') ?? '';
        const counter = (word) => count(before(text, word), `the ${word} tests`);
        const total = count(/Tests \((\d+)\)/.exec(text)?.[1] ?? before(text, 'tests'), 'the number of tests');
        const [passed, failed] = [counter('passed'), counter('failed')];
        const skipped = Math.max(counter('pending'), total - passed - failed);
        const failedFiles = optionalCount(before(textAt(page, '#suite-summary') ?? '', 'failed'), 'the failed suites') ?? 0;
        return tests({ total, passed, failed, skipped, errors: Math.max(0, failedFiles - failed) });
    }
};

;// CONCATENATED MODULE: ./.build/formats/tests/mochawesome.js



const DATA = /<body[^<>]*\sdata-raw="\{&quot;/;
const mochawesome_STATIC = /class="summary-col summary-/;
function mochawesome_readData(report) {
    const member = report.markup(/[{,]&quot;stats&quot;:\{/, /\}/).replaceAll('&quot;', '"');
    const stats = literalAt(`${member}}`, member.indexOf(':') + 1);
    return tests({
        passed: numberAt(stats, 'passes'),
        failed: numberAt(stats, 'failures'),
        skipped: numberAt(stats, 'pending') + (optionalNumberAt(stats, 'skipped') ?? 0),
        errors: optionalNumberAt(stats, 'other'),
        duration: optionalNumberAt(stats, 'duration')
    });
}
async function readStatic(report) {
    const page = await report.excerpt(/<div class="summary-col/, /<div class="details|<\/body/);
    const counter = (name) => count(textAt(page, `.summary-${name} .summary-count`), `the ${name}`);
    const status = (words) => optionalCount(before(visibleText(page), words), words) ?? 0;
    return tests({
        total: counter('tests'),
        passed: counter('passes'),
        failed: counter('failures'),
        skipped: counter('pending') + status('Skipped Test'),
        errors: status('Failed Hook')
    });
}
const mochawesome = {
    name: 'mochawesome',
    title: 'mochawesome',
    family: 'tests',
    recognises: ({ head, raw }) => (DATA.test(head) && raw.includes('&quot;passPercent&quot;')) ||
        (mochawesome_STATIC.test(head) && head.includes('summary-passes')),
    subjectOf: ({ head }) => /&quot;file&quot;:&quot;([^&]+)&quot;/.exec(head)?.[1],
    read: report => (DATA.test(report.head) ? mochawesome_readData(report) : readStatic(report))
};

;// CONCATENATED MODULE: ./.build/formats/tests/newman-htmlextra.js


const SUMMARY = /<th[^<>]*>\s*Summary Item\s*</;
const newmanHtmlextra = {
    name: 'newman-htmlextra',
    title: 'newman-htmlextra',
    family: 'tests',
    recognises: ({ head }) => /<h6[^<>]*>\s*Total Assertions\s*</i.test(head) && /Total Failed Tests/i.test(head),
    async read(report) {
        const page = await report.tableWith(SUMMARY);
        const perhaps = (row, column) => optionalCount(cell(page, row, column), row) ?? 0;
        return tests({
            total: count(cell(page, 'Assertions', 'Total'), 'the assertions'),
            failed: count(cell(page, 'Assertions', 'Failed'), 'the failed assertions'),
            skipped: perhaps('Skipped Tests', 'Total'),
            errors: sum(['Requests', 'Prerequest Scripts', 'Test Scripts'].map(row => perhaps(row, 'Failed'))),
            duration: milliseconds(/Total run duration:\s*<\/strong>([^<]*)/.exec(report.raw)?.[1], 'ms')
        });
    }
};

// EXTERNAL MODULE: ./.build/files/read.js
var read = __webpack_require__(86012);
;// CONCATENATED MODULE: ./.build/formats/tests/playwright.js







const ZIP = /data:application\/zip;base64,(?=UEs)/;
async function unzip(base64, wanted) {
    const { unzipSync } = await __webpack_require__.e(/* import() */ 306).then(__webpack_require__.bind(__webpack_require__, 51306));
    const filter = ({ name, originalSize }) => {
        if (name !== wanted || originalSize <= limits/* LIMITS */.b.pageBytes)
            return name === wanted;
        throw new _build_problem/* Problem */.AF(`the data in it inflates to more than the limit of ${(0,read/* describeSize */.j)(limits/* LIMITS */.b.pageBytes)}.`);
    };
    let entry;
    try {
        entry = unzipSync(Buffer.from(base64, 'base64'), { filter })[wanted];
    }
    catch (error) {
        throw error instanceof _build_problem/* Problem */.AF ? error : misread('the zip in it is damaged', (0,_build_problem/* messageOf */.bD)(error));
    }
    if (!entry)
        throw misread(`the zip in it has no ${wanted}`);
    return new TextDecoder().decode(entry);
}
const playwright = {
    name: 'playwright',
    title: 'Playwright',
    family: 'tests',
    recognises: ({ head, raw }) => /<title>Playwright Test Report</.test(head) ||
        (/<div id=["']root["']/.test(head) && raw.includes('playwrightReportBase64')),
    isWhole: report => report.find(ZIP) >= 0 && /<\/(?:script|template|html)\s*>/.test(report.tail),
    async read(report) {
        const start = report.raw.indexOf(',', report.find(ZIP)) + 1;
        const [base64 = ''] = report.raw.slice(start, report.raw.indexOf('<', start)).split('"', 1);
        const data = (0,json/* parseJson */.qF)(await unzip(base64, 'report.json'));
        const stat = (name) => numberAt(data, 'stats', name);
        const outcomes = listAt(data, 'files').flatMap(file => listAt(file, 'tests').map(test => at(test, 'outcome')));
        checkTotal('failed tests', stat('unexpected'), outcomes.filter(outcome => outcome === 'unexpected').length);
        return tests({
            total: stat('total'),
            passed: stat('expected') + stat('flaky'),
            failed: stat('unexpected'),
            skipped: stat('skipped'),
            flaky: stat('flaky'),
            duration: optionalNumberAt(data, 'duration'),
            errors: at(data, 'errors') ? listAt(data, 'errors').length : 0
        });
    }
};

;// CONCATENATED MODULE: ./.build/formats/tests/pytest-html.js



const pytestHtml = {
    name: 'pytest-html',
    title: 'pytest-html',
    family: 'tests',
    recognises: ({ head }) => /generated on [^<]*<a[^<>]*>\s*pytest-html\s*</.test(head),
    async read(report) {
        const page = await report.excerpt(heading('Summary'), /<table[^<>]*id="results-table"/);
        const text = visibleText(page);
        if (/^\d+\/\d+ tests? done/m.test(text))
            throw cutOff();
        const counter = (kind) => (textAt(page, `input + span.${kind}`) ?? textAt(page, `span.${kind}`))?.split(' ')[0];
        const always = (kind) => count(counter(kind), `the ${kind} tests`);
        const perhaps = (kind) => optionalCount(counter(kind), `the ${kind} tests`) ?? 0;
        return tests({
            passed: always('passed') + perhaps('xpassed'),
            failed: always('failed') + always('error'),
            skipped: always('skipped') + perhaps('xfailed'),
            duration: milliseconds(/tests? (?:ran in|took) (.+?)\.?$/m.exec(text)?.[1], 's')
        });
    }
};

;// CONCATENATED MODULE: ./.build/formats/tests/robot-framework.js



const robotFramework = {
    name: 'robot-framework',
    title: 'Robot Framework',
    family: 'tests',
    recognises: ({ head, raw }) => /<meta[^<>]*content="(?:Robot Framework|Rebot) \d/.test(head) && raw.includes('window.output'),
    runOf: ({ raw }) => /window\.output\["baseMillis"\] = (\d+)/.exec(raw)?.[1],
    read(report) {
        const totals = listAt(assignedTo(report, /window\.output\["stats"\]/), 0);
        const all = required(totals.find(row => stringAt(row, 'label')?.startsWith('All ')), 'a row for all tests');
        return tests({
            passed: numberAt(all, 'pass'),
            failed: numberAt(all, 'fail'),
            skipped: optionalNumberAt(all, 'skip') ?? 0,
            duration: milliseconds(stringAt(all, 'elapsed'), 's')
        });
    }
};

;// CONCATENATED MODULE: ./.build/formats/tests/surefire.js


const surefire_HEADING = heading('(?:Surefire|Failsafe)(?: Report)?\\s*<');
const surefire = {
    name: 'surefire',
    title: 'Surefire',
    family: 'tests',
    platform: 'jvm',
    oftenEmpty: true,
    recognises: ({ head }) => surefire_HEADING.test(head) && /Doxia|Success Rate/.test(head),
    async read(report) {
        const page = await report.tableWith(/<th[^<>]*>\s*Success Rate/);
        const under = (column) => count(cell(page, 'first', column), column);
        return tests({
            total: under('Tests'),
            failed: under('Errors') + under('Failures'),
            skipped: under('Skipped'),
            flaky: optionalCount(cell(page, 'first', 'Flakes'), 'Flakes'),
            duration: secondsIn(cell(page, 'first', 'Time'))
        });
    }
};

;// CONCATENATED MODULE: ./.build/formats/tests/testng.js


const HEADER = /<th[^<>]*>\s*# Passed\s*</;
const testng = {
    name: 'testng',
    title: 'TestNG',
    family: 'tests',
    platform: 'jvm',
    recognises: ({ head }) => HEADER.test(head) && head.includes('# Skipped') && head.includes('# Failed'),
    async read(report) {
        const page = await report.tableWith(HEADER);
        const [headings = [], ...body] = grid(page);
        const rows = body.filter(row => new Set(row).size > 1);
        const totals = page.select('tr:last-child > th:nth-child(2)').length > 0 ? rows.pop() : undefined;
        const under = (name) => {
            const column = headings.indexOf(required(headings.find(text => text === name), name));
            const all = sum(rows.map(row => count(row[column], name)));
            checkTotal(name, totals && count(totals[column], name), all);
            return all;
        };
        return tests({
            passed: under('# Passed'),
            failed: under('# Failed'),
            skipped: under('# Skipped'),
            duration: headings.includes('Time (ms)') ? under('Time (ms)') : undefined,
            errors: occurrences(report.raw, /failed \(configuration methods\)<\/th/)
        });
    }
};

;// CONCATENATED MODULE: ./.build/formats/list.js

















































const FORMATS = [
    istanbul,
    jacoco,
    coveragePy,
    lcovGenhtml,
    gcovr,
    llvmCov,
    reportGenerator,
    simplecov,
    phpunit,
    scoverage,
    kover,
    tarpaulin,
    goCoverHtml,
    pytestHtml,
    gradleTest,
    surefire,
    playwright,
    robotFramework,
    mochawesome,
    jestHtmlReporter,
    testng,
    cucumber,
    greatExpectations,
    newmanHtmlextra,
    lighthouse,
    pit,
    stryker,
    locust,
    gatling,
    k6,
    benchmarkDotNet,
    eslint,
    checkstyle,
    pmd,
    spotbugs,
    androidLint,
    zap,
    dependencyCheck,
    junit,
    trx,
    nunit,
    xunit,
    ctrf,
    lcov,
    cobertura,
    clover,
    jacocoXml,
    goCover,
    benchmarkJson
];

;// CONCATENATED MODULE: ./.build/formats/glance.js



const GLANCE_BYTES = 4096;
const WITH_PARTS = FORMATS.filter(format => 'isPart' in format);
const buffer = Buffer.alloc(GLANCE_BYTES);
function partAtAGlance(name, directory) {
    try {
        const file = (0,external_node_fs_.openSync)(external_node_path_.resolve(directory, name), external_node_fs_.constants.O_RDONLY | external_node_fs_.constants.O_NONBLOCK);
        try {
            const start = buffer.toString('latin1', 0, (0,external_node_fs_.readSync)(file, buffer, 0, GLANCE_BYTES, 0));
            return WITH_PARTS.find(format => format.isPart?.(start, name));
        }
        finally {
            (0,external_node_fs_.closeSync)(file);
        }
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./.build/formats/open.js







function isRead(outcome) {
    return outcome.summary !== undefined;
}
async function loadReport(name, directory) {
    const bytes = await (0,read/* readBytes */.i)(external_node_path_.resolve(directory, name), limits/* LIMITS */.b.pageBytes);
    if (bytes.length === 0)
        throw new _build_problem/* Problem */.AF('the file is empty. Check the step that writes it.');
    return new Report(name, bytes);
}
function unknownFormat(report) {
    const fix = `\`sparkgate find ${report.name} NUMBER\` writes a config that reads a figure from it.`;
    if (/<frameset/i.test(report.head)) {
        return new _build_problem/* Problem */.AF('this page is only a set of frames. Name the page that its main frame shows.');
    }
    const isCutOff = /<html[\s>]/i.test(report.head) && !report.closesHtml;
    return new _build_problem/* Problem */.AF(`it is not a report of a known format${isCutOff ? ', or is cut off (see `wait`)' : ''}. ${fix}`);
}
function recognise(report) {
    const isHtml = /^\s*</.test(report.head) && /<(?:!doctype\s+html|html|head|body)[\s>]/i.test(report.head.slice(0, 2048));
    return FORMATS.find(format => !(isHtml && format.isData) && format.recognises(report));
}
async function summarise(report, format) {
    if (!format.isData && !(format.isWhole?.(report) ?? report.closesHtml))
        throw cutOff();
    if (/^<{7} [^]*^={7}\r?$/m.test(report.head)) {
        throw new _build_problem/* Problem */.AF('it has the markers of a merge conflict, and so parts of two reports. Make it again.');
    }
    return format.read(report);
}
async function openReport(name, directory, withParts, forced) {
    let opened = { name, format: forced };
    try {
        const report = await loadReport(name, directory);
        const whole = forced ?? recognise(report);
        const format = whole ?? FORMATS.find(one => one.isPart?.(report.head, name));
        if (!format)
            throw unknownFormat(report);
        const isPart = format.isPart?.(report.head, name);
        opened = { name, format, isPart, subject: format.subjectOf?.(report), run: format.runOf?.(report) };
        if (isPart && !(withParts && whole))
            throw subPage(format);
        const summary = await summarise(report, format);
        return { ...opened, format, summary };
    }
    catch (error) {
        const { format, isPart } = opened;
        return { ...opened, problem: format && isPart && !(error instanceof NoTotals) ? subPage(format) : (0,_build_problem/* asProblem */.gr)(error) };
    }
}
function subPage({ title }) {
    return new _build_problem/* Problem */.AF(`this is a sub-page of a ${title} report. Name its summary page, usually index.html in its top folder.`);
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
;// CONCATENATED MODULE: ./.build/formats/walk.js



const PAGE = /\.html?$/i;
const walk_SKIPPED = new Set(`node_modules bower_components vendor vendors third_party third-party Pods site-packages dist-packages .venv venv
  .git .hg .svn .yarn .pnpm-store .m2 .gradle .cargo .cache .nx .turbo .stryker-tmp`.split(/\s+/));
const ENVIRONMENT_MARKS = new Set(['pyvenv.cfg', 'conda-meta']);
function trackedPages(directory, prefix) {
    const options = { cwd: external_node_path_.join(directory, prefix), maxBuffer: Infinity, env: { ...process.env, LC_ALL: 'C' } };
    return new Promise(resolve => (0,external_node_child_process_.execFile)('git', ['ls-files', '-z', '--', ':(icase)*.htm', ':(icase)*.html'], options, (error, stdout, stderr) => {
        const isOutsideGit = error?.code === 'ENOENT' || stderr.includes('not a git repository');
        const names = stdout.split('\0').map(name => (prefix + name).normalize());
        resolve({ names, failure: error && !isOutsideGit ? stderr.trim() || error.message : undefined });
    }));
}
function entriesOf(folder) {
    try {
        return (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true });
    }
    catch {
        return [];
    }
}
async function pagesUnder(directory) {
    const listings = [trackedPages(directory, '')];
    const pages = [];
    const pending = [''];
    for (let prefix = pending.pop(); prefix !== undefined; prefix = pending.pop()) {
        const entries = entriesOf(external_node_path_.join(directory, prefix));
        if (prefix && entries.some(({ name }) => ENVIRONMENT_MARKS.has(name)))
            continue;
        for (const entry of entries) {
            if (prefix && entry.name === '.git')
                listings.push(trackedPages(directory, prefix));
            if (entry.isDirectory() && !walk_SKIPPED.has(entry.name))
                pending.push(`${prefix}${entry.name}/`);
            else if (entry.isFile() && PAGE.test(entry.name))
                pages.push(prefix + entry.name);
        }
    }
    const listed = await Promise.all(listings);
    const tracked = new Set(listed.flatMap(({ names }) => names));
    pages.sort();
    return {
        untracked: pages.filter(name => !tracked.has(name.normalize())),
        tracked: pages.filter(name => tracked.has(name.normalize())),
        gitFailure: listed.find(({ failure }) => failure)?.failure
    };
}

;// CONCATENATED MODULE: ./.build/formats/discover.js







function nothingFound({ untracked, tracked }, directory, hints) {
    const skipped = `node_modules, vendor folders, virtual environments and files that git tracks${tracked.length > 0 ? ` (${(0,_build_problem/* listOf */.c3)(tracked, 3)})` : ''}`;
    const seen = untracked.length > 0
        ? `Its ${plural(untracked.length, 'other HTML file')} gave no totals (${(0,_build_problem/* listOf */.c3)(untracked, 3)}).`
        : '';
    const fix = 'Run the tools first, name the files in `reports`, or read any other page with `sparkgate find PAGE NUMBER`.';
    const where = `no known HTML report was found in the working directory or below it, leaving out ${skipped}.`;
    return new _build_problem/* Problem */.AF([where, seen, ...hints, fix].filter(Boolean).join(' '), `The working directory is ${directory}.`);
}
async function discover(directory) {
    const pages = await pagesUnder(directory);
    const outcomes = [];
    const hints = [];
    for (const name of pages.untracked) {
        if (partAtAGlance(name, directory))
            continue;
        const outcome = await openReport(name, directory, false);
        if (!outcome.format || outcome.format.isData || outcome.isPart)
            continue;
        if (outcome.problem instanceof NoTotals)
            hints.push(outcome.problem.at(name).message);
        else
            outcomes.push(outcome);
    }
    if (outcomes.length === 0)
        throw nothingFound(pages, directory, hints.slice(0, 3));
    const notes = hints.slice(0, 3).map(hint => (0,measure/* warning */.$e)(hint));
    if (pages.gitFailure) {
        notes.push((0,measure/* warning */.$e)('Git would not list its files, so a committed report may have been counted.', pages.gitFailure));
    }
    return { outcomes, notes };
}

// EXTERNAL MODULE: ./.build/files/glob.js
var glob = __webpack_require__(21150);
;// CONCATENATED MODULE: ./.build/formats/named.js





async function withoutFiles(patterns, directory) {
    const problem = new _build_problem/* Problem */.AF('no file matches. Check the path, and that the step that writes the report has run.');
    const missing = [];
    for (const pattern of patterns.filter(one => !one.startsWith('!'))) {
        if ((await (0,glob/* findFiles */.l)([pattern], directory)).length === 0)
            missing.push({ name: pattern, problem });
    }
    return missing;
}
function withPartCaveat(outcome) {
    if (!isRead(outcome) || !outcome.isPart)
        return outcome;
    return {
        ...outcome,
        summary: { ...outcome.summary, caveat: 'is a sub-page, and may cover only a part of its report.' }
    };
}
async function openNamed(source, directory) {
    const names = await (0,glob/* findFiles */.l)(source.files, directory);
    const forced = FORMATS.find(({ name }) => name === source.format);
    const missing = source.files.length > 1 || names.length === 0 ? await withoutFiles(source.files, directory) : [];
    const [first, second] = names;
    if (first === undefined) {
        const problem = new _build_problem/* Problem */.AF('every file that matches is also excluded.');
        return missing.length > 0 ? missing : [{ name: source.files.join(', '), problem }];
    }
    if (second === undefined)
        return [withPartCaveat(await openReport(first, directory, true, forced)), ...missing];
    const wholes = [];
    const firstParts = new Map();
    for (const name of names) {
        const glanced = partAtAGlance(name, directory);
        const outcome = glanced ? undefined : await openReport(name, directory, false, forced);
        if (outcome && !outcome.isPart)
            wholes.push(outcome);
        else if (!firstParts.has(glanced ?? outcome?.format))
            firstParts.set(glanced ?? outcome?.format, name);
    }
    for (const [format, name] of firstParts) {
        if (!wholes.some(whole => whole.format === format))
            wholes.push(await openReport(name, directory, false, forced));
    }
    return [...wholes, ...missing];
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./.build/formats/stamps.js
const DATE = String.raw `((?:19|20)\d\d)[-_.]?(0[1-9]|1[0-2])[-_.]?([0-2]\d|3[01])`;
const TIME = String.raw `(?:[-_T. ]?([01]\d|2[0-3])[-_.:h]?([0-5]\d)(?:[-_.:m]?([0-5]\d)(?:[-_.]?(\d{3,9}))?)?Z?)?`;
const STAMP = new RegExp(String.raw `(?<!\d)(?:${DATE}${TIME}|(1\d{9}(?:\d{3})?))(?!\d)`, 'g');
function stampOf(name) {
    const sortable = ([, ...parts]) => {
        const epoch = parts.pop();
        const digits = epoch ? new Date(Number(epoch.padEnd(13, '0'))).toISOString().replace(/\D/g, '') : parts.join('');
        return digits.padEnd(23, '0');
    };
    return [...name.matchAll(STAMP)].map(sortable).reverse().join(' ');
}
function seriesOf(name) {
    return name.replace(STAMP, '*');
}
function placeOf(name) {
    const bare = seriesOf(name)
        .replace(/(?:[.-]report)?\.\w+$/i, '')
        .replace(/(?<=.)\/index$/, '');
    const parts = bare.split('/').map(part => part.replace(/[-_. ]*\(?\*\)?/g, '').replace(/^[-_. ]+/, ''));
    return parts.filter(Boolean).join('/') || 'report';
}

;// CONCATENATED MODULE: ./.build/formats/repeats.js








const CLOCK = /\d\d?:\d\d(?::\d\d(?:\.\d+)?)?/g;
const AGGREGATE = /aggregat|merged|combined/i;
function olderRuns(outcomes) {
    const stamped = outcomes.filter(({ name, format }) => format && !format.isData && stampOf(name));
    const series = (0,collections/* groupBy */.$z)(stamped, ({ name, format, subject }) => JSON.stringify([format?.name, seriesOf(name), subject]));
    return [...series.values()].flatMap(runs => runs.sort((a, b) => (0,collections/* compareText */.n6)(stampOf(b.name), stampOf(a.name))).slice(1));
}
function areNested(a, b) {
    const [one = '', other = ''] = [a, b].map(name => `${external_node_path_.resolve('/', name, '..').replace(/[\\/]lcov-report$/, '')}${external_node_path_.sep}`);
    return external_node_path_.basename(a) === external_node_path_.basename(b) && (one.startsWith(other) || other.startsWith(one));
}
async function digestsOf(name, directory) {
    const digest = (text) => (0,external_node_crypto_.createHash)('sha256').update(text, 'latin1').digest('hex');
    const raw = await loadReport(name, directory).then(report => report.raw, () => name);
    return { exact: digest(raw), timeless: digest(raw.replace(CLOCK, '')) };
}
async function copies(reads, directory) {
    const found = [];
    const nearestFirst = reads.toSorted((a, b) => a.name.split('/').length - b.name.split('/').length || b.name.length - a.name.length);
    for (const alike of (0,collections/* groupBy */.$z)(nearestFirst, ({ format, summary }) => JSON.stringify([format.name, summary.figures])).values()) {
        if (alike.length === 1)
            continue;
        const seen = new Set();
        const namesByContent = new Map();
        for (const read of alike) {
            const { exact, timeless } = await digestsOf(read.name, directory);
            const twins = (0,collections/* cached */.PO)(namesByContent, timeless, () => []);
            if (seen.has(read.run ?? exact) || twins.some(name => areNested(name, read.name)))
                found.push(read);
            else
                twins.push(read.name);
            seen.add(read.run ?? exact);
        }
    }
    return found;
}
function aggregated(reads) {
    const sizeOf = ({ summary: { figures } }) => figures[0]?.of ?? figures[0]?.value ?? 0;
    const addable = reads.filter(({ format }) => format.family === 'coverage' || format.family === 'tests');
    return [...(0,collections/* groupBy */.$z)(addable, read => read.format).values()].flatMap(peers => {
        const modules = peers.filter(({ name }) => !AGGREGATE.test(name));
        const size = sum(modules.map(sizeOf));
        return peers.some(read => AGGREGATE.test(read.name) && sizeOf(read) === size) ? modules : [];
    });
}
async function withoutRepeats(outcomes, directory) {
    const kept = new Set(outcomes);
    const notes = [];
    const drop = (repeats, why) => {
        repeats.forEach(repeat => kept.delete(repeat));
        if (repeats.length > 0)
            notes.push((0,measure/* remark */.Vg)(`Not counted, as ${why}: ${(0,_build_problem/* listOf */.c3)(repeats.map(({ name }) => name), 3)}.`));
    };
    drop(olderRuns(outcomes), 'there is a newer run');
    drop(await copies([...kept].filter(isRead), directory), 'another file holds the same run');
    drop(aggregated([...kept].filter(isRead)), 'an aggregate report includes them');
    return { kept: [...kept], notes };
}

;// CONCATENATED MODULE: ./.build/formats/ids.js

const MEANINGS = new Map([
    ['tests.total', ['Tests', null, 'higher']],
    ['tests.passed', ['Passed tests', null, 'higher']],
    ['tests.failed', ['Failed tests', null, 'lower']],
    ['tests.skipped', ['Skipped tests', null, 'lower']],
    ['tests.flaky', ['Flaky tests', null, 'lower']],
    ['tests.errors', ['Errors outside tests', null, 'lower']],
    ['tests.duration', ['Test duration', 'ms', 'lower']],
    ['coverage.lines', ['Line coverage', '%', 'higher']],
    ['coverage.statements', ['Statement coverage', '%', 'higher']],
    ['coverage.branches', ['Branch coverage', '%', 'higher']],
    ['coverage.functions', ['Function coverage', '%', 'higher']],
    ['coverage.instructions', ['Instruction coverage', '%', 'higher']],
    ['coverage.regions', ['Region coverage', '%', 'higher']],
    ['coverage.total', ['Total coverage', '%', 'higher']],
    ['mutation.score', ['Mutation score', '%', 'higher']],
    ['lint.total', ['Lint problems', null, 'lower']],
    ['lint.errors', ['Lint errors', null, 'lower']],
    ['lint.warnings', ['Lint warnings', null, 'lower']],
    ['lint.unchecked', ['Files not analysed', null, 'lower']],
    ['findings.total', ['Security findings', null, 'lower']],
    ['findings.critical', ['Critical findings', null, 'lower']],
    ['findings.high', ['High findings', null, 'lower']],
    ['findings.medium', ['Medium findings', null, 'lower']],
    ['findings.low', ['Low findings', null, 'lower']],
    ['lighthouse.performance', ['Lighthouse performance', null, 'higher']],
    ['lighthouse.accessibility', ['Lighthouse accessibility', null, 'higher']],
    ['lighthouse.best-practices', ['Lighthouse best practices', null, 'higher']],
    ['lighthouse.seo', ['Lighthouse SEO', null, 'higher']],
    ['lighthouse.lcp', ['Largest contentful paint', 'ms', 'lower']],
    ['lighthouse.tbt', ['Total blocking time', 'ms', 'lower']],
    ['lighthouse.cls', ['Cumulative layout shift', null, 'lower']],
    ['load.requests', ['Requests', null, 'higher']],
    ['load.failed', ['Failed requests', null, 'lower']],
    ['load.mean', ['Mean response time', 'ms', 'lower']],
    ['load.p95', ['95th percentile response time', 'ms', 'lower']]
]);
const ORDER = [...MEANINGS.keys()];
const SUMMED = /^(?:tests\.|lint\.|findings\.|load\.(?:requests|failed)$)/;
function rankOf(id) {
    return MEANINGS.has(id) ? ORDER.indexOf(id) : ORDER.length;
}
function additionOf({ id, of }) {
    if (of !== undefined)
        return { kind: 'weighted', weight: of };
    return SUMMED.test(id) ? { kind: 'sum' } : null;
}
function measureOf(figure, names, fields) {
    const { id, alarming } = figure;
    const [title, unit, better] = MEANINGS.get(id) ?? [figure.title ?? id, figure.unit ?? null, figure.better ?? null];
    return (0,measure/* newMeasure */.tb)([...names, id].join('/'), {
        title: names.length > 0 ? `${title} (${names.join('/')})` : title,
        unit,
        rules: { ...measure/* NO_RULES */.Wd, better, green: alarming || id === 'tests.failed' ? 0 : null },
        ...fields
    });
}

;// CONCATENATED MODULE: ./.build/formats/totals.js







function partsById(reports) {
    const parts = reports.filter(isRead).flatMap(({ name, summary }) => summary.figures.map(figure => ({ name, figure })));
    return (0,collections/* groupBy */.$z)(parts, part => part.figure.id);
}
function measuresOf({ names, reports }) {
    const unread = reports.filter(report => !isRead(report)).map(({ name }) => name);
    const inOrder = [...partsById(reports)].sort(([a], [b]) => rankOf(a) - rankOf(b));
    return inOrder.map(([, parts]) => {
        const addends = parts.map(({ figure }) => ({ value: figure.value, addition: additionOf(figure) }));
        const total = parts.length > 1 ? (0,measure/* addUp */.NM)(addends) : addends[0];
        const shares = parts.length > 1 ? parts.map(({ name, figure }) => ({ name, value: figure.value })) : [];
        const error = new _build_problem/* Problem */.AF(`it cannot be added up without ${(0,_build_problem/* listOf */.c3)(unread, 3)}.`);
        const pages = parts.map(({ name }) => name);
        return measureOf(parts[0].figure, names, unread.length > 0 ? { error, pages } : { ...total, shares, pages });
    });
}
function distinctNames(reports) {
    const ways = [
        ({ name, subject }) => (subject && stampOf(name) ? subject : placeOf(name)),
        ({ name, subject }) => placeOf(name) + (subject && stampOf(name) ? `/${subject}` : ''),
        ({ name }) => name
    ];
    return ways.map(way => reports.map(way)).find(names => new Set(names).size === names.length) ?? [];
}
function eachApart(reports) {
    const names = reports.length > 1 ? distinctNames(reports) : [];
    return { groups: reports.map((report, at) => ({ names: names.slice(at, at + 1), reports: [report] })), notes: [] };
}
function benchmarksApart(reports) {
    const [names, parts] = [distinctNames(reports), partsById(reports)];
    const groups = reports.map((report, at) => {
        if (!isRead(report))
            return { names: [], reports: [report] };
        const figures = report.summary.figures.map(figure => parts.get(figure.id)?.length === 1
            ? figure
            : { ...figure, id: `${figure.id}/${names[at]}`, title: `${figure.title} (${names[at]})` });
        return { names: [], reports: [{ ...report, summary: { figures } }] };
    });
    return { groups, notes: [] };
}
function mayOverlap({ platform: one }, { platform: other }) {
    return one === 'any' || other === 'any' || (one !== undefined && one === other);
}
function agree(reports, others) {
    const facts = (of) => new Map(measuresOf({ names: [], reports: of })
        .filter(({ unit }) => unit !== 'ms')
        .map(({ id, value, addition }) => [id, JSON.stringify([value?.toFixed(6), addition])]));
    const [ours, theirs] = [facts(reports), facts(others)];
    const shared = [...ours.keys()].filter(id => theirs.has(id));
    return ([...reports, ...others].every(isRead) && shared.length > 0 && shared.every(id => ours.get(id) === theirs.get(id)));
}
function byTool(reports) {
    const notes = [];
    const tools = [];
    const fullestFirst = [...(0,collections/* groupBy */.$z)(reports, report => report.format)].sort((a, b) => partsById(b[1]).size - partsById(a[1]).size);
    for (const [format, own] of fullestFirst) {
        const [twin] = tools.find(([other, theirs]) => (mayOverlap(format, other) || format.isData || other.isData) && agree(own, theirs)) ?? [];
        if (twin)
            notes.push((0,measure/* remark */.Vg)(`Not counted, as ${twin.title} gives the same figures: ${(0,_build_problem/* listOf */.c3)(own.map(({ name }) => name), 3)}.`));
        else
            tools.push([format, own]);
    }
    if (!tools.some(([format]) => tools.some(([other]) => other !== format && mayOverlap(format, other)))) {
        const counted = new Set(tools.map(([format]) => format));
        return { groups: [{ names: [], reports: reports.filter(({ format }) => counted.has(format)) }], notes };
    }
    const titles = (0,_build_problem/* listOf */.c3)(tools.map(([format]) => format.title));
    return {
        groups: tools.map(([format, own]) => ({ names: [format.name], reports: own })),
        notes: [...notes, (0,measure/* remark */.Vg)(`Kept apart, as they may count the same things or count differently: ${titles}.`)]
    };
}
function totalsOf(outcomes, name) {
    const known = outcomes.filter((outcome) => outcome.format !== undefined);
    const groupings = FAMILIES.map(family => {
        const reports = known.filter(({ format }) => format.family === family);
        if (family === 'benchmark')
            return benchmarksApart(reports);
        return family === 'lighthouse' || family === 'load' ? eachApart(reports) : byTool(reports);
    });
    const groups = groupings.flatMap(grouping => grouping.groups);
    return {
        measures: groups.flatMap(group => measuresOf({ ...group, names: name === null ? group.names : [name, ...group.names] })),
        notes: groupings.flatMap(grouping => grouping.notes)
    };
}

;// CONCATENATED MODULE: ./.build/formats/reports.js









function joined(all) {
    return { measures: all.flatMap(({ measures }) => measures), notes: all.flatMap(({ notes }) => notes) };
}
function withoutEmptyModules(outcomes) {
    const filled = new Set(outcomes.filter(isRead).map(({ format }) => format));
    return outcomes.filter(({ format, problem }) => !(problem instanceof EmptyRun && format?.oftenEmpty && filled.has(format)));
}
function measured(outcomes, name, notes) {
    const measures = outcomes.flatMap(({ name, problem }) => (problem ? (0,measure/* failedMeasure */.OQ)(name, problem) : []));
    const caveats = outcomes.flatMap(({ name, summary }) => (summary?.caveat ? (0,measure/* warning */.$e)(`${name} ${summary.caveat}`) : []));
    return joined([totalsOf(outcomes, name), { measures, notes: [...caveats, ...notes] }]);
}
function describe(outcomes) {
    const tools = [...(0,collections/* groupBy */.$z)(outcomes, ({ format }) => format?.title)];
    const found = tools.map(([title, own]) => `${title} (${(0,_build_problem/* listOf */.c3)(own.map(({ name }) => name), 3)})`);
    return (0,measure/* remark */.Vg)(`Found reports of ${found.join(', ')}.`);
}
async function readDiscovered(directory) {
    const discovery = await discover(directory);
    const { kept, notes } = await withoutRepeats(withoutEmptyModules(discovery.outcomes), directory);
    return measured(kept, null, [describe(kept), ...notes, ...discovery.notes]);
}
async function readNamed(sources, name, directory) {
    const byFile = new Map();
    for (const source of sources)
        for (const outcome of await openNamed(source, directory))
            byFile.set(outcome.name, outcome);
    const outcomes = [...byFile.values()];
    const summarised = new Set(outcomes.filter(({ isPart }) => !isPart).map(({ format }) => format));
    const counted = outcomes.filter(({ format, isPart }) => !isPart || !summarised.has(format));
    const { kept, notes } = await withoutRepeats(withoutEmptyModules(counted), directory);
    return measured(kept, name, notes);
}
async function readReports(reports, directory) {
    try {
        if (reports === null)
            return await readDiscovered(directory);
        const all = [];
        for (const [name, sources] of (0,collections/* groupBy */.$z)(reports, source => source.name))
            all.push(await readNamed(sources, name, directory));
        return joined(all);
    }
    catch (error) {
        return { measures: [(0,measure/* failedMeasure */.OQ)('reports', (0,_build_problem/* asProblem */.gr)(error))], notes: [] };
    }
}


/***/ })

};
;