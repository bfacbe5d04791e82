import type { Config } from 'jest'

const config: Config = {
  roots: ['<rootDir>/src', '<rootDir>/packages', '<rootDir>/platforms'],
  testMatch: ['**/*.test.ts'],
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
    '^@viahost/(.+)$': ['packages', 'platforms', 'addons'].map((group) => `<rootDir>/${group}/$1/src/index.ts`),
  },
}

export default config
