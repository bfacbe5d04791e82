/** Links the versions before 1.20 to the canonical values, a topic to a file. */
import type { Correction } from '../schema/correct'
import type { TableRule } from '../tables/rules'
import * as chat from './chat'
import * as entities from './entities'
import * as items from './items'
import * as session from './session'
import * as world from './world'

const TOPICS = [session, world, entities, chat, items]

export const olderCorrections: Correction[] = TOPICS.flatMap((topic) => topic.corrections)
export const olderTableRules: TableRule[] = TOPICS.flatMap((topic) => topic.tableRules)
