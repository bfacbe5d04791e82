#!/usr/bin/env node
import { main } from './main'

// Whoever reads our output may leave, as `head` does; a proxy must outlive that.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})

void main(process.argv.slice(2), console).then((code) => (process.exitCode = code))
