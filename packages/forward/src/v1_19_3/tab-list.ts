import { createHash } from 'node:crypto'
import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_19_1, v1_19_3 } = ProtocolVersion

/** Further players keep the name and the skin that they were first listed with. */
export const MAX_REMEMBERED_PROFILES = 4096

/** A client used to replace a player who was added again, and now keeps the first name and skin. */
class Profiles {
  /** The client's own player holds on to its entry for its game mode, so that one must stay. */
  self: string | undefined
  private readonly digests = new Map<string, string>()

  /** Returns whether the player was listed with another profile. */
  replace(uuid: string, profile: unknown): boolean {
    const earlier = this.digests.get(uuid)
    if (uuid === this.self || (!earlier && this.digests.size >= MAX_REMEMBERED_PROFILES)) return false
    const digest = createHash('sha256').update(JSON.stringify(profile)).digest('base64')
    this.digests.set(uuid, digest)
    return earlier !== undefined && earlier !== digest
  }

  forget(uuids: readonly string[]): void {
    for (const uuid of uuids) this.digests.delete(uuid)
  }
}

/** 1.19.3 lets one packet do several things to the tab list, removes with another, and can keep a player off the list. */
export const tabList = step(v1_19_1, v1_19_3, {
  state: () => new Profiles(),
  watch: { clientbound: { 'login.success': ({ uuid }, { state }) => void (state.self = uuid) } },
  clientbound: {
    player_info({ action, data }, { state, send }) {
      if (action === 'remove_player') {
        const players = data.map(({ uuid }) => uuid)
        state.forget(players)
        return send('player_remove', { players })
      }
      const adds = action === 'add_player'
      const changed = adds ? data.filter(({ uuid, name, properties }) => state.replace(uuid, [name, properties])) : []
      if (changed.length > 0) send('player_remove', { players: changed.map(({ uuid }) => uuid) })
      return {
        action: {
          add_player: adds,
          initialize_chat: false,
          update_game_mode: adds || action === 'update_game_mode',
          update_listed: adds,
          update_latency: adds || action === 'update_latency',
          update_display_name: adds || action === 'update_display_name',
        },
        data: data.map(({ uuid, name = '', properties = [], gamemode, ping, displayName }) => ({
          uuid,
          player: { name, properties },
          gamemode,
          listed: true,
          latency: ping,
          displayName,
        })),
      }
    },
  },
})
