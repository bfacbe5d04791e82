/** Builds each version's registries, block states and entity data fields, under canonical names. */
import { within, type Release } from '../releases'
import type { Schema } from '../schema/model'
import { registryRules } from './registry-rules'
import { fieldRenames, propertyRenames, renames } from './renames'

export interface RegistryTable {
  names: string[]
  /** Canonical name to this version's own, where they differ. */
  spellings: Record<string, string>
}

const short = (name: string): string => name.replace('minecraft:', '')
const snakeCase = (name: string): string => name.replace(/(?<=.)[A-Z]/g, '_$&').toLowerCase()

function inIdOrder(entries: readonly { id: number; name: string }[] | undefined): string[] {
  return (entries ?? []).toSorted((a, b) => a.id - b.id).map(({ name }) => short(name))
}

/** What minecraft-data has, before the rules. */
function sourceTables({ release, types }: Schema): Record<string, string[]> {
  if (!within(release, '1.20..')) return {}
  const { data } = release
  const components = types.get('SlotComponentType')
  return {
    attribute: data.attributesArray.map(({ resource }) => short(resource)),
    block: inIdOrder(data.blocksArray),
    data_component_type: components?.kind === 'enum' ? Object.values(components.names) : [],
    enchantment: inIdOrder(data.enchantmentsArray),
    entity_type: inIdOrder(data.entitiesArray),
    item: inIdOrder(data.itemsArray),
    mob_effect: inIdOrder(data.effectsArray).map(snakeCase),
    particle_type: inIdOrder(data.particlesArray),
    sound_event: inIdOrder((data as { soundsArray?: { id: number; name: string }[] }).soundsArray),
  }
}

function canonicalNamer(release: Release, registry: string): (name: string) => string {
  const later = renames.filter(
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
    .reduce((names, rule) => rule.apply(names, { schema, tableOf }), sourceTables(schema)[registry] ?? [])
}

function registries(schemas: readonly Schema[], schema: Schema): Record<string, RegistryTable> {
  const tables: Record<string, RegistryTable> = {}
  for (const registry of new Set([
    ...Object.keys(sourceTables(schema)),
    ...registryRules.map((rule) => rule.registry),
  ])) {
    const own = ownNames(schemas, schema, registry)
    const names = own.map(canonicalNamer(schema.release, registry))
    const spellings = Object.fromEntries(names.flatMap((name, id) => (name === own[id] ? [] : [[name, own[id]]])))
    if (names.some(Boolean)) tables[registry] = { names, spellings }
  }
  return tables
}

function blockStates(release: Release): unknown[] {
  const canonical = canonicalNamer(release, 'block')
  return release.data.blocksArray
    .toSorted((a, b) => a.id - b.id)
    .map(({ name, states = [], defaultState, minStateId }) => [
      canonical(name),
      defaultState - minStateId,
      ...states.map(({ name: property, values = ['true', 'false'] }) => {
        const renamed = propertyRenames.find(
          ([versions, block, old]) => block === name && old === property && within(release, versions),
        )
        return renamed?.[3] ?? [property, ...values.map(String)]
      }),
    ])
}

function entityData(release: Release): Record<string, string[]> {
  const renamed = (field: string): string =>
    fieldRenames.find(([versions, old]) => old === field && within(release, versions))?.[2] ?? field
  return Object.fromEntries(
    release.data.entitiesArray.map(({ name, metadataKeys = [] }) => [
      canonicalNamer(release, 'entity_type')(name),
      metadataKeys.map(renamed),
    ]),
  )
}

export function tablesOf(schemas: readonly Schema[], schema: Schema): Record<string, unknown> {
  const { release } = schema
  return {
    ...registries(schemas, schema),
    ...(within(release, '1.20..') && { block_state: blockStates(release), entity_data: entityData(release) }),
  }
}
