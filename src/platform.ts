// For authors of Minecraft platforms. Named one by one, since each has to keep working in every later release.
export {
  addViaHandlers,
  backendVersionProvider,
  CodecInjector,
  CompressionHandler,
  EncryptionHandler,
  FrameHandler,
  maxInflatedBytes,
  queryStatus,
  Relay,
  RelayGroup,
  relayLoader,
} from '@viahost/minecraft'
export type {
  Backend,
  BackendLink,
  CompressionSettings,
  RelayOptions,
  RelayTimeouts,
  ServerStatus,
} from '@viahost/minecraft'
