"""A host of the C ENet on loopback. It takes commands and reports events, each a line of JSON."""
import json
import os
import select

import enet

host = enet.Host(enet.Address(b"127.0.0.1", 0), 255, 8)
host.compress_with_range_coder()
peers = {}


def report(event, **fields):
    print(json.dumps({"event": event, **fields}), flush=True)


def obey(do, peer=None, port=None, channels=1, data=0, channel=0, flags=0, hex=""):
    if do == "connect":
        host.connect(enet.Address(b"127.0.0.1", port), channels, data)
    elif do == "send":
        peers[peer].send(channel, enet.Packet(bytes.fromhex(hex), flags))
    elif do == "disconnect":
        peers[peer].disconnect_later(data)
    elif do == "count":
        report("count", sent=host.totalSentData, received=host.totalReceivedData)
    host.flush()


def service():
    while (event := host.service(0)).type != enet.EVENT_TYPE_NONE:
        peer = event.peer.incomingPeerID
        if event.type == enet.EVENT_TYPE_CONNECT:
            peers[peer] = event.peer
            report("connect", peer=peer, data=event.data, channels=event.peer.channelCount)
        elif event.type == enet.EVENT_TYPE_DISCONNECT:
            report("disconnect", peer=peer, data=event.data)
        else:
            report("packet", peer=peer, channel=event.channelID, flags=event.packet.flags, hex=event.packet.data.hex())


report("listening", port=host.address.port)
unread = b""
while True:
    if 0 in select.select([0, host.socket.fileno()], [], [], 0.02)[0]:
        chunk = os.read(0, 1 << 20)
        if not chunk:
            break
        *lines, unread = (unread + chunk).split(b"\n")
        for line in lines:
            obey(**json.loads(line))
    service()
