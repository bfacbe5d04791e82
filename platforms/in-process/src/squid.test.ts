import { spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { playScenario, startTap, StrictClient } from '@viahost/testkit'
import { cleanUp } from './peers.fixture'

const built = (file: string) => JSON.stringify(path.join(__dirname, '../../../dist', file))

// The test kit's world, in its own process as flying-squid demands, with the one call added.
const TRANSLATED_WORLD = `
  const squid = require('flying-squid')
  const { createMCServer } = squid
  squid.createMCServer = (options) => {
    const server = createMCServer(options)
    require(${built('platforms/in-process/src')}).translateServer(server).then(({ manager }) =>
      server.on('newPlayer', (player) => process.send([player._client.username, manager.getAPI().getPlayerVersion(player)])))
    return server
  }
  require(${built('packages/testkit/src/world/squid-process')})`

test('mineflayer 1.21.8 plays on flying-squid 1.20.1, and the strict client does not object', async () => {
  const args = ['-e', TRANSLATED_WORLD, 'world', JSON.stringify({ version: '1.20.1', viewDistance: 2 })]
  const world = spawn(process.execPath, args, { cwd: __dirname, stdio: ['ignore', 'ignore', 'pipe', 'ipc'] })
  cleanUp(() => world.kill('SIGKILL'))
  let errors = ''
  world.stderr!.on('data', (text) => (errors += text))
  const [{ port }] = await Promise.race([
    once(world, 'message'),
    once(world, 'close').then(() => Promise.reject(errors)),
  ])
  const players: unknown[] = []
  world.on('message', (player) => players.push(player))
  const tap = await startTap(port, () => new StrictClient('1.21.8'))
  cleanUp(() => tap.close())

  await playScenario({
    player: { version: '1.21.8', port: tap.port },
    witness: { version: '1.20.1', port },
    beforeLeaving: () => tap.assertClean(),
  })
  expect(players).toEqual([
    ['Witness', 763],
    ['Player', 772],
  ])
  expect(errors).not.toMatch(/\[viahost\]/)
}, 120_000)
