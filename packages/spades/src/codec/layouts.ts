import type { Direction } from '@viahost/core'
import { classicChatToClient, classicChatToServer, formattedChat, plainChat, playerChat } from './chat'
import { bits, blockPosition, bool, color, countedList, f32, i32, i8, paddedText, restBytes } from './fields'
import { restList, restText, struct, u32, u8, vector, type Codec } from './fields'
import { gameMode } from './game-mode'

export interface Layout<Fields = object> {
  readonly id: number
  readonly codec: Codec<Fields>
}

export type Layouts = Record<Direction, Record<string, Layout>>

/** The ids of the extensions that add no packet. */
export const Extension = { playerLimit: 192, messageTypes: 193, kickReason: 194 } as const

/** A player's id is one byte. */
const MAX_PLAYERS = 256
const TEAM_NAME_BYTES = 10

const packet = <Fields>(id: number, codec: Codec<Fields>): Layout<Fields> => ({ id, codec })

const playerId = u8
/** 0 and 1 play, -1 watches, and 2 is nobody's. */
const team = i8
const pose = { position: vector, orientation: vector }
const keys = bits('up', 'down', 'left', 'right', 'jump', 'crouch', 'sneak', 'sprint')

const bothWays = {
  position_data: packet(0, vector),
  orientation_data: packet(1, vector),
  input_data: packet(3, struct({ playerId, keys })),
  weapon_input: packet(4, struct({ playerId, buttons: bits('primary', 'secondary') })),
  grenade: packet(6, struct({ playerId, fuse: f32, position: vector, velocity: vector })),
  set_tool: packet(7, struct({ playerId, tool: u8 })),
  set_color: packet(8, struct({ playerId, color })),
  existing_player: packet(9, struct({ playerId, team, weapon: u8, tool: u8, kills: u32, color, name: restText })),
  short_player_data: packet(10, struct({ playerId, team, weapon: u8 })),
  block_action: packet(13, struct({ playerId, action: u8, position: blockPosition })),
  block_line: packet(14, struct({ playerId, start: blockPosition, end: blockPosition })),
  fog_color: packet(27, struct({ alpha: u8, color })),
  weapon_reload: packet(28, struct({ playerId, clipAmmo: u8, reserveAmmo: u8 })),
  change_team: packet(29, struct({ playerId, team })),
  change_weapon: packet(30, struct({ playerId, weapon: u8 })),
  extension_info: packet(60, struct({ extensions: countedList(struct({ id: u8, version: u8 }), 255) })),
}

const stateData = struct({
  playerId,
  fogColor: color,
  firstTeamColor: color,
  secondTeamColor: color,
  firstTeamName: paddedText(TEAM_NAME_BYTES),
  secondTeamName: paddedText(TEAM_NAME_BYTES),
  mode: gameMode,
})

const v0_75 = {
  clientbound: {
    ...bothWays,
    /** A player's id is its place in the list; an empty place is all zeros. */
    world_update: packet(2, struct({ slots: restList(struct(pose), MAX_PLAYERS) })),
    set_hp: packet(5, struct({ hp: u8, damageType: u8, source: vector })),
    move_object: packet(11, struct({ objectId: u8, team, position: vector })),
    create_player: packet(12, struct({ playerId, weapon: u8, team, position: vector, name: restText })),
    state_data: packet(15, stateData),
    kill_action: packet(16, struct({ playerId, killerId: u8, killType: u8, respawnSeconds: u8 })),
    chat_message: packet(17, classicChatToClient),
    map_start: packet(18, struct({ size: u32 })),
    map_chunk: packet(19, struct({ data: restBytes })),
    player_left: packet(20, struct({ playerId })),
    // The public description puts a player's id first, which piqueserver does not send nor OpenSpades read.
    territory_capture: packet(21, struct({ territoryId: u8, winning: bool, team })),
    progress_bar: packet(22, struct({ territoryId: u8, capturingTeam: team, rate: i8, progress: f32 })),
    intel_capture: packet(23, struct({ playerId, winning: bool })),
    intel_pickup: packet(24, struct({ playerId })),
    intel_drop: packet(25, struct({ playerId, position: vector })),
    restock: packet(26, struct({ playerId })),
    handshake_init: packet(31, struct({ challenge: i32 })),
    /** OpenSpades can be asked for single properties; the usual request names none. */
    version_get: packet(33, struct({ properties: restList(u8, 256) })),
  },
  serverbound: {
    ...bothWays,
    hit: packet(5, struct({ playerId, hitType: u8 })),
    chat_message: packet(17, classicChatToServer),
    handshake_response: packet(32, struct({ challenge: i32 })),
    version_response: packet(34, struct({ client: paddedText(1), major: u8, minor: u8, patch: u8, system: restText })),
  },
}

const v0_76 = {
  clientbound: {
    ...v0_75.clientbound,
    world_update: packet(2, struct({ players: restList(struct({ playerId, ...pose }), MAX_PLAYERS) })),
    map_start: packet(18, struct({ size: u32, crc32: u32, name: restText })),
  },
  serverbound: { ...v0_75.serverbound, map_cached: packet(31, struct({ cached: bool })) },
}

const proposalToServer = { ...v0_75.serverbound, chat_message: packet(17, playerChat) }

export const LAYOUTS = {
  '0.75': v0_75,
  '0.76': v0_76,
  'chat-r1': {
    clientbound: { ...v0_75.clientbound, chat_message: packet(17, plainChat) },
    serverbound: proposalToServer,
  },
  'chat-r2': {
    clientbound: { ...v0_75.clientbound, chat_message: packet(17, formattedChat) },
    serverbound: proposalToServer,
  },
}

export type SpadesVersionName = keyof typeof LAYOUTS

type FieldsIn<Table> = { [Name in keyof Table]: Table[Name] extends Layout<infer Fields> ? Fields : never }

/** The fields of each packet of a version, by direction and name. */
export type SpadesPackets<Name extends SpadesVersionName> = {
  [Way in Direction]: FieldsIn<(typeof LAYOUTS)[Name][Way]>
}
