import { releaseNamed } from '../releases'
import { typeOf, type TypeLike } from './build'
import type { Direction, Schema } from './model'

/** A made-up schema. Names such as `clientbound.chat` are packets, and the others named types. */
export function schemaOf(release: string, types: Record<string, TypeLike>): Schema {
  const packets = Object.keys(types)
    .filter((name) => name.includes('.'))
    .map((name, id) => ({ direction: name.split('.')[0] as Direction, state: 'play', id, key: name.split('.')[1] }))
  return {
    release: releaseNamed(release),
    packets,
    types: new Map(Object.entries(types).map(([name, type]) => [name, typeOf(type)])),
  }
}
