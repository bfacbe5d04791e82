import type { Length, Type } from '../schema/model'

/** The fields of the enclosing structs, innermost last: field name to the expression that holds it. */
export type Scopes = readonly Map<string, string>[]

/** Collects the statements of one generated function. */
export class FunctionBody {
  private readonly lines: string[] = []
  private variables = 0

  constructor(
    /** The expression for the layout of a named type. */
    readonly layoutOf: (name: string) => string,
    /** The expression for a module-level constant with this source. */
    readonly hoist: (source: string) => string,
  ) {}

  add(line: string): void {
    this.lines.push(line)
  }

  variable(): string {
    return `v${this.variables++}`
  }

  bind(expression: string): string {
    if (/^v\d+$/.test(expression)) return expression
    const name = this.variable()
    this.add(`const ${name} = ${expression};`)
    return name
  }

  toString(): string {
    return this.lines.join('\n')
  }
}

export function literal(value: unknown): string {
  return value === undefined ? 'undefined' : JSON.stringify(value)
}

export function member(object: string, name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? `${object}.${name}` : `${object}[${literal(name)}]`
}

/** Schemas spell every switch key as a string. */
export function caseLiteral(key: string): string {
  return /^(-?\d+|true|false)$/.test(key) ? key : literal(key)
}

/** Resolves a schema path such as `../flags/has_command`. */
export function reference(scopes: Scopes, path: string): string {
  const [field, ...members] = path.split('/').filter((segment) => segment !== '..')
  const levelsUp = path.split('../').length - 1
  const candidates = scopes.slice(0, Math.max(1, scopes.length - levelsUp))
  const holder = candidates.findLast((scope) => scope.has(field))?.get(field)
  if (!holder) throw new Error(`No field ${path} is in scope`)
  return members.reduce(member, holder)
}

/** The expression for a length that is not sent with its list. */
export function knownLength(length: Exclude<Length, { prefix: string }>, scopes: Scopes): string {
  return 'fixed' in length ? String(length.fixed) : reference(scopes, length.field)
}

/** A switch's cases, with the keys that share a layout together. */
export function groupedCases(cases: Record<string, Type>): { keys: string[]; type: Type }[] {
  const groups = new Map<string, { keys: string[]; type: Type }>()
  for (const [key, type] of Object.entries(cases)) {
    const group = groups.get(JSON.stringify(type)) ?? { keys: [], type }
    groups.set(JSON.stringify(type), group)
    group.keys.push(key)
  }
  return [...groups.values()]
}

export function emitSwitch(
  body: FunctionBody,
  type: Extract<Type, { kind: 'choice' }>,
  scopes: Scopes,
  emitBranch: (branch: Type) => void,
): void {
  body.add(`switch (${reference(scopes, type.on)}) {`)
  for (const { keys, type: branch } of groupedCases(type.cases)) {
    body.add(`${keys.map((key) => `case ${caseLiteral(key)}:`).join(' ')} {`)
    emitBranch(branch)
    body.add('break; }')
  }
  body.add('default: {')
  emitBranch(type.otherwise)
  body.add('} }')
}

export interface BitSlice {
  /** Which of the words, each up to 32 bits, holds the slice. */
  word: number
  shiftInWord: number
  shiftInField: number
  size: number
}

/** Cuts a bit field, which is listed from its highest bit down, at the word borders. */
export function sliceBits(sizes: number[]): { wordType: string; words: number; slices: BitSlice[][] } {
  const total = sizes.reduce((sum, size) => sum + size, 0)
  const wordSize = Math.min(total, 32)
  let position = 0
  const slices = sizes.map((fieldSize) => {
    const parts: BitSlice[] = []
    for (let left = fieldSize; left > 0;) {
      const room = wordSize - (position % wordSize)
      const size = Math.min(left, room)
      left -= size
      parts.push({ word: Math.floor(position / wordSize), shiftInWord: room - size, shiftInField: left, size })
      position += size
    }
    return parts
  })
  return { wordType: `u${wordSize}`, words: total / wordSize, slices }
}
