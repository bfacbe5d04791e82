import { StrictClient, StrictServer } from '../judge/strict-peers'
import { startTap } from '../net/tap'
import { playScenario } from './scenario'
import { startWorld } from './world'

test('mineflayer plays on flying-squid 1.21.4 with no objection from either judge', async () => {
  const version = '1.21.4'
  const world = await startWorld({ version })
  const serverTap = await startTap(world.port, () => new StrictServer(version))
  const clientTap = await startTap(serverTap.port, () => new StrictClient(version))
  const steps = []
  try {
    await playScenario({
      player: { version, port: clientTap.port },
      witness: { version, port: world.port },
      onStep: (step) => steps.push(step),
      beforeLeaving(player) {
        clientTap.assertClean()
        serverTap.assertClean()
        const { x, y, z } = player.entity.position.floored()
        expect(clientTap.judges[0].blockAt(x, y - 1, z).name).toBe('stone')
      },
    })
  } finally {
    await Promise.all([clientTap.close(), serverTap.close(), world.stop()])
  }
  expect(steps).toHaveLength(7)
  expect(world.errors()).toBe('')
}, 120_000)

test('a version that flying-squid lacks is refused by name', async () => {
  await expect(startWorld({ version: '26.1' })).rejects.toThrow('26.1')
})
