import type { ValueCodec } from './value-codec'

export interface FloatColor {
  red: number
  green: number
  blue: number
}

/** Channels from 0 to 1, as one ARGB integer. Like the game, it keeps the low byte of a channel out of range. */
export function packColor(red: number, green: number, blue: number, alpha = 1): number {
  return [alpha, red, green, blue].reduce((packed, channel) => (packed << 8) | (Math.round(channel * 255) & 255), 0)
}

export const floatColor: ValueCodec<FloatColor, number> = {
  decode: ({ red, green, blue }) => packColor(red, green, blue),
  encode: (color) => ({
    red: ((color >> 16) & 255) / 255,
    green: ((color >> 8) & 255) / 255,
    blue: (color & 255) / 255,
  }),
  same: () => true,
}
