import type { Duplex } from 'node:stream'
import { contractFor } from './checks'
import { minecraftDriver } from './minecraft-driver'
import type { ContractCheck, PlatformUnderTest } from './types'

export { contractFor, minecraftDriver }
export { connectOnLoopback, serveOnLoopback, type LoopbackServer } from './loopback'
export type { ContractCheck, PlatformSetup, PlatformUnderTest, RunningPlatform } from './types'
export type { GameDriver, Peer, PeerEvents, ServerPeer } from './types'

/** The checks of a Minecraft platform. */
export function platformContract(platform: PlatformUnderTest<Duplex>): ContractCheck[] {
  return contractFor(minecraftDriver, platform)
}
