import { coverageOf, ProtocolVersion } from '@viahost/minecraft'
import { V } from '../game/versions'
import { PacketSampler } from '../samples/sampler'
import { packetCodec, type Params } from '../schema/codec'
import type { Direction } from '../schema/editing'
import { joined, type Bridge } from './bridge'
import { askForCompletions, crosses, untilTestEnds } from './pairs.fixture'

/** Entity data has a test of its own. The rest change the state or the world under the other samples. */
const PLAYED_ELSEWHERE = ['entity_metadata', 'login', 'respawn', 'start_configuration', 'configuration_acknowledged']

/** Handled by the step to this protocol, with nothing to pass on outside the situation that its own test sets up. */
const NEED_A_SITUATION: Record<Direction, Record<string, number[] | undefined>> = {
  toClient: {
    feature_flags: [V.v1_20_2],
    craft_recipe_response: [V.v1_21_2],
  },
  toServer: {
    craft_recipe_request: [V.v1_12_1, V.v1_13, V.v1_21_2],
    displayed_recipe: [V.v1_13, V.v1_21_2],
    // 1.8 takes the position that follows as the answer.
    teleport_confirm: [V.v1_9],
    tick_end: [V.v1_21_2],
    player_input: [V.v1_21_2],
    message_acknowledgement: [V.v1_19_3, V.v1_20_5],
    // This and displayed_recipe become crafting_book_data, which the step to 1.12 declares dropped.
    recipe_book: [V.v1_12],
    debug_subscription_request: [V.v1_21_9],
    ping_request: [V.v1_20_2],
    pick_item_from_entity: [V.v1_21_4],
  },
}

/** Fields that fit a sample to the session: its player, its chunk, and the effects that a beacon's screen offers. */
const FITTED: Record<string, ((sample: Params) => Params) | undefined> = {
  bed: () => ({ entityId: 1 }),
  collect: () => ({ collectorEntityId: 1 }),
  // Not the off hand, which 1.8 lacks.
  set_creative_slot: ({ slot }) => ({ slot: slot % 45 }),
  update_light: () => ({ chunkX: 0, chunkZ: 0 }),
  set_beacon_effect: ({ primary_effect, secondary_effect }) => ({
    primary_effect: primary_effect && (primary_effect % 10 || 1),
    secondary_effect: secondary_effect && (secondary_effect % 10 || 1),
  }),
}

let latest: { key: string; samples: Map<string, Buffer[]> } | undefined

/** Sampling costs more than translating, so pairs in a row with the same sender share their samples. */
function samplesOf({ client, server }: Bridge, direction: Direction): Map<string, Buffer[]> {
  const sender = direction === 'toClient' ? server : client
  const sent = direction === 'toServer' ? client.judge.model.registries : undefined
  const key = [sender.version.name, direction, ...[...(sent?.values() ?? [])].map(({ length }) => length)].join()
  if (latest?.key === key) return latest.samples
  const codec = packetCodec(sender.version)
  const sampler = new PacketSampler(sender.version, 1, sent)
  const names = codec.packetNames('play', direction).filter((name) => !PLAYED_ELSEWHERE.includes(name))
  // After a burst of chat a request for completions waits, since an old server would count it as spam.
  if (direction === 'toServer') names.unshift(...names.splice(names.indexOf('tab_complete'), 1))
  const cover = (name: string): Buffer[] =>
    sampler
      .cover('play', direction, name)
      .map((sample) => codec.encode('play', direction, name, { ...sample, ...FITTED[name]?.(sample) }))
  latest = { key, samples: new Map(names.map((name) => [name, cover(name)])) }
  return latest.samples
}

export function expectWellFormed({ client, server, warnings }: Bridge): void {
  const violations = [...client.judge.violations, ...server.judge.violations]
  expect([...new Set([...warnings, ...violations.map(({ message }) => message)])]).toEqual([])
}

/** Sends samples of every play packet one way. Each arrives well-formed, unless its packet is declared dropped. */
export async function expectEveryPacket(client: string, server: string, direction: Direction): Promise<void> {
  const ends = untilTestEnds(await joined(client, server))
  for (const peer of [ends.client, ends.server]) {
    peer.judge.mode = 'well-formed'
    for (const name of packetCodec(peer.version).packetNames('play', peer.judge.inbound)) peer.ignore.add(name)
  }
  const versions = [ProtocolVersion.find(client)!, ProtocolVersion.find(server)!] as const
  const declared = coverageOf(ends.manager.getProtocolManager(), ...versions)
    .droppedPackets.filter((drop) => (drop.direction === 'clientbound') === (direction === 'toClient'))
    .map(({ key }) => key)

  const sender = direction === 'toClient' ? ends.server : ends.client
  const silent: string[] = []
  for (const [name, samples] of samplesOf(ends, direction)) {
    if (name === 'tab_complete' && direction === 'toClient') askForCompletions(ends)
    // A status that changes only the collision is dropped, but not its repeat.
    const sent = name === 'flying' ? [...samples, ...samples.slice(-1)] : samples
    const arrivals = ends.during(() => sent.forEach((bytes) => sender.onSend(bytes)))[direction]
    const excused = NEED_A_SITUATION[direction][name]?.some((protocol) => crosses(client, server, protocol))
    if (arrivals.length === 0 && (!excused || declared.includes(name))) silent.push(name)
  }
  expectWellFormed(ends)
  expect(silent.sort()).toEqual(declared.filter((name) => samplesOf(ends, direction).has(name)).sort())
}
