/** Builds each version's registries, block states and entity data fields, under canonical names. */
import { releaseNamed, within, type Release } from '../releases'
import type { Schema } from '../schema/model'
import { olderRenames, olderTableRules, olderTables } from '../older'
import { blockRows, type BlockRow } from './block-states'
import { itemRules } from './item-rules'
import { legacyBlockRows } from './legacy-blocks'
import { registryRules as generalRules } from './registry-rules'
import { fieldRenames, renames } from './renames'
import { filesOf, SOURCE_REGISTRIES, sourceNames } from './sources'

const registryRules = [...generalRules, ...itemRules, ...olderTableRules]

export interface RegistryTable {
  names: string[]
  /** Canonical name to this version's own, where they differ. */
  spellings: Record<string, string>
}

function canonicalNamer(release: Release, registry: string): (name: string) => string {
  const later = [...olderRenames, ...renames].filter(
    ([registries, versions]) => registries.split(' ').includes(registry) && within(release, versions),
  )
  return (name) =>
    later.reduce(
      (current, [, , old, now]) =>
        old === current ? now : old instanceof RegExp ? current.replace(old, now) : current,
      name,
    )
}

function ownNames(schemas: readonly Schema[], schema: Schema, registry: string): string[] {
  const tableOf = (name: string): string[] =>
    ownNames(schemas, schemas.find(({ release }) => release.name === name) as Schema, registry)
  return registryRules
    .filter((rule) => rule.registry === registry && within(schema.release, rule.versions))
    .reduce((names, rule) => rule.apply(names, { schema, tableOf }), sourceNames(schema, registry))
}

function registries(schemas: readonly Schema[], schema: Schema): Record<string, RegistryTable> {
  const tables: Record<string, RegistryTable> = {}
  for (const registry of new Set([...SOURCE_REGISTRIES, ...registryRules.map((rule) => rule.registry)])) {
    const own = ownNames(schemas, schema, registry)
    const names = own.map(canonicalNamer(schema.release, registry))
    const spellings = Object.fromEntries(names.flatMap((name, id) => (name === own[id] ? [] : [[name, own[id]]])))
    if (names.some(Boolean)) tables[registry] = { names, spellings }
  }
  return tables
}

let legacyBlocks: BlockRow[] | undefined

function blockStates(release: Release): BlockRow[] {
  if (within(release, '1.13..')) return blockRows(release, canonicalNamer(release, 'block'))
  return (legacyBlocks ??= legacyBlockRows(canonicalNamer(releaseNamed('1.13.2'), 'block')))
}

function entityData(release: Release): Record<string, string[]> {
  const renamed = (field: string): string =>
    fieldRenames.find(([versions, old]) => old === field && within(release, versions))?.[2] ?? field
  return Object.fromEntries(
    filesOf(release).entities.map(({ name, metadataKeys = [] }) => [
      canonicalNamer(release, 'entity_type')(name),
      metadataKeys.map(renamed),
    ]),
  )
}

export function tablesOf(schemas: readonly Schema[], schema: Schema): Record<string, unknown> {
  const { release } = schema
  return {
    ...registries(schemas, schema),
    ...(within(release, '1.8..') && { block_state: blockStates(release) }),
    ...(within(release, '1.19.4..') && { entity_data: entityData(release) }),
    ...olderTables(schema),
  }
}
