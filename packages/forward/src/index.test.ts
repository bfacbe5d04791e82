import { combine, drop, Step } from '@viahost/core'
import { coverageOf, findGaps, ProtocolVersion, step } from '@viahost/minecraft'
import { bridge } from '@viahost/testkit'
import { forward } from '.'
import { v1_21_5 } from './v1_21_5'

const protocolsWith = async (...addons) => (await bridge('26.1', '1.20.1', { addons })).manager.getProtocolManager()
const only = (one) =>
  protocolsWith((manager) => manager.getProtocolManager().registerProtocol(one, one.clientVersion, one.serverVersion))
const without = (change) =>
  new Step(
    v1_21_5.serverVersion,
    v1_21_5.clientVersion,
    v1_21_5.parts.map((part) => ({ ...part, ...change(part) })),
  )

it('leaves no difference from 1.8 to 26.1 unhandled', async () => {
  const protocols = await protocolsWith(forward())
  expect(protocols.getProtocolPath(ProtocolVersion.v26_1, ProtocolVersion.v1_8)).toHaveLength(47)
  expect(findGaps(protocols)).toEqual([])
})

describe('the completeness check', () => {
  it('finds a packet that lost its handler, and accepts a declared drop', async () => {
    const lacking = without((part) => ({
      clientbound: Object.fromEntries(Object.entries(part.clientbound ?? {}).filter(([key]) => key !== 'player_chat')),
    }))
    expect(findGaps(await only(lacking))).toEqual([
      'step 1.21.4 <-> 1.21.5: clientbound player_chat has no handler (globalIndex is new)',
    ])

    const dropping = step(ProtocolVersion.v1_21_4, ProtocolVersion.v1_21_5, {
      clientbound: { player_chat: drop('a reason') },
    })
    expect(findGaps(await only(combine(lacking, dropping)))).toEqual([])
  })

  it('finds entity data that would be lost', async () => {
    expect(findGaps(await only(without(() => ({ entityData: undefined }))))).toContain(
      'step 1.21.4 <-> 1.21.5: entity data pig.saddle has no handler',
    )
  })

  it('finds an entry with no stand-in', async () => {
    expect(findGaps(await only(without(() => ({ standIns: undefined }))))).toEqual([
      '1.21.5 on 1.21.4: sound_event entity.wolf.howl has no stand-in',
    ])
  })
})

it('reports what a pair drops and substitutes', async () => {
  const coverage = coverageOf(await protocolsWith(forward()), ProtocolVersion.v1_21_4, ProtocolVersion.v1_21)
  expect(coverage.droppedPackets.map(({ key }) => key).sort()).toEqual([
    'pick_item_from_block',
    'player_loaded',
    'select_bundle_item',
  ])
  expect(coverage.substituted).toContainEqual({ registry: 'entity_type', name: 'boat', standIn: 'oak_boat' })
  expect(coverage.itemsOnlyOnClient.map(({ name }) => name)).toContain('pale_oak_log')
})
