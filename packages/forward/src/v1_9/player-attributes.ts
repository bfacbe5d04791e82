import { ProtocolVersion, step, type FromServer } from '@viahost/minecraft'

const { v1_8, v1_9 } = ProtocolVersion

/** The highest that the attribute takes: no wait between blows. */
const INSTANT_ATTACKS = 1024
/** The entity event for permission level 2, without which the client opens no command block. The server still decides. */
const MAY_EDIT_COMMANDS = 26

function equip(_: object, { server: { playerId: entityId }, sendAfter }: FromServer<'1.8', '1.9'>): void {
  const properties = [{ key: 'attack_speed', value: INSTANT_ATTACKS, modifiers: [] }]
  sendAfter('entity_update_attributes', { entityId, properties })
  sendAfter('entity_status', { entityId, entityStatus: MAY_EDIT_COMMANDS })
}

/** What a 1.8 player had without being told. A client forgets it with each new life. */
export const playerAttributes = step(v1_8, v1_9, { watch: { clientbound: { login: equip, respawn: equip } } })
