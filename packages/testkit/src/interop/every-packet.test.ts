import { coverageOf, ProtocolVersion } from '@viahost/minecraft'
import { declaredData } from '../game/entity-data'
import { gameData } from '../game/game-data'
import { PacketSampler } from '../samples/sampler'
import { packetCodec } from '../schema/codec'
import { ALL_PAIRS, joined, SPREAD_OF_PAIRS, type Bridge } from './bridge'

const PAIRS = process.env.VIAHOST_MATRIX ? ALL_PAIRS : SPREAD_OF_PAIRS

/** Entity data has its own test below. The rest change the state or the world under the other samples. */
const PLAYED_ELSEWHERE = ['entity_metadata', 'login', 'respawn', 'start_configuration', 'configuration_acknowledged']

/** Handled, but with nothing to pass on outside the situation that each step's own test sets up. */
const NEED_A_SITUATION = [
  'feature_flags',
  'craft_recipe_response',
  'craft_recipe_request',
  'displayed_recipe',
  'tick_end',
  'player_input',
  'message_acknowledgement',
  'debug_subscription_request',
  'ping_request',
  'pick_item_from_entity',
]

/** A painting must face some way; to a falling block this is granite. */
const NORTH = 2

/** A beacon's screen offers only effects that every version has. */
const beaconPowers = ({ primary_effect, secondary_effect }) => ({
  primary_effect: primary_effect && primary_effect % 10,
  secondary_effect: secondary_effect && secondary_effect % 10,
})

function quiet(ends: Bridge) {
  for (const peer of [ends.client, ends.server]) {
    peer.judge.mode = 'well-formed'
    for (const name of packetCodec(peer.version).packetNames('play', peer.judge.inbound)) peer.ignore.add(name)
  }
  return ends
}

function expectWellFormed({ client, server, warnings }: Bridge) {
  expect([
    ...warnings,
    ...new Set([...client.judge.violations, ...server.judge.violations].map(({ message }) => message)),
  ]).toEqual([])
}

describe.each(PAIRS)('a %s client on a %s server', (client, server) => {
  it.each(['toClient', 'toServer'] as const)(
    'gets a sample of each packet %s, or declares it dropped',
    async (direction) => {
      const ends = quiet(await joined(client, server))
      const sender = direction === 'toClient' ? server : client
      const sampler = new PacketSampler(
        sender,
        1,
        direction === 'toServer' ? ends.client.judge.model.registries : undefined,
      )
      const { droppedPackets } = coverageOf(
        ends.manager.getProtocolManager(),
        ProtocolVersion.find(client),
        ProtocolVersion.find(server),
      )
      const declared = droppedPackets
        .filter((drop) => (drop.direction === 'clientbound') === (direction === 'toClient') && !drop.key.includes('.'))
        .map(({ key }) => key)

      const names = packetCodec(sender)
        .packetNames('play', direction)
        .filter((name) => !PLAYED_ELSEWHERE.includes(name))
      const silent = names.filter((name) => {
        const arrivals = sampler
          .cover('play', direction, name)
          .map(name === 'set_beacon_effect' ? beaconPowers : (sample) => sample)
          .flatMap((sample) => (direction === 'toClient' ? ends.down(name, sample) : ends.up(name, sample)))
        return arrivals.length === 0 && !NEED_A_SITUATION.includes(name)
      })

      expectWellFormed(ends)
      expect(silent.sort()).toEqual(declared.sort())
    },
  )

  it('gets every field of every entity type in the serializer that its own class declares', async () => {
    const ends = await joined(client, server)
    const sampler = new PacketSampler(server)
    const game = gameData(server)
    let fieldsSent = 0
    game.names('entity_type').forEach((name, type) => {
      const entityId = name === 'player' ? ends.server.playerId : 100 + type
      const spawn = { ...sampler.sample('play', 'toClient', 'spawn_entity'), entityId, type, objectData: NORTH }
      if (name !== 'player') ends.down('spawn_entity', spawn)
      const metadata = sampler.entityData(name)
      fieldsSent += metadata.length
      const arrived = ends
        .down('entity_metadata', { entityId, metadata })
        .findLast((packet) => packet.name === 'entity_metadata')
      // Types that were split or renamed have their own tests.
      if (!gameData(client).names('entity_type').includes(name)) return
      const theirs = declaredData(gameData(client), name).map((field) => field.name)
      const shared = declaredData(game, name)
        .map((field) => field.name)
        .filter((field) => theirs.includes(field))
      const missing = shared.filter((field) => !arrived?.params.metadata.some(({ key }) => theirs[key] === field))
      // An empty item and a wolf variant sent whole fall back to the client's default.
      expect([
        name,
        missing.filter((field) => field !== 'item_stack' && `${name}.${field}` !== 'wolf.variant'),
      ]).toEqual([name, []])
    })
    expect(fieldsSent).toBeGreaterThan(1500)
    expectWellFormed(ends)
  })
})
