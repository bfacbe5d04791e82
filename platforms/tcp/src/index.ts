export type { RelayTimeouts as ProxyTimeouts } from '@viahost/minecraft'
export { ProxyOptionError, type ProxyOptions } from './options'
export { startProxy, type TcpProxy } from './proxy'
export type { TargetResolver } from './resolver'
/** @internal */
export { packageVersion } from './package-version'
