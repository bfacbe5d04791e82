/** The sixteen named colours, in the order of their section-sign codes. */
const PALETTE = {
  black: 0x000000,
  dark_blue: 0x0000aa,
  dark_green: 0x00aa00,
  dark_aqua: 0x00aaaa,
  dark_red: 0xaa0000,
  dark_purple: 0xaa00aa,
  gold: 0xffaa00,
  gray: 0xaaaaaa,
  dark_gray: 0x555555,
  blue: 0x5555ff,
  green: 0x55ff55,
  aqua: 0x55ffff,
  red: 0xff5555,
  light_purple: 0xff55ff,
  yellow: 0xffff55,
  white: 0xffffff,
}

export const COLOR_NAMES: readonly string[] = Object.keys(PALETTE)

/** A canonical colour as one of the sixteen, which are all that there is before 1.16. */
export function namedColor(color: string): string {
  if (!color.startsWith('#')) return color
  const wanted = parseInt(color.slice(1), 16)
  const distances = Object.values(PALETTE).map((rgb) =>
    Math.hypot(...[16, 8, 0].map((shift) => ((rgb >> shift) & 0xff) - ((wanted >> shift) & 0xff))),
  )
  return COLOR_NAMES[distances.indexOf(Math.min(...distances))]
}
