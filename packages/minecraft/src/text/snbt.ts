/** NBT as commands spell it, and the lenient JSON of Gson, which has nearly the same grammar. */
import { byte, double, float, NbtNumber, short, type Compound, type Tag } from '../nbt/tag'

/** Leaves room for the text that such a value stands in, within the 512 levels of NBT. */
export const MAX_SNBT_DEPTH = 96

const SPACE = /\s*/y
const WORD = /[^\s,:=;{}[\]"']+/y
const ARRAY_TYPE = /\s*[BIL];/y
const ESCAPES: Record<string, string | undefined> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }

class Parser {
  at = 0

  constructor(
    private readonly source: string,
    private readonly meaningOf: (word: string) => Tag | undefined,
  ) {}

  value(depth: number): Tag | undefined {
    if (depth > MAX_SNBT_DEPTH) throw new SyntaxError('nested too deeply')
    if (this.skip('{')) return this.compound(depth)
    if (this.skip('[')) return this.list(depth)
    return this.quoted() ?? this.meaningOf(this.word())
  }

  get finished(): boolean {
    this.match(SPACE)
    return this.at >= this.source.length
  }

  private compound(depth: number): Compound {
    const compound = Object.create(null) as Compound
    this.entries('}', () => {
      const key = this.quoted() ?? this.word()
      if (!this.skip(':') && !this.skip('=')) throw new SyntaxError('a key has no value')
      compound[key] = this.value(depth + 1)
    })
    return compound
  }

  private list(depth: number): Tag {
    const type = this.match(ARRAY_TYPE)?.trim()
    const list: Tag[] = []
    this.entries(']', () => list.push(this.value(depth + 1) ?? ''))
    if (!type) return list
    if (type === 'L;') return BigInt64Array.from(list, (entry) => (typeof entry === 'bigint' ? entry : 0n))
    const numbers = list.map((entry) => (entry instanceof NbtNumber ? entry.value : Number(entry)))
    return type === 'B;' ? Int8Array.from(numbers) : Int32Array.from(numbers)
  }

  private entries(end: string, readEntry: () => void): void {
    while (!this.skip(end)) {
      readEntry()
      if (this.skip(',') || this.skip(';')) continue
      if (this.skip(end)) return
      throw new SyntaxError(`${end} is missing`)
    }
  }

  private quoted(): string | undefined {
    const quote = this.skip('"') ? '"' : this.skip("'") ? "'" : undefined
    if (!quote) return undefined
    const { source, at: start } = this
    while (source[this.at] !== quote) {
      if (this.at >= source.length) throw new SyntaxError('a string does not end')
      this.at += source[this.at] === '\\' ? 2 : 1
    }
    return source
      .slice(start, this.at++)
      .replace(/\\(?:u([0-9a-fA-F]{4})|([^]))/g, (_, code: string | undefined, character: string) =>
        code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[character] ?? character),
      )
  }

  private word(): string {
    const word = this.match(WORD)
    if (!word) throw new SyntaxError('a value is missing')
    return word
  }

  private skip(character: string): boolean {
    this.match(SPACE)
    if (this.source[this.at] !== character) return false
    this.at++
    return true
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at
    const found = pattern.exec(this.source)?.[0]
    this.at += found?.length ?? 0
    return found
  }
}

/** What follows a compound is ignored, as the game's readers did. */
function parse(source: string, meaningOf: (word: string) => Tag | undefined): Tag | undefined {
  const parser = new Parser(source, meaningOf)
  try {
    const value = parser.value(0)
    return parser.finished || source.trimStart().startsWith('{') ? value : undefined
  } catch {
    return undefined
  }
}

export function snbtWord(word: string): Tag {
  if (word === 'true' || word === 'false') return byte(Number(word === 'true'))
  const [, digits, suffix] =
    /^([-+]?(?:\d{1,400}(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)([bslfd]?)$/.exec(word.toLowerCase()) ?? []
  if (!digits) return word
  const number = Number(digits)
  if (suffix === 'f') return float(Math.fround(number))
  if (suffix === 'd' || /[.e]/.test(digits)) return double(number)
  if (suffix === 'l') return BigInt.asIntN(64, BigInt(digits))
  if (suffix) return suffix === 'b' ? byte(number) : short(number)
  return (number | 0) === number ? number : word
}

/** Undefined where it is malformed. */
export function parseSnbt(source: string): Tag | undefined {
  return parse(source, snbtWord)
}

/** Undefined where even Gson would give up. The result may hold `null`. */
export function parseLenientJson(source: string): unknown {
  try {
    return JSON.parse(source)
  } catch {
    return parse(source, (word) => (word === 'null' ? undefined : word))
  }
}

const quote = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`

export function printSnbt(tag: Tag): string {
  if (typeof tag === 'string') return quote(tag)
  if (typeof tag === 'boolean') return `${Number(tag)}b`
  if (typeof tag === 'bigint') return `${tag}L`
  if (typeof tag === 'number') return (tag | 0) === tag ? String(tag) : `${tag}d`
  if (tag instanceof NbtNumber) return `${tag.value}${tag.type[0]}`
  if (Array.isArray(tag)) return `[${tag.map(printSnbt).join(',')}]`
  if (ArrayBuffer.isView(tag)) {
    const [type, suffix] = tag.BYTES_PER_ELEMENT === 1 ? 'Bb' : tag.BYTES_PER_ELEMENT === 8 ? 'LL' : ['I', '']
    return `[${type};${[...tag].map((entry) => `${entry}${suffix}`).join(',')}]`
  }
  const members = Object.entries(tag).flatMap(([key, member]) =>
    member === undefined ? [] : `${/^[\w.+-]+$/.test(key) ? key : quote(key)}:${printSnbt(member)}`,
  )
  return `{${members.join(',')}}`
}
