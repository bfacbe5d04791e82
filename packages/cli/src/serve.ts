import type { EnableListener, ViaManager } from '@viahost/core'
import type { Flag, Input } from './command'
import { openConsole } from './console'
import { loadAddon } from './load-addon'

/** The flags of every command that serves players. */
export const SERVE_FLAGS: Readonly<Record<string, Flag>> = {
  addon: { value: 'NAME_OR_PATH', repeatable: true, help: 'An installed package or a file. May be repeated.' },
  'data-folder': { value: 'FOLDER', help: 'Holds the config and files of each addon. Default: viahost-data.' },
}

/** What `SERVE_FLAGS` come to, under the names that the platforms' options use. */
export interface SharedOptions {
  readonly addons: readonly EnableListener[]
  readonly dataFolder: string | undefined
}

export interface Service {
  readonly manager: ViaManager
  close(): Promise<void>
}

export interface Serving<Started extends Service> {
  start(shared: SharedOptions): Promise<Started>
  /** The line to print once players can come. */
  announce(service: Started): string
}

/** The listeners stay, because under npm one Ctrl-C arrives twice. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => process.on('SIGINT', () => resolve()).on('SIGTERM', () => resolve()))
}

/** Loads the addons, starts a service, and runs its console until SIGINT or SIGTERM. */
export async function serve<Started extends Service>(
  input: Input,
  print: (text: string) => void,
  { start, announce }: Serving<Started>,
): Promise<void> {
  const addons: EnableListener[] = []
  for (const nameOrPath of input.lists.addon ?? []) addons.push(await loadAddon(nameOrPath))
  const service = await start({ addons, dataFolder: input.flags['data-folder'] })
  const stopped = stopSignal()
  print(announce(service))
  const closeConsole = openConsole(process.stdin, service.manager.getCommandHandler(), print)
  await stopped
  closeConsole()
  await service.close()
}
