import { VersionProvider, ViaCodecHandler, ViaDecodeHandler, ViaEncodeHandler } from '@viahost/core'
import type { UserConnection } from '@viahost/core'
import { ResourceWatch } from './resource-watch'
import { exchange, flood } from './traffic'
import { demand, Trial, type Pair } from './trial'
import type { ContractCheck, GameDriver, PlatformUnderTest } from './types'

type Check = <Link>(trial: Trial<Link>) => Promise<void>

/** Replaces the Via handlers in their place, which shows whether the platform depends on one style. */
function restyle(connection: UserConnection, style: 'codec' | 'split'): void {
  const { pipeline } = connection.channel
  const isVia = (name: string): boolean =>
    [ViaCodecHandler, ViaDecodeHandler, ViaEncodeHandler].some((kind) => pipeline.get(name) instanceof kind)
  const names = pipeline.names().filter(isVia)
  demand(names.length > 0, `The connection's pipeline has no Via handler (it has: ${pipeline.names().join(', ')})`)
  const mark = 'contract-mark'
  pipeline.addAfter(names[0], mark, {})
  for (const name of names) pipeline.remove(name)
  if (style === 'codec') pipeline.addAfter(mark, ViaCodecHandler.NAME, new ViaCodecHandler(connection))
  else {
    pipeline.addAfter(mark, ViaEncodeHandler.NAME, new ViaEncodeHandler(connection))
    pipeline.addAfter(mark, ViaDecodeHandler.NAME, new ViaDecodeHandler(connection))
  }
  pipeline.remove(mark)
}

const inStyle =
  (style: 'codec' | 'split'): Check =>
  async (trial) => {
    const pair = await trial.join()
    restyle(pair.connection, style)
    await exchange(trial, pair)
  }

async function released<Link>(trial: Trial<Link>, { client, server, connection }: Pair): Promise<void> {
  await trial.until("the client's connection to close", () => client.closed)
  await trial.until("the server's connection to close", () => server.closed)
  await trial.until('the host to release its UserConnection', () => connection.closed)
}

const LEAVES_NOTHING = 'leaves no socket or timer behind'
const LATE_COMPRESSION = 'keeps translating after compression starts late'

const CHECKS: Record<string, Check> = {
  async 'boots a host, with its addons'({ manager, addonState }) {
    const platform = manager.getPlatform()
    demand(manager.isLoaded(), 'The host is not loaded')
    demand(addonState === 'enabled', 'The addons of the setup were not enabled')
    demand(platform.getPlatformName() && platform.getPlatformVersion(), 'The platform lacks a name or a version')
    demand(manager.getProviders().get(VersionProvider), 'The host has no VersionProvider')
  },

  async 'joins a client to a server of another version'(trial) {
    const pair = await trial.join()
    for (const end of ['clientVersion', 'serverVersion'] as const) {
      const [actual, expected] = [pair.connection[end], trial.driver[end]]
      demand(actual === expected, `The connection's ${end} is ${String(actual)} instead of ${expected.name}`)
    }
    await exchange(trial, pair)
    demand(trial.warnings.length === 0, `The host warned of a sound connection: ${trial.warnings[0]}`)
  },

  async 'names its Via handlers as its injector does'(trial) {
    const { pipeline } = (await trial.join()).connection.channel
    const injector = trial.manager.getInjector()
    for (const [name, kind] of [
      [injector.getDecoderName(), ViaDecodeHandler],
      [injector.getEncoderName(), ViaEncodeHandler],
    ] as const) {
      const handler = pipeline.get(name)
      const problem = `The injector names "${name}", but the pipeline has: ${pipeline.names().join(', ')}`
      demand(handler instanceof kind || handler instanceof ViaCodecHandler, problem)
    }
  },

  'translates through one codec handler': inStyle('codec'),
  'translates through split handlers': inStyle('split'),

  async [LATE_COMPRESSION](trial) {
    trial.compress = true
    await exchange(trial, await trial.join())
  },

  async 'bounds what waits for a slow client'(trial) {
    const { client, server } = await trial.join()
    await flood(trial, server, client)
  },

  async 'bounds what waits for a slow server'(trial) {
    const { client, server } = await trial.join()
    await flood(trial, client, server)
  },

  async 'tells the server when the client leaves'(trial) {
    const pair = await trial.join()
    void pair.client.peer.send(Buffer.of(1))
    pair.client.peer.hangUp()
    await released(trial, pair)
    demand(pair.server.inbox.length === 1, "The client's last packet was lost")
  },

  async 'tells the client when the server leaves'(trial) {
    const pair = await trial.join()
    pair.server.peer.hangUp()
    await released(trial, pair)
  },

  async "delivers the server's kick"(trial) {
    const pair = await trial.join()
    const reason = pair.server.peer.kick()
    await released(trial, pair)
    const { kickReason } = pair.client
    demand(kickReason === reason, `The client was kicked with ${JSON.stringify(kickReason)} instead of "${reason}"`)
  },

  async "delivers the host's kick"(trial) {
    const pair = await trial.join()
    pair.connection.disconnect('Kicked by the host')
    await released(trial, pair)
    demand(pair.client.kickReason !== null, 'The client was not told why')
  },

  async 'ends only the connection that sends garbage'(trial) {
    const [bystander, first, second] = [await trial.join(), await trial.join(), await trial.join()]
    first.client.peer.sendGarbage()
    second.server.peer.sendGarbage()
    await released(trial, first)
    await released(trial, second)
    await exchange(trial, bystander)
  },

  async 'kicks its players and destroys its host on closing'(trial) {
    const pair = await trial.join()
    await trial.closePlatform()
    demand(!trial.manager.isLoaded(), 'The host is still loaded')
    demand(trial.addonState === 'undone', "The addons' cleanups have not run")
    await released(trial, pair)
    demand(pair.client.kickReason !== null, 'The client was not told why')
  },

  async [LEAVES_NOTHING](trial) {
    await exchange(trial, await trial.join())
    await trial.closePlatform()
  },
}

/** The checks of a platform for any game. */
export function contractFor<Link>(driver: GameDriver<Link>, platform: PlatformUnderTest<Link>): ContractCheck[] {
  return Object.entries(CHECKS)
    .filter(([name]) => driver.compressesLate || name !== LATE_COMPRESSION)
    .map(([name, check]) => ({
      name,
      async run() {
        const trial = new Trial(platform, driver)
        // Only for its own check, since the watch slows every promise.
        const resources = name === LEAVES_NOTHING ? new ResourceWatch() : null
        try {
          await trial.start()
          await check(trial)
          if (resources) await trial.expectNothingLeftOpen(resources)
        } catch (error) {
          // The first fault is the one to report.
          await trial.finish().catch(() => {})
          throw error
        } finally {
          resources?.stop()
        }
        await trial.finish()
      },
    }))
}
