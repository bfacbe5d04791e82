import type * as chat from './topics/chat'
import type * as entities from './topics/entities'
import type * as items from './topics/items'
import type * as session from './topics/session'
import type * as world from './topics/world'

/** The version-free values that packets hold, by the names that the corrections give them. */
export interface Canonical extends chat.Values, entities.Values, items.Values, session.Values, world.Values {}
