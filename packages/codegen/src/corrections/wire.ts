/** Where minecraft-data and the game disagree about the bytes. */
import { enumOf, list, option, sized, struct } from '../schema/build'
import { define, renamePacket, retype, retypeEach, type Correction } from '../schema/correct'
import { mapChildren, mapValues, type Type } from '../schema/model'
import { olderWireCorrections } from './older-wire'

function withoutName(old: Type, unwanted: string): Type {
  if (old.kind !== 'enum') throw new Error('Expected an enum')
  return enumOf(
    old.base,
    Object.values(old.names)
      .filter((name) => name !== unwanted)
      .join(' '),
  )
}

/** Corrects a name of the enum, and of the switches on it, inside a type. */
function respelled(type: Type, wrong: string, right: string): Type {
  const spell = (name: string): string => (name === wrong ? right : name)
  const copy = mapChildren(type, (child) => respelled(child, wrong, right))
  if (copy.kind === 'enum') return { ...copy, names: mapValues(copy.names, spell) }
  if (copy.kind !== 'choice') return copy
  return { ...copy, cases: Object.fromEntries(Object.entries(copy.cases).map(([key, each]) => [spell(key), each])) }
}

/** Turns each grid of `width` lists inside a type into one of `height` lists. */
function inRows(type: Type): Type {
  if (type.kind !== 'list' || type.of.kind !== 'list' || !('field' in type.length && /width$/i.test(type.length.field)))
    return mapChildren(type, inRows)
  return list(list(type.of.of, type.length), type.of.length)
}

export const wireCorrections: Correction[] = [
  ...olderWireCorrections,
  // The 0xFE ping has no frame, so it is no packet.
  renamePacket('..', 'serverbound.handshaking.legacy_server_list_ping', null),
  // Only servers send these.
  renamePacket('1.21..1.21.5', 'serverbound.configuration.custom_report_details', null),
  renamePacket('1.21..1.21.5', 'serverbound.configuration.server_links', null),

  // The banner recipe went in 1.14, and takes no id.
  retype('1.20.5..1.21', 'clientbound.declare_recipes.recipes.type', (old) =>
    withoutName(old, 'minecraft:crafting_special_banneraddpattern'),
  ),
  // A shaped recipe is sent row by row.
  retype('1.13..1.21', 'clientbound.declare_recipes', inRows),
  // The names that the registries have for these.
  retype('1.19..', 'command_node', (old) => respelled(old, 'minecraft:nbt', 'minecraft:nbt_compound_tag')),
  retype('26.1..', 'SlotDisplay', (old) => respelled(old, 'dyed_slot_demo', 'dyed')),
  // -1 is the cursor and -2 the inventory.
  retype('1.20.5..1.21', 'clientbound.set_slot.windowId', 'i8'),
  retype('1.20.5..', 'serverbound.enchant_item', struct({ windowId: 'varint', enchantment: 'varint' })),
  // A bit for attributes and a bit for entity data.
  retype('1.19.3..1.20.3', 'clientbound.respawn.copyMetadata', 'u8'),
  retypeEach('1.13..1.20.2', 'clientbound.face_player.entity_feet_eyes', 'varint'),
  // Durations and seeds are 64 bits wide.
  retype('1.17..', 'clientbound.initialize_world_border.speed', 'varlong'),
  retype('1.17..', 'clientbound.world_border_lerp_size.speed', 'varlong'),
  retype('1.13..', 'serverbound.update_structure_block.seed', 'varlong'),
  // These are bits, not one of four values.
  retype('1.21.5..', 'serverbound.update_structure_block.flags', 'u8'),
  retype('1.21.5..', 'serverbound.chat_command_signed.checksum', 'u8'),

  // The sound has no registry id in front of it yet.
  retype('1.20.3', 'clientbound.explosion.sound', 'ItemSoundEvent'),
  retype('1.21.2', 'clientbound.explosion.playerKnockback', option('vec3f64')),
  retype(
    '1.21.2..',
    'clientbound.move_minecart.steps',
    list(struct({ position: 'vec3f64', velocity: 'vec3f64', yaw: 'i8', pitch: 'i8', weight: 'f32' })),
  ),
  // The hat came after the list order, and takes the later bit.
  retype('1.21.4..', 'clientbound.player_info.action', (old) =>
    old.kind === 'flags' ? { ...old, names: [...old.names.slice(0, 6), 'update_list_order', 'update_hat'] } : old,
  ),
  retypeEach('1.19.3..', 'clientbound.player_info.data.listed', 'bool'),
  ...['serverbound.custom_click_action', 'serverbound.configuration.custom_click_action'].map((packet) =>
    retype('1.21.6..', `${packet}.nbt`, sized('optionalNbt')),
  ),
  define('1.19..', 'GlobalPos', struct({ dimensionName: 'string', location: 'position' })),
]
