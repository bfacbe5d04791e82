// minecraft-protocol's `end` starts a 30-second timer to destroy the socket, and never clears it if the socket has
// closed already. That alone would keep a worker from exiting.
const LIBRARY_CLOSE_TIMEOUT_MS = 30_000

globalThis.setTimeout = new Proxy(setTimeout, {
  apply(target, self, args) {
    const timer = Reflect.apply(target, self, args)
    return args[1] === LIBRARY_CLOSE_TIMEOUT_MS && args[0].name === 'bound destroy' ? timer.unref() : timer
  },
})
