import { ProtocolVersion } from '@viahost/minecraft'
import { registries as previous } from '../v1_19_4/registries'
import { tags } from './tags'

/** The trims and two damage types are new, and come with all that vanilla has of their registries. */
export const registries = previous.next(ProtocolVersion.v1_20, { tags })
