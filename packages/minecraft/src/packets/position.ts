import type { Vector } from '../codec/packed-vector'
import { ProtocolVersion } from '../versions'
import { signed } from './ranges'

const AXES = ['x', 'y', 'z'] as const
const BITS = { x: 26, y: 12, z: 26 }

/** 1.14 moved y from the middle to the end. A guess would put blocks in the wrong place, so there is no default. */
function shiftsIn(version: ProtocolVersion | null): Record<keyof typeof BITS, bigint> {
  if (!version) throw new RangeError("A position's layout depends on the version: use new PacketBuffer(version)")
  if (version.olderThan(ProtocolVersion.v1_8)) {
    throw new RangeError(`${version.name} has no position type; its packets hold each coordinate by itself`)
  }
  return version.olderThan(ProtocolVersion.v1_14) ? { x: 38n, y: 26n, z: 0n } : { x: 38n, y: 0n, z: 12n }
}

export function packPosition(position: Vector, version: ProtocolVersion | null): bigint {
  const shifts = shiftsIn(version)
  let packed = 0n
  for (const axis of AXES) {
    const coordinate = signed(`A position's ${axis}`, Math.floor(position[axis]), BITS[axis])
    packed |= BigInt.asUintN(BITS[axis], BigInt(coordinate)) << shifts[axis]
  }
  return BigInt.asIntN(64, packed)
}

export function unpackPosition(packed: bigint, version: ProtocolVersion | null): Vector {
  const shifts = shiftsIn(version)
  const [x, y, z] = AXES.map((axis) => Number(BigInt.asIntN(BITS[axis], packed >> shifts[axis])))
  return { x, y, z }
}
