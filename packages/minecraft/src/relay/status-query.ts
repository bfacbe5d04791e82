import { CodecError } from '../codec/errors'
import { Reader } from '../codec/reader'
import { Intent } from '../translation/handshake'
import { connectTo, type Backend } from './backend'
import { Endpoint } from './endpoint'
import { writeHandshake } from './handshake-address'
import { DEFAULT_TIMEOUTS, MAX_STATUS_RESPONSE_FRAME_BYTES } from './limits'

/** By custom, the number of one who asks what the server speaks. */
const ASKING_PROTOCOL = -1
/** Text nested deeper than this is left out of a MOTD. */
const MAX_TEXT_DEPTH = 32

export interface ServerStatus {
  /** Null if the server names none. */
  readonly protocol: number | null
  readonly versionName: string
  /** Plain text, but for any § codes that the server wrote into it. */
  readonly motd: string
  readonly onlinePlayers: number
  readonly maxPlayers: number
}

interface StatusJson {
  version?: { name?: unknown; protocol?: unknown }
  players?: { online?: unknown; max?: unknown }
  description?: unknown
}

const integer = (value: unknown): number | null => (typeof value === 'number' && value === (value | 0) ? value : null)

function plainText(component: unknown, depth = 0): string {
  if (typeof component === 'string') return component
  if (typeof component !== 'object' || component === null || depth > MAX_TEXT_DEPTH) return ''
  const { text, translate, extra } = component as Record<string, unknown>
  const parts: unknown[] = Array.isArray(component) ? component : [text ?? translate, extra]
  return parts.map((part) => plainText(part, depth + 1)).join('')
}

function readStatus(packet: Buffer): ServerStatus {
  const reader = new Reader(packet)
  if (reader.varint() !== 0) throw new CodecError('its answer is not a status')
  const text = reader.string()
  let json: StatusJson | null
  try {
    json = JSON.parse(text) as StatusJson | null
  } catch (cause) {
    throw new CodecError('its status is not JSON', { cause })
  }
  return {
    protocol: integer(json?.version?.protocol),
    versionName: plainText(json?.version?.name),
    motd: plainText(json?.description),
    onlinePlayers: integer(json?.players?.online) ?? 0,
    maxPlayers: integer(json?.players?.max) ?? 0,
  }
}

/** Asks a server for its entry in the server list, over a connection of its own. */
export async function queryStatus(backend: Pick<Backend, 'connect'>, signal: AbortSignal): Promise<ServerStatus> {
  const { stream, host: serverHost, port: serverPort } = await connectTo(backend, signal)
  let endpoint: Endpoint | undefined
  return new Promise<ServerStatus>((resolve, reject) => {
    endpoint = new Endpoint('server', DEFAULT_TIMEOUTS, {
      packet: (packet) => resolve(readStatus(packet)),
      gone: (cause) => reject(new Error(`it gave no status: ${cause}`)),
      failed: (problem) => reject(new Error(problem)),
      congested() {},
    })
    signal.addEventListener('abort', () => reject(signal.reason))
    endpoint.frames.maxInboundBytes = MAX_STATUS_RESPONSE_FRAME_BYTES
    endpoint.attach(stream)
    const protocolVersion = ASKING_PROTOCOL
    endpoint.pipeline.write(writeHandshake({ protocolVersion, serverHost, serverPort, nextState: Intent.status }))
    endpoint.pipeline.write(Buffer.of(0))
  }).finally(() => endpoint?.destroy())
}
