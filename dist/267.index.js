"use strict";
exports.id = 267;
exports.ids = [267];
exports.modules = {

/***/ 29648:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   publishStatus: () => (/* binding */ publishStatus)
/* harmony export */ });
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43046);
/* harmony import */ var _report_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27484);


const plain = (text, longest) => (0,_report_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(text.replace(/[^\0-\uffff]/gu, '?'), longest - 1);
async function publishStatus(api, sha, suite, result, url) {
    await api.call('statuses: write', ({ rest }) => rest.repos.createCommitStatus({
        ...api.repository,
        sha,
        state: result.conclusion,
        context: plain(`sparkgate/${suite}`, 255),
        description: plain((0,_report_words_js__WEBPACK_IMPORTED_MODULE_1__/* .headline */ .Pl)(result).text, 140),
        target_url: url
    }));
}


/***/ })

};
;