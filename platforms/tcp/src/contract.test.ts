import { connectOnLoopback, platformContract, serveOnLoopback } from '@viahost/testing'
import { startProxy } from './index'

const checks = platformContract({
  async start({ serve, addons, createLogger, dataFolder }) {
    const server = await serveOnLoopback(serve)
    const target = `${server.host}:${server.port}`
    const proxy = await startProxy({ listen: '127.0.0.1:0', target, addons, createLogger, dataFolder })
    return {
      manager: proxy.manager,
      connect: () => connectOnLoopback(proxy.port),
      close: () => proxy.close().finally(server.close),
    }
  },
})

test.each(checks)('the TCP proxy $name', ({ run }) => run(), 60_000)
