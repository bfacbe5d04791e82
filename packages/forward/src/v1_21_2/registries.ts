import { fullName, ProtocolVersion, shortName, type Compound } from '@viahost/minecraft'
import { changeAt, type Upgrade } from '../registries/bodies'
import { textsAt } from '../registries/texts'
import { registries as previous } from '../v1_21/registries'
import { tags } from './tags'

/** A painting now carries the captions that clients used to look up by its name. */
const withCaptions: Upgrade = (painting, { name, vanilla }) => {
  const key = `painting.${fullName(name).replace(':', '.')}`
  const { title, author } = vanilla('painting_variant').get(name) ?? {
    title: { translate: `${key}.title`, color: 'yellow' },
    author: { translate: `${key}.author`, color: 'gray' },
  }
  return { title, author, ...painting }
}

/** Overrides go by the armour's model instead of its material, and one of those has another name. */
function byArmorModel(overrides: Compound): Compound {
  const modelOf = (material: string): string => (shortName(material) === 'turtle' ? 'turtle_scute' : material)
  return Object.fromEntries(Object.entries(overrides).map(([material, asset]) => [fullName(modelOf(material)), asset]))
}

export const registries = previous.next(ProtocolVersion.v1_21_2, {
  added: { instrument: '*', damage_type: 'ender_pearl mace_smash' },
  bodies: {
    painting_variant: withCaptions,
    trim_material: (material) => changeAt(material, 'override_armor_materials', byArmorModel),
  },
  references: { instrument: { sound_event: 'sound_event' } },
  texts: { instrument: textsAt('description'), painting_variant: textsAt('title author') },
  tags,
})
