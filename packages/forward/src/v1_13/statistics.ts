import { idOfOldName, mobNamed, ProtocolVersion, snakeCase, step, variantsOf } from '@viahost/minecraft'
import type { Clientbound, Leg } from '@viahost/minecraft'

const { v1_12_2, v1_13 } = ProtocolVersion

type Statistic = Omit<Clientbound<'1.13', 'statistics'>['entries'][number], 'value'>

const CATEGORIES = new Map<string, [category: Statistic['category'], registry: string]>([
  ['mineBlock', ['mined', 'block']],
  ['craftItem', ['crafted', 'item']],
  ['useItem', ['used', 'item']],
  ['breakItem', ['broken', 'item']],
  ['pickup', ['picked_up', 'item']],
  ['drop', ['dropped', 'item']],
  ['killEntity', ['killed', 'entity_type']],
  ['entityKilledBy', ['killed_by', 'entity_type']],
])

/** The verb moved to the front: `chest_opened` is `open_chest`. */
const REWORDINGS: [old: RegExp, now: string][] = [
  [/^(.+)_(fill|clean|inspect|play|trigger|open|enchant)ed$/, '$2_$1'],
  [/^(.+)_(use|tune)d$/, '$2_$1'],
  [/^(.+)_interaction$/, 'interact_with_$1'],
  [/^flower_potted$/, 'pot_flower'],
  [/^cake_slices_eaten$/, 'eat_cake_slice'],
  [/^play_one_minute$/, 'play_time'],
  [/^swim_/, 'walk_on_water_'],
  [/^dive_/, 'walk_under_water_'],
]

/** Undefined for achievements, and for what is no longer counted. */
function statisticOf(name: string, client: Leg): Statistic | undefined {
  const [, kind, oldSubject = ''] = /^stat\.(\w+)(?:\.(?:minecraft\.)?(\w+))?$/.exec(name) ?? []
  if (!kind) return undefined
  if (!oldSubject) {
    const subject = REWORDINGS.reduce((words, [old, now]) => words.replace(old, now), snakeCase(kind))
    return client.registry('custom_stat').has(subject) ? { category: 'custom', subject } : undefined
  }
  const known = CATEGORIES.get(kind)
  if (!known) return undefined
  const [category, registry] = known
  // All variants of an id were counted as one.
  const candidates =
    registry === 'entity_type' ? [mobNamed(oldSubject)] : [...variantsOf(idOfOldName(oldSubject) ?? -1), oldSubject]
  const subject = candidates.find((each) => client.registry(registry).has(each))
  return subject === undefined ? undefined : { category, subject }
}

/** Statistics went by name until 1.13. */
export const statistics = step(v1_12_2, v1_13, {
  clientbound: {
    statistics: ({ entries }, { client }) => ({
      entries: entries.flatMap(({ name, value }) => {
        const statistic = statisticOf(name, client)
        return statistic ? { ...statistic, value } : []
      }),
    }),
  },
})
