import { combine } from '@viahost/core'
import { packets } from './packets'
import { picking } from './picking'

export const v1_21_4 = combine(packets, picking)
