import { combine } from '@viahost/core'
import { ProtocolVersion, step, type MinecraftStep } from '@viahost/minecraft'
import { features as chat } from './chat'
import { features as entities } from './entities'
import { features as items } from './items'
import { features as session } from './session'
import { features as world } from './world'

const versions = ProtocolVersion.getProtocols().filter(
  (each) => each.newerThanOrEqualTo(ProtocolVersion.v1_8) && each.olderThanOrEqualTo(ProtocolVersion.v1_20),
) as ProtocolVersion<'1.8'>[]
const features = [...session, ...world, ...entities, ...chat, ...items]

export const olderSteps: MinecraftStep[] = versions
  .slice(1)
  .map((client, index) =>
    combine(step(versions[index], client, {}), ...features.filter((each) => each.clientVersion === client)),
  )
