import { gameData } from '../game/game-data'
import { readMinecraftData } from '../game/sources'
import { V, within, type PeerVersion, type Span } from '../game/versions'
import { array, choice, container, lengthPrefixed, mappedNames, mapper, option } from './editing'
import { remove, replace, typeAt, type Schema, type Types } from './editing'
import { ITEM_CORRECTIONS } from './item-corrections'
import { OLDER_CORRECTIONS } from './older-corrections'

interface Editable {
  protocol: number
  schema: Schema
  /** The types that all states share. */
  types: Types
  /** The types of the play state. */
  toClient: Types
  toServer: Types
}

export interface Correction extends Span {
  /** What the game does, and minecraft-data does not say. */
  fact: string
  apply(editable: Editable): void
}

const entityData = (protocol: number, serializer: string): string =>
  protocol < V.v1_20_5 ? `entityMetadataItem.${serializer}` : `entityMetadataEntry.value.${serializer}`

const PACKET_CORRECTIONS: readonly Correction[] = [
  {
    fact: 'there is no recipe serializer for adding banner patterns',
    since: V.v1_14,
    before: V.v1_21_2,
    apply({ toClient, protocol }) {
      const spurious = 'minecraft:crafting_special_banneraddpattern'
      remove(toClient, `packet_declare_recipes.recipes.data.${spurious}`)
      if (protocol < V.v1_20_5) return
      const path = 'packet_declare_recipes.recipes.type'
      replace(toClient, path, mapper(mappedNames(toClient, path).filter((name) => name !== spurious)))
    },
  },
  {
    fact: 'a vibration goes to a block, or to an entity and a float height; 1.20.3 numbers the two',
    since: V.v1_19,
    before: V.v1_20_5,
    apply({ types, protocol }) {
      const numbered = protocol >= V.v1_20_3
      const [block, entity] = numbered ? ['block', 'entity'] : ['minecraft:block', 'minecraft:entity']
      const vibration = container({
        positionType: numbered ? mapper([block, entity]) : 'string',
        position: choice('positionType', {
          [block]: 'position',
          [entity]: container({ entityId: 'varint', entityEyeHeight: 'f32' }),
        }),
        ticks: 'varint',
      })
      replace(types, `particleData.${gameData(protocol).idOf('particle_type', 'vibration')}`, vibration)
    },
  },
  {
    fact: 'particles have the ids of 1.20.3 and their data, and the sound of an explosion is always inline',
    since: V.v1_20_3,
    before: V.v1_20_5,
    apply({ types, toClient }) {
      types.Particle = container({ particleId: 'varint', data: ['particleData', { compareTo: 'particleId' }] })
      replace(toClient, 'packet_explosion.sound', 'ItemSoundEvent')
    },
  },
  {
    fact: 'the scale of a colour transition comes last',
    since: V.v1_20_5,
    before: V.v1_21_2,
    apply({ types }) {
      const fields = typeAt(types, 'Particle.data.dust_color_transition')[1]
      fields.push(...fields.splice(3, 1))
    },
  },
  {
    fact: 'wolf and painting variants are plain ids',
    since: V.v1_20_5,
    before: V.v1_21,
    apply({ types, protocol }) {
      replace(types, entityData(protocol, 'wolf_variant'), 'varint')
      replace(types, entityData(protocol, 'painting_variant'), 'varint')
    },
  },
  {
    fact: 'an inline painting has varint sides, and no title or author before 1.21.2',
    since: V.v1_21,
    apply({ types, protocol }) {
      const fields = { width: 'varint', height: 'varint', assetId: 'string' }
      const credits = { title: option('anonymousNbt'), author: option('anonymousNbt') }
      types.EntityMetadataPaintingVariant = container(protocol < V.v1_21_2 ? fields : { ...fields, ...credits })
    },
  },
  {
    fact: 'a global position has a position',
    since: V.v1_19_4,
    before: V.v1_21_9,
    apply: ({ types, protocol }) =>
      replace(
        types,
        entityData(protocol, 'optional_global_pos'),
        option(container({ dimensionName: 'string', location: 'position' })),
      ),
  },
  {
    fact: 'the knockback of an explosion is three doubles',
    since: V.v1_21_2,
    before: V.v1_21_4,
    apply: ({ toClient }) => replace(toClient, 'packet_explosion.playerKnockback', option('vec3f64')),
  },
  {
    fact: 'minecart steps have double vectors and byte angles',
    since: V.v1_21_2,
    apply({ toClient }) {
      const step = container({ position: 'vec3f64', movement: 'vec3f64', yaw: 'i8', pitch: 'i8', weight: 'f32' })
      replace(toClient, 'packet_move_minecart.steps', array(step))
    },
  },
  {
    fact: 'the list order has bit 6 of the tab list actions and the hat bit 7',
    since: V.v1_21_4,
    apply: ({ toClient }) =>
      typeAt(toClient, 'packet_player_info.action')[1].flags.splice(6, 2, 'update_list_order', 'update_hat'),
  },
  {
    fact: 'attribute names have no prefix',
    since: V.v1_21_2,
    apply({ toClient }) {
      const path = 'packet_entity_update_attributes.properties.key'
      replace(toClient, path, mapper(mappedNames(toClient, path).map((name) => name.replace(/^\w+\./, ''))))
    },
  },
  {
    fact: 'the anchor on a faced entity is a number',
    since: V.v1_13,
    before: V.v1_20_3,
    apply: ({ toClient }) => replace(toClient, 'packet_face_player.entity_feet_eyes.true', 'varint'),
  },
  {
    fact: 'what a respawn keeps is a set of bits',
    since: V.v1_19_3,
    before: V.v1_20_5,
    apply: ({ toClient }) => replace(toClient, 'packet_respawn.copyMetadata', 'u8'),
  },
  {
    fact: 'the window of a slot update is signed and that of a trade list a varint',
    since: V.v1_20_5,
    before: V.v1_21_2,
    apply({ toClient }) {
      replace(toClient, 'packet_set_slot.windowId', 'i8')
      replace(toClient, 'packet_trade_list.windowId', 'varint')
    },
  },
  {
    fact: 'a button click is two varints',
    since: V.v1_20_5,
    apply({ toServer }) {
      toServer.packet_enchant_item = container({ windowId: 'varint', enchantment: 'varint' })
    },
  },
  {
    fact: 'border times, section updates and structure seeds are varlongs; structure flags are bits',
    since: V.v1_19,
    apply({ toClient, toServer }) {
      replace(toClient, 'packet_initialize_world_border.speed', 'varlong')
      replace(toClient, 'packet_world_border_lerp_size.speed', 'varlong')
      replace(toClient, 'packet_multi_block_change.records', array('varlong'))
      replace(toServer, 'packet_update_structure_block.seed', 'varlong')
      replace(toServer, 'packet_update_structure_block.flags', 'u8')
    },
  },
  {
    fact: 'the payload of a custom click is a length and a tag, the end tag for none',
    since: V.v1_21_6,
    apply: ({ types }) => replace(types, 'packet_common_custom_click_action.nbt', lengthPrefixed('anonOptionalNbt')),
  },
  {
    fact: 'clients send neither report details nor server links',
    since: V.v1_21,
    before: V.v1_21_6,
    apply({ schema }) {
      const { mappings } = typeAt(schema.configuration.toServer.types, 'packet.name')[1]
      for (const id of Object.keys(mappings)) {
        if (['custom_report_details', 'server_links'].includes(mappings[id])) delete mappings[id]
      }
    },
  },
]

/** A private copy of minecraft-data's schema, changed wherever the game disagrees with it. */
export function correctedSchema({ protocol }: PeerVersion): Schema {
  const schema: Schema = readMinecraftData(protocol, 'protocol')
  const { toClient, toServer } = schema.play
  const editable = { protocol, schema, types: schema.types, toClient: toClient.types, toServer: toServer.types }
  for (const correction of [...OLDER_CORRECTIONS, ...PACKET_CORRECTIONS, ...ITEM_CORRECTIONS]) {
    if (within(protocol, correction)) correction.apply(editable)
  }
  return schema
}
