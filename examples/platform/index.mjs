// Runs the contract suite on the platform in unix-socket.mjs.
import { connect } from 'node:net'
import { join } from 'node:path'
import { platformContract, serveOnLoopback } from 'viahost/testing'
import { startUnixProxy } from './unix-socket.mjs'

const checks = platformContract({
  async start(setup) {
    const { host, port, close } = await serveOnLoopback(setup.serve)
    const path = join(setup.dataFolder, 'socket')
    const manager = await startUnixProxy({ ...setup, path, host, port })
    return { manager, connect: () => connect(path), close: () => manager.destroy().finally(close) }
  },
})

for (const { name, run } of checks) {
  await run()
  console.log(`ok: it ${name}`)
}
