"use strict";
exports.id = 850;
exports.ids = [850];
exports.modules = {

/***/ 59850:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BranchStore: () => (/* binding */ BranchStore)
});

// EXTERNAL MODULE: ./node_modules/rxjs/dist/cjs/index.js
var cjs = __webpack_require__(34863);
// EXTERNAL MODULE: ./.build/collections.js
var collections = __webpack_require__(53675);
// EXTERNAL MODULE: ./.build/problem.js
var problem = __webpack_require__(64761);
;// CONCATENATED MODULE: ./.build/git/refusals.js

class LostRace extends problem/* Problem */.AF {
}
class Hiccup extends problem/* Problem */.AF {
}
const REFUSALS = [
    [
        /exists; cannot create|refname conflict/i,
        'its name clashes with another branch, as a/b does with a. Choose another `history-branch`.'
    ],
    [
        /GH0(?:06|13)|protected branch|rule violations|hook declined/i,
        'a ruleset or branch protection refuses the push. Exclude the branch from it, or choose another `history-branch`.'
    ],
    [
        /Permission to .* denied|Write access .* not granted|returned error: 403|HTTP 403|permission denied/i,
        'the token is refused. Give the job `permissions: contents: write`.'
    ],
    [
        /Authentication failed|could not read (?:Username|Password)|returned error: 40[14]|repository.* not found|not appear to be a git/i,
        'the repository does not answer to these credentials. Check the token, and give the job `permissions: contents: write`.'
    ]
];
const RACE = /fetch first|non-fast-forward|stale info|cannot lock ref|failed to update ref|incorrect old value|reference already exists/i;
function refusalOf(output) {
    const detail = `git said: ${output.trim()}`;
    const refusal = REFUSALS.find(([pattern]) => pattern.test(output));
    if (refusal)
        return new problem/* Problem */.AF(refusal[1], detail);
    if (RACE.test(output))
        return new LostRace('other jobs kept writing to it first. Run the job again.', detail);
    return new Hiccup('git cannot reach the repository. Check the network, and run the job again.', detail);
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/git/run.js
var run = __webpack_require__(3364);
;// CONCATENATED MODULE: ./.build/git/scratch-repository.js






const TIP = 'refs/sparkgate/tip';
const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--filter=blob:none'];
const REPOSITORY_VARIABLES = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|NAMESPACE|PREFIX|SHALLOW_FILE|GRAFT_FILE|QUARANTINE_PATH|(?:ALTERNATE_)?OBJECT_DIRECTOR\w+)$/;
const QUIET = [
    ['core.hooksPath', external_node_os_.devNull],
    ['gc.auto', '0'],
    ['maintenance.auto', 'false'],
    ['push.gpgSign', 'false'],
    ['push.negotiate', 'false'],
    ['fetch.negotiationAlgorithm', 'noop'],
    ['protocol.version', '2'],
    ['http.lowSpeedLimit', '1'],
    ['http.lowSpeedTime', '60']
];
function environmentFor(remote, folder) {
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name)));
    let count = Number(env.GIT_CONFIG_COUNT) || 0;
    for (const [key, value] of [...QUIET, ['remote.origin.url', remote.url], ...remote.settings]) {
        env[`GIT_CONFIG_KEY_${count}`] = key;
        env[`GIT_CONFIG_VALUE_${count++}`] = value;
    }
    const prompts = remote.isInteractive ? {} : { GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'Never', GIT_ASKPASS: '' };
    return { ...env, ...prompts, GIT_CONFIG_COUNT: String(count), GIT_DIR: folder };
}
class ScratchRepository {
    remote;
    branch;
    folder = (0,external_node_fs_.mkdtempSync)(external_node_path_.join(process.env.RUNNER_TEMP || (0,external_node_os_.tmpdir)(), 'sparkgate-git-'));
    env;
    tries = 0;
    hasTip = false;
    hasAllBlobs = false;
    constructor(remote, branch) {
        this.remote = remote;
        this.branch = branch;
        this.env = environmentFor(remote, this.folder);
        for (const name of ['objects', 'refs'])
            (0,external_node_fs_.mkdirSync)(external_node_path_.join(this.folder, name));
        const format = remote.usesSha256 ? '[extensions]\nobjectformat = sha256\n' : '';
        (0,external_node_fs_.writeFileSync)(external_node_path_.join(this.folder, 'HEAD'), 'ref: refs/heads/unused\n');
        (0,external_node_fs_.writeFileSync)(external_node_path_.join(this.folder, 'config'), `[core]\nbare = true\nrepositoryformatversion = 1\n${format}`);
    }
    run(args, input) {
        return (0,run/* git */.$)(args, { cwd: this.folder, env: this.env, input });
    }
    told({ stdout, stderr }) {
        return this.remote.secrets.reduce((text, secret) => text.replaceAll(secret, '***'), `${stdout.toString()} ${stderr}`);
    }
    async locally(args, input) {
        const output = await this.run(args, input);
        if (output.ok)
            return output.stdout;
        throw new problem/* Problem */.AF(`git ${args[0]} failed. It must be version 2.31 or later.`, this.told({ ...output, stdout: Buffer.of() }));
    }
    async fetchTip() {
        const fetched = await this.run([...FETCH, '--depth=1', 'origin', `+refs/heads/${this.branch}:${TIP}`]);
        this.hasTip = fetched.ok;
        if (!fetched.ok && fetched.stderr.includes("couldn't find remote ref"))
            return new Map();
        if (!fetched.ok)
            throw refusalOf(this.told(fetched));
        this.hasAllBlobs = fetched.stderr.includes('filtering not recognized');
        const entries = (await this.locally(['ls-tree', '-r', '-z', TIP]))
            .toString()
            .matchAll(/\d+ \w+ ([\da-f]+)\t([^\0]*)\0/g);
        return new Map([...entries].map(([, id = '', name = '']) => [name, id]));
    }
    async readBlobs(ids) {
        const list = `${ids.join('\n')}\n`;
        const fetched = this.hasAllBlobs
            ? undefined
            : await this.run([...FETCH, '--no-write-fetch-head', '--stdin', 'origin'], list);
        if (fetched?.ok === false)
            throw refusalOf(this.told(fetched));
        const output = await this.locally(['cat-file', '--batch'], list);
        let position = 0;
        return ids.map(id => {
            const start = output.indexOf('\n', position) + 1;
            const [, kind, size] = output.toString('latin1', position, start).split(' ');
            if (kind !== 'blob')
                throw new problem/* Problem */.AF(`the object ${id} is not a file of the history.`);
            position = start + Number(size) + 1;
            return output.toString('utf8', start, position - 1);
        });
    }
    async push(message, files) {
        const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
        const next = `refs/sparkgate/try-${++this.tries}`;
        const script = [
            `commit ${next}\n`,
            `committer Sparkgate <sparkgate@users.noreply.invalid> ${Math.floor(Date.now() / 1000)} +0000\n`,
            data(message),
            this.hasTip ? `from ${TIP}^0\n` : '',
            ...[...files].map(([name, text]) => text === null ? `D ${JSON.stringify(name)}\n` : `M 100644 inline ${JSON.stringify(name)}\n${data(text)}`)
        ];
        await this.locally(['fast-import', '--quiet'], Buffer.concat(script.map(part => Buffer.from(part))));
        const pushed = await this.run([
            'push',
            '--porcelain',
            '--no-thin',
            '--no-follow-tags',
            'origin',
            `${next}:refs/heads/${this.branch}`
        ]);
        if (!pushed.ok)
            throw refusalOf(this.told(pushed));
    }
    remove() {
        (0,external_node_fs_.rmSync)(this.folder, { recursive: true, force: true, maxRetries: 3 });
    }
}

// EXTERNAL MODULE: ./.build/history/layout.js
var layout = __webpack_require__(44371);
;// CONCATENATED MODULE: ./.build/history/branch-store.js






const NOT_A_BRANCH_NAME = /[\0- \x7f~^:?*[\\]|\.\.|@\{|\/\/|^[-/.]|\/\.|[/.]$|\.lock(?:\/|$)|^refs\//;
const HICCUPS_BORNE = 4;
const RACE_FOR_MS = 10 * 60_000;
const LONGEST_PAUSE_MS = 30_000;
function persisting(attempt) {
    const deadline = Date.now() + RACE_FOR_MS;
    let [started, hiccups] = [0, 0];
    const attempts = (0,cjs.defer)(() => {
        started = Date.now();
        return attempt();
    });
    const pause = (error, tries) => {
        if (error instanceof Hiccup)
            return ++hiccups <= HICCUPS_BORNE ? 100 * 2 ** hiccups * (1 + Math.random()) : undefined;
        if (!(error instanceof LostRace) || Date.now() > deadline)
            return undefined;
        return Math.random() * Math.min(LONGEST_PAUSE_MS, (Date.now() - started) * 2 ** Math.min(tries, 4));
    };
    return (0,cjs.firstValueFrom)(attempts.pipe((0,cjs.retry)({
        delay: (error, tries) => {
            const wait = pause(error, tries);
            return wait === undefined ? (0,cjs.throwError)(() => error) : (0,cjs.timer)(wait);
        }
    })));
}
function foldersOf(paths) {
    const folders = new Map();
    for (let path of paths) {
        for (let isNew = true; isNew && path;) {
            const slash = path.lastIndexOf('/');
            const folder = path.slice(0, Math.max(0, slash));
            isNew = !folders.has(folder);
            (0,collections/* cached */.PO)(folders, folder, () => new Set()).add(path.slice(slash + 1));
            path = folder;
        }
    }
    return folders;
}
class BranchStore {
    branch;
    remote;
    kind = 'branch';
    name;
    repository;
    current;
    blobs = new Map();
    constructor(branch, remote) {
        this.branch = branch;
        this.remote = remote;
        if (!branch || NOT_A_BRANCH_NAME.test(branch))
            throw new problem/* Problem */.AF(`history-branch: "${branch}" is not a name that a git branch can have.`);
        this.name = `the branch ${branch}`;
    }
    async fetch() {
        const repository = (this.repository ??= new ScratchRepository(await this.remote(), this.branch));
        const files = await persisting(() => repository.fetchTip());
        if (files.size > 0 && !files.has(layout/* MARKER */.tl)) {
            throw new problem/* Problem */.AF(`it holds something else than a history (it has no ${layout/* MARKER */.tl}). Set \`history-branch\` to a name that is not in use.`);
        }
        const folders = foldersOf(files.keys());
        const read = async (paths) => {
            const wanted = paths.flatMap(path => (files.has(path) ? [[path, files.get(path) ?? '']] : []));
            const absent = [...new Set(wanted.map(([, id]) => id))].filter(id => !this.blobs.has(id));
            const texts = absent.length > 0 ? await persisting(() => repository.readBlobs(absent)) : [];
            absent.forEach((id, index) => this.blobs.set(id, texts[index] ?? ''));
            return new Map(wanted.map(([path, id]) => [path, this.blobs.get(id) ?? '']));
        };
        return { list: folder => Promise.resolve([...(folders.get(folder) ?? [])].sort()), read };
    }
    snapshot() {
        return (this.current ??= this.fetch());
    }
    update(message, change) {
        return persisting(async () => {
            try {
                const changes = await change(await this.snapshot());
                if (changes.size > 0)
                    await this.repository?.push(message, changes);
            }
            finally {
                this.current = undefined;
            }
        });
    }
    close() {
        this.repository?.remove();
        return Promise.resolve();
    }
}


/***/ })

};
;