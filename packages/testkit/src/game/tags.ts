import { packetCodec, type Params } from '../schema/codec'
import { withoutNamespace } from './names'
import { readCaptured } from './sources'
import { perVersion, V, within } from './versions'

/** Registry name to tag name to ids, without namespaces. */
export type TagContents = Map<string, Map<string, number[]>>

/** Before 1.17 the packet has a field for each registry. */
const FIELDS = { block: 'blockTags', item: 'itemTags', fluid: 'fluidTags', entity_type: 'entityTags' }

export function tagsOfPacket(params: Params): TagContents {
  const registries: Params[] =
    params.tags ?? Object.entries(FIELDS).map(([tagType, field]) => ({ tagType, tags: params[field] ?? [] }))
  return new Map(
    registries.map(({ tagType, tags }) => [
      withoutNamespace(tagType),
      new Map(tags.map(({ tagName, entries }: Params) => [withoutNamespace(tagName), entries])),
    ]),
  )
}

/** The fields of the tags packet of every version; each version's writer takes its own. */
export function tagsPacket(tags: TagContents): Params {
  const listed = (registry: string): Params[] =>
    [...(tags.get(registry) ?? [])].map(([name, entries]) => ({ tagName: `minecraft:${name}`, entries }))
  return {
    tags: [...tags.keys()].map((registry) => ({ tagType: `minecraft:${registry}`, tags: listed(registry) })),
    ...Object.fromEntries(Object.entries(FIELDS).map(([registry, field]) => [field, listed(registry)])),
  }
}

/** The tags without which a client of 1.16.2 to 1.17.1 disconnects: those that a vanilla server was seen to send. */
export const builtInTags = perVersion(({ protocol }): TagContents | undefined => {
  if (!within(protocol, { since: V.v1_16_2, before: V.v1_18 })) return undefined
  const captured = protocol < V.v1_17 ? V.v1_16_4 : V.v1_17_1
  return tagsOfPacket(packetCodec(captured).decode('play', 'toClient', readCaptured(captured, 'tags')[0]).params)
})
