/** Real chunks of each version, as prismarine-chunk reads them on either side of the host. */
import { Vec3 } from 'vec3'
import { CAPTURED_VERSIONS, orderedCaptures } from '../captures'
import { gameData } from '../game/game-data'
import { load } from '../game/sources'
import { PEER_VERSIONS, peerVersion, perVersion, V } from '../game/versions'
import { joined } from './bridge'

const servers = CAPTURED_VERSIONS.filter(({ protocol }) => protocol < V.v1_20)
const BETWEEN = [
  ['1.12.2', '1.8.8'],
  ['1.15.2', '1.9.4'],
  ['1.16.5', '1.12.2'],
  ['1.17.1', '1.15.2'],
]
const PAIRS = process.env.VIAHOST_MATRIX
  ? servers.flatMap((server) =>
      PEER_VERSIONS.filter(({ protocol }) => protocol > server.protocol).map(({ name }) => [name, server.name]),
    )
  : [...servers.map(({ name }) => ['26.1', name]), ...BETWEEN]

/** Releases that prismarine-chunk lacks, and one with the same chunks. */
const READERS = { '1.9.1': '1.9.2', '1.14.2': '1.14.3' }

const chunkClass = perVersion(({ name }) => load('prismarine-chunk')(READERS[name] ?? name))

function read(version: string, chunk, height: { minY: number; worldHeight: number }) {
  const column = new (chunkClass(version))(height)
  column.load(chunk.chunkData, chunk.bitMap, true, true)
  if (peerVersion(version).protocol >= V.v1_15 && chunk.biomes) column.loadBiomes(chunk.biomes)
  return column
}

function chunksIn({ name, params }) {
  if (name === 'map_chunk') return params.groundUp === false || params.bitMap === 0 ? [] : [params]
  let end = 0
  return params.meta.map((chunk) => {
    const start = end
    end += chunk.bitMap.toString(2).replaceAll('0', '').length * 12_288 + 256
    return { ...chunk, chunkData: params.data.subarray(start, end) }
  })
}

const RENAMED = { grass: 'short_grass', grass_path: 'dirt_path', chain: 'iron_chain' }
/** Taken from the neighbours where the server is older than 1.13. */
const SHAPED = /^(snowy|north|east|south|west|up|shape|distance)$/
const TALL_PLANT = /^(sunflower|lilac|tall_grass|large_fern|rose_bush|peony)$/

function stateIn(version: string, id: number) {
  if (peerVersion(version).protocol >= V.v1_13) return gameData(version).blockState(id)
  const listed = load('minecraft-data').legacy.pc.blocks[`${id >> 4}:${id & 15}`]
  const [name, ...pairs] = listed.replace('minecraft:', '').split(/[[,\]]/)
  return { name, properties: Object.fromEntries(pairs.filter(Boolean).map((pair: string) => pair.split('='))) }
}

function isSame(server: string, sentId: number, client: string, receivedId: number) {
  if (peerVersion(client).protocol < V.v1_13) return sentId === receivedId
  const [sent, received] = [stateIn(server, sentId), stateIn(client, receivedId)]
  const isLegacy = peerVersion(server).protocol < V.v1_13
  const kind = ({ name, properties }) =>
    isLegacy && properties.half === 'upper' && TALL_PLANT.test(name) ? 'top' : (RENAMED[name] ?? name)
  const kept = Object.keys(sent.properties).filter((key) => !(isLegacy && SHAPED.test(key)))
  return kind(sent) === kind(received) && kept.every((key) => sent.properties[key] === received.properties[key])
}

test.each(PAIRS)('%s gets the blocks and biomes of the chunks captured from %s', async (client, server) => {
  const ends = await joined(client, server)
  const { minY, height: worldHeight } = ends.client.judge.model.dimension!
  const all = orderedCaptures(server).filter(({ name }) => /^(update_view_position|update_light|map_chunk)/.test(name))
  const first = all.findIndex((capture) => capture.name.startsWith('map_chunk') && chunksIn(capture).length > 0)
  const captures = process.env.VIAHOST_MATRIX ? all : all.slice(0, first + 1)
  const received = ends.during(() => captures.forEach(({ name, params }) => ends.server.send(name, params))).toClient
  const chunks = captures.filter(({ name }) => name.startsWith('map_chunk')).flatMap(chunksIn)
  const { protocol } = peerVersion(server)
  expect(chunks.length).toBeGreaterThan(0)

  for (const chunk of process.env.VIAHOST_MATRIX ? chunks : chunks.slice(0, 1)) {
    const { params } = received.findLast(
      ({ name, params }) =>
        name === 'map_chunk' && params.x === chunk.x && params.z === chunk.z && params.groundUp !== false,
    )!
    const [before, after] = [read(server, chunk, { minY, worldHeight }), read(client, params, { minY, worldHeight })]
    const pairs = new Set<number>()
    const at = new Vec3(0, 0, 0)
    for (at.y = minY; at.y < minY + worldHeight; at.y++) {
      for (at.z = 0; at.z < 16; at.z++)
        for (at.x = 0; at.x < 16; at.x++) pairs.add((before.getBlockStateId(at) << 15) | after.getBlockStateId(at))
    }
    expect(pairs.size).toBeGreaterThan(3)
    const ids = [...pairs].map((pair) => [pair >> 15, pair & 0x7fff])
    const wrong = ids.filter(([sent, got]) => !isSame(server, sent, client, got))
    expect(wrong.map(([sent, got]) => [stateIn(server, sent), stateIn(client, got)])).toEqual([])

    const held = ends.client.judge.model.chunks.get(`${chunk.x},${chunk.z}`)!
    const middles = Array.from({ length: 16 }, (_, cell) => ({ x: (cell & 3) * 4 + 2, y: 62, z: (cell & 12) + 2 }))
    const sentBiome = ({ x, y, z }) =>
      protocol >= V.v1_15 && protocol < V.v1_18
        ? chunk.biomes[((y >> 2) << 4) | (z & 12) | (x >> 2)]
        : before.getBiome(new Vec3(x, y, z))
    expect(middles.map(({ x, y, z }) => held.biomeIdAt(x, y, z))).toEqual(middles.map(sentBiome))
  }
  ends.assertClean()
  await ends.manager.destroy()
})
