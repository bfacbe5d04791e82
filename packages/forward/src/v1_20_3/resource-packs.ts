import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_20_2, v1_20_3 } = ProtocolVersion

/** An older server has one pack at a time, and a pack sent under the id of another replaces it. */
const PACK_ID = 'c3a1f5d0-7b52-4e0c-9a64-2f8d1b6e4a97'

const Result = { failedDownload: 2, downloaded: 4, discarded: 7 }

/** Older servers know 0 to 3. Of the newer results two are progress reports, and the others are failures. */
function olderResult({ result }: { result: number }): { result: number } | null {
  if (result === Result.downloaded || result === Result.discarded) return null
  return { result: result > Result.downloaded ? Result.failedDownload : result }
}

/** 1.20.3 lets a server stack packs, each with an id. */
export const resourcePacks = step(v1_20_2, v1_20_3, {
  clientbound: {
    resource_pack_send: (pack, { send }) => send('add_resource_pack', { ...pack, uuid: PACK_ID }),
    'configuration.resource_pack_send': (pack, { send }) =>
      send('configuration.add_resource_pack', { ...pack, uuid: PACK_ID }),
  },
  serverbound: { resource_pack_receive: olderResult, 'configuration.resource_pack_receive': olderResult },
})
