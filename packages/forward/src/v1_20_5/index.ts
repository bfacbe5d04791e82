import { combine } from '@viahost/core'
import { chat } from './chat'
import { entities } from './entities'
import { packets } from './packets'
import { reach } from './reach'
import { teams } from './teams'

export const v1_20_5 = combine(chat, entities, packets, reach, teams)
