import { EventEmitter, once } from 'node:events'
import { createServer } from 'node:net'
import { connectOnLoopback, platformContract, serveOnLoopback } from '@viahost/testing'
import { createStreamHost, translateClient, translateServer } from './index'

const platforms = {
  'a wrapped stream to a server': platformContract({
    async start({ serve, ...options }) {
      const server = await serveOnLoopback(serve)
      const host = await createStreamHost({ ...options, clientSide: true })
      return {
        manager: host.manager,
        connect: async () => host.wrap(await connectOnLoopback(server.port)),
        close: () => host.close().finally(server.close),
      }
    },
  }),

  'a wrapped stream from a client': platformContract({
    async start({ serve, ...options }) {
      const host = await createStreamHost({ ...options, clientSide: false })
      const server = await serveOnLoopback((socket) => serve(host.wrap(socket)))
      return {
        manager: host.manager,
        connect: () => connectOnLoopback(server.port),
        close: () => host.close().finally(server.close),
      }
    },
  }),

  // These two give the suite's peers the shape of minecraft-protocol's; the other tests use the library itself.
  translateClient: platformContract({
    async start({ serve, addons, createLogger, dataFolder }) {
      const { host, port, close } = await serveOnLoopback(serve)
      const { connect, viahost } = await translateClient({ host, port }, { addons, createLogger, dataFolder })
      return {
        manager: viahost.manager,
        connect: () => new Promise((setSocket) => connect({ setSocket })),
        close: () => viahost.close().finally(close),
      }
    },
  }),

  translateServer: platformContract({
    async start({ serve, serverVersion, ...options }) {
      const socketServer = createServer(serve)
      await once(socketServer.listen(0, '127.0.0.1'), 'listening')
      const server = Object.assign(new EventEmitter(), { socketServer, mcversion: serverVersion })
      const host = await translateServer(server, options)
      return {
        manager: host.manager,
        connect: () => connectOnLoopback((socketServer.address() as any).port),
        close: () => host.close().finally(() => socketServer.close()),
      }
    },
  }),
}

describe.each(Object.entries(platforms))('%s', (_, checks) => {
  test.each(checks)('$name', ({ run }) => run(), 60_000)
})
