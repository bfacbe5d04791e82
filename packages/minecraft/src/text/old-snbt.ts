/** SNBT before 1.12: a list numbers its entries, a key is never quoted, and a bare string may hold colons and spaces. */
import { asMembers } from '../items/lenient'
import type { Compound, Tag } from '../nbt/tag'
import { MAX_SNBT_DEPTH, printSnbt, snbtWord } from './snbt'

const KEY = /[^:,{}[\]]*:/y
const INDEX = /\s*\d+:/y
const BARE = /[^,}\]]*/y
const SPACE = /\s*/y

class OldParser {
  private at = 0

  constructor(private readonly source: string) {}

  value(depth: number): Tag {
    if (depth > MAX_SNBT_DEPTH) throw new SyntaxError('nested too deeply')
    if (this.skip('{')) return this.compound(depth)
    if (this.skip('[')) return this.list(depth)
    if (this.skip('"')) return this.quoted()
    return snbtWord(this.match(BARE).trim())
  }

  private compound(depth: number): Compound {
    const compound = Object.create(null) as Compound
    this.entries('}', () => {
      const key = this.match(KEY)
      if (!key) throw new SyntaxError('a key has no value')
      // Plugins write JSON here too.
      compound[key.slice(0, -1).trim().replace(/^"|"$/g, '')] = this.value(depth + 1)
    })
    return compound
  }

  /** Whole numbers without indexes are an array. */
  private list(depth: number): Tag {
    const list: Tag[] = []
    let indexes = 0
    this.entries(']', () => {
      if (this.match(INDEX)) indexes++
      list.push(this.value(depth + 1))
    })
    const isArray = indexes === 0 && list.length > 0 && list.every((entry) => typeof entry === 'number')
    return isArray ? Int32Array.from(list) : list
  }

  private entries(end: string, readEntry: () => void): void {
    while (!this.skip(end)) {
      readEntry()
      if (this.skip(end)) return
      if (!this.skip(',')) throw new SyntaxError(`${end} is missing`)
    }
  }

  private quoted(): string {
    const { source, at: start } = this
    while (source[this.at] !== '"') {
      if (this.at >= source.length) throw new SyntaxError('a string does not end')
      this.at += source[this.at] === '\\' ? 2 : 1
    }
    return source.slice(start, this.at++).replace(/\\(["\\])/g, '$1')
  }

  private skip(character: string): boolean {
    this.match(SPACE)
    if (this.source[this.at] !== character) return false
    this.at++
    return true
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.at
    const found = pattern.exec(this.source)?.[0] ?? ''
    this.at += found.length
    return found
  }
}

/** Undefined where it is malformed. */
export function parseOldSnbt(source: string): Tag | undefined {
  try {
    return new OldParser(source).value(0)
  } catch {
    return undefined
  }
}

export function printOldSnbt(tag: Tag): string {
  if (Array.isArray(tag)) return `[${tag.map((entry, index) => `${index}:${printOldSnbt(entry)}`).join(',')}]`
  if (ArrayBuffer.isView(tag)) return `[${tag.join(',')}]`
  const members = asMembers(tag)
  if (!members) return printSnbt(tag)
  const written = Object.entries(members).flatMap(([key, member]) =>
    member === undefined || /^$|[:,{}[\]"]/.test(key) ? [] : `${key}:${printOldSnbt(member)}`,
  )
  return `{${written.join(',')}}`
}
