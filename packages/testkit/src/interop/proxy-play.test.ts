import { startProxy } from '@viahost/tcp'
import { load } from '../game/sources'
import { PEER_VERSIONS, peerVersion } from '../game/versions'
import { StrictClient, StrictServer } from '../judge/strict-peers'
import { startTap } from '../net/tap'
import { playScenario } from '../world/scenario'
import { SQUID_VERSIONS, startWorld } from '../world/world'
import { PAIR_TITLE, pairsToTest } from './pairs.fixture'

const SPREAD = ['26.1/1.8', '1.16.5/1.12.2', '26.1/1.16.5', '1.21.8/1.20.2']

/** Halfway from the server to the newest, among the versions that mineflayer has. */
function clientBetween(server: string): string {
  const clients = load('mineflayer/lib/version').testedVersions.map((name) => peerVersion(name))
  const newer = clients.filter(({ protocol }) => protocol > peerVersion(server).protocol)
  return newer[Math.floor((newer.length - 1) / 2)].name
}

const PAIRS = pairsToTest(
  SPREAD,
  (client, server) =>
    SQUID_VERSIONS.includes(peerVersion(server)) && [PEER_VERSIONS.at(-1).name, clientBetween(server)].includes(client),
)

describe.each(PAIRS)(PAIR_TITLE, (client, server) => {
  it('plays through the proxy as mineflayer on flying-squid, and neither judge objects', async () => {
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
  }, 120_000)
})
