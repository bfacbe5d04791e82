export {
  defineAddon,
  withConfig,
  type Addon,
  type AddonContext,
  type AddonInfo,
  type EnableListener,
} from './addons/addon'
export { checkConfig, type ConfigSchema, type Setting } from './addons/config'
export { Pipeline, type Channel, type Handler, type HandlerContext, type PipelineEnds } from './connection/pipeline'
export { UserConnection } from './connection/user-connection'
export { ViaCodecHandler, ViaDecodeHandler, ViaEncodeHandler } from './connection/via-handlers'
export { JoinEvent, LeaveEvent, type ConnectionEvent, type Events } from './events/events'
export type { PacketEvent, PacketEvents, PacketSelector, Side } from './events/packet-events'
export type { ViaAPI } from './host/api'
export { bootHost, ProxyOptionError, type HostOptions } from './host/boot-host'
export {
  MAX_COMMAND_LENGTH,
  ViaCommandHandler,
  type CommandContext,
  type CommandSender,
  type SubCommand,
} from './host/commands'
export { CodecInjector, NoopInjector, type ViaInjector } from './host/injector'
export { packageVersion } from './host/package-version'
export { UserConnectionPlatform, type PlatformKind, type ViaPlatform, type ViaPlatformLoader } from './host/platform'
export { Providers, VersionProvider } from './host/providers'
export { Via, ViaChannelInitializer } from './host/via'
export { ViaManager } from './host/via-manager'
export { EventKey, ProviderKey, StorageKey } from './key'
export { createConsoleLogger, escapeControlCharacters, messageOf, type Logger, type LogLevel } from './logger'
export { sendToEach, type Recipients, type VersionedPacketTransformer } from './protocol/packet-transformer'
export type { PacketWrapper } from './protocol/packet-wrapper'
export type { ProtocolPath, ProtocolPathEntry } from './protocol/path-search'
export { HandshakeProtocol, Protocol, type ProtocolKey } from './protocol/protocol'
export { ProtocolManager, type VersionRange } from './protocol/protocol-manager'
export type { ServerProtocolVersion } from './protocol/server-protocol-version'
export type { VersionOrNumber } from './protocol/version-registry'
export { bytesOf } from './translator'
export type { Direction, PacketContent, PacketSink, PacketType, RawBody, SendOptions, Translator } from './translator'
export { Version, type VersionType } from './version'
export { combine, drop, Drop, Step } from './steps/step'
export type { ClientboundContext, HoldLimit, PacketTypes, ServerboundContext } from './steps/step'
export type { StepContext, StepDefinition, StepPart } from './steps/step'
export { StepChain } from './steps/step-chain'
export { StepPath } from './steps/step-path'
export { TranslationError } from './steps/translation-error'
