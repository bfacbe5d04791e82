import { enetBackend } from '@viahost/enet'
import { startSpadesWebSocketProxy, startWebSocketProxy, type WebSocketProxy } from '@viahost/websocket'
import { UsageError, type Command, type Input } from './command'
import { SPADES_FLAGS, spadesOptionsOf } from './enet-command'
import { integerOf, withFlagNames } from './option-errors'
import { serve, SERVE_FLAGS, type SharedOptions } from './serve'

const isEnet = (target: string): boolean => /^(enet|aos):\/\//.test(target)

function start(input: Input, shared: SharedOptions): Promise<WebSocketProxy> {
  const { flags, lists } = input
  const target = flags.target as string
  const common = {
    ...shared,
    listen: flags.listen,
    targetVersion: flags['target-version'],
    path: flags.path,
    certFile: flags.cert,
    keyFile: flags.key,
    allowedOrigins: lists['allow-origin'],
    maxMessageBytes: integerOf(flags['max-message-bytes']),
    pingIntervalMs: integerOf(flags['ping-interval']),
    pingTimeoutMs: integerOf(flags['ping-timeout']),
  }
  const compressionThreshold = integerOf(flags['compression-threshold'])
  if (isEnet(target)) {
    if (compressionThreshold !== undefined) throw new UsageError('--compression-threshold is not for an ENet target')
    const options = spadesOptionsOf(input)
    return startSpadesWebSocketProxy({ ...common, ...options, backend: enetBackend(target, options) })
  }
  const stray = Object.keys(SPADES_FLAGS).find((flag) => flag in flags)
  if (stray) throw new UsageError(`--${stray} is only for an enet:// or aos:// target`)
  return startWebSocketProxy({ ...common, target, compressionThreshold })
}

/** A URL may hold a password or a token. */
function withoutSecrets(target: string): string {
  if (!target.includes('://') || isEnet(target)) return target
  const { origin, pathname } = new URL(target)
  return origin + pathname
}

export const websocketCommand: Command = {
  name: 'websocket',
  summary: 'Let browser clients of other versions join an offline-mode server, over WebSocket.',
  operands: [],
  flags: {
    target: {
      value: 'HOST[:PORT]',
      required: true,
      help: 'The server, on TCP; a ws:// or wss:// URL; or enet://HOST[:PORT] for Ace of Spades.',
    },
    listen: { value: 'HOST:PORT', help: 'Where browsers connect; port 0 for any. Default: 127.0.0.1:25569.' },
    'target-version': {
      value: 'VERSION',
      help: 'A release or a protocol number. Default: found by ping; on ENet, 0.75.',
    },
    'compression-threshold': { value: 'BYTES', help: 'Toward players; -1 for no compression. Default: 256.' },
    path: { value: '/PATH', help: 'The only path to serve. Default: any.' },
    cert: { value: 'FILE', help: 'A PEM certificate chain, to serve wss://. Needs --key.' },
    key: { value: 'FILE', help: "The certificate's private key, in PEM." },
    'allow-origin': {
      value: 'ORIGIN',
      repeatable: true,
      help: 'Admit only pages from here. May be repeated. Default: any.',
    },
    'max-message-bytes': {
      value: 'BYTES',
      help: 'The largest message from a visitor. Default and most: 2097154; on ENet, 65536.',
    },
    'ping-interval': { value: 'MS', help: 'From an answered ping to the next. Default: 15000.' },
    'ping-timeout': { value: 'MS', help: 'How long a ping may go unanswered. Default: 15000.' },
    ...Object.fromEntries(
      Object.entries(SPADES_FLAGS).map(([name, flag]) => [name, { ...flag, help: `On ENet only. ${flag.help}` }]),
    ),
    ...SERVE_FLAGS,
  },
  run: (input, print) =>
    serve(input, print, {
      start: (shared) => withFlagNames(() => start(input, shared)),
      announce: ({ url }) => `Listening on ${url}, in front of ${withoutSecrets(input.flags.target as string)}`,
    }),
}
