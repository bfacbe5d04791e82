import { LIGHT_BYTES } from '../game/masked-columns'
import { toBigInt, toPlain, type Long } from '../game/nbt'
import { bitsFor, distinct, packedLongs, sectionOf, type Section } from '../game/sections'
import { V } from '../game/versions'
import type { Dimension } from '../judge/model'
import type { Court } from '../judge/rule-set'
import type { Params } from '../schema/codec'

/** A chunk that is judged outside a connection is taken to be of the overworld. */
export const dimensionOf = ({ protocol, model }: Court): Omit<Dimension, 'world'> =>
  model.dimension ?? {
    hasSkyLight: true,
    ...(protocol < V.v1_18 ? { minY: 0, height: 256 } : { minY: -64, height: 384 }),
  }

/** The places of the set bits in a number, or from 1.17 in a list of longs. */
export function setBits(mask: number | Long[]): number[] {
  const longs = typeof mask === 'number' ? [mask >>> 0] : mask
  const bits = longs.reduceRight<bigint>((high, long) => (high << 64n) | BigInt.asUintN(64, toBigInt(long)), 0n)
  return [...bits.toString(2)].reverse().flatMap((bit, place) => (bit === '1' ? [place] : []))
}

export function checkBiomes({ protocol, game, model, report }: Court, biomes: Int32Array, label: string): void {
  // Older clients take plains for a biome that they do not know.
  if (protocol < V.v1_13) return
  const synced = game.isSynced('worldgen/biome')
  const known = (id: number): boolean =>
    !synced ? game.has('worldgen/biome', id) : model.registries.size > 0 ? !!model.entry('worldgen/biome', id) : id >= 0
  const unknown = distinct(biomes).find((id) => !known(id))
  if (unknown === undefined) return
  report(33, `${label} has biome ${unknown}, which ${synced ? 'the server did not send' : 'the game does not have'}`)
}

export function checkBlocks(
  { game, report }: Court,
  section: Partial<Section> & Pick<Section, 'blocks'>,
  label: string,
): void {
  const unknown = distinct(section.blocks).find((state) => !game.has('block_state', state))
  if (unknown !== undefined) report('id', `${label} has block_state ${unknown}, which the game does not have`)
  if (section.nonAirCount === undefined) return
  const actual = sectionOf(game, section.blocks)
  // Before 26.1 a vanilla server counts each fluid a second time when it loads a section from disk.
  const surplus = section.nonAirCount - actual.nonAirCount
  if (surplus < 0 || surplus > (game.protocol < V.v26_1 ? actual.fluidCount : 0)) {
    report(28, `${label} claims ${section.nonAirCount} non-air blocks, has ${actual.nonAirCount}`)
  }
  if (section.fluidCount !== undefined && section.fluidCount !== actual.fluidCount) {
    report(28, `${label} claims ${section.fluidCount} fluids, has ${actual.fluidCount}`)
  }
}

/** The varint 2,048, which precedes each array in the undivided light data of 1.14 to 1.16.5. */
export const LIGHT_LENGTH = Buffer.of(0x80, 0x10)

function checkLightData({ report }: Court, data: Buffer, arrays: number): void {
  const stride = LIGHT_LENGTH.length + LIGHT_BYTES
  const starts = Array.from({ length: arrays }, (_, index) => index * stride)
  if (data.length !== arrays * stride) report(34, `the light masks have ${arrays} bits for ${data.length} bytes`)
  else if (starts.some((at) => !data.subarray(at, at + LIGHT_LENGTH.length).equals(LIGHT_LENGTH))) {
    report(34, `a light array does not have ${LIGHT_BYTES} bytes`)
  }
}

export function checkLight(court: Court, params: Params): void {
  const { protocol, report } = court
  const layers = dimensionOf(court).height / 16 + 2
  let total = 0
  for (const kind of ['sky', 'block']) {
    const bits = setBits(params[`${kind}LightMask`])
    total += bits.length
    if (bits.some((bit) => bit >= layers)) report(34, `the ${kind} light mask has bits beyond the ${layers} layers`)
    if (protocol < V.v1_17) continue
    const arrays: number[][] = params[`${kind}Light`]
    if (bits.length !== arrays.length) {
      report(34, `the ${kind} light mask has ${bits.length} bits for ${arrays.length} arrays`)
    }
    const odd = arrays.find(({ length }) => length !== LIGHT_BYTES)
    if (odd) report(34, `a ${kind} light array has ${odd.length} bytes, not ${LIGHT_BYTES}`)
  }
  if (protocol < V.v1_17) checkLightData(court, params.data, total)
}

export function checkHeightmaps(court: Court, { heightmaps }: Params): void {
  const expected = packedLongs(court.protocol, 256, bitsFor(dimensionOf(court).height + 1))
  const maps: unknown[] = Array.isArray(heightmaps)
    ? heightmaps.map(({ data }) => data)
    : Object.values(toPlain(heightmaps) ?? {})
  // From 1.17 the client works out a heightmap of the wrong length anew.
  const object = court.protocol < V.v1_17 ? court.report : court.warn
  for (const longs of maps.filter(Array.isArray)) {
    if (longs.length !== expected) object(30, `a heightmap has ${longs.length} longs, not ${expected}`)
  }
}
