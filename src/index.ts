import { ViaManager as CoreViaManager, type EnableListener } from '@viahost/core'
import { forward } from '@viahost/forward'
import { minecraft } from '@viahost/minecraft'

// Named one by one, since whatever is exported here has to keep working in every later release.
export {
  combine,
  defineAddon,
  drop,
  EventKey,
  HandshakeProtocol,
  JoinEvent,
  LeaveEvent,
  NoopInjector,
  Pipeline,
  Protocol,
  ProtocolManager,
  ProviderKey,
  Providers,
  StorageKey,
  UserConnection,
  UserConnectionPlatform,
  Version,
  VersionProvider,
  Via,
  ViaChannelInitializer,
  ViaCodecHandler,
  ViaCommandHandler,
  ViaDecodeHandler,
  ViaEncodeHandler,
  withConfig,
} from '@viahost/core'
export type {
  Addon,
  AddonContext,
  AddonInfo,
  Channel,
  CommandContext,
  CommandSender,
  ConfigSchema,
  ConnectionEvent,
  Direction,
  Drop,
  EnableListener,
  Events,
  Handler,
  HandlerContext,
  HoldLimit,
  Logger,
  PacketContent,
  PacketEvent,
  PacketEvents,
  PacketSelector,
  PacketSink,
  PacketType,
  PacketWrapper,
  PipelineEnds,
  PlatformKind,
  ProtocolKey,
  ProtocolPath,
  ProtocolPathEntry,
  RawBody,
  Recipients,
  SendOptions,
  ServerProtocolVersion,
  Setting,
  Side,
  SubCommand,
  Translator,
  VersionedPacketTransformer,
  VersionOrNumber,
  VersionRange,
  ViaAPI,
  ViaInjector,
  ViaPlatform,
  ViaPlatformLoader,
} from '@viahost/core'
export { ProtocolVersion, VersionType } from '@viahost/minecraft'

// Packets.
export { createPacket, onPacket, PacketBuffer, packetId, packetName, packetType, packetTypes } from '@viahost/minecraft'
export type {
  MinecraftPacketEvent,
  Packet,
  PacketFields,
  PacketFilter,
  State,
  VersionSpelling,
} from '@viahost/minecraft'

// The details protocol.
export { details, getPlayerDetails, getServerDetails, PlayerDetailsEvent, ServerDetailsEvent } from '@viahost/minecraft'
export type { DetailsChannel, DetailsConfig, DetailsEvent, PlayerDetails, ServerDetails } from '@viahost/minecraft'

// Steps, and the canonical values that their packets hold.
export { blockOf, fullName, shortName, step } from '@viahost/minecraft'
export type { Clientbound, FromClient, FromServer, Leg, MinecraftStep, Serverbound, StandIns } from '@viahost/minecraft'
export type { BlockState, Components, Entity, EntityDatum, Item, Text, Vector } from '@viahost/minecraft'

// NBT.
export { asCompound, asList, asNumber, asString, byte, double, float, NbtNumber, short } from '@viahost/minecraft'
export type { Compound, Tag } from '@viahost/minecraft'

/** The host, with Minecraft and the forward steps installed. */
export class ViaManager<Player = unknown> extends CoreViaManager<Player> {
  protected static override builtInListeners(): EnableListener[] {
    return [minecraft(), forward()]
  }
}
