export { ProxyOptionError } from '@viahost/core'
export { enetBackend, type EnetBackendOptions } from './backend'
export { startEnetProxy, startEnetServer } from './start'
export type { EnetProxyOptions, EnetServerOptions, EnetService } from './start'
