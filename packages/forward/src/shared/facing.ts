export const Facing = { down: 0, up: 1, north: 2, south: 3, west: 4, east: 5 } as const

const CLOCKWISE_FROM_SOUTH = [Facing.south, Facing.west, Facing.north, Facing.east]

/** Hanging entities used to count quarter turns from the south. */
export function facingOf(quarterTurns: number): number {
  return CLOCKWISE_FROM_SOUTH[quarterTurns & 3]
}
