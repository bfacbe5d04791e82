import { gameData, joined } from '@viahost/testkit'
import { names, uuid } from '../shared/play.fixture'

const play = () => joined('1.21.1', '1.20.6')

it('turns the player before using an item, if the aim has changed', async () => {
  const ends = await play()
  const use = (sequence: number) => ends.up('use_item', { hand: 0, sequence, rotation: { x: 90, y: 10 } })
  expect(use(1)).toMatchObject([{ name: 'look', params: { yaw: 90, pitch: 10 } }, { name: 'use_item' }])
  expect(names(use(2))).toEqual(['use_item'])
})

it('names the sprinting modifier as the client does, and the others by their UUID', async () => {
  const ends = await play()
  const modifiers = ['662a6b8d-da3e-4c1c-8813-96ea6097278d', uuid(1)].map((id) => ({
    uuid: id,
    amount: 0.3,
    operation: 2,
  }))
  const [{ params }] = ends.down('entity_update_attributes', {
    entityId: 1,
    properties: [{ key: 'generic.movement_speed', value: 0.1, modifiers }],
  })
  expect(params.properties[0].key).toBe('generic.movement_speed')
  expect(params.properties[0].modifiers.map((modifier) => modifier.uuid)).toEqual([
    'minecraft:sprinting',
    `minecraft:${uuid(1)}`,
  ])
})

it('plays the song of a disc, and nothing for another item', async () => {
  const ends = await play()
  const insert = (item: string) =>
    ends.down('world_event', {
      effectId: 1010,
      location: { x: 0, y: 0, z: 0 },
      data: gameData('1.20.6').idOf('item', item),
      global: false,
    })
  const songs = ends.client.received('registry_data').find(({ id }) => id === 'minecraft:jukebox_song').entries
  expect(songs[insert('music_disc_cat')[0].params.data].key).toBe('minecraft:cat')
  expect(insert('stone')).toEqual([])
})

it("counts a donkey's chest in columns", async () => {
  const ends = await play()
  expect(
    [1, 16].map((nbSlots) => ends.down('open_horse_window', { windowId: 1, nbSlots, entityId: 2 })[0].params.nbSlots),
  ).toEqual([0, 5])
})

it('shows the right enchantment in the enchanting table', async () => {
  const ends = await play()
  const [ENCHANTING_TABLE, SHARPNESS] = [13, 13]
  ends.down('open_window', {
    windowId: 1,
    inventoryType: ENCHANTING_TABLE,
    windowTitle: { type: 'string', value: 'Enchant' },
  })
  const hint = (property: number, value: number) =>
    ends.down('craft_progress_bar', { windowId: 1, property, value })[0].params.value
  const enchantments = ends.client.received('registry_data').find(({ id }) => id === 'minecraft:enchantment').entries
  expect(enchantments[hint(4, SHARPNESS)].key).toBe('minecraft:sharpness')
  expect([hint(5, -1), hint(0, SHARPNESS)]).toEqual([-1, SHARPNESS])
})

it("takes back a player's base values at a respawn that keeps no attributes", async () => {
  const ends = await play()
  const properties = [{ key: 'generic.armor', value: 20, modifiers: [] }]
  ends.down('entity_update_attributes', { entityId: 1, properties })
  const [{ worldState }] = ends.client.received('login')
  const armorAfter = (copyMetadata: number) =>
    ends
      .down('respawn', { worldState, copyMetadata })
      .flatMap(({ params }) => params.properties ?? [])
      .map(({ key, value }) => [key, value])
  expect([armorAfter(3), armorAfter(2), armorAfter(0)]).toEqual([[], [['generic.armor', 0]], []])
})
