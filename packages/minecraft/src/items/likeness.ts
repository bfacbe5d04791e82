/** Tells whether what a client gives back is what it was sent, though it has decoded and encoded it in between. */
import { asNumber, NbtNumber, type Tag } from '../nbt/tag'
import type { Patch } from './item'
import { asMembers } from './lenient'

const words = (text: string): Set<string> => new Set(text.split(/\s+/))

/** Components that clients keep in hash maps. */
const UNORDERED = words('enchantments stored_enchantments block_state profile')

/** No item type has one of these by default, or only an empty one, so a client always gives them back. */
const DISTINCTIVE = words(`custom_data custom_name lore enchantments stored_enchantments damage repair_cost unbreakable
  custom_model_data dyed_color map_id potion_contents suspicious_stew_effects writable_book_content written_book_content
  trim profile banner_patterns base_color container bundle_contents charged_projectiles lodestone_tracker
  firework_explosion fireworks pot_decorations can_break can_place_on block_entity_data bucket_entity_data bees
  tooltip_display hide_tooltip hide_additional_tooltip instrument painting/variant ominous_bottle_amplifier`)

/** Values for which that does not hold, since they are not defaults though they look empty. */
const NEVER_BLANK = words(
  'custom_model_data dyed_color map_id base_color profile fireworks lodestone_tracker firework_explosion',
)

function isBlank(value: unknown): boolean {
  if (Array.isArray(value)) return value.every((entry) => entry === 'brick')
  const members = asMembers(value)
  if (!members) return value === undefined || value === 0 || value === false
  return Object.entries(members).every(([key, member]) => (key === 'showInTooltip' ? member : isBlank(member)))
}

/**
 * The components to know an item by. A client forgets those that equal its own defaults for the type, so others count
 * only for an item that has no distinctive one.
 */
export function telling(patch: Patch, isSet: (name: string) => boolean = () => true): string[] {
  const names = Object.keys(patch)
    .filter((name) => patch[name] !== undefined)
    .sort()
  const counts = (name: string): boolean =>
    NEVER_BLANK.has(name) || (name === 'custom_data' ? true : !isSet(name) || !isBlank(patch[name]))
  const distinctive = names.filter((name) => DISTINCTIVE.has(name) && patch[name] !== null && counts(name))
  return distinctive.length > 0 ? distinctive : names.filter((name) => !DISTINCTIVE.has(name) || patch[name] === null)
}

const mix = (hash: number, value: number): number => {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1)
  return mixed ^ (mixed >>> 15)
}

const floatBits = new DataView(new ArrayBuffer(4))

/** A cheap hash that is blind to the order of members and to the width of numbers. */
export class Digest {
  /** Of all that it has seen, in characters or about as many bytes. */
  size = 0

  ofComponent(name: string, value: unknown): number {
    return this.of(value, !UNORDERED.has(name))
  }

  of(value: unknown, ordered = true): number {
    this.size += 16
    if (typeof value === 'string') {
      this.size += value.length
      let hash = 1
      for (let index = 0; index < value.length; index++) hash = mix(hash, value.charCodeAt(index))
      return hash
    }
    if (typeof value === 'bigint') return this.of(String(value))
    const number = asNumber(value as Tag)
    if (number !== undefined) {
      const isByte = value instanceof NbtNumber && value.type === 'byte'
      floatBits.setFloat32(0, isByte ? (number << 24) >> 24 : number)
      return mix(2, floatBits.getInt32(0))
    }
    if (typeof value !== 'object' || !value) return 3
    let hash = 4
    if (Array.isArray(value) || ArrayBuffer.isView(value)) {
      for (const entry of value as unknown[]) {
        hash = ordered ? mix(hash, this.of(entry)) : (hash + mix(5, this.of(entry, false))) | 0
      }
      return mix(hash, 6)
    }
    for (const key in value) {
      const member = (value as Patch)[key]
      if (member !== undefined) hash = (hash + mix(this.of(key), this.of(member, ordered))) | 0
    }
    return mix(hash, 7)
  }
}
