import { combine } from '@viahost/core'
import { packets } from './packets'
import { tickTimes } from './tick-times'

export const v1_21_9 = combine(packets, tickTimes)
