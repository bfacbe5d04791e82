import { floatColor } from '../color'
import { identifier, tagEntries } from '../names'

export const codecs = { floatColor, identifier, tagEntries }

export interface Values {
  tagEntries: (string | number)[]
}
