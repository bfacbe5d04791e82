import type { Vector } from '@viahost/minecraft'

export const AT_REST: Readonly<Vector> = { x: 0, y: 0, z: 0 }

/** An angle that was sent as a byte, in degrees. */
export function degrees(angle: number): number {
  return (angle * 360) / 256
}
