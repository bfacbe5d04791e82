/** Gives a particle one form in all versions. */
import { choice, constant, id, struct, value, type TypeLike } from '../schema/build'
import { define, rename, replaceUses, retype, type Correction, type InRange } from '../schema/correct'
import type { Type } from '../schema/model'
import { blockState } from './world'

const WHITE = -1
const RED = 0xffff0000 | 0

const numberedItem = value('numberedParticleItem', 'item', struct({ id: 'varint', damage: 'varint' }))

function vibration(is: InRange): Type {
  const eyeHeight = is('1.19..') ? 'f32' : constant(0, 'f32')
  return struct({
    origin: is('..1.18.2') && 'position',
    source: is('1.20.3..') ? id('position_source_type') : value('identifier', 'string', 'string'),
    position: choice('source', { block: 'position', entity: struct({ entityId: 'varint', eyeHeight }) }),
    ticks: 'varint',
  })
}

/**
 * Members that came later read as what the game did without them. The cases go by the sender's name for a particle, so
 * one that vanished is listed with its stand-in.
 */
function particleData(on: string, is: InRange): Type {
  const since = (version: string, type: string, before: number): TypeLike =>
    is(`${version}..`) ? type : constant(before, type)
  const color = is('1.21.2..')
    ? 'i32'
    : value('floatColor', 'number', struct({ red: 'f32', green: 'f32', blue: 'f32' }))
  const state = is('1.13..') ? blockState : value('metaAboveId', 'blockState', 'varint')
  const marker = (block: string): Type => struct({ state: is('1.18..') ? state : constant(block, state) })
  return choice(on, {
    'block block_dust block_marker falling_dust dust_pillar block_crumble': struct({ state }),
    barrier: marker('barrier'),
    light: marker('light'),
    dust: struct({ color: is('1.13..') ? color : constant(RED, color), scale: since('1.13', 'f32', 1) }),
    dust_color_transition: is('1.20.5..')
      ? struct({ fromColor: color, toColor: color, scale: 'f32' })
      : struct({ fromColor: color, scale: 'f32', toColor: color }),
    'entity_effect ambient_entity_effect': struct({ color: since('1.20.5', 'i32', WHITE) }),
    'effect instant_effect': struct({ color: since('1.21.9', 'i32', WHITE), power: since('1.21.9', 'f32', 1) }),
    dragon_breath: struct({ power: since('1.21.9', 'f32', 1) }),
    flash: struct({ color: since('1.21.9', 'i32', WHITE) }),
    tinted_leaves: struct({ color: 'i32' }),
    item: struct({
      item: is('26.1..') ? 'ItemStackTemplate' : is('1.20.5..') ? 'Slot' : is('1.13..') ? 'slot' : numberedItem,
    }),
    sculk_charge: struct({ roll: 'f32' }),
    shriek: struct({ delay: 'varint' }),
    trail: struct({
      target: struct({ x: 'f64', y: 'f64', z: 'f64' }),
      color: 'i32',
      duration: since('1.21.4', 'varint', 30),
    }),
    vibration: vibration(is),
  })
}

export const particleCorrections: Correction[] = [
  define('1.13..', 'Particle', (is) => struct({ type: id('particle_type'), data: particleData('type', is) })),
  replaceUses('1.13..1.20.2', 'particle', 'Particle'),
  rename('1.8..1.20.3', 'clientbound.world_particles', { particleData: 'velocityOffset', particles: 'amount' }),
  retype('1.8..1.20.3', 'clientbound.world_particles.particleId', (_, is) =>
    id('particle_type', is('1.19..') ? 'varint' : 'i32'),
  ),
  retype('1.8..1.20.3', 'clientbound.world_particles.data', (_, is) => particleData('particleId', is)),
  retype('1.17..1.18.2', 'clientbound.sculk_vibration_signal', (_, is) => vibration(is)),
]
