import { once } from 'node:events'

const PRINTED_AT_ONCE = 1 << 16

/** In large pieces, and no faster than the reader takes them. It ends early when the reader does. */
export async function print(pieces: Iterable<string>): Promise<void> {
  let text = ''
  for (const piece of pieces) {
    if ((text += piece).length < PRINTED_AT_ONCE) continue
    if (!process.stdout.write(text) && !(await once(process.stdout, 'drain').catch(() => undefined))) return
    text = ''
  }
  process.stdout.write(text)
}
