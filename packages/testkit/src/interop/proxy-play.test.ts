import { startProxy } from '@viahost/tcp'
import { peerVersion, V } from '../game/versions'
import { StrictClient, StrictServer } from '../judge/strict-peers'
import { startTap } from '../net/tap'
import { playScenario } from '../world/scenario'
import { startWorld } from '../world/world'
import { ALL_PAIRS } from './bridge'

const PAIRS = process.env.VIAHOST_MATRIX
  ? ALL_PAIRS.filter(([, server]) => peerVersion(server).protocol <= V.v1_21_4)
  : [
      ['26.1', '1.20.2'],
      ['1.21.4', '1.20.1'],
      ['1.21.8', '1.21.4'],
    ]

it.each(PAIRS)(
  'mineflayer %s plays through the proxy on flying-squid %s, and neither judge objects',
  async (client, server) => {
    const warnings: string[] = []
    const record = (line: string) => void warnings.push(line)
    const world = await startWorld({ version: server })
    const serverTap = await startTap(world.port, () => new StrictServer(server))
    const proxy = await startProxy({
      listen: '127.0.0.1:0',
      target: `127.0.0.1:${serverTap.port}`,
      createLogger: () => ({ debug() {}, info() {}, warn: record, error: record }),
    })
    const clientTap = await startTap(proxy.port, () => new StrictClient(client))
    const steps = []
    try {
      await playScenario({
        player: { version: client, port: clientTap.port },
        witness: { version: server, port: world.port },
        onStep: (step) => steps.push(step),
        beforeLeaving() {
          clientTap.assertClean()
          serverTap.assertClean()
        },
      })
    } finally {
      await Promise.all([clientTap.close(), proxy.close(), serverTap.close(), world.stop()])
      expect(warnings).toEqual([])
    }
    expect(steps).toHaveLength(7)
  },
  120_000,
)
