import { createRequire } from 'node:module'
import { blockOf, ProtocolVersion } from '@viahost/minecraft'
import { blockIn } from './block'

const data = createRequire(require.resolve('@viahost/testkit'))('minecraft-data')('1.21.11')

test('the blocks that fences and panes join are full cubes by their collision shapes, and so are few others', () => {
  const legacy = ProtocolVersion.v1_12_2.data.blockStates!
  const modern = ProtocolVersion.v1_21_11.data.blockStates!
  const { blocks, shapes } = data.blockCollisionShapes
  const disagreeing = new Set<string>()
  for (let id = 0; id < legacy.count; id++) {
    const state = legacy.stateOf(id)!
    const name = blockOf(state)
    const shape = [blocks[name]]
      .flat()
      .at(Array.isArray(blocks[name]) ? modern.idOf(state)! - data.blocksByName[name].minStateId : 0)
    const { isSturdy, isGlass, isSmooth } = blockIn(state)
    if ((isSturdy || isGlass || isSmooth) !== (shapes[shape].join() === '0,0,0,1,1,1'))
      disagreeing.add(name.replace(/.*_(leaves|shulker_box)$/, '$1'))
  }
  // Soul sand is lower than a cube, and the others are cubes that nothing joins.
  expect([...disagreeing].sort().join(' ')).toBe(
    'barrier beacon chorus_flower ice leaves piston shulker_box soul_sand sticky_piston',
  )
})
