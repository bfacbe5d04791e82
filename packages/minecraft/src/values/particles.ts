import { itemCodecs } from '../items/codecs'
import type { Item } from '../items/item'
import type { ValueCodec } from './value-codec'

/** Until 1.13 a particle names its item by id and damage value. */
export const numberedParticleItem: ValueCodec<{ id: number; damage: number }, Item | undefined> = {
  decode: ({ id, damage }, leg) =>
    itemCodecs.shownNumberedItem.decode({ id, body: { count: 1, damage, tag: undefined } }, leg),
  encode(item, leg) {
    const { id, body } = itemCodecs.shownNumberedItem.encode(item, leg)
    return { id: Math.max(id, 0), damage: body?.damage ?? 0 }
  },
}
