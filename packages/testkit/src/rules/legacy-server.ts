// What a client from 1.13 on needs, and a server from before never sends.
import type { BlockState } from '../game/game-data'
import { distinct } from '../game/sections'
import { V } from '../game/versions'
import type { Court, RuleSet } from '../judge/rule-set'

const SIDES: Record<string, [dx: number, dz: number]> = { east: [1, 0], west: [-1, 0], south: [0, 1], north: [0, -1] }
const CONNECTING = /_fence$|_pane$|^iron_bars$|_wall$/
const MAX_REPORTED_BLOCKS = 10

/** Only what holds in every version: like joins like, and the halves of a door agree. */
function neighbourFault(
  { name, properties }: BlockState,
  at: (dx: number, dy: number, dz: number) => BlockState | undefined,
): string | undefined {
  if (name.endsWith('_door')) {
    const upper = properties.half === 'lower' ? at(0, 1, 0) : undefined
    const differing =
      upper?.name === name && ['facing', 'open', 'hinge'].find((key) => upper.properties[key] !== properties[key])
    return differing ? `differs from its upper half in ${differing}` : undefined
  }
  for (const [side, [dx, dz]] of Object.entries(SIDES)) {
    const [neighbour, joined] = [at(dx, 0, dz)?.name, !/^(false|none)$/.test(properties[side])]
    if (neighbour === name && !joined) return `does not join its like to the ${side}`
    if (neighbour === 'air' && joined) return `joins air to the ${side}`
  }
  return undefined
}

function* neighbourFaults({ game, model }: Court): Generator<string> {
  const blockAt = (x: number, y: number, z: number): BlockState | undefined =>
    model.chunks.get(`${x >> 4},${z >> 4}`)?.blockAt(x, y, z)
  const depends = (name: string): boolean => CONNECTING.test(name) || name.endsWith('_door')
  for (const chunk of model.chunks.values()) {
    for (const [place, { blocks }] of chunk.sections.entries()) {
      const states = distinct(blocks).filter(
        (state) => game.has('block_state', state) && depends(game.blockState(state).name),
      )
      for (let cell = 0; states.length > 0 && cell < blocks.length; cell++) {
        if (!states.includes(blocks[cell])) continue
        const [x, y, z] = [
          chunk.x * 16 + (cell & 15),
          chunk.minY + place * 16 + (cell >> 8),
          chunk.z * 16 + ((cell >> 4) & 15),
        ]
        const block = game.blockState(blocks[cell])
        const fault = neighbourFault(block, (dx, dy, dz) => blockAt(x + dx, y + dy, z + dz))
        if (fault) yield `${block.name} at ${x}, ${y}, ${z} ${fault}`
      }
    }
  }
}

export const behindLegacyServer: RuleSet = (court) => {
  const { protocol, model, also, report } = court
  if (protocol < V.v1_13) return {}
  let hasCommands = false
  return {
    received: { declare_commands: () => (hasCommands = true) },
    finish() {
      if (also.includes(20) && model.playerId !== undefined) {
        if (!hasCommands) report(20, 'no command tree came')
        for (const [registry, tag] of [
          ['fluid', 'water'],
          ['fluid', 'lava'],
          ['block', 'logs'],
          ['item', 'planks'],
        ]) {
          if (!model.tags.get(registry)?.get(tag)?.length) report(20, `the ${registry} tag ${tag} is missing or empty`)
        }
      }
      let reported = 0
      for (const fault of also.includes(38) ? neighbourFaults(court) : []) {
        report(38, fault)
        if (++reported === MAX_REPORTED_BLOCKS) break
      }
    },
  }
}
