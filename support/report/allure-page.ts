import { spawnSync } from 'node:child_process'
import { dirname, join } from 'node:path'
import { shellWord } from '../common/text'
import { ALLURE_RESULTS } from './allure-results'

export const ALLURE_PAGE = 'allure-report'
const GENERATION_LIMIT_MS = 600_000

/** Builds the Allure page as one file that opens without a server, and says where it is or how to get it. */
export function generateAllurePage(runFolder: string): string {
  const home = join(dirname(require.resolve('allure-commandline')), 'dist')
  const [results, page] = [join(runFolder, ALLURE_RESULTS), join(runFolder, ALLURE_PAGE)]
  const args = ['generate', results, '--single-file', '--clean', '--output', page]
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', 'java') : 'java'
  const classPath = [join(home, 'lib', '*'), join(home, 'lib', 'config')].join(process.platform === 'win32' ? ';' : ':')
  // Java is started directly: Allure's launcher goes through a shell on Windows, where a path would be interpreted.
  const { error, status, stderr } = spawnSync(
    java,
    ['-XX:TieredStopAtLevel=1', '-Dfile.encoding=UTF-8', '-cp', classPath, 'io.qameta.allure.CommandLine', ...args],
    // Left to itself the page would load Google Tag Manager.
    {
      env: { ...process.env, APP_HOME: home, ALLURE_NO_ANALYTICS: 'true' },
      timeout: GENERATION_LIMIT_MS,
      encoding: 'utf8',
    },
  )
  if (status === 0) return join(page, 'index.html')
  const missing = (error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT'
  const cause = missing ? 'Java was not found' : (error?.message ?? stderr.trim().split('\n')[0])
  return `not built (${cause}). With Java 8 or later, run: ALLURE_NO_ANALYTICS=true npx allure ${args.map(shellWord).join(' ')}`
}
