import { orderedCaptures, packetCodec } from '@viahost/testkit'
import { CapturedWorld } from './captured-world.fixture'
import { encodePacket } from './packets'

/** A component that is only a text equals that string, and a fallback shows only if the client lacks the key. */
function meaningOfText(json: string): unknown {
  return JSON.parse(json, (key, value) => {
    if (key === 'fallback') return undefined
    return Object.keys(value).join() === 'text' ? value.text : value
  })
}

const TEXT_FIELDS: Record<string, string | undefined> = {
  boss_bar: 'title',
  death_combat_event: 'message',
  player_chat: 'networkName',
  set_title_text: 'text',
  system_chat: 'content',
}

test('the captures of 1.20.1 keep their meaning through the canonical values', () => {
  const world = new CapturedWorld()
  const counts = { all: 0, chunks: 0 }
  for (const { name, bytes, params: sent, captured } of orderedCaptures()) {
    const { packet, fields } = world.receive(bytes)
    const encoded = encodePacket(packet, fields, world.client)
    if (captured) counts.all++
    if (encoded.equals(bytes)) continue

    const received = packetCodec('1.20.1').decode('play', 'toClient', encoded).params
    const text = TEXT_FIELDS[name]
    if (name === 'map_chunk') {
      // Vanilla overestimates the size of a column, and sends the rest as zeros.
      const padding = Buffer.alloc(sent.chunkData.length - received.chunkData.length)
      const padded = { ...received, chunkData: Buffer.concat([received.chunkData, padding]) }
      expect(packetCodec('1.20.1').encode('play', 'toClient', name, padded).equals(bytes)).toBe(true)
      expect(fields.sections).toHaveLength(24)
      expect(fields.sections[0].blocks.palette).toContain('bedrock')
      counts.chunks++
    } else if (text) {
      const meaningOf = (params: any) => ({ ...params, [text]: meaningOfText(params[text]) })
      expect(meaningOf(received)).toEqual(meaningOf(sent))
    } else {
      expect(`${name} ${encoded.toString('hex')}`).toBe(`${name} ${bytes.toString('hex')}`)
    }
  }
  expect(counts).toEqual({ all: 223, chunks: 5 })
})
