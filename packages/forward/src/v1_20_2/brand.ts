import { fullName, Reader, Writer, type Clientbound } from '@viahost/minecraft'

type Payload = Clientbound<'1.20', 'custom_payload'>

/** The longest string that a client reads, at one character for each byte. */
const MAX_BRAND_BYTES = 32_767

function brandIn(data: Buffer): string {
  try {
    return new Reader(data).string()
  } catch {
    // Some servers send the bare text.
    return data.toString('utf8', 0, MAX_BRAND_BYTES)
  }
}

/** From 1.20.2 a client disconnects unless the brand is one string with nothing behind it. */
export function withoutSurplus(payload: Payload): Payload {
  if (fullName(payload.channel) !== 'minecraft:brand') return payload
  const data = new Writer()
  data.string(brandIn(payload.data))
  return { ...payload, data: data.finish() }
}
