import type { Untyped } from '../game/sources'

export const DEFAULT_TIMEOUT_MS = 20_000

/** Resolves with the first truthy result of `check`, which runs now and after each packet that the bot gets. */
export function until<T>(
  bot: Untyped,
  what: string,
  check: () => T,
  timeoutMs = DEFAULT_TIMEOUT_MS,
): Promise<NonNullable<T>> {
  return new Promise((resolve, reject) => {
    const settle = (outcome: () => void): void => {
      clearTimeout(timer)
      bot._client.off('packet', afterPacket)
      bot.off('end', onEnd).off('kicked', onEnd).off('error', onEnd)
      outcome()
    }
    const fail = (why: string): void =>
      settle(() => reject(new Error(`${bot._client.username} awaited ${what}: ${why}`)))
    const onEnd = (reason: unknown): void =>
      fail(`the connection ended with ${reason instanceof Error ? reason.message : JSON.stringify(reason)}`)
    const look = (): void => {
      const result = check()
      if (result) settle(() => resolve(result))
    }
    // The bot's own handlers of the packet run after this event.
    const afterPacket = (): unknown => setImmediate(look)
    const timer = setTimeout(() => fail(`nothing within ${timeoutMs} ms`), timeoutMs)
    bot._client.on('packet', afterPacket)
    bot.on('end', onEnd).on('kicked', onEnd).on('error', onEnd)
    if (bot._client.ended) fail('the connection had ended')
    else look()
  })
}
