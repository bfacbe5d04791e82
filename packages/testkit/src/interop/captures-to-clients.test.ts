import { CAPTURED_VERSIONS, orderedCaptures } from '../captures'
import { blockComparison } from '../game/counterparts'
import { peerVersion, perVersion, V } from '../game/versions'
import { StrictClient } from '../judge/strict-peers'
import { bridge } from './bridge'
import { askForCompletions, crosses, PAIR_TITLE, pairsToTest, untilTestEnds } from './pairs.fixture'

const SPREAD = [...CAPTURED_VERSIONS.map(({ name }) => `26.1/${name}`), '1.12.2/1.8', '1.16.5/1.12.2', '1.20.2/1.16.5']
const PAIRS = pairsToTest(SPREAD, (_, server) => CAPTURED_VERSIONS.includes(peerVersion(server)))

/** What newer versions call the packets that they replaced. */
const SUCCESSORS = {
  update_attributes: ['entity_update_attributes'],
  map_chunk_bulk: ['map_chunk'],
  map_chunk: ['unload_chunk'],
  named_entity_spawn: ['spawn_entity'],
  spawn_entity_living: ['spawn_entity'],
  spawn_entity_painting: ['spawn_entity'],
  entity_destroy: ['destroy_entity'],
  entity_teleport: ['sync_entity_position'],
  entity_status: ['damage_event', 'hurt_animation'],
  unlock_recipes: ['recipe_book_add', 'recipe_book_settings'],
  set_slot: ['set_cursor_item', 'set_player_inventory'],
  scoreboard_score: ['reset_score'],
  player_info: ['player_remove'],
  chat: ['system_chat'],
  player_chat: ['system_chat', 'profileless_chat'],
  named_sound_effect: ['sound_effect'],
  title: ['set_title_text'],
  world_border: ['initialize_world_border'],
  combat_event: ['death_combat_event', 'end_combat_event', 'enter_combat_event'],
}

/** Packets with no arrival of their own once this step is crossed. */
const ABSORBED_FROM = {
  // The client got the same flags while it was being configured.
  feature_flags: V.v1_20_2,
  // Light travels inside its chunk.
  update_light: V.v1_18,
  // Clicks are no longer answered.
  transaction: V.v1_17,
}

/** From here on the captures only take things away. */
const isTeardown = ({ name }) => name === 'respawn' || name === 'unload_chunk'

const originalChunks = perVersion((version) => {
  const judge = new StrictClient(version, { state: 'play' })
  for (const capture of orderedCaptures(version)) if (!isTeardown(capture)) judge.receive(capture.bytes)
  return judge.chunks
})

function differences(client: StrictClient, server: string) {
  const compare = blockComparison(client.version, server)
  const found = new Set<string>()
  for (const { x, z, minY, sections } of originalChunks(server)) {
    const arrived = client.chunk(x, z)
    sections.forEach(({ blocks }, place) => {
      const theirs = arrived?.sections[place + (minY - arrived.minY) / 16]?.blocks
      if (!theirs) return found.add(`chunk ${x},${z} is missing, or a section of it`)
      for (let cell = 0; cell < blocks.length; cell++) {
        const repeats = blocks[cell] === blocks[cell - 1] && theirs[cell] === theirs[cell - 1]
        if (!repeats) found.add(compare(blocks[cell], theirs[cell]))
      }
    })
  }
  return [...found].filter(Boolean)
}

describe.each(PAIRS)(PAIR_TITLE, (clientVersion, serverVersion) => {
  it('gets the real captures whole, with the same blocks', async () => {
    const also = crosses(clientVersion, serverVersion, V.v1_13) ? ([20, 38] as const) : []
    const edit = (name) => (name === 'success' ? undefined : null)
    const ends = untilTestEnds(await bridge(clientVersion, serverVersion, { client: { also }, server: { edit } }))
    const { client, server, warnings } = ends
    client.join()

    const lost = new Set<string>()
    const replay = (captures) => {
      for (const { name, bytes } of captures) {
        if (name === 'tab_complete') askForCompletions(ends)
        const arrived = ends.during(() => server.sendRaw(bytes)).toClient.map((each) => each.name)
        if (![name, ...(SUCCESSORS[name] ?? [])].some((each) => arrived.includes(each))) lost.add(name)
      }
    }
    const captures = orderedCaptures(serverVersion)
    replay(captures.filter((capture) => !isTeardown(capture)))
    expect(warnings).toEqual([])
    ends.assertClean()
    expect(originalChunks(serverVersion).length).toBeGreaterThan(0)
    expect(differences(client.judge, serverVersion)).toEqual([])

    replay(captures.filter(isTeardown))
    expect([...warnings, ...client.judge.violations.map(({ message }) => message)]).toEqual([])
    expect([...lost].filter((name) => !crosses(clientVersion, serverVersion, ABSORBED_FROM[name]))).toEqual([])
  }, 30_000)
})
