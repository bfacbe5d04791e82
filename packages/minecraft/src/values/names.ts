/** Registry entries that a plain id in the schema cannot describe. */
import type { Leg } from '../leg'
import { fullName, shortName } from '../registries/registry'
import { ProtocolVersion } from '../versions'
import type { ValueCodec } from './value-codec'

export const identifier: ValueCodec<string, string> = { decode: shortName, encode: fullName, same: () => true }

/** Attributes travelled by name until 1.20.5. */
export const attributeName: ValueCodec<string, string> = {
  decode: (name, leg) => leg.registry('attribute').recognize(name),
  encode: (name, leg) => leg.registry('attribute').spell(name),
  same: () => true,
}

/** Stands for a tag's member that the receiver lacks. Clients skip ids that they do not know. */
const NO_ENTRY = -1

/** A tag's members. They stay numbers in the registries that only servers use. */
export const tagEntries: ValueCodec<number[], (string | number)[], [registry: string]> = {
  decode(ids, leg, registry) {
    const names = leg.findRegistry(shortName(registry))?.names
    return names ? ids.flatMap((id) => names[id] || []) : ids
  },
  encode(entries, leg, registry) {
    const known = leg.findRegistry(shortName(registry))
    const ids = entries.map((entry) => (typeof entry === 'number' ? entry : (known?.idOf(entry) ?? NO_ENTRY)))
    return ids.filter((id) => id !== NO_ENTRY)
  },
}

/** The registry that a window's property refers to, and what the wire adds to its ids. */
function referenceIn(leg: Leg, windowId: number, property: number): [registry: string, offset: number] | null {
  const menu = leg.window?.id === windowId ? leg.window.menu : null
  if (menu === 'enchantment' && property >= 4 && property <= 6) return ['enchantment', 0]
  if (menu !== 'beacon' || (property !== 1 && property !== 2)) return null
  return ['mob_effect', leg.version.olderThan(ProtocolVersion.v1_20_2) ? 0 : 1]
}

/** An enchanting table's hints and a beacon's powers are names, with -1 for none; all else is a number. */
export const windowProperty: ValueCodec<number, string | number, [windowId: number, property: number]> = {
  decode(value, leg, windowId, property) {
    const reference = referenceIn(leg, windowId, property)
    return reference ? leg.registry(reference[0]).names[value - reference[1]] || -1 : value
  },
  encode(value, leg, windowId, property) {
    const reference = referenceIn(leg, windowId, property)
    if (!reference) return Number(value)
    return (leg.registry(reference[0]).idOf(String(value)) ?? -1) + reference[1]
  },
}
