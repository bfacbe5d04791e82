import type { Correction } from '../schema/correct'
import type { Schema } from '../schema/model'
import type { Rename } from '../tables/renames'
import type { TableRule } from '../tables/rules'

export const corrections: Correction[] = []

export const tableRules: TableRule[] = []

export const renames: Rename[] = []

/** Tables that are no list of names, by their name. */
export function tables(_schema: Schema): Record<string, unknown> {
  return {}
}
