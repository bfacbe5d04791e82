import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_11_1, v1_12 } = ProtocolVersion

/** Older servers kick for a longer one. */
const MAX_LOCALE_LENGTH = 7

export const localeLength = step(v1_11_1, v1_12, {
  serverbound: { settings: (packet) => ({ ...packet, locale: packet.locale.slice(0, MAX_LOCALE_LENGTH) }) },
})
