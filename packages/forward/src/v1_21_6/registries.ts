import { ProtocolVersion, type Compound } from '@viahost/minecraft'
import { skyOf } from '../registries/sky'
import { dialogTexts } from '../registries/texts'
import { registries as previous } from '../v1_21_5/registries'
import { tags } from './tags'

/** Clouds came with the overworld's sky; now a dimension has none unless it gives their height. */
function withClouds(dimension: Compound): Compound {
  return skyOf(dimension) === 'overworld' ? { cloud_height: 192, ...dimension } : dimension
}

export const registries = previous.next(ProtocolVersion.v1_21_6, {
  // The pause menu shows a server's links through a vanilla dialog.
  added: { dialog: '*', jukebox_song: 'tears' },
  bodies: { dimension_type: withClouds },
  references: { dialog: { dialog: 'dialogs' } },
  texts: { dialog: dialogTexts },
  tags,
})
