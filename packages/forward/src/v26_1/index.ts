import { combine } from '@viahost/core'
import { packets } from './packets'

export const v26_1 = combine(packets)
