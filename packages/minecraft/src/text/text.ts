import type { Compound } from '../nbt/tag'

/** A text component, as the newest version writes it in NBT. A string is literal text. */
export type Text = string | Compound
