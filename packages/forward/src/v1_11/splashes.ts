import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_10, v1_11 } = ProtocolVersion

const SPLASH = 2002
const INSTANT_SPLASH = 2007
const WATER = 0x385dc6

/** In the order of their ids: how many potions have each effect, and its colour. */
const EFFECTS = {
  none: [5, WATER],
  nightVision: [2, 0x1f1fa1],
  invisibility: [2, 0x7f8392],
  leaping: [3, 0x22ff4c],
  fireResistance: [2, 0xe49a3a],
  swiftness: [3, 0x7cafc6],
  slowness: [2, 0x5a6c81],
  waterBreathing: [2, 0x2e5299],
  healing: [2, 0xf82423],
  harming: [2, 0x430a09],
  poison: [3, 0x4e9331],
  regeneration: [3, 0xcd5cab],
  strength: [3, 0x932423],
  weakness: [2, 0x484d48],
  luck: [1, 0x339900],
}
const COLORS = Object.values(EFFECTS).flatMap(([potions, color]) => new Array<number>(potions).fill(color))
const INSTANT = [EFFECTS.healing[1], EFFECTS.harming[1]]

/** A splash gives its colour in place of its potion, and instant effects got an event of their own. */
export const splashes = step(v1_10, v1_11, {
  clientbound: {
    world_event(packet) {
      if (packet.effectId !== SPLASH) return packet
      const color = COLORS[Number(packet.data)] ?? WATER
      return { ...packet, effectId: INSTANT.includes(color) ? INSTANT_SPLASH : SPLASH, data: color }
    },
  },
})
