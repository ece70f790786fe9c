import type { Command } from 'commander'
import { examineDevice } from '../../campaign/doctor'
import { preflight } from '../../campaign/preflight'
import { builtInScenarios } from '../../campaign/scenarios'
import { subjectOf } from '../../campaign/subject'
import { required } from '../../common/errors'
import { printable } from '../../common/text'
import type { Endpoint } from '../../link/network'
import { RealClock } from '../../link/real-clock'
import { realNetwork } from '../../link/real-network'
import { builtInCatalogue } from '../../report/catalogue'
import { EXIT } from '../../report/result'
import { LAYERS, type Sighting } from '../../tester/checkup'
import { endpointArgument, interruption } from '../arguments'

const MARKS = { ok: 'ok', remark: 'note', problem: 'PROBLEM' }
const READY = 'Ready. 设备已就绪，可以开始测试。'
const NOT_READY = 'Not ready: mend the first problem, and try again. 尚未就绪：请先解决第一个问题，然后重试。'

export function register(program: Command): void {
  program
    .command('doctor')
    .description('find out, layer by layer, whether a device is ready to be tested, and what to change if not')
    .requiredOption('--profile <file>', 'the declaration of the device')
    .option('--address <host:port>', "replace the profile's address", endpointArgument)
    .action(examine)
}

async function examine(options: { profile: string; address?: Endpoint }): Promise<void> {
  const interrupted = interruption()
  const environment = { clock: new RealClock(), network: realNetwork }
  const subject = subjectOf(options, builtInScenarios(), builtInCatalogue(), environment.clock)
  const declared = required(subject.declared, 'the profile')
  let ready = true
  const onSighting = ({ layer, state, saw, keys = [] }: Sighting): void => {
    ready &&= state !== 'problem'
    const lines = [
      `  ${MARKS[state].padEnd(8)}${LAYERS[layer].en} ${LAYERS[layer].zh}: ${saw}`,
      ...keys.map((key) => `          look at 请检查 ${declared.placeOf(key)}`),
    ]
    console.log(printable(lines.join('\n')))
  }
  const opened = await Promise.race([subject.open(), interrupted])
  if (!opened) throw new Error('interrupted before the device was ready')
  const work = async (): Promise<boolean> => {
    console.log(printable(`${declared.profile.device.name} (${options.profile})`))
    const lacks = await preflight(environment, declared, subject.scenarios, Infinity)
    for (const lack of lacks) onSighting({ ...lack, state: 'problem' })
    if (lacks.length === 0) onSighting({ layer: 'profile', state: 'ok', saw: 'it has what its scenarios need' })
    const source = opened.sourceOf(required(subject.scenarios[0], 'a scenario for this device'))
    await examineDevice(environment, source, [...new Set(subject.scenarios.map(({ suite }) => suite))], {
      onSighting,
      onLink: (suite) => console.log(`Link 接口 ${suite.interface}`),
      onNotice: (text) => console.log(printable(text)),
    })
    return true
  }
  const finished = await Promise.race([work(), interrupted]).finally(() => opened.close())
  if (finished) console.log(ready ? READY : NOT_READY)
  process.exitCode = finished && ready ? EXIT.passed : EXIT.undecided
}
