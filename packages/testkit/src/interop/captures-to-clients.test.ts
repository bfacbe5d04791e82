import { orderedCaptures } from '../captures'
import { PEER_VERSIONS } from '../game/versions'
import { StrictClient } from '../judge/strict-peers'
import { bridge } from './bridge'

const captures = orderedCaptures()

/** What the newer version calls the packets that it replaced. */
const SUCCESSORS = {
  named_entity_spawn: ['spawn_entity'],
  entity_teleport: ['sync_entity_position'],
  unlock_recipes: ['recipe_book_add'],
  set_slot: ['set_cursor_item', 'set_player_inventory'],
  scoreboard_score: ['reset_score'],
}

function chunksOf(judge: StrictClient) {
  const renamed = (block: string) => block.replace(/^grass$/, 'short_grass').replace(/^chain\[/, 'iron_chain[')
  return judge.chunks.map((chunk) => chunk.describeBlocks().map(renamed).join(' '))
}

let original: string[]
beforeAll(() => {
  const judge = new StrictClient('1.20.1', { state: 'play' })
  for (const { bytes, name } of captures) if (name !== 'respawn') judge.receive(bytes)
  original = chunksOf(judge)
})

it.each(PEER_VERSIONS.slice(1).map(({ name }) => name))(
  'the real 1.20.1 packets reach a %s client whole',
  async (version) => {
    const ends = await bridge(version, '1.20.1', {
      server: { edit: (name) => (name === 'success' ? undefined : null) },
    })
    const { client, server, warnings } = ends
    client.join()

    let chunks: string[]
    const lost: string[] = []
    for (const { name, bytes } of captures) {
      if (name === 'respawn') chunks ??= chunksOf(client.judge)
      const arrived = ends.during(() => server.sendRaw(bytes)).toClient.map((each) => each.name)
      if (![name, ...(SUCCESSORS[name] ?? [])].some((each) => arrived.includes(each))) lost.push(name)
    }

    expect(warnings).toEqual([])
    expect(client.judge.violations.map(({ message }) => message)).toEqual([])
    // The client got the same flags while it was being configured.
    expect(new Set(lost)).toEqual(new Set(['feature_flags']))
    expect(client.received('feature_flags')[0].features).toEqual(['minecraft:vanilla'])
    expect(original.length).toBeGreaterThan(0)
    expect(chunks.map((blocks, index) => blocks === original[index])).toEqual(original.map(() => true))
  },
)
