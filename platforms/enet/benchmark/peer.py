"""The benchmark's two ends, on the C ENet: `server`, or `client ROUNDS SERVER_PORT PROXY_PORT`."""
import json
import random
import struct
import sys
import time

import enet

WARM_UP_ROUNDS = 1000

random.seed(1)
poses = [struct.pack("<6f", *(random.uniform(0, 512) for _ in range(6))) for _ in range(32)]
position = bytes([0]) + poses[0][:12]
new_update = bytes([2]) + b"".join(bytes([player]) + pose for player, pose in enumerate(poses))
old_update = bytes([2]) + b"".join(poses)
# What is sent, then what must come back directly and through the proxy.
PACKETS = {
    "position": (position, position, position),
    "world update": (new_update, new_update, old_update),
}

host = enet.Host(enet.Address(b"127.0.0.1", 0), 4, 1)
host.compress_with_range_coder()


def serve():
    print(host.address.port, flush=True)
    while True:
        event = host.service(1000)
        if event.type == enet.EVENT_TYPE_RECEIVE:
            event.peer.send(0, enet.Packet(event.packet.data, enet.PACKET_FLAG_RELIABLE))
            host.flush()


def expect(kind):
    event = host.service(10_000)
    if event.type != kind:
        sys.exit(f"Expected event {kind}, and got {event.type}")
    return event


def measure(rounds, ports):
    peers = []
    for port in ports:
        peers.append(host.connect(enet.Address(b"127.0.0.1", port), 1, 3))
        expect(enet.EVENT_TYPE_CONNECT)
    times = {name: [[] for _ in peers] for name in PACKETS}
    # The ways take turns, so that they meet the same load.
    for _ in range(WARM_UP_ROUNDS + rounds):
        for name, (packet, *echoes) in PACKETS.items():
            for peer, samples, expected in zip(peers, times[name], echoes):
                start = time.perf_counter()
                peer.send(0, enet.Packet(packet, enet.PACKET_FLAG_RELIABLE))
                echo = expect(enet.EVENT_TYPE_RECEIVE).packet.data
                samples.append((time.perf_counter() - start) * 1000)
                if echo != expected:
                    sys.exit(f"The {name} packet came back as {echo!r}")
    print(json.dumps({name: [samples[WARM_UP_ROUNDS:] for samples in ways] for name, ways in times.items()}))


if sys.argv[1] == "server":
    serve()
else:
    measure(int(sys.argv[2]), [int(port) for port in sys.argv[3:]])
