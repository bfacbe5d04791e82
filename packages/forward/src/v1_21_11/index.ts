import { combine } from '@viahost/core'
import { packets } from './packets'

export const v1_21_11 = combine(packets)
