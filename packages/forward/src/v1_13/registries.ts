import { ProtocolVersion } from '@viahost/minecraft'
import { RegistryRelease } from '../registries/release'
import { tags } from './tags'

/** Tags are the first thing that clients took from their server. */
export const registries = new RegistryRelease(ProtocolVersion.v1_13, { tags })
