import { floatColor } from '../color'
import { identifier, tagEntries } from '../names'
import { numberedParticleItem } from '../particles'
import { numberedDimension, spelledUuid } from '../session'
import { bytePitch, soundName } from '../sounds'
import { fixedTagGroups, type TagGroup } from '../tags'

export const codecs = {
  bytePitch,
  fixedTagGroups,
  floatColor,
  identifier,
  numberedDimension,
  numberedParticleItem,
  soundName,
  spelledUuid,
  tagEntries,
}

export interface Values {
  tagEntries: (string | number)[]
  tagGroups: TagGroup[]
}
