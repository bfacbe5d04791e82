import { isUtf8 } from 'node:buffer'
import { RejectedMessage, type Reader, type Writer } from './bytes'
import { demand, f32, struct, u8, type Codec, type Color } from './fields'
import { beforeNul, decodeClassicText, encodeClassicText, splitUtf8, UTF8_MARK, validUtf8In } from './text'

export const ChatType = { all: 0, team: 1, system: 2, big: 3, info: 4, warning: 5, error: 6 } as const

/** 0.75 and 0.76, in both directions. */
export interface ClassicChat {
  playerId: number
  type: number
  text: string
  /** Whether the text travels as UTF-8 behind 0xFF. If not, what CP437 lacks is replaced. */
  utf8?: boolean
}

/** From a client of either revision. */
export interface PlayerChat {
  type: number
  text: string
}

/** To a client of the first revision. */
export interface PlainChat extends PlayerChat {
  /** Only with the types `all` and `team`. */
  senderId?: number
}

export interface ChatPart {
  text: string
  color?: Color
  bold?: boolean
  italic?: boolean
}

/** To a client of the second revision. */
export interface FormattedChat {
  type: number
  senderId?: number
  parts: ChatPart[]
}

const PartFlag = { color: 0x01, bold: 0x02, italic: 0x04 } as const
const MAX_PART_BYTES = 255
/** Decoding costs an object for each part and a step for each broken byte, so this bounds the work. */
export const MAX_CHAT_BYTES = 16 * 1024
const floatColor: Codec<Color> = struct({ blue: f32, green: f32, red: f32 })

export function hasSender(type: number): boolean {
  return type === ChatType.all || type === ChatType.team
}

function reject(problem: string): never {
  throw new RejectedMessage(problem)
}

function checkSize(reader: Reader): void {
  if (reader.remaining > MAX_CHAT_BYTES) reject(`the message is longer than ${MAX_CHAT_BYTES} bytes`)
}

/** What the proposal lets a player say. */
export function checkPlayerChat({ type, text }: PlayerChat): void {
  if (!hasSender(type)) reject(`a client may not send type ${type}`)
  if (text === '') reject('the message is empty')
}

function utf8Of(text: string): Buffer {
  demand(typeof text === 'string', 'given its text as a string')
  return Buffer.from(text)
}

function classicChat(fromClient: boolean): Codec<ClassicChat> {
  return {
    minSize: 2,
    read(reader) {
      checkSize(reader)
      const [playerId, type] = reader.take(2)
      const bytes = beforeNul(reader.take())
      const utf8 = bytes[0] === UTF8_MARK
      if (fromClient && utf8 && !isUtf8(bytes.subarray(1))) reject('the text is not UTF-8')
      return { playerId, type, text: decodeClassicText(bytes), utf8 }
    },
    write(writer, { playerId, type, text, utf8 = false }) {
      demand(typeof text === 'string', 'given its text as a string')
      classicHeader.write(writer, { playerId, type })
      writer.put(encodeClassicText(text, utf8))
      u8.write(writer, 0)
    },
  }
}

const classicHeader = struct({ playerId: u8, type: u8 })
export const classicChatToClient = classicChat(false)
export const classicChatToServer = classicChat(true)

export const playerChat: Codec<PlayerChat> = {
  minSize: 0,
  read(reader) {
    checkSize(reader)
    if (reader.remaining === 0) reject('the message is empty')
    const [type, bytes] = [reader.byte(), reader.take()]
    if (!isUtf8(bytes)) reject('the text is not UTF-8')
    const chat = { type, text: bytes.toString() }
    checkPlayerChat(chat)
    return chat
  },
  write(writer, chat) {
    checkPlayerChat(chat)
    u8.write(writer, chat.type)
    writer.put(utf8Of(chat.text))
  },
}

type Header = Omit<PlainChat, 'text'>
const headerWithSender = struct({ type: u8, senderId: u8 })
const headerAlone = struct({ type: u8 })

function readHeader(reader: Reader): Header {
  checkSize(reader)
  if (reader.remaining < 2) reject('the message is empty')
  const type = reader.byte()
  return hasSender(type) ? { type, senderId: reader.byte() } : { type }
}

function writeHeader(writer: Writer, header: Header): void {
  if (hasSender(header.type)) headerWithSender.write(writer, header as Required<Header>)
  else headerAlone.write(writer, header)
}

export const plainChat: Codec<PlainChat> = {
  minSize: 0,
  read: (reader) => ({
    ...readHeader(reader),
    text: validUtf8In(reader.take()) || reject('the message has no valid text'),
  }),
  write(writer, chat) {
    if (chat.text === '') reject('the message is empty')
    writeHeader(writer, chat)
    writer.put(utf8Of(chat.text))
  },
}

/** Leaves out the parts that are empty, cut short or not UTF-8. */
function readParts(reader: Reader): ChatPart[] {
  const parts: ChatPart[] = []
  while (reader.remaining >= 2) {
    const [length, flags] = reader.take(2)
    if (reader.remaining < length + (flags & PartFlag.color ? floatColor.minSize : 0)) break
    const style: Omit<ChatPart, 'text'> = {}
    if (flags & PartFlag.color) style.color = floatColor.read(reader)
    if (flags & PartFlag.bold) style.bold = true
    if (flags & PartFlag.italic) style.italic = true
    const bytes = reader.take(length)
    if (length > 0 && isUtf8(bytes)) parts.push({ text: bytes.toString(), ...style })
  }
  return parts.length > 0 ? parts : reject('the message has no valid part')
}

export const formattedChat: Codec<FormattedChat> = {
  minSize: 0,
  read: (reader) => ({ ...readHeader(reader), parts: readParts(reader) }),
  write(writer, chat) {
    demand(Array.isArray(chat.parts), 'given its parts as a list')
    if (chat.parts.every(({ text }) => text === '')) reject('the message is empty')
    writeHeader(writer, chat)
    for (const { text, color, bold, italic } of chat.parts) {
      const flags = (color ? PartFlag.color : 0) | (bold ? PartFlag.bold : 0) | (italic ? PartFlag.italic : 0)
      for (const piece of splitUtf8(utf8Of(text), MAX_PART_BYTES)) {
        writer.put(Buffer.of(piece.length, flags))
        if (color) floatColor.write(writer, color)
        writer.put(piece)
      }
    }
  },
}
