import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_10, v1_11 } = ProtocolVersion

const sixteenths = (fraction: number): number => Math.min(Math.max(Math.floor(fraction * 16) || 0, 0), 16)

/** The point that was clicked went from sixteenths of a block to a fraction. */
export const placing = step(v1_10, v1_11, {
  serverbound: {
    block_place: (packet) => ({
      ...packet,
      cursorX: sixteenths(packet.cursorX),
      cursorY: sixteenths(packet.cursorY),
      cursorZ: sixteenths(packet.cursorZ),
    }),
  },
})
