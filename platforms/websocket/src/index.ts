export { ProxyOptionError, type RelayTimeouts as ProxyTimeouts, type TargetResolver } from '@viahost/minecraft'
export type { WebSocketProxyOptions } from './options'
export { startWebSocketProxy, type AttachedWebSocketProxy, type WebSocketProxy } from './proxy'
export { startSpadesWebSocketProxy, type SpadesWebSocketProxyOptions } from './spades-proxy'
