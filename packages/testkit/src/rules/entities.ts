import { declaredData, isLiving } from '../game/entity-data'
import { serializerNames } from '../game/older-entity-data'
import { spawnedType } from '../game/spawns'
import { V, within } from '../game/versions'
import type { Court, RuleSet } from '../judge/rule-set'
import type { Params } from '../schema/codec'
import { handlerExceptions } from './exceptions'

/** The lowest direction that each hanging entity can face; 0 and 1 are down and up. */
const FIRST_FACING: Record<string, number> = { item_frame: 0, glow_item_frame: 0, painting: 2 }
const LAST_HORSE_ARMOR = 3

function checkData({ protocol, game, model, report }: Court, { entityId, metadata = [] }: Params): void {
  const type = model.entities.get(entityId)
  // There the index of a potion's item depends on the order in which the game loaded its classes.
  if (!type || (type === 'potion' && within(protocol, { since: V.v1_9, before: V.v1_11 }))) return
  const declared = declaredData(game, type)
  for (const { key, type: sent, value } of metadata) {
    const field = declared[key]
    const serializer = protocol < V.v1_19_4 ? (serializerNames(protocol)[sent] ?? sent) : sent
    if (!field) report(40, `${type} has no data index ${key}`)
    else if (field.serializer !== serializer) {
      report(40, `index ${key} of ${type} (${field.name}) takes ${field.serializer}, not ${serializer}`)
    } else if (field.name === 'armor' && (value < 0 || value > LAST_HORSE_ARMOR)) {
      report(41, `horse armour ${value} is not 0 to ${LAST_HORSE_ARMOR}`)
    } else if (field.name === 'attached_to_target' && serializer !== 'int' && value === 1) {
      report(41, 'a firework is attached to entity 0, which stands for none')
    }
  }
}

export const entities: RuleSet = (court) => {
  const { protocol, game, model, report } = court
  const exceptions = handlerExceptions(court)
  const checkListed = (uuid: string): void => {
    if (!model.tabList.has(uuid)) report(42, `player ${uuid} spawned before their tab list entry`)
  }
  const checkLiving = (entityId: number, role: string): void => {
    const type = model.entities.get(entityId)
    if (type && !isLiving(game, type)) exceptions.report(10, `${type} ${entityId} is not living, so it cannot ${role}`)
  }
  const checkFinite = (params: Params): void => {
    const field = Object.keys(params).find((key) => typeof params[key] === 'number' && !Number.isFinite(params[key]))
    if (field) report('value', `${field} is ${params[field]}`)
  }
  const checkSpawnData = (params: Params): void => {
    checkFinite(params)
    if (protocol < V.v1_11 && params.metadata.length === 0) report(41, 'a spawn has an empty list of entity data')
    checkData(court, params)
  }
  const checkAttributes = ({ entityId }: Params): void => checkLiving(entityId, 'have attributes')
  return {
    received: {
      'login.success': exceptions.readLoginSuccess,
      named_entity_spawn(params) {
        checkListed(params.playerUUID)
        checkSpawnData(params)
      },
      spawn_entity_living(params) {
        const type = spawnedType(game, 'spawn_entity_living', params)
        if (type && (type === 'player' || !isLiving(game, type))) report('value', `${type} is not spawned as a mob`)
        checkSpawnData(params)
      },
      spawn_entity(params) {
        checkFinite(params)
        const { objectUUID, objectData } = params
        const type = spawnedType(game, 'spawn_entity', params) ?? ''
        if (type === 'player' && protocol < V.v1_20_2) report(42, 'players have a spawn packet of their own')
        else if (type === 'player') checkListed(objectUUID)
        else if (
          protocol < V.v1_19 &&
          type &&
          type !== 'armor_stand' &&
          (type === 'painting' || isLiving(game, type))
        ) {
          report('value', `${type} is not spawned as an object`)
        }
        if (protocol >= V.v1_17 && type in FIRST_FACING && (objectData < FIRST_FACING[type] || objectData > 5)) {
          report(44, `the spawn data of a ${type} is ${objectData}, not a direction that it can face`)
        }
      },
      entity_metadata: (params) => checkData(court, params),
      update_attributes: checkAttributes,
      entity_update_attributes: checkAttributes,
      collect: ({ collectorEntityId }) => checkLiving(collectorEntityId, 'collect items'),
      position: checkFinite,
      entity_teleport: checkFinite,
      sync_entity_position: checkFinite,
    },
  }
}
