/** Items as NBT: in tooltips, in block entities, and inside other items before components. */
import { asNumber, byte, short, type Compound, type Tag } from '../nbt/tag'
import { fullName, shortName } from '../registries/registry'
import { componentForms } from './component-forms'
import { before, recognize, spell, type End } from './end'
import { MAX_STACK_SIZE, type Components, type Item, type Patch } from './item'
import { asBoolean, asMembers, isEmpty } from './lenient'
import { idOfOldName, numberedType, oldNameOf, type NumberedData } from './numbered'
import { dataFor, fitted, itemFrom, knownTo } from './stack'
import { SELF_HIDING, tooltips, type Shown } from './tooltips'

const HIDING_FLAGS = ['hide_tooltip', 'hide_additional_tooltip']

function readNumbered({ id, Count, Damage, tag }: Compound, sender: End): Item | undefined {
  const number = typeof id === 'string' ? idOfOldName(id) : asNumber(id)
  const data = { id: number ?? 0, damage: (asNumber(Damage) ?? 0) | 0, tag: asMembers(tag) }
  const type = numberedType(data, sender)
  return type === undefined ? undefined : itemFrom(type, (asNumber(Count) ?? 0) | 0, data, sender)
}

/** Undefined for an empty stack, and for one that the sender's own clients would not have shown. */
export function readItem(tag: Tag | undefined, sender: End): Item | undefined {
  const saved = asMembers(tag)
  if (before(sender, '1.13')) return saved && readNumbered(saved, sender)
  const type = recognize(sender, 'item', saved?.id)
  if (!saved || !type || type === 'air' || !sender.version.data.registry('item')?.has(type)) return undefined
  if (before(sender, '1.20.5')) return itemFrom(type, (asNumber(saved.Count) ?? 0) | 0, asMembers(saved.tag), sender)
  const count = (asNumber(saved.count) ?? 1) | 0
  return count > 0 ? { type, count, components: readComponents(saved.components, sender) } : undefined
}

/** Undefined where the receiver has no such item. */
export function writeItem(item: Item, receiver: End): Compound | undefined {
  const type = receiver.resolve('item', item.type)
  if (!type || type === 'air') return undefined
  const id = spell(receiver, 'item', type)
  const count = Math.min(item.count, MAX_STACK_SIZE)
  if (before(receiver, '1.13')) {
    const { damage, tag } = dataFor(item, type, receiver) as NumberedData
    return { id: fullName(oldNameOf(type, receiver) ?? type), Count: byte(count), Damage: short(damage), tag }
  }
  if (before(receiver, '1.20.5')) return { id, Count: byte(count), tag: dataFor(item, type, receiver) as Compound }
  const components = writeComponents(item.components, receiver)
  return isEmpty(components) ? { id, count } : { id, count, components }
}

export function readComponents(tag: Tag | undefined, sender: End): Components {
  const patch: Patch = {}
  const hidesItself = before(sender, '1.21.5')
  for (const [key, saved] of Object.entries(asMembers(tag) ?? {})) {
    const name = shortName(key.replace(/^!/, ''))
    const form = componentForms().get(name)
    if (hidesItself && HIDING_FLAGS.includes(name)) patch[name] = key.startsWith('!') ? null : true
    if (!form || saved === undefined) continue
    if (key.startsWith('!')) patch[name] = null
    else if (hidesItself && SELF_HIDING.has(name)) {
      const { show_in_tooltip: shown, ...members } = asMembers(saved) ?? {}
      const value = form.read(members[SELF_HIDING.get(name) ?? ''] ?? (asMembers(saved) ? members : saved), sender)
      if (value !== undefined) patch[name] = { value, showInTooltip: asBoolean(shown) ?? true }
    } else {
      const value = form.read(saved, sender)
      if (value !== undefined) patch[name] = value
    }
  }
  if (hidesItself) tooltips.up(patch, '', sender)
  return patch
}

export function writeComponents(components: Components, receiver: End): Compound {
  const patch = fitted(components, receiver)
  if (before(receiver, '1.21.5')) tooltips.down(patch, '', receiver)
  const saved: Compound = {}
  for (const [name, value] of Object.entries(knownTo(receiver, patch))) {
    const tag = value === null ? componentForms().get(name) && {} : writeComponent(name, value, receiver)
    if (tag !== undefined) saved[(value === null ? '!' : '') + fullName(name)] = tag
  }
  return saved
}

/** Undefined for a component that is never saved. */
export function writeComponent(name: string, value: unknown, receiver: End): Tag | undefined {
  if (HIDING_FLAGS.includes(name)) return {}
  const form = componentForms().get(name)
  if (!before(receiver, '1.21.5') || !SELF_HIDING.has(name)) return form?.write(value, receiver)
  const { value: inner, showInTooltip } = value as Shown
  const tag = form?.write(inner, receiver)
  if (tag === undefined) return undefined
  const key = SELF_HIDING.get(name)
  const members = key ? { [key]: key === 'predicates' ? [tag].flat() : tag } : asMembers(tag)
  return showInTooltip ? members : { ...members, show_in_tooltip: false }
}
