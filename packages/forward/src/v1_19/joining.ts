import { isDeepStrictEqual } from 'node:util'
import { asCompound, CodecError, ProtocolVersion, step, type Compound, type Tag } from '@viahost/minecraft'
import type { Entries } from '../registries/bodies'
import { dimensionsIn } from '../registries/dimensions'
import { registryCodec } from '../registries/entries'

const { v1_18_2, v1_19 } = ProtocolVersion

const UNLISTED = 'viahost:unlisted'
/** What chunks are read by outweighs how the world looks, and that outweighs the rest. */
const WEIGHTS = new Map(Object.entries({ min_y: 1000, height: 1000, effects: 100, has_skylight: 100 }))

function distance(one: Compound, other: Compound): number {
  return Object.keys({ ...one, ...other })
    .filter((key) => !isDeepStrictEqual(one[key], other[key]))
    .reduce((sum, key) => sum + (WEIGHTS.get(key) ?? 1), 0)
}

function closest(dimension: Tag, dimensions: Entries): { name: string; away: number } | undefined {
  const body = asCompound(dimension) ?? {}
  return [...dimensions]
    .map(([name, each]) => ({ name, away: distance(body, each) }))
    .sort((a, b) => a.away - b.away)[0]
}

/** 1.19 names the world's dimension type again. Older servers may send one that their registry lacks. */
export const joining = step(v1_18_2, v1_19, {
  state: () => ({ dimensions: new Map<string, Compound>() }),
  clientbound: {
    login(packet, { state }) {
      state.dimensions = dimensionsIn(packet.dimensionCodec)
      const found = closest(packet.dimension, state.dimensions)
      if (found?.away === 0) return { ...packet, dimension: found.name, death: undefined }
      state.dimensions.set(UNLISTED, asCompound(packet.dimension) ?? {})
      const completed = registryCodec(new Map([['dimension_type', state.dimensions]]))
      const dimensionCodec = { ...asCompound(packet.dimensionCodec), ...completed }
      return { ...packet, dimensionCodec, dimension: UNLISTED, death: undefined }
    },
    respawn(packet, { state }) {
      const found = closest(packet.dimension, state.dimensions)
      if (!found) throw new CodecError('the player has not joined')
      return { ...packet, dimension: found.name, death: undefined }
    },
  },
})
