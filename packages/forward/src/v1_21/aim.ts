import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_20_5, v1_21 } = ProtocolVersion

interface State {
  yaw: number
  pitch: number
  onGround: boolean
}

function remember({ yaw, pitch, onGround }: Partial<State> & { onGround: boolean }, { state }: { state: State }): void {
  state.yaw = yaw ?? state.yaw
  state.pitch = pitch ?? state.pitch
  state.onGround = onGround
}

/** From 1.21 using an item carries the aim. An older server throws and scoops along the last movement packet's. */
export const aim = step(v1_20_5, v1_21, {
  state: (): State => ({ yaw: NaN, pitch: NaN, onGround: true }),
  watch: { serverbound: { position: remember, position_look: remember, look: remember, flying: remember } },
  serverbound: {
    use_item(packet, { state, send }) {
      const { x: yaw, y: pitch } = packet.rotation
      if (yaw !== state.yaw || pitch !== state.pitch) send('look', { ...Object.assign(state, { yaw, pitch }) })
      return packet
    },
  },
})
