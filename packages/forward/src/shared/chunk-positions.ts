import { blockOf, cellsOf, type BlockEntity, type Column, type Leg } from '@viahost/minecraft'

/** Twice the chunks in view at the greatest distance. It bounds what a server that never unloads makes us keep. */
export const MAX_LOADED_CHUNKS = 2 * 65 * 65

export const chunkKey = (x: number, z: number): number => x * 2 ** 26 + z

/** Calls `forget` when a join or a respawn makes the client forget its chunks. */
export function onNewWorld<State extends { world: string | null }>(
  forget: (state: State) => void,
): Record<'login' | 'respawn', (packet: unknown, context: { state: State; server: Leg }) => void> {
  const enter = (state: State, { worldName }: Leg): void => {
    state.world = worldName
    forget(state)
  }
  return {
    login: (_, { state, server }) => enter(state, server),
    respawn: (_, { state, server }) => void (state.world !== server.worldName && enter(state, server)),
  }
}

/** As many as a chunk packet has room for, at some 60 bytes each. */
export const MAX_ADDED_BLOCK_ENTITIES = 16_384

/** A block entity without data for each block to which `typeOf` gives a type. */
export function blockEntitiesIn({ sections }: Column, typeOf: (block: string) => string | undefined): BlockEntity[] {
  const found: BlockEntity[] = []
  sections.forEach((section, index) => {
    const types = section?.blocks.palette.map((state) => typeOf(blockOf(state)))
    if (!section || !types?.some(Boolean)) return
    const cells = cellsOf(section.blocks)
    for (let cell = 0; cell < cells.length && found.length < MAX_ADDED_BLOCK_ENTITIES; cell++) {
      const type = types[cells[cell]]
      if (type) found.push({ x: cell & 15, y: index * 16 + (cell >> 8), z: (cell >> 4) & 15, type })
    }
  })
  return found
}
