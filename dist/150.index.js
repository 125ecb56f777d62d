"use strict";
exports.id = 150;
exports.ids = [150];
exports.modules = {

/***/ 71150:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./.build/model.js
var model = __webpack_require__(76995);
// EXTERNAL MODULE: ./.build/problem.js
var problem = __webpack_require__(64761);
;// CONCATENATED MODULE: ./.build/version.js
const VERSION = '1.0.0';

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/config/load.js + 6 modules
var load = __webpack_require__(80358);
// EXTERNAL MODULE: ./.build/git/checkout.js
var checkout = __webpack_require__(28173);
// EXTERNAL MODULE: ./.build/pipeline.js + 25 modules
var pipeline = __webpack_require__(68334);
// EXTERNAL MODULE: ./.build/report/markdown.js + 1 modules
var markdown = __webpack_require__(19010);
// EXTERNAL MODULE: ./.build/report/messages.js
var messages = __webpack_require__(6793);
// EXTERNAL MODULE: ./.build/results/write.js
var write = __webpack_require__(5812);
// EXTERNAL MODULE: ./.build/report/escape.js
var report_escape = __webpack_require__(43046);
;// CONCATENATED MODULE: ./.build/cli/output.js

const EXIT = { success: 0, failure: 1, error: 2 };
function tell(level, text) {
    process.stderr.write(`${level}: ${(0,report_escape/* logLine */.BP)(text)}\n`);
}
function usesColor() {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    if (NO_COLOR)
        return false;
    return FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : process.stdout.isTTY && TERM !== 'dumb';
}

// EXTERNAL MODULE: ./.build/git/remote.js
var remote = __webpack_require__(61427);
// EXTERNAL MODULE: ./.build/history/folder-store.js
var folder_store = __webpack_require__(14961);
;// CONCATENATED MODULE: ./.build/cli/store.js




const DEFAULT_FOLDER = '.sparkgate';
const DEFAULT_SUITE = 'default';
function withStoreFlags(command) {
    return command
        .addOption(new esm/* Option */.c$('--history-dir <dir>', `folder that holds the history (default: ${DEFAULT_FOLDER})`).conflicts('historyBranch'))
        .option('--history-branch <name>', 'branch of origin that holds the history')
        .option('--suite <name>', 'suite whose history is meant')
        .option('--branch <name>', 'branch whose history is meant');
}
async function openStore({ historyDir, historyBranch }, directory) {
    if (historyBranch === undefined)
        return new folder_store/* FolderStore */.c(historyDir ?? DEFAULT_FOLDER, directory);
    const { BranchStore } = await __webpack_require__.e(/* import() */ 850).then(__webpack_require__.bind(__webpack_require__, 59850));
    return new BranchStore(historyBranch, () => (0,remote/* originOf */.y)(directory));
}
async function branchesOf({ branch }, directory) {
    const [current, usual] = await Promise.all([branch ?? (0,checkout/* currentBranch */.eR)(directory), (0,checkout/* defaultBranch */.OR)(directory)]);
    return [current ?? usual ?? 'main', ...(usual ? [usual] : ['main', 'master'])];
}

;// CONCATENATED MODULE: ./.build/cli/measure.js










async function historyOf(flags, directory) {
    const isNamed = flags.record || flags.historyDir !== undefined || flags.historyBranch !== undefined;
    if (!isNamed && !(0,external_node_fs_.existsSync)(external_node_path_.join(directory, DEFAULT_FOLDER)))
        return null;
    const [branches, known] = await Promise.all([
        branchesOf(flags, directory),
        (0,checkout/* commitAt */.du)(directory, flags.commit ?? 'HEAD')
    ]);
    const commit = known?.sha ?? flags.commit ?? null;
    const self = { commit, id: flags.commit === undefined ? null : commit };
    const follows = known?.parents[0] ?? null;
    const search = {
        branches,
        self,
        isRerun: self.id !== null,
        start: () => Promise.resolve(self.id === null ? commit : follows),
        async *ancestors(start) {
            yield* await (0,checkout/* firstParents */.gs)(directory, start);
        }
    };
    const run = { ...self, time: new Date().toISOString(), follows, attempt: 1, url: null, commitUrl: null };
    return {
        store: await openStore(flags, directory),
        search,
        recording: flags.record ? { branch: branches[0], run } : null
    };
}
async function render(result, format) {
    if (format === 'json')
        return (0,write/* formatResult */.J9)(result, null);
    if (format === 'markdown')
        return (0,markdown/* renderMarkdown */.Gc)(result, { badges: 'emoji', fits: markdown/* fitsSummary */.Hy });
    return (await __webpack_require__.e(/* import() */ 466).then(__webpack_require__.bind(__webpack_require__, 47466))).renderTerminal(result, usesColor());
}
async function measure(reports, flags, directory) {
    const config = await (0,load/* loadConfig */.Z)({ directory, file: flags.config, reports });
    const history = await historyOf(flags, directory);
    try {
        const sheet = await (0,pipeline/* read */.c)(config, directory, flags.suite ?? DEFAULT_SUITE);
        const result = await (0,pipeline/* decide */.L)([sheet], { ...config, failOn: flags.failOn, history });
        process.stdout.write(await render(result, flags.format));
        for (const { level, full } of (0,messages/* messagesOf */.c)(result))
            tell(level, full);
        process.exitCode = EXIT[result.conclusion];
    }
    finally {
        await history?.store.close();
    }
}

;// CONCATENATED MODULE: ./.build/cli/main.js







function program(directory) {
    const root = new esm/* Command */.uB('sparkgate').exitOverride().enablePositionalOptions().version(VERSION);
    root
        .description('Reads reports into measures, compares them with their history, and passes or fails.')
        .argument('[report...]', 'reports of known formats, as files or globs')
        .option('--config <file>', 'config file (default: .github/sparkgate.yml or sparkgate.yml)')
        .addOption(new esm/* Option */.c$('--format <format>', 'what to print').choices(['text', 'markdown', 'json']).default('text'))
        .addOption(new esm/* Option */.c$('--fail-on <colour>', 'the colour that fails the gate').choices(model/* FAIL_ON */.d$).default('red'));
    withStoreFlags(root)
        .option('--record', 'store this run in the history')
        .option('--commit <sha>', 'the commit that this run measures')
        .addHelpText('after', '\nExit status: 0 passed, 1 the gate failed, 2 something could not be measured.')
        .action((reports, flags) => measure(reports, flags, directory));
    root
        .command('find')
        .description('print a whole config that reads a number from a page')
        .argument('<page>', 'an HTML, XML, JSON or text file')
        .argument('<number>', 'the figure, typed as the page shows it')
        .allowUnknownOption()
        .action(async (page, number) => (await __webpack_require__.e(/* import() */ 171).then(__webpack_require__.bind(__webpack_require__, 41171))).find(page, number, directory));
    return root;
}
async function main() {
    process.stdout.on('error', error => {
        if ((0,problem/* codeOf */.$N)(error) !== 'EPIPE')
            process.exitCode = EXIT.error;
    });
    try {
        await program(process.cwd()).parseAsync();
    }
    catch (error) {
        if (!(error instanceof esm/* CommanderError */.b7))
            tell('error', (0,problem/* explain */.WE)(error));
        process.exitCode = error instanceof esm/* CommanderError */.b7 && error.exitCode === 0 ? EXIT.success : EXIT.error;
    }
}


/***/ })

};
;