import { once } from 'node:events'
import type { Socket } from 'node:net'
import type { ScriptedClient } from '../scripted/client'
import type { ScriptedPeer } from '../scripted/peer'
import type { ScriptedServer } from '../scripted/server'
import { frame, FrameReader } from './framing'
import { connectToLoopback, listenOnLoopback, type Listener } from './loopback'

function attach(peer: ScriptedPeer, socket: Socket): void {
  const { judge } = peer
  const reader = new FrameReader(
    judge.report,
    () => judge.model.compressionThreshold,
    (bytes) => peer.receive(bytes),
  )
  // The judge knows of a packet before it leaves, but the one that starts compression leaves uncompressed.
  let threshold = judge.model.compressionThreshold
  peer.onSend = (bytes) => {
    socket.write(frame(bytes, judge.inbound === 'toClient' ? judge.model.compressionThreshold : threshold))
    threshold = judge.model.compressionThreshold
  }
  socket.on('data', (bytes) => reader.push(bytes))
}

/** Connects a scripted client to a loopback port. The caller starts it with `join`, and closes the socket. */
export async function connectOverTcp(client: ScriptedClient, port: number): Promise<Socket> {
  const socket = connectToLoopback(port)
  attach(client, socket)
  await once(socket, 'connect')
  return socket
}

export interface ScriptedListener extends Listener {
  /** One for each connection so far, status pings included. */
  readonly servers: readonly ScriptedServer[]
}

/** Serves each loopback connection with a scripted server of its own. */
export async function serveOverTcp(createServer: () => ScriptedServer): Promise<ScriptedListener> {
  const servers: ScriptedServer[] = []
  const listener = await listenOnLoopback((socket) => {
    const server = createServer()
    servers.push(server)
    attach(server, socket)
  })
  return { ...listener, servers }
}
