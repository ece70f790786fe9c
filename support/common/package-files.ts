import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, extname, join, resolve, sep } from 'node:path'

/** `.ts` in a checkout, `.js` in the compiled package. */
export const MODULE_EXTENSION = extname(__filename)

/** The folder that holds `support/` and `steps/`. */
export const CODE_ROOT = join(__dirname, '..', '..')

/** The folder that holds `package.json`, `features/` and `profiles/`. */
export const PACKAGE_ROOT = existsSync(join(CODE_ROOT, 'package.json')) ? CODE_ROOT : dirname(CODE_ROOT)

export const INTERFACES_FOLDER = join(CODE_ROOT, 'support', 'interfaces')

export function isBuiltIn({ uri }: { uri: string }): boolean {
  return ['steps', 'support'].some((folder) => resolve(uri).startsWith(join(CODE_ROOT, folder) + sep))
}

export function packageVersion(): string {
  return (JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as { version: string }).version
}

export function filesUnder(folder: string, wanted: (fileName: string) => boolean): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name)
      if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : filesUnder(path, wanted)
      return wanted(entry.name) ? [path] : []
    })
}

/** Loads the modules under a folder: all of them, or those with one base name. */
export function loadModules<Exports>(folder: string, baseName?: string): Exports[] {
  const wanted = (name: string): boolean =>
    baseName ? name === baseName + MODULE_EXTENSION : name.endsWith(MODULE_EXTENSION)
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a new folder joins in without a list to edit
  return filesUnder(folder, wanted).map((path) => require(path) as Exports)
}

/** The arguments with which Node, in the package's folder, runs one of our modules. The path has no extension. */
export function moduleArguments(path: string): string[] {
  return [...(MODULE_EXTENSION === '.ts' ? ['--require', 'ts-node/register'] : []), path + MODULE_EXTENSION]
}

export function lazily<T>(create: () => T): () => T {
  let made: { value: T } | undefined
  return () => (made ??= { value: create() }).value
}
