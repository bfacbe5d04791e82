/** How values were saved before components, read into the shapes that 1.20.5 sends. */
import { asNumber, byte, double, float, short, type Compound, type Tag } from '../nbt/tag'
import { fullName, shortName } from '../registries/registry'
import { parseSnbt, printSnbt } from '../text/snbt'
import { at, bool, compound, defaulted, dictionary, entry, form, holderSet, int, list, only, optional } from './form'
import { ordinal, real, record, savedAs, string, unsaved, uuid, type Form, type RecordForm } from './form'
import type { Patch } from './item'
import { asMembers, asTags } from './lenient'
import { DYES, flatProperties, profile } from './parts'

const BANNER_CODES = `b base bl square_bottom_left br square_bottom_right tl square_top_left tr square_top_right
  bs stripe_bottom ts stripe_top ls stripe_left rs stripe_right cs stripe_center ms stripe_middle drs stripe_downright
  dls stripe_downleft ss small_stripes cr cross sc straight_cross bt triangle_bottom tt triangle_top
  bts triangles_bottom tts triangles_top ld diagonal_left rd diagonal_up_right lud diagonal_up_left rud diagonal_right
  mc circle mr rhombus vh half_vertical hh half_horizontal vhr half_vertical_right hhb half_horizontal_bottom bo border
  cbo curly_border gra gradient gru gradient_up bri bricks glb globe cre creeper sku skull flo flower moj mojang
  pig piglin`.split(/\s+/)

const MAP_MARKERS = `player frame red_marker blue_marker target_x target_point player_off_map player_off_limits mansion
  monument ${DYES.replace(/\w+/g, 'banner_$&')} red_x village_desert village_plains village_savanna village_snowy
  village_taiga jungle_temple swamp_hut`.split(/\s+/)

export const oldBannerLayers = (): Form<Patch[]> => {
  const partner = (word: unknown, parity: number): string | undefined => {
    const index = BANNER_CODES.indexOf(word as string)
    return index % 2 === parity ? BANNER_CODES[index ^ 1] : undefined
  }
  const pattern = form<string>(
    (code) => partner(code, 0),
    (name) => partner(name, 1),
  )
  const layer = record({ pattern: at('Pattern', pattern), color: at('Color', defaulted(int(0, 15), 0)) })
  return list({ ...layer, write: (value, end) => (partner(value.pattern, 1) ? layer.write(value, end) : undefined) })
}

export const oldProfile = (): Form<Patch> =>
  form(
    (tag, sender) => {
      if (typeof tag === 'string') return tag ? profile.read(tag, sender) : undefined
      const { Name, Id, Properties } = asMembers(tag) ?? {}
      const properties = flatProperties(Properties, (saved) => {
        const { Value = '', Signature } = asMembers(saved) ?? {}
        return { value: Value, signature: Signature }
      })
      return asMembers(tag) && profile.read({ name: Name || undefined, id: Id, properties }, sender)
    },
    ({ name, id, properties }, receiver) => {
      const Properties = Object.create(null) as Record<string, Compound[]>
      for (const each of properties as Record<string, string>[]) {
        ;(Properties[each.name] ??= []).push({ Value: each.value, Signature: each.signature })
      }
      const hasProperties = (properties as unknown[]).length > 0
      // A profile with neither name nor id was ignored.
      const known = id ?? (name || !hasProperties ? undefined : '00000000-0000-0000-0000-000000000000')
      const Id = known === undefined ? undefined : uuid.write(known as string, receiver)
      return { Name: name as string | undefined, Id, Properties: hasProperties ? Properties : undefined }
    },
  )

export const oldEnchantments = (): Form<Patch[]> =>
  list(
    record({
      // Plugins make an item glint with an enchantment that does not exist.
      name: at(
        'id',
        only(entry('enchantment'), (name, end) => end.resolve('enchantment', name) === name),
      ),
      value: at('lvl', only(int(0, 255, short), Boolean)),
    }),
  )

export const oldModifiers = (): Form<Patch[]> => {
  const slots = ordinal('any mainhand offhand hand feet legs chest head armor body')
  const [ANY, HAND, ARMOR, BODY] = [0, 3, 8, 9]
  const slot = savedAs<number, number>(
    slots,
    (index) => index,
    (index) => (index === BODY ? 6 : index),
  )
  const modifiers = list(
    record({
      type: at('AttributeName', entry('attribute')),
      uuid: at('UUID', uuid),
      id: at('Name', defaulted(string(), '')),
      amount: at('Amount', defaulted(real, 0)),
      operation: at('Operation', defaulted(int(0, 2), 0)),
      slot: at('Slot', optional(slot, ANY)),
      display: unsaved({ type: 0 }),
    }),
  )
  const single = (group: unknown): unknown[] => (group === HAND ? [1, 2] : group === ARMOR ? [4, 5, 6, 7] : [group])
  return {
    ...modifiers,
    write: (all, receiver) =>
      modifiers.write(
        all.flatMap((each) => single(each.slot).map((slot) => ({ ...each, slot }))),
        receiver,
      ),
  }
}

/** Blocks as commands spell them: `#tag` or `name[property=value]{nbt}`. */
export const oldBlockPredicates = (): Form<Patch[]> => {
  const blockSet = holderSet('block')
  const predicate = form<Patch>((tag, sender) => {
    const [, name, properties, nbt] =
      (typeof tag === 'string' && /^([^[{]+)(?:\[([^\]]*)\])?(\{[^]*)?$/.exec(tag)) || []
    if (!name) return undefined
    const pairs = properties?.split(',').map((pair) => pair.split('=').map((word) => word.trim()))
    return {
      blocks: blockSet.read(name.trim(), sender) ?? [],
      state: pairs?.filter(({ length }) => length === 2).map(([name, value]) => ({ name, exact: true, value })),
      nbt: nbt === undefined ? undefined : asMembers(parseSnbt(nbt)),
      components: [],
      predicates: [],
    }
  })
  return form(list(predicate).read, (predicates, receiver) =>
    predicates.flatMap(({ blocks = [], state = [], nbt }) => {
      const exact = (state as Record<string, string>[])
        .filter(({ exact }) => exact)
        .map(({ name, value }) => `${name}=${value}`)
      const details = (exact.length > 0 ? `[${exact.join(',')}]` : '') + (nbt ? printSnbt(nbt as Tag) : '')
      const names = [blockSet.write(blocks as string | string[], receiver)].flat() as string[]
      return names.map((name) => (name + details).slice(0, 21_845))
    }),
  )
}

export const oldExplosion = (): RecordForm => {
  const colors = optional({ ...list(int()), write: (values: number[]) => Int32Array.from(values) }, [])
  return record({
    shape: at(
      'Type',
      defaulted(
        only(int(-128, 127, byte), (shape) => shape >= 0 && shape <= 4),
        0,
      ),
    ),
    colors: at('Colors', colors),
    fadeColors: at('FadeColors', colors),
    hasTrail: at('Trail', optional(bool, false)),
    hasTwinkle: at('Flicker', optional(bool, false)),
  })
}

export const oldBees = (): Form<Patch[]> =>
  list(
    record({
      entityData: at('EntityData', defaulted(compound, {})),
      ticksInHive: at('TicksInHive', defaulted(int(), 0)),
      minTicksInHive: at('MinOccupationTicks', defaulted(int(), 0)),
    }),
  )

/** Values could be numbers too. */
export const oldBlockState = (): Form<Patch[]> =>
  dictionary(
    string(),
    form((tag, end) => string().read(tag, end) ?? asNumber(tag)?.toString()),
  )

export const oldMapMarkers = (): Form<Compound> =>
  form(
    (tag) => {
      const markers = asTags(tag)?.map((saved) => {
        const { id, type, x, z, rot } = asMembers(saved) ?? {}
        const [east, south, rotation] = [x, z, rot].map((number) => asNumber(number) ?? 0)
        const name = fullName(MAP_MARKERS[asNumber(type) ?? 0] ?? MAP_MARKERS[0])
        return [
          typeof id === 'string' ? id : '',
          { type: name, x: double(east), z: double(south), rotation: float(rotation) },
        ]
      })
      return markers && (Object.fromEntries(markers) as Compound)
    },
    (markers) =>
      Object.entries(markers).map(([id, saved]) => {
        const { type, x, z, rotation } = asMembers(saved) ?? {}
        const [east, south, rot] = [x, z, rotation].map((number) => double(asNumber(number) ?? 0))
        const index = MAP_MARKERS.indexOf(typeof type === 'string' ? shortName(type) : '')
        return { id, type: byte(index < 0 ? MAP_MARKERS.indexOf('red_x') : index), x: east, z: south, rot }
      }),
  )

/** Pages, and a compound of their filtered versions by page number. */
export function oldPages(page: Form): Pick<RecordForm, 'keys' | 'read' | 'write'> {
  return {
    keys: ['pages', 'filtered_pages'],
    read(tag, sender) {
      const { pages, filtered_pages: filtered } = asMembers(tag) ?? {}
      const read = (asTags(pages) ?? []).map((raw, index) => ({
        raw: page.read(raw, sender) ?? '',
        filtered: page.read(asMembers(filtered)?.[index], sender),
      }))
      return { pages: read }
    },
    write(book, receiver) {
      const pages = book.pages as Patch[]
      const filtered = pages.flatMap(({ filtered }, index) =>
        filtered === undefined ? [] : [[index, page.write(filtered, receiver)]],
      )
      return {
        pages: pages.map(({ raw }) => page.write(raw, receiver) ?? ''),
        filtered_pages: filtered.length > 0 ? (Object.fromEntries(filtered) as Compound) : undefined,
      }
    },
  }
}
