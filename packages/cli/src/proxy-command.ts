import { ProxyOptionError, startProxy, type TcpProxy } from '@viahost/tcp'
import { UsageError, type Command, type Input } from './command'
import { serve, SERVE_FLAGS, type SharedOptions } from './serve'

async function start({ flags }: Input, shared: SharedOptions): Promise<TcpProxy> {
  const threshold = flags['compression-threshold']
  try {
    return await startProxy({
      ...shared,
      listen: flags.listen,
      target: flags.target as string,
      targetVersion: flags['target-version'],
      compressionThreshold: threshold === undefined ? undefined : /^-?\d+$/.test(threshold) ? Number(threshold) : NaN,
    })
  } catch (error) {
    if (!(error instanceof ProxyOptionError)) throw error
    const message = `--${error.option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}: ${error.problem}`
    // With a cause, it was the system that refused.
    throw error.cause ? new Error(message, { cause: error }) : new UsageError(message)
  }
}

export const proxyCommand: Command = {
  name: 'proxy',
  summary: 'Let Minecraft clients of other versions join an offline-mode server, over TCP.',
  operands: [],
  flags: {
    target: { value: 'HOST[:PORT]', required: true, help: 'The server. With no port: its SRV records, or 25565.' },
    listen: { value: 'HOST:PORT', help: 'Where players connect; port 0 for any. Default: 127.0.0.1:25568.' },
    'target-version': { value: 'VERSION', help: 'A release or a protocol number. Default: found by ping.' },
    'compression-threshold': { value: 'BYTES', help: 'Toward players; -1 for no compression. Default: 256.' },
    ...SERVE_FLAGS,
  },
  run: (input, print) =>
    serve(input, print, {
      start: (shared) => start(input, shared),
      announce: (proxy) => `Listening on ${proxy.address}, in front of ${input.flags.target}`,
    }),
}
