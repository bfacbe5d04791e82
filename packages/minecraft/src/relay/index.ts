export { CompressionHandler, maxInflatedBytes, type CompressionSettings } from '../wire/compression'
export { EncryptionHandler } from '../wire/encryption'
export { FrameHandler, MAX_FRAME_BYTES } from '../wire/framing'
export { addViaHandlers } from '../wire/via-handlers'
export { backendVersionProvider, connectTo, within, type Backend, type BackendLink } from './backend'
export { bootPlatform, CodecInjector, relayLoader, type HostOptions } from './host'
export { DEFAULT_COMPRESSION_THRESHOLD, DEFAULT_TIMEOUTS, type RelayTimeouts } from './limits'
export { formatAddress, type Address } from './net/address'
export { listenOn, originOf } from './net/listen'
export {
  ProxyOptionError,
  readCommonOptions,
  readListen,
  readMilliseconds,
  readTarget,
  readVersion,
} from './net/options'
export type { CommonProxyOptions, CommonProxySettings, TargetAddress } from './net/options'
export { PingedBackend, type PingedBackendSettings } from './net/pinged-backend'
export { systemResolver, type TargetResolver } from './net/resolver'
export { Target } from './net/target'
export { packageVersion } from '@viahost/core'
export { Relay, type RelayOptions } from './relay'
export { RelayGroup } from './relay-group'
export { Splice } from './splice'
export { queryStatus, type ServerStatus } from './status-query'
