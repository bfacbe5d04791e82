import type { Direction } from '@viahost/core'
import { packetCodec, PacketSampler } from '@viahost/testkit'
import { ProtocolVersion } from '../versions'
import { olderPackets } from './older-peer.fixture'
import { samplesOf } from './older-samples.fixture'
import { decode, RawLeg } from './raw-leg.fixture'

const versions = ProtocolVersion.getProtocols().map((version) => [version.name, version] as const)
/** The strict peers begin with 1.8. */
const isOlder = ([, version]: (typeof versions)[number]) => version.olderThan(ProtocolVersion.v1_8)

/** The lengths that 1.7 sends apart from their lists. We derive them. */
const COUNTS = ['recordCount', 'chunkColumnCount']

/** Brings our values and minecraft-protocol's to one form. */
function plain(value: any): unknown {
  if (typeof value !== 'object') return typeof value === 'string' ? `"${value}"` : String(value)
  if (Symbol.iterator in value) return Array.from(value, (entry) => plain(entry))
  if (value.type === 'compound') return { number: plain(value.value.number.value) }
  const derived = (name: string) => COUNTS.includes(name) || (name === 'dataLength' && 'meta' in value)
  const members = Object.entries(value).filter(([name, member]) => member !== undefined && !derived(name))
  return Object.fromEntries(members.map(([name, member]) => [name, plain(member)]))
}

const keysOf = (packets: readonly { direction: string; state: string; name: string }[]) =>
  packets.map(({ direction, state, name }) => `${direction} ${state} ${name}`).sort()

/** The packets that minecraft-data calls by another name in one version. */
const OUR_NAMES = {
  scoreboard_team: 'teams',
  update_attributes: 'entity_update_attributes',
  destroy_entity: 'entity_destroy',
}

/** Older schemas allow a serializer of any number, and a second cost that is both present and empty. The game does not. */
function asTheGameSends(params: any, version: ProtocolVersion) {
  if (!version.olderThan(ProtocolVersion.v1_19_4)) return params
  const metadata = params.metadata?.filter?.(({ value }) => value !== undefined) ?? params.metadata
  const isOptional = version.olderThan(ProtocolVersion.v1_19)
  const trades = params.trades?.map((trade) =>
    isOptional && !trade.inputItem2?.present ? { ...trade, inputItem2: undefined } : trade,
  )
  return { ...params, metadata, trades }
}

const covered = new Set<string>()

/** All branches are taken when a layout of ours first meets a type of the peer's. Later versions get one sample. */
function isNewPairing(version: ProtocolVersion, direction: Direction, state: string, name: string, type: unknown) {
  const packet = version.data.packetByKey(direction, state === 'play' ? name : `${state}.${name}`)
  const pairing = `${packet?.layoutId} ${JSON.stringify(type)}`
  return !covered.has(pairing) && Boolean(covered.add(pairing))
}

test('there are 49 protocols', () => expect(versions).toHaveLength(49))

test.each(versions.filter(isOlder))(
  '%s reads the values that minecraft-protocol wrote, and writes its bytes',
  (_, version) => {
    const leg = new RawLeg(version)
    const packets = olderPackets()
    expect(keysOf(version.data.packets)).toEqual(keysOf(packets))
    for (const { state, direction, name, id, type, write } of packets) {
      const samples = samplesOf(type, version.version * 256 + id)
      for (const params of isNewPairing(version, direction, state, name, type) ? samples : [samples.next().value!]) {
        const expected = JSON.stringify({ name, fields: plain(params) })
        const bytes = Buffer.concat([Buffer.of(id), write(params)])
        const { packet, fields, encoded } = decode(leg, bytes, direction, state)
        const actual = JSON.stringify({ name: packet.name, fields: plain(fields) })
        // A matcher for each of so many samples would be slow.
        if (actual !== expected) expect(JSON.parse(actual)).toEqual(JSON.parse(expected))
        if (!encoded().equals(bytes))
          expect(`${name} ${encoded().toString('hex')}`).toBe(`${name} ${bytes.toString('hex')}`)
      }
    }
  },
)

test.each(versions.filter((each) => !isOlder(each)))('%s writes back the bytes of the strict peers', (_, version) => {
  const leg = new RawLeg(version)
  const codec = packetCodec(version.version)
  const sampler = new PacketSampler(version.version, version.version)
  const faults = new Set<string>()
  const sampled = []
  for (const state of ['handshaking', 'status', 'login', 'configuration', 'play'] as const) {
    for (const [direction, to] of [
      ['clientbound', 'toClient'],
      ['serverbound', 'toServer'],
    ] as const) {
      for (const name of codec.packetNames(state, to).filter((each) => each !== 'legacy_server_list_ping')) {
        const ours = OUR_NAMES[name] ?? name
        sampled.push({ direction, state, name: ours })
        const isNew = isNewPairing(version, direction, state, ours, codec.typeOf(state, to, name))
        for (const params of isNew ? sampler.cover(state, to, name) : [sampler.sample(state, to, name)]) {
          const bytes = codec.encode(state, to, name, asTheGameSends(params, version))
          try {
            const { packet, encoded } = decode(leg, bytes, direction, state)
            if (packet.name !== ours) faults.add(`${direction} ${name} is taken for ${packet.name}`)
            if (!encoded().equals(bytes)) faults.add(`${direction} ${name} is written differently`)
          } catch (error) {
            faults.add((error as Error).message)
          }
        }
      }
    }
  }
  expect([...faults]).toEqual([])
  expect(keysOf(version.data.packets)).toEqual(keysOf(sampled))
})
