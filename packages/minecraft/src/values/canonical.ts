import type { BlockEntity } from '../block-entities/codecs'
import type { Heightmap } from '../chunks/heightmaps'
import type { Paletted } from '../chunks/paletted'
import type { Section } from '../chunks/sections'
import type { Vector } from '../codec/packed-vector'
import type { Item } from '../items/item'
import type { Compound } from '../nbt/tag'
import type { BlockState } from '../registries/block-states'
import type { Text } from '../text/text'
import type { BlockChange } from './blocks'
import type { EntityDatum } from './entity-data'

/** The version-free values that packets hold, by the names that the corrections give them. */
export interface Canonical {
  blockChange: BlockChange
  blockEntities: BlockEntity[]
  /** As the newest version saves it. */
  blockEntityData: Compound | undefined
  blockState: BlockState
  dialog: Compound
  entityData: EntityDatum[]
  heightmaps: Heightmap[]
  /** `undefined` is an empty slot. */
  item: Item | undefined
  /** A registry entry's name, or a plain number where it is not known to be one. */
  nameOrNumber: string | number
  sectionBiomes: Paletted<number>[]
  sections: Section[]
  tagEntries: (string | number)[]
  vector: Vector
  text: Text
}
