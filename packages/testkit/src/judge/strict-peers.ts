import type { BlockState } from '../game/game-data'
import type { VersionLike } from '../game/versions'
import { clientActions, serverActions } from '../rules/actions'
import { bundles } from '../rules/bundles'
import { clientChat, serverChat } from '../rules/chat'
import { chunkBatches, chunkFlow } from '../rules/chunk-flow'
import { chunkContents } from '../rules/chunks'
import { entities } from '../rules/entities'
import { fields } from '../rules/fields'
import { clientInventory, serverInventory } from '../rules/inventory'
import { behindLegacyServer } from '../rules/legacy-server'
import { brand, clientLogin, keepAlives, serverLogin } from '../rules/login'
import { maskedChunks } from '../rules/masked-chunks'
import { movement, movementOf1_8 } from '../rules/movement'
import { knownPacks, registries } from '../rules/registries'
import { numberFormats, scoreboard } from '../rules/scoreboard'
import { loadingScreen, playerLoaded, worldChanges } from '../rules/spawning'
import { transactions } from '../rules/transactions'
import { commandTree } from '../rules/commands'
import type { Direction, State } from '../schema/editing'
import type { ClientChunk } from './chunk'
import { Judge, type JudgeOptions, type RuleBook, type Violation } from './judge'

const CLIENT_RULES: RuleBook = {
  form: [fields, brand, chunkContents, maskedChunks, commandTree, numberFormats],
  context: [
    clientLogin,
    registries,
    loadingScreen,
    worldChanges,
    behindLegacyServer,
    chunkFlow,
    entities,
    bundles,
    clientActions,
    clientInventory,
    scoreboard,
    clientChat,
  ],
}

const SERVER_RULES: RuleBook = {
  form: [fields, brand],
  context: [
    serverLogin,
    keepAlives,
    knownPacks,
    playerLoaded,
    chunkBatches,
    movement,
    movementOf1_8,
    serverActions,
    serverInventory,
    transactions,
    serverChat,
  ],
}

/** Judges what a server, or a proxy in front of one, sends to a client. */
export class StrictClient extends Judge {
  constructor(version: VersionLike, options: JudgeOptions = {}) {
    super(version, 'toClient', CLIENT_RULES, options)
  }

  get chunks(): ClientChunk[] {
    return [...this.model.chunks.values()]
  }

  chunk(chunkX: number, chunkZ: number): ClientChunk | undefined {
    return this.model.chunks.get(`${chunkX},${chunkZ}`)
  }

  blockAt(x: number, y: number, z: number): BlockState | undefined {
    return this.chunk(x >> 4, z >> 4)?.blockAt(x, y, z)
  }
}

/** Judges what a client, or a proxy behind one, sends to a server. */
export class StrictServer extends Judge {
  constructor(version: VersionLike, options: JudgeOptions = {}) {
    super(version, 'toServer', SERVER_RULES, options)
  }
}

/** Judges one packet outside any connection. Ids of registries that a server sends go unchecked. */
export function checkWellFormed(version: VersionLike, state: State, direction: Direction, bytes: Buffer): Violation[] {
  const options: JudgeOptions = { mode: 'well-formed', state }
  const judge = direction === 'toClient' ? new StrictClient(version, options) : new StrictServer(version, options)
  judge.receive(bytes)
  return judge.violations
}
