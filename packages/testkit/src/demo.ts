/** `npm start` with no target: a world of one version behind the proxy, and a bot of a newer one to try it. */
import { once } from 'node:events'
import { connect, createServer, type AddressInfo } from 'node:net'
import { pipeline } from 'node:stream'
import { parseArgs } from 'node:util'
import { escapeControlCharacters, messageOf } from '@viahost/core'
import type { ProtocolVersion } from '@viahost/minecraft'
import { ProxyOptionError, startProxy, type TcpProxy } from '@viahost/tcp'
import type { Bot } from 'mineflayer'
import { startBot, stopBot } from './world/bot'
import { until } from './world/waiting'
import { startWorld } from './world/world'

/** The oldest that the steps reach, so that the most clients can join. */
const WORLD_VERSION = '1.20.1'
const BOT_VERSION = '26.1'
const BOT_TIMEOUT_MS = 60_000
const COLUMN_HEIGHT = 128
const GREETING = `Hello from ${BOT_VERSION}`
const USAGE = `Usage: npm start [-- --listen HOST:PORT]        a demo world behind the proxy, on 127.0.0.1:25568 by default
       npm start -- --target HOST[:PORT] [FLAGS]  the proxy in front of your server; --help there lists the flags`

/** The kinds of block in the bot's column, from the sky down. */
function blocksAround(bot: Bot): string {
  const top = bot.entity.position.floored()
  top.y = COLUMN_HEIGHT - 1
  const names = Array.from({ length: COLUMN_HEIGHT }, (_, depth) => bot.blockAt(top.offset(0, -depth, 0))?.name)
  return [...new Set(names)].join(', ')
}

/** Bots only dial 127.0.0.1, so a pipe takes this one to wherever the proxy listens. */
async function joinThrough({ host, port }: TcpProxy): Promise<Bot> {
  const pipe = createServer((socket) => pipeline(socket, connect(port, host), socket, () => {}))
  await once(pipe.listen(0, '127.0.0.1'), 'listening')
  const options = { version: BOT_VERSION, port: (pipe.address() as AddressInfo).port, username: 'DemoBot' }
  return startBot({ ...options, timeoutMs: BOT_TIMEOUT_MS }).finally(() => pipe.close())
}

async function sendInBot(proxy: TcpProxy): Promise<void> {
  const bot = await joinThrough(proxy)
  try {
    const heard: string[] = []
    bot.on('messagestr', (line) => void heard.push(line))
    bot.chat(GREETING)
    const echo = await until(bot, 'its own greeting', () => heard.find((line) => line.includes(GREETING)))
    const connection = proxy.manager.getConnections().find(({ username }) => username === bot.username)
    const { x, y, z } = bot.entity.position
    console.log(`A bot went in through the proxy:
  versions  ${bot.version} (protocol ${connection?.clientVersion?.version}) on a server of protocol ${connection?.serverVersion?.version}
  position  ${[x, y, z].map((each) => each.toFixed(1)).join(', ')} in ${bot.game.dimension}
  blocks    ${blocksAround(bot)} (its column, from the sky down)
  chat      ${escapeControlCharacters(echo)}`)
  } finally {
    await stopBot(bot)
  }
}

async function demo(listen: string | undefined): Promise<void> {
  console.log(`Starting a flying-squid ${WORLD_VERSION} world...`)
  const world = await startWorld({ version: WORLD_VERSION })
  try {
    const target = `127.0.0.1:${world.port}`
    const proxy = await startProxy({ listen, target })
    try {
      console.log(`Listening on ${proxy.address}, in front of ${target}`)
      await sendInBot(proxy)
      // The listeners stay, because under npm one Ctrl-C arrives twice.
      const stopped = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve))
      const supported = proxy.manager.getAPI().getSupportedVersions() as readonly ProtocolVersion[]
      const range = `${supported[0].name} to ${supported.at(-1)?.releases.at(-1)}`
      console.log(`Join ${proxy.address} with Minecraft ${range}. Ctrl-C stops the demo.`)
      await stopped
    } finally {
      await proxy.close()
    }
  } finally {
    await world.stop()
  }
}

async function main(): Promise<void> {
  const { values } = parseArgs({ options: { listen: { type: 'string' }, help: { type: 'boolean', short: 'h' } } })
  if (values.help) console.log(USAGE)
  else await demo(values.listen)
}

main().catch((error: unknown) => {
  console.error(`viahost: ${error instanceof ProxyOptionError ? '--' : ''}${messageOf(error)}`)
  if ((error as NodeJS.ErrnoException).code?.startsWith('ERR_PARSE_ARGS')) console.error(USAGE)
  process.exitCode = 1
})
