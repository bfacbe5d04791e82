import { once } from 'node:events'
import { createWebSocketStream, WebSocket, WebSocketServer } from 'ws'
import { platformContract, serveOnLoopback, type PlatformSetup } from '@viahost/testing'
import { startWebSocketProxy } from './index'

// The peers use the library's own stream, so that ours is not its own witness.
const targets = {
  async TCP(serve: PlatformSetup<any>['serve']) {
    const { host, port, close } = await serveOnLoopback(serve)
    return { target: `${host}:${port}`, close }
  },
  async WebSocket(serve: PlatformSetup<any>['serve']) {
    const server = new WebSocketServer({ host: '127.0.0.1', port: 0 })
    await once(
      server.on('connection', (socket) => serve(createWebSocketStream(socket))),
      'listening',
    )
    return { target: `ws://127.0.0.1:${(server.address() as any).port}`, close: () => server.close() }
  },
}

describe.each(Object.entries(targets))('the WebSocket proxy to a server on %s', (_, startTarget) => {
  const checks = platformContract({
    async start({ serve, addons, createLogger, dataFolder }) {
      const { target, close } = await startTarget(serve)
      const proxy = await startWebSocketProxy({ listen: '127.0.0.1:0', target, addons, createLogger, dataFolder })
      return {
        manager: proxy.manager,
        async connect() {
          const socket = new WebSocket(proxy.url)
          const stream = createWebSocketStream(socket)
          await once(socket, 'open')
          return stream
        },
        close: () => proxy.close().finally(close),
      }
    },
  })
  test.each(checks)('$name', ({ run }) => run(), 60_000)
})
