import { ProtocolVersion } from '@viahost/minecraft'
import { changeAt, only } from '../registries/bodies'
import { textsAt } from '../registries/texts'
import { registries as previous } from '../v1_20_5/registries'
import { tags } from './tags'

/** The others need a server to run, and their conditions change shape with most releases. */
const CLIENT_EFFECTS = `attributes crossbow_charge_time crossbow_charging_sounds prevent_armor_change
  prevent_equipment_drop trident_sound trident_spin_attack_strength`

export const registries = previous.next(ProtocolVersion.v1_21, {
  added: {
    enchantment: '*',
    jukebox_song: '*',
    painting_variant: '*',
    banner_pattern: 'flow guster',
    damage_type: 'campfire wind_charge',
    trim_pattern: 'bolt flow',
  },
  pruned: { enchantment: (body) => changeAt(body, 'effects', (effects) => only(effects, CLIENT_EFFECTS)) },
  references: {
    enchantment: {
      item: 'supported_items primary_items',
      enchantment: 'exclusive_set',
      attribute: 'attribute',
      sound_event: 'trident_sound minecraft:trident_sound start mid end',
    },
    jukebox_song: { sound_event: 'sound_event' },
  },
  texts: { enchantment: textsAt('description'), jukebox_song: textsAt('description') },
  tags,
})
