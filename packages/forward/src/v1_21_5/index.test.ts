import { gameData, joined, textField } from '@viahost/testkit'
import { dataOf, setData, spawn, stack, uuid } from '../shared/play.fixture'

const play = () => joined('1.21.5', '1.21.4')

it('spawns an orb with its worth', async () => {
  const ends = await play()
  const packets = ends.down('spawn_entity_experience_orb', { entityId: 7, x: 1, y: 2, z: 3, count: 17 })
  expect(packets[0].params.type).toBe(gameData('1.21.5').idOf('entity_type', 'experience_orb'))
  expect(dataOf(packets)).toEqual([[8, 'int', 17]])
})

it.each([
  ['pig', [17, 'boolean', true], [17, 'boolean', false]],
  ['strider', [19, 'boolean', true], [19, 'boolean', false]],
  ['camel', [17, 'byte', 6], [17, 'byte', 2]],
] as const)('saddles a %s', async (type, on, off) => {
  const ends = await play()
  spawn(ends, 7, type)
  const itemId = gameData('1.21.5').idOf('item', 'saddle')
  expect(setData(ends, 7, [...on])[0].params.equipments).toMatchObject([{ slot: 7, item: { itemId } }])
  expect(setData(ends, 7, [...off])[0].params.equipments).toMatchObject([{ slot: 7, item: { itemCount: 0 } }])
})

it("shows a minecart's block only while the flag is set", async () => {
  const ends = await play()
  spawn(ends, 7, 'minecart')
  expect(dataOf(setData(ends, 7, [11, 'int', gameData('1.21.4').defaultState('beacon')]))).toEqual([
    [11, 'optional_block_state', 0],
  ])
  expect(dataOf(setData(ends, 7, [13, 'boolean', true]))).toEqual([
    [11, 'optional_block_state', gameData('1.21.5').defaultState('beacon')],
  ])
})

it('numbers chat from 0 at each join', async () => {
  const ends = await play()
  const chat = () =>
    ends.down('player_chat', {
      ...{
        senderUuid: uuid(5),
        index: 0,
        plainMessage: 'hi',
        timestamp: 0n,
        salt: 0n,
        previousMessages: [],
        filterType: 0,
      },
      ...{ type: { chatType: 0 }, networkName: textField(769, 'Someone') },
    })[0].params.globalIndex
  expect([chat(), chat()]).toEqual([0, 1])
  ends.server.reconfigure()
  expect(chat()).toBe(0)
})

it("numbers a team's rules, and plays the shield sound", async () => {
  const ends = await play()
  const text = textField(769, '')
  const team = {
    team: 'a',
    mode: 0,
    name: text,
    friendlyFire: 3,
    formatting: 0,
    prefix: text,
    suffix: text,
    players: [],
  }
  const [{ params }] = ends.down('teams', { ...team, nameTagVisibility: 'hideForOwnTeam', collisionRule: 'nonsense' })
  expect(params).toMatchObject({ friendlyFire: 3, nameTagVisibility: 3, collisionRule: 0 })
  expect(ends.down('entity_status', { entityId: 1, entityStatus: 29 })[0].name).toBe('entity_sound_effect')
})

it('names the pattern in the preview of a trim', async () => {
  const ends = await play()
  const item = (name: string) => ({ type: 'item', data: gameData('1.21.4').idOf('item', name) })
  const preview = (template: string) => {
    const slotDisplay = {
      type: 'smithing_trim',
      data: { base: item('iron_boots'), material: item('diamond'), pattern: item(template) },
    }
    return ends.down('declare_recipes', { recipes: [], stoneCutterRecipes: [{ input: { ids: [1] }, slotDisplay }] })[0]
      .params.stoneCutterRecipes[0].slotDisplay
  }
  const patterns = ends.client.received('registry_data').find(({ id }) => id === 'minecraft:trim_pattern').entries
  expect(patterns[preview('dune_armor_trim_smithing_template').data.pattern.patternId].key).toBe('minecraft:dune')
  expect(preview('stick').type).toBe('item')
})

it("names an advancement tab's background without its folder and extension", async () => {
  const ends = await play()
  const displayData = {
    ...{ title: textField(769, 'A'), description: textField(769, 'B'), icon: stack('1.21.4', 'stone'), frameType: 0 },
    ...{ flags: { _unused: 0, hidden: 0, show_toast: 0, has_background_texture: 1 }, xCord: 0, yCord: 0 },
    backgroundTexture: 'minecraft:textures/gui/advancements/backgrounds/stone.png',
  }
  const value = { displayData, requirements: [], sendsTelemtryData: false }
  const [{ params }] = ends.down('advancements', {
    ...{ reset: true, advancementMapping: [{ key: 'minecraft:story/root', value }] },
    ...{ identifiers: [], progressMapping: [] },
  })
  expect(params.advancementMapping[0].value.displayData.backgroundTexture).toBe(
    'minecraft:gui/advancements/backgrounds/stone',
  )
})
