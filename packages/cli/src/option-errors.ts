import { ProxyOptionError } from '@viahost/core'
import { UsageError } from './command'

/** The flags that are not their option's name with hyphens. */
const FLAG_OF_OPTION: Record<string, string | undefined> = {
  certFile: 'cert',
  keyFile: 'key',
  allowedOrigins: 'allow-origin',
  pingIntervalMs: 'ping-interval',
  pingTimeoutMs: 'ping-timeout',
  connectTimeoutMs: 'connect-timeout',
}

/** What is no integer becomes NaN, which the platform refuses with the range that it takes. */
export function integerOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined
  return /^-?\d+$/.test(text) ? Number(text) : NaN
}

/** Starts a platform, and words what it refuses in terms of flags. */
export async function withFlagNames<Started>(start: () => Promise<Started>): Promise<Started> {
  try {
    return await start()
  } catch (error) {
    if (!(error instanceof ProxyOptionError)) throw error
    const flag =
      FLAG_OF_OPTION[error.option] ?? error.option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)
    const message = `--${flag}: ${error.problem}`
    // With a cause, it was the system that refused.
    throw error.cause ? new Error(message, { cause: error }) : new UsageError(message)
  }
}
