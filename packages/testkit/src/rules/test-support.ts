import { textField } from '../game/nbt'
import type { VersionLike } from '../game/versions'
import { PacketSampler } from '../samples/sampler'
import type { Params } from '../schema/codec'
import { ScriptedClient, type ScriptedClientOptions } from '../scripted/client'
import { connectInMemory, type ScriptedPeer } from '../scripted/peer'
import { ScriptedServer, type ScriptedServerOptions } from '../scripted/server'

export const SOME_UUID = '00000000-0000-4000-8000-000000000007'

/** A scripted client and server after the join. */
export class Session {
  readonly client: ScriptedClient
  readonly server: ScriptedServer
  private readonly sampler: PacketSampler

  constructor(version: VersionLike, server: ScriptedServerOptions = {}, client: ScriptedClientOptions = {}) {
    this.client = new ScriptedClient(version, client)
    this.server = new ScriptedServer(version, server)
    this.sampler = new PacketSampler(version)
    connectInMemory(this.client, this.server)
    this.client.join()
  }

  /** Sends a packet with these fields, and valid samples for the others. */
  toClient(name: string, params: Params = {}): this {
    return this.send(this.server, name, params)
  }

  toServer(name: string, params: Params = {}): this {
    return this.send(this.client, name, params)
  }

  spawn(entityId: number, type: string, params: Params = {}): this {
    const spawn = this.sampler.spawn(entityId, type)
    return this.toClient(spawn.name, { ...spawn.params, ...params })
  }

  say(component: unknown): this {
    const text = textField(this.client.version.protocol, component)
    return this.server.canSend('chat')
      ? this.toClient('chat', { message: text })
      : this.toClient('system_chat', { content: text })
  }

  stack(item: string, itemCount = 1, components: Params[] = []): Params {
    const itemId = this.client.judge.game.idOf('item', item)
    const counts = { addedComponentCount: components.length, removedComponentCount: 0 }
    return {
      present: true,
      itemId,
      blockId: itemId,
      itemDamage: 0,
      itemCount,
      ...counts,
      components,
      removeComponents: [],
    }
  }

  /** What either judge objects to, one line each. */
  get objections(): string {
    return [this.client, this.server].flatMap(({ judge }) => judge.finish().map(({ message }) => message)).join('\n')
  }

  private send(peer: ScriptedPeer, name: string, params: Params): this {
    const { states, outbound } = peer.judge
    peer.send(name, { ...this.sampler.sample(states[outbound], outbound, name), ...params })
    return this
  }
}

/** Server options that leave the named packet out of the join. */
export const without = (omitted: string): ScriptedServerOptions => ({
  edit: (name) => (name === omitted ? null : undefined),
})
