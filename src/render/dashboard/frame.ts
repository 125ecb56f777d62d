import { pathName, type SeriesKey } from '../../history/format/layout.js'
import { html, icon, type Markup } from './markup.js'

// What all pages of the site have in common.

/** Where a page stands in the site. */
export interface SitePlace {
  readonly siteTitle: string
  /** Its path in the site. */
  readonly path: string
  readonly key: SeriesKey
  /** The paths of the page that a switch to each series leads to. */
  readonly choices: readonly { readonly key: SeriesKey; readonly path: string }[]
  readonly script: string
  readonly style: string
}

/** Nothing is loaded from elsewhere. Source pages in the frame inherit this, and need their own styles and images. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self' file:",
  "style-src 'self' file: 'unsafe-inline'",
  'img-src data:',
  'font-src data:',
  "base-uri 'none'",
  "form-action 'none'"
].join('; ')

const SPARK = 'M1.5 11l3.5-4.5 3 3 3-6 3.5 4'
const FAVICON = `data:image/svg+xml,${encodeURIComponent(
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path d="${SPARK}" fill="none" stroke="#0969da" stroke-width="2"/></svg>`
)}`
export const LOGO = icon(SPARK)

const folderOf = ({ suite, branch }: SeriesKey): string => `suites/${pathName(suite)}/${pathName(branch)}`
export const frontPath = (key: SeriesKey): string => `${folderOf(key)}/index.html`
export const measurePath = (key: SeriesKey, id: string): string => `${folderOf(key)}/measures/${pathName(id)}.html`

/** Addresses are relative, so the site works from any folder. */
export const addressOf = (target: string, from: string): string => '../'.repeat(from.split('/').length - 1) + target

/** Each option leads to the series that has its name, and the other half of the present key where there is one. */
function switchOf(part: keyof SeriesKey, label: string, { key, choices, path }: SitePlace): Markup {
  const open = part === 'suite' ? choices : choices.filter(choice => choice.key.suite === key.suite)
  const options = [...new Set(open.map(choice => choice.key[part]))].map(name => {
    const named = open.filter(choice => choice.key[part] === name)
    const target = named.find(choice => choice.key.branch === key.branch) ?? named[0]
    const address = addressOf(target?.path ?? path, path)
    return html`<option value="${address}" ${name === key[part] && 'selected'}>${name}</option>`
  })
  return html`<div class="switch">
    <label for="${part}">${label}</label
    ><select id="${part}" autocomplete="off">
      ${options}
    </select>
  </div>`
}

export function pageOf(place: SitePlace, title: string, content: Markup): string {
  const to = (target: string): string => addressOf(target, place.path)
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${POLICY}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="color-scheme" content="light dark" />
        <title>${title}</title>
        <link rel="icon" href="${FAVICON}" />
        <link rel="stylesheet" href="${to(place.style)}" />
        <script defer src="${to(place.script)}"></script>
      </head>
      <body>
        <header class="bar">
          <a class="brand" href="${to(frontPath(place.key))}">${LOGO}<span>Sparkgate</span></a>
          <nav aria-label="Series">${switchOf('suite', 'Suite', place)}${switchOf('branch', 'Branch', place)}</nav>
        </header>
        <main>${content}</main>
      </body>
    </html> `.text
}
