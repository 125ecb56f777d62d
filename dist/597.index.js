"use strict";
exports.id = 597;
exports.ids = [597];
exports.modules = {

/***/ 17597:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   publishComment: () => (/* binding */ publishComment)
/* harmony export */ });
/* harmony import */ var rxjs__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34863);
/* harmony import */ var _history_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44371);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64761);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12136);




class Uncertain extends _problem_js__WEBPACK_IMPORTED_MODULE_1__/* .Problem */ .AF {
}
const LONGEST = 65_536;
const WRITE = 'pull-requests: write';
const JOB_TOKEN_LOGIN = 'github-actions[bot]';
const markerOf = (suite) => `<!-- sparkgate suite=${(0,_history_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .pathName */ .Dt)(suite).replace(/--/g, '+')} run=`;
async function ownLogin(api) {
    try {
        const answer = await api.call(WRITE, client => client.request(`POST ${api.context.graphqlUrl}`, { query: 'query { viewer { login } }' }));
        const login = answer.data?.data?.viewer?.login;
        if (login)
            return login;
    }
    catch (error) {
        if ((0,_api_js__WEBPACK_IMPORTED_MODULE_2__/* .isRefusal */ .v)(error, 'rate limit'))
            throw error;
    }
    try {
        return (await api.call(WRITE, ({ rest }) => rest.users.getAuthenticated())).data.login;
    }
    catch (error) {
        if ((0,_api_js__WEBPACK_IMPORTED_MODULE_2__/* .isRefusal */ .v)(error, 'permission', 'not found'))
            return JOB_TOKEN_LOGIN;
        throw error;
    }
}
async function ownComments(api, { pull, suite }) {
    const parameters = { ...api.repository, issue_number: pull, per_page: 100 };
    const all = await api.call(WRITE, client => client.paginate(client.rest.issues.listComments, parameters));
    const marker = markerOf(suite);
    const marked = all.filter(({ body }) => body?.startsWith(marker));
    const login = marked.length > 0 ? (await ownLogin(api)).toLowerCase() : null;
    return marked
        .filter(({ user }) => user?.login.toLowerCase() === login)
        .map(({ id, body = '' }) => ({ id, body, runId: parseInt(body.slice(marker.length), 10) || 0 }))
        .sort((a, b) => b.runId - a.runId || a.id - b.id);
}
async function upsert(api, comment) {
    const [kept, ...duplicates] = await ownComments(api, comment);
    const head = `${markerOf(comment.suite)}${comment.runId} -->\n`;
    const body = head + comment.render(LONGEST - head.length);
    const { repository } = api;
    const isChanged = kept?.body.replace(/\r/g, '').trim() !== body.trim();
    if (kept && kept.runId <= comment.runId && isChanged) {
        await api.call(WRITE, ({ rest }) => rest.issues.updateComment({ ...repository, comment_id: kept.id, body }));
    }
    else if (!kept && comment.mayCreate) {
        await api
            .call(WRITE, ({ rest }) => rest.issues.createComment({ ...repository, issue_number: comment.pull, body, request: { retries: 0 } }))
            .catch((error) => {
            throw (0,_api_js__WEBPACK_IMPORTED_MODULE_2__/* .isRefusal */ .v)(error, 'unavailable') ? new Uncertain(error.message, error.detail) : error;
        });
    }
    for (const { id } of duplicates) {
        await api
            .call(WRITE, ({ rest }) => rest.issues.deleteComment({ ...repository, comment_id: id }))
            .catch((error) => {
            if (!(0,_api_js__WEBPACK_IMPORTED_MODULE_2__/* .isRefusal */ .v)(error, 'not found'))
                throw error;
        });
    }
}
function publishComment(api, comment) {
    const delay = (error, tries) => error instanceof Uncertain ? (0,rxjs__WEBPACK_IMPORTED_MODULE_3__.timer)(200 * tries) : (0,rxjs__WEBPACK_IMPORTED_MODULE_3__.throwError)(() => error);
    return (0,rxjs__WEBPACK_IMPORTED_MODULE_3__.firstValueFrom)((0,rxjs__WEBPACK_IMPORTED_MODULE_3__.defer)(() => upsert(api, comment)).pipe((0,rxjs__WEBPACK_IMPORTED_MODULE_3__.retry)({ count: 3, delay })));
}


/***/ })

};
;