import { ProtocolVersion, step } from '@viahost/minecraft'
import { Challenge } from '../shared/challenge'

const { v1_19, v1_19_1 } = ProtocolVersion

/** 1.19.1 has its key certified in a way that a 1.19 server takes for a forgery, so the player logs in without one. */
export const login = step(v1_19, v1_19_1, {
  state: () => new Challenge(),
  clientbound: { server_data: (packet) => ({ ...packet, enforcesSecureChat: false }) },
  serverbound: {
    'login.login_start': ({ username }) => ({ username, signature: undefined }),
    'login.encryption_begin': (packet, { state }) => state.answerWithToken(packet),
  },
  watch: { clientbound: { 'login.encryption_begin': (packet, { state }) => void (state.request = packet) } },
})
