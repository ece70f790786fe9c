import { statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve, sep } from 'node:path'
import { messageOf, UsageError } from '../common/errors'
import { CODE_ROOT, filesUnder } from '../common/package-files'
import { readText } from '../common/read-text'
import { builtInCatalogue, type Catalogue, FEATURES_FOLDER, readCatalogue } from '../report/catalogue'
import { builtInScenarios, readScenarios, type Scenario } from './scenarios'

/** The folders of `--features`: a user's own features, requirements and steps, beside the built-in ones. */

const load = createRequire(__filename)

export function catalogueWith(folders: readonly string[] = []): Catalogue {
  for (const folder of folders) {
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
      throw new UsageError(`--features: ${folder} is not a folder`)
  }
  return folders.length === 0 ? builtInCatalogue() : readCatalogue([FEATURES_FOLDER, ...folders])
}

export function scenariosWith(folders: readonly string[] = [], catalogue: Catalogue): Scenario[] {
  if (folders.length === 0) return builtInScenarios()
  acceptTypeScript()
  for (const file of folders.flatMap((folder) => filesUnder(folder, (name) => /(?<!\.d)\.ts$/.test(name)))) {
    try {
      load(resolve(file))
    } catch (error) {
      throw error instanceof UsageError ? error : new UsageError(`${file}: ${messageOf(error).split('\n')[0]}`)
    }
  }
  return readScenarios([FEATURES_FOLDER, ...folders], catalogue)
}

/** Compiles steps as they are loaded, whatever the Node version, module type and tsconfig of the user's project. */
function acceptTypeScript(): void {
  const forOurSource = load.extensions['.ts']
  const isOurs = (file: string): boolean =>
    ['support', 'steps'].some((folder) => file.startsWith(join(CODE_ROOT, folder) + sep))
  load.extensions['.ts'] = (module, file) => {
    if (forOurSource && isOurs(file)) return forOurSource(module, file)
    const usual = module.require.bind(module)
    // Steps have to join the copy of the suite that is running, wherever their folder lies.
    module.require = (name: string): unknown => (name === 'cbtc-conformance' ? load('../api/index') : usual(name))
    return (module as unknown as { _compile(code: string, file: string): unknown })._compile(transpile(file), file)
  }
}

function transpile(fileName: string): string {
  const ts = load('typescript') as typeof import('typescript')
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, esModuleInterop: true }
  const options = { fileName, compilerOptions, reportDiagnostics: true }
  const { outputText, diagnostics: [mistake] = [] } = ts.transpileModule(readText(fileName), options)
  if (!mistake) return outputText
  const line = (mistake.file?.getLineAndCharacterOfPosition(mistake.start ?? 0).line ?? 0) + 1
  throw new UsageError(`${fileName}:${line}: ${ts.flattenDiagnosticMessageText(mistake.messageText, ' ')}`)
}
