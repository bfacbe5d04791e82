import { choice, list, option, struct } from './build'
import {
  applyCorrections,
  rename,
  renamePacket,
  replaceUses,
  retype,
  retypeEach,
  withCases,
  type Correction,
} from './correct'
import { schemaOf } from './schema.fixture'

const original = struct({ kind: 'u8', data: choice('kind', { 1: 'i8' }), rows: list(struct({ cell: option('i8') })) })

/** The packet in 1.8 and in 1.9. */
function corrected(correction: Correction) {
  const schemas = ['1.8', '1.9'].map((release) => schemaOf(release, { 'clientbound.a': original }))
  applyCorrections(schemas, [correction])
  return schemas.map(({ types }) => types.get('clientbound.a'))
}

const packet = (changes: object) =>
  struct({ kind: 'u8', data: choice('kind', { 1: 'i8' }), rows: list(struct({ cell: option('i8') })), ...changes })

test.each([
  ['retype', retype('1.9..', 'clientbound.a.rows.cell', 'bool'), packet({ rows: list(struct({ cell: 'bool' })) })],
  ['retypeEach', retypeEach('1.9', 'clientbound.a.data', 'bool'), packet({ data: choice('kind', { 1: 'bool' }) })],
  [
    'withCases',
    withCases('1.9', 'clientbound.a.data', { 2: 'f32' }),
    packet({ data: choice('kind', { 1: 'i8', 2: 'f32' }) }),
  ],
  [
    'rename',
    rename('1.9', 'clientbound.a', { kind: 'mode' }),
    struct({ mode: 'u8', data: choice('mode', { 1: 'i8' }), rows: list(struct({ cell: option('i8') })) }),
  ],
])('%s changes its target in its versions alone', (_, correction, expected) => {
  expect(corrected(correction)).toEqual([original, expected])
})

test.each([
  ['packet', retype('..', 'clientbound.b.kind', 'i8')],
  ['field', retype('..', 'clientbound.a.rows.typo', 'i8')],
  ['case', retype('..', 'clientbound.a.data.2', 'i8')],
  ['version', retype('1.10..', 'clientbound.a.kind', 'i8')],
  ['field to rename', rename('..', 'clientbound.a', { kind: 'mode', typo: 'other' })],
  ['named type', replaceUses('..', 'Typo', 'i8')],
  ['packet to rename', renamePacket('..', 'clientbound.b', 'c')],
])('a correction that matches no %s fails', (_, correction) => {
  expect(() => corrected(correction)).toThrow(`The correction of ${correction.target} matches nothing`)
})

test('a range must name the first release of a protocol', () => {
  expect(() => corrected(retype('1.8.9', 'clientbound.a.kind', 'i8'))).toThrow('No protocol starts with release 1.8.9')
})
