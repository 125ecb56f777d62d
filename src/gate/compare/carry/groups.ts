import type { Part } from '../../../core/items/part.js'

/** Jobs in several folders may each have their own coverage/lcov.info. */
export const keyOfPart = ({ home, report }: Part<unknown>): string => JSON.stringify([home, report])
