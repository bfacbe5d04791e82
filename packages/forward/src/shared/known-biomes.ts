import type { Leg } from '@viahost/minecraft'

/** Gives plains for each id that is not in the registry which the client was sent. */
export function biomeFilter(client: Leg): (id: number) => number {
  const registry = client.registry('worldgen/biome')
  const { names } = registry
  const fallback = registry.idOf('plains') ?? names.findIndex(Boolean)
  return (id) => (names[id] ? id : fallback)
}
