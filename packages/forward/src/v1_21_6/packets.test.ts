import { joined } from '@viahost/testkit'

it('starts and stops sneaking with the key', async () => {
  const ends = await joined('1.21.6', '1.21.5')
  const press = (inputs: object) =>
    ends.up('player_input', { inputs }).map(({ name, params }) => params.actionId ?? name)
  expect(press({ shift: true })).toEqual(['start_sneaking', 'player_input'])
  expect(press({ shift: true, forward: true })).toEqual(['player_input'])
  expect(press({})).toEqual(['stop_sneaking', 'player_input'])
  ends.assertClean()
})

it('shifts the other actions by two, and types the game mode command', async () => {
  const ends = await joined('1.21.6', '1.21.5')
  expect(ends.up('entity_action', { entityId: 1, actionId: 'start_sprinting', jumpBoost: 0 })[0].bytes[2]).toBe(3)
  expect(ends.up('change_gamemode', { mode: 'spectator' })[0].params).toEqual({ command: 'gamemode spectator' })
})
