/** What the game makes of a field, beyond its wire type. The judges check it and the sampler obeys it. */
export interface Meaning {
  /** A number is an id in this registry, a string a name in it, a set a set of it. */
  registry?: string
  /** A number that stands for no entry of the registry. */
  none?: number
  /** The field holds the id shifted left by this many bits. */
  shift?: number
  /** Only this many of the lowest bits hold the id. */
  idBits?: number
  /** A string names a tag of this registry. */
  tagOf?: string
  /** The game throws on a number outside these bounds. */
  range?: readonly [number, number]
  /** The game throws on any other value. */
  oneOf?: readonly unknown[]
  /** The game takes other values too, but these are the ones that make sense. */
  usual?: readonly unknown[]
  text?: true
  identifier?: true
  /** In characters for a string, in bytes for a buffer. */
  maxLength?: number
  maxCount?: number
  /** A stack that must not be empty. */
  filled?: true
  /** NBT of another type than compound. */
  tagType?: string
  /** An enum whose unknown values the game replaces with a default. */
  lenient?: true
  /** The rule that a bad value breaks, where one is numbered. */
  rule?: number
}

export const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, index) => index)
export const usually = (last: number): Meaning => ({ usual: upTo(last) })
export const ordinal = (last: number): Meaning => ({ range: [0, last] })
