import type { Leg } from '@viahost/minecraft'

const BIOMES = 'worldgen/biome'

/** Gives plains for each id that stands for no biome of the server's. */
export function biomeFilter({ server, client }: Record<'server' | 'client', Leg>): (id: number) => number {
  const taken = client.registry(BIOMES)
  const fallback = taken.idOf('plains') ?? 0
  const sent = server.findRegistry(BIOMES)?.names
  if (sent) return (id) => (sent[id] ? id : fallback)
  // Before 1.16.2 all biomes were vanilla's. Names with a namespace only fill the gaps between their ids.
  const isVanilla = taken.names.map((name) => name !== '' && !name.includes(':'))
  return (id) => (isVanilla[id] ? id : fallback)
}
