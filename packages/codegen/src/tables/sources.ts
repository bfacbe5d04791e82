/** The registries as minecraft-data has them, before the rules. */
import { releaseNamed, within, type Range, type Release, type SourceFiles } from '../releases'
import type { Schema } from '../schema/model'

/** 1.13.1 added the dead corals and unstable TNT, but minecraft-data gives it the files of 1.13. */
export function filesOf(release: Release): SourceFiles {
  return (release.name === '1.13.1' ? releaseNamed('1.13.2') : release).files
}

const short = (name: string): string => name.replace('minecraft:', '')
const snakeCase = (name: string): string => name.replace(/(?<=.)[A-Z]/g, '_$&').toLowerCase()

type Entries = readonly { id: number; name: string }[]

/** For lists without gaps, which minecraft-data numbers now from 0 and now from 1. */
function inIdOrder(entries: Entries = []): string[] {
  return entries.toSorted((a, b) => a.id - b.id).map(({ name }) => short(name))
}

/** An id that nothing has gets the empty name. */
function atTheirIds(entries: Entries): string[] {
  const names: (string | undefined)[] = []
  for (const { id, name } of entries) names[id] = short(name)
  return Array.from(names, (name) => name ?? '')
}

function componentTypes({ types }: Schema): string[] {
  const components = types.get('SlotComponentType')
  return components?.kind === 'enum' ? Object.values(components.names) : []
}

const SOURCES: Record<string, [versions: Range, names: (files: SourceFiles, schema: Schema) => string[]]> = {
  attribute: ['1.20..', ({ attributes }) => attributes.map(({ resource }) => short(resource))],
  block: ['1.13..', ({ blocks }) => inIdOrder(blocks)],
  data_component_type: ['1.20.5..', (_, schema) => componentTypes(schema)],
  enchantment: ['1.12..1.20.5', ({ enchantments }) => atTheirIds(enchantments)],
  entity_type: ['1.14..', ({ entities }) => inIdOrder(entities)],
  item: ['1.13..', ({ items }) => inIdOrder(items)],
  mob_effect: ['1.20..', ({ effects }) => inIdOrder(effects).map(snakeCase)],
  particle_type: ['1.13..', ({ particles }) => inIdOrder(particles)],
  sound_event: ['1.9..', ({ sounds }) => inIdOrder(sounds)],
}

export const SOURCE_REGISTRIES: readonly string[] = Object.keys(SOURCES)

export function sourceNames(schema: Schema, registry: string): string[] {
  if (!(registry in SOURCES)) return []
  const [versions, names] = SOURCES[registry]
  return within(schema.release, versions) ? names(filesOf(schema.release), schema) : []
}
