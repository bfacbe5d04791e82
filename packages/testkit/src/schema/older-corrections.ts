import { V } from '../game/versions'
import type { Correction } from './corrections'
import { container, option, remove, replace, typeAt } from './editing'

const FALLING_DUST = 46

/** Those that end before 1.20. */
export const OLDER_CORRECTIONS: readonly Correction[] = [
  {
    fact: 'the patch of a map has unsigned sides, up to 128',
    before: V.v1_17,
    apply({ toClient }) {
      replace(toClient, 'packet_map.columns', 'u8')
      for (const field of ['rows', 'x', 'y']) typeAt(toClient, `packet_map.${field}`)[1].default = 'u8'
    },
  },
  {
    fact: 'falling dust names its block',
    since: V.v1_10,
    before: V.v1_13,
    apply({ toClient }) {
      typeAt(toClient, 'packet_world_particles.data')[1].fields[FALLING_DUST] = ['array', { count: 1, type: 'varint' }]
    },
  },
  {
    fact: 'the crafting grid repairs no items',
    since: V.v1_14,
    before: V.v1_14_3,
    apply: ({ toClient }) =>
      remove(toClient, 'packet_declare_recipes.recipes.data.minecraft:crafting_special_repairitem'),
  },
  {
    fact: 'the destination of a vibration signal has a namespaced kind',
    since: V.v1_17,
    before: V.v1_19,
    apply({ toClient }) {
      const destination = typeAt(toClient, 'packet_sculk_vibration_signal.destination')[1]
      destination.fields = { 'minecraft:block': 'position', 'minecraft:entity': 'varint' }
    },
  },
  {
    fact: 'trades are counted by a varint',
    since: V.v1_19,
    before: V.v1_19_1,
    apply: ({ toClient }) => void (typeAt(toClient, 'packet_trade_list.trades')[1].countType = 'varint'),
  },
  {
    fact: 'entity data ends with the variants of cats and frogs, a global position, and the variant of a painting',
    since: V.v1_19,
    before: V.v1_19_4,
    apply({ types, protocol }) {
      const globalPosition = option(container({ dimensionName: 'string', location: 'position' }))
      const first = protocol < V.v1_19_3 ? 19 : 20
      const { fields } = typeAt(types, 'entityMetadataItem')[1]
      for (const [offset, type] of ['varint', 'varint', globalPosition, 'varint'].entries())
        fields[first + offset] = type
    },
  },
]
