import { packetCodec, PacketSampler, toTag } from '@viahost/testkit'
import { componentForms } from './component-forms'
import { componentsOf, hasComponents, idOf, legOf, Link, plain, stackOf, VERSIONS } from './link.fixture'
import { readComponents, writeComponents } from './saved'

const shown = (server: string, client: string, type: string, patch: object) =>
  componentsOf(new Link(server, client).show(stackOf(server, type, patch)))
const effect = { id: 9, details: { amplifier: 1, duration: 100, ambient: false, showParticles: true, showIcon: true } }

it('splits food into eating and its effects in 1.21.2, and joins them again', () => {
  const meal = { nutrition: 4, saturationModifier: 2, canAlwaysEat: true }
  const food = {
    ...meal,
    secondsToEat: 3,
    usingConvertsTo: stackOf('1.21', 'bowl'),
    effects: [{ effect, probability: 0.5 }],
  }
  const received = new Link('1.21', '1.21.2').show(stackOf('1.21', 'stick', { food }))
  expect(componentsOf(received)).toMatchObject({
    food: meal,
    consumable: {
      consume_seconds: 3,
      animation: 'eat',
      effects: [{ type: 'apply_effects', effects: [effect], probability: 0.5 }],
    },
    use_remainder: { itemId: idOf('1.21.2', 'item', 'bowl') },
  })
  expect(componentsOf(new Link('1.21', '1.21.2').give(received))).toEqual({ food })
})

it('gathers what is hidden into one component in 1.21.5', () => {
  const old = { dyed_color: { color: 5, showTooltip: false }, unbreakable: true, hide_tooltip: undefined }
  const dyedColor = legOf('1.21.5', 'client').idOf('data_component_type', 'dyed_color')
  const tooltip_display = { hideTooltip: true, hiddenComponents: [dyedColor] }
  expect(shown('1.21.4', '1.21.5', 'stick', old)).toEqual({ dyed_color: 5, unbreakable: true, tooltip_display })
  expect(shown('1.21.5', '1.21.4', 'stick', { dyed_color: 5, tooltip_display })).toEqual({
    dyed_color: old.dyed_color,
    hide_tooltip: true,
  })
})

it("names a weapon's own modifier, so that its tooltip shows a total", () => {
  const uuid = 'cb3f55d3-645c-4f38-a497-9c13a33db5cf'
  const attributes = [{ typeId: 2, uuid, name: 'Weapon modifier', value: 5, operation: 'add', slot: 'main_hand' }]
  const received = shown('1.20.5', '1.21', 'stick', { attribute_modifiers: { attributes, showTooltip: true } })
  expect(received.attribute_modifiers.attributes).toMatchObject([{ typeId: 2, name: 'minecraft:base_attack_damage' }])
  expect(shown('1.21', '1.20.5', 'stick', received).attribute_modifiers.attributes[0].uuid).toBe(uuid)
})

it('turns fire resistance into a damage tag, by name and then as a set', () => {
  expect(shown('1.21', '1.21.2', 'stick', { fire_resistant: undefined })).toEqual({
    damage_resistant: 'minecraft:is_fire',
  })
  expect(shown('1.21', '26.1', 'stick', { fire_resistant: undefined })).toEqual({
    damage_resistant: { name: 'minecraft:is_fire' },
  })
  expect(shown('1.21.11', '26.1', 'stick', { damage_resistant: 'plugin:never_sent', damage: 1 })).toEqual({ damage: 1 })
})

it('gives 26.1 the id of a song that was sent by name, and leaves out one that it lacks', () => {
  const disc = (song: string) =>
    shown('1.21.5', '26.1', 'stick', { jukebox_playable: { hasHolder: false, song }, damage: 1 })
  expect(disc('minecraft:cat').jukebox_playable).toEqual({ songId: idOf('26.1', 'jukebox_song', 'cat') })
  expect(disc('plugin:jingle')).toEqual({ damage: 1 })
})

it('keeps the item name of a potion visible from 1.21.2 on', () => {
  expect(shown('1.21', '1.21.2', 'potion', { item_name: toTag('Tea') }).custom_name).toEqual({
    text: '',
    italic: 0,
    extra: ['Tea'],
  })
})

it('loses only the enchantment that the server lacks', () => {
  const enchantments = ['lunge', 'mending'].map((name) => ({ id: idOf('26.1', 'enchantment', name), level: 1 }))
  const given = new Link('1.20.5', '26.1').give(
    stackOf('26.1', 'stick', { enchantments: { enchantments }, glider: undefined }),
  )
  expect(componentsOf(given)).toEqual({ enchantments: { enchantments: [{ id: 40, level: 1 }], showTooltip: true } })
})

it('replaces an item that the server lacks by its stand-in, or else by nothing', () => {
  const link = new Link('1.20', '26.1', { item: { mace: 'iron_axe' } })
  expect(link.give(stackOf('26.1', 'mace')).itemId).toBe(idOf('1.20', 'item', 'iron_axe'))
  expect(link.give(stackOf('26.1', 'wind_charge'))).toEqual({ present: false })
})

it('has a saved form for each component that the game saves', () => {
  const { names } = legOf('26.1', 'client').registry('data_component_type')
  expect(names.filter((name) => !componentForms().has(name))).toEqual([
    'creative_slot_lock',
    'additional_trade_cost',
    'map_post_processing',
  ])
})

/** The sampler may set a component twice, or also remove it. */
function withoutContradictions(value: any): any {
  if (Array.isArray(value)) return value.map(withoutContradictions)
  if (typeof value !== 'object' || !value || Buffer.isBuffer(value)) return value
  const copy: any = Object.fromEntries(
    Object.entries(value).map(([key, member]) => [key, withoutContradictions(member)]),
  )
  if (!copy.removeComponents) return copy
  const components = [...new Map(copy.components.map((each: any) => [each.type, each])).values()]
  const removeComponents = copy.removeComponents.filter(
    ({ type }: any) => !components.some((each: any) => each.type === type),
  )
  return {
    ...copy,
    components,
    removeComponents,
    addedComponentCount: components.length,
    removedComponentCount: removeComponents.length,
  }
}

describe.each(VERSIONS.filter(hasComponents))('samples of every component of %s', (server) => {
  const samples = new PacketSampler(server)
    .cover('play', 'toClient', 'set_slot')
    .map(({ item }) => withoutContradictions(item))

  const codec = packetCodec(server)
  const parsed = (item: object) =>
    codec.decode(
      'play',
      'toClient',
      codec.encode('play', 'toClient', 'set_slot', { windowId: 0, stateId: 0, slot: 0, item }),
    ).params.item

  it('are well formed for older and newer clients, and return as they were sent', () => {
    const seen = new Set(samples.flatMap(({ components = [] }) => components.map(({ type }: any) => type)))
    expect(seen.size).toBe(legOf(server, 'server').registry('data_component_type').names.length)
    const isNear = (name: string) => Math.abs(VERSIONS.indexOf(name) - VERSIONS.indexOf(server)) === 1
    const isSpread = (name: string) => isNear(name) || (server === '26.1' ? name === '1.20' : name === '26.1')
    for (const client of VERSIONS.filter((name) => name !== server && (process.env.VIAHOST_MATRIX || isSpread(name)))) {
      const [link, stranger] = [new Link(server, client), new Link(server, client)]
      for (const item of samples) {
        const received = link.show(item)
        if (!received.itemCount) continue
        stranger.give(received)
        expect([client, plain(link.give(received))]).toEqual([client, plain(parsed(item))])
      }
    }
  })

  it('read back from their saved form as they were written', () => {
    const link = new Link(server, server)
    for (const item of samples) {
      const saved = writeComponents(link.read(item)?.components ?? {}, link.server)
      const again = writeComponents(readComponents(saved, link.server), link.server)
      expect(again).toEqual(saved)
    }
  })
})
