import { ProxyOptionError, startProxy, type TcpProxy } from '@viahost/tcp'
import { UsageError, type Command, type Input } from './command'

async function start({ flags }: Input): Promise<TcpProxy> {
  const threshold = flags['compression-threshold']
  try {
    return await startProxy({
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

/** The listeners stay, because under npm one Ctrl-C arrives twice. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => process.on('SIGINT', () => resolve()).on('SIGTERM', () => resolve()))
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
  },
  async run(input, print) {
    const proxy = await start(input)
    const stopped = stopSignal()
    print(`Listening on ${proxy.address}, in front of ${input.flags.target}`)
    await stopped
    await proxy.close()
  },
}
