import type { Version } from '../version'
import type { Protocol } from './protocol'

export interface ProtocolPathEntry {
  readonly protocol: Protocol
  /** The version on this protocol's server side. */
  readonly outputVersion: Version
}

/** Ordered from the client to the server. */
export type ProtocolPath = readonly ProtocolPathEntry[]

/** Client version, then server version. */
export type ProtocolGraph = ReadonlyMap<Version, ReadonlyMap<Version, Protocol>>

export interface PathLimits {
  readonly maxSize: number
  /** -1 turns the check off. */
  readonly maxDeltaIncrease: number
}

/** Breadth first: the path is a shortest one, and each version is visited once. */
export function findPath(graph: ProtocolGraph, from: Version, to: Version, limits: PathLimits): ProtocolPath | null {
  const paths = new Map<Version, ProtocolPath>([[from, []]])
  // A Map's iterator also visits the entries added on the way, which makes it the queue.
  for (const [version, path] of paths) {
    if (path.length >= limits.maxSize) return null
    for (const [outputVersion, protocol] of graph.get(version) ?? []) {
      if (paths.has(outputVersion)) continue
      if (limits.maxDeltaIncrease !== -1 && deltaIncrease(version, outputVersion, to) > limits.maxDeltaIncrease)
        continue
      const longer = [...path, Object.freeze({ protocol, outputVersion })]
      if (outputVersion === to) return Object.freeze(longer)
      paths.set(outputVersion, longer)
    }
  }
  return null
}

/** Numbers measure distance only within the target's type; to leave that type is to move away. */
function deltaIncrease(from: Version, to: Version, target: Version): number {
  if (from.type.rank !== target.type.rank) return 0
  if (to.type.rank !== target.type.rank) return Infinity
  return Math.abs(target.version - to.version) - Math.abs(target.version - from.version)
}
