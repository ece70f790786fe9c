import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { transformSync } from '@swc/core'
import { transpileDeclaration } from 'typescript'
import { filesUnder, PACKAGE_ROOT } from '../support/common/package-files'

/** Compiles `support/` and `steps/` into `dist/`. It runs at every install, so checking types is left to `typecheck`. */

const DIST = join(PACKAGE_ROOT, 'dist')

function emit(source: string, extension: string, content: string | Buffer): void {
  const target = join(DIST, relative(PACKAGE_ROOT, source)).replace(/\.ts$/, extension)
  mkdirSync(dirname(target), { recursive: true })
  writeFileSync(target, content, { mode: content.slice(0, 2).toString() === '#!' ? 0o755 : 0o644 })
}

function compile(filename: string): string {
  return transformSync(readFileSync(filename, 'utf8'), {
    filename,
    swcrc: false,
    jsc: { parser: { syntax: 'typescript' }, target: 'es2022' },
    module: { type: 'commonjs' },
  }).code
}

rmSync(DIST, { recursive: true, force: true })
for (const file of ['support', 'steps'].flatMap((folder) => filesUnder(join(PACKAGE_ROOT, folder), () => true))) {
  emit(file, '.js', file.endsWith('.ts') ? compile(file) : readFileSync(file))
}
const api = join(PACKAGE_ROOT, 'support', 'api', 'index.ts')
emit(api, '.d.ts', transpileDeclaration(readFileSync(api, 'utf8'), { fileName: api }).outputText)
