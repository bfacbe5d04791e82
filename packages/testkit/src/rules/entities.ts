import { declaredData, isLiving } from '../game/entity-data'
import { V } from '../game/versions'
import type { RuleSet } from '../judge/rule-set'
import type { Params } from '../schema/codec'
import { handlerExceptions } from './exceptions'

/** The lowest direction that each hanging entity can face; 0 and 1 are down and up. */
const FIRST_FACING: Record<string, number> = { item_frame: 0, glow_item_frame: 0, painting: 2 }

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
  return {
    received: {
      'login.success': exceptions.readLoginSuccess,
      named_entity_spawn: ({ playerUUID }) => checkListed(playerUUID),
      spawn_entity(params) {
        checkFinite(params)
        const { objectUUID, objectData } = params
        const type = game.entities[params.type]?.name
        if (type === 'player' && protocol < V.v1_20_2) report(42, 'players have a spawn packet of their own')
        else if (type === 'player') checkListed(objectUUID)
        if (type in FIRST_FACING && (objectData < FIRST_FACING[type] || objectData > 5)) {
          report(44, `the spawn data of a ${type} is ${objectData}, not a direction that it can face`)
        }
      },
      entity_metadata({ entityId, metadata }) {
        const type = model.entities.get(entityId)
        if (!type) return
        const declared = declaredData(game, type)
        for (const { key, type: serializer } of metadata) {
          const field = declared[key]
          if (!field) report(40, `${type} has no data index ${key}`)
          else if (field.serializer !== serializer) {
            report(40, `index ${key} of ${type} (${field.name}) takes ${field.serializer}, not ${serializer}`)
          }
        }
      },
      entity_update_attributes: ({ entityId }) => checkLiving(entityId, 'have attributes'),
      collect: ({ collectorEntityId }) => checkLiving(collectorEntityId, 'collect items'),
      position: checkFinite,
      entity_teleport: checkFinite,
      sync_entity_position: checkFinite,
    },
  }
}
