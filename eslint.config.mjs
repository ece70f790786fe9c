import js from '@eslint/js'
import typescript from 'typescript-eslint'

/** Imports point one way; see docs/architecture.md. */
function mayNotImport(folder, forbidden) {
  const regex = `^(\\.\\./)+(support/)?(${forbidden.join('|')})(/|$)`
  return {
    files: [`${folder}/**/*.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex, message: `${folder} may not depend on this layer.` }] }],
    },
  }
}

const top = ['cli', 'analysis', 'campaign', 'steps', 'wireshark']

export default typescript.config(
  { ignores: ['dist', 'reports', '.cache'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }] } },
  {
    files: ['support/**/*.ts', 'steps/**/*.ts', 'scripts/**/*.ts', 'bench/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['**/*.js'], languageOptions: { sourceType: 'commonjs' } },
  mayNotImport('support/common', [...top, 'report', 'bench', 'tester', 'reference', 'link', 'wire']),
  mayNotImport('support/wire', [...top, 'report', 'bench', 'tester', 'reference', 'link']),
  mayNotImport('support/wireshark', [...top, 'report', 'bench', 'tester', 'reference', 'link']),
  mayNotImport('support/link', [...top, 'report', 'bench', 'tester', 'reference']),
  mayNotImport('support/capture', [...top, 'report', 'bench', 'tester', 'reference', 'wire']),
  mayNotImport('support/analysis', ['cli', 'steps', 'reference']),
  mayNotImport('support/bench', [...top, 'report', 'tester', 'reference']),
  mayNotImport('support/tester', [...top, 'reference']),
  mayNotImport('support/report', [...top, 'tester', 'reference']),
  mayNotImport('support/reference', [...top, 'report', 'tester']),
  mayNotImport('steps', ['cli', 'reference', 'link']),
)
