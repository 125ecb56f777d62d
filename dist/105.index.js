"use strict";
exports.id = 105;
exports.ids = [105];
exports.modules = {

/***/ 40105:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gatherResults: () => (/* binding */ gatherResults)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/collections.js
var collections = __webpack_require__(53675);
// EXTERNAL MODULE: ./.build/config/apply.js + 1 modules
var apply = __webpack_require__(87107);
// EXTERNAL MODULE: ./.build/files/decode.js
var decode = __webpack_require__(96150);
// EXTERNAL MODULE: ./.build/files/glob.js
var files_glob = __webpack_require__(21150);
// EXTERNAL MODULE: ./.build/files/read.js
var read = __webpack_require__(86012);
// EXTERNAL MODULE: ./.build/limits.js
var limits = __webpack_require__(90056);
// EXTERNAL MODULE: ./.build/measure.js
var measure = __webpack_require__(91046);
// EXTERNAL MODULE: ./.build/problem.js
var problem = __webpack_require__(64761);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(77934);
// EXTERNAL MODULE: ./.build/dated/order.js
var order = __webpack_require__(52593);
// EXTERNAL MODULE: ./.build/model.js
var model = __webpack_require__(76995);
// EXTERNAL MODULE: ./.build/stored.js
var stored = __webpack_require__(11451);
// EXTERNAL MODULE: ./.build/results/write.js
var write = __webpack_require__(5812);
;// CONCATENATED MODULE: ./.build/results/parse.js








const MOST_SUITES = 256;
const SHA = dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^[\da-f]{40,64}$/));
const upTo = (most) => dist/* pipe */.FsL(stored/* COUNT */.i2, dist/* maxValue */.cGV(most));
const listOf = (item, most) => dist/* optional */.lqM(dist/* pipe */.FsL(dist/* array */.YOg(item), dist/* maxLength */.Ru6(most)), []);
const FILE = dist/* object */.Ikc({
    name: dist/* string */.YjP(),
    date: (0,stored/* orNull */.Xd)(stored/* DATE */.vH),
    time: (0,stored/* orNull */.Xd)(stored/* TIME */.E9),
    value: (0,stored/* orNull */.Xd)(stored/* FINITE */.sO),
    type: (0,stored/* orNull */.Xd)(dist/* string */.YjP()),
    label: (0,stored/* orNull */.Xd)(dist/* string */.YjP())
});
const MEASURE = dist/* pipe */.FsL(dist/* object */.Ikc({
    ...stored/* DEFINITION */.ye,
    value: dist/* nullable */.mee(stored/* FINITE */.sO),
    error: (0,stored/* orNull */.Xd)(dist/* string */.YjP()),
    suite: dist/* optional */.lqM(dist/* string */.YjP(), 'default'),
    addition: (0,stored/* orNull */.Xd)(dist/* union */.KCZ([
        dist/* object */.Ikc({ kind: dist/* picklist */.KIO(model/* COMBINES */.DU) }),
        dist/* object */.Ikc({ kind: dist/* literal */.euz('weighted'), weight: dist/* pipe */.FsL(stored/* FINITE */.sO, dist/* minValue */.Wwf(0)) })
    ])),
    shares: listOf(dist/* object */.Ikc({ name: dist/* string */.YjP(), value: stored/* FINITE */.sO }), 100_000),
    files: listOf(FILE, 100_000)
}), dist/* check */.z6Y(({ rules: { better, green, orange, tolerances } }) => better !== null || ((green ?? orange) === null && tolerances.length === 0)));
const NOTE = dist/* object */.Ikc({ level: dist/* picklist */.KIO(['info', 'warning']), text: dist/* string */.YjP(), ofReading: dist/* optional */.lqM(dist/* boolean */.zMY()) });
const RESULT = dist/* object */.Ikc({
    measures: dist/* pipe */.FsL(dist/* array */.YOg(MEASURE), dist/* minLength */.BpQ(1), dist/* maxLength */.Ru6(limits/* LIMITS */.b.measures)),
    suites: listOf(dist/* object */.Ikc({ name: dist/* string */.YjP(), notes: listOf(NOTE, 10_000) }), MOST_SUITES),
    title: (0,stored/* orNull */.Xd)(dist/* string */.YjP()),
    points: (0,stored/* orNull */.Xd)(dist/* pipe */.FsL(upTo(100), dist/* minValue */.Wwf(1))),
    workingSet: (0,stored/* orNull */.Xd)(upTo(100)),
    origin: (0,stored/* orNull */.Xd)(dist/* object */.Ikc({
        leg: dist/* string */.YjP(),
        attempt: stored/* COUNT */.i2,
        written: dist/* string */.YjP(),
        checkout: (0,stored/* orNull */.Xd)(dist/* object */.Ikc({ sha: SHA, parents: listOf(SHA, 100) }))
    }))
});
function measureOf({ error, files, ...rest }) {
    const dated = files.flatMap(({ name, date, time, value, type, label }) => date === null ? [] : [{ path: name, date, time, value, type: type ?? '', label: label ?? name, unread: false }]);
    return { ...rest, error: error === null ? null : new problem/* Problem */.AF(error), files: (0,order/* inListOrder */.yD)(dated) };
}
function jsonOf(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        throw new problem/* Problem */.AF('it is not whole JSON, so it is no result file. Check what the job uploads.');
    }
}
function parseResult(text) {
    const data = jsonOf(text);
    const version = data instanceof Object && 'version' in data ? data.version : undefined;
    if (typeof version === 'number' && version > write/* RESULT_VERSION */.Rr) {
        throw new problem/* Problem */.AF(`it has format version ${version}, and this release reads up to version ${write/* RESULT_VERSION */.Rr}. Update Sparkgate.`);
    }
    const parsed = dist/* safeParse */.xLC(RESULT, data, { abortEarly: true });
    if (version !== write/* RESULT_VERSION */.Rr || !parsed.success) {
        const cause = parsed.success ? 'version is missing or not valid' : (0,stored/* describeIssue */.n6)(parsed.issues);
        throw new problem/* Problem */.AF(`it is not a Sparkgate result file: ${cause}. Check \`results\`.`);
    }
    const { measures, suites, ...rest } = parsed.output;
    const sheets = [...(0,collections/* groupBy */.$z)(measures, measure => measure.suite)].map(([suite, ofSuite]) => ({
        suite,
        measures: ofSuite.map(measureOf),
        notes: suites
            .find(({ name }) => name === suite)
            ?.notes.filter(note => note.ofReading)
            .slice(0, 20) ?? []
    }));
    if (sheets.length > MOST_SUITES)
        throw new problem/* Problem */.AF(`it has more than the limit of ${MOST_SUITES} suites.`);
    return { ...rest, sheets };
}

// EXTERNAL MODULE: ./.build/numbers/units.js
var units = __webpack_require__(11876);
;// CONCATENATED MODULE: ./.build/results/shards.js




function datedTogether(first, shards) {
    const byPath = new Map(shards.flatMap(({ measure }) => measure.files.map(file => [file.path, file])));
    const files = (0,order/* inListOrder */.yD)([...byPath.values()]);
    const [newest = []] = (0,order/* pointsOf */.XE)(files, first.combine);
    const values = newest.flatMap(({ value }) => value ?? []);
    return { ...first, files, value: values.length > 0 ? (0,measure/* combineValues */.kj)(first.combine ?? 'sum', values) : first.value };
}
function joinShards(shards) {
    const failed = shards.find(({ measure }) => measure.error);
    if (failed?.measure.error) {
        return shards.length > 1
            ? { ...failed.measure, value: null, error: failed.measure.error.at(failed.name) }
            : failed.measure;
    }
    const valued = shards.filter(({ measure }) => measure.value !== null);
    const first = (valued.find(({ measure }) => measure.unit !== null) ?? valued[0] ?? shards[0]).measure;
    if (valued.length < 2)
        return first;
    const refuse = (cause) => ({
        ...first,
        value: null,
        error: new problem/* Problem */.AF(`${valued.length} result files of this suite give it, ${cause}`)
    });
    const shares = valued.map(({ name, measure: { value, unit } }) => ({
        name,
        value: value ? ((0,units/* convert */.C6)(value, unit, first.unit) ?? NaN) : 0
    }));
    if (shares.some(({ value }) => Number.isNaN(value)))
        return refuse('in units that do not convert. Give it one `unit`.');
    if (first.dated)
        return datedTogether(first, valued);
    const sum = (0,measure/* addUp */.NM)(valued.map(({ measure }, index) => ({ value: shares[index]?.value ?? NaN, addition: measure.addition })));
    if (sum && Number.isFinite(sum.value))
        return { ...first, ...sum, shares };
    return refuse('and its values are not known to add up. Set its `combine` (sum, mean, min, max), or give each job its own `suite`.');
}

;// CONCATENATED MODULE: ./.build/results/gather.js











async function readAll(globs, directory) {
    const [files, failures] = [[], []];
    let total = 0;
    for (const glob of globs.filter(one => !one.startsWith('!'))) {
        if ((await (0,files_glob/* findFiles */.l)([glob], directory)).length > 0)
            continue;
        throw new problem/* Problem */.AF(`No result file matches ${glob}. Check \`results\`, and that the measuring jobs ran and uploaded theirs.`);
    }
    for (const name of await (0,files_glob/* findFiles */.l)(globs, directory)) {
        try {
            const bytes = await (0,read/* readBytes */.i)(external_node_path_.resolve(directory, name), limits/* LIMITS */.b.resultFileBytes);
            total += bytes.length;
            files.push({ ...parseResult((0,decode/* decode */.D4)(bytes)), name });
        }
        catch (error) {
            failures.push((0,measure/* failedMeasure */.OQ)(name, (0,problem/* asProblem */.gr)(error)));
        }
        if (total > limits/* LIMITS */.b.resultFilesBytes)
            throw new problem/* Problem */.AF(`The result files are larger than the limit of ${limits/* LIMITS */.b.resultFilesBytes / limits/* MIB */.D} MiB in all.`);
    }
    return { files, failures };
}
function newestAttempts(files) {
    const legOf = ({ origin, sheets, name }) => JSON.stringify(origin ? [origin.leg, sheets[0]?.suite] : name);
    return [...(0,collections/* groupBy */.$z)(files, legOf).values()].flatMap(attempts => {
        const newest = Math.max(...attempts.map(({ origin }) => origin?.attempt ?? 0));
        const ofNewest = attempts.filter(({ origin }) => (origin?.attempt ?? 0) === newest);
        return [...(0,collections/* groupBy */.$z)(ofNewest, ({ origin }) => origin?.written).values()].map(([copy]) => copy);
    });
}
function sheetOf(suite, parts, config) {
    const shards = parts.flatMap(({ file, sheet }) => (0,apply/* applySettings */.iN)(sheet.measures, config.settings).map(measure => ({ name: file.origin?.leg || file.name, measure })));
    const measures = [...(0,collections/* groupBy */.$z)(shards, ({ measure }) => measure.id).values()].map(joinShards);
    const notes = new Map(parts.flatMap(({ sheet }) => sheet.notes.map(note => [note.text, note])));
    return { suite, measures, notes: [...notes.values()] };
}
async function gatherResults(globs, directory, config, ownSuite) {
    const { files, failures } = await readAll(globs, directory);
    const parts = newestAttempts(files).flatMap(file => file.sheets.map(sheet => ({ file, sheet })));
    const suites = [...(0,collections/* groupBy */.$z)(parts, ({ sheet }) => sheet.suite)].sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b));
    const sheets = suites.map(([suite, ofSuite]) => sheetOf(suite, ofSuite, config));
    const measures = sheets.flatMap(sheet => sheet.measures);
    if (measures.length > limits/* LIMITS */.b.measures) {
        throw new problem/* Problem */.AF(`The result files have ${measures.length} measures, more than the limit of ${limits/* LIMITS */.b.measures}.`);
    }
    const [head = { suite: ownSuite, measures: [], notes: [] }, ...tail] = sheets;
    const all = [
        { ...head, measures: [...head.measures, ...failures, ...(0,apply/* absentMeasures */.NQ)(measures, config.settings)] },
        ...tail
    ];
    return { sheets: all, first: files[0], isWhole: failures.length === 0 };
}


/***/ })

};
;