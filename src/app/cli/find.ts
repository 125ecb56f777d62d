import { Problem } from '../../core/problem.js'
import { ambiguityOf, configText } from '../../pages/find/config-text.js'
import { findNumber } from '../../pages/find/search.js'
import { Page } from '../../pages/tree/page.js'
import { tell } from './output.js'

/** `sparkgate find PAGE NUMBER`: prints a config that reads that number. */
export async function find(page: string, number: string, directory: string, label?: string): Promise<void> {
  try {
    const found = await findNumber(await Page.open(page, directory), number, label)
    // The config is often sent straight to a file, where its comments go unread.
    if (found.rivals.length > 0) tell('warning', ambiguityOf(found))
    process.stdout.write(configText(page, found))
  } catch (error) {
    throw error instanceof Problem ? error.at(page) : error
  }
}
