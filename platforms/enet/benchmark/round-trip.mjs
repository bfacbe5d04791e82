// What `viahost enet` adds to a round trip on loopback, against a direct connection in the same run.
import { execFile, spawn } from 'node:child_process'
import console from 'node:console'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { availableParallelism, cpus, loadavg } from 'node:os'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

const ROUNDS = 3000
const TARGET_MS = 2
const python = process.env.VIAHOST_PYTHON ?? (existsSync('/usr/bin/python3') ? '/usr/bin/python3' : 'python3')
const peer = fileURLToPath(new URL('peer.py', import.meta.url))
const command = fileURLToPath(new URL('../../../dist/packages/cli/src/bin.js', import.meta.url))
const children = []

async function portOf(program, args, pattern) {
  const child = spawn(program, args, { stdio: ['pipe', 'pipe', 'inherit'] })
  children.push(child)
  const [output] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')])
  const port = child.exitCode === null && pattern.exec(output)?.[1]
  if (port) return port
  throw new Error(`${program} did not start. The benchmark needs python3-enet.`)
}

const quantile = (samples, share) => samples.toSorted((a, b) => a - b)[Math.floor(samples.length * share)]

try {
  const server = await portOf(python, [peer, 'server'], /(\d+)/)
  // The server sends back what it gets, so a world update of 0.76 is translated on its way to the 0.75 client.
  const flags = ['--listen', '127.0.0.1:0', '--target', `127.0.0.1:${server}`, '--target-version', '0.76']
  const proxy = await portOf(process.execPath, [command, 'enet', ...flags], /:(\d+),/)
  const { stdout } = await promisify(execFile)(python, [peer, 'client', ROUNDS, server, proxy], { timeout: 300_000 })

  console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}`)
  console.log(`Load ${loadavg()[0].toFixed(1)}; ${ROUNDS} round trips each, in ms`)
  const rows = {}
  for (const [name, [direct, proxied]] of Object.entries(JSON.parse(stdout))) {
    for (const [label, share] of Object.entries({ median: 0.5, p90: 0.9, p99: 0.99 })) {
      const [before, after] = [quantile(direct, share), quantile(proxied, share)]
      const round = (value) => Number(value.toFixed(3))
      rows[`${name} ${label}`] = { direct: round(before), proxied: round(after), added: round(after - before) }
      if (label === 'median' && after - before >= TARGET_MS) process.exitCode = 1
    }
  }
  console.table(rows)
  if (process.exitCode) console.log(`The proxy adds ${TARGET_MS} ms or more to the median`)
} finally {
  for (const child of children) child.kill()
}
