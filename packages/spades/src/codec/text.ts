import { isUtf8 } from 'node:buffer'

/** The upper half of code page 437. The lower is ASCII. */
const UPPER_HALF =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0'
const CHARACTERS = [...String.fromCharCode(...Array(0x80).keys()), ...UPPER_HALF]
const BYTES = new Map(CHARACTERS.map((character, byte) => [character, byte]))
const [SPACE, QUESTION_MARK] = Buffer.from(' ?')

/** OpenSpades puts this before text that is UTF-8 instead of CP437. */
export const UTF8_MARK = 0xff

export function decodeCp437(bytes: Uint8Array): string {
  let text = ''
  for (const byte of bytes) text += CHARACTERS[byte]
  return text
}

/** A letter that the code page lacks loses its accent, and anything else becomes `?`. */
export function encodeCp437(text: string): Buffer {
  const byteOf = (character: string): number =>
    BYTES.get(character) ??
    (/\p{L}/u.test(character) ? BYTES.get(character.normalize('NFD')[0]) : undefined) ??
    QUESTION_MARK
  const bytes = Buffer.from(Array.from(text.normalize('NFC'), byteOf))
  // A no-break space is the same byte as the mark.
  if (bytes[0] === UTF8_MARK) bytes[0] = SPACE
  return bytes
}

export function fitsCp437(text: string): boolean {
  return decodeCp437(encodeCp437(text)) === text
}

/** The characters that are well formed, without the bytes that are not. */
export function validUtf8In(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString()
  let text = ''
  for (let start = 0; start < bytes.length;) {
    const lead = bytes[start]
    const character = bytes.subarray(start, start + (lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4))
    const isValid = lead < 0x80 || (lead >= 0xc0 && isUtf8(character))
    if (isValid) text += character.toString()
    start += isValid ? character.length : 1
  }
  return text
}

/** Cuts UTF-8 into pieces of at most `maxBytes`, never inside a character. */
export function splitUtf8(bytes: Buffer, maxBytes: number): Buffer[] {
  const pieces: Buffer[] = []
  for (let start = 0; start < bytes.length;) {
    let end = Math.min(start + maxBytes, bytes.length)
    while (end < bytes.length && (bytes[end] & 0xc0) === 0x80) end--
    pieces.push(bytes.subarray(start, end))
    start = end
  }
  return pieces
}

export function beforeNul(bytes: Buffer): Buffer {
  const end = bytes.indexOf(0)
  return end < 0 ? bytes : bytes.subarray(0, end)
}

export function decodeClassicText(field: Buffer): string {
  const bytes = beforeNul(field)
  return bytes[0] === UTF8_MARK ? validUtf8In(bytes.subarray(1)) : decodeCp437(bytes)
}

/** Without the closing NUL. One inside would cut the text short, so it is left out. */
export function encodeClassicText(text: string, utf8: boolean): Buffer {
  const whole = text.replaceAll('\0', '')
  return utf8 ? Buffer.concat([Buffer.of(UTF8_MARK), Buffer.from(whole)]) : encodeCp437(whole)
}
