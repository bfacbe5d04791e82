/** Between a canonical item and one version's own data for it: numbers and NBT, then NBT, then components by name. */
import type { Compound } from '../nbt/tag'
import type { ProtocolVersion } from '../versions'
import { downgrade, upgrade } from './changes'
import { componentForms } from './component-forms'
import { before, type End } from './end'
import { NO_COMPONENTS, type Components, type Item, type Patch } from './item'
import { fromLegacy, toLegacy } from './legacy'
import { legacyType } from './legacy-types'
import { isEmpty, sameValue } from './lenient'
import { foldDamage, unfoldDamage, type NumberedData } from './numbered'
import { downgradeTag, upgradeTag } from './tag-changes'

/** What an item was made from. */
export interface Origin {
  readonly version: ProtocolVersion
  readonly type: string
  readonly data: Patch | undefined
}

/** By components, so that an origin outlives a change of count, and no other change. */
const origins = new WeakMap<Components, Origin>()

export function originOf({ type, components }: Item): Origin | undefined {
  const origin = origins.get(components)
  return origin?.type === type ? origin : undefined
}

/** The same item with more components, which the version that it came from never gets to see. */
export function withComponents(item: Item, added: Components): Item {
  const components = { ...item.components, ...added }
  const origin = originOf(item)
  if (origin) origins.set(components, origin)
  return { ...item, components }
}

/** The types that an end sends with no data, though vanilla would give them some. */
class BareTypes {
  readonly types = new Set<string>()
}

const UNDAMAGED: Patch = { Damage: 0 }

const plainByVersion = new Map<ProtocolVersion, Map<string, Patch | undefined>>()

function plainNumbers(type: string, end: End): Patch | undefined {
  const known = plainByVersion.get(end.version) ?? new Map<string, Patch | undefined>()
  if (!known.has(type)) plainByVersion.set(end.version, known.set(type, lower(type, {}, end)))
  return known.get(type)
}

/** With the layout of 1.20. */
function tagOf(type: string, data: Patch | undefined, sender: End): Compound {
  const tag = before(sender, '1.13') ? foldDamage(type, data as NumberedData, sender) : (data as Compound | undefined)
  return upgradeTag(tag ?? {}, type, sender)
}

/** The data of an item with no components. Few types have any. */
export function plainData(type: string, end: End): Patch | undefined {
  // These have a component even where their data is blank.
  if (type === 'filled_map' || (type.endsWith('potion') && before(end, '1.9'))) return undefined
  if (before(end, '1.13')) return plainNumbers(type, end)
  if (type === 'firework_rocket' || type === 'goat_horn') return lower(type, {}, end)
  return before(end, '1.20.5') && legacyType(type).isDamageable ? UNDAMAGED : undefined
}

/** The type must be one that the sender has. */
export function itemFrom(type: string, count: number, data: Patch | undefined, sender: End): Item | undefined {
  if (count <= 0 || type === 'air') return undefined
  const isLegacy = before(sender, '1.20.5')
  const usual = plainData(type, sender)
  const isBlankMap = type === 'filled_map' && before(sender, '1.17')
  if (sameValue(data, usual) && !isBlankMap && !(isLegacy && count > legacyType(type).stackSize)) {
    if (usual) sender.storage?.(BareTypes).types.delete(type)
    return { type, count, components: NO_COMPONENTS }
  }
  const components = isLegacy ? fromLegacy(type, count, tagOf(type, data, sender), sender) : { ...data }
  upgrade(components, type, sender)
  if (!data && isEmpty(components)) {
    sender.storage?.(BareTypes).types.add(type)
    return { type, count, components: NO_COMPONENTS }
  }
  origins.set(components, { version: sender.version, type, data })
  return { type, count, components }
}

/** A copy without what the receiver would reject. Components that it lacks stay, as older ones may come of them. */
export function fitted(components: Components, receiver: End): Patch {
  const patch: Patch = {}
  for (const [name, value] of Object.entries(components) as [string, unknown][]) {
    const form = componentForms().get(name)
    const fit = value == null || !form ? value : form.fit(value, receiver)
    if (fit !== undefined) patch[name] = fit
  }
  return patch
}

/** Leaves out the components that the receiver lacks, also from those that a tooltip hides. */
export function knownTo(receiver: End, patch: Patch): Patch {
  const types = receiver.version.data.registry('data_component_type')
  const known: Patch = {}
  for (const name in patch) if (patch[name] !== undefined && types?.has(name)) known[name] = patch[name]
  const display = known.tooltip_display as Components['tooltip_display']
  if (display)
    known.tooltip_display = {
      ...display,
      hiddenComponents: [...new Set(display.hiddenComponents)].filter((name) => types?.has(name)),
    }
  return known
}

/** The receiver's data for components that fit it. */
export function lower(type: string, components: Patch, receiver: End): Patch | undefined {
  const patch = { ...components }
  downgrade(patch, type, receiver)
  const data = before(receiver, '1.20.5')
    ? downgradeTag(toLegacy(type, patch, receiver), type, receiver)
    : knownTo(receiver, patch)
  if (before(receiver, '1.13')) return unfoldDamage(type, data as Compound, receiver)
  return isEmpty(data) ? undefined : data
}

/** The receiver's data for an item, which it knows as `type`. The version that it came from gets it as it came. */
export function dataFor(item: Item, type: string, receiver: End): Patch | undefined {
  const origin = item.components === NO_COMPONENTS ? undefined : originOf(item)
  if (origin?.version === receiver.version) return origin.data
  if (!isEmpty(item.components)) return lower(type, fitted(item.components, receiver), receiver)
  const usual = plainData(type, receiver)
  if (before(receiver, '1.13')) return usual ?? lower(type, {}, receiver)
  return usual && receiver.storage?.(BareTypes).types.has(type) ? undefined : usual
}
