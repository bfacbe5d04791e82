import { ProxyOptionError, startWebSocketProxy, type WebSocketProxy } from '@viahost/websocket'
import { UsageError, type Command, type Input } from './command'
import { serve, SERVE_FLAGS, type SharedOptions } from './serve'

/** The flags that are not their option's name with hyphens. */
const FLAG_OF_OPTION: Record<string, string | undefined> = {
  certFile: 'cert',
  keyFile: 'key',
  allowedOrigins: 'allow-origin',
  pingIntervalMs: 'ping-interval',
  pingTimeoutMs: 'ping-timeout',
}

/** What is no integer becomes NaN, which the platform refuses with the range that it takes. */
function integerOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined
  return /^-?\d+$/.test(text) ? Number(text) : NaN
}

async function start({ flags, lists }: Input, shared: SharedOptions): Promise<WebSocketProxy> {
  try {
    return await startWebSocketProxy({
      ...shared,
      listen: flags.listen,
      target: flags.target as string,
      targetVersion: flags['target-version'],
      compressionThreshold: integerOf(flags['compression-threshold']),
      path: flags.path,
      certFile: flags.cert,
      keyFile: flags.key,
      allowedOrigins: lists['allow-origin'],
      maxMessageBytes: integerOf(flags['max-message-bytes']),
      pingIntervalMs: integerOf(flags['ping-interval']),
      pingTimeoutMs: integerOf(flags['ping-timeout']),
    })
  } catch (error) {
    if (!(error instanceof ProxyOptionError)) throw error
    const flag =
      FLAG_OF_OPTION[error.option] ?? error.option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)
    const message = `--${flag}: ${error.problem}`
    // With a cause, it was the system that refused.
    throw error.cause ? new Error(message, { cause: error }) : new UsageError(message)
  }
}

/** A URL may hold a password or a token. */
function withoutSecrets(target: string): string {
  if (!target.includes('://')) return target
  const { origin, pathname } = new URL(target)
  return origin + pathname
}

export const websocketCommand: Command = {
  name: 'websocket',
  summary: 'Let browser clients of other versions join an offline-mode server, over WebSocket.',
  operands: [],
  flags: {
    target: { value: 'HOST[:PORT]', required: true, help: 'The server, on TCP; or a ws:// or wss:// URL.' },
    listen: { value: 'HOST:PORT', help: 'Where browsers connect; port 0 for any. Default: 127.0.0.1:25569.' },
    'target-version': { value: 'VERSION', help: 'A release or a protocol number. Default: found by ping.' },
    'compression-threshold': { value: 'BYTES', help: 'Toward players; -1 for no compression. Default: 256.' },
    path: { value: '/PATH', help: 'The only path to serve. Default: any.' },
    cert: { value: 'FILE', help: 'A PEM certificate chain, to serve wss://. Needs --key.' },
    key: { value: 'FILE', help: "The certificate's private key, in PEM." },
    'allow-origin': {
      value: 'ORIGIN',
      repeatable: true,
      help: 'Admit only pages from here. May be repeated. Default: any.',
    },
    'max-message-bytes': { value: 'BYTES', help: 'The largest message from a visitor. Default and most: 2097154.' },
    'ping-interval': { value: 'MS', help: 'From an answered ping to the next. Default: 15000.' },
    'ping-timeout': { value: 'MS', help: 'How long a ping may go unanswered. Default: 15000.' },
    ...SERVE_FLAGS,
  },
  run: (input, print) =>
    serve(input, print, {
      start: (shared) => start(input, shared),
      announce: ({ url }) => `Listening on ${url}, in front of ${withoutSecrets(input.flags.target as string)}`,
    }),
}
