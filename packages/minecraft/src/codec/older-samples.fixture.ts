/** Makes minecraft-protocol's fields for an expanded schema type: numbers of the full range, and each branch in turn. */
import { seeded } from './peers.fixture'

/** Sampling ends after this many samples in a row that took no new branch. */
const PATIENCE = 6
const WORDS = ['', 'stone', 'Grüße', '雪 ⛄', '😀', 'x'.repeat(130)]

/** The values of `name` that the switches and arrays inside `type` tell apart. */
function tellingValues(type: any, name: string): unknown[] {
  if (typeof type !== 'object' || type === null) return []
  const own = type.compareTo?.split('/').at(-1) === name ? Object.keys(type.fields) : []
  const sizes = type.count === name ? [0, 1, 2, 3] : []
  const inner = Object.values(type).flatMap((each) => tellingValues(each, name))
  return [...new Set([...own.map((key) => (/^-?\d+$/.test(key) ? Number(key) : key)), ...sizes, ...inner])]
}

export function* samplesOf(root: any, seed: number): Generator<object, void> {
  const random = seeded(seed)
  const untried = new Map<object, unknown[]>()
  let newBranches = 0
  const choose = (place: object, choices: () => unknown[]): any => {
    if (!untried.has(place)) untried.set(place, [...choices()])
    const left = untried.get(place)!
    if (left.length === 0) return ((all) => all[random(all.length)])(choices())
    newBranches++
    return left.splice(random(left.length), 1)[0]
  }
  const integer = (bits: number, signed: boolean) => random(2 ** bits) - (signed ? 2 ** (bits - 1) : 0)
  const bytes = (length: number) => Buffer.from(Array.from({ length }, () => random(256)))
  const compound = () => ({ type: 'compound', name: '', value: { number: { type: 'int', value: integer(32, true) } } })

  const telling = new Map<object, unknown[]>()
  const member = (part: any, within: unknown, any: () => unknown) => {
    if (!telling.has(part)) telling.set(part, part.name ? tellingValues(within, part.name) : [])
    const values = telling.get(part)!
    if (values.length === 0 || part.type === 'bool' || Array.isArray(part.type)) return any()
    return choose(part, () => [...values, part.type === 'string' ? 'other' : 1, ...(part.size === 1 ? [0] : [])])
  }

  function leaf(type: string, place: object): unknown {
    const [, sign, bits] = /^([iu])(8|16|32)$/.exec(type) ?? []
    if (sign) return integer(Number(bits), sign === 'i')
    const makers: Record<string, () => unknown> = {
      void: () => undefined,
      bool: () => choose(place, () => [false, true]),
      varint: () => integer(1 + random(32), true),
      // The library writes no more than a varint.
      varlong: () => random(2 ** 31),
      i64: () => bytes(8).readBigInt64BE(),
      f32: () => Math.fround(integer(32, true) / 1000),
      f64: () => integer(32, true) / 1000,
      string: () => WORDS[random(WORDS.length)],
      UUID: () =>
        bytes(16)
          .toString('hex')
          .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),
      restBuffer: () => bytes(random(9)),
      nbt: compound,
      optionalNbt: () => (random(2) ? compound() : undefined),
      compressedNbt: () => (random(2) ? compound() : undefined),
    }
    return makers[type]()
  }

  function make(type: any, scopes: any[], within: unknown, place: object): any {
    if (typeof type === 'string') return leaf(type, place)
    const [kind, options] = type
    const inner = (each: any) => make(each, scopes, within, each instanceof Object ? each : options)
    const lookUp = (path: string) => {
      const [name, ...members] = path.replaceAll('../', '').split('/')
      return members.reduce((value, key) => value[key], scopes.findLast((scope) => name in scope)[name])
    }
    const length = () =>
      typeof options.count === 'string' ? lookUp(options.count) : (options.count ?? choose(type, () => [0, 1, 3]))
    const several = (count: number) => Array.from({ length: count }, () => make(options.type, scopes, within, options))
    switch (kind) {
      case 'container': {
        const value: any = {}
        for (const part of options) {
          const made = member(part, type, () => make(part.type, [...scopes, value], type, part))
          if (part.name) value[part.name] = made
          else Object.assign(value, made)
        }
        return value
      }
      case 'array':
        return several(length())
      case 'buffer':
        return bytes(length())
      case 'count':
        return random(4)
      case 'option':
        return choose(type, () => [false, true]) ? make(options, scopes, within, place) : undefined
      case 'switch':
        return inner(options.fields[lookUp(options.compareTo)] ?? options.default)
      case 'mapper':
        return choose(type, () => Object.values(options.mappings))
      case 'bitfield':
        return Object.fromEntries(
          options.map((part: any) => [part.name, member(part, within, () => integer(part.size, part.signed))]),
        )
      case 'bitflags':
        return Object.fromEntries(options.flags.map((flag: string) => [flag, random(2) === 1]))
      case 'entityMetadataLoop':
        // The highest key would end the list.
        return several(length()).map((entry) => ({ ...entry, key: entry.key % 31 }))
    }
    throw new Error(`No samples for ${kind}`)
  }

  for (let idle = 0; idle < PATIENCE; idle++) {
    newBranches = 0
    yield make(root, [], root, root)
    if (newBranches > 0) idle = 0
  }
}
