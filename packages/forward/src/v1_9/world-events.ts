import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_8, v1_9 } = ProtocolVersion

/** 1.9 added sounds between the old ones. 1.8 has one sound for all that opens, and one for all that closes. */
const RENUMBERED: Record<number, number | undefined> = {
  ...{ 1003: 1006, 1006: 1012 }, // doors
  ...{ 1004: 1009, 1005: 1010 }, // fire and jukeboxes
  ...{ 1007: 1015, 1008: 1016, 1009: 1018 }, // ghasts and blazes
  ...{ 1010: 1019, 1011: 1020, 1012: 1021, 1016: 1026, 1017: 1027 }, // zombies
  ...{ 1013: 1023, 1014: 1024, 1015: 1025, 1018: 1028 }, // withers, bats and the dragon
  ...{ 1020: 1029, 1021: 1030, 1022: 1031 }, // anvils
}

const POTION_SPLASHES = 2002
const WATER = 1
/** A splash shows only a colour, so each effect (the low four bits of a damage value) gets its weakest potion. */
const POTIONS = [WATER, 28, 14, 12, 25, 21, 5, WATER, 34, 31, 17, 9, 23, 19, 7, WATER]

export const worldEvents = step(v1_8, v1_9, {
  clientbound: {
    world_event: (packet) =>
      packet.effectId === POTION_SPLASHES
        ? { ...packet, data: POTIONS[Number(packet.data) & 15] }
        : { ...packet, effectId: RENUMBERED[packet.effectId] ?? packet.effectId },
  },
})
