/** The packets that carry registries and tags. Both wait for the end of configuration, which shows what is missing. */
import {
  asCompound,
  CodecError,
  fullName,
  ProtocolVersion,
  readRegistryCodec,
  shortName,
  step,
} from '@viahost/minecraft'
import type { Clientbound, Compound, MinecraftStep, Tag } from '@viahost/minecraft'
import type { Registries } from './bodies'
import { entryList, registryCodec, type SentEntries } from './entries'
import type { Mentions } from './references'
import { readTags, tagsPacket, type Tags, type TagsPacket } from './tag-rules'
import type { Ends } from './texts'

/** Vanilla sends about 30 packets of registries, and tags for about 15 registries. */
export const MAX_REGISTRY_PACKETS = 128
export const MAX_TAGGED_REGISTRIES = 256

/** What the step asks of the client's release. */
export interface RegistryUpgrader {
  readonly version: ProtocolVersion
  upgrade(sent: ReadonlyMap<string, SentEntries>, ends: Ends): Registries
  upgradeDimension(body: Compound): Compound
  mentionsIn(registries: Registries): Mentions
  upgradeTags(sent: Tags, mentions: Mentions, server: ProtocolVersion): Tags
}

type CodecPacket = Clientbound<'1.20.3', 'configuration.registry_data'>
type RegistryPacket = Clientbound<'26.1', 'configuration.registry_data'>
type Send = (key: string, packet: object) => void

/** One connection's registries and tags at one step. */
class Exchange {
  private registries = new Map<string, SentEntries>()
  private registryPackets = 0
  /** The server's own, kept because a later packet or configuration may renew only some. */
  private tags: Tags = new Map()
  private tagsAreDue = false
  /** Clients before 1.20.2 forget their tags with each join packet. */
  clientHasTags = false
  private mentions: Mentions = new Map()
  private serverOfferedPacks = false
  private ownOffers = 0

  constructor(private readonly release: RegistryUpgrader) {}

  takeRegistries(packet: CodecPacket | RegistryPacket): null {
    if (++this.registryPackets > MAX_REGISTRY_PACKETS) {
      throw new CodecError(`one configuration has more than ${MAX_REGISTRY_PACKETS} packets of registries`)
    }
    if ('codec' in packet) this.registries = readCodec(packet)
    else {
      const registry = shortName(packet.id)
      this.registries.set(registry, [...(this.registries.get(registry) ?? []), ...packet.entries])
    }
    return null
  }

  takeTags(packet: TagsPacket): null {
    this.tags = new Map([...this.tags, ...readTags(packet)])
    if (this.tags.size > MAX_TAGGED_REGISTRIES) {
      throw new CodecError(`there are tags for more than ${MAX_TAGGED_REGISTRIES} registries`)
    }
    this.tagsAreDue = true
    return null
  }

  renewTags(packet: TagsPacket, ends: Ends): TagsPacket {
    this.takeTags(packet)
    return this.dueTags(ends)
  }

  /** A packet replaces all tags of the registries that it names, so ours go along each time. */
  private dueTags({ server }: Ends): TagsPacket {
    this.tagsAreDue = false
    this.clientHasTags = true
    return tagsPacket(this.release.upgradeTags(this.tags, this.mentions, server.version))
  }

  /** What the client should have, if it has none. */
  missingTags(ends: Ends): TagsPacket | null {
    return this.clientHasTags ? null : this.dueTags(ends)
  }

  /** With no pack in common, every entry travels with its body. */
  offerPacks(): { packs: [] } {
    this.serverOfferedPacks = true
    return { packs: [] }
  }

  answerPacks(): { packs: [] } | null {
    if (this.ownOffers === 0) return { packs: [] }
    this.ownOffers--
    return null
  }

  /** A client that is sent no registries keeps those of its last configuration. */
  finish(ends: Ends, send: Send): void {
    if (this.registryPackets > 0) this.sendRegistries(ends, send)
    if (this.tagsAreDue) send('configuration.tags', this.dueTags(ends))
    this.serverOfferedPacks = false
  }

  private sendRegistries(ends: Ends, send: Send): void {
    const registries = this.release.upgrade(this.registries, ends)
    this.registries = new Map()
    this.registryPackets = 0
    this.mentions = this.release.mentionsIn(registries)
    this.tagsAreDue = true
    if (this.release.version.olderThan(ProtocolVersion.v1_20_5)) {
      return send('configuration.registry_data', { codec: registryCodec(registries) })
    }
    if (!this.serverOfferedPacks) {
      this.ownOffers++
      send('configuration.select_known_packs', { packs: [] })
    }
    for (const [registry, entries] of registries) {
      send('configuration.registry_data', { id: fullName(registry), entries: entryList(entries) })
    }
  }
}

function readCodec({ codec }: CodecPacket): Map<string, SentEntries> {
  return new Map([...readRegistryCodec(codec)].map(([registry, entries]) => [shortName(registry), entries]))
}

/** Until 1.20.2 the registries ride in the join packet, and tags follow in play. */
function joinPacketStep(server: ProtocolVersion, release: RegistryUpgrader): MinecraftStep {
  const has = (version: ProtocolVersion): boolean => server.newerThanOrEqualTo(version)
  const upgradeDimension = (packet: { dimension: Tag }): void => {
    const body = asCompound(packet.dimension)
    if (body) packet.dimension = release.upgradeDimension(body)
  }
  const upgradeJoin = (packet: Clientbound<'1.20', 'login'>, ends: Ends): Clientbound<'1.20', 'login'> => {
    packet.dimensionCodec = registryCodec(release.upgrade(readCodec({ codec: packet.dimensionCodec }), ends))
    upgradeDimension(packet)
    return packet
  }
  // 1.19.1 replaces the chat types, which the step's other features must see first. A handler runs after them all.
  const upgradesLast = server === ProtocolVersion.v1_19
  return step<'1.20', '1.20', Exchange>(server as never, release.version as never, {
    state: () => new Exchange(release),
    clientbound: {
      ...(has(ProtocolVersion.v1_13) && { tags: (packet, context) => context.state.renewTags(packet, context) }),
      ...(upgradesLast && { login: upgradeJoin }),
    },
    watch: {
      clientbound: {
        login(packet, context) {
          context.state.clientHasTags = false
          if (has(ProtocolVersion.v1_16) && !upgradesLast) upgradeJoin(packet, context)
        },
        respawn: upgradeDimension,
        // A server that has tags sends them before it places the player. From 1.20.3 on, configuration brings ours.
        position(_, { state, client, server, send }) {
          const tags = client.version.olderThan(ProtocolVersion.v1_20_3) && state.missingTags({ client, server })
          if (tags) send('tags', tags)
        },
      },
    },
  })
}

export function registryStep(server: ProtocolVersion, release: RegistryUpgrader): MinecraftStep {
  if (server.olderThan(ProtocolVersion.v1_20_2)) return joinPacketStep(server, release)
  const hasPacks = (version: ProtocolVersion): boolean => version.newerThanOrEqualTo(ProtocolVersion.v1_20_5)
  return step<'26.1', '26.1', Exchange>(server as never, release.version as never, {
    state: () => new Exchange(release),
    clientbound: {
      'configuration.registry_data': (packet, { state }) => state.takeRegistries(packet),
      'configuration.tags': (packet, { state }) => state.takeTags(packet),
      tags: (packet, context) => context.state.renewTags(packet, context),
      ...(hasPacks(server) && { 'configuration.select_known_packs': (_, { state }) => state.offerPacks() }),
    },
    serverbound: hasPacks(release.version)
      ? { 'configuration.select_known_packs': (_, { state }) => state.answerPacks() }
      : {},
    watch: {
      clientbound: {
        'configuration.finish_configuration': (_, context) => context.state.finish(context, context.send as Send),
      },
    },
  })
}
