import { bareId } from '../../../core/families.js'
import type { ItemGroup } from '../../../core/items/kinds.js'
import type { Part } from '../../../core/items/part.js'
import type { Definition } from '../../../core/model.js'

/** Jobs in several folders may each have their own coverage/lcov.info. */
export const keyOfPart = ({ home, report }: Part<unknown>): string => JSON.stringify([home, report])

export const isOfGroup = ({ id }: Definition, { prefix, family }: ItemGroup): boolean =>
  id === prefix + bareId(id) && bareId(id).startsWith(`${family}.`)
