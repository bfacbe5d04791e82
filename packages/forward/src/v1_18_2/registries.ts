import { fullName, ProtocolVersion } from '@viahost/minecraft'
import { nameIn } from '../registries/bodies'
import { registries as previous } from '../v1_18/registries'

export const registries = previous.next(ProtocolVersion.v1_18_2, {
  // A tag's name now starts with a hash sign.
  bodies: {
    dimension_type: (dimension) => ({
      ...dimension,
      infiniburn: `#${fullName(nameIn(dimension.infiniburn).replace(/^#/, '') || 'infiniburn_overworld')}`,
    }),
  },
  tags: { added: { block: { fall_damage_resetting: '#climbable sweet_berry_bush cobweb' } } },
})
