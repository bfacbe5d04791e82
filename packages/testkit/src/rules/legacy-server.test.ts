import { Session, without } from './test-support'

test('rule 20: tags and a command tree are made up for a server that has none', () => {
  const session = (server) => new Session('1.13.2', server, { also: [20] })
  expect(session({}).objections).toBe('rule 20: no command tree came')
  expect(session({}).toClient('declare_commands').objections).toBe('')
  expect(session(without('tags')).toClient('declare_commands').objections).toMatch('rule 20: the fluid tag water')
})

test('rule 38: like joins like, and the halves of a door agree', () => {
  const place = (...blocks) => {
    const session = new Session('1.16.5', {}, { also: [38] })
    const { game } = session.client.judge
    for (const [x, y, name, properties] of blocks) {
      let type = game.blocks[game.idOf('block', name)].maxStateId
      while (Object.entries(properties).some(([key, value]) => game.blockState(type).properties[key] !== value)) type--
      session.toClient('block_change', { location: { x, y, z: 5 }, type })
    }
    return session.objections
  }
  expect(place([1, 20, 'oak_fence', { east: 'true' }], [2, 20, 'oak_fence', { west: 'true' }])).toBe('')
  expect(place([1, 20, 'oak_fence', { east: 'true' }], [2, 20, 'oak_fence', {}])).toBe(
    'rule 38: oak_fence at 2, 20, 5 does not join its like to the west',
  )
  expect(place([1, 20, 'glass_pane', { north: 'true' }])).toMatch('joins air to the north')
  const lower = [1, 20, 'oak_door', { half: 'lower', open: 'true' }]
  expect(place(lower, [1, 21, 'oak_door', { half: 'upper', open: 'true' }])).toBe('')
  expect(place(lower, [1, 21, 'oak_door', { half: 'upper', open: 'false' }])).toMatch(
    'differs from its upper half in open',
  )
})
