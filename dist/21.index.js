"use strict";
exports.id = 21;
exports.ids = [21];
exports.modules = {

/***/ 73021:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createClient: () => (/* binding */ createClient)
/* harmony export */ });
/* harmony import */ var _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75250);
/* harmony import */ var _octokit_plugin_retry__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49735);
/* harmony import */ var _octokit_plugin_throttling__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86856);



const REQUEST_MS = 20_000;
const LONGEST_WAIT_S = 90;
const RATE_LIMITS_BORNE = 5;
const silent = () => undefined;
function createClient(token, baseUrl) {
    let [waited, limited] = [0, 0];
    const mayWait = (seconds) => {
        if (waited + seconds > LONGEST_WAIT_S || ++limited > RATE_LIMITS_BORNE)
            return false;
        waited += seconds;
        return true;
    };
    const viaProxy = _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__/* .defaults */ .NT.request?.fetch;
    const timed = (url, init) => viaProxy(url, { ...init, signal: AbortSignal.timeout(REQUEST_MS) });
    return new (_actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__/* .GitHub */ .gq.plugin(_octokit_plugin_throttling__WEBPACK_IMPORTED_MODULE_1__/* .throttling */ .A, _octokit_plugin_retry__WEBPACK_IMPORTED_MODULE_2__/* .retry */ .L))({
        auth: token || undefined,
        baseUrl,
        userAgent: 'sparkgate',
        request: { fetch: timed },
        log: { debug: silent, info: silent, warn: silent, error: silent },
        retry: { retries: 3, retryAfterBaseValue: 200, doNotRetry: [400, 401, 403, 404, 409, 410, 422, 429, 451] },
        throttle: { onRateLimit: mayWait, onSecondaryRateLimit: mayWait }
    });
}


/***/ })

};
;