import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_12_2, v1_13 } = ProtocolVersion

/** The four bits allow more, which older clients drew as nothing. */
const ICON_TYPES = 10

export const mapIcons = step(v1_12_2, v1_13, {
  clientbound: {
    map: (packet) => ({
      ...packet,
      icons: packet.icons
        .map(({ directionAndType: bits, x, z }) => ({ type: (bits >> 4) & 15, direction: bits & 15, x, z }))
        .filter(({ type }) => type < ICON_TYPES),
    }),
  },
})
