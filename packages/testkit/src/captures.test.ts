import { orderedCaptures } from './captures'
import { load } from './game/sources'
import { Session, SOME_UUID } from './rules/test-support'

function replay() {
  const session = new Session('1.20.1', { ignore: ['login_start'] })
  session.server.send('success', { uuid: SOME_UUID, username: 'Captured', properties: [] })
  for (const { bytes } of orderedCaptures()) session.server.sendRaw(bytes)
  return session
}

test('every real 1.20.1 capture passes the strict client', () => {
  const stored = Object.values(load('minecraft-packets').pc['1.20.1']['from-server']).flat()
  expect(orderedCaptures().filter(({ captured }) => captured)).toHaveLength(stored.length)
  const session = replay()
  expect(session.objections).toBe('')
  expect(session.client.judge.warnings).toEqual([])
})

test('the section parser reads the blocks that prismarine-chunk reads', () => {
  const { client } = replay()
  const Chunk = load('prismarine-chunk')('1.20.1')
  expect(client.judge.chunks).toHaveLength(5)
  for (const { x, z, chunkData } of client.received('map_chunk')) {
    const theirs = new Chunk({ minY: -64, worldHeight: 384 })
    theirs.load(chunkData)
    const ours = client.judge.chunk(x, z)
    const differing = ours.sections.flatMap(({ blocks }, section) =>
      [...blocks].filter((state, cell) => {
        const at = { x: cell & 15, y: section * 16 - 64 + (cell >> 8), z: (cell >> 4) & 15 }
        return theirs.getBlockStateId(at) !== state || theirs.getBiome(at) !== ours.biomeIdAt(at.x, at.y, at.z)
      }),
    )
    expect(differing).toEqual([])
    expect(ours.describeBlocks()).toEqual(expect.arrayContaining(['bedrock', 'deepslate[axis=y]']))
  }
})
