import { joined } from '@viahost/testkit'
import { dataOf, setData, spawn } from '../shared/play.fixture'

const play = () => joined('1.21.11', '1.21.9')

it('moves the border in ticks', async () => {
  const ends = await play()
  expect(
    Number(ends.down('world_border_lerp_size', { oldDiameter: 10, newDiameter: 20, speed: 5000n })[0].params.speed),
  ).toBe(100)
})

it('warns of the border in ticks', async () => {
  const ends = await play()
  const border = { x: 0, z: 0, oldDiameter: 9, newDiameter: 9, speed: 0n, portalTeleportBoundary: 9, warningBlocks: 5 }
  expect(ends.down('initialize_world_border', { ...border, warningTime: 15 })[0].params.warningTime).toBe(300)
  expect(ends.down('world_border_warning_delay', { warningTime: 2 })[0].params.warningTime).toBe(40)
})

it('keeps a wolf angry until its count reaches 0, and names the main hand', async () => {
  const ends = await play()
  spawn(ends, 7, 'wolf')
  const angerEnd = (left: number) => BigInt(dataOf(setData(ends, 7, [21, 'int', left]))[0][2])
  expect([angerEnd(400) > 10n ** 12n, angerEnd(0)]).toEqual([true, -1n])
  expect(dataOf(setData(ends, 1, [15, 'byte', 0]))).toEqual([[15, 'humanoid_arm', 'left']])
})

it('keeps a stab from the server', async () => {
  const ends = await play()
  const dig = (status: number) =>
    ends.up('block_dig', { status, location: { x: 0, y: 0, z: 0 }, face: 0, sequence: 0 }).length
  expect([dig(7), dig(6)]).toEqual([0, 1])
})
