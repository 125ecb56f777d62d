import type { CheerioAPI } from 'cheerio/slim'
import type { Report } from '../../kit/report.js'

/** These pages tell a background from a scenario only by its keyword, which is in the feature's language. */
const BACKGROUND =
  /^(?:Background|Achtergrond|Antecedentes|Bakgrund|Cenário de Fundo|Contesto|Context[eo]?|Dasar|Fundo|Geçmiş|Grundlage|Hintergrund|Założenia|Контекст|Передумова|Предыстория|背景|배경)\s*(?::|$)/

export const isBackground = (keyword: string): boolean => BACKGROUND.test(keyword)

/**
 * The pages behind some links, or null if one is missing or cut off.
 * Links are followed because the pages of earlier runs stay in the folder.
 */
export async function mapLinkedPages<Item>(
  report: Report,
  links: readonly (string | undefined)[],
  read: ($: CheerioAPI) => Item[]
): Promise<Item[] | null> {
  const lists: Item[][] = []
  for (const link of new Set(links)) {
    const page = report.sibling(link ?? '')
    if (!page?.closesHtml) return null
    lists.push(read(await page.query(/<body/, /<\/body>\s*(?:<\/html>\s*)?$/)))
  }
  return lists.flat()
}
