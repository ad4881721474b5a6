import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import { posix } from 'node:path'
import ts from 'typescript-eslint'

// The folders of src, from the bottom up. Each may import only those before it, and no entry point.
const LAYERS = [
  ...['support', 'schema', 'storage', 'operations', 'instances', 'decoder'],
  ...['numbers', 'terms', 'text', 'totals', 'items'].map((folder) => `modifier/${folder}`),
  'jit',
]

const layerRules = LAYERS.map((layer, height) => {
  const below = LAYERS.slice(0, height).map((folder) => `${posix.relative(layer, folder).replaceAll('.', '\\.')}/`)
  const pattern = {
    regex: `^(?!${['\\./\\w', 'fp-ts/', ...below].join('|')})`,
    message: `Imports run one way: ${LAYERS.join(' < ')}.`,
  }
  return { files: [`src/${layer}/**/*.ts`], rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] } }
})

const restrict = (...rules) => ({ 'no-restricted-syntax': ['error', ...rules] })

const NO_SPREAD = {
  selector: ':matches(ArrayExpression, CallExpression, NewExpression) > SpreadElement',
  message: "Babel's loose mode takes whatever is spread for an array. Use Array.from or concat.",
}
const NO_STORAGE = {
  selector: 'Identifier[name=/^__(names|values)$/]',
  message: 'Only src/storage knows how an enumap is stored.',
}
const EXPORTS_ONLY = {
  selector: 'Program > :not(ExportNamedDeclaration[source])',
  message: 'An entry point holds exports only.',
}

export default defineConfig(
  globalIgnores(['**/dist', 'coverage']),
  js.configs.recommended,
  ts.configs.strict,
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts', 'docs/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  layerRules,
  { files: ['src/*/**/*.ts'], rules: restrict(NO_SPREAD, NO_STORAGE) },
  { files: ['src/storage/*.ts'], rules: restrict(NO_SPREAD) },
  { files: ['src/*.ts'], rules: restrict(EXPORTS_ONLY) },
)
