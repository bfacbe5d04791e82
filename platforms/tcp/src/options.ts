import { readCommonOptions, readListen, readTarget, systemResolver } from '@viahost/minecraft'
import type {
  Address,
  CommonProxyOptions,
  CommonProxySettings,
  TargetAddress,
  TargetResolver,
} from '@viahost/minecraft'

const DEFAULT_LISTEN = '127.0.0.1:25568'

export interface ProxyOptions extends CommonProxyOptions {
  /** `HOST[:PORT]`, with an IPv6 address in brackets. With no port, SRV records apply, or else 25565. */
  readonly target: string
  /** `HOST:PORT`, 127.0.0.1:25568 by default. Port 0 takes any that is free. */
  readonly listen?: string
}

export interface Settings extends CommonProxySettings {
  readonly listen: Address
  readonly target: TargetAddress
  readonly resolver: TargetResolver
}

export function readOptions(options: ProxyOptions): Settings {
  return {
    listen: readListen(options.listen, DEFAULT_LISTEN),
    target: readTarget(options.target),
    resolver: options.resolver ?? systemResolver,
    ...readCommonOptions(options),
  }
}
