import type { Correction } from '../schema/correct'
import type { TableRule } from '../tables/rules'

export const corrections: Correction[] = []

export const tableRules: TableRule[] = []
