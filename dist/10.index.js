"use strict";
exports.id = 10;
exports.ids = [10];
exports.modules = {

/***/ 42010:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 10 modules
var core = __webpack_require__(26784);
// EXTERNAL MODULE: ./.build/config/load.js + 6 modules
var load = __webpack_require__(80358);
// EXTERNAL MODULE: ./.build/git/checkout.js
var git_checkout = __webpack_require__(28173);
;// CONCATENATED MODULE: ./.build/github/acceptance.js
const MOST_MERGES = 5;
const carries = (labels, label) => !!labels?.some(({ name }) => name?.toLowerCase() === label.toLowerCase());
async function hasLabelNow(api, number, label) {
    const parameters = { ...api.repository, issue_number: number, per_page: 100 };
    return carries(await api.call('pull-requests: read', client => client.paginate(client.rest.issues.listLabelsOnIssue, parameters)), label);
}
async function mergedWithLabel(api, { commit, base }, label) {
    const others = (api.context.payload.commits ?? []).filter(({ id, message = '' }) => id !== commit && /^Merge pull request #\d|^.*\(#\d+\)$/m.test(message.split('\n')[0] ?? ''));
    for (const sha of [commit, ...others.map(({ id }) => id).reverse()].slice(0, MOST_MERGES)) {
        const { data } = await api.call('pull-requests: read', ({ rest }) => rest.repos.listPullRequestsAssociatedWithCommit({ ...api.repository, commit_sha: sha, per_page: 100 }));
        const accepted = data.find(pull => pull.merged_at && pull.base.ref === base && carries(pull.labels, label));
        if (accepted)
            return accepted.number;
    }
    return null;
}
async function acceptingPull(api, situation, label) {
    const { event, payload, ref, attempt } = api.context;
    const queued = /\/gh-readonly-queue\/.+\/pr-(\d+)-[\da-f]+$/.exec(`/${payload.merge_group?.head_ref ?? ref}`)?.[1];
    const number = situation.pull?.number ?? (queued ? Number(queued) : null);
    if (number === null)
        return (payload.workflow_run?.event ?? event) === 'push' ? mergedWithLabel(api, situation, label) : null;
    try {
        return (await hasLabelNow(api, number, label)) ? number : null;
    }
    catch (error) {
        if (attempt === 1 && carries(situation.pull?.labels, label))
            return number;
        throw error;
    }
}

;// CONCATENATED MODULE: ./.build/github/ancestry.js

const MOST_PAGES = 3;
class Ancestry {
    api;
    directory;
    parents = new Map();
    pages = 0;
    constructor(api, directory) {
        this.api = api;
        this.directory = directory;
    }
    orWarn(answer) {
        return answer.catch((error) => {
            this.pages = MOST_PAGES;
            return this.api.warn("The commit's ancestors cannot be looked up", error);
        });
    }
    async learnFromApi(sha) {
        if (this.pages++ >= MOST_PAGES)
            return;
        const { repository } = this.api;
        const page = await this.orWarn(this.api.call('contents: read', ({ rest }) => rest.repos.listCommits({ ...repository, sha, per_page: 100 })));
        for (const commit of page?.data ?? [])
            this.parents.set(commit.sha, commit.parents[0]?.sha ?? null);
    }
    async parentOf(sha) {
        if (!(0,git_checkout/* isSha */.HH)(sha))
            return null;
        if (!this.parents.has(sha)) {
            const commit = await (0,git_checkout/* commitAt */.du)(this.directory, sha);
            if (commit)
                this.parents.set(sha, commit.parents[0] ?? null);
            else
                await this.learnFromApi(sha);
        }
        return this.parents.get(sha) ?? null;
    }
    async *ancestors(start) {
        const local = await (0,git_checkout/* firstParents */.gs)(this.directory, start);
        yield* local;
        for (let sha = local.at(-1) ?? start; (sha = await this.parentOf(sha));)
            yield sha;
    }
    async mergeBase(branch, sha) {
        const local = await (0,git_checkout/* mergeBase */.wu)(this.directory, branch, sha);
        if (local)
            return local;
        const parameters = { ...this.api.repository, basehead: `${branch}...${sha}`, per_page: 1 };
        const compared = await this.orWarn(this.api.call('contents: read', ({ rest }) => rest.repos.compareCommitsWithBasehead(parameters)));
        return compared?.data.merge_base_commit.sha ?? null;
    }
}

// EXTERNAL MODULE: ./.build/github/api.js
var github_api = __webpack_require__(12136);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.build/problem.js
var _build_problem = __webpack_require__(64761);
;// CONCATENATED MODULE: ./.build/github/context.js


function payloadAt(path) {
    try {
        return (path ? JSON.parse((0,external_node_fs_.readFileSync)(path, 'utf8')) : null) ?? {};
    }
    catch {
        throw new _build_problem/* Problem */.AF('The event file that GITHUB_EVENT_PATH names cannot be read.');
    }
}
function readContext(env = process.env) {
    const [owner = '', repo = ''] = (env.GITHUB_REPOSITORY ?? '').split('/');
    const apiUrl = (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, '');
    return {
        event: env.GITHUB_EVENT_NAME ?? '',
        payload: payloadAt(env.GITHUB_EVENT_PATH),
        sha: env.GITHUB_SHA ?? '',
        ref: env.GITHUB_REF ?? '',
        owner,
        repo,
        actor: env.GITHUB_ACTOR ?? '',
        runId: env.GITHUB_RUN_ID || null,
        attempt: Number(env.GITHUB_RUN_ATTEMPT) || 1,
        serverUrl: (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, ''),
        apiUrl,
        graphqlUrl: env.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, '')}/graphql`
    };
}
const repositoryUrl = ({ serverUrl, owner, repo }) => `${serverUrl}/${owner}/${repo}`;
const runUrl = (context, id) => id && `${repositoryUrl(context)}/actions/runs/${id}`;
function isPublic({ serverUrl, payload: { repository } }) {
    return (serverUrl === 'https://github.com' &&
        repository?.private === false &&
        (repository.visibility ?? 'public') === 'public');
}
function readOnlyParty({ event, payload: { pull_request: pull, repository }, actor }) {
    if (event === 'pull_request_target' || event === 'workflow_run')
        return null;
    if (pull && pull.head.repo?.id !== repository?.id)
        return 'a fork';
    return actor === 'dependabot[bot]' || pull?.user?.login === 'dependabot[bot]' ? 'Dependabot' : null;
}

;// CONCATENATED MODULE: ./.build/github/situation.js

const QUEUE = /^gh-readonly-queue\/(.+)\/pr-\d+-[\da-f]+$/;
const ROUTINE = ['push', 'schedule', 'workflow_dispatch'];
const branchOf = (ref) => ref.startsWith('refs/heads/') ? ref.slice('refs/heads/'.length) : null;
const at = (sha) => () => Promise.resolve((0,git_checkout/* isSha */.HH)(sha) ? sha : null);
function startOfPull({ head, base }, { context, ancestry, checkout }) {
    if (checkout?.parents[1] === head.sha)
        return at(checkout.parents[0] ?? '')();
    if (checkout?.sha === head.sha || context.event === 'workflow_run')
        return ancestry.mergeBase(base.ref, head.sha);
    if (context.event === 'pull_request_target')
        return at(checkout?.sha ?? context.sha)();
    const isOfMerge = !checkout || checkout.sha === context.sha || checkout.parents[0] === context.sha;
    return isOfMerge ? ancestry.parentOf(context.sha) : ancestry.mergeBase(base.ref, head.sha);
}
function ofPull(pull, runId, around) {
    const start = () => startOfPull(pull, around);
    return { commit: pull.head.sha, runId, base: pull.base.ref, start, pull, branch: null, isRoutine: false };
}
async function pullOfRun({ head_sha, head_branch, head_repository }, api) {
    const head = `${head_repository?.owner?.login}:${head_branch}`;
    const { data } = await api.call('pull-requests: read', ({ rest }) => rest.pulls.list({ ...api.repository, state: 'open', head, per_page: 100 }));
    const [pull, another] = data.filter(one => one.head.sha === head_sha && one.head.repo?.id === head_repository?.id);
    return pull && !another ? pull : null;
}
async function ofWorkflowRun(run, around) {
    const { context, api, ancestry } = around;
    const [commit, runId] = [run.head_sha, String(run.id)];
    const common = { commit, runId, pull: null, isRoutine: false };
    if (run.event.startsWith('pull_request')) {
        const pull = await pullOfRun(run, api).catch((error) => api.warn('The pull request cannot be looked up', error));
        if (pull)
            return ofPull(pull, runId, around);
        const base = context.payload.repository?.default_branch ?? 'main';
        return { ...common, base, branch: null, start: () => ancestry.mergeBase(base, commit) };
    }
    const own = run.head_repository?.id === context.payload.repository?.id ? run.head_branch : null;
    const start = run.event === 'push' || run.event === 'merge_group' ? () => ancestry.parentOf(commit) : at(commit);
    return {
        ...common,
        base: QUEUE.exec(own ?? '')?.[1] ?? own,
        start,
        branch: ROUTINE.includes(run.event) && !QUEUE.test(own ?? '') ? own : null
    };
}
async function situationOf(around) {
    const { event, payload, sha, ref, runId } = around.context;
    if (payload.pull_request)
        return ofPull(payload.pull_request, runId, around);
    if (payload.workflow_run)
        return ofWorkflowRun(payload.workflow_run, around);
    const common = { commit: sha, runId, pull: null, branch: null, isRoutine: false };
    if (payload.merge_group)
        return { ...common, base: branchOf(payload.merge_group.base_ref), start: at(payload.merge_group.base_sha) };
    const branch = branchOf(ref);
    const queuedFor = QUEUE.exec(branch ?? '')?.[1];
    const isOwn = !queuedFor && !payload.deleted && !payload.issue?.pull_request && !event.startsWith('pull_request');
    const start = event === 'push' && branch && !payload.deleted ? () => around.ancestry.parentOf(sha) : at(sha);
    return {
        ...common,
        base: queuedFor ?? branch,
        start,
        branch: isOwn ? branch : null,
        isRoutine: ROUTINE.includes(event)
    };
}

// EXTERNAL MODULE: ./.build/measure.js
var measure = __webpack_require__(91046);
// EXTERNAL MODULE: ./.build/pipeline.js + 25 modules
var pipeline = __webpack_require__(68334);
// EXTERNAL MODULE: ./.build/report/markdown.js + 1 modules
var report_markdown = __webpack_require__(19010);
// EXTERNAL MODULE: ./.build/git/remote.js
var git_remote = __webpack_require__(61427);
// EXTERNAL MODULE: ./.build/history/folder-store.js
var folder_store = __webpack_require__(14961);
;// CONCATENATED MODULE: ./.build/action/history.js






function defaultBranchOf({ context: { payload, event }, situation }) {
    return payload.repository?.default_branch ?? (event === 'schedule' ? situation.branch : null) ?? 'main';
}
async function storeOf(step) {
    const { inputs, context } = step;
    if (inputs.historyDir)
        return new folder_store/* FolderStore */.c(inputs.historyDir, inputs.directory);
    if ([defaultBranchOf(step), step.situation.base].includes(inputs.historyBranch)) {
        throw new _build_problem/* Problem */.AF(`history-branch: ${inputs.historyBranch} holds your code. Set \`history-branch\` to a name that is not in use.`);
    }
    const remote = (0,git_remote/* remoteWithToken */.g)(`${repositoryUrl(context)}.git`, inputs.token, context.sha.length === 64);
    const { BranchStore } = await __webpack_require__.e(/* import() */ 850).then(__webpack_require__.bind(__webpack_require__, 59850));
    return new BranchStore(inputs.historyBranch, () => Promise.resolve(remote));
}
async function isToBeRecorded(step, branch) {
    const { record, recordBranches } = step.inputs;
    if (record !== 'auto' || !step.situation.isRoutine)
        return record === 'true';
    if (branch === defaultBranchOf(step) || recordBranches.length === 0)
        return branch === defaultBranchOf(step);
    const { default: picomatch } = await __webpack_require__.e(/* import() */ 6).then(__webpack_require__.t.bind(__webpack_require__, 14006, 19));
    const last = recordBranches.findLast(glob => picomatch.isMatch(branch, glob.replace(/^!/, ''), { dot: true }));
    return !!last && !last.startsWith('!');
}
async function recordingOf(step) {
    const { inputs, context, situation, checkout } = step;
    const { branch, commit, runId } = situation;
    if (branch === null || (inputs.mode === 'report' && context.event === 'workflow_run')) {
        if (inputs.record === 'true')
            (0,core/* notice */.lm)("This run is not recorded: only a branch's own runs enter its history.");
        return null;
    }
    if (!(await isToBeRecorded(step, branch)))
        return null;
    const { before, forced } = context.payload;
    const follows = (0,git_checkout/* isSha */.HH)(before) && /[^0]/.test(before) && !forced ? before : checkout?.sha === commit ? checkout.parents[0] : null;
    const run = {
        time: new Date().toISOString(),
        commit: commit || null,
        follows: follows ?? null,
        id: runId,
        attempt: context.attempt,
        url: runUrl(context, runId),
        commitUrl: commit ? `${repositoryUrl(context)}/commit/${commit}` : null
    };
    return { branch, run };
}
async function historyOf(step) {
    const { context, situation, ancestry } = step;
    let start;
    const search = {
        branches: [...new Set([situation.base ?? [], defaultBranchOf(step)].flat())],
        self: { id: situation.runId, commit: situation.commit || null },
        isRerun: context.attempt > 1,
        start: () => (start ??= situation.start()),
        ancestors: from => ancestry.ancestors(from)
    };
    return { store: await storeOf(step), search, recording: await recordingOf(step) };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/config/values.js
var values = __webpack_require__(71651);
// EXTERNAL MODULE: ./.build/files/glob.js
var glob = __webpack_require__(21150);
// EXTERNAL MODULE: ./.build/model.js
var model = __webpack_require__(76995);
// EXTERNAL MODULE: ./.build/numbers/parse.js
var parse = __webpack_require__(64396);
// EXTERNAL MODULE: ./.build/numbers/units.js
var units = __webpack_require__(11876);
// EXTERNAL MODULE: ./.build/spelling.js
var spelling = __webpack_require__(22022);
;// CONCATENATED MODULE: ./.build/action/inputs.js










function choice(name, choices, aliases = {}) {
    const typed = (0,core/* getInput */.V4)(name).toLowerCase() || choices[0];
    const meant = values/* YES */._Y.includes(typed) ? 'true' : values.NO.includes(typed) ? 'false' : typed;
    const chosen = choices.find(known => known === meant) ?? new Map(Object.entries(aliases)).get(meant);
    if (chosen)
        return chosen;
    throw new _build_problem/* Problem */.AF(`The input ${name} must be one of ${choices.join(', ')}, not "${typed}".${(0,spelling/* didYouMean */.a)(typed, choices)}`);
}
function flag(name, usual) {
    return choice(name, usual ? ['true', 'false'] : ['false', 'true']) === 'true';
}
function lines(name, separator = /[\r\n]/) {
    return (0,core/* getInput */.V4)(name)
        .split(separator)
        .map(line => line.trim())
        .filter(Boolean);
}
function waitMs() {
    const typed = (0,core/* getInput */.V4)('wait') || '0';
    const time = (0,parse/* parseExactly */.Ab)(typed);
    const ms = time && (0,units/* convert */.C6)(time.value, time.unit ?? 's', 'ms');
    if (ms !== undefined && ms >= 0)
        return ms;
    throw new _build_problem/* Problem */.AF(`The input wait must be a time such as 30s or 2m, not "${typed}".`);
}
function directory() {
    const typed = (0,core/* getInput */.V4)('working-directory') || '.';
    const resolved = external_node_path_.resolve(process.env.GITHUB_WORKSPACE ?? '.', (0,glob/* withSlashes */.s)(typed));
    if ((0,external_node_fs_.statSync)(resolved, { throwIfNoEntry: false })?.isDirectory())
        return resolved;
    throw new _build_problem/* Problem */.AF(`The input working-directory names ${typed}, which is not a folder.`);
}
function readInputs() {
    const inputs = {
        config: (0,core/* getInput */.V4)('config') || undefined,
        measures: (0,core/* getInput */.V4)('measures', { trimWhitespace: false }).trimEnd() || undefined,
        reports: lines('reports'),
        directory: directory(),
        token: (0,core/* getInput */.V4)('token'),
        suite: (0,core/* getInput */.V4)('suite'),
        matrix: (0,core/* getInput */.V4)('matrix'),
        historyBranch: (0,core/* getInput */.V4)('history-branch') || 'sparkgate-history',
        historyDir: (0,glob/* withSlashes */.s)((0,core/* getInput */.V4)('history-dir')),
        record: choice('record', ['auto', 'true', 'false']),
        recordBranches: lines('record-branches', /[\r\n]|,(?![^{]*\})/),
        failOn: choice('fail-on', model/* FAIL_ON */.d$),
        acceptLabel: 'INPUT_ACCEPT-LABEL' in process.env ? (0,core/* getInput */.V4)('accept-label') : 'sparkgate-accept',
        comment: choice('comment', ['always', 'on-change', 'on-red', 'never'], { true: 'always', false: 'never' }),
        summary: flag('summary', true),
        status: flag('status', false),
        badges: choice('badges', ['auto', 'shields', 'emoji']),
        mode: choice('mode', ['all', 'measure', 'report']),
        results: lines('results'),
        waitMs: waitMs(),
        dashboard: (0,glob/* withSlashes */.s)((0,core/* getInput */.V4)('dashboard')),
        dashboardPages: flag('dashboard-pages', false)
    };
    if ((inputs.mode === 'report') !== inputs.results.length > 0) {
        throw new _build_problem/* Problem */.AF('The inputs `mode: report` and `results` go together: set both, or neither.');
    }
    if (inputs.mode === 'report' && inputs.reports.length > 0) {
        throw new _build_problem/* Problem */.AF('With `mode: report` no pages are read. Move `reports` to the jobs that measure.');
    }
    return inputs;
}

// EXTERNAL MODULE: ./.build/report/escape.js
var report_escape = __webpack_require__(43046);
// EXTERNAL MODULE: ./.build/report/messages.js
var messages = __webpack_require__(6793);
// EXTERNAL MODULE: ./.build/report/words.js
var words = __webpack_require__(27484);
;// CONCATENATED MODULE: ./.build/action/log.js





function say(word, text) {
    (0,core/* info */.pq)(`${word}: ${(0,report_escape/* logLine */.BP)(text)}`);
}
function warn(problem) {
    (0,core/* warning */.$e)((0,report_escape/* logLine */.BP)(problem.message));
    if (problem.detail)
        say('Detail', problem.detail);
}
function fail(cause) {
    const problem = (0,_build_problem/* asProblem */.gr)(cause);
    (0,core/* error */.z3)((0,report_escape/* logLine */.BP)(problem.message));
    if (problem.detail)
        say('Detail', problem.detail);
}
function logMessages(result) {
    for (const { level, text, full } of (0,messages/* messagesOf */.c)(result)) {
        if (level === 'error')
            (0,core/* error */.z3)(text);
        else
            (0,core/* warning */.$e)(text);
        if (full !== text)
            say('Detail', full);
    }
}
function logVerdicts(result) {
    for (const { suite, verdicts, notes, baseline } of result.sections) {
        say('Suite', suite);
        for (const verdict of words/* worstFirst */.md(verdicts)) {
            const title = words/* titleOf */.Gg(verdict.measure);
            say('Measure', `${words/* signOf */.rL(verdict)} ${title} ${words/* valueOf */.RP(verdict)} (${verdict.color}) ${words/* changeOf */.C2(verdict)}`);
            if (verdict.measure.error || !(verdict.color === 'red' || verdict.blocks))
                continue;
            const annotate = verdict.blocks ? core/* error */.z3 : core/* warning */.$e;
            const place = result.sections.length > 1 ? ` (${suite})` : '';
            annotate((0,report_escape/* logLine */.BP)(`${title}${place} ${words/* predicateOf */.Lu(verdict)}`), { title: (0,report_escape/* logLine */.BP)(title, 200) });
        }
        for (const note of notes)
            if (note.level === 'info')
                say('Note', note.text);
        if (baseline)
            say('Baseline', words/* baselineSentence */.FD(baseline));
    }
    say('Verdict', words/* headline */.Pl(result).text);
}

// EXTERNAL MODULE: ./.build/results/write.js
var write = __webpack_require__(5812);
// EXTERNAL MODULE: ./.build/history/layout.js
var layout = __webpack_require__(44371);
;// CONCATENATED MODULE: ./.build/action/outputs.js







function writeOutputs(result, markdown, { folder, leg, suite }, origin) {
    const stem = external_node_path_.join(folder, `sparkgate-${(0,layout/* pathName */.Dt)(leg === suite ? leg : `${suite} ${leg}`)}-${origin.attempt}`);
    (0,external_node_fs_.writeFileSync)(`${stem}.json`, (0,write/* formatResult */.J9)(result, origin));
    (0,external_node_fs_.writeFileSync)(`${stem}.md`, markdown);
    (0,core/* setOutput */.uH)('conclusion', result.conclusion);
    (0,core/* setOutput */.uH)('values', JSON.stringify((0,write/* valuesOf */.sm)(result)));
    (0,core/* setOutput */.uH)('result-file', `${stem}.json`);
    (0,core/* setOutput */.uH)('markdown-file', `${stem}.md`);
}
function writeSummary(markdown) {
    const file = process.env.GITHUB_STEP_SUMMARY;
    try {
        if (file)
            (0,external_node_fs_.appendFileSync)(file, markdown);
    }
    catch (error) {
        warn(new _build_problem/* Problem */.AF('The job summary cannot be written.', (0,_build_problem/* messageOf */.bD)(error)));
    }
}

;// CONCATENATED MODULE: ./.build/action/publish.js







function isWorthAComment(when, result) {
    const verdicts = (0,words/* verdictsOf */.W5)(result);
    if (when === 'always' || verdicts.some(({ color, blocks, measure }) => color === 'red' || blocks || measure.error))
        return true;
    const hasNews = result.sections.some(({ notes }) => notes.some(note => note.ofChange));
    return (when === 'on-change' && (hasNews || verdicts.some(({ measure, delta }) => measure.value !== null && delta !== 0)));
}
async function comment(api, when, { result, suite, badges, situation }) {
    if (when === 'never' || !situation.pull)
        return;
    const { publishComment } = await __webpack_require__.e(/* import() */ 597).then(__webpack_require__.bind(__webpack_require__, 17597));
    await publishComment(api, {
        pull: situation.pull.number,
        suite,
        runId: Number(situation.runId) || 0,
        mayCreate: isWorthAComment(when, result),
        render: room => (0,report_markdown/* renderMarkdown */.Gc)(result, {
            badges,
            fits: text => text.length <= room,
            runUrl: runUrl(api.context, situation.runId)
        })
    });
}
async function publish_status(api, { result, suite, situation }) {
    const { publishStatus } = await __webpack_require__.e(/* import() */ 267).then(__webpack_require__.bind(__webpack_require__, 29648));
    await publishStatus(api, situation.commit, suite, result, runUrl(api.context, situation.runId));
}
async function publish(api, inputs, publication) {
    const party = readOnlyParty(api.context);
    const withheld = [];
    const attempt = (what, work) => work.catch((error) => {
        if (party && (0,github_api/* isRefusal */.v)(error, 'permission', 'not found'))
            withheld.push(what);
        else
            warn((0,_build_problem/* asProblem */.gr)(error).at(`The ${what} cannot be written`));
    });
    await attempt('comment', comment(api, inputs.comment, publication));
    if (inputs.status)
        await attempt('status', publish_status(api, publication));
    if (withheld.length === 0)
        return;
    const fix = party === 'Dependabot'
        ? 'Give the job `permissions` to write.'
        : 'A second workflow, on workflow_run with `mode: report`, can write it.';
    (0,core/* notice */.lm)(`There is no ${withheld.join(' or ')}, because the token is read-only for ${party}. The job summary has the report. ${fix}`);
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./.build/collections.js
var collections = __webpack_require__(53675);
;// CONCATENATED MODULE: ./.build/action/suite.js






function leavesOf(value) {
    if (typeof value !== 'object')
        return [typeof value === 'string' ? value : JSON.stringify(value)];
    const entries = Object.entries(value ?? {});
    return (Array.isArray(value) ? entries : entries.sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b))).flatMap(([, inner]) => leavesOf(inner));
}
function jobName(matrix) {
    try {
        const values = leavesOf(JSON.parse(matrix || 'null'));
        return `${process.env.GITHUB_JOB || 'default'}${values.length > 0 ? ` (${values.join(', ')})` : ''}`;
    }
    catch {
        throw new _build_problem/* Problem */.AF('The input matrix is not JSON. Leave it out: the runner fills it in.');
    }
}
function stepNumber(job, temp) {
    const step = process.env.GITHUB_ACTION ?? '';
    const { GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT, GITHUB_SHA, GITHUB_EVENT_NAME } = process.env;
    const claims = external_node_path_.join(temp, 'steps', (0,layout/* pathName */.Dt)([GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT, GITHUB_SHA, GITHUB_EVENT_NAME, job].join(' ')));
    (0,external_node_fs_.mkdirSync)(claims, { recursive: true });
    for (let number = Number(/^__.*_(\d+)$/.exec(step)?.[1] ?? 1);; number++) {
        const claim = external_node_path_.join(claims, String(number));
        try {
            (0,external_node_fs_.writeFileSync)(claim, step, { flag: 'wx' });
            return number;
        }
        catch (error) {
            if ((0,_build_problem/* codeOf */.$N)(error) !== 'EEXIST')
                throw error;
            if ((0,external_node_fs_.readFileSync)(claim, 'utf8') === step)
                return number;
        }
    }
}
function identify(suite, matrix) {
    const temp = external_node_path_.join(process.env.RUNNER_TEMP || (0,external_node_os_.tmpdir)(), 'sparkgate');
    const job = jobName(matrix);
    const number = suite ? 1 : stepNumber(job, temp);
    const leg = number > 1 ? `${job} step ${number}` : job;
    (0,external_node_fs_.mkdirSync)(temp, { recursive: true });
    return { suite: suite || leg, leg, folder: (0,external_node_fs_.mkdtempSync)(external_node_path_.join(temp, 'step-')) };
}

;// CONCATENATED MODULE: ./.build/action/main.js


















async function gather(inputs, suite) {
    const { directory, config: file, measures, reports } = inputs;
    const config = await (0,load/* loadConfig */.Z)({ directory, file, measures, reports });
    if (inputs.mode !== 'report')
        return { sheets: [await (0,pipeline/* read */.c)(config, directory, suite, inputs.waitMs)], layout: config, mayRecord: true };
    const { gatherResults } = await __webpack_require__.e(/* import() */ 105).then(__webpack_require__.bind(__webpack_require__, 40105));
    const { sheets, first, isWhole } = await gatherResults(inputs.results, directory, config, suite);
    const layout = config.hasFile
        ? { ...config, title: config.title ?? first?.title ?? null }
        : {
            title: first?.title ?? null,
            points: first?.points ?? config.points,
            workingSet: first?.workingSet ?? config.workingSet
        };
    return { sheets, layout, checkout: first?.origin?.checkout ?? null, mayRecord: isWhole };
}
function failedMaterial(suite, error) {
    const sheets = [{ suite, measures: [(0,measure/* failedMeasure */.OQ)('sparkgate', (0,_build_problem/* asProblem */.gr)(error))], notes: [] }];
    return { sheets, layout: { title: null, points: 10, workingSet: 5 }, mayRecord: false };
}
async function run(inputs, context) {
    const identity = identify(inputs.suite, inputs.matrix);
    const [material, own] = await Promise.all([
        gather(inputs, identity.suite).catch((error) => failedMaterial(identity.suite, error)),
        (0,git_checkout/* commitAt */.du)(inputs.directory, 'HEAD')
    ]);
    const checkout = material.checkout === undefined ? own : material.checkout;
    const badges = inputs.badges === 'auto' ? (isPublic(context) ? 'shields' : 'emoji') : inputs.badges;
    const report = (result) => {
        const markdown = (0,report_markdown/* renderMarkdown */.Gc)(result, { badges, fits: report_markdown/* fitsSummary */.Hy });
        writeOutputs(result, markdown, identity, {
            leg: identity.leg,
            attempt: context.attempt,
            written: new Date().toISOString(),
            checkout
        });
        logMessages(result);
        return markdown;
    };
    if (inputs.mode === 'measure') {
        const result = await (0,pipeline/* decide */.L)(material.sheets, { ...material.layout, failOn: 'never', history: null });
        report(result);
        return result.conclusion === 'success';
    }
    const api = new github_api/* Api */.j(context, inputs.token);
    const ancestry = new Ancestry(api, inputs.directory);
    const situation = await situationOf({ context, api, ancestry, checkout });
    const history = await historyOf({ inputs, context, situation, ancestry, checkout });
    const waiver = async () => {
        const pull = await acceptingPull(api, situation, inputs.acceptLabel).catch((error) => api.warn('The labels cannot be read', error));
        return pull === null ? null : `Tolerances are waived: pull request ${pull} has the label "${inputs.acceptLabel}".`;
    };
    try {
        const result = await (0,pipeline/* decide */.L)(material.sheets, {
            ...material.layout,
            failOn: inputs.failOn,
            history: material.mayRecord ? history : { ...history, recording: null },
            waiver: inputs.acceptLabel ? waiver : undefined,
            notes: api.notes
        });
        const markdown = report(result);
        logVerdicts(result);
        if (inputs.summary)
            writeSummary(markdown);
        await publish(api, inputs, { result, suite: identity.suite, badges, situation });
        return result.conclusion === 'success';
    }
    finally {
        await history.store.close();
    }
}
async function main() {
    process.exitCode = 1;
    try {
        if (await run(readInputs(), readContext()))
            process.exitCode = 0;
    }
    catch (error) {
        fail(error);
        (0,core/* setOutput */.uH)('conclusion', 'error');
        writeSummary((0,report_markdown/* renderFailure */.zt)((0,_build_problem/* asProblem */.gr)(error).message));
    }
}


/***/ }),

/***/ 12136:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ Api),
/* harmony export */   v: () => (/* binding */ isRefusal)
/* harmony export */ });
/* harmony import */ var _measure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91046);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64761);


class ApiProblem extends _problem_js__WEBPACK_IMPORTED_MODULE_1__/* .Problem */ .AF {
    refusal;
    constructor(refusal, message, detail) {
        super(message, detail);
        this.refusal = refusal;
    }
}
function isRefusal(error, ...refusals) {
    return error instanceof ApiProblem && refusals.includes(error.refusal);
}
function refusalOf(error) {
    const { status = 500, response } = error;
    const isLimit = /rate limit|secondary rate/i.test((0,_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)) || response?.headers?.['x-ratelimit-remaining'] === '0';
    if (status === 429 || (status === 403 && isLimit))
        return 'rate limit';
    if (status === 403 && /\blocked\b/i.test((0,_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)))
        return 'locked';
    if (status === 401 || status === 403)
        return 'permission';
    return status === 404 || status === 410 ? 'not found' : status < 500 ? 'invalid' : 'unavailable';
}
function describe(refusal, permission) {
    return {
        permission: `the token is refused. Give the job \`permissions: ${permission}\`.`,
        'not found': `GitHub finds no such thing, or the token may not see it. Check that the job has \`permissions: ${permission}\`.`,
        'rate limit': "GitHub's rate limit is used up for longer than a step should wait. Run the job again later.",
        locked: 'the conversation is locked. Unlock it, and run the job again.',
        invalid: 'GitHub rejects the request; see the log.',
        unavailable: "GitHub's API does not answer. Run the job again later."
    }[refusal];
}
class Api {
    context;
    token;
    repository;
    notes = [];
    client;
    constructor(context, token) {
        this.context = context;
        this.token = token;
        this.repository = { owner: context.owner, repo: context.repo };
    }
    warn(what, error) {
        const { message, detail } = (0,_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .asProblem */ .gr)(error).at(what);
        this.notes.push((0,_measure_js__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e)(message, detail));
        return null;
    }
    async call(permission, request) {
        const client = await (this.client ??= Promise.all(/* import() */[__webpack_require__.e(59), __webpack_require__.e(21)]).then(__webpack_require__.bind(__webpack_require__, 73021)).then(({ createClient }) => createClient(this.token, this.context.apiUrl)));
        try {
            return await request(client);
        }
        catch (error) {
            const refusal = refusalOf(error);
            throw new ApiProblem(refusal, describe(refusal, permission), `GitHub said: ${(0,_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).slice(0, 300)}`);
        }
    }
}


/***/ })

};
;