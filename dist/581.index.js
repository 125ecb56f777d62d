"use strict";
exports.id = 581;
exports.ids = [581];
exports.modules = {

/***/ 24581:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseXml: () => (/* binding */ parseXml)
/* harmony export */ });
/* harmony import */ var cheerio_slim__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85216);
/* harmony import */ var domhandler__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20484);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90056);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64761);
/* harmony import */ var _html_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41107);





const TAG = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<(\/?)[^\s!?<>/](?:[^<>"']|"[^"<]*"|'[^'<]*')*>/g;
function checkNesting(text) {
    let depth = 0;
    for (const [tag, slash] of text.matchAll(TAG)) {
        if (slash !== undefined && !tag.endsWith('/>'))
            depth += slash ? -1 : 1;
        if (depth > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.nesting)
            throw (0,_html_js__WEBPACK_IMPORTED_MODULE_4__/* .tooDeep */ .D)();
    }
}
function endsWithRoot(text, root) {
    const end = text.slice(-4096).replace(/(?:<!--[^]*?-->|[\s\0])+$/, '');
    return root.children.length === 0 && end.endsWith('/>')
        ? true
        : text.lastIndexOf(`</${root.name}`) > 0 &&
            end.endsWith('>') &&
            end.slice(end.lastIndexOf('<') + 2, -1).trim() === root.name;
}
function parseXml(text) {
    checkNesting(text);
    const root = (0,cheerio_slim__WEBPACK_IMPORTED_MODULE_0__/* .load */ .Hh)(text, { xml: true }).root()[0] ?? new domhandler__WEBPACK_IMPORTED_MODULE_1__/* .DomHandler */ .DV().root;
    const last = root.children.findLast(domhandler__WEBPACK_IMPORTED_MODULE_1__/* .isTag */ .dz);
    if (!last || !endsWithRoot(text, last)) {
        throw new _problem_js__WEBPACK_IMPORTED_MODULE_3__/* .Problem */ .AF('the XML ends before its root element does: it was cut off, or is still being written (see `wait`).');
    }
    return { root, quirks: false, unclosed: false };
}


/***/ })

};
;