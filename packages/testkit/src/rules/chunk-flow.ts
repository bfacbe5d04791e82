import { V } from '../game/versions'
import type { RuleSet } from '../judge/rule-set'

export const chunkFlow: RuleSet = ({ protocol, model, report }) => {
  if (protocol < V.v1_14) return {}
  const loaded = new Set<string>()
  const lit = new Set<string>()
  let centre = { chunkX: 0, chunkZ: 0 }
  let viewDistance = 0
  const inRange = (x: number, z: number): boolean =>
    Math.max(Math.abs(x - centre.chunkX), Math.abs(z - centre.chunkZ)) <= Math.max(2, viewDistance) + 3
  const enterLevel = (): void => {
    if (!model.levelIsNew) return
    centre = { chunkX: 0, chunkZ: 0 }
    loaded.clear()
    lit.clear()
  }
  return {
    received: {
      'play.login'(params) {
        viewDistance = params.viewDistance
        enterLevel()
      },
      respawn: enterLevel,
      update_view_distance: (params) => (viewDistance = params.viewDistance),
      update_view_position: ({ chunkX, chunkZ }) => (centre = { chunkX, chunkZ }),
      unload_chunk: ({ chunkX, chunkZ }) => [loaded, lit].forEach((chunks) => chunks.delete(`${chunkX},${chunkZ}`)),
      update_light: ({ chunkX, chunkZ }) => lit.add(`${chunkX},${chunkZ}`),
      map_chunk({ x, z }) {
        if (!inRange(x, z)) {
          report(27, `chunk ${x},${z} is beyond view distance ${viewDistance} of ${centre.chunkX},${centre.chunkZ}`)
        }
        if (protocol < V.v1_18 && !lit.has(`${x},${z}`)) report(34, `chunk ${x},${z} came before its light`)
        if (protocol >= V.v1_21_2 && loaded.has(`${x},${z}`)) report(35, `chunk ${x},${z} came again without an unload`)
        loaded.add(`${x},${z}`)
      },
    },
  }
}

export const chunkBatches: RuleSet = ({ report }) => {
  let unanswered = 0
  return {
    sent: { chunk_batch_finished: () => unanswered++ },
    received: { chunk_batch_received: () => (unanswered = Math.max(0, unanswered - 1)) },
    finish() {
      if (unanswered > 0) report(36, `${unanswered} chunk batches were not answered`)
    },
  }
}
