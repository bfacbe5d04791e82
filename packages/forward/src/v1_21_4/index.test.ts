import { gameData, joined } from '@viahost/testkit'
import { dataOf, names, setData, spawn, stack } from '../shared/play.fixture'

const play = () => joined('1.21.4', '1.21.3')

describe('picking an entity', () => {
  async function pickPig(slot: number | null, abilities: number) {
    const ends = await play()
    spawn(ends, 7, 'pig')
    ends.down('abilities', { flags: abilities, flyingSpeed: 0, walkingSpeed: 0 })
    if (slot !== null) ends.down('set_slot', { windowId: 0, stateId: 2, slot, item: stack('1.21.3', 'pig_spawn_egg') })
    return ends.during(() => ends.client.send('pick_item_from_entity', { entityId: 7, includeData: false }))
  }

  it('selects the egg in the hotbar', async () => {
    expect(await pickPig(39, 0)).toMatchObject({
      toServer: [{ params: { slotId: 3 } }],
      toClient: [{ params: { slot: 3 } }],
    })
  })

  it('asks for the egg in the inventory', async () => {
    expect((await pickPig(20, 0)).toServer).toMatchObject([{ name: 'pick_item', params: { slot: 20 } }])
  })

  it('makes one in creative mode only', async () => {
    const { toServer, toClient } = await pickPig(null, 8)
    expect(toServer[1].params).toMatchObject({
      slot: 36,
      item: { itemId: gameData('1.21.3').idOf('item', 'pig_spawn_egg') },
    })
    expect(names(toClient)).toEqual(['held_item_slot', 'set_player_inventory'])
    expect(await pickPig(null, 0)).toEqual({ toServer: [], toClient: [] })
  })
})

it("numbers a salmon's size, and has one kind of creaking", async () => {
  const ends = await play()
  spawn(ends, 7, 'salmon')
  expect(dataOf(setData(ends, 7, [17, 'string', 'large']))).toEqual([[17, 'int', 2]])
  expect(spawn(ends, 8, 'creaking_transient')[0].params.type).toBe(gameData('1.21.4').idOf('entity_type', 'creaking'))
})
