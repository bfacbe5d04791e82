/** The saved forms of components that say what an item does. */
import { fullName, shortName } from '../registries/registry'
import type { VersionName } from '../step'
import { before } from './end'
import { bool, changedIn, defaulted, entry, float, form, holderSet, identifier, int, list, only } from './form'
import { optional, ordinal, record, since, type Form, type Member } from './form'
import type { Patch } from './item'
import { asMembers } from './lenient'
import { effect, sound, stack } from './parts'

/** Members of one form, each with the value that it has where it is missing. */
function usually<Value>(of: Form<Value>, values: Record<string, Value | undefined>): Record<string, Member> {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, optional(of, value)]))
}

/** Names by number, of which those from `firstNew` on came in `version`. */
const growing = (names: Form<number>, firstNew: number, version: VersionName): Form<number> =>
  only(names, (index, end) => index < firstNew || !before(end, version))

function consumeEffects(): Member {
  const kinds = new Map<unknown, Form<Patch>>([
    ['apply_effects', record({ effects: list(effect), probability: optional(float, 1) })],
    ['remove_effects', record({ effects: holderSet('mob_effect') })],
    ['clear_all_effects', record({})],
    ['teleport_randomly', record({ diameter: optional(float, 16) })],
    ['play_sound', record({ sound })],
  ])
  const each = form<Patch>(
    (tag, sender) => {
      const id = asMembers(tag)?.type
      const type = typeof id === 'string' && shortName(id)
      const data = kinds.get(type)?.read(tag, sender)
      return data && { type, data }
    },
    ({ type, data }, receiver) => ({
      type: fullName(type as string),
      ...asMembers(kinds.get(type)?.write(data as Patch, receiver)),
    }),
    ({ type, data }, receiver) => {
      const fitted = kinds.get(type)?.fit(data as Patch, receiver)
      return fitted && { type, data: fitted }
    },
  )
  return optional(list(each), [])
}

function combat(): Record<string, Form> {
  const damageTypes = holderSet('damage_type')
  /** Only a tag would do until 26.1. */
  const damageTag = only(damageTypes, (set, end) => typeof set === 'string' || !before(end, '26.1'))
  const resisted = record({ types: damageTag })
  const sounds = usually(sound, { sound: undefined, hitSound: undefined })
  const condition = record({ maxDurationTicks: int(0), ...usually(float, { minSpeed: 0, minRelativeSpeed: 0 }) })
  const reduction = record({
    horizontalBlockingAngle: optional(float, 90),
    type: optional(damageTypes),
    base: float,
    factor: float,
  })
  return {
    damage_type: entry('damage_type'),
    damage_resistant: form<string | string[]>(
      (tag, sender) => resisted.read(tag, sender)?.types as string | undefined,
      (types, receiver) => resisted.write({ types }, receiver),
      damageTag.fit,
    ),
    minimum_attack_charge: float,
    weapon: record({ itemDamagePerAttack: optional(int(0), 1), disableBlockingForSeconds: optional(float, 0) }),
    blocks_attacks: record({
      ...usually(float, { blockDelaySeconds: 0, disableCooldownScale: 1 }),
      damageReductions: optional(list(reduction), [{ horizontalBlockingAngle: 90, base: 0, factor: 1 }]),
      itemDamage: optional(record({ threshold: float, base: float, factor: float }), {
        threshold: 1,
        base: 0,
        factor: 1,
      }),
      bypassedBy: optional(damageTag),
      ...usually(sound, { blockSound: undefined, disabledSound: undefined }),
    }),
    attack_range: record(
      usually(float, {
        minReach: 0,
        maxReach: 3,
        minCreativeReach: 0,
        maxCreativeReach: 5,
        hitboxMargin: 0.3,
        mobFactor: 1,
      }),
    ),
    piercing_weapon: record({ ...usually(bool, { dealsKnockback: true, dismounts: false }), ...sounds }),
    kinetic_weapon: record({
      ...usually(int(0), { contactCooldownTicks: 10, delayTicks: 0 }),
      ...usually(condition, {
        dismountConditions: undefined,
        knockbackConditions: undefined,
        damageConditions: undefined,
      }),
      ...usually(float, { forwardMovement: 0, damageMultiplier: 1 }),
      ...sounds,
    }),
    swing_animation: record({ type: optional(ordinal('none whack stab'), 1), duration: optional(int(0), 6) }),
  }
}

export function behaviourForms(): Record<string, Form> {
  const animations = (fifth: string, last: string): Form<number> =>
    ordinal(`none eat drink block bow ${fifth} crossbow spyglass toot_horn brush ${last}`.trim())
  const animation = changedIn(
    '1.21.11',
    growing(animations('spear', 'bundle'), 10, '1.21.4'),
    animations('trident', 'bundle spear'),
  )
  return {
    ...combat(),
    food: record({ nutrition: int(0), saturation: float, canAlwaysEat: optional(bool, false) }),
    consumable: record({
      consumeSeconds: optional(float, 1.6),
      animation: optional(animation, 1),
      sound: optional(sound, 'entity.generic.eat'),
      hasConsumeParticles: optional(bool, true),
      onConsumeEffects: consumeEffects(),
    }),
    use_remainder: stack,
    use_cooldown: record({ seconds: float, cooldownGroup: optional(identifier) }),
    use_effects: record({
      ...usually(bool, { canSprint: false, interactVibrations: true }),
      speedMultiplier: optional(float, 0.2),
    }),
    death_protection: record({ deathEffects: consumeEffects() }),
    tool: record({
      rules: defaulted(
        list(record({ blocks: holderSet('block'), speed: optional(float), correctForDrops: optional(bool) })),
        [],
      ),
      defaultMiningSpeed: optional(float, 1),
      damagePerBlock: optional(int(0), 1),
      canDestroyBlocksInCreative: since('1.21.5', optional(bool, true)),
    }),
    enchantable: form<number>(
      (tag, sender) => int(1).read(asMembers(tag)?.value, sender),
      (value) => ({ value }),
    ),
    repairable: record({ items: holderSet('item') }),
    equippable: record({
      slot: growing(ordinal('mainhand feet legs chest head offhand body saddle'), 7, '1.21.5'),
      equipSound: optional(sound, 'item.armor.equip_generic'),
      ...usually(identifier, { assetId: undefined, cameraOverlay: undefined }),
      allowedEntities: optional(holderSet('entity_type')),
      ...usually(bool, { dispensable: true, swappable: true, damageOnHurt: true }),
      equipOnInteract: since('1.21.5', optional(bool, false)),
      canBeSheared: since('1.21.6', optional(bool, false)),
      shearingSound: since('1.21.6', optional(sound, 'item.shears.snip')),
    }),
  }
}
