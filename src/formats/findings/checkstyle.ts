import type { Format, ReportContents } from '../format.js'
import { lint } from '../kit/figures.js'
import type { Report } from '../kit/report.js'
import { after, cell, count, heading, optionalCount, visibleText } from '../kit/scrape.js'
import { flatText } from '../kit/text.js'
import type { ReportedFinding } from './reported-finding.js'
import { column, hasColumns, tablesIn } from './tables.js'

// Maven's site comes in English, French, German, Portuguese and Swedish.
const HEADING = heading(
  String.raw`Check[Ss]tyle (?:Audit|Results)|R[^\s<]{1,8}sultats Checkstyle|Checkstyle-(?:Ergebnisse|resultat)|Resultados do Checkstyle`
)
const FILES = ['Files', 'Fichiers', 'Dateien', 'Arquivos', 'Filer']
const ERRORS = ['Errors', 'Erreurs', 'Fehler', 'Erros', 'Fel']
const WARNINGS = ['Warnings', 'Avertissements', 'Warnungen', 'Alertas', 'Varningar']
const INFOS = ['Infos', 'Info', 'Informativos']
const LINE = /^(?:Line|Ligne|Zeile|Linha|Rad)\b/
const MESSAGE = /Description|Message|Meldung|Mensagem|Meddelande/
const RULE = /^(?:Rule|Règle|Regel|Regra)$/
const SEVERITY = /^(?:Severity|Sévérité|Schweregrad|Severidade|Svårighetsgrad)$/

const LABELLED = />\s*Total files checked\s*</

type Audit = ReportContents & { readonly checked: string | undefined }

async function readLabelled(report: Report): Promise<Audit> {
  const page = await report.tableWith(LABELLED)
  const violations = cell(page, 'first', 'Total violations')
  const checked = cell(page, 'first', 'Total files checked')
  if (violations !== undefined) return { checked, ...lint({ total: count(violations, 'the violations') }) }
  const text = visibleText(page)
  const errors = count(after(text, 'Total errors'), 'the errors')
  return { checked: after(text, 'Total files checked'), ...lint({ total: errors, errors }) }
}

async function readSeverities(report: Report): Promise<Audit> {
  const page = await report.tableWith(new RegExp(String.raw`<th[^<>]*>\s*(?:${FILES.join('|')})\s*<`))
  const errors = count(cell(page, 'first', ...ERRORS), 'the errors')
  const warnings = optionalCount(cell(page, 'first', ...WARNINGS), 'the warnings')
  const infos = optionalCount(cell(page, 'first', ...INFOS), 'the infos')
  const total = errors + (warnings ?? 0) + (infos ?? 0)
  return { checked: cell(page, 'first', ...FILES), ...lint({ total, errors, warnings }) }
}

/** Each file has a table under its name. A layout that shows no severities counts everything as an error. */
async function listViolations(report: Report): Promise<ReportedFinding[] | null> {
  const tables = tablesIn(await report.query(0, /$/)).filter(table => hasColumns(table, LINE, MESSAGE))
  if (tables.length === 0) return null
  return tables.flatMap(table => {
    const [line, message] = [column(table, LINE), column(table, MESSAGE)]
    const [rule, severity] = [column(table, RULE), column(table, SEVERITY)]
    return table.rows.map(row => ({
      rule: flatText(rule(row)),
      message: flatText(message(row)),
      // Maven translates the word, but not the name of its icon.
      severity:
        /icon_([a-z]+)_/.exec(severity(row).find('img').attr('src') ?? '')?.[1] ??
        (flatText(severity(row)).toLowerCase() || 'error'),
      file: table.title.replace(/^File(?: |: ?)/, ''),
      line: Number(flatText(line(row)))
    }))
  })
}

export const checkstyle: Format = {
  name: 'checkstyle',
  title: 'Checkstyle',
  family: 'lint',
  command: '`gradle checkstyleMain`, `mvn checkstyle:checkstyle`',
  limits:
    "Some layouts show no severities, or call everything an error. Gradle's page names no rules; its XML does. No file checked is a warning.",
  mark: /Site Renderer \S+ from \S+:maven-checkstyle-plugin:/,
  recognises: ({ head }) => HEADING.test(head) || (LABELLED.test(head) && head.includes('Files with errors')),
  async read(report) {
    const { checked, figures } = await (LABELLED.test(report.head) ? readLabelled(report) : readSeverities(report))
    // Not an error: Checkstyle's cache leaves out files that were clean and have not changed.
    const caveat = checked === '0' ? 'has no problems because no file was checked.' : undefined
    return { figures, caveat, findings: () => listViolations(report) }
  }
}
