import { choice, struct, value } from '../schema/build'
import { rename, retype, type Correction } from '../schema/correct'
import type { Schema, Type } from '../schema/model'
import type { Rename } from '../tables/renames'
import { listed, rule, type TableRule } from '../tables/rules'
import { NAMED_SOUNDS, namedSoundRenames } from './named-sounds'

const byteArray: Type = { kind: 'bytes', length: { prefix: 'varint' } }

export const corrections: Correction[] = [
  retype('1.8..1.15.2', 'clientbound.login.success.uuid', value('spelledUuid', 'string', 'string')),
  retype(
    '1.19..1.19.1',
    'serverbound.login.encryption_begin',
    struct({
      sharedSecret: byteArray,
      hasVerifyToken: 'bool',
      verifyToken: choice('hasVerifyToken', { true: byteArray }),
      proof: choice('hasVerifyToken', { false: struct({ salt: 'i64', signature: byteArray }) }),
    }),
  ),
  rename('1.8', 'serverbound.client_command', { payload: 'actionId' }),
  // The flag kept its meaning.
  rename('1.17..1.17.1', 'serverbound.settings', { disableTextFiltering: 'enableTextFiltering' }),
]

const particlesOf = (versions: string, count: number): TableRule =>
  rule('particle_type', versions, (names) => names.slice(0, count))

export const tableRules: TableRule[] = [
  // Particles only had numbers until 1.13, so they are listed under their later names.
  listed(
    'particle_type',
    '1.8..1.12.2',
    `poof explosion explosion_emitter firework bubble splash fishing underwater depth_suspend crit enchanted_hit smoke
    large_smoke effect instant_effect entity_effect ambient_entity_effect witch dripping_water dripping_lava
    angry_villager happy_villager mycelium note portal enchant flame lava footstep cloud dust item_snowball snow_shovel
    item_slime heart barrier item block block_dust rain item_take elder_guardian dragon_breath end_rod damage_indicator
    sweep_attack falling_dust totem_of_undying spit`,
  ),
  particlesOf('1.8', 42),
  particlesOf('1.9..1.9.3', 46),
  particlesOf('1.10', 47),
  rule('sound_event', '1.8', () => NAMED_SOUNDS),
]

export const renames: Rename[] = namedSoundRenames

/** Tables that are no list of names, by their name. */
export function tables(_schema: Schema): Record<string, unknown> {
  return {}
}
