import type { Length, Type } from '../schema/model'
import { emitSwitch, knownLength, literal, member, reference, sliceBits } from './function-body'
import type { FunctionBody, Scopes } from './function-body'

function writeLength(body: FunctionBody, length: Length, items: string, scopes: Scopes): void {
  if ('prefix' in length) body.add(`w.${length.prefix}(${items}.length);`)
  else body.add(`w.expectLength(${items}.length, ${knownLength(length, scopes)});`)
}

function writeStruct(
  body: FunctionBody,
  { fields }: Extract<Type, { kind: 'struct' }>,
  object: string,
  scopes: Scopes,
  path: string,
): void {
  const scope = new Map<string, string>()
  for (const { name, type } of fields) {
    const fieldPath = [path, name].filter(Boolean).join('.')
    let value = object
    if (name) {
      body.add(`w.field = ${literal(fieldPath)};`)
      value = type.kind === 'count' ? `${member(object, type.of)}.length` : member(object, name)
      scope.set(name, value)
    } else if (type.kind === 'bits') {
      for (const bit of type.fields) scope.set(bit.name, member(object, bit.name))
    }
    emitWrite(body, type, value, [...scopes, scope], fieldPath)
  }
}

function writeBits(body: FunctionBody, { fields }: Extract<Type, { kind: 'bits' }>, object: string): void {
  const { wordType, words, slices } = sliceBits(fields.map(({ size }) => size))
  for (let word = 0; word < words; word++) {
    const parts = fields.flatMap(({ name }, index) =>
      slices[index]
        .filter((slice) => slice.word === word)
        .map(
          (slice) =>
            `(${member(object, name)} >> ${slice.shiftInField} & ${2 ** slice.size - 1}) << ${slice.shiftInWord}`,
        ),
    )
    body.add(`w.${wordType}(${parts.join(' | ')});`)
  }
}

/** Adds the statements that write the expression `source` to `w` as `type`. */
export function emitWrite(body: FunctionBody, type: Type, source: string, scopes: Scopes, path: string): void {
  if (type.kind === 'constant' || (type.kind === 'primitive' && type.name === 'void')) return
  const value = type.kind === 'primitive' ? source : body.bind(source)
  const write = (inner: Type, innerValue = value): void => emitWrite(body, inner, innerValue, scopes, path)
  const writeEach = (of: Type): void => {
    const item = body.variable()
    body.add(`for (const ${item} of ${value}) {`)
    write(of, item)
    body.add('}')
  }
  const entry = (registry: string | null, name: string): string =>
    registry ? `leg.idOf(${literal(registry)}, ${name})` : name

  switch (type.kind) {
    case 'primitive':
      return body.add(`w.${type.name}(${value});`)
    case 'named':
      return body.add(`${body.layoutOf(type.name)}.write(w, ${value}, leg);`)
    case 'struct':
      return writeStruct(body, type, value, scopes, path)
    case 'list':
      writeLength(body, type.length, value, scopes)
      return writeEach(type.of)
    case 'bytes':
      writeLength(body, type.length, value, scopes)
      return body.add(`w.rest(${value});`)
    case 'option':
      body.add(`w.bool(${value} !== undefined); if (${value} !== undefined) {`)
      write(type.of)
      return body.add('}')
    case 'choice':
      return emitSwitch(body, type, scopes, write)
    case 'enum': {
      const ids = Object.entries(type.names).map(([id, name]) => [name, Number(id)])
      return body.add(`w.${type.base}(w.enumId(${body.hoist(`new Map(${literal(ids)})`)}, ${value}));`)
    }
    case 'bits':
      return writeBits(body, type, value)
    case 'flags': {
      const bits = type.names.map((name, bit) => `(${member(value, name)} ? ${1 << bit} : 0)`)
      return body.add(`w.${type.base}(${bits.join(' | ')});`)
    }
    case 'count':
      return body.add(`w.${type.base}(${value});`)
    case 'terminated':
      writeEach(type.of)
      return body.add(`w.u8(${type.end});`)
    case 'continued':
      body.add(`w.expectSome(${value}.length);`)
      body.add(`for (let index = 0; index < ${value}.length; index++) { const start = w.length;`)
      write(type.of, `${value}[index]`)
      return body.add(`if (index < ${value}.length - 1) w.setTopBit(start); }`)
    case 'sized': {
      const start = body.bind('w.length')
      write(type.of)
      return body.add(`w.prefixLength(${start});`)
    }
    case 'id':
      return body.add(`w.${type.base}(${entry(type.registry, value)});`)
    case 'holder':
      body.add(`if (typeof ${value} === ${type.registry ? '"string"' : '"number"'}) {`)
      body.add(`w.varint(${entry(type.registry, value)} + 1); } else { w.varint(0);`)
      write(type.inline)
      return body.add('}')
    case 'holderSet':
      body.add(`if (typeof ${value} === "string") { w.varint(0); w.string(${value}); } else {`)
      body.add(`w.varint(${value}.length + 1);`)
      return body.add(`for (const entry of ${value}) w.varint(${entry(type.registry, 'entry')}); }`)
    case 'value': {
      const args = type.args.map((arg) => `, ${reference(scopes, arg)}`).join('')
      return write(type.wire, `leg.values.${type.codec}.encode(${value}, leg${args})`)
    }
  }
}
