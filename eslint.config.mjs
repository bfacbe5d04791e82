import { fileURLToPath } from 'node:url'
import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import tseslint from 'typescript-eslint'
import viahost from './scripts/import-rules.mjs'

const root = fileURLToPath(new URL('.', import.meta.url))
const workspace = ['src/**/*.ts', '{packages,platforms,addons}/*/src/**/*.ts']
const tests = ['**/*.test.ts', '**/*.fixture.ts']

export default defineConfig(
  globalIgnores(['dist/', 'coverage/', '**/generated/']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: workspace,
    plugins: { viahost },
    rules: { 'viahost/one-way-imports': 'error' },
  },
  {
    files: workspace,
    ignores: tests,
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: root } },
    rules: {
      'viahost/no-singleton': 'error',
      // Inline handlers take their types from their place, and strict mode demands all other parameter types.
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // An unhandled rejection ends the process, and every player's connection with it.
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
    },
  },
  {
    // The test peers are partly untyped, and some load only through require.
    files: tests,
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-require-imports': 'off' },
  },
)
