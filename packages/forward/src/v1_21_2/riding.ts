import { ProtocolVersion, step, type Serverbound } from '@viahost/minecraft'

const { v1_21, v1_21_2 } = ProtocolVersion

type Steering = Serverbound<'1.21', 'steer_vehicle'>

interface State {
  vehicle: number | null
  steering: Steering
  sentThisTick: boolean
}

/** What a held key came to in an older client. */
const FULL_INPUT = 0.98

const axis = (positive: boolean, negative: boolean): number => (Number(positive) - Number(negative)) * FULL_INPUT

function dismount(_: object, { state }: { state: State }): void {
  state.vehicle = null
}

/** 1.21.2 sends its keys when they change. An older server wants them each tick while riding, and only then. */
export const riding = step(v1_21, v1_21_2, {
  state: (): State => ({ vehicle: null, steering: { sideways: 0, forward: 0, jump: 0 }, sentThisTick: false }),
  serverbound: {
    player_input({ inputs: { left, right, forward, backward, jump, shift } }, { state, send }) {
      state.steering = {
        sideways: axis(left, right),
        forward: axis(forward, backward),
        jump: (jump ? 1 : 0) | (shift ? 2 : 0),
      }
      state.sentThisTick = true
      return state.vehicle === null ? null : send('steer_vehicle', state.steering)
    },
    tick_end(_, { state, send }) {
      if (state.vehicle !== null && !state.sentThisTick) send('steer_vehicle', state.steering)
      state.sentThisTick = false
      return null
    },
  },
  watch: {
    clientbound: {
      login: dismount,
      respawn: dismount,
      set_passengers({ entityId, passengers }, { state, server }) {
        if (passengers.includes(server.playerId)) state.vehicle = entityId
        else if (state.vehicle === entityId) state.vehicle = null
      },
      entity_destroy({ entityIds }, { state }) {
        if (state.vehicle !== null && entityIds.includes(state.vehicle)) state.vehicle = null
      },
    },
  },
})
