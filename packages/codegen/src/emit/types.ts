/** Writes the TypeScript type of every packet of every version. */
import { identity } from '../schema/identity'
import { lookUp, rootName, type Direction, type Schema } from '../schema/model'
import { alternatives, isAbsent, shapeOf, type Shape } from '../schema/shape'
import { literal } from './function-body'

export function emitTypes(schemas: readonly Schema[], exposedTypes: readonly string[]): string {
  const aliases = new Map<string, string>()
  const declarations: string[] = []

  const print = (schema: Schema, shape: Shape): string => {
    switch (shape.kind) {
      case 'atom':
        return shape.source
      case 'named':
        return aliasOf(schema, shape.name)
      case 'list':
        return `Array<${print(schema, shape.of)}>`
      case 'union':
        return shape.of.map((each) => print(schema, each)).join(' | ')
      case 'object': {
        const members = Object.entries(shape.members).map(
          ([name, type]) => `${literal(name)}${alternatives(type).some(isAbsent) ? '?' : ''}: ${print(schema, type)}`,
        )
        return members.length === 0 ? 'object' : `{ ${members.join('; ')} }`
      }
    }
  }

  const aliasOf = (schema: Schema, root: string): string => {
    const key = identity(schema, root)
    const known = aliases.get(key)
    if (known) return known
    const alias = `${root.split('.').at(-1)}_${aliases.size}`
    aliases.set(key, alias)
    declarations.push(`export type ${alias} = ${print(schema, shapeOf(lookUp(schema, root)))}`)
    return alias
  }

  const packetsOf = (schema: Schema, direction: Direction): string =>
    schema.packets
      .filter((packet) => packet.direction === direction)
      .map((packet) => `${literal(packet.key)}: ${aliasOf(schema, rootName(packet))}`)
      .join('; ')
  const versions = schemas.map(
    (schema) =>
      `${literal(schema.release.name)}: {\nclientbound: { ${packetsOf(schema, 'clientbound')} }\n` +
      `serverbound: { ${packetsOf(schema, 'serverbound')} } }`,
  )
  const newest = schemas[schemas.length - 1]
  const exposed = exposedTypes.map((name) => `${name}: ${aliasOf(newest, name)}`)

  return [
    "import type { Tag } from '../nbt/tag'",
    "import type { Canonical } from '../values/canonical'",
    ...declarations,
    `export interface Packets {\n${versions.join('\n')}\n}`,
    '/** Layouts of the newest version that canonical values are modelled on. */',
    `export interface NewestTypes {\n${exposed.join('\n')}\n}\n`,
  ].join('\n')
}
