import type { Compound } from '../../nbt/tag'
import { dialog, itemText, jsonText, legacyTitle, nbtText } from '../../text/codecs'
import type { Text } from '../../text/text'

export const codecs = { dialog, itemText, jsonText, legacyTitle, nbtText }

export interface Values {
  dialog: Compound
  text: Text
}
