import { ProtocolVersion, step } from '@viahost/minecraft'
import { Challenge } from '../shared/challenge'

const { v1_18_2, v1_19 } = ProtocolVersion

/** 1.19 added the player's chat key and profile to the login. */
export const login = step(v1_18_2, v1_19, {
  state: () => new Challenge(),
  clientbound: { 'login.success': (packet) => ({ ...packet, properties: [] }) },
  serverbound: {
    'login.login_start': ({ username }) => ({ username }),
    'login.encryption_begin': (packet, { state }) => state.answerWithToken(packet),
  },
  watch: { clientbound: { 'login.encryption_begin': (packet, { state }) => void (state.request = packet) } },
})
