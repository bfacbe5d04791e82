import type { Entity, EntityDatum } from '@viahost/minecraft'

/** Something to remember about each entity, made on first use and gone with the entity. */
export function perEntity<State>(initial: () => State): (entity: Entity) => State {
  const states = new WeakMap<Entity, State>()
  return (entity) => {
    if (!states.has(entity)) states.set(entity, initial())
    return states.get(entity) as State
  }
}

export const hasBit = ({ value }: EntityDatum, bit: number): boolean => (Number(value) & bit) !== 0

export const byteField = (name: string, value: number): EntityDatum => ({
  name,
  type: 'byte',
  value: (value << 24) >> 24,
})
export const intField = (name: string, value: number): EntityDatum => ({ name, type: 'int', value })
export const booleanField = (name: string, value: boolean): EntityDatum => ({ name, type: 'boolean', value })

/** For a list that gained an entry in its middle. */
export const makingRoomAt =
  (inserted: number) =>
  (datum: EntityDatum): EntityDatum[] => [
    Number(datum.value) < inserted ? datum : ({ ...datum, value: Number(datum.value) + 1 } as EntityDatum),
  ]

/** In 1.9 and 1.10 a potion's item has one of two indexes, by the order in which the game loaded its classes. */
export const potionItem = (datum: EntityDatum): EntityDatum[] => [{ ...datum, name: 'item_stack' }]
