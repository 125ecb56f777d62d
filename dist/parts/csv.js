const e=require("./sync.js"),t=require("./load.js"),[n,r]=[40,220];function i(e){let t=e.slice(0,2e4).replace(/"[^"]*"/g,``).split(/[\r\n]+/,30),n=e=>t.filter(t=>t.includes(e)).length;return[`	`,`;`,`|`,`,`].reduce((e,t)=>n(t)>n(e)?t:e)}exports.parseCsv=function(a){let[o=``,s]=/^sep=(.)[\r\n]+/i.exec(a)??[],c=s??i(a);t.Mt(a,{[c]:n,[a.includes(`
`)?`
`:`\r`]:r});try{return e.t(a.slice(o.length),{delimiter:c,record_delimiter:[`\r
`,`
`,`\r`],relax_column_count:!0,relax_quotes:!0,ltrim:!0,skip_empty_lines:!0})}catch(e){throw new t.Ga("it is not valid CSV. It may be cut off, or still being written (see `wait`).",t.Xa(e))}};