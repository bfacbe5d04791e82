import * as files from './generated-files'
import { ProtocolVersion } from './versions'

jest.mock('./generated-files', () => ({ generated: jest.fn(jest.requireActual('./generated-files').generated) }))

/** The generated files that were asked for since the last call. */
function requested(): string[] {
  const paths = jest.mocked(files.generated).mock.calls.map(([path]) => path)
  jest.mocked(files.generated).mockClear()
  return paths
}

test('files load when they are first needed, and only those of the version in use', () => {
  expect(requested()).toEqual([])
  const { data } = ProtocolVersion.v1_21_7
  expect(requested()).toEqual(['versions/1.21.7.json'])
  expect(data.packetByKey('clientbound', 'keep_alive')!.layout).toBeDefined()
  expect(requested()).toEqual([expect.stringMatching(/^layouts\//)])
  expect(data.registry('item')).toBe(data.registry('item'))
  expect(requested()).toEqual(['tables/item-1.21.7.json'])
})

test('versions with the same layout or table share one object', () => {
  const [old, recent] = [ProtocolVersion.v1_12_2.data, ProtocolVersion.v26_1.data]
  expect(recent.packetByKey('serverbound', 'keep_alive')!.layout).toBe(
    old.packetByKey('clientbound', 'keep_alive')!.layout,
  )
  expect(ProtocolVersion.v1_21_7.data.blockStates).toBe(ProtocolVersion.v1_21_6.data.blockStates)
  expect(ProtocolVersion.v1_21_9.data.blockStates).not.toBe(ProtocolVersion.v1_21_7.data.blockStates)
})
