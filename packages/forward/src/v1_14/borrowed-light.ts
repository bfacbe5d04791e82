/**
 * Until 1.14 slabs, stairs, farmland and paths held no light, and clients drew them by that of their neighbours. Newer
 * clients draw them by their own, which would leave them black.
 */
import { blockOf, cellsOf, propertiesOf, type BlockState, type Paletted } from '@viahost/minecraft'

/** The light of a section and of the two that it touches. */
type Layers = Record<'below' | 'own' | 'above', Buffer>

const Face = { down: 1, up: 2, north: 4, south: 8, west: 16, east: 32 }
const SIDES = Face.north | Face.south | Face.west | Face.east
const [ROW, LAYER, SECTION] = [16, 256, 4096]
const FULL = 15

/** Bounded by the states of 1.13. */
const openFaces = new Map<BlockState, number>()

/** The faces that let light in, or none if the server's light for the block is right. */
function openFacesOf(state: BlockState): number {
  let faces = openFaces.get(state)
  if (faces !== undefined) return faces
  const { type, half, facing } = propertiesOf(state)
  const borrows = /_slab$|_stairs$|^farmland$|^dirt_path$/.test(blockOf(state)) && type !== 'double'
  const back = Face[facing as keyof typeof Face] ?? 0
  faces = borrows ? (SIDES & ~back) | ((type ?? half) === 'top' ? Face.down : Face.up) : 0
  openFaces.set(state, faces)
  return faces
}

const levelAt = (light: Buffer, cell: number): number => (light[cell >> 1] >> ((cell & 1) * 4)) & 15

/** Other chunks are not at hand, so they lend nothing. */
function levelFromAround(cell: number, faces: number, { below, own, above }: Layers, isSky: boolean): number {
  const [x, z] = [cell & 15, (cell >> 4) & 15]
  const vertical =
    faces & Face.up
      ? levelAt(cell + LAYER < SECTION ? own : above, (cell + LAYER) % SECTION)
      : levelAt(cell >= LAYER ? own : below, (cell + SECTION - LAYER) % SECTION)
  // Open sky loses nothing on its way down.
  if (isSky && faces & Face.up && vertical === FULL) return FULL
  const brightest = Math.max(
    vertical,
    faces & Face.north && z > 0 ? levelAt(own, cell - ROW) : 0,
    faces & Face.south && z < 15 ? levelAt(own, cell + ROW) : 0,
    faces & Face.west && x > 0 ? levelAt(own, cell - 1) : 0,
    faces & Face.east && x < 15 ? levelAt(own, cell + 1) : 0,
  )
  return brightest - 1
}

/** The section's own light, or a copy in which such blocks are lit. */
export function withBorrowedLight(blocks: Paletted<BlockState> | undefined, layers: Layers, isSky: boolean): Buffer {
  const facesByIndex = blocks?.palette.map(openFacesOf)
  if (!blocks || !facesByIndex?.some(Boolean)) return layers.own
  const cells = cellsOf(blocks)
  const light = Buffer.from(layers.own)
  for (let cell = 0; cell < SECTION; cell++) {
    const faces = facesByIndex[cells[cell]]
    if (!faces || levelAt(light, cell) > 0) continue
    light[cell >> 1] |= Math.max(levelFromAround(cell, faces, layers, isSky), 0) << ((cell & 1) * 4)
  }
  return light
}
