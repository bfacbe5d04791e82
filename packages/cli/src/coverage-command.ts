import { ProtocolVersion } from '@viahost/minecraft'
import { UsageError, type Command } from './command'
import { describeCoverage } from './coverage'
import { withOfflineHost } from './offline-host'

function versionOf(operand: string, spelling: string): ProtocolVersion {
  const version = ProtocolVersion.find(spelling)
  if (version) return version
  throw new UsageError(`${operand}: ${JSON.stringify(spelling)} is not among those that "viahost versions" lists`)
}

export const coverageCommand: Command = {
  name: 'coverage',
  summary: 'Show what is dropped and substituted between two versions.',
  operands: ['CLIENT', 'SERVER'],
  flags: {},
  async run({ operands }, print) {
    const [client, server] = [versionOf('CLIENT', operands[0]), versionOf('SERVER', operands[1])]
    print(await withOfflineHost((protocols) => describeCoverage(protocols, client, server)))
  },
}
