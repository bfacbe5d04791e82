import { ProtocolVersion, step, type Entity, type EntityDatum, type FromServer, type Leg } from '@viahost/minecraft'
import { perEntity } from '../shared/entity-state'
import { numberedItem } from '../shared/numbered-item'

const { v1_12_2, v1_13 } = ProtocolVersion

const SWIRL = 15
const WHITE = -1
const RED = 0xffff0000 | 0

const cloudOf = perEntity(() => ({ id: SWIRL, first: 0, second: 0 }))
type Cloud = ReturnType<typeof cloudOf>

function particleOf({ id, first, second }: Cloud, server: Leg): Extract<EntityDatum, { type: 'particle' }>['value'] {
  const { names } = server.registry('particle_type')
  const type = names[id] ?? names[SWIRL]
  if (/^(block|block_dust|falling_dust)$/.test(type))
    return { type, data: { state: server.values.entityBlockState.decode(first, server) } }
  if (type === 'barrier') return { type, data: { state: 'barrier' } }
  if (type === 'dust') return { type, data: { color: RED, scale: 1 } }
  const item = type === 'item' && numberedItem(server, first, second)
  if (item) return { type, data: { item } }
  // What the particles that later gained options look like without them.
  return { type: type === 'item' ? names[SWIRL] : type, data: { color: WHITE, power: 1 } }
}

const part =
  (key: keyof Cloud) =>
  ({ value }: EntityDatum, entity: Entity, { server }: FromServer<'1.12.2', '1.13'>): EntityDatum[] => {
    const cloud = Object.assign(cloudOf(entity), { [key]: Number(value) })
    return [{ name: 'particle', type: 'particle', value: particleOf(cloud, server) }]
  }

/** A cloud's particle was a number and two arguments, each a field. */
export const effectClouds = step(v1_12_2, v1_13, {
  entityData: { particle_id: part('id'), particle_first: part('first'), particle_second: part('second') },
})
