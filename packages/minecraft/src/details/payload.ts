import type { PlatformKind, Version, ViaPlatform } from '@viahost/core'
import { VersionType } from '../versions'

export const SPEC_VERSION = 1
/** A real payload has under 200 bytes. */
export const MAX_DETAILS_BYTES = 4096
export const MAX_DETAILS_TEXT_LENGTH = 128

export const PLATFORM_KINDS: readonly PlatformKind[] = ['proxy', 'app', 'mod', 'server']
export type DetailsChannel = `vv:${PlatformKind}_details`
export const channelOf = (kind: PlatformKind): DetailsChannel => `vv:${kind}_details`

/** The version of the server that a player is on. */
export interface ServerDetails {
  readonly specVersion: typeof SPEC_VERSION
  /** The protocol number. */
  readonly version: number
  readonly versionName: string
  readonly versionType: keyof typeof VersionType
}

/** A player's own version, and the platform that says so. */
export interface PlayerDetails extends ServerDetails {
  readonly platformName: string
  readonly platformVersion: string
}

export function serverDetailsOf({ version, name, type }: Version): ServerDetails {
  return { specVersion: SPEC_VERSION, version, versionName: name, versionType: type.name as keyof typeof VersionType }
}

export function playerDetailsOf(client: Version, platform: ViaPlatform): PlayerDetails {
  const { specVersion, ...version } = serverDetailsOf(client)
  const platformName = platform.getPlatformName().slice(0, MAX_DETAILS_TEXT_LENGTH)
  const platformVersion = platform.getPlatformVersion().slice(0, MAX_DETAILS_TEXT_LENGTH)
  return { specVersion, platformName, platformVersion, ...version }
}

type Members = Record<string, unknown>

function membersOf(data: Buffer): Members {
  if (data.length > MAX_DETAILS_BYTES) throw new Error(`it is over the limit of ${MAX_DETAILS_BYTES} bytes`)
  let members: unknown
  try {
    members = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(data))
  } catch (cause) {
    throw new Error('it is not JSON in UTF-8', { cause })
  }
  if (typeof members !== 'object' || members === null || Array.isArray(members)) throw new Error('it is not an object')
  const { specVersion } = members as Members
  if (specVersion === SPEC_VERSION) return members as Members
  throw new Error(
    typeof specVersion === 'number' ? `specVersion ${specVersion} is unknown` : 'it has no specVersion number',
  )
}

function textIn(members: Members, key: string): string {
  const text = members[key]
  if (typeof text === 'string' && text.length <= MAX_DETAILS_TEXT_LENGTH) return text
  throw new Error(`${key} is not a string of up to ${MAX_DETAILS_TEXT_LENGTH} characters`)
}

function versionIn(members: Members): ServerDetails {
  const { version } = members
  if (typeof version !== 'number' || (version | 0) !== version) throw new Error('version is not a protocol number')
  const versionType = textIn(members, 'versionType') as keyof typeof VersionType
  if (!Object.hasOwn(VersionType, versionType)) throw new Error('versionType is not a known type')
  return { specVersion: SPEC_VERSION, version, versionName: textIn(members, 'versionName'), versionType }
}

/** Throws with the reason. Members that the protocol does not have are left out. */
export function readServerDetails(data: Buffer): ServerDetails {
  return versionIn(membersOf(data))
}

export function readPlayerDetails(data: Buffer): PlayerDetails {
  const members = membersOf(data)
  const platform = {
    platformName: textIn(members, 'platformName'),
    platformVersion: textIn(members, 'platformVersion'),
  }
  return { ...versionIn(members), ...platform }
}
