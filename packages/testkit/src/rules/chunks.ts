import { toBigInt, toPlain, type Long } from '../game/nbt'
import { bitsFor, distinct, longsFor, SectionError, sectionOf, SectionReader, type Section } from '../game/sections'
import { V } from '../game/versions'
import { ClientChunk } from '../judge/chunk'
import type { Court, RuleSet } from '../judge/rule-set'
import type { Params } from '../schema/codec'

const LIGHT_BYTES = 2048
/** Assumed for a chunk that is judged outside a connection. */
const OVERWORLD = { minY: -64, height: 384 }

function checkBiomes({ model, report }: Court, biomes: Int32Array, label: string): void {
  const known = (id: number): boolean => (model.registries.size > 0 ? !!model.entry('worldgen/biome', id) : id >= 0)
  const unknown = distinct(biomes).find((id) => !known(id))
  if (unknown !== undefined) report(33, `${label} has biome ${unknown}, which the server did not send`)
}

function checkSection(court: Court, section: Section, label: string): void {
  const { game, report } = court
  const lastState = game.idRange('block_state')[1]
  const unknown = distinct(section.blocks).find((state) => state < 0 || state > lastState)
  if (unknown !== undefined) report('id', `${label} has block_state ${unknown}, outside 0 to ${lastState}`)
  const actual = sectionOf(game, section.blocks)
  // Before 26.1 a vanilla server counts each fluid a second time when it loads a section from disk.
  const surplus = section.nonAirCount - actual.nonAirCount
  if (surplus < 0 || surplus > (game.protocol < V.v26_1 ? actual.fluidCount : 0)) {
    report(28, `${label} claims ${section.nonAirCount} non-air blocks, has ${actual.nonAirCount}`)
  }
  if (section.fluidCount !== undefined && section.fluidCount !== actual.fluidCount) {
    report(28, `${label} claims ${section.fluidCount} fluids, has ${actual.fluidCount}`)
  }
  checkBiomes(court, section.biomes, label)
}

/** Reads one value for each section of the dimension, or none if the data is malformed. */
function readColumn<T>(court: Court, data: Buffer, read: (reader: SectionReader, label: string) => T): T[] | undefined {
  const { game, model, report } = court
  const count = (model.dimension ?? OVERWORLD).height / 16
  const reader = new SectionReader(game, data, model.registries.get('worldgen/biome')?.length)
  const column: T[] = []
  try {
    while (column.length < count) column.push(read(reader, `section ${column.length}`))
  } catch (error) {
    if (!(error instanceof SectionError)) throw error
    report(error.rule, `section ${column.length} of ${count} ${error.message}`)
    return undefined
  }
  if (!reader.onlyPaddingIsLeft) report(32, `there is data after the dimension's ${count} sections`)
  return column
}

function checkLight({ model, report }: Court, params: Params): void {
  const layers = (model.dimension ?? OVERWORLD).height / 16 + 2
  for (const kind of ['sky', 'block']) {
    const longs: Long[] = params[`${kind}LightMask`]
    const mask = longs.reduceRight<bigint>((bits, long) => (bits << 64n) | BigInt.asUintN(64, toBigInt(long)), 0n)
    const arrays: number[][] = params[`${kind}Light`]
    const setBits = mask.toString(2).replaceAll('0', '').length
    if (mask >> BigInt(layers)) report(34, `the ${kind} light mask has bits beyond the ${layers} layers`)
    if (setBits !== arrays.length) report(34, `the ${kind} light mask has ${setBits} bits for ${arrays.length} arrays`)
    const odd = arrays.find(({ length }) => length !== LIGHT_BYTES)
    if (odd) report(34, `a ${kind} light array has ${odd.length} bytes, not ${LIGHT_BYTES}`)
  }
}

function checkHeightmaps({ model, warn }: Court, { heightmaps }: Params): void {
  const expected = longsFor(256, bitsFor((model.dimension ?? OVERWORLD).height + 1))
  const maps: unknown[] = Array.isArray(heightmaps)
    ? heightmaps.map(({ data }) => data)
    : Object.values(toPlain(heightmaps) ?? {})
  for (const longs of maps.filter(Array.isArray)) {
    if (longs.length !== expected) warn(30, `a heightmap has ${longs.length} longs, not ${expected}`)
  }
}

/** Parses chunks, and keeps them up to date in the model. */
export const chunkContents: RuleSet = (court) => {
  const { game, model } = court
  const setState = (x: number, y: number, z: number, state: number): void =>
    model.chunks.get(`${x >> 4},${z >> 4}`)?.setState(x, y, z, state)
  return {
    received: {
      map_chunk(params) {
        checkHeightmaps(court, params)
        checkLight(court, params)
        const { x, z, chunkData } = params
        const sections = readColumn(court, chunkData, (reader, label) => {
          const section = reader.readSection()
          checkSection(court, section, label)
          return section
        })
        const { minY } = model.dimension ?? OVERWORLD
        if (sections) model.chunks.set(`${x},${z}`, new ClientChunk(game, x, z, minY, sections))
      },
      chunk_biomes({ biomes: columns }) {
        for (const { position, data } of columns) {
          const sections = model.chunks.get(`${position.x},${position.z}`)?.sections
          readColumn(court, data, (reader) => reader.readBiomes())?.forEach((biomes, index) => {
            checkBiomes(court, biomes, `section ${index}`)
            if (sections) sections[index].biomes = biomes
          })
        }
      },
      update_light: (params) => checkLight(court, params),
      unload_chunk: ({ chunkX, chunkZ }) => model.chunks.delete(`${chunkX},${chunkZ}`),
      block_change: ({ location: { x, y, z }, type }) => setState(x, y, z, type),
      multi_block_change({ chunkCoordinates: { x, y, z }, records }) {
        for (const record of records.map(Number)) {
          const state = Math.floor(record / 4096)
          setState(x * 16 + ((record >> 8) & 15), y * 16 + (record & 15), z * 16 + ((record >> 4) & 15), state)
        }
      },
    },
  }
}

export const chunkFlow: RuleSet = ({ protocol, model, report }) => {
  const loaded = new Set<string>()
  let centre = { chunkX: 0, chunkZ: 0 }
  let viewDistance = 0
  const inRange = (x: number, z: number): boolean =>
    Math.max(Math.abs(x - centre.chunkX), Math.abs(z - centre.chunkZ)) <= Math.max(2, viewDistance) + 3
  const enterLevel = (): void => {
    if (!model.levelIsNew) return
    centre = { chunkX: 0, chunkZ: 0 }
    loaded.clear()
  }
  return {
    received: {
      'play.login'(params) {
        viewDistance = params.viewDistance
        enterLevel()
      },
      respawn: enterLevel,
      update_view_distance: (params) => (viewDistance = params.viewDistance),
      update_view_position: ({ chunkX, chunkZ }) => (centre = { chunkX, chunkZ }),
      unload_chunk: ({ chunkX, chunkZ }) => loaded.delete(`${chunkX},${chunkZ}`),
      map_chunk({ x, z }) {
        if (!inRange(x, z)) {
          report(27, `chunk ${x},${z} is beyond view distance ${viewDistance} of ${centre.chunkX},${centre.chunkZ}`)
        }
        if (protocol >= V.v1_21_2 && loaded.has(`${x},${z}`)) report(35, `chunk ${x},${z} came again without an unload`)
        loaded.add(`${x},${z}`)
      },
    },
  }
}

export const chunkBatches: RuleSet = ({ report }) => {
  let unanswered = 0
  return {
    sent: { chunk_batch_finished: () => unanswered++ },
    received: { chunk_batch_received: () => (unanswered = Math.max(0, unanswered - 1)) },
    finish() {
      if (unanswered > 0) report(36, `${unanswered} chunk batches were not answered`)
    },
  }
}
