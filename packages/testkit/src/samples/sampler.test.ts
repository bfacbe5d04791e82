import { entityTypes } from '../game/entity-data'
import { PEER_VERSIONS } from '../game/versions'
import { checkWellFormed } from '../judge/strict-peers'
import { Session } from '../rules/test-support'
import { DIRECTIONS, packetCodec, STATES } from '../schema/codec'
import { mappedNames } from '../schema/editing'
import { layouts } from '../schema/layout'
import { meaningsByPath } from '../schema/meanings'
import { versionsToTest } from '../spread'
import { PacketSampler } from './sampler'

const VERSIONS = versionsToTest('1.8', '1.12.2', '1.13', '1.16.5', '1.19', '1.20', '1.20.5', '1.21.5', '26.1')

test.each(VERSIONS)(
  'samples of every $name packet are well-formed and survive a round trip',
  (version) => {
    const codec = packetCodec(version)
    const sampler = new PacketSampler(version)
    const faults = []
    for (const state of STATES) {
      for (const direction of DIRECTIONS) {
        for (const name of codec.packetNames(state, direction)) {
          for (const params of sampler.cover(state, direction, name)) {
            const bytes = codec.encode(state, direction, name, params)
            faults.push(...checkWellFormed(version, state, direction, bytes))
            const again = codec.encode(state, direction, name, codec.decode(state, direction, bytes).params)
            if (!again.equals(bytes)) faults.push(name)
          }
        }
      }
    }
    expect(faults).toEqual([])
  },
  30_000,
)

test('every path that has a meaning exists in some version', () => {
  for (const version of PEER_VERSIONS) {
    const codec = packetCodec(version)
    for (const name of Object.keys(codec.schema.types)) {
      if (
        /^(?!packet|particleData|entityMetadataItem)/.test(name) &&
        codec.schema.types[name] !== 'native' &&
        name !== 'string'
      )
        layouts(version).ofType(name)
    }
    for (const state of STATES) {
      for (const direction of DIRECTIONS) {
        for (const name of codec.packetNames(state, direction)) layouts(version).ofPacket(state, direction, name)
      }
    }
  }
  const used = new Set(PEER_VERSIONS.flatMap((version) => [...layouts(version).usedPaths]))
  const meant = new Set(PEER_VERSIONS.flatMap(({ protocol }) => [...meaningsByPath(protocol).keys()]))
  expect([...meant].filter((path) => !used.has(path))).toEqual([])
}, 30_000)

test.each(['1.8', '1.16.5', '1.20', '26.1'])(
  'a well-formed %s judge takes samples of all play packets in a session',
  (version) => {
    const session = new Session(version, {}, { mode: 'well-formed' })
    const sampler = new PacketSampler(version, 7)
    const names = packetCodec(version).packetNames('play', 'toClient')
    for (const name of names.filter((each) => each !== 'start_configuration')) {
      for (const params of sampler.cover('play', 'toClient', name)) session.server.send(name, params)
    }
    expect(session.client.judge.finish()).toEqual([])
    expect(session.client.log.length).toBeGreaterThan(200)
  },
  30_000,
)

test('covering reaches every item component', () => {
  const samples = JSON.stringify(new PacketSampler('26.1').cover('play', 'toClient', 'set_slot'), (key, value) =>
    key === 'removeComponents' ? undefined : value,
  )
  const all = mappedNames(packetCodec('26.1').schema.types, 'SlotComponentType')
  expect(all.filter((name) => !samples.includes(`"type":"${name}"`))).toEqual([])
})

test.each(['1.8', '1.12.2', '1.16.5', '1.20', '1.21', '26.1'])(
  'a %s judge reports damaged samples, and never throws on them',
  (version) => {
    const codec = packetCodec(version)
    const sampler = new PacketSampler(version, 11)
    for (const direction of DIRECTIONS) {
      const session = new Session(version)
      const { judge } = direction === 'toClient' ? session.client : session.server
      for (const name of codec.packetNames('play', direction).filter((each) => !/configuration/.test(each))) {
        for (let round = 0; round < 4; round++) {
          const bytes = codec.encode('play', direction, name, sampler.sample('play', direction, name))
          bytes[sampler.random.between(1, bytes.length)] = sampler.random.between(0, 255)
          judge.receive(bytes)
        }
      }
      expect(judge.finish().map(({ rule }) => rule)).toEqual(expect.arrayContaining([1, 'value']))
    }
  },
)

test('the seed decides the samples', () => {
  const sample = (seed) => new PacketSampler('1.21', seed).sample('play', 'toClient', 'spawn_entity')
  expect(sample(3)).toEqual(sample(3))
  expect(sample(3)).not.toEqual(sample(4))
})

test.each(VERSIONS)('sampled data suits every $name entity type', (version) => {
  const session = new Session(version)
  const sampler = new PacketSampler(version)
  for (const [id, name] of entityTypes(sampler.game).entries()) {
    const entityId = name === 'player' ? session.server.playerId : id + 100
    if (name !== 'player') session.spawn(entityId, name)
    session.toClient('entity_metadata', { entityId, metadata: sampler.entityData(name) })
  }
  expect(session.objections).toBe('')
})
