/** A block entity's NBT, whose canonical form is the newest version's. Members that are not listed stay as they are. */
import { before, type End } from '../items/end'
import { changedIn, compound, entry, form, int, list, record, type Form } from '../items/form'
import type { Components, Item } from '../items/item'
import { oldBannerLayers, oldBees, oldProfile } from '../items/legacy-parts'
import { asMembers, asTags, isEmpty, once } from '../items/lenient'
import {
  bannerLayers,
  blockItems,
  effectId,
  lockName,
  position,
  profile,
  savedText,
  sherds,
  stack,
} from '../items/parts'
import { readComponents, writeComponents } from '../items/saved'
import type { Compound, Tag } from '../nbt/tag'
import type { VersionName } from '../step'
import { readLegacyText, writeLegacyText } from '../text/section-signs'
import { SAFE_STRING_LENGTH, type Text } from '../text/text'
import { fromOlderLayout, toOlderLayout } from './older-layouts'

interface Member {
  /** The compounds that it lies in, outermost first. */
  parents: string[]
  keyFor(end: End): string
  form: Form
}

const SIGN_LINES = 4

function member(path: string, form: Form): Member {
  const parents = path.split('.')
  const key = parents.pop() as string
  return { parents, keyFor: () => key, form }
}

function renamed(since: VersionName, old: string, now: string, form: Form): Member {
  return { parents: [], keyFor: (end) => (before(end, since) ? old : now), form }
}

function convertMember({ parents, keyFor, form }: Member, data: Compound, from: End, to: End, depth = 0): Compound {
  if (depth < parents.length) {
    const inner = asMembers(data[parents[depth]])
    const converted = inner && convertMember({ parents, keyFor, form }, inner, from, to, depth + 1)
    return converted === inner ? data : { ...data, [parents[depth]]: converted }
  }
  if (data[keyFor(from)] === undefined) return data
  const { [keyFor(from)]: saved, ...rest } = data
  const value = form.read(saved, from)
  const fit = value === undefined ? undefined : form.fit(value, to)
  const tag = fit === undefined ? undefined : form.write(fit, to)
  return tag === undefined ? rest : { ...rest, [keyFor(to)]: tag }
}

const EQUIPMENT = { HandItems: ['mainhand', 'offhand'], ArmorItems: ['feet', 'legs', 'chest', 'head'] }

/** What a spawner's mob wears and holds moved from two lists into one compound in 1.21.5. */
function convertEquipment(entity: Compound, from: End, to: End): Compound {
  const { HandItems, ArmorItems, equipment, ...rest } = entity
  const convert = (saved: Tag | undefined): Tag | undefined => {
    const item: Item | undefined = stack.read(saved, from)
    return item && stack.write(item, to)
  }
  const worn: Compound = {}
  for (const [slot, saved] of Object.entries(asMembers(equipment) ?? {})) worn[slot] = convert(saved)
  for (const [key, slots] of Object.entries(EQUIPMENT)) {
    asTags(entity[key])
      ?.slice(0, slots.length)
      .forEach((saved, index) => (worn[slots[index]] = convert(saved)))
  }
  if (isEmpty(worn)) return rest
  if (!before(to, '1.21.5')) return { ...rest, equipment: worn }
  const lists = Object.entries(EQUIPMENT).map(([key, slots]) => [key, slots.map((slot) => worn[slot] ?? {})])
  return { ...rest, ...(Object.fromEntries(lists) as Compound) }
}

/** By block entity type; those under '' are for all. */
const members = once((): Map<string, Member[]> => {
  const plainName = form<Text>(
    (tag) => (typeof tag === 'string' ? readLegacyText(tag) : undefined),
    (text) => writeLegacyText(text, SAFE_STRING_LENGTH),
  )
  const name = changedIn('1.13', plainName, savedText)
  const texts = list(savedText)
  const lines: Form<Text[]> = {
    ...texts,
    // A sign with any other number of lines stays blank.
    write: (all, receiver) =>
      texts.write(
        Array.from({ length: SIGN_LINES }, (_, line) => all[line] ?? ''),
        receiver,
      ),
  }
  const sign = ['front_text', 'back_text'].flatMap((side) => [
    member(`${side}.messages`, lines),
    member(`${side}.filtered_messages`, lines),
  ])
  const spawned = (path: string): Member[] => [
    member(`${path}.entity.id`, entry('entity_type')),
    member(`${path}.entity.CustomName`, name),
    member(`${path}.entity.Item`, stack),
  ]
  const components = form<Components>(readComponents, (all, receiver) =>
    before(receiver, '1.20.5') ? undefined : writeComponents(all, receiver),
  )
  const bees = list(record({ entityData: compound, ticksInHive: int(), minTicksInHive: int() }))
  return new Map(
    Object.entries({
      '': [
        member('CustomName', name),
        member('Items', blockItems),
        member('components', components),
        renamed('1.21.2', 'Lock', 'lock', lockName),
      ],
      sign,
      hanging_sign: sign,
      banner: [renamed('1.20.5', 'Patterns', 'patterns', changedIn('1.20.5', oldBannerLayers(), bannerLayers))],
      skull: [
        renamed('1.20.5', 'SkullOwner', 'profile', changedIn('1.20.5', oldProfile(), profile)),
        member('custom_name', savedText),
      ],
      decorated_pot: [member('sherds', sherds), member('item', stack)],
      brushable_block: [member('item', stack)],
      jukebox: [member('RecordItem', stack)],
      lectern: [member('Book', stack)],
      vault: [member('shared_data.display_item', stack), member('config.key_item', stack)],
      mob_spawner: spawned('SpawnData'),
      trial_spawner: spawned('spawn_data'),
      beacon: [
        renamed('1.20.2', 'Primary', 'primary_effect', effectId),
        renamed('1.20.2', 'Secondary', 'secondary_effect', effectId),
      ],
      end_gateway: [renamed('1.20.5', 'ExitPortal', 'exit_portal', position)],
      beehive: [
        renamed('1.20.5', 'FlowerPos', 'flower_pos', position),
        renamed('1.20.5', 'Bees', 'bees', changedIn('1.20.5', oldBees(), bees)),
      ],
      command_block: [member('LastOutput', savedText)],
      piston: [member('blockState.Name', entry('block'))],
    }),
  )
})

/** One of the two ends is `NEWEST`. It leaves `data` as it is. */
export function convertBlockEntity(type: string, data: Compound, from: End, to: End): Compound {
  return toOlderLayout(type, convertMembers(type, fromOlderLayout(type, data, from), from, to), to)
}

function convertMembers(type: string, data: Compound, from: End, to: End): Compound {
  let converted = data
  for (const each of members().get('') as Member[]) converted = convertMember(each, converted, from, to)
  for (const each of (type && members().get(type)) || []) converted = convertMember(each, converted, from, to)
  const key = type === 'mob_spawner' ? 'SpawnData' : type === 'trial_spawner' ? 'spawn_data' : undefined
  const spawn = key && asMembers(converted[key])
  const entity = spawn && asMembers(spawn.entity)
  return entity ? { ...converted, [key]: { ...spawn, entity: convertEquipment(entity, from, to) } } : converted
}
