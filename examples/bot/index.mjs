// A mineflayer bot of 1.21.8 chats on a 1.20.1 server.
import assert from 'node:assert'
import { once } from 'node:events'
import mineflayer from 'mineflayer'
import { translateClient } from 'viahost/in-process'
import { startEchoServer } from './echo-server.mjs'

const server = await startEchoServer()

const options = await translateClient(
  { host: '127.0.0.1', port: server.socketServer.address().port, username: 'Robot', version: '1.21.8' },
  { serverVersion: '1.20.1' },
)
const bot = mineflayer.createBot(options)

await once(bot, 'spawn')
bot.chat('Hello')
const [answer] = await once(bot, 'messagestr')
console.log(`The ${bot.version} bot reads: ${answer}`)
assert.equal(answer, 'Robot said Hello in protocol 763')

bot.quit()
await once(bot, 'end')
await options.viahost.close()
server.close()
