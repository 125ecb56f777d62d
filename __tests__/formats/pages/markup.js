// The files in this folder write small pages in each tool's layout, with figures that the caller chooses.

export const html = (head, body) => `<!DOCTYPE html>\n<html><head>${head}</head>\n<body>${body}</body></html>\n`
export const titled = (title, body) => html(`<title>${title}</title>`, body)
export const td = (...cells) => `<tr>${cells.map(cell => `<td>${cell}</td>`).join('')}</tr>\n`
export const th = (...cells) => `<tr>${cells.map(cell => `<th>${cell}</th>`).join('')}</tr>\n`
export const table = (...rows) => `<table>${rows.join('')}</table>`
