import { bytes, floats, seeded } from '../bytes.fixture'
import { SpadesVersion } from '../versions'
import { RejectedMessage } from './bytes'
import { MAX_CHAT_BYTES, type ChatPart } from './chat'
import { decodeCp437, encodeCp437 } from './text'

const { v0_75, chatR1, chatR2 } = SpadesVersion
const read = (version: any, direction: string, wire: Buffer) => version.decode(direction, wire).fields
const strictUtf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

type Random = ReturnType<typeof seeded>
function forAll(property: (random: Random) => void) {
  for (let seed = 1; seed <= 200; seed++) {
    try {
      property(seeded(seed))
    } catch (cause) {
      throw new Error(`Failed with seed ${seed}`, { cause })
    }
  }
}

/** Characters of one to four bytes, never none. */
function textOf(random: Random, longest: number) {
  const starts = [0x20, 0xe0, 0x4e00, 0xfec0, 0x1f600]
  return String.fromCodePoint(...Array.from({ length: 1 + random(longest) }, () => starts[random(5)] + random(64)))
}

function headerOf(random: Random) {
  const [type, senderId] = [random(7), random(256)]
  return type < 2
    ? { fields: { type, senderId }, wire: bytes(17, type, senderId) }
    : { fields: { type }, wire: bytes(17, type) }
}

function partOf(random: Random, longest: number): ChatPart {
  const color = { blue: random(5) / 4, green: random(5) / 4, red: random(5) / 4 }
  return {
    text: textOf(random, longest),
    ...(random(2) ? { color } : {}),
    ...(random(2) ? { bold: true } : {}),
    ...(random(2) ? { italic: true } : {}),
  }
}

const wireOf = ({ color, bold, italic }: ChatPart, text: Buffer, reserved = 0) =>
  bytes(
    text.length,
    (color ? 1 : 0) + (bold ? 2 : 0) + (italic ? 4 : 0) + reserved * 8,
    color ? floats(color.blue, color.green, color.red) : '',
    text,
  )

describe('the second revision', () => {
  test('has these bytes', () => {
    const parts = [
      { text: 'é', color: { blue: 1, green: 0.5, red: 0 }, italic: true },
      { text: '!', bold: true },
    ]
    const wire = Buffer.from('110107' + '0205' + '0000803f0000003f00000000' + 'c3a9' + '010221', 'hex')
    expect(chatR2.encode('clientbound', 'chat_message', { type: 1, senderId: 7, parts })).toEqual(wire)
    expect(read(chatR2, 'clientbound', wire)).toEqual({ type: 1, senderId: 7, parts })
  })

  test('writes and reads any short parts, whatever the reserved flags', () =>
    forAll((random) => {
      const { fields, wire } = headerOf(random)
      const parts = Array.from({ length: 1 + random(4) }, () => partOf(random, 60))
      const withFlags = (reserved: number) =>
        bytes(wire, ...parts.map((part) => wireOf(part, bytes(part.text), reserved)))
      expect(chatR2.encode('clientbound', 'chat_message', { ...fields, parts })).toEqual(withFlags(0))
      expect(read(chatR2, 'clientbound', withFlags(random(32)))).toEqual({ ...fields, parts })
    }))

  test('splits any long text between characters, into full parts of one style', () =>
    forAll((random) => {
      const part = partOf(random, 500)
      const style = wireOf(part, bytes()).subarray(1)
      let rest = chatR2.encode('clientbound', 'chat_message', { type: 2, parts: [part] }).subarray(2)
      let text = ''
      while (rest.length > 0) {
        const [length, start] = [rest[0], 1 + style.length]
        expect(rest.subarray(1, start)).toEqual(style)
        text += strictUtf8.decode(rest.subarray(start, start + length))
        rest = rest.subarray(start + length)
        if (rest.length > 0) expect(length).toBeGreaterThan(255 - 4)
      }
      expect(text).toBe(part.text)
    }))

  test('keeps just the valid parts of any broken message', () =>
    forAll((random) => {
      const parts = Array.from({ length: 1 + random(4) }, () => partOf(random, 20))
      const broken = () => wireOf(partOf(random, 1), bytes('a', [0xff, 0xc3, 0x80][random(3)]))
      const last = wireOf(partOf(random, 1), bytes('cut short'))
      const body = parts.flatMap((part) => [random(2) ? broken() : '', wireOf(part, bytes(part.text))])
      const wire = bytes(17, 2, ...body, last.subarray(0, random(last.length)))
      expect(read(chatR2, 'clientbound', wire)).toEqual({ type: 2, parts })
    }))
})

describe('the first revision', () => {
  test('writes and reads any message, with a sender only for ALL and TEAM', () =>
    forAll((random) => {
      const [{ fields, wire }, text] = [headerOf(random), textOf(random, 300)]
      expect(chatR1.encode('clientbound', 'chat_message', { senderId: 1, ...fields, text })).toEqual(bytes(wire, text))
      expect(read(chatR1, 'clientbound', bytes(wire, text))).toEqual({ ...fields, text })
    }))

  test('keeps just the valid text of any broken message', () =>
    forAll((random) => {
      const [before, after] = [textOf(random, 9), textOf(random, 9)]
      const junk = [bytes(0xff), bytes(0xe4, 0xb8), bytes(0xc0, 0x80), bytes(0xed, 0xa0, 0x80)][random(4)]
      expect(read(chatR1, 'clientbound', bytes(17, 2, before, junk, after, 0xf0)).text).toBe(before + after)
    }))
})

describe.each([chatR1, chatR2])('%s', (version: any) => {
  test('writes and reads whatever a client may say', () =>
    forAll((random) => {
      const chat = { type: random(2), text: textOf(random, 300) }
      expect(version.encode('serverbound', 'chat_message', chat)).toEqual(bytes(17, chat.type, chat.text))
      expect(read(version, 'serverbound', bytes(17, chat.type, chat.text))).toEqual(chat)
    }))

  test.each(['clientbound', 'serverbound'])(
    'either rejects %s noise, or reads what it can write again',
    (direction) => {
      const outcomes = new Set()
      forAll((random) => {
        const noise = Buffer.from(Array.from({ length: random(12) }, () => [random(3), 65, random(256)][random(3)]))
        let fields
        try {
          fields = read(version, direction, bytes(17, noise))
        } catch (error) {
          outcomes.add('rejected')
          return expect(error).toBeInstanceOf(RejectedMessage)
        }
        outcomes.add('read')
        expect(read(version, direction, version.encode(direction, 'chat_message', fields))).toEqual(fields)
      })
      expect(outcomes.size).toBe(2)
    },
  )

  test('rejects a message beyond the limit', () => {
    const wire = bytes(17, 0, 'a'.repeat(MAX_CHAT_BYTES))
    expect(() => read(version, 'serverbound', wire)).toThrow('longer than 16384 bytes')
  })
})

describe('0.75', () => {
  test('carries any text as UTF-8 behind 0xFF', () =>
    forAll((random) => {
      const chat = { playerId: random(256), type: random(3), text: textOf(random, 90), utf8: true }
      const wire = bytes(17, chat.playerId, chat.type, 0xff, chat.text, 0)
      expect(v0_75.encode('clientbound', 'chat_message', chat)).toEqual(wire)
      expect(read(v0_75, 'clientbound', wire)).toEqual(chat)
    }))

  test('gives every byte of CP437 a character of its own', () => {
    const all = Buffer.from([...Array(256).keys()])
    expect(encodeCp437(decodeCp437(all))).toEqual(all)
  })

  test.each([
    ['e\u0301', bytes(0x82)],
    ['Dvořák', bytes('Dvor', 0xa0, 'k')],
    ['a ≠ 😀', bytes('a ? ?')],
    ['\u00a0a\u00a0', bytes(' a', 0xff)],
  ])('spells %s as well as CP437 can', (text, wire) => expect(encodeCp437(text)).toEqual(wire))
})
