import { declaredData, entityTypes } from '../game/entity-data'
import { gameData } from '../game/game-data'
import { PacketSampler } from '../samples/sampler'
import { joined, SPREAD_OF_PAIRS } from './bridge'
import { PAIR_TITLE, pairsToTest, untilTestEnds } from './pairs.fixture'
import { expectWellFormed } from './samples.fixture'

const SPREAD = [
  '26.1/1.8',
  '1.12.2/1.8',
  '26.1/1.10',
  '1.16.5/1.12.2',
  '26.1/1.13.2',
  '26.1/1.16.5',
  '26.1/1.20',
  '26.1/1.21',
]
const MOST_WANTED_SERVERS = ['1.8.8', '1.12.2', '1.16.5']
const PAIRS = pairsToTest(
  SPREAD,
  (client, server) =>
    MOST_WANTED_SERVERS.includes(server) || SPREAD_OF_PAIRS.some((pair) => pair[0] === client && pair[1] === server),
)

const fieldNames = (version, type) => declaredData(gameData(version), type).map(({ name }) => name)

describe.each(PAIRS)(PAIR_TITLE, (client, server) => {
  it('gets every field of every entity type in the serializer that its own class declares', async () => {
    const ends = untilTestEnds(await joined(client, server))
    const sampler = new PacketSampler(server)
    const missing = []
    let fieldsSent = 0
    entityTypes(gameData(server)).forEach((type, index) => {
      const entityId = type === 'player' ? ends.server.playerId : 100 + index
      const spawn = type === 'player' ? undefined : sampler.spawn(entityId, type)
      const metadata = sampler.entityData(type)
      fieldsSent += metadata.length
      const { toClient } = ends.during(() => {
        if (spawn) ends.server.send(spawn.name, spawn.params)
        ends.server.send('entity_metadata', { entityId, metadata })
      })
      const arrivedAs = ends.client.judge.model.entities.get(entityId)
      if (!arrivedAs) missing.push(type)
      // Types that were split or renamed have their own tests.
      if (arrivedAs !== type) return
      const theirs = fieldNames(client, type)
      const arrived = toClient.flatMap(({ params }) => params.metadata ?? []).map(({ key }) => theirs[key])
      const lost = fieldNames(server, type).filter((field) => theirs.includes(field) && !arrived.includes(field))
      missing.push(...lost.map((field) => `${type}.${field}`))
    })
    expectWellFormed(ends)
    // An empty item and a wolf variant sent whole fall back to the client's default.
    expect(missing.filter((field) => !/\.item_stack$|^wolf\.variant$/.test(field))).toEqual([])
    expect(fieldsSent).toBeGreaterThan(500)
  }, 60_000)
})
