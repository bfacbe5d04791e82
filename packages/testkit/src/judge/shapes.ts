import type { GameData } from '../game/game-data'
import { isIdentifier, quote, withoutNamespace } from '../game/names'
import type { Untyped } from '../game/sources'

export interface Inspection {
  readonly game: GameData
  fault(path: string, problem: string): void
  /** The value names an entry, or with a leading # a tag, that only the server can supply. */
  mention(path: string, registry: string, name: string): void
}

/** Checks JSON, or NBT made plain, the way one of the game's codecs would. */
export type Shape = (value: Untyped, path: string, inspection: Inspection) => void

export const isObject = (value: unknown): value is Record<string, Untyped> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const satisfying =
  (expected: string, test: (value: Untyped) => boolean): Shape =>
  (value, path, { fault }) => {
    if (!test(value)) fault(path, `is ${JSON.stringify(value)?.slice(0, 80)}, not ${expected}`)
  }

export const anything: Shape = () => {}
export const string = satisfying('a string', (value) => typeof value === 'string')
export const number = satisfying('a number', (value) => typeof value === 'number')
export const boolean = satisfying('a boolean', (value) => typeof value === 'boolean' || typeof value === 'number')
export const identifier = satisfying('an identifier', (value) => typeof value === 'string' && isIdentifier(value))
export const between = (min: number, max: number): Shape =>
  satisfying(`a number from ${min} to ${max}`, (value) => typeof value === 'number' && value >= min && value <= max)
export const oneOf = (...names: string[]): Shape =>
  satisfying(`one of ${names.join(', ')}`, (value) => names.includes(value))

export const listOf =
  (member: Shape, minLength = 0): Shape =>
  (value, path, inspection) => {
    if (!Array.isArray(value)) inspection.fault(path, 'is not a list')
    else if (value.length < minLength) inspection.fault(path, 'is an empty list')
    else value.forEach((each, index) => member(each, `${path}[${index}]`, inspection))
  }

/** A key that ends in ? is optional. A shape of `false` leaves the key out, for fields of other versions. */
export const record =
  (fields: Record<string, Shape | false>): Shape =>
  (value, path, inspection) => {
    if (!isObject(value)) return inspection.fault(path, 'is not a compound')
    for (const [declared, shape] of Object.entries(fields)) {
      const key = declared.replace(/\?$/, '')
      if (!shape) continue
      if (value[key] !== undefined) shape(value[key], `${path}.${key}`, inspection)
      else if (key === declared) inspection.fault(path, `lacks ${key}`)
    }
  }

export const allOf =
  (...shapes: Shape[]): Shape =>
  (value, path, inspection) =>
    shapes.forEach((shape) => shape(value, path, inspection))

export const depending =
  (choose: (value: Untyped, protocol: number) => Shape): Shape =>
  (value, path, inspection) =>
    choose(value, inspection.game.protocol)(value, path, inspection)

/** A record whose other fields depend on the one called `key`. */
export const dispatch = (key: string, cases: Record<string, Shape | false>): Shape => {
  const known = Object.keys(cases).filter((name) => cases[name])
  return depending((value) =>
    known.includes(value?.[key]) ? (cases[value[key]] as Shape) : record({ [key]: oneOf(...known) }),
  )
}

export const entryOf =
  (registry: string): Shape =>
  (value, path, inspection) => {
    if (typeof value !== 'string' || !isIdentifier(value)) return identifier(value, path, inspection)
    const { game } = inspection
    const name = withoutNamespace(value)
    if (game.isSynced(registry)) inspection.mention(path, registry, name)
    else if (game.names(registry)?.includes(name) === false) {
      inspection.fault(path, `names ${registry} ${quote(name)}, which ${game.version.name} does not have`)
    }
  }

/** One entry, a list of entries, or a tag. */
export const setOf =
  (registry: string): Shape =>
  (value, path, inspection) => {
    if (typeof value === 'string' && value.startsWith('#')) inspection.mention(path, registry, withoutNamespace(value))
    else (Array.isArray(value) ? listOf(entryOf(registry)) : entryOf(registry))(value, path, inspection)
  }
