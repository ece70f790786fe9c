import { createRequire } from 'node:module'
import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import type { TSError } from 'ts-node'
import { messageOf, UsageError } from './errors'
import { filesUnder, isBuiltIn, lazily } from './package-files'
import { readText } from './read-text'

/** Users' steps and packs, in TypeScript or JavaScript, without a build. */

const load = createRequire(__filename)
/** Steps have to join the copy of the suite that is running, wherever their folder lies. */
const OURS = new Map([
  ['cbtc-conformance', '../api/index'],
  ['cbtc-conformance/pack', '../api/pack'],
  ['@cucumber/cucumber', '@cucumber/cucumber'],
])
const ownFolders: string[] = []

/** TypeScript is compiled the same way whatever the Node version, module type and tsconfig of the user's project. */
const typeScriptLoader = lazily(() => {
  const { create, register } = load('ts-node') as typeof import('ts-node')
  const service = create({
    skipProject: true,
    transpileOnly: true,
    ignore: [],
    compilerOptions: { module: 'commonjs', moduleResolution: 'node10', target: 'es2022', esModuleInterop: true },
    moduleTypes: { '/**/*': 'cjs' },
  })
  const usual = { ...load.extensions }
  delete load.extensions['.ts']
  // As a profile, a file may have been saved in UTF-16 or GBK.
  register({ ...service, compile: (_code, file) => service.compile(readText(file), file) })
  const loader = load.extensions['.ts']!
  Object.assign(load.extensions, usual)
  return loader
})

export const acceptOwnCode = lazily(() => {
  const { '.ts': forOurSource, '.js': forJavaScript } = load.extensions
  const joinUs = (module: NodeJS.Module): void => {
    const usual = module.require.bind(module)
    module.require = (name: string): unknown => (OURS.has(name) ? load(OURS.get(name)!) : usual(name))
  }
  load.extensions['.js'] = (module, file) => {
    if (ownFolders.some((folder) => file.startsWith(folder)) && !file.includes('node_modules')) joinUs(module)
    return forJavaScript(module, file)
  }
  load.extensions['.ts'] = (module, file) => {
    if (forOurSource && isBuiltIn({ uri: file })) return forOurSource(module, file)
    joinUs(module)
    return typeScriptLoader()(module, file)
  }
})

/** A folder of released steps may hold JavaScript that is no step file, such as a helper or compiled output. */
function isStepFile(file: string, all: string[]): boolean {
  if (file.endsWith('.ts')) return !file.endsWith('.d.ts')
  if (all.includes(file.replace(/\.js$/, '.ts'))) return false
  return /['"](cbtc-conformance(\/pack)?|@cucumber\/cucumber)['"]/.test(readText(file))
}

/** The files that define steps or a pack. */
export function ownCodeIn(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new UsageError(`${folder} is not a folder`)
  ownFolders.push(resolve(folder))
  const files = filesUnder(folder, (name) => /^[^.].*\.(ts|[cm]?js)$/.test(name))
  return files.filter((each) => isStepFile(each, files))
}

export function loadOwnFile(file: string): unknown {
  acceptOwnCode()
  try {
    return load(resolve(file))
  } catch (error) {
    throw new UsageError(describeMistake(file, error))
  }
}

function describeMistake(file: string, error: unknown): string {
  const [mistake] = (error as Partial<TSError>).diagnostics ?? []
  if (!mistake?.file) return `${file}: ${messageOf(error).trim().split('\n')[0]}`
  const line = mistake.file.getLineAndCharacterOfPosition(mistake.start ?? 0).line + 1
  const text = typeof mistake.messageText === 'string' ? mistake.messageText : mistake.messageText.messageText
  return `${mistake.file.fileName === resolve(file) ? file : mistake.file.fileName}:${line}: ${text}`
}
