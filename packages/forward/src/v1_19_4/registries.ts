import { ProtocolVersion } from '@viahost/minecraft'
import { nameIn, without } from '../registries/bodies'
import { textsAt } from '../registries/texts'
import { registries as previous } from '../v1_19_3/registries'
import { tags } from './tags'

export const registries = previous.next(ProtocolVersion.v1_19_4, {
  added: { damage_type: '*', trim_material: '*', trim_pattern: '*' },
  bodies: {
    // Whether it is rain or snow already went by the temperature.
    'worldgen/biome': (biome) => ({
      ...without(biome, 'precipitation'),
      has_precipitation: nameIn(biome.precipitation) !== 'none',
    }),
  },
  references: { trim_material: { item: 'ingredient' }, trim_pattern: { item: 'template_item' } },
  texts: { trim_material: textsAt('description'), trim_pattern: textsAt('description') },
  tags,
})
