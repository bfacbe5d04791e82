import { ViaManager as CoreViaManager, type EnableListener } from '@viahost/core'
import { forward } from '@viahost/forward'
import { minecraft } from '@viahost/minecraft'

// Named one by one, since whatever is exported here has to keep working in every later release.
export {
  HandshakeProtocol,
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
} from '@viahost/core'
export type {
  Addon,
  AddonContext,
  Channel,
  CommandContext,
  CommandSender,
  Direction,
  EnableListener,
  Handler,
  HandlerContext,
  Logger,
  PacketSink,
  PacketType,
  PacketWrapper,
  PipelineEnds,
  ProtocolKey,
  ProtocolPath,
  ProtocolPathEntry,
  ServerProtocolVersion,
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

/** The host, with Minecraft and the forward steps installed. */
export class ViaManager<Player = unknown> extends CoreViaManager<Player> {
  protected static override builtInListeners(): EnableListener[] {
    return [minecraft(), forward()]
  }
}
