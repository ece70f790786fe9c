import { existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { after, before, describe, it } from 'node:test'
import { expect } from 'chai'
import { PACKAGE_ROOT } from '../../support/common/package-files'
import { allParts } from '../../support/reference/samples'
import { readResults } from '../helpers/files'
import { nameOf, profileText, SAMPLES, scenariosFor, waysBy } from '../helpers/ways'
import { type Desk, install, openDesk } from './desk'
import { type Recipe, recipes } from './manual'

// The installed package as a new user meets it, with the device in another process. See .ci/checks/recipes.sh.

/** A recipe's run is ended with Ctrl-C after this many passes. */
const ENOUGH_PASSES = 3
/** The probe's defaults take an hour. */
const SHORT_PROBE = '--only packets --interval 2ms --wait 1s'
const LIMIT = { timeout: 600_000 }

const installed = mkdtempSync(join(tmpdir(), 'cbtc-recipes-'))
const isInstall = (line: string) => line.startsWith('npm install')
const isSlow = ({ place }: Recipe) => /getting-started|safety-layers|onboard-atp/.test(place)
const commandOf = (line: string) => /^(?:npx )?cbtc-conformance (\w+)/.exec(line)?.[1]

async function serve(desk: Desk, line: string) {
  const server = desk.type(line)
  expect(await server.prints((output) => /Ctrl-C/.test(output)), server.output()).to.equal(true)
}

async function complete(desk: Desk, line: string, status = 0) {
  const command = desk.type(line)
  expect(await command.finished, `${line}\n${command.output()}`).to.equal(status)
}

function verdictsAt(desk: Desk, out = 'reports'): Record<string, string> {
  return Object.fromEntries(readResults(join(desk.folder, out)).scenarios.map(({ id, verdict }) => [id, verdict]))
}

async function runForAWhile(desk: Desk, line: string) {
  const run = desk.type(line)
  const isCutShort = await run.prints((output) => output.split(' PASS ').length > ENOUGH_PASSES)
  if (isCutShort) run.signal('SIGINT')
  const status = await run.finished
  const told = `${line}\n${run.output()}`
  if (!isCutShort) expect(status, told).to.equal(0)
  const verdicts = Object.values(verdictsAt(desk, /--out (\S+)/.exec(line)?.[1]))
  expect(verdicts, told).to.include('pass')
  expect(
    verdicts.filter((verdict) => !/^(pass|not-)/.test(verdict)),
    told,
  ).to.deep.equal([])
}

/** Types each line as it is written. A profile or a device that the recipe takes for granted is provided. */
async function follow(desk: Desk, { lines, profile }: Recipe) {
  const isFaulty = lines.some((line) => line.includes(' --fault '))
  let hasDevice = false
  symlinkSync(join(installed, 'node_modules'), join(desk.folder, 'node_modules'))
  desk.write('baseline.yaml', 'format: 1\nfailures: []\n')
  for (const line of lines.filter((each) => !isInstall(each))) {
    const command = commandOf(line)
    const file = /--profile (\S+)/.exec(line)?.[1]
    if (file && !existsSync(join(desk.folder, file))) {
      if (profile) desk.write(file, profile)
      else await complete(desk, `cbtc-conformance init ${file.replace('.yaml', '')} > ${file}`)
    }
    if (file && !hasDevice && ['run', 'doctor'].includes(command))
      await serve(desk, `cbtc-conformance device --profile ${file}`)
    hasDevice ||= Boolean(file) && ['run', 'doctor', 'device'].includes(command)

    if (/ --list\b/.test(line)) await complete(desk, line)
    else if (command === 'device' || command === 'reflector') await serve(desk, line)
    else if (command === 'probe') await complete(desk, line.replace(/ *(#.*)?$/, ` ${SHORT_PROBE}`))
    else if (command === 'run' && !isFaulty) await runForAWhile(desk, line)
    else await complete(desk, line, command === 'run' ? 1 : 0)
  }
}

describe('the installed package', { concurrency: true }, () => {
  before(() =>
    install(PACKAGE_ROOT, installed, [
      ...new Set(recipes().flatMap(({ lines }) => lines.filter(isInstall).map((line) => line.replace(/ *#.*/, '')))),
    ]),
  )
  after(() => rmSync(installed, { recursive: true, force: true }))

  it('has no sample that is not tried here', () =>
    void expect(SAMPLES).to.have.members([...new Set(allParts().map(({ sample }) => sample))]))

  // The tours of a VOBC take longest, so they begin first and all else goes on beside them.
  describe('each sample passes its tour by address', { concurrency: 7 }, () => {
    for (const sample of new Set(['vobc', 'vobc-atp', ...SAMPLES])) {
      for (const control of [true, false]) {
        it(`${sample}, ${control ? 'with' : 'without'} bench control`, LIMIT, async (test) => {
          const desk = await openDesk(test, installed)
          await complete(desk, `cbtc-conformance init ${sample} > device.yaml`)
          const text = readFileSync(join(desk.folder, 'device.yaml'), 'utf8')
          const edited = control ? text.replace(/^# (control:.*\n)# /m, '$1') : text.replace(/^control:.*\n.*/m, '')
          expect(/^control:/m.test(edited)).to.equal(control)
          desk.write('device.yaml', edited)
          await serve(desk, 'cbtc-conformance device --profile device.yaml')
          await complete(desk, 'cbtc-conformance run --profile device.yaml --tags @tour')
          const { scenarios } = readResults(join(desk.folder, 'reports'))
          const mayNotRun = ({ id, reason }) =>
            id.includes('-SAFE-') ||
            (sample === 'vobc' && id.includes('-ATP-')) ||
            (!control && reason.includes('bench control'))
          const others = scenarios.filter(
            (each) => each.verdict !== 'pass' && !(each.verdict === 'not-run' && mayNotRun(each)),
          )
          expect(others.map(({ id, verdict, reason }) => `${id} ${verdict}: ${reason}`)).to.deep.equal([])
          expect(Object.values(verdictsAt(desk))).to.include('pass')
        })
      }
    }
  })

  describe('the recipes of the manual work as they are written', { concurrency: 4 }, () => {
    for (const recipe of recipes().sort((a, b) => Number(isSlow(b)) - Number(isSlow(a))))
      it(recipe.place, LIMIT, async (test) => follow(await openDesk(test, installed), recipe))
  })

  for (const reach of ['address', 'command'] as const) {
    describe(`a device is reached by ${reach}`, { concurrency: 2 }, () => {
      for (const way of waysBy(reach)) {
        it(nameOf(way), LIMIT, async (test) => {
          const desk = await openDesk(test, installed)
          const command = ['cbtc-conformance', 'device', '--profile', '{profile}']
          desk.write(
            'device.yaml',
            profileText(way, reach === 'command' ? { command, ports: '21000-21999', instances: 1 } : {}),
          )
          if (reach === 'address') await serve(desk, 'cbtc-conformance device --profile device.yaml')
          const ids = scenariosFor(way)
          await complete(desk, `cbtc-conformance run --profile device.yaml --tags '@id:${ids.join(' or @id:')}'`)
          expect(verdictsAt(desk)).to.deep.equal(Object.fromEntries(ids.map((id) => [id, 'pass'])))
        })
      }
    })
  }
})
