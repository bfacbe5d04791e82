import { BRIGHT } from '@viahost/minecraft'
import { MAX_WAITING_LIGHT_BYTES, WaitingLight } from './waiting-light'

const none = new BigInt64Array(0)
const light = {
  ...{ chunkX: 0, chunkZ: 0, trustEdges: true, skyLight: new Array(18).fill(BRIGHT), blockLight: [] },
  ...{
    skyLightMask: BigInt64Array.of(0x3ffffn),
    blockLightMask: none,
    emptySkyLightMask: none,
    emptyBlockLightMask: none,
  },
}
const FITTING = MAX_WAITING_LIGHT_BYTES / (18 * 2048)

test('light whose chunks never come is forgotten, oldest first', () => {
  const waiting = new WaitingLight()
  for (let chunk = 0; chunk < 1000; chunk++) waiting.add(chunk, light)
  const kept = Array.from({ length: 1000 }, (_, chunk) => waiting.take(chunk).length)
  expect(kept.lastIndexOf(0)).toBeGreaterThan(998 - FITTING)
  expect(kept.lastIndexOf(0)).toBeLessThan(800)
})

test('light for one chunk cannot pile up either', () => {
  const waiting = new WaitingLight()
  for (let count = 0; count < 1000; count++) waiting.add(1, light)
  expect(waiting.take(1).length).toBeLessThan(FITTING)
})
