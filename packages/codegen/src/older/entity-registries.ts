/** Entity types, effects and attributes before 1.20. */
import { releaseNamed, type Range } from '../releases'
import type { Rename } from '../tables/renames'
import { respelled, rule, takenFrom, without, type TableRule } from '../tables/rules'
import { entityFieldsOf } from './entity-fields'

/** What 1.13 renamed, old name first. */
const OLD_TYPE_NAMES =
  `commandblock_minecart:command_block_minecart ender_crystal:end_crystal evocation_fangs:evoker_fangs
  evocation_illager:evoker eye_of_ender_signal:eye_of_ender fireworks_rocket:firework_rocket illusion_illager:illusioner
  snowman:snow_golem villager_golem:iron_golem vindication_illager:vindicator xp_bottle:experience_bottle
  xp_orb:experience_orb`
    .split(/\s+/)
    .map((pair) => pair.split(':'))
const CANONICAL_TYPES = new Map([
  ...OLD_TYPE_NAMES.map(([old, now]) => [old, now] as const),
  ['potion', 'splash_potion'],
  ['zombie_pigman', 'zombified_piglin'],
])

/** `spawn_entity` had numbers of its own until 1.14. A number starts a run of consecutive ids. */
const OBJECT_TYPES = `1 boat item area_effect_cloud 10 minecart 50 tnt end_crystal 60 arrow snowball egg fireball
  small_fireball ender_pearl wither_skull shulker_bullet llama_spit 70 falling_block item_frame eye_of_ender
  splash_potion 75 experience_bottle firework_rocket leash_knot armor_stand evoker_fangs 90 fishing_bobber
  spectral_arrow 93 dragon_fireball trident`

function objectTypes(): string[] {
  const names: string[] = []
  for (const word of OBJECT_TYPES.split(/\s+/))
    names.push(...(Number(word) ? new Array<string>(Number(word) - names.length).fill('') : [word]))
  return names
}

/** A type has kept its number since it was added, and 1.12.2 has them all. */
function mobTypes(): string[] {
  const names: (string | undefined)[] = []
  for (const { id, name, type } of releaseNamed('1.12.2').files.entities) if (type === 'mob') names[id] = name
  return Array.from(names, (name) => name ?? '')
}

const numbered = (registry: string, versions: Range, all: () => string[]): TableRule =>
  rule(registry, versions, (_, { schema }) => {
    const existing = entityFieldsOf(schema.release)
    return all().map((name) => (existing.has(CANONICAL_TYPES.get(name) ?? name) ? name : ''))
  })

/** Attributes were written in camel case until 1.16. */
const OLD_ATTRIBUTE_NAMES = `generic.maxHealth generic.followRange generic.knockbackResistance generic.movementSpeed
  generic.flyingSpeed generic.attackDamage generic.attackKnockback generic.attackSpeed generic.armorToughness
  horse.jumpStrength zombie.spawnReinforcements`
  .split(/\s+/)
  .map((old) => [old.replace(/[A-Z]/, '_$&').toLowerCase(), old])

export const tableRules: TableRule[] = [
  numbered('entity_type', '1.8..1.12.2', mobTypes),
  numbered('object_type', '1.8..1.13.2', objectTypes),

  takenFrom('cat_variant', '1.19..1.19.4', '1.20'),
  takenFrom('frog_variant', '1.19..1.19.4', '1.20'),

  takenFrom('mob_effect', '1.8..1.19.4', '1.20'),
  without('mob_effect', '1.8..1.18.2', /^darkness$/),
  without('mob_effect', '1.8..1.13.2', /^(bad_omen|hero_of_the_village)$/),
  without('mob_effect', '1.8..1.12.2', /^(slow_falling|conduit_power|dolphins_grace)$/),
  without('mob_effect', '1.8', /^(glowing|levitation|luck|unluck)$/),

  takenFrom('attribute', '1.8..1.19.4', '1.20'),
  respelled('attribute', '1.8..1.15.2', Object.fromEntries(OLD_ATTRIBUTE_NAMES) as Record<string, string>),
  without('attribute', '1.8..1.13.2', /attackKnockback/),
  without('attribute', '1.8..1.11.1', /flyingSpeed/),
  without('attribute', '1.8..1.9', /armorToughness/),
  without('attribute', '1.8', /attackSpeed|armor|luck/),
]

export const renames: Rename[] = [
  ...OLD_TYPE_NAMES.map(([old, now]): Rename => ['entity_type', '..1.12.2', old, now]),
  ...OLD_ATTRIBUTE_NAMES.map(([now, old]): Rename => ['attribute', '..1.15.2', old, now]),
]
