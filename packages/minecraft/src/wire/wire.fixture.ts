import { NoopInjector, Pipeline, UserConnectionPlatform, VersionProvider } from '@viahost/core'
import { ViaCommandHandler, ViaManager, type EnableListener, type Handler } from '@viahost/core'
import { minecraft } from '../minecraft'

export function varint(value: number) {
  const bytes = []
  for (value >>>= 0; value > 127; value >>>= 7) bytes.push((value & 127) | 128)
  return Buffer.from([...bytes, value])
}

export const prefixed = (...parts: Buffer[]) => {
  const body = Buffer.concat(parts)
  return Buffer.concat([varint(body.length), body])
}

export const string = (text: string) => prefixed(Buffer.from(text))

export const handshake = (protocol: number, intent: number, host = 'typed.test') =>
  Buffer.concat([varint(0), varint(protocol), string(host), Buffer.of(0x63, 0xe0), varint(intent)])

export function seededRandom(seed: number) {
  return (below: number) => ((seed = (Math.imul(seed, 1103515245) + 12345) >>> 0) >>> 8) % below
}

export function noise(length: number, seed = 1) {
  const random = seededRandom(seed)
  return Buffer.from(Array.from({ length }, () => random(256)))
}

export function pipelineOf(...handlers: Handler[]) {
  const read: Buffer[] = []
  const written: Buffer[] = []
  const pipeline = new Pipeline({ read: (message) => read.push(message), write: (message) => written.push(message) })
  handlers.forEach((handler, index) => pipeline.addLast(`handler ${index}`, handler))
  return { pipeline, read, written }
}

export async function bootHost(provider: VersionProvider, ...addons: EnableListener[]) {
  const warnings: string[] = []
  const warn = (line: string) => void warnings.push(line)
  class Platform extends UserConnectionPlatform {
    getPlatformName = () => 'test'
    getPlatformVersion = () => '0'
    isProxy = () => true
    override createLogger = () => ({ debug() {}, info() {}, warn, error: warn })
  }
  const loader = { load: (manager: ViaManager) => manager.getProviders().use(VersionProvider, provider), unload() {} }
  const manager = await ViaManager.initAndLoad(
    new Platform('unused'),
    new NoopInjector(),
    new ViaCommandHandler(),
    loader,
    minecraft(),
    ...addons,
  )
  return { manager, warnings }
}
