import { corrections, EXPOSED_TYPES } from './corrections'
import { differencesBetween } from './differences'
import { LayoutEmitter } from './emit/layouts'
import { emitTypes } from './emit/types'
import { numberedItemFiles } from './older/numbered-recipes'
import { keySpans } from './older/translation-keys'
import { recordingFiles } from './recordings'
import { releases } from './releases'
import { applyCorrections } from './schema/correct'
import { inlineSmallTypes } from './schema/inline'
import { loadSchema } from './schema/load'
import { lookUp, rootName, walk, type PacketSlot, type Schema } from './schema/model'
import { tablesOf } from './tables/tables'

export function correctedSchemas(): Schema[] {
  const schemas = releases.map(loadSchema)
  applyCorrections(schemas, corrections)
  return schemas
}

/** The runtime's `PacketRow`. */
function packetRow(schema: Schema, packet: PacketSlot, layouts: LayoutEmitter): unknown[] {
  const { module, name } = layouts.addressOf(schema, rootName(packet))
  const registries = new Set<string>()
  const values = new Set<string>()
  walk(schema, lookUp(schema, rootName(packet)), (type) => {
    if ('registry' in type && type.registry) registries.add(type.registry)
    if (type.kind === 'value') values.add(type.codec)
  })
  return [packet.direction, packet.state, packet.id, packet.key, `${module}/${name}`, [...registries], [...values]]
}

/** File name to content. */
export function generate(): Map<string, string> {
  const files = new Map<string, string>(recordingFiles())
  for (const [name, content] of numberedItemFiles()) files.set(name, JSON.stringify(content))
  files.set('translation-keys.json', JSON.stringify(keySpans()))
  const schemas = correctedSchemas()

  // Versions with the same table share its file.
  const tableFiles = new Map<string, string>()
  const tables = schemas.map((schema) =>
    Object.entries(tablesOf(schemas, schema)).map(([name, table]) => {
      const content = JSON.stringify(table)
      const file = tableFiles.get(content) ?? `tables/${name}-${schema.release.name}.json`
      tableFiles.set(content, file)
      files.set(file, content)
      return [name, file] as const
    }),
  )

  const layouts = new LayoutEmitter()
  schemas.forEach((schema, index) => {
    inlineSmallTypes(schema, EXPOSED_TYPES)
    const packets = schema.packets.map((packet) => packetRow(schema, packet, layouts))
    const { name, protocol } = schema.release
    files.set(`versions/${name}.json`, JSON.stringify({ protocol, packets, tables: Object.fromEntries(tables[index]) }))
  })
  for (const [module, source] of layouts.sources()) files.set(`layouts/${module}.js`, source)
  files.set('packets.d.ts', emitTypes(schemas, EXPOSED_TYPES))

  const neighbours = schemas.slice(1).flatMap((newer, index) => [
    [schemas[index], newer],
    [newer, schemas[index]],
  ])
  const differences = neighbours.map(([server, client]) => [
    `${server.release.name} ${client.release.name}`,
    differencesBetween(server, client),
  ])
  files.set('differences.json', JSON.stringify(Object.fromEntries(differences)))
  return files
}
