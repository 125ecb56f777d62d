import { CLI, medians, row, scratch } from './harness.js'

function job(count) {
  const name = index =>
    `runs/Checks ${new Date(Date.UTC(2026, 0, 1) - index * 8 * 3.6e6).toISOString().slice(0, 16).replace(':', '-')}.html`
  const pages = Array.from({ length: count }, (_, index) => [
    name(index),
    `<html><body><p>Failures: <b>${index + 7}</b></p></body></html>`
  ])
  const cwd = scratch({
    ...Object.fromEntries(pages),
    'sparkgate.yml': 'measures: { m: { files: runs/*.html, dated: true, select: b } }'
  })
  const check = stdout => {
    if (JSON.parse(stdout).measures[0].value !== 7) throw new Error('The newest page was not the one read')
  }
  return { args: [CLI, '--format', 'json'], cwd, check }
}

export default async () => {
  const [few, many] = medians([job(50), job(5000)], 21)
  return [row('5,000 dated pages, not recording', many, '50 dated pages', few, 1.5)]
}
