import { asCompound, readRegistryCodec, shortName, type Compound, type Tag } from '@viahost/minecraft'

/** The dimension types in a join packet's registries, by name. */
export function dimensionsIn(codec: Tag): Map<string, Compound> {
  const registry = { dimension_type: asCompound(codec)?.['minecraft:dimension_type'] }
  const entries = readRegistryCodec(registry).get('dimension_type') ?? []
  return new Map(entries.flatMap((entry) => (entry ? [[shortName(entry.key), asCompound(entry.value) ?? {}]] : [])))
}
