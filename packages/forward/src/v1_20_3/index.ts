import { combine } from '@viahost/core'
import { loadingScreen } from './loading-screen'
import { packets } from './packets'
import { resourcePacks } from './resource-packs'

export const v1_20_3 = combine(loadingScreen, packets, resourcePacks)
