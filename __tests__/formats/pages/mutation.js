import { html, table, td, th } from './markup.js'

export const pit = (detected, summary = 'Project Summary') =>
  html(
    '',
    `<h1>Pit Test Coverage Report</h1><h3>${summary}</h3>
    ${table(th('Line Coverage', 'Mutation Coverage', 'Test Strength'), td('9% <div>1/9</div>', `9% <div>${detected}</div>`, '100% <div>2/2</div>'))}`
  )

export function stryker(statuses, { joint = '+', source = 'a < b ? "<" + "+" : "</script>"', copies = 1 } = {}) {
  const file = { source, mutants: statuses.map(status => ({ status, replacement: '+' })) }
  const files = Object.fromEntries(Array.from({ length: copies }, (_, index) => [`${index}.js`, file]))
  return html(
    '<script>this.report = {files: 1}</script>',
    `<mutation-test-report-app></mutation-test-report-app>
    <script>app.report = ${JSON.stringify({ files }).replaceAll('<', `<"${joint}"`)};\nfunction theme() {}</script>`
  )
}
