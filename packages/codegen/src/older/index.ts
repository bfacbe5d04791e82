/** Links the versions before 1.20 to the canonical values, a topic to a file. */
import type { Correction } from '../schema/correct'
import type { Schema } from '../schema/model'
import type { Rename } from '../tables/renames'
import type { TableRule } from '../tables/rules'
import * as chat from './chat'
import * as entities from './entities'
import * as items from './items'
import * as session from './session'
import * as world from './world'

const TOPICS = [session, world, entities, chat, items]

export const olderCorrections: Correction[] = TOPICS.flatMap((topic) => topic.corrections)
export const olderTableRules: TableRule[] = TOPICS.flatMap((topic) => topic.tableRules)
export const olderRenames: Rename[] = TOPICS.flatMap((topic) => topic.renames)

export function olderTables(schema: Schema): Record<string, unknown> {
  return Object.fromEntries(TOPICS.flatMap((topic) => Object.entries(topic.tables(schema))))
}
