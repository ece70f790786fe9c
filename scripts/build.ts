import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { type CommonJsConfig, transformSync } from '@swc/core'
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
    // So that a step file which is a module can import our names.
    module: { type: 'commonjs', exportInteropAnnotation: true } as CommonJsConfig,
  }).code
}

rmSync(DIST, { recursive: true, force: true })
for (const file of ['support', 'steps'].flatMap((folder) => filesUnder(join(PACKAGE_ROOT, folder), () => true))) {
  emit(file, '.js', file.endsWith('.ts') ? compile(file) : readFileSync(file))
}

for (const fileName of ['index.ts', 'types.ts', 'pack.ts', 'pack-types.ts'].map((name) =>
  join(PACKAGE_ROOT, 'support', 'api', name),
))
  emit(fileName, '.d.ts', transpileDeclaration(readFileSync(fileName, 'utf8'), { fileName }).outputText)
