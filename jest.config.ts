import { availableParallelism } from 'node:os'
import type { Config } from 'jest'

const config: Config = {
  modulePathIgnorePatterns: ['<rootDir>/dist/'],
  testMatch: ['**/*.test.ts'],
  // Each test file loads its own copy of the peers' game data, so workers are few and restart as they grow.
  maxWorkers: Math.min(availableParallelism(), 4),
  workerIdleMemoryLimit: '1GB',
  // On a busy machine, a worker with that much data needs more than the default 500 ms to exit.
  workerGracefulExitTimeout: 10_000,
  transform: {
    '\\.ts$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2022',
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true, decoratorMetadata: true },
        },
      },
    ],
  },
  moduleNameMapper: {
    '^viahost$': '<rootDir>/src/index.ts',
    '^viahost/(platform|spades)$': '<rootDir>/src/$1.ts',
    '^@?viahost/(.+)$': ['packages', 'platforms', 'addons'].map((group) => `<rootDir>/${group}/$1/src/index.ts`),
  },
}

export default config
