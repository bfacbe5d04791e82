import type { Length, Type } from '../schema/model'
import { emitSwitch, knownLength, literal, member, reference, sliceBits } from './function-body'
import type { FunctionBody, Scopes } from './function-body'

function readLength(body: FunctionBody, check: 'count' | 'entries', length: Length, scopes: Scopes): string {
  return body.bind(`r.${check}(${'prefix' in length ? `r.${length.prefix}()` : knownLength(length, scopes)})`)
}

function readStruct(body: FunctionBody, type: Extract<Type, { kind: 'struct' }>, scopes: Scopes, path: string): string {
  const scope = new Map<string, string>()
  const members: string[] = []
  for (const { name, type: fieldType } of type.fields) {
    const fieldPath = [path, name].filter(Boolean).join('.')
    if (name) body.add(`r.field = ${literal(fieldPath)};`)
    const value = body.bind(emitRead(body, fieldType, [...scopes, scope], fieldPath))
    if (name) {
      scope.set(name, value)
      if (fieldType.kind !== 'count') members.push(`${literal(name)}: ${value}`)
    } else if (fieldType.kind === 'bits') {
      for (const bit of fieldType.fields) {
        scope.set(bit.name, member(value, bit.name))
        members.push(`${literal(bit.name)}: ${member(value, bit.name)}`)
      }
    } else {
      members.push(`...${value}`)
    }
  }
  return `{ ${members.join(', ')} }`
}

function readBits(body: FunctionBody, { fields }: Extract<Type, { kind: 'bits' }>): string {
  const { wordType, words, slices } = sliceBits(fields.map(({ size }) => size))
  const word = Array.from({ length: words }, () => body.bind(`r.${wordType}()`))
  const members = fields.map(({ name, size, signed }, index) => {
    const unsigned = slices[index]
      .map(
        (slice) => `(${word[slice.word]} >>> ${slice.shiftInWord} & ${2 ** slice.size - 1}) << ${slice.shiftInField}`,
      )
      .join(' | ')
    return `${literal(name)}: ${signed ? `(${unsigned}) << ${32 - size} >> ${32 - size}` : unsigned}`
  })
  return `{ ${members.join(', ')} }`
}

/** Adds the statements that read `type` from `r`, and returns the expression for the result. */
export function emitRead(body: FunctionBody, type: Type, scopes: Scopes, path: string): string {
  const read = (inner: Type): string => emitRead(body, inner, scopes, path)
  const assign = (fill: (result: string) => void, initial = 'undefined'): string => {
    const result = body.variable()
    body.add(`let ${result} = ${initial};`)
    fill(result)
    return result
  }
  const entry = (registry: string | null, id: string): string =>
    registry ? `leg.nameOf(${literal(registry)}, ${id})` : id

  switch (type.kind) {
    case 'primitive':
      return type.name === 'void' ? 'undefined' : `r.${type.name}()`
    case 'named':
      return `r.nested(${body.layoutOf(type.name)}, leg)`
    case 'struct':
      return readStruct(body, type, scopes, path)
    case 'list':
      return assign((items) => {
        body.add(`for (let left = ${readLength(body, 'entries', type.length, scopes)}; left > 0; left--) {`)
        body.add(`${items}.push(${read(type.of)}); }`)
      }, '[]')
    case 'bytes':
      return `r.bytes(${readLength(body, 'count', type.length, scopes)})`
    case 'option':
      return assign((result) => {
        body.add('if (r.bool()) {')
        body.add(`${result} = ${read(type.of)}; }`)
      })
    case 'choice':
      return assign((result) => emitSwitch(body, type, scopes, (branch) => body.add(`${result} = ${read(branch)};`)))
    case 'enum':
      return `r.enumName(${body.hoist(literal(type.names))}, r.${type.base}(), ${literal(type.fallback)})`
    case 'bits':
      return readBits(body, type)
    case 'flags': {
      const bits = body.bind(`r.${type.base}()`)
      return `{ ${type.names.map((name, bit) => `${literal(name)}: (${bits} & ${1 << bit}) !== 0`).join(', ')} }`
    }
    case 'count':
      return `r.${type.base}()`
    case 'terminated':
      return assign((items) => {
        body.add(`while (!r.skipIf(${type.end})) {`)
        body.add(`${items}.push(${read(type.of)}); }`)
      }, '[]')
    case 'continued':
      return assign((items) => {
        // The top bit of an entry's first field says that another entry follows.
        const first = type.of.kind === 'struct' ? type.of.fields[0].name : undefined
        if (!first) throw new Error('A continued list must hold structs')
        body.add('for (let more = true; more; ) {')
        const item = body.bind(read(type.of))
        body.add(
          `more = (${member(item, first)} & 128) !== 0; ${member(item, first)} &= 127; ${items}.push(${item}); }`,
        )
      }, '[]')
    case 'sized': {
      const outerEnd = body.bind('r.narrow(r.varint())')
      const result = body.bind(read(type.of))
      body.add(`r.widen(${outerEnd});`)
      return result
    }
    case 'constant':
      return literal(type.value)
    case 'id':
      return entry(type.registry, `r.${type.base}()`)
    case 'holder':
      return assign((result) => {
        const id = body.bind('r.varint()')
        body.add(`if (${id} !== 0) ${result} = ${entry(type.registry, `${id} - 1`)}; else {`)
        body.add(`${result} = ${read(type.inline)}; }`)
      })
    case 'holderSet':
      return assign((result) => {
        const size = body.bind('r.varint()')
        body.add(`if (${size} === 0) ${result} = r.string();`)
        body.add(`else for (let left = r.count(${size} - 1); left > 0; left--) {`)
        body.add(`${result}.push(${entry(type.registry, 'r.varint()')}); }`)
      }, '[]')
    case 'value': {
      const wire = body.bind(read(type.wire))
      if (type.wire.kind !== 'primitive') body.add(`r.field = ${literal(path)};`)
      const args = type.args.map((arg) => `, ${reference(scopes, arg)}`).join('')
      return `leg.values.${type.codec}.decode(${wire}, leg${args})`
    }
  }
}
