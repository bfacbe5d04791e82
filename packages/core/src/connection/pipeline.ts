/** A handler's place in a pipeline. It stays valid, so a handler may keep it and send later. */
export interface HandlerContext {
  readonly name: string
  readonly pipeline: Pipeline
  /** Passes a message on toward the application. */
  fireInbound(message: Buffer): void
  /** Passes a message on toward the transport. */
  write(message: Buffer): void
}

/** Messages skip a handler that has no method for their direction. */
export interface Handler {
  /** Stays beside the handler it was added before: a later `addBefore` on that one lands in front of both. */
  readonly glued?: boolean
  added?(context: HandlerContext): void
  inbound?(message: Buffer, context: HandlerContext): void
  outbound?(message: Buffer, context: HandlerContext): void
}

export interface PipelineEnds {
  /** Takes what leaves the head, for the transport. */
  write(message: Buffer): void
  /** Takes what leaves the tail, for the application. */
  read(message: Buffer): void
}

/** What a platform gives the host for each connection. */
export interface Channel {
  readonly pipeline: Pipeline
  /** Closes the transport once what was written has left. */
  close(): void
  /** The listener runs when the channel closes, whichever side closed it. */
  onClose(listener: () => void): void
  /** Asks the transport to stop reading while the translator has a backlog, and to go on once it has none. */
  setBacklogged?(backlogged: boolean): void
}

// Neighbours are looked up for each message, so a change applies to the very next one.
class Link implements HandlerContext {
  previous: Link = this
  next: Link = this
  removed = false
  gluedTo: string | null = null

  constructor(
    readonly pipeline: Pipeline,
    readonly name: string,
    readonly handler: Handler,
  ) {}

  fireInbound(message: Buffer): void {
    let link = (this.removed ? this.survivor('previous') : this).next
    while (link.handler.inbound === undefined) link = link.next
    link.handler.inbound(message, link)
  }

  write(message: Buffer): void {
    let link = (this.removed ? this.survivor('next') : this).previous
    while (link.handler.outbound === undefined) link = link.previous
    link.handler.outbound(message, link)
  }

  /** A removed handler may still send; it does so from the gap that it left. */
  private survivor(side: 'previous' | 'next'): Link {
    let link = this[side]
    while (link.removed) link = link[side]
    return link
  }
}

/** Named, synchronous handlers. Inbound messages run first to last, outbound ones last to first. */
export class Pipeline {
  private readonly links = new Map<string, Link>()
  private readonly head: Link
  private readonly tail: Link

  constructor(ends: PipelineEnds) {
    this.head = new Link(this, 'head', { outbound: (message) => ends.write(message) })
    this.tail = new Link(this, 'tail', { inbound: (message) => ends.read(message) })
    this.head.next = this.tail
    this.tail.previous = this.head
  }

  /** Feeds in a message from the transport. */
  fireInbound(message: Buffer): void {
    this.head.fireInbound(message)
  }

  /** Feeds in a message from the application. */
  write(message: Buffer): void {
    this.tail.write(message)
  }

  addFirst(name: string, handler: Handler): this {
    return this.insertAfter(this.head, name, handler)
  }

  addLast(name: string, handler: Handler): this {
    return this.insertAfter(this.tail.previous, name, handler)
  }

  addBefore(baseName: string, name: string, handler: Handler): this {
    const front = this.frontOfGluedGroup(this.linkNamed(baseName))
    return this.insertAfter(front.previous, name, handler, handler.glued ? baseName : null)
  }

  addAfter(baseName: string, name: string, handler: Handler): this {
    return this.insertAfter(this.linkNamed(baseName), name, handler)
  }

  remove(name: string): Handler {
    const link = this.linkNamed(name)
    link.previous.next = link.next
    link.next.previous = link.previous
    link.removed = true
    this.links.delete(name)
    return link.handler
  }

  get(name: string): Handler | null {
    return this.links.get(name)?.handler ?? null
  }

  /** First to last. */
  names(): string[] {
    const names: string[] = []
    for (let link = this.head.next; link !== this.tail; link = link.next) names.push(link.name)
    return names
  }

  private frontOfGluedGroup(base: Link): Link {
    const group = new Set([base.name])
    let front = base
    for (let link = base.previous; link !== this.head; link = link.previous) {
      if (link.gluedTo === null || !group.has(link.gluedTo)) continue
      group.add(link.name)
      front = link
    }
    return front
  }

  private insertAfter(previous: Link, name: string, handler: Handler, gluedTo: string | null = null): this {
    if (this.links.has(name)) throw new Error(`The pipeline already has a handler named "${name}"`)
    const link = new Link(this, name, handler)
    link.gluedTo = gluedTo
    link.previous = previous
    link.next = previous.next
    previous.next.previous = link
    previous.next = link
    this.links.set(name, link)
    handler.added?.(link)
    return this
  }

  private linkNamed(name: string): Link {
    const link = this.links.get(name)
    if (link) return link
    throw new Error(`The pipeline has no handler named "${name}" (it has: ${this.names().join(', ') || 'none'})`)
  }
}
