const e=require("./sync.js"),t=require("./load.js"),n=require("./time-budget.js"),[r,i]=[40,220];function a(e){let t=e.slice(0,2e4).replace(/"[^"]*"/g,``).split(/[\r\n]+/,30),n=e=>t.filter(t=>t.includes(e)).length;return[`	`,`;`,`|`,`,`].reduce((e,t)=>n(t)>n(e)?t:e)}exports.parseCsv=function(o){let[s=``,c]=/^sep=(.)[\r\n]+/i.exec(o)??[],l=c??a(o);n.D(o,{[l]:r,[o.includes(`
`)?`
`:`\r`]:i});try{return e.t(o.slice(s.length),{delimiter:l,record_delimiter:[`\r
`,`
`,`\r`],relax_column_count:!0,relax_quotes:!0,ltrim:!0,skip_empty_lines:!0})}catch(e){throw new t.ao("it is not valid CSV. It may be cut off, or still being written (see `wait`).",t.uo(e))}};