import type { Clientbound } from '@viahost/minecraft'

export type Light = Clientbound<'1.17.1', 'update_light'>

/** Vanilla sends a chunk right behind its light. This leaves room for some 200 chunks of servers that do not. */
export const MAX_WAITING_LIGHT_BYTES = 8 * 1024 * 1024
/** About what a packet's objects take, and each array's. */
const OVERHEAD_BYTES = 1024
const ARRAY_OVERHEAD_BYTES = 128

function bytesOf(light: Light): number {
  const masks = [light.skyLightMask, light.blockLightMask, light.emptySkyLightMask, light.emptyBlockLightMask]
  const parts = [...masks, ...light.skyLight, ...light.blockLight]
  return parts.reduce((sum, { byteLength }) => sum + byteLength + ARRAY_OVERHEAD_BYTES, OVERHEAD_BYTES)
}

/** The light of chunks that have not come yet. Past the limit, the oldest is forgotten. */
export class WaitingLight {
  private readonly byChunk = new Map<number, Light[]>()
  private bytes = 0

  add(chunk: number, light: Light): void {
    const waiting = this.byChunk.get(chunk)
    if (waiting) waiting.push(light)
    else this.byChunk.set(chunk, [light])
    this.bytes += bytesOf(light)
    while (this.bytes > MAX_WAITING_LIGHT_BYTES) this.take(this.byChunk.keys().next().value as number)
  }

  /** In the order of its arrival. */
  take(chunk: number): Light[] {
    const waiting = this.byChunk.get(chunk) ?? []
    this.byChunk.delete(chunk)
    for (const light of waiting) this.bytes -= bytesOf(light)
    return waiting
  }
}
