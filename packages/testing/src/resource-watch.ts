import { createHook } from 'node:async_hooks'

/** The kinds of handle that a platform opens and that keep a process alive. */
const WATCHED = new Map([
  ['Timeout', 'a timer'],
  ['TCPWRAP', 'a TCP socket'],
  ['TCPSERVERWRAP', 'a TCP listener'],
  ['PIPESERVERWRAP', 'a listener on a pipe'],
  ['UDPWRAP', 'a UDP socket'],
])

/** Follows each socket and timer made since its start. A count would let an older one's end hide a leak. */
export class ResourceWatch {
  private readonly open = new Map<number, { kind: string; resource: { hasRef?(): boolean | undefined } }>()
  private readonly hook = createHook({
    init: (id, type, _, resource) => {
      const kind = WATCHED.get(type)
      if (kind) this.open.set(id, { kind, resource })
    },
    destroy: (id) => void this.open.delete(id),
  }).enable()

  stillOpen(): string[] {
    return [...this.open.values()].filter(({ resource }) => resource.hasRef?.()).map(({ kind }) => kind)
  }

  stop(): void {
    this.hook.disable()
  }
}
