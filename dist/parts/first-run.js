const e=require("./rolldown-runtime.js"),t=require("./load.js"),n=require("./contents.js"),r=require("./timeline.js"),i=require("./results.js"),a=require("./replay.js"),o=require("./empty-folders.js");let s=require("node:crypto"),c=require("node:fs"),l=require("node:path"),u=require("node:fs/promises");l=e.a(l,1);var d=class{text;constructor(e){this.text=e}};function f(e){return e instanceof d?e.text:typeof e==`string`||typeof e==`number`?t.nn(String(e)):e?e.map(f).join(``):``}function p(e,...t){return new d(e.map((e,n)=>e.replace(/\n\s*/g,`
`)+f(t[n])).join(``))}function m(e,n){return n&&t.qn(n)?p`<a href="${n}" rel="noreferrer">${e}</a>`:p`${e}`}function h(e){return p`<svg class="glyph" viewBox="0 0 16 16" aria-hidden="true"><path d="${e}" /></svg>`}const g=h(`M4 6l4 4 4-4`),_={red:h(`M4.5 4.5l7 7M11.5 4.5l-7 7`),orange:h(`M8 3.5v5.5M8 12.4v.1`),green:h(`M3.5 8.5l3 3 6-7`),blue:null,grey:null};function v(e,t){return p`<span class="badge ${t}"
    >${_[t]}<bdi>${e}</bdi><span class="unseen"> (${t})</span></span
  >`}function y(e,t){return t||=e.slice(0),Object.freeze(Object.defineProperties(e,{raw:{value:Object.freeze(t)}}))}var b;const x=`M1.5 11l3.5-4.5 3 3 3-6 3.5 4`,S=`data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path d="${x}" fill="none" stroke="#0969da" stroke-width="2"/></svg>`)}`,C=h(x),w=({suite:e,branch:n})=>`suites/${t.ur(e)}/${t.ur(n)}`,T=e=>`${w(e)}/index.html`,E=(e,n)=>`${w(e)}/measures/${t.ur(n)}.html`,D=(e,t)=>`../`.repeat(t.split(`/`).length-1)+e;function O(e,t,{key:n,choices:r,path:i}){let a=e===`suite`?r:r.filter(e=>e.key.suite===n.suite);return p`<div class="switch">
    <label for="${e}">${t}</label
    ><select id="${e}" autocomplete="off">
      ${[...new Set(a.map(t=>t.key[e]))].map(t=>{let r=a.filter(n=>n.key[e]===t),o=r.find(e=>e.key.branch===n.branch)??r[0];return p`<option value="${D(o?.path??i,i)}" ${t===n[e]&&`selected`}>${t}</option>`})}
    </select>
  </div>`}function k(e,t,n){let r=t=>D(t,e.path);return p(b||=y([`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="`,`" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="color-scheme" content="light dark" />
        <title>`,`</title>
        <link rel="icon" href="`,`" />
        <link rel="stylesheet" href="`,`" />
        <script defer src="`,`"><\/script>
      </head>
      <body>
        <header class="bar">
          <a class="brand" href="`,`">`,`<span>Sparkgate</span></a>
          <nav aria-label="Series">`,``,`</nav>
        </header>
        <main>`,`</main>
      </body>
    </html> `]),`default-src 'none'; script-src 'self' file:; style-src 'self' file: 'unsafe-inline'; img-src data:; font-src data:; base-uri 'none'; form-action 'none'`,t,S,r(e.style),r(e.script),r(T(e.key)),C,O(`suite`,`Suite`,e),O(`branch`,`Branch`,e),n).text}function A(e,t,n){if(e===t)return`no change`;let r=Math.abs(n===`%`?t-e:(t-e)/e*100),i=r.toLocaleString(`en-US`,r<1?{maximumSignificantDigits:2}:{maximumFractionDigits:1});return`${t>e?`▲`:`▼`}${Number.isFinite(r)?` ${i}${n===`%`?` points`:`%`}`:``}`}const[j,M,N]=[160,36,4],P=e=>t.Er(t.Yt(e),200);function F(e){return p`<span class="icon" aria-hidden="true">${e.icon?t.Er(e.icon,16):C}</span>`}function I(e){let n=e.map(e=>e.value),r=(t.jt(n)??n.map(()=>.5)).map((e,t)=>`${(N+(j-2*N)*(n.length>1?t/(n.length-1):1)).toFixed(1)},${(M-N-e*(M-2*N)).toFixed(1)}`),i=`M${r.join(` `)}`;return p`<svg class="sparkline" viewBox="0 0 ${j} ${M}" preserveAspectRatio="none" aria-hidden="true">
    ${r.length>1&&p`<path class="area" d="${i}V${M}H${N}z" /><path class="line" d="${i}" />`}
    ${r.length>0&&p`<path class="end" d="M${r.at(-1)}h0" />`}
  </svg>`}function L(e){let{baseline:n,delta:r,measure:i}=e,a=n&&r&&i.unit!==null&&i.unit!==`%`?`${A(n,n+r,i.unit)} ${t.At(e)}`:t.Dt(e);return p`<span class="change ${t.At(e)}">${a}</span>`}function R(e){let n=t.Pt(e),r=Object.entries({Rule:n?`${n}${e.rules.gate?``:` (not gating)`}`:`none`,Id:p`<code>${e.id}</code>`,Link:e.link&&m(e.link,e.link)});return p`${e.narrative?.split(/\n\s*\n/).map(e=>p`<p>${e}</p>`)}
    <dl class="facts">
      ${r.map(([e,t])=>t&&p`<div>
            <dt>${e}</dt>
            <dd>${t}</dd>
          </div>`)}
    </dl>`}function ee(e){let n=e.at(-1)?.failures?e.flatMap(({failures:e})=>e?[e]:[]).slice(-30):[],r=t.wr(n).sort((e,t)=>Number(t.isFailing)-Number(e.isFailing)||t.failures-e.failures),i=({test:e,isFailing:r,isFlaky:i,failures:a})=>p`<li>
      ${r&&v(`failing`,`red`)} ${i&&v(`flaky`,`orange`)}
      <bdi>${t.Er(t.ui(e),300)}</bdi>
      <span class="hint"
        >${e.group&&`${t.Er(e.group,200)} · `}failed ${a} of the last
        ${t.Dr(n.length,`run`)}</span
      >
    </li>`,a=r.length-100;return r.length>0&&p`<h2>Failing and flaky tests</h2>
      <ul id="tests" class="card lines">
        ${r.slice(0,100).map(i)}
        ${a>0&&p`<li class="hint">${t.Dr(a,`more test`)}</li>`}
      </ul>`}const te={red:`red`,orange:`orange`,green:`green`,blue:`without a rule`,grey:`without a value`};function ne(e,n,i){let{measure:a,color:o}=e,s=r.r(e,n),c=P(a),l=D(E(i.key,a.id),i.path);return p`<li class="tile ${o}" data-words="${c} ${a.id}" data-color="${o}">
    <a class="face" href="${l}">
      ${F(a)}
      <span class="title">${c}</span>
      ${I(e.points.slice(-n))} ${v(t.Xt(s),o)} ${L(s)}
    </a>
    <details>
      <summary class="chevron" aria-label="About ${c}">${g}</summary>
      <div class="narrative">${R(a)}</div>
    </details>
  </li>`}function re(e){return t.xa.flatMap(t=>{let n=e.filter(e=>e.color===t).length;return n>0?p`<li class="${t}"><b>${n}</b> ${te[t]}</li>`:[]})}function ie({time:e,url:n,commit:r,commitUrl:i}){let a=r&&p` for ${m(p`<code>${t.qt(r)}</code>`,i)}`;return p`, last recorded ${m(`${e.slice(0,10)} ${e.slice(11,16)} UTC`,n)}${a}`}function ae({timelines:e,run:r,points:i,recent:a},o){let[s,c]=[e.filter(e=>e.isCurrent),e.filter(e=>!e.isCurrent)],l=e=>p`<ul class="tiles">
      ${e.map(e=>ne(e,i,o))}
    </ul>`,u=p`<h1>${o.siteTitle}</h1>
    <p class="lead">${t.Dr(s.length,`measure`)}${r&&ie(r)}</p>
    <div class="tools">
      <ul class="tally">
        ${re(s)}
      </ul>
      <input id="filter" type="search" aria-label="Filter measures" placeholder="Filter by name or colour" />
    </div>
    <section aria-label="Measures">${l(s)}</section>
    ${c.length>0&&p`<section>
        <h2>Not in the newest run</h2>
        ${l(c)}
      </section>`}
    <p id="matches" class="hint" role="status"></p>
    ${ee(a)}`;return k(o,`${o.siteTitle} · ${n.a(o.key)}`,u)}var z=class{places=new Map;constructor(e){for(let{rows:t,points:n}of e)for(let{source:e}of[...t,...n])this.register(e)}register(e){return t.Wa(this.places,e,()=>this.places.size)}list(){return[...this.places.keys()].map(e=>{let{commit:n,commitUrl:i,url:a}=e,o={commit:n?t.qt(n):void 0,commitUrl:i??void 0,url:a??void 0};if(!r.t(e))return{date:e.date,time:e.time??void 0,label:e.label,...o};let s=e.attempt>1?e.attempt:void 0;return{date:e.time.slice(0,10),time:`${e.time.slice(11,16)} UTC`,...o,attempt:s}})}};const[B,V]=[3,6];var H=class{sums=[0];squares=[0];moments=[0];constructor(e){let n=e.reduce((e,t)=>Math.max(e,Math.abs(t)),0)||1,r=t.gr(e)/n;e.forEach((e,t)=>{let i=e/n-r;this.sums.push((this.sums[t]??0)+i),this.squares.push((this.squares[t]??0)+i*i),this.moments.push((this.moments[t]??0)+i*t)})}over(e,t,n){return(e[n]??0)-(e[t]??0)}error(e,t){return this.over(this.squares,e,t)-this.over(this.sums,e,t)**2/(t-e)}errorOfStep(e,t,n){return Math.max(1e-12,this.error(e,t)+this.error(t,n))}errorOfSlope(e,t){let n=t-e,r=this.over(this.moments,e,t)-this.over(this.sums,e,t)*(e+t-1)/2;return this.error(e,t)-r**2/((n**3-n)/12)}strength(e,t,n){let r=this.errorOfStep(e,t,n);return this.errorOfSlope(e,n)<r?0:Math.sqrt(Math.max(0,(this.error(e,n)-r)/(r/(n-e-2))))}bestCut(e,t){let n=e+5;for(let r=n+1;r<=t-5;r++)this.errorOfStep(e,r,t)<this.errorOfStep(e,n,t)&&(n=r);return n}candidates(e,t){if(t-e<10)return[];let n=this.bestCut(e,t),r=this.errorOfStep(e,n,t);return(this.error(e,t)-r)/(r/(t-e-2))>=B**2?[...this.candidates(e,n),n,...this.candidates(n,t)]:[]}};function U(e,t){let n=n=>{let[r,i,a]=[e[n-1],e[n]??0,e[n+1]];return r===void 0||a===void 0?1/0:t.strength(r,i,a)},r=e.map((e,t)=>n(t));for(;;){let t=r.reduce((e,t,n)=>t<(r[e]??0)?n:e,0);if((r[t]??0)>=V)return e;e.splice(t,1),r.splice(t-1,3,n(t-1),n(t))}}function W(e){let{length:n}=e;if(n<10)return[];let r=new H(e),i=r.candidates(0,n);for(let e=0;e<n;e+=30)i.push(...r.candidates(e,Math.min(n,e+60)));let a=[0];for(let e of i.sort((e,t)=>e-t))e-(a.at(-1)??0)>=5&&a.push(e);let o=e=>{for(let t=1;t<e.length-1;t++)e[t]=r.bestCut(e[t-1]??0,e[t+1]??0);return e},s=U(o(U(o([...a,n]),r)),r),c=s.slice(1).map((n,r)=>t.gr(e.slice(s[r],n)));return s.slice(1,-1).flatMap((e,t)=>{let[n=0,r=0]=c.slice(t);return r!==n&&Math.abs(r-n)>=Math.abs(n)*.02?{index:e,before:n,after:r}:[]})}const[G,K]=[3,2/3],q=({before:e,after:n},{rules:r})=>t.xr(n,e,r.better??`lower`)>0;function J(e){let n=e.map(e=>({timeline:e,shifts:W(e.points.map(({value:e})=>e))})),r=new Map,i=({measure:e,points:n},r,i=r.index)=>`${t.kt(e)} ${q(r,e)} ${n[i]?.at}`;for(let{timeline:e,shifts:a}of n)for(let n of a)for(let a=-2;a<=2;a++)t.Ua(r,i(e,n,n.index+a),e);let a=(n,a)=>{let o=new Set(r.get(i(n,a))).size;if(o<G)return null;let s=n.points[a.index]?.at??0;return o>=e.filter(({measure:e,points:r})=>t.kt(e)===t.kt(n.measure)&&(r[0]?.at??s)<s&&s<=(r.at(-1)?.at??0)).length*K?o:null};return new Map(n.map(({timeline:e,shifts:t})=>[e,t.map(t=>({...t,together:a(e,t)}))]))}function oe({source:e},{source:n}){if(!e.commit||!n.commit)return!1;if(e.commit===n.commit)return p`with no new commit`;let r=n.commitUrl?.replace(/\/commit\/[^/]+$/,()=>`/compare/${e.commit}...${n.commit}`);return p`between
  ${m(p`<code>${t.qt(e.commit)}</code> and <code>${t.qt(n.commit)}</code>`,r)}`}function se({measure:e,points:n},i){let a=i=>{let{index:a,before:o,after:s,together:c}=i,[l,u]=[n[a-1],n[a]],d=e.rules.better?q(i,e)?`worse`:`better`:``;return p`<li>
      <b>${r.t(u.source)?u.source.time.slice(0,10):u.source.date}</b>
      <span class="change ${d}">${A(o,s,e.unit)} ${d}</span>
      <span>from ${t.Sr(o,e)} to ${t.Sr(s,e)} ${oe(l,u)}</span>
      ${c&&p`<span class="hint">A shift of the whole suite: ${t.Dr(c,`measure`)} moved together.</span>`}
    </li>`},o=i.length-20;return i.length>0&&p`<h2>Lasting shifts</h2>
      <ol id="shifts" class="card lines">
        ${i.slice(-20).reverse().map(a)}
        ${o>0&&p`<li class="hint">${t.Dr(o,`older shift`)} in the chart only</li>`}
      </ol>`}function ce({id:e},{files:n}){let r=n.find(({prefix:t,parts:n})=>e===`${t}coverage.${n.some(({figures:e})=>e.some(e=>e.id===`coverage.lines`))?`lines`:`statements`}`),i=r?t.Si(r.parts):[];return i.length>0?new Map(i.map(e=>[e.path,e.counts.lines])):void 0}function le(e,n){return[...new Set([...e.keys(),...n.keys()])].flatMap(r=>{let[i=t.Di,a=t.Di]=[e.get(r),n.get(r)],o=Math.abs(t.Mi(a)-t.Mi(i))*2+Math.abs(a.total-i.total);return o>0?{size:o,file:[r,i.covered,i.total,a.covered,a.total]}:[]}).sort((e,t)=>t.size-e.size).slice(0,8).map(({file:e})=>e)}function ue(e){let n=[...e].sort(([,e],[,n])=>t.Mi(n)-t.Mi(e)).slice(0,2e4),r=(e,t=!1)=>p`<th scope="col" ${t&&p`aria-sort="descending"`}><button type="button">${e}</button></th>`;return p`<h2>${t.Dr(e.size,`file`)} in the newest run</h2>
    <div class="card files" tabindex="0" role="region" aria-label="Files">
      <table id="files">
        <thead>
          <tr>
            ${r(`File`)}${r(`Covered`)}${r(`Missed`,!0)}${r(`Total`)}
          </tr>
        </thead>
        <tbody>
          ${n.map(([e,n])=>p`<tr>
      <td><bdi>${e}</bdi></td>
      <td>${(n.total>0?Math.floor(n.covered*1e4/n.total)/100:100).toFixed(2)}%</td>
      <td>${t.Mi(n)}</td>
      <td>${n.total}</td>
    </tr>`)}
        </tbody>
      </table>
    </div>`}function de(e,t,n){let r={},i;for(let a=Math.max(0,t.length-n.length);a<t.length;a++){let o=n.find(({run:e})=>e===t[a]?.source),s=o&&ce(e,o);i&&s&&(r[a]=le(i,s)),i=s}return{table:!!i&&ue(i),moved:r}}var et;function tt(e,t,n){let{timeline:r,layout:i,occasions:a,occasionsFile:o,pages:s,shifts:c,limitAt:l}=e,{unit:u,scaled:d,precision:f,rules:p}=r.measure;return{style:{unit:u,scaled:d,precision:f},rules:p,workingSet:i.workingSet,occasions:D(o,n.path),rows:r.rows.map(e=>[a.register(e.source),e.value,e.color,+!!e.isStepped]),points:r.points.map(e=>{let t=l(r.measure,e),n=[a.register(e.source),e.value,e.color,e.at/1e3];return t===null?n:[...n,t]}),shifts:c.map(({index:e})=>e),moved:t,pages:s.map(e=>e.map(e=>({...e,data:D(e.data,n.path)})))}}function nt(e){let{green:n,orange:r,better:i}=e.rules,a=i===`lower`?`≤`:`≥`;return Object.entries({green:n,orange:r}).flatMap(([n,r])=>r===null?[]:p`<li class="${n}">${n} ${a} ${t.Cr(r,e)}</li>`)}function rt({measure:e,points:t},{points:n,shifts:r}){let i=(e,t,n)=>p`<button id="${e}" type="button" aria-label="${t}">${n}</button>`;return p`<section class="card" aria-label="Chart">
    <div class="chart-head">
      <p id="readout" aria-live="polite"></p>
      <div class="zoom">
        ${i(`zoom-out`,`Zoom out`,h(`M3.5 8h9`))} ${i(`zoom-in`,`Zoom in`,h(`M3.5 8h9M8 3.5v9`))}
        ${i(`zoom-all`,`Show all`,`All`)}
        <button id="by-run" type="button" aria-pressed="false" title="One step for each run">By run</button>
      </div>
    </div>
    <div
      id="chart"
      tabindex="0"
      role="slider"
      aria-label="Point of the chart"
      aria-valuemin="1"
      aria-valuemax="${t.length}"
      aria-valuenow="${t.length}"
    ></div>
    <div id="why" class="why"></div>
    <div class="chart-foot">
      <ul class="legend" aria-label="Legend">
        ${nt(e)}
        ${n.some(e=>e.length>4)&&p`<li class="band">allowed by the tolerance</li>`}
        ${r.length>0&&p`<li class="shift">lasting shift</li>`}
      </ul>
      <p class="hint">
        <span id="extent"></span><span class="with-mouse"> · drag to zoom, click to hold a point</span>
      </p>
    </div>
  </section>`}const it=p`<section id="viewer" class="card" aria-label="Source page" hidden>
  <div class="viewer-head">
    <select id="page-path" aria-label="Source file"></select>
    <span class="hint">Shown without its scripts</span>
  </div>
  <iframe sandbox="" title="Source page" referrerpolicy="no-referrer"></iframe>
</section>`;function at(e,n){let{timeline:i,layout:a,pages:o}=e,{measure:s,inOtherUnits:c,isCurrent:l}=i,u=r.r(i,a.points),f=P(s),m=de(s,i.points,e.recent),g=tt(e,m.moved,n),_=new d(JSON.stringify(g).replaceAll(`<`,`\\u003c`)),b=p(et||=y([`<a class="back" href="`,`">
      `,``,`
    </a>
    <div class="heading `,`">
      `,`
      <h1>`,`</h1>
      `,` `,`
    </div>
    <div class="narrative">
      `,` `,`
      `,`
    </div>
    <noscript><p>The chart and the runs need JavaScript.</p></noscript>
    <p id="failure" role="alert" hidden>A file of this site could not be loaded. Reload the page.</p>
    `,` `,` `,`
    <h2>Runs</h2>
    <div class="runs-and-page">
      <section id="runs" class="card" aria-label="Runs"></section>
      `,`
    </div>
    <script id="data" type="application/json">
      `,`
    <\/script>`]),D(T(n.key),n.path),h(`M10 4L6 8l4 4`),n.siteTitle,u.color,F(s),f,v(t.Xt(u),u.color),L(u),R(s),!l&&p`<p>The newest run does not have this measure.</p>`,c>0&&p`<p>Left out: ${t.Dr(c,`value`)} in a unit that does not convert.</p>`,i.points.length>0&&rt(i,g),se(i,e.shifts),m.table,o.some(e=>e.length>0)&&it,_);return k(n,`${f} · ${n.siteTitle}`,b)}function ot(e){let n=e.slice(-500),o=new Map,s=({definition:e,value:n})=>t.Ba(e.id,{...e,value:n,isRate:i.r(e)}),c=n.some(({values:e})=>e.some(({definition:e})=>e.rules.tolerances.length>0));for(let{run:e,rulings:r}of c?a.t(n,s,`never`):[])for(let{measure:n,allowance:i}of r)i&&t.Wa(o,n.id,()=>new Map).set(e,[i.limit,n.unit]);return(e,{source:n})=>{let i=r.t(n)&&o.get(e.id)?.get(n);return i?t.gn(e,...i)??null:null}}const Y=`sparkgate-files.txt`,st=/^(?:index\.html|(?:assets|suites)(?:\/[a-z\d][\w.-]*)+)$/;var ct=class{root;earlier;written=new Set;constructor(e){this.root=e;let n=l.default.join(e,Y),r=(0,c.existsSync)(n)?(0,c.readFileSync)(n,`utf8`).split(/\r?\n/):[];if(this.earlier=new Set(r.filter(e=>st.test(e))),!this.earlier.has(`index.html`)&&(0,c.existsSync)(l.default.join(e,`index.html`)))throw new t.ao(`it has an index.html that is not a dashboard. Name another folder.`);(0,c.mkdirSync)(e,{recursive:!0}),(0,c.writeFileSync)(n,`
`,{flag:`a`})}write(e,t){this.earlier.has(e)||(0,c.writeFileSync)(l.default.join(this.root,Y),`${e}
`,{flag:`a`}),(0,c.mkdirSync)(l.default.dirname(l.default.join(this.root,e)),{recursive:!0}),(0,c.writeFileSync)(l.default.join(this.root,e),t),this.written.add(e)}writeAsset(e,t){let n=`assets/${(0,s.createHash)(`sha256`).update(e).digest(`hex`).slice(0,16)}.${t}`;return this.written.has(n)||this.write(n,e),n}writeData(e){return this.writeAsset(`sparkgateData(${JSON.stringify(e)})
`,`js`)}finish(){for(let e of[...this.earlier].filter(e=>!this.written.has(e)))(0,c.rmSync)(l.default.join(this.root,e),{force:!0}),o.t(this.root,e);(0,c.writeFileSync)(l.default.join(this.root,Y),`${[...this.written].sort().join(`
`)}
`)}};const lt=20*t.da,ut=/\.x?html?$/i,dt=/\.(?:xml|json|txt|log|info|lcov|trx|out|csv|md|svg)$/i,X=/<link\s(?=[^<>]{0,500}\bstylesheet\b)[^<>]{0,500}?\bhref=["']?([^"'<>:?#]{1,200}\.css)\b[^<>]{0,500}>/gi;var Z=class{directory;checkout;keep;problems=new Map;copies=new Map;constructor(e,t,n){this.directory=e,this.checkout=t,this.keep=n}async readText(e){let[n,r]=await Promise.all([(0,u.realpath)(this.directory),(0,u.realpath)(l.default.resolve(this.directory,e))]),i=l.default.relative(n,r);if(l.default.isAbsolute(i)||i.split(l.default.sep).some(e=>/^\.(?:\.|git)$/i.test(e)))throw new t.ao(`it lies outside the working directory.`);if(l.default.extname(r).toLowerCase()!==l.default.extname(e).toLowerCase())throw new t.ao(`it is a link to another kind of file.`);return this.checkout.blank(t.tt(await t.$(r,lt)))}async withStyles(e,t){let n=new Map;for(let[,r=``]of e.matchAll(X))n.has(r)||n.set(r,await this.readText(l.default.join(l.default.dirname(t),r)).catch(()=>``));return e.replace(X,(e,t)=>`<style>${n.get(t)?.replaceAll(`</`,`<\\/`)}</style>`)}async belongsTo(e,t){let{commit:n}=this.checkout,r=n!==null&&e.commit!==null&&e.commit!==n,{mtimeMs:i=1/0}=await(0,u.stat)(l.default.resolve(this.directory,t)).catch(()=>void 0)??{};return!r&&i<=Date.parse(e.time)+2e3}async readDocument(e){let n=await this.readText(e);if(ut.test(e))return`<base target="_blank">`+await this.withStyles(n,e);if(dt.test(e))return`<pre style="white-space: pre-wrap">${t.nn(n)}</pre>`;throw new t.ao(`it is not a kind of file that the dashboard shows.`)}copy(e){let n=n=>(t.so(n)!==`ENOENT`&&this.problems.set(e,t.oo(n)),[]);return t.Wa(this.copies,e,()=>this.readDocument(e).then(t=>[{path:e,data:this.keep(t)}],n))}async copyWorkingSet({measure:e,rows:t},n){let i=[];for(let[a,{source:o,value:s}]of t.slice(0,n).entries()){let t=[],n=r.t(o)?a===0&&s!==null?e.pages:[]:[o.path];for(let e of n)(!r.t(o)||await this.belongsTo(o,e))&&t.push(...await this.copy(e));i.push(t)}return i}};function en(e,{suites:t,branches:n}){let r=(e,t)=>e.includes(t)?e.indexOf(t):e.length;return e.toSorted(({key:e},{key:i})=>r(t,e.suite)-r(t,i.suite)||r(n,e.branch)-r(n,i.branch))}const Q=({rows:[e]})=>!e||r.t(e.source);async function tn(e,i,a){let{layout:o,pages:s,progress:c}=i,l=s&&new Z(i.directory,s,e=>a.writeData(e)),u=en(e,i.preferred).map(e=>({contents:e,timelines:r.n(e)})),d=u.map(({timelines:e})=>new Set(e.map(({measure:e})=>e.id))),f={siteTitle:t.Er(o.title??``,200)||`Measures`,script:a.writeAsset('/*!\nuplot\nMIT\nThe MIT License (MIT)\n\nCopyright (c) 2022 Leon Sorokin\n\nPermission is hereby granted, free of charge, to any person obtaining a copy\nof this software and associated documentation files (the "Software"), to deal\nin the Software without restriction, including without limitation the rights\nto use, copy, modify, merge, publish, distribute, sublicense, and/or sell\ncopies of the Software, and to permit persons to whom the Software is\nfurnished to do so, subject to the following conditions:\n\nThe above copyright notice and this permission notice shall be included in\nall copies or substantial portions of the Software.\n\nTHE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR\nIMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,\nFITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE\nAUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER\nLIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,\nOUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN\nTHE SOFTWARE.\n*/\n(function(){let e=`u-off`,t=`u-label`,n=`width`,r=`height`,i=`bottom`,a=`left`,o=`right`,s=`#000`,c=`#0000`,l=`mousemove`,u=`mousedown`,d=`mouseup`,f=`mouseenter`,p=`mouseleave`,m=`dblclick`,h=`change`,g=`dppxchange`,_=typeof window<`u`,v=_?document:null,y=_?window:null,b=_?navigator:null,x,S;function C(){let e=devicePixelRatio;x!=e&&(x=e,S&&ce(h,S,C),S=matchMedia(`(min-resolution: ${x-.001}dppx) and (max-resolution: ${x+.001}dppx)`),se(h,S,C),y.dispatchEvent(new CustomEvent(g)))}function w(e,t){if(t!=null){let n=e.classList;!n.contains(t)&&n.add(t)}}function T(e,t){let n=e.classList;n.contains(t)&&n.remove(t)}function E(e,t,n){e.style[t]=n+`px`}function D(e,t,n,r){let i=v.createElement(e);return t!=null&&w(i,t),n?.insertBefore(i,r),i}function O(e,t){return D(`div`,e,t)}let k=new WeakMap;function ee(t,n,r,i,a){let o=`translate(`+n+`px,`+r+`px)`;o!=k.get(t)&&(t.style.transform=o,k.set(t,o),n<0||r<0||n>i||r>a?w(t,e):T(t,e))}let te=new WeakMap;function ne(e,t,n){let r=t+n;r!=te.get(e)&&(te.set(e,r),e.style.background=t,e.style.borderColor=n)}let re=new WeakMap;function ie(e,t,n,r){let i=t+``+n;i!=re.get(e)&&(re.set(e,i),e.style.height=n+`px`,e.style.width=t+`px`,e.style.marginLeft=r?-t/2+`px`:0,e.style.marginTop=r?-n/2+`px`:0)}let ae={passive:!0},oe={...ae,capture:!0};function se(e,t,n,r){t.addEventListener(e,n,r?oe:ae)}function ce(e,t,n,r){t.removeEventListener(e,n,ae)}_&&C();function le(e,t,n,r){let i;n||=0,r||=t.length-1;let a=r<=0x7fffffff;for(;r-n>1;)i=a?n+r>>1:R((n+r)/2),t[i]<e?n=i:r=i;return e-t[n]<=t[r]-e?n:r}function A(e){return(t,n,r)=>{let i=-1,a=-1;for(let a=n;a<=r;a++)if(e(t[a])){i=a;break}for(let i=r;i>=n;i--)if(e(t[i])){a=i;break}return[i,a]}}let j=e=>e!=null,ue=e=>e!=null&&e>0,M=A(j),N=A(ue);function de(e,t,n,r=0,i=!1){let a=i?N:M,o=i?ue:j;[t,n]=a(e,t,n);let s=e[t],c=e[t];if(t>-1){if(r==1)s=e[t],c=e[n];else if(r==-1)s=e[n],c=e[t];else for(let r=t;r<=n;r++){let t=e[r];o(t)&&(t<s?s=t:t>c&&(c=t))}}return[s??z,c??-z]}function et(e,t,n,r){let i=an(e),a=an(t);e==t&&(i==-1?(e*=n,t/=n):(e/=n,t*=n));let o=n==10?on:sn,s=i==1?R:en,c=a==1?en:R,l=s(o(ut(e))),u=c(o(ut(t))),d=rn(n,l),f=rn(n,u);return n==10&&(l<0&&(d=U(d,-l)),u<0&&(f=U(f,-u))),r||n==2?(e=d*i,t=f*a):(e=H(e,d),t=lr(t,f)),[e,t]}function tt(e,t,n,r){let i=et(e,t,n,r);return e==0&&(i[0]=0),t==0&&(i[1]=0),i}let nt=.1,rt={mode:3,pad:nt},it={pad:0,soft:null,mode:0},at={min:it,max:it};function ot(e,t,n,r){return ci(n)?F(e,t,n):(it.pad=n,it.soft=r?0:null,it.mode=r?3:0,F(e,t,at))}function P(e,t){return e??t}function st(e,t,n){for(t=P(t,0),n=P(n,e.length-1);t<=n;){if(e[t]!=null)return!0;t++}return!1}function F(e,t,n){let r=n.min,i=n.max,a=P(r.pad,0),o=P(i.pad,0),s=P(r.hard,-z),c=P(i.hard,z),l=P(r.soft,z),u=P(i.soft,-z),d=P(r.mode,0),f=P(i.mode,0),p=t-e,m=on(p),h=nn(ut(e),ut(t)),g=on(h),_=ut(g-m);(p<1e-24||_>10)&&(p=0,e==0||t==0)&&(p=1e-24,d==2&&l!=z&&(a=0),f==2&&u!=-z&&(o=0));let v=p||h||1e3,y=on(v),b=rn(10,R(y)),x=U(H(e-v*(p==0?e==0?.1:1:a),b/10),24),S=e>=l&&(d==1||d==3&&x<=l||d==2&&x>=l)?l:z,C=nn(s,x<S&&e>=S?S:tn(S,x)),w=U(lr(t+v*(p==0?t==0?.1:1:o),b/10),24),T=t<=u&&(f==1||f==3&&w>=u||f==2&&w<=u)?u:-z,E=tn(c,w>T&&t<=T?T:nn(T,w));return C==E&&C==0&&(E=100),[C,E]}let ct=new Intl.NumberFormat(_?b.language:`en-US`),I=e=>ct.format(e),L=Math,lt=L.PI,ut=L.abs,R=L.floor,dt=L.round,en=L.ceil,tn=L.min,nn=L.max,rn=L.pow,an=L.sign,on=L.log10,sn=L.log2,cn=(e,t=1)=>L.sinh(e)*t,ln=(e,t=1)=>L.asinh(e/t),z=1/0;function un(e){return(on((e^e>>31)-(e>>31))|0)+1}function dn(e,t,n){return tn(nn(e,t),n)}function er(e){return typeof e==`function`}function B(e){return er(e)?e:()=>e}let tr=()=>{},V=e=>e,nr=(e,t)=>t,rr=e=>null,ir=e=>!0,ar=(e,t)=>e==t,or=/\\.\\d*?(?=9{6,}|0{6,})/gm,sr=e=>{if(ai(e)||ur.has(e))return e;let t=`${e}`,n=t.match(or);if(n==null)return e;let r=n[0].length-1;if(t.indexOf(`e-`)!=-1){let[e,n]=t.split(`e`);return+`${sr(e)}e${n}`}return U(e,r)};function cr(e,t){return sr(U(sr(e/t))*t)}function lr(e,t){return sr(en(sr(e/t))*t)}function H(e,t){return sr(R(sr(e/t))*t)}function U(e,t=0){if(ai(e))return e;let n=10**t,r=e*n*(1+2**-52);return dt(r)/n}let ur=new Map;function dr(e){return((``+e).split(`.`)[1]||``).length}function ei(e,t,n,r){let i=[],a=r.map(dr);for(let o=t;o<n;o++){let t=ut(o),n=U(rn(e,o),t);for(let s=0;s<r.length;s++){let c=e==10?+`${r[s]}e${o}`:r[s]*n,l=(o>=0?0:t)+(o>=a[s]?0:a[s]),u=e==10?c:U(c,l);i.push(u),ur.set(u,l)}}return i}let ti={},ni=[],ri=[null,null],ii=Array.isArray,ai=Number.isInteger,oi=e=>e===void 0;function si(e){return typeof e==`string`}function ci(e){let t=!1;if(e!=null){let n=e.constructor;t=n==null||n==Object}return t}function li(e){return typeof e==`object`&&!!e}let ui=Object.getPrototypeOf(Uint8Array),di=`__proto__`;function ea(e,t=ci){let n;if(ii(e)){let r=e.find(e=>e!=null);if(ii(r)||t(r)){n=Array(e.length);for(let r=0;r<e.length;r++)n[r]=ea(e[r],t)}else n=e.slice()}else if(e instanceof ui)n=e.slice();else if(t(e)){n={};for(let r in e)r!=di&&(n[r]=ea(e[r],t))}else n=e;return n}function ta(e){let t=arguments;for(let n=1;n<t.length;n++){let r=t[n];for(let t in r)t!=di&&(ci(e[t])?ta(e[t],ea(r[t])):e[t]=ea(r[t]))}return e}function na(e,t,n){for(let r=0,i,a=-1;r<t.length;r++){let o=t[r];if(o>a){for(i=o-1;i>=0&&e[i]==null;)e[i--]=null;for(i=o+1;i<n&&e[i]==null;)e[a=i++]=null}}}let ra=typeof queueMicrotask>`u`?e=>Promise.resolve().then(e):queueMicrotask;function ia(e){let t=e[0],n=t.length,r=Array(n);for(let e=0;e<r.length;e++)r[e]=e;r.sort((e,n)=>t[e]-t[n]);let i=[];for(let t=0;t<e.length;t++){let a=e[t],o=Array(n);for(let e=0;e<n;e++)o[e]=a[r[e]];i.push(o)}return i}function aa(e){let t=e[0][0],n=t.length;for(let r=1;r<e.length;r++){let i=e[r][0];if(i.length!=n)return!1;if(i!=t){for(let e=0;e<n;e++)if(i[e]!=t[e])return!1}}return!0}function W(e,t=100){let n=e.length;if(n<=1)return!0;let r=0,i=n-1;for(;r<=i&&e[r]==null;)r++;for(;i>=r&&e[i]==null;)i--;if(i<=r)return!0;let a=nn(1,R((i-r+1)/t));for(let t=e[r],n=r+a;n<=i;n+=a){let r=e[n];if(r!=null){if(r<=t)return!1;t=r}}return!0}let oa=[`January`,`February`,`March`,`April`,`May`,`June`,`July`,`August`,`September`,`October`,`November`,`December`],sa=[`Sunday`,`Monday`,`Tuesday`,`Wednesday`,`Thursday`,`Friday`,`Saturday`];function ca(e){return e.slice(0,3)}let la=sa.map(ca),ua={MMMM:oa,MMM:oa.map(ca),WWWW:sa,WWW:la};function da(e){return(e<10?`0`:``)+e}function eo(e){return(e<10?`00`:e<100?`0`:``)+e}let to={YYYY:e=>e.getFullYear(),YY:e=>(e.getFullYear()+``).slice(2),MMMM:(e,t)=>t.MMMM[e.getMonth()],MMM:(e,t)=>t.MMM[e.getMonth()],MM:e=>da(e.getMonth()+1),M:e=>e.getMonth()+1,DD:e=>da(e.getDate()),D:e=>e.getDate(),WWWW:(e,t)=>t.WWWW[e.getDay()],WWW:(e,t)=>t.WWW[e.getDay()],HH:e=>da(e.getHours()),H:e=>e.getHours(),h:e=>{let t=e.getHours();return t==0?12:t>12?t-12:t},AA:e=>e.getHours()>=12?`PM`:`AM`,aa:e=>e.getHours()>=12?`pm`:`am`,a:e=>e.getHours()>=12?`p`:`a`,mm:e=>da(e.getMinutes()),m:e=>e.getMinutes(),ss:e=>da(e.getSeconds()),s:e=>e.getSeconds(),fff:e=>eo(e.getMilliseconds())};function no(e,t){t||=ua;let n=[],r=/\\{([a-z]+)\\}|[^{]+/gi,i;for(;i=r.exec(e);)n.push(i[0][0]==`{`?to[i[1]]:i[0]);return e=>{let r=``;for(let i=0;i<n.length;i++)r+=typeof n[i]==`string`?n[i]:n[i](e,t);return r}}let ro=new Intl.DateTimeFormat().resolvedOptions().timeZone,io=e=>e%1==0,ao=[1,2,2.5,5],oo=ei(10,-32,0,ao),so=ei(10,0,32,ao),co=so.filter(io),lo=oo.concat(so),uo=`{YYYY}`,es=`\n`+uo,ts=`{M}/{D}`,ns=`\n`+ts,rs=ns+`/{YY}`,is=`{aa}`,as=`{h}:{mm}`+is,G=`\n`+as,K=`:{ss}`;function os(e){let t=e*1e3,n=t*60,r=n*60,i=r*24,a=i*30,o=i*365;return[(e==1?ei(10,0,3,ao).filter(io):ei(10,-3,0,ao)).concat([t,t*5,t*10,t*15,t*30,n,n*5,n*10,n*15,n*30,r,r*2,r*3,r*4,r*6,r*8,r*12,i,i*2,i*3,i*4,i*5,i*6,i*7,i*8,i*9,i*10,i*15,a,a*2,a*3,a*4,a*6,o,o*2,o*5,o*10,o*25,o*50,o*100]),[[o,uo,null,null,null,null,null,null,1],[i*28,`{MMM}`,es,null,null,null,null,null,1],[i,ts,es,null,null,null,null,null,1],[r,`{h}`+is,rs,null,ns,null,null,null,1],[n,as,rs,null,ns,null,null,null,1],[t,K,rs+` `+as,null,ns+` `+as,null,G,null,1],[e,K+`.{fff}`,rs+` `+as,null,ns+` `+as,null,G,null,1]],function(t){return(s,c,l,u,d,f)=>{let p=[],m=d>=o,h=d>=a&&d<o,g=t(l),_=U(g*e,3),v=ic(g.getFullYear(),m?0:g.getMonth(),h||m?1:g.getDate()),y=U(v*e,3);if(h||m){let n=h?d/a:0,r=m?d/o:0,i=_==y?_:U(ic(v.getFullYear()+r,v.getMonth()+n,1)*e,3),s=new Date(dt(i/e)),c=s.getFullYear(),l=s.getMonth();for(let a=0;i<=u;a++){let o=ic(c+r*a,l+n*a,1),s=o-t(U(o*e,3));(i=U((+o+s)*e,3))<=u&&p.push(i)}}else{let a=d>=i?i:d,o=y+(R(l)-R(_))+lr(_-y,a);p.push(o);let m=t(o),h=m.getHours()+m.getMinutes()/n+m.getSeconds()/r,g=d/r,v=f/s.axes[c]._space;for(;!((o=U(o+d,e==1?0:3))>u);)if(g>1){let e=R(U(h+g,6))%24,n=t(o).getHours()-e;n>1&&(n=-1),o-=n*r,h=(h+g)%24;let i=p[p.length-1];U((o-i)/d,3)*v>=.7&&p.push(o)}else p.push(o)}return p}}]}let[ss,cs,ls]=os(1),[us,ds,ec]=os(.001);ei(2,-53,53,[1]);function tc(e,t){return e.map(e=>e.map((n,r)=>r==0||r==8||n==null?n:t(r==1||e[8]==0?n:e[1]+n)))}function nc(e,t){return(n,r,i,a,o)=>{let s=t.find(e=>o>=e[0])||t[t.length-1],c,l,u,d,f,p;return r.map(t=>{let n=e(t),r=n.getFullYear(),i=n.getMonth(),a=n.getDate(),o=n.getHours(),m=n.getMinutes(),h=n.getSeconds(),g=r!=c&&s[2]||i!=l&&s[3]||a!=u&&s[4]||o!=d&&s[5]||m!=f&&s[6]||h!=p&&s[7]||s[1];return c=r,l=i,u=a,d=o,f=m,p=h,g(n)})}}function rc(e,t){let n=no(t);return(t,r,i,a,o)=>r.map(t=>n(e(t)))}function ic(e,t,n){return new Date(e,t,n)}function ac(e,t){return t(e)}function oc(e,t){return(n,r,i,a)=>a==null?`--`:t(e(r))}let sc={show:!0,live:!0,isolate:!1,mount:tr,markers:{show:!0,width:2,stroke:function(e,t){let n=e.series[t];return n.width?n.stroke(e,t):n.points.width?n.points.stroke(e,t):null},fill:function(e,t){return e.series[t].fill(e,t)},dash:`solid`},idx:null,idxs:null,values:[]},cc=[0,0];function lc(e,t,n,r=!0){return e=>{e.button!=0||r&&e.target!=t||n(e)}}function uc(e,t,n,r=!0){return e=>{r&&e.target!=t||n(e)}}let dc={show:!0,x:!0,y:!0,lock:!1,move:function(e,t,n){return cc[0]=t,cc[1]=n,cc},points:{one:!1,show:function(e,t){let i=e.cursor.points,a=O(),o=i.size(e,t);E(a,n,o),E(a,r,o);let s=o/-2;E(a,`marginLeft`,s),E(a,`marginTop`,s);let c=i.width(e,t,o);return c&&E(a,`borderWidth`,c),a},size:function(e,t){return e.series[t].points.size},width:0,stroke:function(e,t){let n=e.series[t].points;return n._stroke||n._fill},fill:function(e,t){let n=e.series[t].points;return n._fill||n._stroke}},bind:{mousedown:lc,mouseup:lc,click:lc,dblclick:lc,mousemove:uc,mouseleave:uc,mouseenter:uc},drag:{setScale:!0,x:!0,y:!1,dist:0,uni:null,click:(e,t)=>{t.stopPropagation(),t.stopImmediatePropagation()},_x:!1,_y:!1},focus:{dist:(e,t,n,r,i)=>r-i,prox:-1,bias:0},hover:{skip:[void 0],prox:null,bias:0},left:-10,top:-10,idx:null,dataIdx:null,idxs:null,event:null},el={show:!0,stroke:`rgba(0,0,0,0.07)`,width:2},tl=ta({},el,{filter:nr}),nl=ta({},tl,{size:10}),rl=ta({},el,{show:!1}),il=`12px system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"`,al=`bold `+il,ol=1.5,sl={show:!0,scale:`x`,stroke:s,space:50,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:al,side:2,grid:tl,ticks:nl,border:rl,font:il,lineGap:ol,rotate:0},cl={show:!0,scale:`x`,auto:!1,sorted:1,min:z,max:-1/0,idxs:[]};function ll(e,t,n,r,i){return t.map(e=>e==null?``:I(e))}function ul(e,t,n,r,i,a,o){let s=[],c=ur.get(i)||0;n=o?n:U(lr(n,i),c);for(let e=n;e<=r;e=U(e+i,c))s.push(Object.is(e,-0)?0:e);return s}function dl(e,t,n,r,i,a,o){let s=[],c=e.scales[e.axes[t].scale].log,l=R((c==10?on:sn)(n));i=rn(c,l),c==10&&(i=lo[le(i,lo)]);let u=n,d=i*c;c==10&&(d=lo[le(d,lo)]);do s.push(u),u+=i,c==10&&!ur.has(u)&&(u=U(u,ur.get(i))),u>=d&&(i=u,d=i*c,c==10&&(d=lo[le(d,lo)]));while(u<=r);return s}function eu(e,t,n,r,i,a,o){let s=e.scales[e.axes[t].scale].asinh,c=r>s?dl(e,t,nn(s,n),r,i):[s],l=r>=0&&n<=0?[0]:[];return(n<-s?dl(e,t,nn(s,-r),-n,i):[s]).reverse().map(e=>-e).concat(l,c)}let tu=/./,nu=/[12357]/,ru=/[125]/,iu=/1/,au=(e,t,n,r)=>e.map((e,i)=>t==4&&e==0||i%r==0&&n.test(e.toExponential()[+(e<0)])?e:null);function ou(e,t,n,r,i){let a=e.axes[n],o=a.scale,s=e.scales[o],c=e.valToPos,l=a._space,u=c(10,o),d=c(9,o)-u>=l?tu:c(7,o)-u>=l?nu:c(5,o)-u>=l?ru:iu;if(d==iu){let e=ut(c(1,o)-u);if(e<l)return au(t.slice().reverse(),s.distr,d,en(l/e)).reverse()}return au(t,s.distr,d,1)}function su(e,t,n,r,i){let a=e.axes[n],o=a.scale,s=a._space,c=e.valToPos,l=ut(c(1,o)-c(2,o));return l<s?au(t.slice().reverse(),3,tu,en(s/l)).reverse():t}function cu(e,t,n,r){return r==null?`--`:t==null?``:I(t)}let lu={show:!0,scale:`y`,stroke:s,space:30,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:al,side:3,grid:tl,ticks:nl,border:rl,font:il,lineGap:ol,rotate:0};function uu(e,t){return U((3+(e||1)*2)*t,3)}let du={scale:null,auto:!0,sorted:0,min:z,max:-1/0},ed=(e,t,n,r,i)=>i,td={show:!0,auto:!0,sorted:0,gaps:ed,alpha:1,facets:[ta({},du,{scale:`x`}),ta({},du,{scale:`y`})]},nd={scale:`y`,auto:!0,sorted:0,show:!0,spanGaps:!1,gaps:ed,alpha:1,points:{show:function(e,t){let{scale:n,idxs:r}=e.series[0],i=e._data[0],a=e.valToPos(i[r[0]],n,!0),o=e.valToPos(i[r[1]],n,!0),s=ut(o-a)/(e.series[t].points.space*x);return r[1]-r[0]<=s},filter:null},values:null,min:z,max:-1/0,idxs:[],path:null,clip:null};function rd(e,t,n,r,i){return n/10}let id={time:!0,auto:!0,distr:1,log:10,asinh:1,min:null,max:null,dir:1,ori:0},ad=ta({},id,{time:!1,ori:1}),od={};function sd(e,t){let n=od[e];return n||(n={key:e,plots:[],sub(e){n.plots.push(e)},unsub(e){n.plots=n.plots.filter(t=>t!=e)},pub(e,t,r,i,a,o,s){for(let c=0;c<n.plots.length;c++)n.plots[c]!=t&&n.plots[c].pub(e,t,r,i,a,o,s)}},e!=null&&(od[e]=n)),n}function cd(e,t,n){let r=e.mode,i=e.series[t],a=r==2?e._data[t]:e._data,o=e.scales,s=e.bbox,c=a[0],l=r==2?a[1]:a[t],u=r==2?o[i.facets[0].scale]:o[e.series[0].scale],d=r==2?o[i.facets[1].scale]:o[i.scale],f=s.left,p=s.top,m=s.width,h=s.height,g=e.valToPosH,_=e.valToPosV;return u.ori==0?n(i,c,l,u,d,g,_,f,p,m,h,rf,of,cf,uf,ep):n(i,c,l,u,d,_,g,p,f,h,m,af,sf,lf,df,tp)}function ld(e,t){let n=0,r=0,i=P(e.bands,ni);for(let e=0;e<i.length;e++){let a=i[e];a.series[0]==t?n=a.dir:a.series[1]==t&&(a.dir==1?r|=1:r|=2)}return[n,r==1?-1:r==2?1:r==3?2:0]}function ud(e,t,n,r,i){let a=e.mode,o=e.series[t],s=a==2?o.facets[1].scale:o.scale,c=e.scales[s];return i==-1?c.min:i==1?c.max:c.distr==3?c.dir==1?c.min:c.max:0}function q(e,t,n,r,i,a){return cd(e,t,(e,t,o,s,c,l,u,d,f,p,m)=>{let h=e.pxRound,g=s.dir*(s.ori==0?1:-1),_=s.ori==0?of:sf,v,y;g==1?(v=n,y=r):(v=r,y=n);let b=h(l(t[v],s,p,d)),x=h(u(o[v],c,m,f)),S=h(l(t[y],s,p,d)),C=h(u(a==1?c.max:c.min,c,m,f)),w=new Path2D(i);return _(w,S,C),_(w,b,C),_(w,b,x),w})}function dd(e,t,n,r,i,a){let o=null;if(e.length>0){o=new Path2D;let s=t==0?cf:lf,c=n;for(let t=0;t<e.length;t++){let n=e[t];if(n[1]>n[0]){let e=n[0]-c;e>0&&s(o,c,r,e,r+a),c=n[1]}}let l=n+i-c;l>0&&s(o,c,r-5,l,r+a+10)}return o}function ef(e,t,n,r,i,a,o){let s=[],c=e.length;for(let l=i==1?n:r;l>=n&&l<=r;l+=i)if(t[l]===null){let u=l,d=l;if(i==1)for(;++l<=r&&t[l]===null;)d=l;else for(;--l>=n&&t[l]===null;)d=l;let f=a(e[u]),p=d==u?f:a(e[d]),m=u-i;f=o<=0&&m>=0&&m<c?a(e[m]):f;let h=d+i;(p=o>=0&&h>=0&&h<c?a(e[h]):p)>=f&&s.push([f,p])}return s}function tf(e){return e==0?V:e==1?dt:t=>cr(t,e)}function nf(e){let t=e==0?rf:af,n=e==0?(e,t,n,r,i,a)=>{e.arcTo(t,n,r,i,a)}:(e,t,n,r,i,a)=>{e.arcTo(n,t,i,r,a)},r=e==0?(e,t,n,r,i)=>{e.rect(t,n,r,i)}:(e,t,n,r,i)=>{e.rect(n,t,i,r)};return(e,i,a,o,s,c=0,l=0)=>{c==0&&l==0?r(e,i,a,o,s):(c=tn(c,o/2,s/2),l=tn(l,o/2,s/2),t(e,i+c,a),n(e,i+o,a,i+o,a+s,c),n(e,i+o,a+s,i,a+s,l),n(e,i,a+s,i,a,l),n(e,i,a,i+o,a,c),e.closePath())}}let rf=(e,t,n)=>{e.moveTo(t,n)},af=(e,t,n)=>{e.moveTo(n,t)},of=(e,t,n)=>{e.lineTo(t,n)},sf=(e,t,n)=>{e.lineTo(n,t)},cf=nf(0),lf=nf(1),uf=(e,t,n,r,i,a)=>{e.arc(t,n,r,i,a)},df=(e,t,n,r,i,a)=>{e.arc(n,t,r,i,a)},ep=(e,t,n,r,i,a,o)=>{e.bezierCurveTo(t,n,r,i,a,o)},tp=(e,t,n,r,i,a,o)=>{e.bezierCurveTo(n,t,i,r,o,a)};function np(e){return(e,t,n,r,i)=>cd(e,t,(t,a,o,s,c,l,u,d,f,p,m)=>{let{pxRound:h,points:g}=t,_,v;s.ori==0?(_=rf,v=uf):(_=af,v=df);let y=U(g.width*x,3),b=(g.size-g.width)/2*x,S=U(b*2,3),C=new Path2D,w=new Path2D,{left:T,top:E,width:D,height:O}=e.bbox;cf(w,T-S,E-S,D+S*2,O+S*2);let k=e=>{if(o[e]!=null){let t=h(l(a[e],s,p,d)),n=h(u(o[e],c,m,f));_(C,t+b,n),v(C,t,n,b,0,lt*2)}};if(i)i.forEach(k);else for(let e=n;e<=r;e++)k(e);return{stroke:y>0?C:null,fill:C,clip:w,flags:3}})}function rp(e){return(t,n,r,i,a,o)=>{r!=i&&(a!=r&&o!=r&&e(t,n,r),a!=i&&o!=i&&e(t,n,i),e(t,n,o))}}let ip=rp(of),ap=rp(sf);function op(e){let t=P(e?.alignGaps,0);return(e,n,r,i)=>cd(e,n,(a,o,s,c,l,u,d,f,p,m,h)=>{[r,i]=M(s,r,i);let g=a.pxRound,_=e=>g(u(e,c,m,f)),v=e=>g(d(e,l,h,p)),y,b;c.ori==0?(y=of,b=ip):(y=sf,b=ap);let x=c.dir*(c.ori==0?1:-1),S={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:1},C=S.stroke,w=!1;if(i-r>=m*4){let t=t=>e.posToVal(t,c.key,!0),n=null,a=null,l,u,d,f=_(o[x==1?r:i]),p=_(o[r]),m=_(o[i]),h=t(x==1?p+1:m-1);for(let e=x==1?r:i;e>=r&&e<=i;e+=x){let r=o[e],i=(x==1?r<h:r>h)?f:_(r),c=s[e];i==f?c==null?c===null&&(w=!0):(u=c,n==null?(y(C,i,v(u)),l=n=a=u):u<n?n=u:u>a&&(a=u)):(n!=null&&b(C,f,v(n),v(a),v(l),v(u)),c==null?(n=a=null,c===null&&(w=!0)):(u=c,y(C,i,v(u)),n=a=l=u),f=i,h=t(f+x))}n!=null&&n!=a&&d!=f&&b(C,f,v(n),v(a),v(l),v(u))}else for(let e=x==1?r:i;e>=r&&e<=i;e+=x){let t=s[e];t===null?w=!0:t!=null&&y(C,_(o[e]),v(t))}let[T,E]=ld(e,n);if(a.fill!=null||T!=0){let t=S.fill=new Path2D(C),s=v(a.fillTo(e,n,a.min,a.max,T)),c=_(o[r]),l=_(o[i]);x==-1&&([l,c]=[c,l]),y(t,l,s),y(t,c,s)}if(!a.spanGaps){let l=[];w&&l.push(...ef(o,s,r,i,x,_,t)),S.gaps=l=a.gaps(e,n,r,i,l),S.clip=dd(l,c.ori,f,p,m,h)}return E!=0&&(S.band=E==2?[q(e,n,r,i,C,-1),q(e,n,r,i,C,1)]:q(e,n,r,i,C,E)),S})}function sp(e,t,n,r,i,a,o=z){if(e.length>1){let s=null;for(let c=0,l=1/0;c<e.length;c++)if(t[c]!==void 0){if(s!=null){let t=ut(e[c]-e[s]);t<l&&(l=t,o=ut(n(e[c],r,i,a)-n(e[s],r,i,a)))}s=c}}return o}function cp(e,t){let n=P(t?.alignGaps,0);return(t,r,i,a)=>cd(t,r,(o,s,c,l,u,d,f,p,m,h,g)=>{[i,a]=M(c,i,a);let _=o.pxRound,v=e=>_(d(e,l,h,p)),y=e=>_(f(e,u,g,m)),b,x,S;l.ori==0?(b=rf,S=of,x=ep):(b=af,S=sf,x=tp);let C=l.dir*(l.ori==0?1:-1),w=v(s[C==1?i:a]),T=w,E=[],D=[];for(let e=C==1?i:a;e>=i&&e<=a;e+=C)if(c[e]!=null){let t=v(s[e]);E.push(T=t),D.push(y(c[e]))}let O={stroke:e(E,D,b,S,x,_),fill:null,clip:null,band:null,gaps:null,flags:1},k=O.stroke,[ee,te]=ld(t,r);if(o.fill!=null||ee!=0){let e=O.fill=new Path2D(k),n=y(o.fillTo(t,r,o.min,o.max,ee));S(e,T,n),S(e,w,n)}if(!o.spanGaps){let e=[];e.push(...ef(s,c,i,a,C,v,n)),O.gaps=e=o.gaps(t,r,i,a,e),O.clip=dd(e,l.ori,p,m,h,g)}return te!=0&&(O.band=te==2?[q(t,r,i,a,k,-1),q(t,r,i,a,k,1)]:q(t,r,i,a,k,te)),O})}function lp(e,t,n,r,i,a){let o=e.length;if(o<2)return null;let s=new Path2D;if(n(s,e[0],t[0]),o==2)r(s,e[1],t[1]);else{let n=Array(o),r=Array(o-1),a=Array(o-1),c=Array(o-1);for(let n=0;n<o-1;n++)a[n]=t[n+1]-t[n],c[n]=e[n+1]-e[n],r[n]=a[n]/c[n];n[0]=r[0];for(let e=1;e<o-1;e++)r[e]===0||r[e-1]===0||r[e-1]>0!=r[e]>0?n[e]=0:(n[e]=3*(c[e-1]+c[e])/((2*c[e]+c[e-1])/r[e-1]+(c[e]+2*c[e-1])/r[e]),isFinite(n[e])||(n[e]=0));n[o-1]=r[o-2];for(let r=0;r<o-1;r++)i(s,e[r]+c[r]/3,t[r]+n[r]*c[r]/3,e[r+1]-c[r]/3,t[r+1]-n[r+1]*c[r]/3,e[r+1],t[r+1])}return s}let up=new Set;function dp(){for(let e of up)e.syncRect(!0)}_&&(se(`resize`,y,dp),se(`scroll`,y,dp,!0),se(g,y,()=>{J.pxRatio=x}));let em=op(),tm=np();function nm(e,t,n,r){return(r?[e[0],e[1]].concat(e.slice(2)):[e[0]].concat(e.slice(1))).map((e,r)=>im(e,r,t,n))}function rm(e,t){return e.map((e,n)=>n==0?{}:ta({},t,e))}function im(e,t,n,r){return ta({},t==0?n:r,e)}function am(e,t,n){return t==null?ri:[t,n]}let om=am;function sm(e,t,n){return t==null?ri:ot(t,n,nt,!0)}function cm(e,t,n,r){return t==null?ri:et(t,n,e.scales[r].log,!1)}let lm=cm;function um(e,t,n,r){return t==null?ri:tt(t,n,e.scales[r].log,!1)}let dm=um;function eh(e,t,n,r,i){let a=nn(un(e),un(t)),o=t-e,s=le(i/r*o,n);do{let e=n[s],t=r*e/o;if(t>=i&&a+(e<5?ur.get(e):0)<=17)return[e,t]}while(++s<n.length);return[0,0]}function th(e){let t,n;return e=e.replace(/(\\d+)px/,(e,r)=>(t=dt((n=+r)*x))+`px`),[e,t,n]}function nh(e){e.show&&[e.font,e.labelFont].forEach(e=>{let t=U(e[2]*x,1);e[0]=e[0].replace(/[0-9.]+px/,t+`px`),e[1]=t})}function J(s,h,_){let b={mode:P(s.mode,1)},S=b.mode;function C(e,t,n,r){let i=t.valToPct(e);return r+n*(t.dir==-1?1-i:i)}function k(e,t,n,r){let i=t.valToPct(e);return r+n*(t.dir==-1?i:1-i)}function te(e,t,n,r){return t.ori==0?C(e,t,n,r):k(e,t,n,r)}b.valToPosH=C,b.valToPosV=k;let re=!1;b.status=0;let ae=b.root=O(`uplot`);if(s.id!=null&&(ae.id=s.id),w(ae,s.class),s.title){let e=O(`u-title`,ae);e.textContent=s.title}let oe=D(`canvas`),A=b.ctx=oe.getContext(`2d`),j=O(`u-wrap`,ae);se(`click`,j,e=>{e.target===M&&(X!=r1||Z!=i1)&&Q.click(b,e)},!0);let ue=b.under=O(`u-under`,j);j.appendChild(oe);let M=b.over=O(`u-over`,j);s=ea(s);let N=+P(s.pxAlign,1),it=tf(N);(s.plugins||[]).forEach(e=>{e.opts&&(s=e.opts(b,s)||s)});let at=s.ms||.001,F=b.series=S==1?nm(s.series||[],cl,nd,!1):rm(s.series||[null],td),ct=b.axes=nm(s.axes||[],sl,lu,!0),I=b.scales={},L=b.bands=s.bands||[];L.forEach(e=>{e.fill=B(e.fill||null),e.dir=P(e.dir,-1)});let R=S==2?F[1].facets[0].scale:F[0].scale,an={axes:function(){for(let e=0;e<ct.length;e++){let t=ct[e];if(!t.show||!t._show)continue;let n=t.side,r=n%2,s,c,l=t.stroke(b,e),u=n==0||n==3?-1:1,[d,f]=t._found;if(t.label!=null){let a=t.labelGap*u,o=dt((t._lpos+a)*x);uh(t.labelFont[0],l,`center`,n==2?`top`:i),A.save(),r==1?(s=c=0,A.translate(o,dt(nl+il/2)),A.rotate((n==3?-lt:lt)/2)):(s=dt(tl+rl/2),c=o);let p=er(t.label)?t.label(b,e,d,f):t.label;A.fillText(p,s,c),A.restore()}if(f==0)continue;let p=I[t.scale],m=r==0?rl:il,h=r==0?tl:nl,g=t._splits,_=p.distr==2?g.map(e=>ap[e]):g,v=p.distr==2?ap[g[1]]-ap[g[0]]:d,y=t.ticks,S=t.border,C=y.show?y.size:0,w=dt(C*x),T=dt((t.alignTo==2?t._size-C-t.gap:t.gap)*x),E=t._rotate*-lt/180,D=it(t._pos*x),O=D+(w+T)*u;c=r==0?O:0,s=r==1?O:0,uh(t.font[0],l,t.align==1?a:t.align==2?o:E>0?a:E<0?o:r==0?`center`:n==3?o:a,E||r==1?`middle`:n==2?`top`:i);let k=t.font[1]*t.lineGap,ee=g.map(e=>it(te(e,p,m,h))),ne=t._values;for(let e=0;e<ne.length;e++){let t=ne[e];if(t!=null){r==0?s=ee[e]:c=ee[e],t=``+t;let n=t.indexOf(`\n`)==-1?[t]:t.split(/\\n/gm);for(let e=0;e<n.length;e++){let t=n[e];E?(A.save(),A.translate(s,c+e*k),A.rotate(E),A.fillText(t,0,0),A.restore()):A.fillText(t,s,c+e*k)}}}y.show&&ug(ee,y.filter(b,_,e,f,v),r,n,D,w,U(y.width*x,3),y.stroke(b,e),y.dash,y.cap);let re=t.grid;re.show&&ug(ee,re.filter(b,_,e,f,v),r,r==0?2:1,r==0?nl:tl,r==0?il:rl,U(re.width*x,3),re.stroke(b,e),re.dash,re.cap),S.show&&ug([D],[1],+(r==0),r==0?1:2,r==1?nl:tl,r==1?il:rl,U(S.width*x,3),S.stroke(b,e),S.dash,S.cap)}uy(`drawAxes`)},series:function(){if(tp>0){let e=F.some(e=>e._focus)&&Y!=dd.alpha;e&&(A.globalAlpha=Y=dd.alpha),F.forEach((e,t)=>{if(t>0&&e.show&&(rg(t,!1),rg(t,!0),e._paths==null)){let n=Y;Y!=e.alpha&&(A.globalAlpha=Y=e.alpha);let r=S==2?[0,h[t][0].length-1]:ng(h[t]);e._paths=e.paths(b,t,r[0],r[1]),Y!=n&&(A.globalAlpha=Y=n)}}),F.forEach((e,t)=>{if(t>0&&e.show){let n=Y;Y!=e.alpha&&(A.globalAlpha=Y=e.alpha),e._paths!=null&&ig(t,!1);{let n=e._paths==null?null:e._paths.gaps,r=e.points.show(b,t,np,rp,n),i=e.points.filter(b,t,r,n);(r||i)&&(e.points._paths=e.points.paths(b,t,np,rp,i),ig(t,!0))}Y!=n&&(A.globalAlpha=Y=n),uy(`drawSeries`,t)}}),e&&(A.globalAlpha=Y=1)}}},sn=(s.drawOrder||[`axes`,`series`]).map(e=>an[e]);function un(e){let t=e.distr==3?t=>on(t>0?t:e.clamp(b,t,e.min,e.max,e.key)):e.distr==4?t=>ln(t,e.asinh):e.distr==100?t=>e.fwd(t):e=>e;return n=>{let r=t(n),{_min:i,_max:a}=e,o=a-i;return(r-i)/o}}function tr(e){let t=I[e];if(t==null){let n=(s.scales||ti)[e]||ti;if(n.from!=null){tr(n.from);let t=ta({},I[n.from],n,{key:e});t.valToPct=un(t),I[e]=t}else{t=I[e]=ta({},e==R?id:ad,n),t.key=e;let r=t.time,i=t.range,a=ii(i);if((e!=R||S==2&&!r)&&(a&&(i[0]==null||i[1]==null)&&(i={min:i[0]==null?rt:{mode:1,hard:i[0],soft:i[0]},max:i[1]==null?rt:{mode:1,hard:i[1],soft:i[1]}},a=!1),!a&&ci(i))){let e=i;i=(t,n,r)=>n==null?ri:ot(n,r,e)}t.range=B(i||(r?om:e==R?t.distr==3?lm:t.distr==4?dm:am:t.distr==3?cm:t.distr==4?um:sm)),t.auto=B(!a&&t.auto),t.clamp=B(t.clamp||rd),t._min=t._max=null,t.valToPct=un(t)}}}tr(`x`),tr(`y`),S==1&&F.forEach(e=>{tr(e.scale)}),ct.forEach(e=>{tr(e.scale)});for(let e in s.scales)tr(e);let V=I[R],or=V.distr,sr,lr;V.ori==0?(w(ae,`u-hz`),sr=C,lr=k):(w(ae,`u-vt`),sr=k,lr=C);let H={};for(let e in I){let t=I[e];(t.min!=null||t.max!=null)&&(H[e]={min:t.min,max:t.max},t.min=t.max=null)}let ei=s.tzDate||(e=>new Date(dt(e/at))),ai=s.fmtDate||no,ui=at==1?ls(ei):ec(ei),di=nc(ei,tc(at==1?cs:ds,ai)),na=oc(ei,ac(`{YYYY}-{MM}-{DD} {h}:{mm}{aa}`,ai)),ia=[],aa=b.legend=ta({},sc,s.legend),W=b.cursor=ta({},dc,{drag:{y:S==2}},s.cursor),oa=aa.show,sa=W.show,ca=aa.markers;aa.idxs=ia,ca.width=B(ca.width),ca.dash=B(ca.dash),ca.stroke=B(ca.stroke),ca.fill=B(ca.fill);let la,ua,da,eo=[],to=[],ro,io=!1,ao={};if(aa.live){let e=F[1]?F[1].values:null;io=e!=null,ro=io?e(b,1,0):{_:0};for(let e in ro)ao[e]=`--`}if(oa){if(la=D(`table`,`u-legend`,ae),da=D(`tbody`,null,la),aa.mount(b,la),io){ua=D(`thead`,null,la,da);let e=D(`tr`,null,ua);for(var oo in D(`th`,null,e),ro)D(`th`,t,e).textContent=oo}else w(la,`u-inline`),aa.live&&w(la,`u-live`)}let so={show:!0},uo={show:!1};function es(n,r){if(r==0&&(io||!aa.live||S==2))return ri;let i=[],a=D(`tr`,`u-series`,da,da.childNodes[r]);w(a,n.class),n.show||w(a,e);let o=D(`th`,null,a);if(ca.show){let e=O(`u-marker`,o);if(r>0){let t=ca.width(b,r);t&&(e.style.border=t+`px `+ca.dash(b,r)+` `+ca.stroke(b,r)),e.style.background=ca.fill(b,r)}}let s=O(t,o);for(var c in n.label instanceof HTMLElement?s.appendChild(n.label):s.textContent=n.label,r>0&&(ca.show||(s.style.color=n.width>0?ca.stroke(b,r):ca.fill(b,r)),ns(`click`,o,e=>{if(W._lock)return;ld(e);let t=F.indexOf(n);if((e.ctrlKey||e.metaKey)!=aa.isolate){let e=F.some((e,n)=>n>0&&n!=t&&e.show);F.forEach((n,r)=>{r>0&&n0(r,e?r==t?so:uo:so,!0,e2.setSeries)})}else n0(t,{show:!n.show},!0,e2.setSeries)},!1),ef&&ns(f,o,e=>{W._lock||(ld(e),n0(F.indexOf(n),s0,!0,e2.setSeries))},!1)),ro){let e=D(`td`,`u-value`,a);e.textContent=`--`,i.push(e)}return[a,i]}let ts=new Map;function ns(e,t,n,r=!0){let i=ts.get(t)||{},a=W.bind[e](b,t,n,r);a&&(se(e,t,i[e]=a),ts.set(t,i))}function rs(e,t,n){let r=ts.get(t)||{};for(let n in r)(e==null||n==e)&&(ce(n,t,r[n]),delete r[n]);e??ts.delete(t)}let is=0,as=0,G=0,K=0,os=0,ic=0,cc=os,lc=ic,uc=G,el=K,tl=0,nl=0,rl=0,il=0;b.bbox={};let al=!1,ol=!1,tu=!1,nu=!1,ru=!1,iu=!1;function au(e,t,n){(n||e!=b.width||t!=b.height)&&du(e,t),t_(!1),tu=!0,ol=!0,o_()}function du(e,t){b.width=is=G=e,b.height=as=K=t,os=ic=0,od(),cd();let n=b.bbox;tl=n.left=cr(os*x,.5),nl=n.top=cr(ic*x,.5),rl=n.width=cr(G*x,.5),il=n.height=cr(K*x,.5)}function ed(){let e=!1,t=0;for(;!e;){t++;let n=dg(t),r=e_(t);(e=t==3||n&&r)||(du(b.width,b.height),ol=!0)}}b.setSize=function({width:e,height:t}){au(e,t)};function od(){let e=!1,t=!1,n=!1,r=!1;ct.forEach((i,a)=>{if(i.show&&i._show){let{side:a,_size:o}=i,s=a%2,c=o+(i.label==null?0:i.labelSize);c>0&&(s?(G-=c,a==3?(os+=c,r=!0):n=!0):(K-=c,a==0?(ic+=c,e=!0):t=!0))}}),lf[0]=e,lf[1]=n,lf[2]=t,lf[3]=r,G-=ep[1]+ep[3],os+=ep[3],K-=ep[2]+ep[0],ic+=ep[0]}function cd(){let e=os+G,t=ic+K,n=os,r=ic;function i(i,a){switch(i){case 1:return(e+=a)-a;case 2:return(t+=a)-a;case 3:return(n-=a)+a;case 0:return(r-=a)+a}}ct.forEach((e,t)=>{if(e.show&&e._show){let t=e.side;e._pos=i(t,e._size),e.label!=null&&(e._lpos=i(t,e.labelSize))}})}if(W.dataIdx==null){let e=W.hover,t=e.skip=new Set(e.skip??[]);t.add(void 0);let n=e.prox=B(e.prox),r=e.bias??=0;W.dataIdx=(e,i,a,o)=>{if(i==0)return a;let s=a,c=n(e,i,a,o)??z,l=c>=0&&c<z,u=V.ori==0?G:K,d=W.left,f=h[0],p=h[i];if(t.has(p[a])){s=null;let e=null,n=null,i;if(r==0||r==-1)for(i=a;e==null&&i-->0;)t.has(p[i])||(e=i);if(r==0||r==1)for(i=a;n==null&&i++<p.length;)t.has(p[i])||(n=i);if(e!=null||n!=null){if(l){let t=e==null?-1/0:sr(f[e],V,u,0),r=n==null?1/0:sr(f[n],V,u,0),i=d-t,a=r-d;i<=a?i<=c&&(s=e):a<=c&&(s=n)}else s=n==null?e:e==null?n:a-e<=n-a?e:n}}else l&&ut(d-sr(f[a],V,u,0))>c&&(s=null);return s}}let ld=e=>{W.event=e};W.idxs=ia,W._lock=!1;let q=W.points;q.show=B(q.show),q.size=B(q.size),q.stroke=B(q.stroke),q.width=B(q.width),q.fill=B(q.fill);let dd=b.focus=ta({},s.focus||{alpha:.3},W.focus),ef=dd.prox>=0,nf=ef&&q.one,rf=[],af=[],of=[];function sf(e,t){let n=q.show(b,t);if(n instanceof HTMLElement)return w(n,`u-cursor-pt`),w(n,e.class),ee(n,-10,-10,G,K),M.insertBefore(n,rf[t]),n}function cf(e,t){if(S==1||t>0){let t=S==1&&I[e.scale].time,n=e.value;e.value=t?si(n)?oc(ei,ac(n,ai)):n||na:n||cu,e.label=e.label||(t?`Time`:`Value`)}if(nf||t>0){e.width=e.width==null?1:e.width,e.paths=e.paths||em||rr,e.fillTo=B(e.fillTo||ud),e.pxAlign=+P(e.pxAlign,N),e.pxRound=tf(e.pxAlign),e.stroke=B(e.stroke||null),e.fill=B(e.fill||null),e._stroke=e._fill=e._paths=e._focus=null;let t=uu(nn(1,e.width),1),n=e.points=ta({},{size:t,width:nn(1,t*.2),stroke:e.stroke,space:t*2,paths:tm,_stroke:null,_fill:null},e.points);n.show=B(n.show),n.filter=B(n.filter),n.fill=B(n.fill),n.stroke=B(n.stroke),n.paths=B(n.paths),n.pxAlign=e.pxAlign}if(oa){let n=es(e,t);eo.splice(t,0,n[0]),to.splice(t,0,n[1]),aa.values.push(null)}if(sa){ia.splice(t,0,null);let n=null;nf?t==0&&(n=sf(e,t)):t>0&&(n=sf(e,t)),rf.splice(t,0,n),af.splice(t,0,0),of.splice(t,0,0)}uy(`addSeries`,t)}b.addSeries=function(e,t){t??=F.length,e=S==1?im(e,t,cl,nd):im(e,t,{},td),F.splice(t,0,e),cf(F[t],t)},b.delSeries=function(e){if(F.splice(e,1),oa){aa.values.splice(e,1),to.splice(e,1);let t=eo.splice(e,1)[0];rs(null,t.firstChild),t.remove()}sa&&(ia.splice(e,1),rf.splice(e,1)[0].remove(),af.splice(e,1),of.splice(e,1)),uy(`delSeries`,e)};let lf=[!1,!1,!1,!1];function uf(e,t,n,r){let[i,a,o,s]=n,c=t%2,l=0;return c==0&&(s||a)&&(l=t==0&&!i||t==2&&!o?dt(sl.size/3):0),c==1&&(i||o)&&(l=t==1&&!a||t==3&&!s?dt(lu.size/2):0),l}let df=b.padding=(s.padding||[uf,uf,uf,uf]).map(e=>B(P(e,uf))),ep=b._padding=df.map((e,t)=>e(b,t,lf,0)),tp,np=null,rp=null,ip=S==1?F[0].idxs:null,ap=null,op=!1;function sp(e,t){if(h=e??[],b.data=b._data=h,S==2){tp=0;for(let e=1;e<F.length;e++)tp+=h[e][0].length}else{h.length==0&&(b.data=b._data=h=[[]]),ap=h[0],tp=ap.length;let e=h;if(or==2){e=h.slice();let t=e[0]=Array(tp);for(let e=0;e<tp;e++)t[e]=e}b._data=h=e}if(t_(!0),uy(`setData`),or==2&&(tu=!0),t!==!1){let e=V;e.auto(b,op)?cp():t0(R,e.min,e.max),nu||=W.left>=0,iu=!0,o_()}}b.setData=sp;function cp(){op=!0;let e,t;S==1&&(tp>0?(np=ip[0]=0,rp=ip[1]=tp-1,e=h[0][np],t=h[0][rp],or==2?(e=np,t=rp):e==t&&(or==3?[e,t]=et(e,e,V.log,!1):or==4?[e,t]=tt(e,e,V.log,!1):V.time?t=e+dt(86400/at):[e,t]=ot(e,t,nt,!0))):(np=ip[0]=e=null,rp=ip[1]=t=null)),t0(R,e,t)}let lp,dp,J,rh,ih,ah,oh,sh,ch,Y;function lh(e,t,n,r,i,a){e??=c,n??=ni,r??=`butt`,i??=c,a??=`round`,e!=lp&&(A.strokeStyle=lp=e),i!=dp&&(A.fillStyle=dp=i),t!=J&&(A.lineWidth=J=t),a!=ih&&(A.lineJoin=ih=a),r!=ah&&(A.lineCap=ah=r),n!=rh&&A.setLineDash(rh=n)}function uh(e,t,n,r){t!=dp&&(A.fillStyle=dp=t),e!=oh&&(A.font=oh=e),n!=sh&&(A.textAlign=sh=n),r!=ch&&(A.textBaseline=ch=r)}function dh(e,t,n,r,i=0){if(r.length>0&&e.auto(b,op)&&(t==null||t.min==null)){let t=P(np,0),a=P(rp,r.length-1),o=n.min==null?de(r,t,a,i,e.distr==3):[n.min,n.max];e.min=tn(e.min,n.min=o[0]),e.max=nn(e.max,n.max=o[1])}}let eg={min:null,max:null};function tg(){for(let e in I){let t=I[e];H[e]==null&&(t.min==null||H[R]!=null&&t.auto(b,op))&&(H[e]=eg)}for(let e in I){let t=I[e];H[e]==null&&t.from!=null&&H[t.from]!=null&&(H[e]=eg)}H[R]!=null&&t_(!0);let e={};for(let t in H){let n=H[t];if(n!=null){let r=e[t]=ea(I[t],li);if(n.min!=null)ta(r,n);else if(t!=R||S==2){if(tp==0&&r.from==null){let e=r.range(b,null,null,t);r.min=e[0],r.max=e[1]}else r.min=z,r.max=-1/0}}}if(tp>0){F.forEach((t,n)=>{if(S==1){let r=t.scale,i=H[r];if(i==null)return;let a=e[r];if(n==0){let e=a.range(b,a.min,a.max,r);a.min=e[0],a.max=e[1],np=le(a.min,h[0]),(rp=le(a.max,h[0]))-np>1&&(h[0][np]<a.min&&np++,h[0][rp]>a.max&&rp--),t.min=ap[np],t.max=ap[rp]}else t.show&&t.auto&&dh(a,i,t,h[n],t.sorted);t.idxs[0]=np,t.idxs[1]=rp}else if(n>0&&t.show&&t.auto){let[r,i]=t.facets,a=r.scale,o=i.scale,[s,c]=h[n],l=e[a],u=e[o];l!=null&&dh(l,H[a],r,s,r.sorted),u!=null&&dh(u,H[o],i,c,i.sorted),t.min=i.min,t.max=i.max}});for(let t in e){let n=e[t],r=H[t];if(n.from==null&&(r==null||r.min==null)){let e=n.range(b,n.min==z?null:n.min,n.max==-1/0?null:n.max,t);n.min=e[0],n.max=e[1]}}}for(let t in e){let n=e[t];if(n.from!=null){let r=e[n.from];if(r.min==null)n.min=n.max=null;else{let e=n.range(b,r.min,r.max,t);n.min=e[0],n.max=e[1]}}}let t={},n=!1;for(let r in e){let i=e[r],a=I[r];if(a.min!=i.min||a.max!=i.max){a.min=i.min,a.max=i.max;let e=a.distr;a._min=e==3?on(a.min):e==4?ln(a.min,a.asinh):e==100?a.fwd(a.min):a.min,a._max=e==3?on(a.max):e==4?ln(a.max,a.asinh):e==100?a.fwd(a.max):a.max,t[r]=n=!0}}if(n){F.forEach((e,n)=>{S==2?n>0&&t.y&&(e._paths=null):t[e.scale]&&(e._paths=null)});for(let e in t)tu=!0,uy(`setScale`,e);sa&&W.left>=0&&(nu=iu=!0)}for(let e in H)H[e]=null}function ng(e){let t=dn(np-1,0,tp-1),n=dn(rp+1,0,tp-1);for(;e[t]==null&&t>0;)t--;for(;e[n]==null&&n<tp-1;)n++;return[t,n]}function rg(e,t){let n=t?F[e].points:F[e];n._stroke=n.stroke(b,e),n._fill=n.fill(b,e)}function ig(e,t){let n=t?F[e].points:F[e],{stroke:r,fill:i,clip:a,flags:o,_stroke:s=n._stroke,_fill:c=n._fill,_width:l=n.width}=n._paths;l=U(l*x,3);let u=null,d=l%2/2;t&&c==null&&(c=l>0?`#fff`:s);let f=n.pxAlign==1&&d>0;if(f&&A.translate(d,d),!t){let e=tl-l/2,t=nl-l/2,n=rl+l,r=il+l;(u=new Path2D).rect(e,t,n,r)}t?og(s,l,n.dash,n.cap,c,r,i,o,a):ag(e,s,l,n.dash,n.cap,c,r,i,o,u,a),f&&A.translate(-d,-d)}function ag(e,t,n,r,i,a,o,s,c,l,u){let d=!1;c!=0&&L.forEach((f,p)=>{if(f.series[0]==e){let e=F[f.series[1]],m=h[f.series[1]],g=(e._paths||ti).band;ii(g)&&(g=f.dir==1?g[0]:g[1]);let _,v=null;e.show&&g&&st(m,np,rp)?(v=f.fill(b,p)||a,_=e._paths.clip):g=null,og(t,n,r,i,v,o,s,c,l,u,_,g),d=!0}}),d||og(t,n,r,i,a,o,s,c,l,u)}function og(e,t,n,r,i,a,o,s,c,l,u,d){lh(e,t,n,r,i),(c||l||d)&&(A.save(),c&&A.clip(c),l&&A.clip(l)),d?(s&3)==3?(A.clip(d),u&&A.clip(u),cg(i,o),sg(e,a,t)):s&2?(cg(i,o),A.clip(d),sg(e,a,t)):s&1&&(A.save(),A.clip(d),u&&A.clip(u),cg(i,o),A.restore(),sg(e,a,t)):(cg(i,o),sg(e,a,t)),(c||l||d)&&A.restore()}function sg(e,t,n){n>0&&(t instanceof Map?t.forEach((e,t)=>{A.strokeStyle=lp=t,A.stroke(e)}):t!=null&&e&&A.stroke(t))}function cg(e,t){t instanceof Map?t.forEach((e,t)=>{A.fillStyle=dp=t,A.fill(e)}):t!=null&&e&&A.fill(t)}function lg(e,t,n,r){let i=ct[e],a;if(r<=0)a=[0,0];else{let o=i._space=i.space(b,e,t,n,r);a=eh(t,n,i._incrs=i.incrs(b,e,t,n,r,o),r,o)}return i._found=a}function ug(e,t,n,r,i,a,o,s,c,l){let u=o%2/2;N==1&&A.translate(u,u),lh(s,o,c,l,s),A.beginPath();let d,f,p,m,h=i+(r==0||r==3?-a:a);n==0?(f=i,m=h):(d=i,p=h);for(let r=0;r<e.length;r++)t[r]!=null&&(n==0?d=p=e[r]:f=m=e[r],A.moveTo(d,f),A.lineTo(p,m));A.stroke(),N==1&&A.translate(-u,-u)}function dg(e){let t=!0;return ct.forEach((n,r)=>{if(!n.show)return;let i=I[n.scale];if(i.min==null){n._show&&(t=!1,n._show=!1,t_(!1));return}n._show||(t=!1,n._show=!0,t_(!1));let a=n.side,o=a%2,{min:s,max:c}=i,[l,u]=lg(r,s,c,o==0?G:K);if(u==0)return;let d=i.distr==2,f=n._splits=n.splits(b,r,s,c,l,u,d),p=i.distr==2?f.map(e=>ap[e]):f,m=i.distr==2?ap[f[1]]-ap[f[0]]:l,h=n._values=n.values(b,n.filter(b,p,r,u,m),r,u,m);n._rotate=a==2?n.rotate(b,h,r,u):0;let g=n._size;n._size=en(n.size(b,h,r,e)),g!=null&&n._size!=g&&(t=!1)}),t}function e_(e){let t=!0;return df.forEach((n,r)=>{let i=n(b,r,lf,e);i!=ep[r]&&(t=!1),ep[r]=i}),t}function t_(e){F.forEach((t,n)=>{n>0&&(t._paths=null,e&&(S==1?(t.min=null,t.max=null):t.facets.forEach(e=>{e.min=null,e.max=null})))})}let n_=!1,r_=!1,i_=[];function a_(){r_=!1;for(let e=0;e<i_.length;e++)uy(...i_[e]);i_.length=0}function o_(){n_||=(ra(s_),!0)}b.batch=function(e,t=!1){n_=!0,r_=t,e(b),s_(),t&&i_.length>0&&queueMicrotask(a_)};function s_(){if(al&&=(tg(),!1),tu&&=(ed(),!1),ol){if(E(ue,a,os),E(ue,`top`,ic),E(ue,n,G),E(ue,r,K),E(M,a,os),E(M,`top`,ic),E(M,n,G),E(M,r,K),E(j,n,is),E(j,r,as),oe.width=dt(is*x),oe.height=dt(as*x),ct.forEach(({_el:t,_show:n,_size:r,_pos:i,side:a})=>{if(t!=null){if(n){let n=a===3||a===0?r:0,o=a%2==1;E(t,o?`left`:`top`,i-n),E(t,o?`width`:`height`,r),E(t,o?`top`:`left`,o?ic:os),E(t,o?`height`:`width`,o?K:G),T(t,e)}else w(t,e)}}),lp=dp=J=ih=ah=oh=sh=ch=rh=null,Y=1,sv(!0),os!=cc||ic!=lc||G!=uc||K!=el){t_(!1);let e=G/uc,t=K/el;if(sa&&!nu&&W.left>=0){W.left*=e,W.top*=t,d_&&ee(d_,dt(W.left),0,G,K),e1&&ee(e1,0,dt(W.top),G,K);for(let n=0;n<rf.length;n++){let r=rf[n];r!=null&&(af[n]*=e,of[n]*=t,ee(r,en(af[n]),en(of[n]),G,K))}}if($.show&&!ru&&$.left>=0&&$.width>0){$.left*=e,$.width*=e,$.top*=t,$.height*=t;for(let e in uv)E(u1,e,$[e])}cc=os,lc=ic,uc=G,el=K}uy(`setSize`),ol=!1}is>0&&as>0&&(A.clearRect(0,0,oe.width,oe.height),uy(`drawClear`),sn.forEach(e=>e()),uy(`draw`)),$.show&&ru&&(d1($),ru=!1),sa&&nu&&(av(null,!0,!1),nu=!1),aa.show&&aa.live&&iu&&(rv(),iu=!1),re||(re=!0,b.status=1,uy(`ready`)),op=!1,n_=!1}b.redraw=(e,t)=>{tu=t||!1,e===!1?o_():t0(R,V.min,V.max)};function c_(e,t){let n=I[e];if(n.from==null){if(tp==0){let r=n.range(b,t.min,t.max,e);t.min=r[0],t.max=r[1]}if(t.min>t.max){let e=t.min;t.min=t.max,t.max=e}if(tp>1&&t.min!=null&&t.max!=null&&t.max-t.min<1e-16)return;e==R&&n.distr==2&&tp>0&&(t.min=le(t.min,h[0]),t.max=le(t.max,h[0]),t.min==t.max&&t.max++),H[e]=t,al=!0,o_()}}b.setScale=c_;let l_,u_,d_,e1,t1,n1,r1,i1,a1,o1,X,Z,s1=!1,Q=W.drag,c1=Q.x,l1=Q.y;sa&&(W.x&&(l_=O(`u-cursor-x`,M)),W.y&&(u_=O(`u-cursor-y`,M)),V.ori==0?(d_=l_,e1=u_):(d_=u_,e1=l_),X=W.left,Z=W.top);let $=b.select=ta({show:!0,over:!0,left:0,width:0,top:0,height:0},s.select),u1=$.show?O(`u-select`,$.over?M:ue):null;function d1(e,t){if($.show){for(let t in e)$[t]=e[t],t in uv&&E(u1,t,e[t]);t!==!1&&uy(`setSelect`)}}b.setSelect=d1;function e0(t){if(F[t].show)oa&&T(eo[t],e);else if(oa&&w(eo[t],e),sa){let e=nf?rf[0]:rf[t];e!=null&&ee(e,-10,-10,G,K)}}function t0(e,t,n){c_(e,{min:t,max:n})}function n0(e,t,n,r){t.focus!=null&&c0(e),t.show!=null&&F.forEach((n,r)=>{r>0&&(e==r||e==null)&&(n.show=t.show,e0(r),S==2?(t0(n.facets[0].scale,null,null),t0(n.facets[1].scale,null,null)):t0(n.scale,null,null),o_())}),n!==!1&&uy(`setSeries`,e,t),r&&r2(`setSeries`,b,e,t)}b.setSeries=n0,b.addBand=function(e,t){e.fill=B(e.fill||null),e.dir=P(e.dir,-1),t??=L.length,L.splice(t,0,e)},b.setBand=function(e,t){ta(L[e],t)},b.delBand=function(e){e==null?L.length=0:L.splice(e,1)};function r0(e,t){F[e].alpha=t,sa&&rf[e]!=null&&(rf[e].style.opacity=t),oa&&eo[e]&&(eo[e].style.opacity=t)}let i0,a0,o0,s0={focus:!0};function c0(e){if(e!=o0){let t=e==null,n=dd.alpha!=1;F.forEach((r,i)=>{if(S==1||i>0){let a=t||i==0||i==e;r._focus=t?null:a,n&&r0(i,a?1:dd.alpha)}}),o0=e,n&&o_()}}oa&&ef&&ns(p,la,e=>{W._lock||(ld(e),o0!=null&&n0(null,s0,!0,e2.setSeries))});function l0(e,t,n){let r=I[t];n&&(e=e/x-(r.ori==1?ic:os));let i=G;r.ori==1&&(i=K,e=i-e),r.dir==-1&&(e=i-e);let a=r._min,o=r._max,s=e/i,c=a+(o-a)*s,l=r.distr;return l==3?rn(10,c):l==4?cn(c,r.asinh):l==100?r.bwd(c):c}b.valToIdx=e=>le(e,h[0]),b.posToIdx=function(e,t){return le(l0(e,R,t),h[0],np,rp)},b.posToVal=l0,b.valToPos=(e,t,n)=>I[t].ori==0?C(e,I[t],n?rl:G,n?tl:0):k(e,I[t],n?il:K,n?nl:0),b.setCursor=(e,t,n)=>{X=e.left,Z=e.top,av(null,t,n)};function u0(e,t){E(u1,a,$.left=e),E(u1,n,$.width=t)}function d0(e,t){E(u1,`top`,$.top=e),E(u1,r,$.height=t)}let ev=V.ori==0?u0:d0,tv=V.ori==1?u0:d0;function nv(){if(oa&&aa.live)for(let e=+(S==2);e<F.length;e++){if(e==0&&io)continue;let t=aa.values[e],n=0;for(let r in t)to[e][n++].firstChild.nodeValue=t[r]}}function rv(e,t){if(e!=null&&(e.idxs?e.idxs.forEach((e,t)=>{ia[t]=e}):oi(e.idx)||ia.fill(e.idx),aa.idx=ia[0]),oa&&aa.live){for(let e=0;e<F.length;e++)(e>0||S==1&&!io)&&iv(e,ia[e]);nv()}iu=!1,t!==!1&&uy(`setLegend`)}b.setLegend=rv;function iv(e,t){let n=F[e],r=e==0&&or==2?ap:h[e],i;io?i=n.values(b,e,t)??ao:(i=n.value(b,t==null?null:r[t],e,t),i=i==null?ao:{_:i}),aa.values[e]=i}function av(e,t,n){a1=X,o1=Z,[X,Z]=W.move(b,X,Z),W.left=X,W.top=Z,sa&&(d_&&ee(d_,dt(X),0,G,K),e1&&ee(e1,0,dt(Z),G,K));let r,i=np>rp;i0=z,a0=null;let a=V.ori==0?G:K,o=V.ori==1?G:K;if(X<0||tp==0||i){r=W.idx=null;for(let e=0;e<F.length;e++){let t=rf[e];t!=null&&ee(t,-10,-10,G,K)}ef&&n0(null,s0,!0,e==null&&e2.setSeries),aa.live&&(ia.fill(r),iu=!0)}else{let e,t,n;S==1&&(e=V.ori==0?X:Z,t=l0(e,R),r=W.idx=le(t,h[0],np,rp),n=sr(h[0][r],V,a,0));let i=-10,s=-10,c=0,l=0,u=!0,d=``,f=``;for(let e=+(S==2);e<F.length;e++){let p=F[e],m=ia[e],g=m==null?null:S==1?h[e][m]:h[e][1][m],_=W.dataIdx(b,e,r,t),v=_==null?null:S==1?h[e][_]:h[e][1][_];if(iu=iu||v!=g||_!=m,ia[e]=_,e>0&&p.show){let t=_==null?-10:_==r?n:sr(S==1?h[0][_]:h[e][0][_],V,a,0),m=v==null?-10:lr(v,S==1?I[p.scale]:I[p.facets[1].scale],o,0);if(ef&&v!=null){let t=V.ori==1?X:Z,n=ut(dd.dist(b,e,_,m,t));if(n<i0){let r=dd.bias;if(r!=0){let i=l0(t,p.scale),a=v>=0?1:-1,o=i>=0?1:-1;o==a&&(o==1?r==1?v>=i:v<=i:r==1?v<=i:v>=i)&&(i0=n,a0=e)}else i0=n,a0=e}}if(iu||nf){let n,r;V.ori==0?(n=t,r=m):(n=m,r=t);let a,o,p,h,g,_,v=!0,y=q.bbox;if(y!=null){v=!1;let t=y(b,e);p=t.left,h=t.top,a=t.width,o=t.height}else p=n,h=r,a=o=q.size(b,e);if(_=q.fill(b,e),g=q.stroke(b,e),nf)e==a0&&i0<=dd.prox&&(i=p,s=h,c=a,l=o,u=v,d=_,f=g);else{let t=rf[e];t!=null&&(af[e]=p,of[e]=h,ie(t,a,o,v),ne(t,_,g),ee(t,en(p),en(h),G,K))}}}}if(nf){let e=dd.prox;if(iu||(o0==null?i0<=e:i0>e||a0!=o0)){let e=rf[0];e!=null&&(af[0]=i,of[0]=s,ie(e,c,l,u),ne(e,d,f),ee(e,en(i),en(s),G,K))}}}if($.show&&s1){if(e!=null){let[t,n]=e2.scales,[r,i]=e2.match,[s,c]=e.cursor.sync.scales,l=e.cursor.drag;if(c1=l._x,l1=l._y,c1||l1){let{left:l,top:u,width:d,height:f}=e.select,p=e.scales[s].ori,m=e.posToVal,h,g,_,v,y,b=t!=null&&r(t,s),x=n!=null&&i(n,c);b&&c1?(p==0?(h=l,g=d):(h=u,g=f),_=I[t],v=sr(m(h,s),_,a,0),y=sr(m(h+g,s),_,a,0),ev(tn(v,y),ut(y-v))):ev(0,a),x&&l1?(p==1?(h=l,g=d):(h=u,g=f),_=I[n],v=lr(m(h,c),_,o,0),y=lr(m(h+g,c),_,o,0),tv(tn(v,y),ut(y-v))):tv(0,o)}else dv()}else{let e=ut(a1-t1),t=ut(o1-n1);if(V.ori==1){let n=e;e=t,t=n}c1=Q.x&&e>=Q.dist,l1=Q.y&&t>=Q.dist;let n=Q.uni,r,i;n==null?Q.x&&Q.y&&(c1||l1)&&(c1=l1=!0):c1&&l1&&(c1=e>=n,l1=t>=n,!c1&&!l1&&(t>e?l1=!0:c1=!0)),c1&&(V.ori==0?(r=r1,i=X):(r=i1,i=Z),ev(tn(r,i),ut(i-r)),l1||tv(0,o)),l1&&(V.ori==1?(r=r1,i=X):(r=i1,i=Z),tv(tn(r,i),ut(i-r)),c1||ev(0,a)),!c1&&!l1&&(ev(0,0),tv(0,0))}}if(Q._x=c1,Q._y=l1,e==null){if(n){if(t2!=null){let[e,t]=e2.scales;e2.values[0]=e==null?null:l0(V.ori==0?X:Z,e),e2.values[1]=t==null?null:l0(V.ori==1?X:Z,t)}r2(l,b,X,Z,G,K,r)}if(ef){let e=n&&e2.setSeries,t=dd.prox;o0==null?i0<=t&&n0(a0,s0,!0,e):i0>t?n0(null,s0,!0,e):a0!=o0&&n0(a0,s0,!0,e)}}iu&&(aa.idx=r,rv()),t!==!1&&uy(`setCursor`)}let ov=null;Object.defineProperty(b,"rect",{get(){return ov??sv(!1),ov}});function sv(e=!1){e?ov=null:(ov=M.getBoundingClientRect(),uy(`syncRect`,ov))}function cv(e,t,n,r,i,a,o){W._lock||s1&&e!=null&&e.movementX==0&&e.movementY==0||(lv(e,t,n,r,i,a,o,!1,e!=null),e==null?av(t,!0,!1):av(null,!0,!0))}function lv(e,t,n,r,i,a,o,s,c){if(ov??sv(!1),ld(e),e!=null)n=e.clientX-ov.left,r=e.clientY-ov.top;else{if(n<0||r<0){X=-10,Z=-10;return}let[e,o]=e2.scales,s=t.cursor.sync,[c,l]=s.values,[u,d]=s.scales,[f,p]=e2.match,m=t.axes[0].side%2==1,h=V.ori==0?G:K,g=V.ori==1?G:K,_=m?a:i,v=m?i:a,y=m?r:n,b=m?n:r;if(n=u==null?y/_*h:f(e,u)?te(c,I[e],h,0):-10,r=d==null?b/v*g:p(o,d)?te(l,I[o],g,0):-10,V.ori==1){let e=n;n=r,r=e}}c&&(t==null||t.cursor.event.type==l)&&((n<=1||n>=G-1)&&(n=cr(n,G)),r<=1||r>=K-1)&&(r=cr(r,K)),s?(t1=n,n1=r,[r1,i1]=W.move(b,n,r)):(X=n,Z=r)}let uv={width:0,height:0,left:0,top:0};function dv(){d1(uv,!1)}let ey,ty,ny,ry;function iy(e,t,n,r,i,a,o){s1=!0,c1=l1=Q._x=Q._y=!1,lv(e,t,n,r,i,a,o,!0,!1),e!=null&&(ns(d,v,ay,!1),r2(u,b,r1,i1,G,K,null));let{left:s,top:c,width:l,height:f}=$;ey=s,ty=c,ny=l,ry=f}function ay(e,t,n,r,i,a,o){s1=Q._x=Q._y=!1,lv(e,t,n,r,i,a,o,!1,!0);let{left:s,top:c,width:l,height:u}=$,f=l>0||u>0,p=ey!=s||ty!=c||ny!=l||ry!=u;if(f&&p&&d1($),Q.setScale&&f&&p){let e=s,t=l,n=c,r=u;if(V.ori==1&&(e=c,t=u,n=s,r=l),c1&&t0(R,l0(e,R),l0(e+t,R)),l1)for(let e in I){let t=I[e];e!=R&&t.from==null&&t.min!=z&&t0(e,l0(n+r,e),l0(n,e))}dv()}else W.lock&&(W._lock=!W._lock,av(t,!0,e!=null));e!=null&&(rs(d,v),r2(d,b,X,Z,G,K,null))}function oy(e,t,n,r,i,a,o){W._lock||(ld(e),cp(),dv(),e!=null&&r2(m,b,X,Z,G,K,null))}function sy(){ct.forEach(nh),au(b.width,b.height,!0)}se(g,y,sy);let cy={};cy.mousedown=iy,cy.mousemove=cv,cy.mouseup=ay,cy.dblclick=oy,cy.setSeries=(e,t,n,r)=>{(n=(0,e2.match[2])(b,t,n))!=-1&&n0(n,r,!0,!1)},sa&&(ns(u,M,iy),ns(l,M,cv),ns(f,M,e=>{ld(e),sv(!1)}),ns(p,M,function(e,t,n,r,i,a,o){if(W._lock)return;ld(e);let s=s1;if(s1){let e=!0,t=!0,n,r;V.ori==0?(n=c1,r=l1):(n=l1,r=c1),n&&r&&(e=X<=10||X>=G-10,t=Z<=10||Z>=K-10),n&&e&&(X=X<r1?0:G),r&&t&&(Z=Z<i1?0:K),av(null,!0,!0),s1=!1}X=-10,Z=-10,ia.fill(null),av(null,!0,!0),s&&(s1=s)}),ns(m,M,oy),up.add(b),b.syncRect=sv);let ly=b.hooks=s.hooks||{};function uy(e,t,n){r_?i_.push([e,t,n]):e in ly&&ly[e].forEach(e=>{e.call(null,b,t,n)})}(s.plugins||[]).forEach(e=>{for(let t in e.hooks)ly[t]=(ly[t]||[]).concat(e.hooks[t])});let dy=(e,t,n)=>n,e2=ta({key:null,setSeries:!1,filters:{pub:ir,sub:ir},scales:[R,F[1]?F[1].scale:null],match:[ar,ar,dy],values:[null,null]},W.sync);e2.match.length==2&&e2.match.push(dy),W.sync=e2;let t2=e2.key,n2=sd(t2);function r2(e,t,n,r,i,a,o){e2.filters.pub(e,t,n,r,i,a,o)&&n2.pub(e,t,n,r,i,a,o)}n2.sub(b),b.pub=function(e,t,n,r,i,a,o){e2.filters.sub(e,t,n,r,i,a,o)&&cy[e](null,t,n,r,i,a,o)},b.destroy=function(){n2.unsub(b),up.delete(b),ts.clear(),ce(g,y,sy),ae.remove(),la?.remove(),uy(`destroy`)};function i2(){uy(`init`,s,h),sp(h||s.data,!1),H[R]?c_(R,H[R]):cp(),ru=$.show&&($.width>0||$.height>0),nu=iu=!0,au(s.width,s.height)}return F.forEach(cf),ct.forEach(function(e,t){if(e._show=e.show,e.show){let n=e.side%2,r=I[e.scale];r??=(e.scale=n?F[1].scale:R,I[e.scale]);let i=r.time;e.size=B(e.size),e.space=B(e.space),e.rotate=B(e.rotate),ii(e.incrs)&&e.incrs.forEach(e=>{!ur.has(e)&&ur.set(e,dr(e))}),e.incrs=B(e.incrs||(r.distr==2?co:i?at==1?ss:us:lo)),e.splits=B(e.splits||(i&&r.distr==1?ui:r.distr==3?dl:r.distr==4?eu:ul)),e.stroke=B(e.stroke),e.grid.stroke=B(e.grid.stroke),e.ticks.stroke=B(e.ticks.stroke),e.border.stroke=B(e.border.stroke);let a=e.values;e.values=ii(a)&&!ii(a[0])?B(a):i?ii(a)?nc(ei,tc(a,ai)):si(a)?rc(ei,a):a||di:a||ll,e.filter=B(e.filter||(r.distr>=3&&r.log==10?ou:r.distr==3&&r.log==2?su:nr)),e.font=th(e.font),e.labelFont=th(e.labelFont),e._size=e.size(b,null,t,0),e._space=e._rotate=e._incrs=e._found=e._splits=e._values=null,e._size>0&&(lf[t]=!0,e._el=O(`u-axis`,j))}}),_?_ instanceof HTMLElement?(_.appendChild(ae),i2()):_(b,i2):i2(),b}J.assign=ta,J.fmtNum=I,J.rangeNum=ot,J.rangeLog=et,J.rangeAsinh=tt,J.orient=cd,J.pxRatio=x,J.join=function(e,t){if(aa(e)){let t=e[0].slice();for(let n=1;n<e.length;n++)t.push(...e[n].slice(1));return W(t[0])||(t=ia(t)),t}let n=new Set;for(let t=0;t<e.length;t++){let r=e[t][0],i=r.length;for(let e=0;e<i;e++)n.add(r[e])}let r=[Array.from(n).sort((e,t)=>e-t)],i=r[0].length,a=new Map;for(let e=0;e<i;e++)a.set(r[0][e],e);for(let n=0;n<e.length;n++){let o=e[n],s=o[0];for(let e=1;e<o.length;e++){let c=o[e],l=Array(i).fill(void 0),u=t?t[n][e]:1,d=[];for(let e=0;e<c.length;e++){let t=c[e],n=a.get(s[e]);t===null?u!=0&&(l[n]=t,u==2&&d.push(n)):l[n]=t}na(l,d,i),r.push(l)}}return r},J.fmtDate=no,J.tzDate=function(e,t){let n;return t==`UTC`||t==`Etc/UTC`?n=new Date(+e+e.getTimezoneOffset()*6e4):t==ro?n=e:(n=new Date(e.toLocaleString(`en-US`,{timeZone:t}))).setMilliseconds(e.getMilliseconds()),n},J.sync=sd;{J.addGap=function(e,t,n){let r=e[e.length-1];r&&r[0]==t?r[1]=n:e.push([t,n])},J.clipGaps=dd;let e=J.paths={points:np};e.linear=op,e.stepped=function(e){let t=P(e.align,1),n=P(e.ascDesc,!1),r=P(e.alignGaps,0),i=P(e.extend,!1);return(e,a,o,s)=>cd(e,a,(c,l,u,d,f,p,m,h,g,_,v)=>{[o,s]=M(u,o,s);let y=c.pxRound,{left:b,width:S}=e.bbox,C=e=>y(p(e,d,_,h)),w=e=>y(m(e,f,v,g)),T=d.ori==0?of:sf,E={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:1},D=E.stroke,O=d.dir*(d.ori==0?1:-1),k=w(u[O==1?o:s]),ee=C(l[O==1?o:s]),te=ee,ne=ee;i&&t==-1&&(ne=b,T(D,ne,k)),T(D,ee,k);for(let e=O==1?o:s;e>=o&&e<=s;e+=O){let n=u[e];if(n==null)continue;let r=C(l[e]),i=w(n);t==1?T(D,r,k):T(D,te,i),T(D,r,i),k=i,te=r}let re=te;i&&t==1&&(re=b+S,T(D,re,k));let[ie,ae]=ld(e,a);if(c.fill!=null||ie!=0){let t=E.fill=new Path2D(D),n=w(c.fillTo(e,a,c.min,c.max,ie));T(t,re,n),T(t,ne,n)}if(!c.spanGaps){let i=[];i.push(...ef(l,u,o,s,O,C,r));let f=c.width*x/2,p=n||t==1?f:-f,m=n||t==-1?-f:f;i.forEach(e=>{e[0]+=p,e[1]+=m}),E.gaps=i=c.gaps(e,a,o,s,i),E.clip=dd(i,d.ori,h,g,_,v)}return ae!=0&&(E.band=ae==2?[q(e,a,o,s,D,-1),q(e,a,o,s,D,1)]:q(e,a,o,s,D,ae)),E})},e.bars=function(e){e||=ti;let t=P(e.size,[.6,z,1]),n=e.align||0,r=e.gap||0,i=e.radius;i=i==null?[0,0]:typeof i==`number`?[i,0]:i;let a=B(i),o=1-t[0],s=P(t[1],z),c=P(t[2],1),l=P(e.disp,ti),u=P(e.each,e=>{}),{fill:d,stroke:f}=l;return(e,t,i,p)=>cd(e,t,(m,h,g,_,v,y,b,S,C,w,T)=>{let E=m.pxRound,D=n,O=r*x,k=s*x,ee=c*x,te,ne;_.ori==0?[te,ne]=a(e,t):[ne,te]=a(e,t);let re=_.dir*(_.ori==0?1:-1),ie=_.ori==0?cf:lf,ae=_.ori==0?u:(e,t,n,r,i,a,o)=>{u(e,t,n,i,r,o,a)},oe=P(e.bands,ni).find(e=>e.series[0]==t),se=oe==null?0:oe.dir,ce=m.fillTo(e,t,m.min,m.max,se),le=E(b(ce,v,T,C)),A,j,ue,M=w,N=E(m.width*x),de=!1,et=null,tt=null,nt=null,rt=null;d!=null&&(N==0||f!=null)&&(de=!0,et=d.values(e,t,i,p),tt=new Map,new Set(et).forEach(e=>{e!=null&&tt.set(e,new Path2D)}),N>0&&(nt=f.values(e,t,i,p),rt=new Map,new Set(nt).forEach(e=>{e!=null&&rt.set(e,new Path2D)})));let{x0:it,size:at}=l;if(it!=null&&at!=null){D=1,h=it.values(e,t,i,p),it.unit==2&&(h=h.map(t=>e.posToVal(S+t*w,_.key,!0)));let n=at.values(e,t,i,p);j=at.unit==2?n[0]*w:y(n[0],_,w,S)-y(0,_,w,S),M=sp(h,g,y,_,w,S,M),ue=M-j+O}else M=sp(h,g,y,_,w,S,M),ue=M*o+O,j=M-ue;ue<1&&(ue=0),N>=j/2&&(N=0),ue<5&&(E=V);let ot=ue>0,st=M-ue-(ot?N:0);j=E(dn(st,ee,k)),A=(D==0?j/2:D==re?0:j)-D*re*((D==0?O/2:0)+(ot?N/2:0));let F={stroke:null,fill:null,clip:null,band:null,gaps:null,flags:0},ct=de?null:new Path2D,I=null;if(oe!=null)I=e.data[oe.series[1]];else{let{y0:n,y1:r}=l;n!=null&&r!=null&&(g=r.values(e,t,i,p),I=n.values(e,t,i,p))}let L=te*j,lt=ne*j;for(let n=re==1?i:p;n>=i&&n<=p;n+=re){let r=g[n];if(r==null)continue;if(I!=null){let e=I[n]??0;if(r-e==0)continue;le=b(e,v,T,C)}let i=y(_.distr!=2||l!=null?h[n]:n,_,w,S),a=b(P(r,ce),v,T,C),o=E(i-A),s=E(nn(a,le)),c=E(tn(a,le)),u=s-c;if(r!=null){let i=r<0?lt:L,a=r<0?L:lt;de?(N>0&&nt[n]!=null&&ie(rt.get(nt[n]),o,c+R(N/2),j,nn(0,u-N),i,a),et[n]!=null&&ie(tt.get(et[n]),o,c+R(N/2),j,nn(0,u-N),i,a)):ie(ct,o,c+R(N/2),j,nn(0,u-N),i,a),ae(e,t,n,o-N/2,c,j+N,u)}}return N>0?F.stroke=de?rt:ct:de||(F._fill=m.width==0?m._fill:m._stroke??m._fill,F.width=0),F.fill=de?tt:ct,F})},e.spline=function(e){return cp(lp,e)}}function rh(e,t,n=`${t}s`){return`${String(e).replace(/\\B(?=(?:\\d{3})+$)/g,`,`)} ${e===1?t:n}`}let ih={"&":`&amp;`,"<":`&lt;`,">":`&gt;`,\'"\':`&quot;`};function ah(e){return e.replace(/[&<>"]/g,e=>ih[e]??e)}function oh(e){return e!==e.trim()||/[\\p{Cc}\\\\]/u.test(e)?!1:/^https?:\\/\\/[^/\\s]/i.test(e)||e!==``&&!/^(?:[^/?#]*:|\\/\\/)/.test(e)}var sh=class{text;constructor(e){this.text=e}};function ch(e){return e instanceof sh?e.text:typeof e==`string`||typeof e==`number`?ah(String(e)):e?e.map(ch).join(``):``}function Y(e,...t){return new sh(e.map((e,n)=>e.replace(/\\n\\s*/g,`\n`)+ch(t[n])).join(``))}function lh(e,t){return t&&oh(t)?Y`<a href="${t}" rel="noreferrer">${e}</a>`:Y`${e}`}function uh(e){return Y`<svg class="glyph" viewBox="0 0 16 16" aria-hidden="true"><path d="${e}" /></svg>`}let dh=uh(`M4 6l4 4 4-4`),eg={red:uh(`M4.5 4.5l7 7M11.5 4.5l-7 7`),orange:uh(`M8 3.5v5.5M8 12.4v.1`),green:uh(`M3.5 8.5l3 3 6-7`),blue:null,grey:null};function tg(e,t){return Y`<span class="badge ${t}"\n    >${eg[t]}<bdi>${e}</bdi><span class="unseen"> (${t})</span></span\n  >`}function ng(e){return document.querySelector(e)}let rg=new Map;Object.assign(window,{sparkgateData:e=>rg.get(document.currentScript)?.(e)});function ig(e){return new Promise((t,n)=>{let r=document.head.appendChild(Object.assign(document.createElement(`script`),{src:e}));rg.set(r,e=>t(e)),r.onload=r.onerror=()=>{rg.delete(r),r.remove(),n(Error(`${e} gave no data`))}})}function ag(){ng(`#failure`).hidden=!1}function og(e,t,n){return n===`lower`?e-t:t-e}function sg(e,t,n,r=0){return og(e,t,n)<=1e-9*Math.max(Math.abs(e),Math.abs(t),Math.abs(r))}function cg(e,t){return sg(e,t,`lower`)&&sg(e,t,`higher`)}function lg(e,{green:t,orange:n,better:r}){return t===null&&n===null?`blue`:t!==null&&sg(e,t,r)?`green`:n!==null&&sg(e,n,r)?`orange`:`red`}let ug=[[1,`ns nsec nanosecond nanoseconds`],[1e3,`µs μs us usec microsecond microseconds`],[1e6,`ms msec msecs millis millisecond milliseconds мс 毫秒`],[1e9,`s sec secs second seconds sek sekunde sekunden с сек 秒`],[6e10,`m min mins minute minutes minuten мин`],[36e11,`h hr hrs hour hours std stunde stunden ч`],[864e11,`d day days`],[6048e11,`week weeks`]],dg=[[1,`b byte bytes`],[1e3,`kb kilobyte kilobytes kbyte kbytes кб`],[1e6,`mb megabyte megabytes mbyte mbytes мб`],[1e9,`gb gigabyte gigabytes gbyte gbytes гб`],[1e12,`tb terabyte terabytes`],[1024,`kib`],[2**20,`mib`],[2**30,`gib`],[2**40,`tib`]],e_=(e,t)=>t.flatMap(([t,n])=>n.split(` `).map(n=>[n,{base:e,factor:t}])),t_=new Map([...e_(`ms`,ug),...e_(`B`,dg),...e_(`%`,[[1,`% percent`]])]);function n_(e){let[t=``,n]=e?.trim().split(`/`,2)??[],r=t===`M`?void 0:t_.get(t.toLowerCase());return r&&n?{base:`${r.base}/${n.toLowerCase().replace(/^sec(ond)?$/,`s`)}`,factor:r.factor}:r}function r_(e,t,n){if(t===n)return e;let[r,i]=[n_(t),n_(n)];if(r&&r.base===i?.base)return r.factor===i.factor?e:Number((e*r.factor/i.factor).toPrecision(15))}let i_={ms:[`s`,`ms`,`µs`,`ns`],B:[`GiB`,`MiB`,`KiB`,`B`]},a_=/^[$€£¥₹]$/;function o_(e,{unit:t,scaled:n}){let r=n&&e!==0?i_[n_(t)?.base??``]:void 0;return r?.find(n=>Math.abs(r_(e,t,n)??0)>=1)??r?.at(-1)??t}function s_(e,t){if(Number.isInteger(Number(e.toPrecision(12))))return 0;let n=Math.abs(e);return n>=1||t===`%`&&n>=.01?2:2-Math.floor(Math.log10(n))}function c_(e){return/^[A-Za-z]{3,}[^\\Wsuip]s$/.test(e)?e.replace(/(?<=ch|sh|x|ss)es$|s$/,``).replace(/ie$/,`y`):e}function l_(e,t){let[n=``,r]=e.replace(/^-(?=[0.]*$)/,``).split(`.`),i=n.replace(/\\B(?=(\\d{3})+$)/g,`,`)+(r?`.${r}`:``);return t&&a_.test(t)?i.replace(/^-?/,e=>e+t):t===`%`?`${i}%`:t?`${i} ${i===`1`?c_(t):t}`:i}function u_(e,t,n){let r=o_(e,t),i=r_(e,t.unit,r)??e,a=Math.min(20,(t.precision??s_(i,r))+n),o=i.toFixed(a),s=t.precision===null&&r!==`%`&&Math.abs(i)<1&&o.includes(`.`)?o.replace(/\\.?0+$/,``):o;return{text:l_(s,r),value:r_(Number(s),r,t.unit)??Number(s)}}function d_(e,t,n=()=>!0){let r=u_(e,t,0);for(let i=1;i<=20&&!n(r.value);i++)r=u_(e,t,i);return r.text}function e1(e,t){let n=t=>Math.abs(t-e)<=Math.abs(e)*1e-9;return d_(e,{...t,precision:0},n)}function t1(e){return n_(e.unit)||a_.test(e.unit??``)?e:{...e,unit:null}}let n1=(e,t)=>e.valToPos(e.data[0][t]??0,`x`,!0),r1=e=>getComputedStyle(document.documentElement).getPropertyValue(`--${e}`);function i1(e,{green:t,orange:n,better:r}){let{ctx:i,bbox:a}=e,[o,s]=[a.top,a.top+a.height],[c,l]=r===`lower`?[s,o]:[o,s],u=c,d=(e,t)=>{i.globalAlpha=.07,i.fillStyle=r1(e),i.fillRect(a.left,u,a.width,t-u),u=t};i.save();for(let[r,c]of Object.entries({green:t,orange:n})){if(c===null)continue;let t=e.valToPos(c,`y`,!0);d(r,Math.min(s,Math.max(o,t))),t<o||t>s||(Object.assign(i,{globalAlpha:1,strokeStyle:r1(r),lineWidth:J.pxRatio}),i.setLineDash([5*J.pxRatio,4*J.pxRatio]),i.stroke(new Path2D(`M${a.left},${t}h${a.width}`)))}(t!==null||n!==null)&&d(`red`,l),i.restore()}function a1(e,t){let{ctx:n,bbox:r}=e,[i=0,a=0]=e.series[0]?.idxs??[];if(!((a-i)*7*J.pxRatio>r.width)){n.save();for(let[o,[,s,c]]of t.slice(i,a+1).entries()){let[t,a]=[n1(e,i+o),e.valToPos(s,`y`,!0)];t<r.left||t>r.left+r.width||(Object.assign(n,{fillStyle:r1(c),strokeStyle:r1(`card`),lineWidth:1.5*J.pxRatio}),n.beginPath(),n.arc(t,a,4.5*J.pxRatio,0,2*Math.PI),n.fill(),n.stroke())}n.restore()}}function o1({ctx:e,bbox:t},n){e.save(),e.clip(new Path2D(`M${t.left},${t.top}h${t.width}v${t.height}h${-t.width}z`)),n(),e.restore()}function X(e,{points:t,rules:n}){let{ctx:r,bbox:i}=e,a=n.better===`lower`?i.top+i.height:i.top,[o,s]=[new Path2D,new Path2D],c=(n,r)=>(n1(e,n)+n1(e,t[r]?r:n))/2;t.forEach(([,,,,n],r)=>{if(n===void 0)return;let[l,u]=[c(r,r-1),e.valToPos(n,`y`,!0)],d=t[r+1]?c(r,r+1):i.left+i.width;o.rect(l,u,d-l,a-u),s[t[r-1]?.[4]===void 0?`moveTo`:`lineTo`](l,u),s.lineTo(d,u)}),o1(e,()=>{Object.assign(r,{fillStyle:r1(`blue`),strokeStyle:r1(`blue`),lineWidth:J.pxRatio,globalAlpha:.09}),r.fill(o),r.globalAlpha=.6,r.stroke(s)})}function Z(e,t){let{ctx:n,bbox:r}=e;o1(e,()=>{Object.assign(n,{strokeStyle:r1(`shift`),lineWidth:2*J.pxRatio});for(let i of t)n.stroke(new Path2D(`M${(n1(e,i-1)+n1(e,i))/2},${r.top}v${r.height}`))})}let[s1,Q]=[60,86400],c1=[[365*Q,`{YYYY}`,null,null,null,null,null,null,1],[28*Q,`{MMM}`,`\n{YYYY}`,null,null,null,null,null,1],[Q,`{D} {MMM}`,`\n{YYYY}`,null,null,null,null,null,1],[s1,`{HH}:{mm}`,`\n{D} {MMM} {YYYY}`,null,`\n{D} {MMM}`,null,null,null,1],[.001,`{HH}:{mm}:{ss}`,`\n{D} {MMM} {YYYY}`,null,`\n{D} {MMM}`,null,null,null,1]];function l1(e,t,n){let[r,i]=[Math.min(e,...n),Math.max(t,...n)],a=(cg(r,i)?Math.abs(i)||1:i-r)*.08;return[r-a,i+a]}function $(e,t,n){let{points:r,rules:i,style:a}=e,o=r.flatMap(([,,,,e])=>e??[]),s=[i.green,i.orange,...o].filter(e=>e!==null),c=r.every(([,e])=>Number.isInteger(e)),l=r.some(([,e])=>e<0),u=r.every(([,,,e])=>e%Q===0),d=(e,t,n,r,i)=>Math.max(80,u&&r-n>=Q?.9*i*Q/(r-n):0),f=e=>r[e]?new Date(r[e][3]*1e3).toISOString().slice(0,10):``,p={space:100,values:(e,t)=>t.map(f)},m={font:`12px system-ui, sans-serif`,stroke:()=>r1(`faint`),grid:{stroke:()=>r1(`grid`),width:1},ticks:{show:!1}},h=e=>e===null||e<0&&!l||c&&!Number.isInteger(e)?``:e===0?d_(0,{...t1(a),precision:0}):e1(e,t1(a));return{legend:{show:!1},padding:[8,16,0,0],tzDate:e=>J.tzDate(new Date(e*1e3),`Etc/UTC`),scales:{y:{range:(e,t,r)=>l1(t,r,n(e)?[]:s)}},series:[{},{stroke:()=>r1(`line`),width:r.length>500?1:2,points:{show:!1}}],axes:[{...m,...t?p:{values:c1,space:d},grid:{show:!1}},{...m,space:40,values:(e,t)=>t.map(h),size:(e,t)=>16+7*Math.max(1,...(t??[]).map(e=>e.length))}],hooks:{drawClear:[e=>i1(e,i)],drawAxes:[t=>X(t,e),t=>Z(t,e.shifts)],draw:[e=>a1(e,r)]}}}function u1(e,{style:t,rules:n}){return e===null?`no value`:d_(e,t,t=>lg(t,n)===lg(e,n))}function d1({commit:e,commitUrl:t}){return e?lh(Y`<code>${e}</code>`,t):void 0}function e0(e,t,n){if(e===t)return`no change`;let r=Math.abs(n===`%`?t-e:(t-e)/e*100),i=r.toLocaleString(`en-US`,r<1?{maximumSignificantDigits:2}:{maximumFractionDigits:1});return`${t>e?`▲`:`▼`}${Number.isFinite(r)?` ${i}${n===`%`?` points`:`%`}`:``}`}function t0([,e,t,,n],r){let{rules:i,style:a}=r,o=i.better===`lower`?`at most`:`at least`;if(t!==`red`&&t!==`orange`)return``;let s=t===`red`?i.orange??i.green:i.green;return`It is ${t}: ${[t===`red`&&n!==void 0&&!sg(e,n,i.better)&&`the tolerance allowed ${o} ${u1(n,r)}`,s!==null&&lg(e,i)===t&&`${t===`red`?`the bound`:`green`} is ${o} ${e1(s,a)}`].filter(Boolean).join(`, and `)||`so said the rules of its run`}.`}function n0([e,t,n,r,i]){return Y`<li><bdi>${e}</bdi> <span class="hint">${n===0?`new, ${r} of ${i}`:i===0?`gone, was ${t} of ${n}`:`${t} of ${n} → ${r} of ${i}`}</span></li>`}function r0(e,t){let[n,r]=[t.points[e],t.points[e-1]],i=r&&`Since the point before: ${e0(r[1],n[1],t.style.unit)}.`,a=t.moved[e]??[];return Y`<p>\n      ${i} ${t0(n,t)} ${t.shifts.includes(e)&&`A lasting shift starts here.`}\n    </p>\n    ${a.length>0&&Y`<ul aria-label="Files that moved">\n        ${a.map(n0)}\n      </ul>`}`}let i0=(e,t,n)=>Math.min(n,Math.max(t,e));var a0=class{data;occasions;box=ng(`#chart`);marker=Object.assign(document.createElement(`div`),{className:`marker`});times;ended=new AbortController;whole;plot;chosen;isHeld=!1;constructor(e,t,n){this.data=e,this.occasions=t,this.times=e.points.map(([,,,e],t)=>n?t:e),this.chosen=this.times.length-1;let[r=0,i=0]=[this.times[0],this.times.at(-1)],a=(i-r)*.02||(n?1:43200);this.whole={min:r-a,max:i+a};let o=$(e,n,e=>this.isZoomed(e)),s={...o,...this.size(),scales:{...o.scales,x:{time:!n,range:(e,t,n)=>t<=r&&n>=i?[this.whole.min,this.whole.max]:[t,n]}},cursor:{x:!1,y:!1,points:{show:!1},drag:{x:!0,dist:8}},hooks:{...o.hooks,draw:[...o.hooks?.draw??[],()=>this.afterDrawing()],setCursor:[({cursor:{idx:e}})=>this.isHeld||typeof e!=`number`||this.choose(e)]}};this.plot=new J(s,[this.times,e.points.map(([,e])=>e)],this.box),this.plot.over.append(this.marker),this.listen()}size(){return{width:this.box.clientWidth,height:this.box.clientHeight}}view(e=this.plot){return{min:e.scales.x?.min??this.whole.min,max:e.scales.x?.max??this.whole.max}}isZoomed(e){let{min:t,max:n}=this.view(e);return t>this.whole.min||n<this.whole.max}choose(e){this.chosen=i0(e,0,this.times.length-1);let[t,n,r]=this.data.points[this.chosen],i=this.times[this.chosen]??0,a=this.occasions[t],[o,s]=[`${a.date} ${a.time??``}`.trim(),u1(n,this.data)],c=Y`${tg(s,r)} <b>${o}</b>\n      <bdi class="hint">${a.label}</bdi> ${d1(a)}\n      ${a.url&&lh(`View the run`,a.url)}`.text;(this.box.ariaValueText!==`${s}, ${o}`||this.box.ariaValueNow!==String(this.chosen+1))&&(ng(`#readout`).innerHTML=c),ng(`#why`).innerHTML=r0(this.chosen,this.data).text,Object.assign(this.box,{ariaValueNow:String(this.chosen+1),ariaValueText:`${s}, ${o}`});let{min:l,max:u}=this.view();this.marker.hidden=i<l||i>u,this.marker.className=`marker ${r} ${this.isHeld?`held`:``}`,this.marker.style.translate=`${this.plot.valToPos(i,`x`)}px ${this.plot.valToPos(n,`y`)}px`}afterDrawing(){let{min:e,max:t}=this.view(),n=this.times.filter(n=>n>=e&&n<=t).length,r=rh(this.times.length,`point`);ng(`#extent`).textContent=n<this.times.length?`${n.toLocaleString(`en-US`)} of ${r}`:r,this.choose(this.chosen)}zoom(e){let{min:t,max:n}=this.view(),r=i0((n-t)*e,1,this.whole.max-this.whole.min),i=i0((this.times[this.chosen]??0)-r/2,this.whole.min,this.whole.max-r);this.plot.setScale(`x`,r<this.whole.max-this.whole.min?{min:i,max:i+r}:this.whole)}goTo(e){this.choose(e),this.marker.hidden&&this.zoom(1)}listen(){let{signal:e}=this.ended,t=new Map([[`ArrowLeft`,()=>this.goTo(this.chosen-1)],[`ArrowRight`,()=>this.goTo(this.chosen+1)],[`PageDown`,()=>this.goTo(this.chosen-10)],[`PageUp`,()=>this.goTo(this.chosen+10)],[`Home`,()=>this.goTo(0)],[`End`,()=>this.goTo(1/0)],[`+`,()=>this.zoom(.5)],[`-`,()=>this.zoom(2)],[`0`,()=>this.zoom(1/0)]]);this.box.addEventListener(`keydown`,e=>{let n=e.altKey||e.ctrlKey||e.metaKey?void 0:t.get(e.key);n&&e.preventDefault(),n?.()},{signal:e});for(let[t,n]of Object.entries({in:.5,out:2,all:1/0}))ng(`#zoom-${t}`).addEventListener(`click`,()=>this.zoom(n),{signal:e});this.plot.over.addEventListener(`click`,({clientX:e})=>{let t=this.plot.posToIdx(e-this.plot.over.getBoundingClientRect().left);this.isHeld=!(this.isHeld&&t===this.chosen),this.choose(t)});let n=new ResizeObserver(()=>this.plot.setSize(this.size()));n.observe(this.box),e.addEventListener(`abort`,()=>n.disconnect()),matchMedia(`(prefers-color-scheme: dark)`).addEventListener(`change`,()=>this.plot.redraw(!1,!0),{signal:e})}remove(){this.ended.abort(),this.plot.destroy()}};function o0(e,t){let n=new a0(e,t,!1),r=ng(`#by-run`);r.addEventListener(`click`,()=>{let i=r.ariaPressed!==`true`;r.ariaPressed=String(i),n.remove(),n=new a0(e,t,i)})}let s0=e=>e.normalize(`NFKD`).replace(/\\p{M}/gu,``).toLowerCase(),c0=Y`<span class="step" aria-hidden="true">↳</span><span class="unseen">Earlier run</span>`;function l0(e,t){let n=([n,r,i,a],o)=>{let s=t[n],{date:c,time:l,label:u,url:d,attempt:f}=s,p=a?c0:Y`<bdi>${u??c}</bdi>`,m=(e.pages[o]?.length??0)>0,h=a&&t[e.rows[o-1]?.[0]??n]?.date!==c;return Y`<li class="run ${a?`stepped`:``}">\n      <span class="name">\n        ${m?Y`<button type="button" data-row="${o}" aria-pressed="false">${p}</button>`:p}\n        ${!a&&d1(s)} ${f&&Y`<span class="hint">attempt ${f}</span>`}\n      </span>\n      <span class="time">${lh([h?`${c} `:``,l],d)}</span>\n      ${tg(u1(r,e),i)}\n    </li>`},r=0,i=t=>{let i=r;return r=Math.min(e.rows.length,i+t),e.rows.slice(i,r).map((e,t)=>n(e,i+t))},a=Y`<ol>\n    ${i(e.workingSet)}\n  </ol>`,o=e.rows.length-r,s=Y`<details>\n    <summary class="older">${dh}${rh(o,`older run`)}</summary>\n    <ol id="older"></ol>\n    <button id="more" class="older" type="button">${dh}Show more</button>\n  </details>`;if(ng(`#runs`).innerHTML=Y`${a}${o>0&&s}`.text,o===0)return;let c=()=>{ng(`#older`).insertAdjacentHTML(`beforeend`,Y`${i(100)}`.text),ng(`#more`).hidden=r===e.rows.length};c(),ng(`#more`).addEventListener(`click`,c)}function u0(e){let[t,n]=[[...e.querySelectorAll(`th`)],e.tBodies[0]],{compare:r}=new Intl.Collator(`en`,{numeric:!0});t.forEach((e,i)=>{e.addEventListener(`click`,()=>{let a=e.ariaSort===`ascending`?-1:1;for(let n of t)n.ariaSort=n===e?a>0?`ascending`:`descending`:null;let o=[...n.rows].map(e=>({row:e,text:e.cells[i]?.textContent.trim()??``}));o.sort((e,t)=>a*(i===0?r(e.text,t.text):parseFloat(e.text)-parseFloat(t.text))),n.replaceChildren(...o.map(({row:e})=>e))})})}function d0(e){let t=[...document.querySelectorAll(`.run button`)],n=ng(`#page-path`),r=()=>{let e=n.value;ig(e).then(t=>{if(n.value!==e)return;let r=ng(`iframe`);r.replaceWith(Object.assign(r.cloneNode(),{srcdoc:t}))},ag)},i=i=>{for(let e of t)e.setAttribute(`aria-pressed`,String(e===i));n.replaceChildren(...(e[Number(i.dataset.row)]??[]).map(({path:e,data:t})=>new Option(e,t))),ng(`#viewer`).hidden=!1,r()};for(let e of t)e.addEventListener(`click`,()=>{i(e),ng(`#viewer`).scrollIntoView({block:`nearest`})});n.addEventListener(`change`,r),t[0]&&i(t[0])}(function(){for(let e of document.querySelectorAll(`.switch select`))e.addEventListener(`change`,()=>location.assign(`${e.value}#${e.id}`)),addEventListener(`pageshow`,()=>{for(let t of e.options)t.selected=t.defaultSelected})})(),document.querySelector(`#filter`)?function(){let e=ng(`#filter`),t=[...document.querySelectorAll(`.tile`)],n=()=>{let n=s0(e.value).split(/\\s+/).filter(Boolean);for(let e of t){let t=s0(e.dataset.words??``);e.hidden=!n.every(n=>t.includes(n)||n===e.dataset.color)}for(let e of document.querySelectorAll(`section`))e.hidden=!e.querySelector(`.tile:not([hidden])`);let r=t.filter(e=>!e.hidden).length,i=r>0?`${r} of ${rh(t.length,`measure`)}`:`No measure matches the filter.`;ng(`#matches`).textContent=n.length>0?i:``};e.addEventListener(`input`,n),addEventListener(`pageshow`,n)}():async function(){let e=JSON.parse(ng(`#data`).textContent),t=await ig(e.occasions);e.points.length>0&&o0(e,t),l0(e,t),document.querySelector(`#files`)&&u0(ng(`#files`)),document.querySelector(`#viewer`)&&d0(e.pages)}().catch(ag)})();\n',`js`),style:a.writeAsset(`.uplot, .uplot *, .uplot *::before, .uplot *::after {box-sizing: border-box;}.uplot {font-family: system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji";line-height: 1.5;width: min-content;}.u-title {text-align: center;font-size: 18px;font-weight: bold;}.u-wrap {position: relative;user-select: none;}.u-over, .u-under {position: absolute;}.u-under {overflow: hidden;}.uplot canvas {display: block;position: relative;width: 100%;height: 100%;}.u-axis {position: absolute;}.u-legend {font-size: 14px;margin: auto;text-align: center;}.u-inline {display: block;}.u-inline * {display: inline-block;}.u-inline tr {margin-right: 16px;}.u-legend th {font-weight: 600;}.u-legend th > * {vertical-align: middle;display: inline-block;}.u-legend .u-marker {width: 1em;height: 1em;margin-right: 4px;background-clip: padding-box !important;}.u-inline.u-live th::after {content: ":";vertical-align: middle;}.u-inline:not(.u-live) .u-value {display: none;}.u-series > * {padding: 4px;}.u-series th {cursor: pointer;}.u-legend .u-off > * {opacity: 0.3;}.u-select {background: rgba(0,0,0,0.07);position: absolute;pointer-events: none;}.u-cursor-x, .u-cursor-y {position: absolute;left: 0;top: 0;pointer-events: none;will-change: transform;}.u-hz .u-cursor-x, .u-vt .u-cursor-y {height: 100%;border-right: 1px dashed #607D8B;}.u-hz .u-cursor-y, .u-vt .u-cursor-x {width: 100%;border-bottom: 1px dashed #607D8B;}.u-cursor-pt {position: absolute;top: 0;left: 0;border-radius: 50%;border: 0 solid;pointer-events: none;will-change: transform;/*this has to be !important since we set inline "background" shorthand */background-clip: padding-box !important;}.u-axis.u-off, .u-select.u-off, .u-cursor-x.u-off, .u-cursor-y.u-off, .u-cursor-pt.u-off {display: none;}
:root {
  --page: #f6f8fa;
  --card: #ffffff;
  --hover: #f3f6f9;
  --border: #d8dee4;
  --grid: #8c959f2e;
  --text: #1f2328;
  --faint: #59636e;
  --line: #424a53;
  --chosen: #e6f2ff;
  --red: #cf222e;
  --orange: #ec8e14;
  --green: #1a7f37;
  --blue: #0860ca;
  --grey: #656d76;
  --shift: #8250df;
  --on-color: #ffffff;
}

@media (prefers-color-scheme: dark) {
  :root {
    --page: #0d1117;
    --card: #161b22;
    --hover: #1d242d;
    --border: #30363d;
    --text: #e6edf3;
    --faint: #9ba5b0;
    --line: #b1bac4;
    --chosen: #14263f;
    --red: #ff7b72;
    --orange: #f2b13c;
    --green: #4ac26b;
    --blue: #6cb6ff;
    --grey: #9ba5b0;
    --shift: #d2a8ff;
    --on-color: #0d1117;
  }
}

.red {
  --color: var(--red);
  --ink: var(--on-color);
}
.orange {
  --color: var(--orange);
  --ink: #1f2328;
}
.green {
  --color: var(--green);
  --ink: var(--on-color);
}
.blue {
  --color: var(--blue);
  --ink: var(--on-color);
}
.grey {
  --color: var(--grey);
  --ink: var(--on-color);
}

* {
  box-sizing: border-box;
}
[hidden] {
  display: none !important;
}
:focus-visible {
  outline: 2px solid var(--blue);
  outline-offset: -2px;
}

body {
  margin: 0;
  background: var(--page);
  color: var(--text);
  font:
    15px/1.5 system-ui,
    -apple-system,
    'Segoe UI',
    Helvetica,
    Arial,
    sans-serif;
  font-variant-numeric: tabular-nums;
  overflow-wrap: anywhere;
}

main {
  max-width: 1080px;
  margin: 0 auto;
  padding: 28px 20px 56px;
}
h1 {
  margin: 0;
  font-size: 26px;
  line-height: 1.25;
  letter-spacing: -0.01em;
}
h2 {
  margin: 28px 0 10px;
  font-size: 17px;
}
p {
  margin: 0;
}
ul,
ol {
  margin: 0;
  padding: 0;
  list-style: none;
}
a {
  color: var(--blue);
  text-underline-offset: 2px;
}
code {
  font:
    0.9em ui-monospace,
    SFMono-Regular,
    Menlo,
    Consolas,
    monospace;
}
summary {
  list-style: none;
  cursor: pointer;
}
summary::-webkit-details-marker {
  display: none;
}
button,
select,
input {
  color: inherit;
  font: inherit;
}
button {
  padding: 0;
  border: 0;
  background: none;
  cursor: pointer;
}

select,
input {
  min-width: 0;
  height: 34px;
  padding: 0 10px;
  border: 1px solid var(--border);
  border-radius: 8px;
  background: var(--card);
  text-overflow: ellipsis;
}
::placeholder {
  color: var(--faint);
}

.unseen {
  position: absolute;
  width: 1px;
  height: 1px;
  overflow: hidden;
  clip-path: inset(50%);
  white-space: nowrap;
}
.hint {
  color: var(--faint);
  font-size: 13px;
}

.glyph {
  flex: none;
  width: 16px;
  height: 16px;
  fill: none;
  stroke: currentColor;
  stroke-width: 1.8;
  stroke-linecap: round;
  stroke-linejoin: round;
}
[open] > summary .glyph {
  rotate: 180deg;
}

.bar {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 24px;
  align-items: center;
  justify-content: space-between;
  padding: 10px max(20px, 50% - 520px);
  border-bottom: 1px solid var(--border);
  background: var(--card);
}
.brand {
  display: flex;
  gap: 8px;
  align-items: center;
  color: inherit;
  font-weight: 600;
  text-decoration: none;
}
.brand .glyph {
  width: 22px;
  height: 22px;
  color: var(--blue);
}
.bar nav {
  display: flex;
  gap: 16px;
  min-width: 0;
}
.switch {
  display: flex;
  gap: 8px;
  align-items: center;
  min-width: 0;
  font-size: 14px;
}
.switch label {
  flex: none;
  color: var(--faint);
}
.switch select {
  max-width: 240px;
}

.icon {
  display: grid;
  flex: none;
  place-items: center;
  width: 38px;
  height: 38px;
  overflow: hidden;
  border-radius: 10px;
  background: var(--page);
  color: var(--faint);
  font-size: 19px;
  white-space: nowrap;
}

.badge {
  position: relative;
  display: inline-flex;
  gap: 3px;
  align-items: center;
  justify-self: end;
  padding: 3px 10px;
  border-radius: 14px;
  background: var(--color);
  color: var(--ink);
  font-size: 14px;
  font-weight: 600;
}
.badge .glyph {
  width: 14px;
  height: 14px;
  margin-left: -2px;
  stroke-width: 2.2;
}

.change {
  color: var(--faint);
  font-size: 13px;
}
.change.better {
  color: var(--green);
}
.change.worse {
  color: var(--red);
}

.lines li {
  display: flex;
  flex-wrap: wrap;
  gap: 2px 12px;
  align-items: center;
  padding: 10px 16px;
  font-size: 14px;
}
.lines li + li {
  border-top: 1px solid var(--border);
}

.narrative p {
  max-width: 75ch;
  margin-bottom: 8px;
}
.facts {
  display: flex;
  flex-wrap: wrap;
  gap: 2px 24px;
  margin: 0;
  font-size: 13px;
}
.facts div {
  display: flex;
  gap: 6px;
  align-items: baseline;
}
.facts dt {
  flex: none;
  color: var(--faint);
}
.facts dd {
  margin: 0;
}

@media (max-width: 720px) {
  main {
    padding: 20px 12px 40px;
  }
  h1 {
    font-size: 21px;
  }
  .bar {
    padding-inline: 12px;
  }
}

.lead {
  margin-top: 4px;
  color: var(--faint);
}
.tools {
  display: flex;
  flex-wrap: wrap;
  gap: 12px;
  align-items: center;
  justify-content: space-between;
  margin: 20px 0 12px;
}
.tally {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 18px;
  font-size: 14px;
}
.tally li::before {
  content: '';
  display: inline-block;
  width: 10px;
  height: 10px;
  margin-right: 6px;
  border-radius: 50%;
  background: var(--color);
}
#filter {
  width: 260px;
}
#matches {
  margin-top: 12px;
}

.tiles {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
}
.tile {
  position: relative;
  border: 1px solid var(--border);
  border-radius: 12px;
  background: var(--card);
  --height: 64px;
}
.tile.red {
  border-color: var(--red);
}

.face {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) 200px 150px 140px;
  gap: 16px;
  align-items: center;
  height: var(--height);
  padding: 0 52px 0 14px;
  border-radius: 11px;
  color: inherit;
  text-decoration: none;
}
.face:hover {
  background: var(--hover);
}
.face:hover .title {
  color: var(--blue);
}
.title {
  display: -webkit-box;
  overflow: hidden;
  font-size: 16px;
  font-weight: 600;
  line-height: 1.3;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
.face .badge {
  max-width: 100%;
}
.face .badge bdi {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.sparkline {
  width: 100%;
  height: 38px;
  overflow: visible;
}
.sparkline path {
  fill: none;
  stroke: var(--color);
  stroke-linecap: round;
  stroke-linejoin: round;
  vector-effect: non-scaling-stroke;
}
.sparkline .area {
  fill: var(--color);
  stroke: none;
  opacity: 0.1;
}
.sparkline .line {
  stroke-width: 1.75;
}
.sparkline .end {
  stroke-width: 7;
}

.chevron {
  position: absolute;
  top: 0;
  right: 0;
  display: grid;
  place-items: center;
  width: 48px;
  height: var(--height);
  border-radius: 11px;
  color: var(--faint);
}
.chevron:hover {
  background: var(--hover);
  color: var(--text);
}
.tile .narrative {
  padding: 12px 16px 14px 68px;
  border-top: 1px solid var(--border);
}

@media (max-width: 860px) {
  .face {
    grid-template-columns: auto minmax(0, 1fr) 20% 140px;
  }
  .face .change {
    display: none;
  }
}

@media (max-width: 560px) {
  #filter {
    width: 100%;
  }
  .face {
    grid-template-columns: auto minmax(0, 1fr) 48px minmax(92px, auto);
    gap: 8px;
    padding: 0 34px 0 8px;
  }
  .face .icon {
    width: 28px;
    height: 28px;
    font-size: 16px;
  }
  .face .badge {
    max-width: 34vw;
    padding-inline: 8px;
    font-size: 13px;
  }
  .title {
    font-size: 14px;
    line-height: 1.2;
    -webkit-line-clamp: 3;
  }
  .sparkline {
    height: 28px;
  }
  .chevron {
    width: 34px;
  }
  .tile .narrative {
    padding-left: 12px;
  }
}

.back {
  display: inline-flex;
  gap: 2px;
  align-items: center;
  margin-left: -4px;
  font-size: 14px;
  text-decoration: none;
}
.heading {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 14px;
  align-items: center;
  margin: 10px 0 12px;
}
.heading .icon {
  border: 1px solid var(--border);
  background: var(--card);
}
.heading .badge {
  font-size: 16px;
  border-radius: 16px;
}
#failure {
  margin-top: 16px;
  color: var(--red);
}

.card {
  min-width: 0;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: 12px;
  background: var(--card);
}
main > section.card {
  margin-top: 20px;
}

.chart-head,
.chart-foot,
.viewer-head {
  display: flex;
  gap: 4px 16px;
  align-items: center;
  justify-content: space-between;
  padding: 12px 16px;
}
.chart-foot {
  flex-wrap: wrap;
  padding-top: 0;
}
#readout {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 12px;
  align-items: center;
  min-height: 34px;
  font-size: 14px;
}
#chart {
  height: 320px;
  margin: 0 4px;
  border-radius: 8px;
}
#chart .uplot {
  font-family: inherit;
}
#chart .u-over {
  cursor: crosshair;
}
#chart .u-select {
  background: var(--blue);
  opacity: 0.15;
}
.marker {
  position: absolute;
  width: 18px;
  height: 18px;
  margin: -9px;
  border: 2px solid var(--color);
  border-radius: 50%;
  pointer-events: none;
}
.marker.held {
  border-width: 5px;
}

.zoom {
  display: flex;
  flex: none;
  border: 1px solid var(--border);
  border-radius: 8px;
}
.zoom button {
  display: grid;
  place-items: center;
  width: 38px;
  height: 32px;
  font-size: 13px;
}
.zoom button + button {
  border-left: 1px solid var(--border);
}
.zoom button:hover,
.older:hover,
.run:has(button):hover {
  background: var(--hover);
}
.legend {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 18px;
  font-size: 13px;
}
.legend li::before {
  content: '';
  display: inline-block;
  width: 20px;
  margin-right: 6px;
  border-top: 2px dashed var(--color);
  vertical-align: middle;
}

.legend .band::before {
  height: 12px;
  border-top: 1px solid var(--blue);
  background: color-mix(in srgb, var(--blue) 12%, transparent);
}
.legend .shift::before {
  width: 0;
  height: 14px;
  border-top: 0;
  border-left: 2px solid var(--shift);
}
#by-run {
  width: auto;
  padding: 0 10px;
}
#by-run[aria-pressed='true'] {
  border-radius: 0 7px 7px 0;
  background: var(--chosen);
}
.why {
  min-height: 32px;
  padding: 0 16px 10px;
  font-size: 14px;
}

.files {
  max-height: 70vh;
  overflow: auto;
}
.files table {
  width: 100%;
  border-spacing: 0;
  font-size: 14px;
}
.files :is(th, td) {
  padding: 7px 12px;
  border-bottom: 1px solid var(--border);
  text-align: left;
}
.files :is(th, td) + * {
  text-align: right;
  white-space: nowrap;
}
.files th {
  position: sticky;
  top: 0;
  background: var(--card);
}
[aria-sort='ascending'] button::after {
  content: ' ▲' / '';
}
[aria-sort='descending'] button::after {
  content: ' ▼' / '';
}

.runs-and-page {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 16px;
  align-items: start;
}
#runs ol {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto auto;
  column-gap: 16px;
}
.run {
  position: relative;
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: subgrid;
  align-items: center;
  min-height: 44px;
  padding: 6px 16px;
  font-size: 14px;
}
.run:not(.stepped),
.older {
  border-top: 1px solid var(--border);
}
#runs > ol > .run:first-child {
  border-top: 0;
}
.run .name {
  display: flex;
  flex-wrap: wrap;
  gap: 0 12px;
  align-items: baseline;
}
.run.stepped .name {
  padding-left: 20px;
}
.run .time,
.run .time a,
.step {
  color: var(--faint);
}
.run .badge {
  font-size: 13px;
  pointer-events: none;
}
.run button {
  text-align: left;
}
/* The whole row chooses the run, but for its links. */
.run button::after {
  content: '';
  position: absolute;
  inset: 0;
}
.run a {
  position: relative;
  z-index: 1;
}
.run button:focus-visible {
  outline: 0;
}
.run button:focus-visible::after {
  outline: 2px solid var(--blue);
  outline-offset: -2px;
}
.run:has([aria-pressed='true']),
.run:has([aria-pressed='true']):hover {
  background: var(--chosen);
  box-shadow: inset 3px 0 var(--blue);
}
.older {
  display: flex;
  gap: 6px;
  align-items: center;
  justify-content: center;
  width: 100%;
  height: 42px;
  color: var(--faint);
  font-size: 14px;
}

.viewer-head {
  padding: 6px 16px 6px 6px;
  border-bottom: 1px solid var(--border);
}
.viewer-head .hint {
  flex: none;
}
#page-path {
  flex: 1;
  font-size: 13px;
}
#page-path:has(:only-child) {
  border-color: transparent;
  appearance: none;
}
/* Reports are made for a light window. */
iframe {
  display: block;
  width: 100%;
  height: 70vh;
  border: 0;
  background: white;
  color-scheme: light;
}

@media (min-width: 960px) {
  .runs-and-page:has(#viewer) {
    grid-template-columns: minmax(0, 9fr) minmax(0, 11fr);
  }
  #viewer {
    position: sticky;
    top: 16px;
  }
}

@media (max-width: 560px) {
  #chart {
    height: 240px;
  }
  .files :is(th, td) {
    padding-inline: 6px;
  }
  .chart-head {
    flex-wrap: wrap-reverse;
    align-items: start;
    padding-inline: 12px;
  }
  #readout {
    align-content: start;
    min-height: 56px;
  }
  #runs ol {
    column-gap: 8px;
  }
  .viewer-head .hint {
    display: none;
  }
  .run {
    padding-inline: 12px;
  }
}

@media (hover: none) {
  .with-mouse {
    display: none;
  }
}
`,`css`)},p=(e,t,n)=>{let r=u.map(({contents:{key:e}},t)=>({key:e,path:n!==void 0&&d[t]?.has(n)?E(e,n):T(e)}));return{...f,path:e,key:t,choices:r}};for(let[e,{contents:t,timelines:r}]of u.entries()){let{key:u,runs:d,recent:f}=t,[m,h]=[J(r),ot(d)],g={timelines:r,run:i.isRecorded&&d.at(-1)||null,points:o.points,recent:f};for(let t of[T(u),...e===0?[`index.html`]:[]])a.write(t,ae(g,p(t,u)));let _=e=>{let t=new z(e);return{occasions:t,occasionsFile:a.writeData(t.list())}},v;for(let[e,t]of r.entries()){c?.(`Writing ${n.a(u)}`,e/r.length);let i=l&&(s.suites?.includes(u.suite)??!0),d={timeline:t,layout:o,recent:f,limitAt:h,shifts:m.get(t)??[],...Q(t)?v??=_(r.filter(Q)):_([t]),pages:i?await l.copyWorkingSet(t,o.workingSet):[]},g=E(u,t.measure.id);a.write(g,at(d,p(g,u,t.measure.id)))}}return a.finish(),[...l?.problems??[]].map(([e,t])=>t.at(`${e} is not in the dashboard`))}async function nn(e,n){try{return await tn(e,n,new ct(l.default.resolve(n.directory,n.out)))}catch(e){let r=`${t.so(e)??`an error occurred`}. Check the folder and its permissions.`;throw(e instanceof t.ao?e:new t.ao(r,t.uo(e))).at(`The dashboard cannot be written to ${n.out}`)}}async function $(e,n){let r=[];for(let i of n){let n=i.runs.slice(-40),a=t.fr(n),o=n.filter((e,t)=>a[t]===0),s=await t.Tn(e,i.key,o.map(e=>[e,[`failures`,`files`]])).catch(()=>[]),c=o.map((e,n)=>({run:e,failures:t.En(s[n]),files:t.ri(s[n]??[],`files`)}));r.push({...i,recent:c})}return r}const rn={list:()=>Promise.resolve([]),read:()=>Promise.resolve(new Map)};var an=class{kind=`folder`;name=`memory`;files=new Map;snapshot(){return Promise.resolve(t.pn(rn,this.files))}async update(e,t){for(let[e,n]of await t(await this.snapshot()))this.files.set(e,n)}close(){return Promise.resolve()}};async function on(e,r,i){let a=new an,o={id:null,commit:null},s={branches:[i],self:o,isRerun:!1,start:()=>Promise.resolve(null),async*ancestors(){}},c={...o,time:new Date().toISOString(),follows:null,attempt:1,url:null,commitUrl:null},l=await t.sn(e,r,{failOn:`never`,history:{store:a,search:s,recording:{branch:i,run:c}}}),u=await a.snapshot();return{history:await $(u,await n.s(u)),result:l}}Object.defineProperty(exports,"n",{enumerable:!0,get:function(){return $}}),Object.defineProperty(exports,"r",{enumerable:!0,get:function(){return nn}}),Object.defineProperty(exports,"t",{enumerable:!0,get:function(){return on}});