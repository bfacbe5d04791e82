import { combine } from '@viahost/core'
import { aim } from './aim'
import { packets } from './packets'

export const v1_21 = combine(aim, packets)
