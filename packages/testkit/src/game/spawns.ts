import type { Params } from '../schema/codec'
import { isLiving } from './entity-data'
import type { GameData } from './game-data'
import { MINECARTS } from './older-entity-types'
import { V } from './versions'

const OWN_PACKETS: [type: string, packet: string, before: number][] = [
  ['player', 'named_entity_spawn', V.v1_20_2],
  ['experience_orb', 'spawn_entity_experience_orb', V.v1_21_5],
  ['painting', 'spawn_entity_painting', V.v1_19],
  ['lightning_bolt', 'spawn_entity_weather', V.v1_16],
]

/** The type of the entity that a clientbound packet spawns, if it spawns one of a known type. */
export function spawnedType(game: GameData, name: string, { type, objectData }: Params): string | undefined {
  if (name === 'spawn_entity' && game.protocol < V.v1_14) {
    const object = game.names('object_type')![type]
    return object === 'minecart' ? (MINECARTS[objectData] ?? object) : object
  }
  if (name === 'spawn_entity' || name === 'spawn_entity_living') return game.entities[type]?.name
  return OWN_PACKETS.find(([, packet]) => packet === name)?.[0]
}

/** The packet with which vanilla spawns a type, and those of its fields that say which type it is. */
export function spawnPacketOf(game: GameData, type: string): { name: string; params: Params } {
  const { protocol } = game
  const own = OWN_PACKETS.find(([each, , before]) => each === type && protocol < before)
  if (own) return { name: own[1], params: {} }
  if (protocol < V.v1_19 && isLiving(game, type) && (type !== 'armor_stand' || protocol >= V.v1_14)) {
    return { name: 'spawn_entity_living', params: { type: game.idOf('entity_type', type) } }
  }
  if (protocol >= V.v1_14) return { name: 'spawn_entity', params: { type: game.idOf('entity_type', type) } }
  if (!MINECARTS.includes(type)) return { name: 'spawn_entity', params: { type: game.idOf('object_type', type) } }
  return {
    name: 'spawn_entity',
    params: { type: game.idOf('object_type', 'minecart'), objectData: MINECARTS.indexOf(type) },
  }
}
