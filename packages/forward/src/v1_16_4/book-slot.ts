import { ProtocolVersion, step } from '@viahost/minecraft'
import { OFF_HAND_INDEX } from '../shared/inventory'

const { v1_16_3, v1_16_4 } = ProtocolVersion

/** The field that named a book's hand now names its slot. */
export const bookSlot = step(v1_16_3, v1_16_4, {
  serverbound: { edit_book: (packet) => ({ ...packet, hand: packet.hand === OFF_HAND_INDEX ? 1 : 0 }) },
})
