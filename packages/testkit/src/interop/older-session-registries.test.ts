import { orderedCaptures } from '../captures'
import { gameData } from '../game/game-data'
import { tagsOfPacket } from '../game/tags'
import { joined, sharedJoin } from './older-session.fixture'
import { bodiesOf, membersOf, namesOf, vanillaBodies } from './registries.fixture'

const captured = (version: string, packet: string) => orderedCaptures(version).find(({ name }) => name === packet)

/** A client behind a real server's join packet and tags. */
async function behindReal(clientVersion: string, serverVersion: string) {
  const ends = await joined(clientVersion, serverVersion)
  for (const packet of ['login', 'tags']) {
    const capture = captured(serverVersion, packet)
    if (capture) ends.server.sendRaw(capture.bytes)
  }
  ends.server.teleport(8, 16, 8)
  ends.assertClean()
  return ends.client
}

describe('registries', () => {
  it('give 1.8 the biomes and dimensions of a real 1.16.5 server', async () => {
    const client = await behindReal('1.16.5', '1.8.8')
    for (const registry of ['dimension_type', 'worldgen/biome']) {
      expect(bodiesOf(client, registry)).toMatchObject(vanillaBodies('1.16.5', registry))
    }
  })

  it('keep each biome at its old id up to 26.1', async () => {
    const biomes = namesOf(await behindReal('26.1', '1.12.2'), 'worldgen/biome')
    expect([0, 1, 6, 8, 37, 127, 129, 167].map((id) => biomes[id])).toEqual(
      'ocean plains swamp nether_wastes badlands the_void sunflower_plains modified_badlands_plateau'.split(' '),
    )
    expect(new Set(biomes).size).toBe(174)
  })

  it.each([
    ['1.17.1', '1.16.5'],
    ['1.19.2', '1.18.2'],
    ['1.19.4', '1.19'],
    ['1.20.1', '1.18.2'],
  ])('reach %s from a real %s server as its own server sends them', async (clientVersion, serverVersion) => {
    const client = await behindReal(clientVersion, serverVersion)
    // Only servers spawn monsters.
    const seen = ({ monster_spawn_light_level, monster_spawn_block_light_limit, ...body }) => body
    for (const [name, body] of Object.entries(vanillaBodies(clientVersion, 'dimension_type'))) {
      expect(seen(bodiesOf(client, 'dimension_type')[name])).toEqual(seen(body))
    }
    for (const name of ['plains', 'snowy_taiga', 'basalt_deltas', 'the_end']) {
      const { effects, ...climate } = vanillaBodies(clientVersion, 'worldgen/biome')[name]
      expect(bodiesOf(client, 'worldgen/biome')[name]).toEqual({
        ...climate,
        effects: expect.objectContaining({ sky_color: effects.sky_color }),
      })
    }
    for (const registry of ['chat_type', 'damage_type', 'trim_material', 'trim_pattern']) {
      const { raw, ...vanilla } = vanillaBodies(clientVersion, registry)
      expect(Object.keys(bodiesOf(client, registry)).sort()).toEqual(Object.keys(vanilla).sort())
    }
  })

  it.each([
    ['1.8.8', 0, 256],
    ['1.17.1', 0, 256],
    ['1.18.2', -64, 384],
  ])("give 26.1 the height of a %s server's world", async (serverVersion, min_y, height) => {
    expect(bodiesOf(await behindReal('26.1', serverVersion), 'dimension_type').overworld).toMatchObject({
      min_y,
      height,
    })
  })
})

describe('tags', () => {
  const RENAMED = { grass_path: 'dirt_path', sign: 'oak_sign', wall_sign: 'oak_wall_sign' }

  /** What a client does not look into, so that it may stay empty. */
  const SERVER_ONLY =
    /replace|immune|infiniburn|piglin|hoglin|axolotl_(always|hunt)|^enderman|^raiders|^base_stone|^non_flammable|^prevent_mob|^creeper_drop|^impact|^cluster|^geode|^powder_snow_walk|^freeze_hurts/

  /** For each tag of a real server of the client's version, the entries of the older server that we have wrong. */
  async function mistakes(clientVersion: string, serverVersion: string, wanted: (tag: string) => boolean) {
    const client = await behindReal(clientVersion, serverVersion)
    const real = tagsOfPacket(captured(clientVersion, 'tags').params)
    const sent = captured(serverVersion, 'tags') && tagsOfPacket(captured(serverVersion, 'tags').params)
    const found: string[] = []
    let compared = 0
    for (const registry of ['block', 'item', 'entity_type']) {
      const names = gameData(clientVersion).names(registry)
      const old =
        sent &&
        new Set(
          gameData(serverVersion)
            .names(registry)
            .map((name) => RENAMED[name] ?? name),
        )
      for (const [tag, ids] of real.get(registry) ?? []) {
        if (sent?.get(registry)?.has(tag) || !wanted(tag)) continue
        const [ours, theirs] = [membersOf(client, registry, tag), ids.map((id) => names[id])]
        if (!ours) found.push(`${registry} ${tag} is missing`)
        if (!ours || (ours.length === 0 && SERVER_ONLY.test(tag))) continue
        compared++
        const wrong = names.filter((name) => (!old || old.has(name)) && ours.includes(name) !== theirs.includes(name))
        if (wrong.length > 0) found.push(`${registry} ${tag}: ${wrong.join(' ')}`)
      }
    }
    expect(compared).toBeGreaterThan(3)
    return found
  }

  it.each([
    ['1.13.2', '1.12.2'],
    ['1.14.4', '1.13.2'],
    ['1.15.2', '1.14.4'],
    ['1.16.5', '1.15.2'],
  ])('are all those of a real %s server, behind one of %s', async (clientVersion, serverVersion) => {
    expect(await mistakes(clientVersion, serverVersion, () => true)).toEqual([])
  })

  it('are those of a real 1.17.1 server, but for what later releases corrected in its mining tags', async () => {
    expect(await mistakes('1.17.1', '1.16.5', () => true)).toEqual([
      'block mineable/pickaxe: conduit polished_blackstone_button',
      expect.stringMatching(/^block mineable\/axe: dandelion poppy .* rose_bush peony$/),
    ])
  })

  it.each(['1.13.2', '1.16.5'])('that steer a client are those of a real 1.20.1 server, behind %s', async (server) => {
    const steering =
      /^(mineable\/.*|needs_.*|sword_efficient|climbable|replaceable|swords|axes|pickaxes|shovels|hoes|snow_layer.*|enchantment_power.*|fall_damage_resetting|wool_carpets|dead_bush.*|combination_step_sound_blocks|maintains_farmland|all_signs|big_dripleaf_placeable)$/
    const isIdle = (tag: string) => tag === 'mineable/hoe' && server === '1.13.2'
    expect(await mistakes('1.20.1', server, (tag) => steering.test(tag) && !isIdle(tag))).toEqual([])
  })

  it.each([
    ['26.1', '1.8.8', false],
    ['1.20.2', '1.8.8', false],
    ['26.1', '1.15.2', false],
    ['1.17', '1.16.1', true],
  ])('tell %s whether a hoe cuts the leaves of %s faster', async (clientVersion, serverVersion, isFaster) => {
    const { client } = await sharedJoin(clientVersion, serverVersion)
    expect(membersOf(client, 'block', 'mineable/hoe').includes('oak_leaves')).toBe(isFaster)
  })

  it.each(['1.16.5', '1.20.2', '26.1'])('let %s climb and swim on 1.8', async (clientVersion) => {
    const { client } = await sharedJoin(clientVersion, '1.8.8')
    expect(membersOf(client, 'block', 'climbable')).toEqual(expect.arrayContaining(['ladder', 'vine']))
    for (const [fluid, ids] of tagsOfPacket(captured('1.16.5', 'tags').params).get('fluid')) {
      expect(client.judge.model.tags.get('fluid').get(fluid).toSorted()).toEqual(ids.toSorted())
    }
  })

  it('let 26.1 mine on 1.8 as it would behind a real 1.20.1 server', async () => {
    const [ours, real] = [(await sharedJoin('26.1', '1.8.8')).client, await behindReal('26.1', '1.20.1')]
    const old = new Set(gameData('1.13.2').names('block'))
    for (const tag of [
      'mineable/pickaxe',
      'mineable/axe',
      'mineable/shovel',
      'incorrect_for_stone_tool',
      'sword_efficient',
    ]) {
      const [got, wanted] = [ours, real].map((client) =>
        membersOf(client, 'block', tag)
          .filter((name) => old.has(name))
          .sort(),
      )
      expect(wanted.length).toBeGreaterThan(5)
      expect(got).toEqual(wanted)
    }
  })

  it("offer in a loom what a real 1.19 server's do", async () => {
    const { client } = await joined('1.19', '1.18.2')
    expect(client.judge.model.tags.get('banner_pattern')).toEqual(
      tagsOfPacket(captured('1.19', 'tags').params).get('banner_pattern'),
    )
  })
})

it("lets chat be read by a 1.19 server's own types, though the client gets others", async () => {
  const ends = await joined('1.19.2', '1.19')
  expect(ends.down('system_chat', { content: '"x"', type: 2 })[0].params.isActionBar).toBe(true)
  expect(namesOf(ends.client, 'chat_type')[2]).toBe('msg_command_incoming')
})
