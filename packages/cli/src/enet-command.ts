import { startEnetProxy } from '@viahost/enet'
import type { SpadesHostOptions } from '@viahost/spades'
import type { Command, Flag, Input } from './command'
import { integerOf, withFlagNames } from './option-errors'
import { serve, SERVE_FLAGS } from './serve'

/** The flags of every command that has an ENet server behind it. */
export const SPADES_FLAGS: Readonly<Record<string, Flag>> = {
  'client-version': { value: 'VERSION', help: 'chat-r1 or chat-r2: what the clients are that connect as 0.75.' },
  'max-players': { value: 'COUNT', help: 'More are told that the server is full. Default: 256; at most 1024.' },
  'max-queued-bytes': { value: 'BYTES', help: 'What may wait for one client, a whole map included. Default: 16 MiB.' },
  'connect-timeout': { value: 'MS', help: 'How long the server has to answer. Default: 5000.' },
}

export function spadesOptionsOf({
  flags,
}: Input): SpadesHostOptions & { targetVersion?: string; connectTimeoutMs?: number } {
  return {
    targetVersion: flags['target-version'],
    clientVersion: flags['client-version'],
    maxPlayers: integerOf(flags['max-players']),
    maxQueuedBytes: integerOf(flags['max-queued-bytes']),
    connectTimeoutMs: integerOf(flags['connect-timeout']),
  }
}

export const enetCommand: Command = {
  name: 'enet',
  summary: 'Let Ace of Spades clients of other versions join a server, over ENet.',
  operands: [],
  flags: {
    target: { value: 'HOST[:PORT]', required: true, help: 'The server, or its aos:// link. Default port: 32887.' },
    listen: { value: 'HOST:PORT', help: 'Where players connect; port 0 for any. Default: 127.0.0.1:32888.' },
    'target-version': { value: 'VERSION', help: '0.75, 0.76, chat-r1 or chat-r2. Default: 0.75.' },
    ...SPADES_FLAGS,
    ...SERVE_FLAGS,
  },
  run(input, print) {
    const options = { ...spadesOptionsOf(input), listen: input.flags.listen, target: input.flags.target as string }
    return serve(input, print, {
      start: (shared) => withFlagNames(() => startEnetProxy({ ...shared, ...options })),
      announce: ({ address }) => `Listening on ${address}, in front of ${options.target}`,
    })
  },
}
