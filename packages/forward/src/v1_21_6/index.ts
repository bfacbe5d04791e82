import { combine } from '@viahost/core'
import { packets } from './packets'

export const v1_21_6 = combine(packets)
