import { configText } from '../../pages/find/config-text.js'
import { findNumber } from '../../pages/find/search.js'
import { Page } from '../../pages/tree/page.js'
import { Problem } from '../../core/problem.js'

/** `sparkgate find PAGE NUMBER`: prints a config that reads that number. */
export async function find(page: string, number: string, directory: string, label?: string): Promise<void> {
  void label
  try {
    process.stdout.write(configText(page, await findNumber(await Page.open(page, directory), number)))
  } catch (error) {
    throw error instanceof Problem ? error.at(page) : error
  }
}
