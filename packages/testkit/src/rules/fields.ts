import { isIdentifier, quote } from '../game/names'
import { toPlain, type Tag } from '../game/nbt'
import type { Untyped } from '../game/sources'
import type { Court, RuleSet } from '../judge/rule-set'
import type { Shape } from '../judge/shapes'
import type { Params } from '../schema/codec'
import { branchOf, layouts, type Layout } from '../schema/layout'
import type { Meaning } from '../schema/meaning'
import { text } from './text'

const MAX_STRING = 32_767
const MAX_JSON_TEXT = 262_144
const MAX_NBT_BYTES = 2 << 20
const MAX_NBT_DEPTH = 512

const NUMBER_BYTES: Record<string, number> = { byte: 1, short: 2, int: 4, long: 8, float: 4, double: 8 }

/** Nesting, and a lower bound of the size: the game also charges for the objects that it builds. */
function measure({ type, value }: Tag): { bytes: number; depth: number } {
  if (type === 'string') return { bytes: value.length, depth: 0 }
  if (type.endsWith('Array')) return { bytes: value.length * NUMBER_BYTES[type.slice(0, -5)], depth: 0 }
  if (type !== 'list' && type !== 'compound') return { bytes: NUMBER_BYTES[type] ?? 0, depth: 0 }
  const members: Tag[] =
    type === 'list' ? value.value.map((member: unknown) => ({ type: value.type, value: member })) : Object.values(value)
  return members
    .map(measure)
    .reduce(
      (total, member) => ({ bytes: total.bytes + member.bytes, depth: Math.max(total.depth, member.depth + 1) }),
      { bytes: 1, depth: 1 },
    )
}

/** Reports where a value is not the text, or the style, that the shape describes. */
export function checkText({ game, report }: Court, shape: Shape, value: unknown, path: string): void {
  shape(value, path, { game, fault: (at, problem) => report('text', `${at} ${problem}`), mention() {} })
}

class FieldChecker {
  constructor(private readonly court: Court) {}

  check(layout: Layout, value: Untyped, at: string, scopes: readonly Params[]): void {
    const { meaning } = layout
    const { report } = this.court
    switch (layout.kind) {
      case 'leaf':
        if (layout.type === 'string') return this.checkString(meaning, value, at)
        if (/nbt$/i.test(layout.type)) return this.checkNbt(meaning, value, at, /optional/i.test(layout.type))
        return /^(varint|varlong|[iu](8|16|32))$/.test(layout.type) ? this.checkNumber(meaning, value, at) : undefined
      case 'buffer':
        return this.checkLimit(meaning, value.length, meaning.maxLength, at, 'bytes')
      case 'named':
        if (meaning.filled && (value.itemCount <= 0 || value.itemId === 0)) report('value', `${at} is an empty stack`)
        return this.check(layout.resolve(), value, at, [])
      case 'container':
        for (const { name, layout: field } of layout.fields) {
          this.check(field, name ? value[name] : value, name ? `${at}${at && '.'}${name}` : at, [...scopes, value])
        }
        return
      case 'array':
        this.checkLimit(meaning, value.length, meaning.maxCount, at, 'entries')
        // Light alone is some 100,000 bytes in each chunk.
        if (layout.item.kind === 'leaf' && layout.item.type === 'u8') return
        return value.forEach((item: unknown, index: number) => this.check(layout.item, item, `${at}[${index}]`, scopes))
      case 'option':
        return value === undefined ? undefined : this.check(layout.item, value, at, scopes)
      case 'switch': {
        const branch = branchOf(layout, scopes)
        return branch && this.check(branch, value, at, scopes)
      }
      case 'mapper':
        if (typeof value === 'number' && !meaning.lenient) {
          report(meaning.rule ?? 'id', `${at} is ${value}, but there are only ${layout.names.length} kinds`)
        }
        return
      case 'holder':
        if (layout.idKey in value) return this.checkNumber(meaning, value[layout.idKey], at)
        return this.check(layout.inline, value[layout.inlineKey], at, scopes)
      case 'set':
        if (layout.tagKey in value) return this.checkTag(meaning, value[layout.tagKey], at)
        return value[layout.idsKey].forEach((id: number) => this.checkNumber(meaning, id, at))
    }
  }

  private checkLimit({ rule }: Meaning, size: number, limit: number | undefined, at: string, unit: string): void {
    if (limit !== undefined && size > limit) {
      this.court.report(rule ?? 'limit', `${at} has ${size} ${unit}, over the limit of ${limit}`)
    }
  }

  private checkNumber(
    { registry, none, shift = 0, idBits = Infinity, range, oneOf, rule }: Meaning,
    value: number | bigint,
    at: string,
  ): void {
    const { game, model, report } = this.court
    if (range ? value < range[0] || value > range[1] : oneOf?.includes(value) === false) {
      report(rule ?? 'value', `${at} is ${value}, not ${range ? range.join(' to ') : oneOf!.join(' or ')}`)
    }
    if (!registry || value === none) return
    const id = Math.floor(Number(value) / 2 ** shift) % 2 ** idBits
    if (game.isSynced(registry)) {
      if (model.registries.size > 0 && !model.entry(registry, id)) {
        report(rule ?? 'id', `${at} is ${registry} ${id}, which the server did not send`)
      }
      return
    }
    const [first, last] = game.idRange(registry)
    if (id < first || id > last) report(rule ?? 'id', `${at} is ${registry} ${id}, outside ${first} to ${last}`)
    else if (!game.has(registry, id)) report(rule ?? 'id', `${at} is ${registry} ${id}, which is not in use`)
  }

  private checkTag({ registry }: Meaning, tag: string, at: string): void {
    const { model, report } = this.court
    if (!isIdentifier(tag)) report('value', `${at} is ${quote(tag)}, not an identifier`)
    else if (registry && model.registries.size > 0 && !model.hasTag(registry, tag)) {
      report('id', `${at} is the ${registry} tag ${quote(tag)}, which the server did not send`)
    }
  }

  private checkString(meaning: Meaning, value: string, at: string): void {
    const { report } = this.court
    const limit = meaning.maxLength ?? (meaning.text ? MAX_JSON_TEXT : MAX_STRING)
    this.checkLimit(meaning, value.length, limit, at, 'characters')
    if ((meaning.identifier || meaning.registry || meaning.tagOf) && !isIdentifier(value)) {
      report(meaning.rule ?? 'value', `${at} is ${quote(value)}, not an identifier`)
    }
    if (meaning.oneOf?.includes(value) === false) report('value', `${at} is ${quote(value)}, which is not known`)
    if (!meaning.text) return
    let parsed: unknown
    try {
      parsed = JSON.parse(value)
    } catch {
      return report('text', `${at} is ${quote(value)}, not JSON`)
    }
    checkText(this.court, text, parsed, at)
  }

  private checkNbt(meaning: Meaning, tag: Tag | undefined, at: string, optional: boolean): void {
    const { report } = this.court
    if (!tag || tag.type === 'end') {
      if (meaning.text || !optional) report(meaning.text ? 'text' : 'value', `${at} has no tag`)
      return
    }
    const { bytes, depth } = measure(tag)
    if (depth > MAX_NBT_DEPTH) return this.checkLimit({}, depth, MAX_NBT_DEPTH, at, 'levels of NBT')
    if (meaning.text) return checkText(this.court, text, toPlain(tag), at)
    this.checkLimit({}, bytes, MAX_NBT_BYTES, at, 'bytes of NBT')
    const wanted = meaning.tagType ?? 'compound'
    if (wanted !== 'any' && tag.type !== wanted) report('value', `${at} is a ${tag.type} tag, not a ${wanted}`)
  }
}

/** Every field of every packet against its meaning: ids, enums, identifiers, text and size limits. */
export const fields: RuleSet = (court) => {
  const checker = new FieldChecker(court)
  const known = layouts(court.protocol)
  return {
    received: {
      '*': (params, { state, name }) => checker.check(known.ofPacket(state, court.inbound, name), params, '', []),
    },
  }
}
