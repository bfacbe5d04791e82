import { combine } from '@viahost/core'
import { configuration } from './configuration'
import { packets } from './packets'

export const v1_20_2 = combine(configuration, packets)
