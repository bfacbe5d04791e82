import { StrictClient, StrictServer } from '../judge/strict-peers'
import { startTap } from '../net/tap'
import { versionsToTest } from '../spread'
import { playScenario } from './scenario'
import { SQUID_VERSIONS, startWorld } from './world'

const VERSIONS = versionsToTest('1.8', '1.21.4').filter((version) => SQUID_VERSIONS.includes(version))

test.each(VERSIONS)(
  'mineflayer plays on flying-squid $name with no objection from either judge',
  async (version) => {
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
  },
  120_000,
)

test('a version that flying-squid lacks is refused by name', async () => {
  await expect(startWorld({ version: '26.1' })).rejects.toThrow('26.1')
})
