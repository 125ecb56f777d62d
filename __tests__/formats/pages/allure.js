const json = files => Object.fromEntries(Object.entries(files).map(([name, data]) => [name, JSON.stringify(data)]))

export const page2 = (script = '') =>
  `<html><head><title>Nightly</title></head><body><div id="alert"></div><div id="content"><span class="spinner__circle"></span></div>
  <div id="popup"></div><script>${script}</script></body></html>`
export const page3 = (script = '') =>
  `<html><body><div id="app"></div><script>window.allureReportOptions = {"theme":"auto"}</script><script>${script}</script></body></html>`

export const leaf = (name, status, more) => ({ name, uid: name, status, ...more })
export const summary = counts => JSON.stringify({ statistic: counts, time: { duration: 50 } })

export const FILES_2 = {
  'widgets/summary.json': summary({ passed: 2, failed: 1, broken: 1, skipped: 1, unknown: 1, total: 6 }),
  ...json({
    'data/suites.json': {
      children: [
        {
          name: 'shop.TaxTest',
          children: [
            leaf('adds', 'passed'),
            leaf('syncs', 'passed', { retriesStatusChange: true }),
            leaf('prüft', 'failed', { uid: 'a1' }),
            leaf('loads', 'broken'),
            leaf('later', 'skipped'),
            leaf('lost', 'unknown')
          ]
        }
      ]
    },
    'data/test-cases/a1.json': { statusMessage: 'not <19>', statusTrace: '\tat shop.TaxTest.rate(TaxTest.java:12)' },
    'data/test-cases/syncs.json': { extra: { retries: [{ status: 'broken', statusDetails: 'timed out' }] } }
  })
}

export const FILES_3 = json({
  'widgets/statistic.json': { total: 3, passed: 2, broken: 1, retries: 2 },
  'widgets/tree.json': {
    root: { groups: ['g'], leaves: ['a'] },
    groupsById: { g: { name: 'tax', leaves: ['b', 'c'], groups: ['g'] } },
    leavesById: {
      a: leaf('adds', 'passed', { retriesCount: 1 }),
      b: leaf('loads', 'broken'),
      c: leaf('syncs', 'passed', { retriesCount: 1 })
    }
  },
  'data/test-results/a.json': { retries: [{ status: 'passed' }] },
  'data/test-results/b.json': { error: { message: 'no file', trace: '    at load (test/tax.test.js:4:2)' } },
  'data/test-results/c.json': { retries: [{ status: 'failed', error: { message: 'timed out' } }] }
})

export const inBase64 = (files, quote) =>
  Object.entries(files)
    .map(([name, text]) => `d(${quote}${name}${quote},${quote}${Buffer.from(text).toString('base64')}${quote})`)
    .join(',')

export const inStrings = files =>
  `var server_data={\n${Object.entries(files)
    .map(([name, text]) => ` "${name}": ${JSON.stringify(text.replaceAll('<', '&lt;').replaceAll('>', '&gt;'))}, \n`)
    .join('')}};`
