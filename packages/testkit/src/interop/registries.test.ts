import { toTag } from '../game/nbt'
import { registryCodec, vanillaRegistries } from '../game/vanilla-registries'
import { PEER_VERSIONS, peerVersion, V } from '../game/versions'
import { bridge, joined, SPREAD_OF_PAIRS } from './bridge'
import { bodiesOf, membersOf, namesOf, vanillaBodies, withDataPack } from './registries.fixture'

const RECORDED = ['1.20.1', '1.20.2', '1.20.6', '1.21.1', '1.21.3', '1.21.11', '26.1']
const RECORDED_PAIRS = RECORDED.flatMap((server, index) => RECORDED.slice(index + 1).map((client) => [client, server]))

/** What differs on purpose from a vanilla server of the client's version. */
function comparable(registry: string, body) {
  const { biomes, effects, supported_items, primary_items, ...rest } = body
  if (registry === 'wolf_variant') return rest
  // The override is for copper armour, which older servers lack.
  if (body.asset_name === 'copper') return { ...body, override_armor_assets: undefined }
  // Only the server's commands go by these.
  if (registry === 'timeline') return { ...body, time_markers: undefined }
  if (registry !== 'enchantment') return body
  const { attributes, trident_sound, trident_spin_attack_strength, crossbow_charge_time, prevent_armor_change } =
    effects ?? {}
  return {
    ...rest,
    attributes,
    trident_sound,
    trident_spin_attack_strength,
    crossbow_charge_time,
    prevent_armor_change,
  }
}

describe.each(RECORDED_PAIRS)('a %s client on a recorded %s server', (clientVersion, serverVersion) => {
  it('gets what its own server would send, under the ids of the older one', async () => {
    const ends = await joined(clientVersion, serverVersion)
    const { client } = ends
    ends.assertClean()
    for (const [registry, entries] of vanillaRegistries(serverVersion)) {
      expect(namesOf(client, registry).slice(0, entries.size)).toEqual([...entries.keys()])
    }
    // These two are compared by their effect, in environment.test.ts.
    const byEffect = ['1.21.11', '26.1'].includes(clientVersion) ? ['dimension_type', 'worldgen/biome'] : []
    for (const registry of vanillaRegistries(clientVersion).keys()) {
      if (byEffect.includes(registry) || registry.startsWith('test_')) continue
      const received = bodiesOf(client, registry)
      for (const [name, body] of Object.entries(vanillaBodies(clientVersion, registry))) {
        expect([registry, name, comparable(registry, received[name])]).toEqual([
          registry,
          name,
          comparable(registry, body),
        ])
      }
    }
  })
})

const SPARSE_PAIRS = SPREAD_OF_PAIRS.filter(([, server]) => peerVersion(server).protocol >= V.v1_20)

describe.each(SPARSE_PAIRS)('a %s client on a sparse %s server', (clientVersion, serverVersion) => {
  it('loads without tags, an offer of packs, or more than a dimension and a biome', async () => {
    const pick = (registry: string, name: string) =>
      [registry, new Map([[name, vanillaRegistries(serverVersion).get(registry).get(name)]])] as const
    const registries = new Map([pick('dimension_type', 'overworld'), pick('worldgen/biome', 'desert')])
    const edit = (name: string) => (['tags', 'map_chunk', 'select_known_packs'].includes(name) ? null : undefined)
    const { client, server, warnings } = await joined(clientVersion, serverVersion, { server: { registries, edit } })
    if (server.canSend('select_known_packs')) {
      for (const [id, entries] of registries) {
        server.send('registry_data', { id, entries: [...entries].map(([key, value]) => ({ key, value })) })
      }
      server.send('finish_configuration')
    }
    expect(warnings).toEqual([])
    expect(client.received('login')).toHaveLength(1)
    expect(client.judge.violations.filter(({ rule }) => +rule >= 11 && +rule <= 18)).toEqual([])
    expect(server.received('select_known_packs')).toEqual([])
    expect(namesOf(client, 'worldgen/biome')).toEqual(['desert', 'plains'])
  })
})

it.each(PEER_VERSIONS.filter(({ protocol }) => protocol > V.v1_21_4).map(({ name }) => name))(
  'a %s client loads the 1.21.3 registries that minecraft-data gives a 1.21.4 server',
  async (version) => {
    const ends = await joined(version, '1.21.4', { server: { registries: vanillaRegistries('1.21.3') } })
    const { client } = ends
    ends.assertClean()
    expect(bodiesOf(client, 'trim_material').iron).toEqual(vanillaBodies('1.21.11', 'trim_material').iron)
  },
)

describe('known packs', () => {
  it('are empty both ways, even if the client claims one', async () => {
    const { client, server } = await joined('1.21.4', '1.21.1', { client: { ignore: ['select_known_packs'] } })
    client.send('select_known_packs', { packs: [{ namespace: 'minecraft', id: 'core', version: '1.21.1' }] })
    expect(client.received('select_known_packs')).toEqual([{ packs: [] }])
    expect(server.received('select_known_packs')).toEqual([{ packs: [] }])
    expect(client.received('login')).toHaveLength(1)
  })

  const withoutBodies = (name, params) =>
    name === 'registry_data' ? { ...params, entries: params.entries.map(({ key }) => ({ key })) } : undefined

  it("are made up for when a server leaves out vanilla's bodies anyway", async () => {
    const ends = await joined('26.1', '1.21.3', { server: { edit: withoutBodies } })
    const { client } = ends
    ends.assertClean()
    expect(bodiesOf(client, 'dimension_type').the_nether).toMatchObject({ height: 256, skybox: 'none' })
  })

  it('cannot stand for an entry of a data pack', async () => {
    const { server } = withDataPack('1.21.3', { damage_type: { laser: {} } })
    const { client } = await bridge('26.1', '1.21.3', { server: { ...server, edit: withoutBodies } })
    client.join()
    expect(JSON.stringify(client.received('disconnect'))).toMatch(/laser.*damage_type.*has no body/)
  })
})

it('pads holes and renames duplicates, so that explicit ids hold', async () => {
  const codec = registryCodec(vanillaRegistries('1.20.2'))
  const biomes = codec.value['minecraft:worldgen/biome'].value.value.value.value
  biomes.push({ ...biomes[1], id: toTag(66) }, { ...biomes[2], name: toTag('pack:glade'), id: toTag(68) })
  const edit = (name) => (name === 'registry_data' ? { codec } : undefined)
  const ends = await joined('1.21.1', '1.20.2', { server: { edit } })
  const { client } = ends
  ends.assertClean()
  const unused = [64, 65, 66, 67].map((id) => `viahost:unused_${id}`)
  expect(namesOf(client, 'worldgen/biome').slice(64)).toEqual([...unused, 'pack:glade'])
  expect(bodiesOf(client, 'worldgen/biome')['viahost:unused_66']).toEqual(
    vanillaBodies('1.21.1', 'worldgen/biome').bamboo_jungle,
  )
})

it('ends a connection whose registries never end', async () => {
  const { client, server } = await joined('26.1', '1.21.11', { server: { ignore: ['select_known_packs'] } })
  for (let count = 0; count <= 128; count++) server.send('registry_data', { id: 'minecraft:dialog', entries: [] })
  expect(JSON.stringify(client.received('disconnect'))).toContain('more than 128 packets of registries')
})

describe('a second configuration', () => {
  async function reconfigured(leftOut: string[]) {
    let again = false
    const edit = (name: string) => (again && leftOut.includes(name) ? null : undefined)
    const ends = await joined('26.1', '1.20.4', { server: { edit } })
    again = true
    const names = ends.during(() => ends.server.reconfigure()).toClient.map(({ name }) => name)
    ends.assertClean()
    expect(names).toContain('login')
    return { client: ends.client, names }
  }

  it('brings nothing where the server sends nothing', async () => {
    const { names } = await reconfigured(['registry_data', 'tags'])
    expect(names.filter((name) => /registry_data|tags|known_packs/.test(name))).toEqual([])
  })

  it('still has the tags that the kept registries mention', async () => {
    const { client, names } = await reconfigured(['registry_data'])
    expect(names.filter((name) => /registry_data|tags/.test(name))).toEqual(['tags'])
    expect(client.judge.model.hasTag('dialog', 'quick_actions')).toBe(true)
  })

  it("keeps the server's earlier tags for new registries", async () => {
    const { client } = await reconfigured(['tags'])
    expect(membersOf(client, 'block', 'mineable/pickaxe')).toEqual(['stone'])
  })
})

describe("a data pack's", () => {
  it('enchantment keeps the effects that clients use, in their spelling', async () => {
    const { riptide } = vanillaBodies('1.21.1', 'enchantment')
    const boost = { id: 'pack:boost', attribute: 'generic.movement_speed', amount: 0.5, operation: 'add_value' }
    const effects = { ...riptide.effects, attributes: [boost], tick: [{ effect: { type: 'damage_item', amount: 1 } }] }
    const surge = { ...riptide, effects, supported_items: ['chain', 'stick'], primary_items: '#pack:rods' }
    const ends = await joined('26.1', '1.21.1', withDataPack('1.21.1', { enchantment: { surge } }))
    const { client } = ends
    ends.assertClean()
    expect(bodiesOf(client, 'enchantment').surge).toEqual({
      ...surge,
      supported_items: ['iron_chain', 'stick'],
      effects: { ...riptide.effects, attributes: [{ ...boost, attribute: 'movement_speed' }] },
    })
    expect(membersOf(client, 'item', 'pack:rods')).toEqual([])
  })

  it('biome keeps its particle and its sounds, be they renamed, removed or its own', async () => {
    const { plains } = vanillaBodies('1.20.1', 'worldgen/biome')
    const effects = {
      ...plains.effects,
      ambient_sound: 'entity.leash_knot.place',
      additions_sound: { sound: 'entity.wolf.howl', tick_chance: 0.5 },
      mood_sound: { ...plains.effects.mood_sound, sound: 'pack:drip' },
      particle: { probability: 0.25, options: { type: 'falling_dust', value: { Name: 'grass' } } },
    }
    const pack = withDataPack('1.20.1', { 'worldgen/biome': { plains: { ...plains, effects } } })
    const ends = await joined('26.1', '1.20.1', pack)
    const { client } = ends
    ends.assertClean()
    expect(bodiesOf(client, 'worldgen/biome').plains.attributes).toMatchObject({
      'visual/ambient_particles': [
        { probability: 0.25, particle: { type: 'falling_dust', block_state: { Name: 'short_grass' } } },
      ],
      'audio/ambient_sounds': {
        loop: 'item.lead.tied',
        additions: { sound: { sound_id: 'entity.wolf.howl' } },
        mood: { sound: { sound_id: 'pack:drip' } },
      },
    })
  })

  it('wolf keeps its coat, and has plain pups', async () => {
    const ghost = {
      wild_texture: 'pack:wild',
      tame_texture: 'pack:tame',
      angry_texture: 'pack:angry',
      biomes: '#pack:x',
    }
    const ends = await joined('26.1', '1.20.6', withDataPack('1.20.6', { wolf_variant: { ghost } }))
    const { client } = ends
    ends.assertClean()
    expect(bodiesOf(client, 'wolf_variant').ghost).toEqual({
      assets: { wild: 'pack:wild', tame: 'pack:tame', angry: 'pack:angry' },
      baby_assets: vanillaBodies('26.1', 'wolf_variant').pale.baby_assets,
    })
  })

  it("chat type and trim have their text in the client's spelling", async () => {
    const { chat } = vanillaBodies('1.20.1', 'chat_type')
    const style = { color: 'gold', clickEvent: { action: 'suggest_command', value: '/reply' } }
    const contents = { id: 'scute', tag: '{Enchantments:[{id:"sharpness",lvl:1}]}' }
    const description = { text: 'Shell', hoverEvent: { action: 'show_item', contents } }
    const pack = withDataPack('1.20.1', {
      chat_type: { shout: { ...chat, chat: { ...chat.chat, style } } },
      trim_pattern: { shell: { asset_id: 'pack:shell', template_item: 'scute', description } },
    })
    const ends = await joined('26.1', '1.20.1', pack)
    ends.assertClean()
    expect(bodiesOf(ends.client, 'chat_type').shout.chat.style).toEqual({
      color: 'gold',
      click_event: { action: 'suggest_command', command: '/reply' },
    })
    const { hover_event } = bodiesOf(ends.client, 'trim_pattern').shell.description
    expect(hover_event).toMatchObject({ action: 'show_item', id: 'turtle_scute' })
  })

  it('dialog shows its item, and lists a tag that the server left out', async () => {
    const body = { type: 'item', item: { id: 'chain' } }
    const menu = { type: 'dialog_list', title: 'Menu', body, dialogs: '#pack:pages' }
    const ends = await joined('26.1', '1.21.8', withDataPack('1.21.8', { dialog: { menu } }))
    ends.assertClean()
    expect(bodiesOf(ends.client, 'dialog').menu.body.item.id).toBe('iron_chain')
    expect(membersOf(ends.client, 'dialog', 'pack:pages')).toEqual([])
  })

  it('painting keeps the captions of its resource pack', async () => {
    const mural = { asset_id: 'pack:mural', width: 2, height: 1 }
    const { client } = await joined('1.21.3', '1.21.1', withDataPack('1.21.1', { painting_variant: { mural } }))
    expect(bodiesOf(client, 'painting_variant').mural.title).toEqual({
      translate: 'painting.minecraft.mural.title',
      color: 'yellow',
    })
  })

  it('registry is ignored if its name gets a meaning only later', async () => {
    const ends = await joined('26.1', '1.21.3', withDataPack('1.21.3', { timeline: { lore: { year: 1 } } }))
    const { client } = ends
    ends.assertClean()
    expect(namesOf(client, 'timeline')).not.toContain('lore')
  })
})
