import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_13, v1_13_1 } = ProtocolVersion

const MAIN_HAND = 0

/** An older server writes only into the book in the main hand, which would be the wrong one. */
export const bookHand = step(v1_13, v1_13_1, {
  serverbound: { edit_book: (packet) => (packet.hand === MAIN_HAND ? packet : null) },
})
