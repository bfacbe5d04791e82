import { checkConfig, ProviderKey } from '@viahost/core'
import type { Addon, ConfigSchema, PlatformKind, ViaManager } from '@viahost/core'
import { PLATFORM_KINDS } from './payload'

export interface DetailsConfig {
  /** Tell the server each player's version. */
  sendPlayerDetails: boolean
  /** Tell each player the server's version. */
  sendServerDetails: boolean
  /** A proxy or a server keeps its own channel from clients. */
  dropForgedDetails: boolean
  /** Whose channel to use; `platform` leaves it to the platform. */
  detailsChannel: PlatformKind | 'platform'
}

/** Nothing is sent unasked, so that peers get only what their other end sent. */
export const DETAILS_CONFIG: ConfigSchema<DetailsConfig> = {
  sendPlayerDetails: { default: false },
  sendServerDetails: { default: false },
  dropForgedDetails: { default: true },
  detailsChannel: { default: 'platform', oneOf: ['platform', ...PLATFORM_KINDS] },
}

export const DETAILS_SETTINGS = new ProviderKey<Readonly<DetailsConfig>>('DetailsSettings')

export const settingsOf = (manager: ViaManager): Readonly<DetailsConfig> | null =>
  manager.getProviders().get(DETAILS_SETTINGS)

export function kindOf(manager: ViaManager, { detailsChannel }: DetailsConfig): PlatformKind {
  if (detailsChannel !== 'platform') return detailsChannel
  const platform = manager.getPlatform()
  return platform.getPlatformKind?.() ?? (platform.isProxy() ? 'proxy' : 'server')
}

/** Sets switches of the details protocol from a program, in place of those in the config file. */
export function details(switches: Partial<DetailsConfig>): Addon {
  return {
    name: 'details',
    requires: ['minecraft'],
    enable(manager) {
      const providers = manager.getProviders()
      const given = checkConfig(DETAILS_CONFIG, switches, 'details()')
      providers.use(DETAILS_SETTINGS, { ...providers.require(DETAILS_SETTINGS), ...given })
    },
  }
}
