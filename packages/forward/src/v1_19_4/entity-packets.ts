import { drop } from '@viahost/core'
import { ProtocolVersion, step, type FromServer } from '@viahost/minecraft'
import { makingRoomAt } from '../shared/entity-state'

const { v1_19_3, v1_19_4 } = ProtocolVersion

interface State {
  /** The player's vehicle, and who else is in it. */
  ride: { entityId: number; passengers: number[] } | null
}

const HURT = 1
/** The entity events that meant a wound. The type picks the sound. */
const DAMAGE_TYPES = new Map([
  [2, 'generic'],
  [33, 'thorns'],
  [36, 'drown'],
  [37, 'on_fire'],
  [44, 'sweet_berry_bush'],
  [57, 'freeze'],
])
/** The longest that older servers send, which their clients showed as endless. */
const LONGEST_EFFECT = 32_767
const ENDLESS = -1
const CHERRY = 5

function dismount(_: object, { state }: FromServer<'1.19.3', '1.19.4', State>): void {
  state.ride = null
}

export const entityPackets = step(v1_19_3, v1_19_4, {
  state: (): State => ({ ride: null }),
  clientbound: {
    entity_status(packet, { client, send }) {
      const type = DAMAGE_TYPES.get(packet.entityStatus)
      if (!type) return packet
      const sourceTypeId = client.idOf('damage_type', type)
      return send('damage_event', { entityId: packet.entityId, sourceTypeId, sourceCauseId: 0, sourceDirectId: 0 })
    },
    animation: (packet, { send }) =>
      packet.animation === HURT ? send('hurt_animation', { entityId: packet.entityId, yaw: 0 }) : packet,
    entity_effect: (effect) => (effect.duration === LONGEST_EFFECT ? { ...effect, duration: ENDLESS } : effect),
    // A teleport can no longer unseat the player.
    position(teleport, { state, send }) {
      if (!teleport.dismountVehicle || !state.ride) return teleport
      send('set_passengers', state.ride)
      state.ride = null
      return teleport
    },
  },
  watch: {
    clientbound: {
      login: dismount,
      respawn: dismount,
      set_passengers({ entityId, passengers }, { state, server: { playerId } }) {
        if (passengers.includes(playerId))
          state.ride = { entityId, passengers: passengers.filter((id) => id !== playerId) }
        else if (state.ride?.entityId === entityId) state.ride = null
      },
    },
  },
  entityData: {
    'boat.type': makingRoomAt(CHERRY),
    'chest_boat.type': makingRoomAt(CHERRY),
    horse_owner: drop('no client ever used it'),
  },
})
