import { combine } from '@viahost/core'
import { entities } from './entities'
import { packets } from './packets'

export const v1_21_5 = combine(entities, packets)
