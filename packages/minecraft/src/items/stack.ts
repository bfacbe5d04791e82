/** Between a canonical item and one version's own data for it: its NBT, or later its components by name. */
import type { Compound } from '../nbt/tag'
import type { ProtocolVersion } from '../versions'
import { downgrade, upgrade } from './changes'
import { componentForms } from './component-forms'
import { before, type End } from './end'
import { NO_COMPONENTS, type Components, type Item, type Patch } from './item'
import { fromLegacy, toLegacy } from './legacy'
import { legacyType } from './legacy-types'
import { isEmpty, sameValue } from './lenient'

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

/** The types that an end sends with no data, though vanilla would give them some. */
class BareTypes {
  readonly types = new Set<string>()
}

const UNDAMAGED: Patch = { Damage: 0 }

/** The data of an item with no components. Few types have any. */
export function plainData(type: string, end: End): Patch | undefined {
  if (type === 'firework_rocket' || type === 'goat_horn') return lower(type, {}, end)
  return before(end, '1.20.5') && legacyType(type).isDamageable ? UNDAMAGED : undefined
}

/** The type must be one that the sender has. */
export function itemFrom(type: string, count: number, data: Patch | undefined, sender: End): Item | undefined {
  if (count <= 0 || type === 'air') return undefined
  const isLegacy = before(sender, '1.20.5')
  const usual = plainData(type, sender)
  if (sameValue(data, usual) && !(isLegacy && count > legacyType(type).stackSize)) {
    if (usual) sender.storage?.(BareTypes).types.delete(type)
    return { type, count, components: NO_COMPONENTS }
  }
  const components = isLegacy ? fromLegacy(type, count, (data ?? {}) as Compound, sender) : { ...data }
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
  const data = before(receiver, '1.20.5') ? toLegacy(type, patch, receiver) : knownTo(receiver, patch)
  return isEmpty(data) ? undefined : data
}

/** The receiver's data for an item, which it knows as `type`. The version that it came from gets it as it came. */
export function dataFor(item: Item, type: string, receiver: End): Patch | undefined {
  const origin = item.components === NO_COMPONENTS ? undefined : originOf(item)
  if (origin?.version === receiver.version) return origin.data
  if (!isEmpty(item.components)) return lower(type, fitted(item.components, receiver), receiver)
  const usual = plainData(type, receiver)
  return usual && receiver.storage?.(BareTypes).types.has(type) ? undefined : usual
}
