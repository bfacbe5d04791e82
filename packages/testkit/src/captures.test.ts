import { Vec3 } from 'vec3'
import { CAPTURED_VERSIONS, orderedCaptures } from './captures'
import { load } from './game/sources'
import { V } from './game/versions'
import { Session } from './rules/test-support'

function replay(version, lastName = '') {
  const session = new Session(version, { edit: (name) => (name === 'success' ? undefined : null) })
  for (const { name, bytes } of orderedCaptures(version)) {
    if (name === lastName) break
    session.server.sendRaw(bytes)
  }
  return session
}

test('there are captures of 16 versions', () => expect(CAPTURED_VERSIONS).toHaveLength(16))

describe.each(CAPTURED_VERSIONS)('the real $name captures', (version) => {
  test('all pass the strict client', () => {
    const stored = Object.values(load('minecraft-packets').pc[version.name]['from-server']).flat()
    expect(orderedCaptures(version).filter(({ captured }) => captured)).toHaveLength(stored.length)
    const session = replay(version)
    expect(session.objections).toBe('')
    expect(session.client.judge.warnings).toEqual([])
  })

  test('have the blocks and biomes that prismarine-chunk reads', () => {
    const { client } = replay(version, 'named_entity_spawn')
    const Chunk = load('prismarine-chunk')(version.name)
    const full = client.received('map_chunk').filter(({ groundUp, bitMap }) => groundUp !== false && bitMap !== 0)
    for (const { meta, data } of client.received('map_chunk_bulk')) full.push({ ...meta[0], chunkData: data })
    expect(full.length).toBeGreaterThan(0)
    for (const { x, z, chunkData, bitMap, biomes } of full) {
      const ours = client.judge.chunk(x, z)
      const theirs = new Chunk({ minY: ours.minY, worldHeight: ours.sections.length * 16 })
      const size = 256 + 3 * 4096 * ours.sections.filter((_, place) => (bitMap >> place) & 1).length
      theirs.load(version.protocol < V.v1_9 ? chunkData.subarray(0, size) : chunkData, bitMap)
      if (biomes) theirs.loadBiomes(biomes)
      let differing = 0
      ours.sections.forEach(({ blocks }, section) => {
        // Every seventh cell reaches each place within a long.
        for (let cell = 0; cell < 4096; cell += 7) {
          const at = new Vec3(cell & 15, section * 16 + ours.minY + (cell >> 8), (cell >> 4) & 15)
          const state =
            version.protocol < V.v1_13
              ? theirs.getBlockType(at) * 16 + theirs.getBlockData(at)
              : theirs.getBlockStateId(at)
          if (state !== blocks[cell] || theirs.getBiome(at) !== ours.biomeIdAt(at.x, at.y, at.z)) differing++
        }
      })
      expect(differing).toBe(0)
      expect(ours.blockAt(0, ours.minY, 0).name).toBe('bedrock')
    }
  })
})
