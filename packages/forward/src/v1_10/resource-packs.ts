import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_9_3, v1_10 } = ProtocolVersion

/** Until 1.10 a client's answer quoted the hash of the pack. */
export const resourcePacks = step(v1_9_3, v1_10, {
  state: () => ({ hash: '' }),
  serverbound: { resource_pack_receive: ({ result }, { state }) => ({ hash: state.hash, result }) },
  watch: { clientbound: { resource_pack_send: ({ hash }, { state }) => void (state.hash = hash) } },
})
