import type { Judge } from '../judge/judge'
import type { Direction } from '../schema/editing'
import { FrameReader } from './framing'
import { connectToLoopback, listenOnLoopback, type Listener } from './loopback'

export interface Tap<J extends Judge> extends Listener {
  /** One for each connection so far, status pings included. */
  readonly judges: readonly J[]
  /** Throws what the judges object to, or that nothing came through. */
  assertClean(): void
}

/** Relays loopback connections to `targetPort` unchanged, and shows each to a judge of its own. Offline mode only. */
export async function startTap<J extends Judge>(targetPort: number, createJudge: () => J): Promise<Tap<J>> {
  const judges: J[] = []
  const listener = await listenOnLoopback((client) => {
    const judge = createJudge()
    judges.push(judge)
    const server = connectToLoopback(targetPort)
    const threshold = (): number => judge.model.compressionThreshold
    const reader = (direction: Direction): FrameReader =>
      direction === judge.inbound
        ? new FrameReader(judge.report, threshold, (bytes) => judge.receive(bytes))
        : new FrameReader(
            () => {},
            threshold,
            (bytes) => judge.sent(bytes),
          )
    const [toServer, toClient] = [reader('toServer'), reader('toClient')]
    client.on('data', (bytes) => toServer.push(bytes)).pipe(server)
    server.on('data', (bytes) => toClient.push(bytes)).pipe(client)
    client.on('close', () => server.destroySoon())
    server.on('close', () => client.destroySoon())
  })
  return {
    ...listener,
    judges,
    assertClean() {
      if (judges.length === 0) throw new Error('No connection came through the tap')
      for (const judge of judges) judge.assertClean()
    },
  }
}
