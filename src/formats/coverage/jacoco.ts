import type { CheerioAPI } from 'cheerio/slim'
import { keyOf } from '../../pages/tree/text.js'
import type { Format } from '../format.js'
import { coverage } from '../kit/figures.js'
import { count, type Ratio } from '../kit/scrape.js'
import { indexRows, type IndexRow } from './files/index-table.js'
import { filesInPages, linkIn, pathIn, queryPage, type IndexEntry } from './files/linked-pages.js'
import { NOTHING, type Mark } from './files/marks.js'
import { coverageWithFiles } from './files/totals.js'

/** Either one cell, "missed of total", or a cell under "Missed" in front of the total. */
function ratioIn(headings: readonly string[], texts: readonly string[], name: string): Ratio | undefined {
  const [bar, column] = [headings.indexOf(`missed${name}`), headings.indexOf(name)]
  if (bar < 0 && headings[column - 1] !== 'missed') return undefined
  const [missed, all] = bar >= 0 ? (texts[bar]?.split('of') ?? []) : texts.slice(column - 1)
  const total = count(all, `the total of ${name}`)
  return { covered: total - count(missed, `the missed ${name}`), total }
}

/** A row has these counts only as the titles of two bars. One that would be under a pixel wide is left out. */
function ratioInBars($: CheerioAPI, { headings, cells }: IndexRow, name: string): Ratio {
  const cell = $(cells[headings.indexOf(`missed${name}`)])
  const bar = (colour: string): number =>
    count(cell.find(`img[src*=${colour}bar]`).attr('title') ?? '0', `a bar of ${name}`)
  return { covered: bar('green'), total: bar('green') + bar('red') }
}

/** An aggregate lists groups and modules, those list packages, and a package's second index lists its source files. */
function entries(markup: string, folder?: IndexEntry): IndexEntry[] {
  const $ = queryPage(markup)
  const isListed = '.el_group, .el_bundle, .el_package, .el_source'
  return indexRows($('#coveragetable')[0], cell => $(cell).children().is(isListed)).map(row => {
    const { name, headings, texts, cells } = row
    const is = (kind: string): boolean => $(cells[0]).children().hasClass(`el_${kind}`)
    const isModule = is('group') || is('bundle')
    const packagePath = name === 'default' ? '' : name.replaceAll('.', '/')
    const link = linkIn($, cells[0])
    return {
      path: is('source') ? pathIn(folder, name) : isModule ? name : packagePath,
      roots: isModule ? [name] : folder?.roots,
      link: is('package') ? link?.replace(/index\.html$/, 'index.source.html') : link,
      isFolder: !is('source'),
      lines: ratioIn(headings, texts, 'lines') ?? NOTHING,
      counts: {
        functions: ratioIn(headings, texts, 'methods'),
        branches: ratioInBars($, row, 'branches'),
        instructions: ratioInBars($, row, 'instructions')
      }
    }
  })
}

/** Fully, partly or not covered. */
function marks(markup: string): Mark[] {
  const $ = queryPage(markup)
  return Array.from($('pre.source > :is(.fc, .pc, .nc)'), line => [
    Number(line.attribs.id?.slice(1)),
    !$(line).hasClass('nc')
  ])
}

export const jacoco: Format = {
  name: 'jacoco',
  title: 'JaCoCo',
  family: 'coverage',
  command: '`mvn jacoco:report`, `gradle jacocoTestReport`',
  limits:
    'Lines need the sources at report time. Branches and instructions are known by file only where every bar is drawn.',
  platform: 'jvm',
  mark: /Created with <a [^<>]*>JaCoCo</,
  recognises: ({ head }) => /id="breadcrumb"/.test(head) && /class="el_report"/.test(head),
  isPart: start => /<a\s[^<>]*class="el_report"/.test(start),
  async read(report) {
    if (/No class files specified|None of the analyzed classes/.test(report.head) && !report.head.includes('<tfoot'))
      return coverage({})
    const $ = await report.query(/<table[^<>]*id="coveragetable"/, /<\/tfoot/)
    const headings = Array.from($('thead td'), heading => keyOf($(heading).text()))
    const texts = Array.from($('tfoot td'), total => $(total).text())
    const kind = (name: string): Ratio | undefined => ratioIn(headings, texts, name)
    const totals = {
      lines: kind('lines'),
      branches: kind('branches'),
      functions: kind('methods'),
      instructions: kind('instructions')
    }
    // Classes that were compiled without debug information have no lines, and name no file.
    return coverageWithFiles(totals, () => (totals.lines ? filesInPages(report, { entries, marks }) : []))
  }
}
