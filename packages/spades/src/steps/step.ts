import { Step, type StepDefinition, type StepPart } from '@viahost/core'
import type { SpadesPackets, SpadesVersionName } from '../codec/layouts'
import type { End } from '../translation/end'
import type { SpadesVersion } from '../versions'

/** A step that puts clients of one version on servers of another. */
export function step<Server extends SpadesVersionName, Client extends SpadesVersionName, State = undefined>(
  server: SpadesVersion<Server>,
  client: SpadesVersion<Client>,
  definition: StepDefinition<SpadesPackets<Server>, SpadesPackets<Client>, State, End>,
): Step {
  return new Step(server, client, [definition as unknown as StepPart])
}
