import { itemCodecs } from '../../items/codecs'
import type { Item } from '../../items/item'
import { windowProperty } from '../names'

export const codecs = { ...itemCodecs, windowProperty }

export interface Values {
  /** `undefined` is an empty slot. */
  item: Item | undefined
  /** A registry entry's name, or a plain number where it is not known to be one. */
  nameOrNumber: string | number
}
