export { ProxyOptionError, type RelayTimeouts as ProxyTimeouts, type TargetResolver } from '@viahost/minecraft'
export type { ProxyOptions } from './options'
export { startProxy, type TcpProxy } from './proxy'
/** @internal */
export { packageVersion } from '@viahost/minecraft'
