import path from 'node:path'
import { decode } from '../../host/files/decode.js'
import { CSS_ADDRESS, referencesIn, type Reference, type ReportFolder } from './references.js'

const MEDIA_TYPES = new Map(
  Object.entries({
    ...{
      png: 'image/png',
      gif: 'image/gif',
      jpg: 'image/jpeg',
      jpeg: 'image/jpeg',
      svg: 'image/svg+xml',
      webp: 'image/webp'
    },
    ...{
      avif: 'image/avif',
      ico: 'image/x-icon',
      woff: 'font/woff',
      woff2: 'font/woff2',
      ttf: 'font/ttf',
      otf: 'font/otf'
    }
  })
)
const MOST_IMPORTS_DEEP = 4

const startTag = (tag: string, attributes: Readonly<Record<string, string | undefined>>): string => {
  const written = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : ` ${name}="${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`
  )
  return `<${tag}${written.join('')}>`
}

function dataAddress(name: string | undefined, folder: ReportFolder): string | undefined {
  const type = name && MEDIA_TYPES.get(path.extname(name).slice(1).toLowerCase())
  const bytes = type ? folder.read(name) : undefined
  return bytes && `data:${type};base64,${bytes.toString('base64')}`
}

function readText(name: string | undefined, extension: RegExp, folder: ReportFolder): string | undefined {
  const bytes = name && extension.test(name) ? folder.read(name) : undefined
  return bytes && decode(bytes)
}

function inlineCss(css: string, from: string, folder: ReportFolder, depth = 0): string {
  return css.replace(
    CSS_ADDRESS,
    (all, imports: string | undefined = '', _, inUrl?: string, __?: string, quoted?: string) => {
      const name = folder.resolve(inUrl ?? quoted ?? '', from)
      const inner = imports && depth < MOST_IMPORTS_DEEP ? readText(name, /\.css$/i, folder) : undefined
      const imported =
        inner &&
        `data:text/css;charset=utf-8;base64,${Buffer.from(inlineCss(inner, name ?? '', folder, depth + 1)).toString('base64')}`
      const address = imported ?? dataAddress(name, folder)
      return address ? `${imports}url("${address}")` : all
    }
  )
}

/** What takes the place of a reference's start tag, if its file is there. A script's end tag stays. */
function inlined({ tag, attributes, address }: Reference, page: string, folder: ReportFolder): string | undefined {
  const name = folder.resolve(address, page)
  if (tag === 'script') {
    const code = readText(name, /\.[cm]?js$/i, folder)?.replace(/<(?=\/script|!--)/gi, '\\x3C')
    return code === undefined ? undefined : startTag(tag, { type: attributes.type, id: attributes.id }) + code
  }
  if (tag === 'link' && /\bstylesheet\b/i.test(attributes.rel ?? '')) {
    const css = readText(name, /\.css$/i, folder)
    return (
      css &&
      `${startTag('style', { media: attributes.media })}${inlineCss(css, name ?? '', folder).replaceAll('</', '<\\/')}</style>`
    )
  }
  const data = tag === 'a' ? undefined : dataAddress(name, folder)
  return data && startTag(tag, { ...attributes, [attributes.src ? 'src' : 'href']: data })
}

/** The page with its own local styles, scripts and images inside it. Nothing is run. */
export function inlinePage(source: string, page: string, folder: ReportFolder): string {
  const html = source.replace(/(?<=<style[^<>]*>)[^<]*/gi, css => inlineCss(css, page, folder))
  const [pieces, deferred]: [string[], string[]] = [[], []]
  let from = 0
  for (const reference of referencesIn(html)) {
    const replacement = inlined(reference, page, folder)
    if (replacement === undefined) continue
    // An inline script cannot wait for the page, so one that did goes to its end.
    const waits = reference.tag === 'script' && 'defer' in reference.attributes
    if (waits) deferred.push(`${replacement}</script>`)
    pieces.push(html.slice(from, reference.start), waits ? '<script>' : replacement)
    from = reference.end
  }
  return [...pieces, html.slice(from), ...deferred].join('')
}
