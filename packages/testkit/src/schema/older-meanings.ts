import { words } from '../game/names'
import { V, within, type Span } from '../game/versions'
import { ordinal, upTo, usually, type Meaning } from './meaning'

/** Paths are those of meanings.ts. A row replaces what the rows there, or above it here, say of its paths. */
type Row = readonly [span: Span, meaning: Meaning, paths: string]

const before = (protocol: number): Span => ({ before: protocol })
const between = (since: number, end: number): Span => ({ since, before: end })
const OLDER = before(V.v1_20)
const TEAMS = 'C.{teams,scoreboard_team}'

const PARSERS: [Span, string][] = [
  [{}, 'brigadier:bool brigadier:float brigadier:double brigadier:integer brigadier:string'],
  [
    {},
    `entity game_profile block_pos vec3 vec2 block_state block_predicate item_stack item_predicate color component
     message nbt_path objective objective_criteria operation particle rotation scoreboard_slot score_holder swizzle team
     item_slot resource_location mob_effect function entity_anchor int_range float_range item_enchantment entity_summon`,
  ],
  [before(V.v1_14), 'nbt'],
  [{ since: V.v1_13_1 }, 'column_pos dimension'],
  [{ since: V.v1_14 }, 'brigadier:long nbt_compound_tag nbt_tag time'],
  [{ since: V.v1_16 }, 'uuid'],
  [{ since: V.v1_16_2 }, 'angle'],
  [{ since: V.v1_18_2 }, 'resource resource_or_tag'],
]

const parsers = (protocol: number): string[] =>
  PARSERS.filter(([span]) => within(protocol, span))
    .flatMap(([, names]) => words(names))
    .map((name) => (name.includes(':') ? name : `minecraft:${name}`))

const IDS: Row[] = [
  [before(V.v1_13_2), { registry: 'item', none: -1 }, 'slot.{blockId,itemId}'],
  [before(V.v1_9), { registry: 'item' }, 'C.named_entity_spawn.currentItem'],
  // Unlike elsewhere, the data value lies above the id.
  [before(V.v1_13), { registry: 'block', idBits: 12 }, 'data.optional_block_state'],
  [before(V.v1_14), { registry: 'object_type' }, 'C.spawn_entity.type'],
  [OLDER, { registry: 'entity_type' }, 'C.spawn_entity_living.type'],
  [between(V.v1_13, V.v1_19), { registry: 'painting_variant' }, 'C.spawn_entity_painting.title'],
  [before(V.v1_16_2), {}, 'C.multi_block_change.records'],
  [OLDER, { registry: 'block_state' }, 'C.multi_block_change.records.blockId C.acknowledge_player_digging.block'],
  [before(V.v1_19_3), { registry: 'sound_event' }, 'C.{sound_effect,entity_sound_effect}.soundId'],
  [OLDER, { registry: 'chat_type' }, 'C.system_chat.type'],
  [before(V.v1_19), { registry: 'mob_effect', none: -1 }, 'S.set_beacon_effect.{primary_effect,secondary_effect}'],
  [before(V.v1_18), { usual: [1, 2, 3, 4, 6] }, 'C.tile_entity_data.action'],
  [between(V.v1_18, V.v1_20), usually(33), 'C.tile_entity_data.action chunkBlockEntity.type'],
  [before(V.v1_16), { oneOf: [0, -1, 1], usual: [0] }, 'C.{login,respawn}.dimension'],
  [between(V.v1_16, V.v1_16_2), { usual: ['minecraft:overworld'] }, 'C.login.dimension'],
]

const TEXTS_AND_NAMES: Row[] = [
  [
    OLDER,
    { text: true },
    `C.chat.message C.title.text C.combat_event.message C.update_sign.text{1,2,3,4} C.chat_preview.message
     C.player_chat.{signedChatContent,senderName,senderTeam,formattedMessage}`,
  ],
  [before(V.v1_9), { text: true }, 'S.update_sign.text{1,2,3,4}'],
  // The death screen of 1.8 shows no message, and its packet has a plain one.
  [before(V.v1_9), {}, 'C.combat_event.message'],
  [before(V.v1_13), { maxLength: 20, rule: 9 }, '{C,S}.custom_payload.channel'],
  [before(V.v1_13), {}, '{C.craft_recipe_response,S.craft_recipe_request}.recipe C.unlock_recipes.{recipes1,recipes2}'],
  [
    between(V.v1_13, V.v1_20),
    { identifier: true },
    'C.named_sound_effect.soundName S.crafting_book_data.displayedRecipe',
  ],
  [OLDER, { identifier: true }, 'S.update_jigsaw_block.{attachmentType,targetPool}'],
  [OLDER, { oneOf: ['minecraft:block', 'minecraft:entity'] }, 'C.sculk_vibration_signal.destinationIdentifier'],
]

const LIMITS: Row[] = [
  [before(V.v1_11), { maxLength: 100, rule: 58 }, 'S.chat.message'],
  [between(V.v1_11, V.v1_19), { maxLength: 256, rule: 58 }, 'S.chat.message'],
  [OLDER, { maxLength: 256, rule: 58 }, 'S.chat_preview.message'],
  [before(V.v1_12), { maxLength: 7, rule: 58, usual: ['en_US', 'de_DE'] }, 'S.settings.locale'],
  [before(V.v1_13), { maxLength: 16, rule: 58 }, `${TEAMS}.{prefix,suffix}`],
  [before(V.v1_13), { maxLength: 32, rule: 58 }, `${TEAMS}.name C.scoreboard_objective.displayText`],
  [
    before(V.v1_18),
    { maxLength: 16, rule: 58 },
    `${TEAMS}.team C.{scoreboard_objective,scoreboard_display_objective}.name C.scoreboard_score.scoreName`,
  ],
  [before(V.v1_18), { maxLength: 40, rule: 58 }, `${TEAMS}.players C.scoreboard_score.itemName`],
  [OLDER, { maxLength: 16 }, 'C.player_info.data.name'],
  [before(V.v1_13), { maxLength: 32_767 }, 'S.tab_complete.text'],
  [before(V.v1_10), { maxLength: 40 }, 'S.resource_pack_receive.hash'],
  [between(V.v1_19_1, V.v1_19_3), { maxCount: 5, rule: 60 }, 'previousMessages'],
]

const values = (protocol: number): Row[] => [
  [before(V.v1_19), { oneOf: parsers(protocol) }, 'command_node.extraNodeData.parser'],
  [before(V.v1_9), ordinal(4), 'C.entity_equipment.slot'],
  [between(V.v1_9, V.v1_16), ordinal(5), 'C.entity_equipment.slot'],
  [before(V.v1_9), ordinal(5), 'S.block_dig.status'],
  // -1 is the use of an item on nothing.
  [before(V.v1_9), { usual: [-1, ...upTo(5)] }, 'S.block_place.direction'],
  [before(V.v1_13), { usual: ['integer', 'hearts'] }, 'C.scoreboard_objective.type'],
  [before(V.v1_19_3), ordinal(9), 'C.{named_sound_effect,sound_effect,entity_sound_effect}.soundCategory'],
  [OLDER, ordinal(protocol < V.v1_11 ? 4 : 5), 'C.title.action'],
  [OLDER, ordinal(5), 'C.world_border.action'],
  [OLDER, ordinal(2), 'C.combat_event.event C.acknowledge_player_digging.status'],
  [OLDER, ordinal(1), 'S.crafting_book_data.type'],
  [between(V.v1_13_1, V.v1_16_4), ordinal(1), 'S.edit_book.hand'],
  [OLDER, ordinal(protocol < V.v1_17 ? 6 : protocol < V.v1_19 ? 7 : protocol < V.v1_19_3 ? 13 : 14), 'data.pose'],
]

const usualValues = (protocol: number): Row[] => [
  [OLDER, usually(2), 'C.chat.position C.update_attributes.properties.modifiers.operation'],
  [OLDER, usually(3), 'C.{login,respawn}.difficulty C.spawn_entity_painting.direction C.scoreboard_team.friendlyFire'],
  [OLDER, usually(4), 'C.scoreboard_team.mode'],
  [OLDER, usually(15), `${TEAMS}.color`],
  [before(V.v1_11), usually(15), 'S.block_place.cursor{X,Y,Z}'],
  [OLDER, { usual: [0] }, 'slot.itemDamage'],
  [OLDER, { usual: [1] }, 'C.spawn_entity_weather.type'],
  [OLDER, { usual: [0x04, 0x18, 0x2c] }, 'C.map.icons.directionAndType'],
  [OLDER, { usual: ['default', 'flat'] }, 'C.{login,respawn}.levelType'],
  [OLDER, { usual: ['always', 'never'] }, 'C.scoreboard_team.nameTagVisibility'],
  [OLDER, { usual: ['stat.jump', 'stat.mineBlock.minecraft.stone'] }, 'C.statistics.entries.name'],
  [before(V.v1_13), { usual: ['Kebab', 'SkullAndRoses'] }, 'C.spawn_entity_painting.title'],
  [before(V.v1_13), { usual: [1] }, 'C.world_particles.data'],
  [before(V.v1_14), { usual: ['minecraft:chest', 'minecraft:furnace', 'EntityHorse'] }, 'C.open_window.inventoryType'],
  [OLDER, { usual: [9, 27] }, 'C.open_window.slotCount'],
  [before(V.v1_9), { usual: ['random.click', 'mob.pig.say'] }, 'C.named_sound_effect.soundName'],
  [between(V.v1_9, V.v1_13), { usual: ['ui.button.click', 'entity.pig.ambient'] }, 'C.named_sound_effect.soundName'],
  [before(V.v1_16), { usual: ['00000000-0000-4000-8000-000000000001'] }, 'C.success.uuid'],
  [
    OLDER,
    { usual: protocol < V.v1_16 ? ['generic.maxHealth', 'generic.movementSpeed'] : ['minecraft:generic.armor'] },
    'C.{update_attributes,entity_update_attributes}.properties.key',
  ],
]

export const olderMeanings = (protocol: number): Row[] => [
  ...IDS,
  ...TEXTS_AND_NAMES,
  ...LIMITS,
  ...values(protocol),
  ...usualValues(protocol),
]
