import type { Bot } from 'mineflayer'
import { load, type Untyped } from '../game/sources'
import { peerVersion, V, type VersionLike } from '../game/versions'
import { LOOPBACK } from '../net/loopback'
import { sequenceOf } from '../rules/actions'
import { packetCodec, type Params } from '../schema/codec'
import { useCorrectedSchema } from './corrected-schema'
import { until } from './waiting'

export interface BotOptions {
  version: VersionLike
  /** On 127.0.0.1. */
  port: number
  username?: string
  timeoutMs?: number
}

const sequencesOfBots = new WeakMap<Bot, { sent: number; acknowledged: number }>()

/** Whether the server has acknowledged each dig, place and use. Before 1.19 there is nothing to acknowledge. */
export function isAcknowledged(bot: Bot): boolean {
  const sequences = sequencesOfBots.get(bot)
  return !sequences || sequences.acknowledged >= sequences.sent
}

/** mineflayer ends no ticks, and numbers hardly any of its actions; vanilla does both. */
function actLikeVanilla(bot: Untyped, version: VersionLike): void {
  const connection = bot._client
  const write = connection.write.bind(connection)
  const sequences = { sent: 0, acknowledged: 0 }
  if (peerVersion(version).protocol >= V.v1_19) sequencesOfBots.set(bot, sequences)
  connection.on('acknowledge_player_digging', ({ sequenceId }: Params) => (sequences.acknowledged = sequenceId))
  connection.write = (name: string, params: Params): void =>
    write(name, sequenceOf({ name, params }) === undefined ? params : { ...params, sequence: ++sequences.sent })
  if (!packetCodec(version).has('play', 'toServer', 'tick_end')) return
  // The event comes before the tick's move.
  bot.on('physicsTick', () => queueMicrotask(() => connection.state === 'play' && write('tick_end', {})))
}

/** Joins with mineflayer, and resolves once the bot has spawned and has the chunk that it stands in. */
export async function startBot({ version, port, username = 'Bot', timeoutMs }: BotOptions): Promise<Bot> {
  const bot: Untyped = load('mineflayer').createBot({
    host: LOOPBACK,
    port,
    username,
    version: peerVersion(version).name,
    auth: 'offline',
    hideErrors: true,
    logErrors: false,
  })
  useCorrectedSchema(bot._client, version, 'toServer')
  actLikeVanilla(bot, version)
  // An error ends the connection, which whoever waits on the bot is told; unheard, it would end the process.
  bot.on('error', () => bot._client.end('error'))
  let spawned = false
  bot.once('spawn', () => (spawned = true))
  try {
    await until(bot, 'its spawn', () => spawned && bot.blockAt(bot.entity.position), timeoutMs)
  } catch (error) {
    await stopBot(bot)
    throw error
  }
  return bot
}

export async function stopBot(bot: Bot): Promise<void> {
  const connection: Untyped = bot._client
  if (connection.ended) return
  const ended = new Promise((resolve) => connection.once('end', resolve))
  connection.end('stopped')
  connection.socket?.destroySoon()
  await ended
}
