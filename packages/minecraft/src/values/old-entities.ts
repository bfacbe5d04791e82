/** The forms that entity packets had before 1.16. */
import { shortName } from '../registries/registry'
import type { BlockState } from '../registries/block-states'
import { sameBlockStates } from './blocks'
import type { WireDatum } from './entity-data'
import type { ValueCodec } from './value-codec'

const always = (): boolean => true

const UNITS_PER_BLOCK = 32
/** Since 1.9, moves count 4,096ths of a block: a whole multiple, so they add up to the server's own position. */
const FINE_STEPS_PER_UNIT = 4096 / UNITS_PER_BLOCK

export const fixedPoint: ValueCodec<number, number> = {
  decode: (units) => units / UNITS_PER_BLOCK,
  encode: (blocks) => Math.floor(blocks * UNITS_PER_BLOCK),
  same: always,
}

export const coarseMove: ValueCodec<number, number> = {
  decode: (units) => units * FINE_STEPS_PER_UNIT,
  encode: (steps) => Math.round(steps / FINE_STEPS_PER_UNIT),
  same: always,
}

/** 1 or 0, for a layout to switch on. */
export const isPositive: ValueCodec<undefined, number, [number]> = {
  decode: (_, __, number) => Number(number > 0),
  encode: () => undefined,
  same: always,
}

/** Until 1.13, entities put a block's data value above its id, where chunks put it below. */
export const entityBlockState: ValueCodec<number, BlockState> = {
  decode: (bits, leg) => leg.blockStateOf(((bits & 0xfff) << 4) | ((bits >> 12) & 15)),
  encode(state, leg) {
    const id = leg.blockStateId(state)
    return (id >> 4) | ((id & 15) << 12)
  },
  same: sameBlockStates,
}

const PACKED_SERIALIZERS = ['byte', 'short', 'int', 'float', 'string', 'item_stack', 'three_ints', 'rotations']

export const packedSerializer: ValueCodec<undefined, string, [header: number]> = {
  decode: (_, __, header) => PACKED_SERIALIZERS[header >> 5],
  encode: () => undefined,
  same: always,
}

export const packedDatum: ValueCodec<WireDatum['entry'] & { header: number }, WireDatum> = {
  decode: (entry) => ({ index: entry.header & 31, entry }),
  encode: ({ index, entry }) => ({ ...entry, header: (PACKED_SERIALIZERS.indexOf(entry.type) << 5) | index }),
  same: always,
}

/** `SkullAndRoses` until 1.13. */
export const paintingTitle: ValueCodec<string, string> = {
  decode: (title) => title.replace(/(?<=.)[A-Z]/g, '_$&').toLowerCase(),
  encode: (name) => name.replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase()),
  same: always,
}

/** An attribute's name had no namespace until 1.16. */
export const bareAttributeName: ValueCodec<string, string> = {
  decode: (name, leg) => leg.registry('attribute').recognize(name),
  encode: (name, leg) => shortName(leg.registry('attribute').spell(name)),
  same: always,
}
