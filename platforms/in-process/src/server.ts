import type { EventEmitter } from 'node:events'
import type { Duplex } from 'node:stream'
import type { ViaManager } from '@viahost/core'
import { readVersion, type HostOptions, type ProtocolVersion } from '@viahost/minecraft'
import { bootInProcess, moveEncryption, StreamInjector } from './host'
import type { InProcessHost, ProtocolClient, ProtocolPlayer } from './host'
import { LocalStream } from './translated-stream'

/** What minecraft-protocol's `createServer` returns. Its own typings leave out the fields that we check for. */
export type ProtocolServer = Pick<EventEmitter, 'prependListener' | 'off'>

interface ServerInternals extends ProtocolServer {
  readonly socketServer: EventEmitter
  readonly mcversion: { readonly version: number }
  readonly options?: { readonly version?: unknown }
}

const injected = new WeakSet<ServerInternals>()

function internalsOf(server: object): ServerInternals {
  const found = ((server as { _server?: object } | null)?._server ?? server) as Partial<ServerInternals> | null
  if (!found?.socketServer || !found.mcversion) {
    throw new TypeError("Expected a server from minecraft-protocol's createServer or flying-squid's createMCServer")
  }
  if (found.options?.version === false) {
    throw new Error("The server has `version: false` and speaks each client's own version; give it one to translate to")
  }
  return found as ServerInternals
}

/** Stands between the listening socket and all who wait for its connections. */
class ServerInjector extends StreamInjector {
  private undo: (() => void) | null = null

  constructor(
    private readonly server: ServerInternals,
    private readonly version: ProtocolVersion,
  ) {
    super(false, version)
  }

  override inject(manager: ViaManager): void {
    const { server } = this
    const { socketServer } = server
    if (injected.has(server)) throw new Error('This server already has a host; close that one first')
    injected.add(server)

    const { emit } = socketServer
    const wasOwn = Object.hasOwn(socketServer, 'emit')
    const translatingEmit: typeof emit = (event, ...args) => {
      if (event === 'connection' && this.undo && manager.isLoaded()) {
        args[0] = this.translate(manager, args[0] as Duplex, this.version)
      }
      return emit.call(socketServer, event, ...args)
    }
    const adopt = (client: ProtocolClient): void => {
      if (client.socket instanceof LocalStream) moveEncryption(client, client.socket)
    }
    socketServer.emit = translatingEmit
    server.prependListener('connection', adopt)

    this.undo = () => {
      injected.delete(server)
      server.off('connection', adopt)
      // Where someone has wrapped ours since, it stays and passes everything through.
      if (socketServer.emit !== translatingEmit) return
      if (wasOwn) socketServer.emit = emit
      else Reflect.deleteProperty(socketServer, 'emit')
    }
  }

  override uninject(): Promise<void> {
    this.undo?.()
    this.undo = null
    return super.uninject()
  }
}

/** Lets a minecraft-protocol or flying-squid server accept clients of other versions, from its next connection on. */
export async function translateServer(
  server: ProtocolServer | { readonly _server: ProtocolServer },
  options: HostOptions = {},
): Promise<InProcessHost<ProtocolPlayer>> {
  const internals = internalsOf(server)
  const injector = new ServerInjector(internals, readVersion('version', internals.mcversion.version))
  return bootInProcess('viahost in a server', injector, options)
}
