import * as chat from './topics/chat'
import * as entities from './topics/entities'
import * as items from './topics/items'
import * as session from './topics/session'
import * as world from './topics/world'

/** What generated code calls for each `value(...)` of the corrections. */
export const valueCodecs = { ...chat.codecs, ...entities.codecs, ...items.codecs, ...session.codecs, ...world.codecs }

export type ValueCodecs = typeof valueCodecs
