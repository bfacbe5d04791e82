/** Stacks of the versions before 1.20, as minecraft-protocol takes them. */
import { gameData, type Params } from '@viahost/testkit'
import { ProtocolVersion } from '../versions'
import { nbt } from './link.fixture'

export const isNumbered = (version: string) => ProtocolVersion.find(version)!.olderThan(ProtocolVersion.v1_13)

export function numbered(blockId: number, itemDamage = 0, snbt?: string): Params {
  return { blockId, itemCount: 1, itemDamage, nbtData: snbt && nbt(snbt) }
}

export const typeIn = (version: string, { itemId }: Params): string => gameData(version).items[itemId].name
