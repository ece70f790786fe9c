import type { EndSpec, ReferenceContext } from '../../api/pack-types'
import { offer } from '../../bench/control/operation'
import { required } from '../../common/errors'
import { everyCycle } from '../../link/clock'
import { derived, type ReferencePart } from '../../reference/part'
import { controlOperation, linkIn, ownSetting, readingOperation } from './link'
import { inNumbers, inWords, type Protocol } from './protocol'
import { sampleName } from './suite'

/** Puts the behaviour that a pack gives one end on the network. */
export function referenceFor(protocol: Protocol, role: string, { reference, ...end }: EndSpec): ReferencePart[] {
  if (!reference) return []
  const { sample, faults } = reference
  const start: ReferencePart['start'] = async ({ environment: { clock, network }, profile, has, raiseAlarm }) => {
    const link = required(linkIn(profile, protocol.name), `the link ${protocol.name}`)
    const own = Object.keys(protocol.spec.settings ?? {}).map((name) => [name, ownSetting(link, name)])
    let to = link.testerAddress
    let heardAtMs: number | undefined
    let sequence = 0
    const context: ReferenceContext = {
      settings: { ...Object.fromEntries(own), periodMs: link.periodMs, timeoutMs: link.timeoutMs },
      has: (fault) =>
        has(derived(Object.hasOwn(faults, fault) ? fault : required<string>(undefined, `the fault "${fault}"`))),
      nowMs: () => clock.nowMs(),
      heardAtMs: () => heardAtMs,
      raiseAlarm,
      send(name, values = {}) {
        const table = required(
          protocol.tables.find(({ en }) => en === name),
          `the message "${name}"`,
        )
        const header = { sequence: ++sequence, source: link.deviceId, destination: link.testerId }
        if (to) socket.send(protocol.encode(table, inNumbers(table, values), header), to)
      },
    }
    const expected = { sender: protocol.otherEnd(role), source: link.testerId, destination: link.deviceId }
    const socket = await network.bind(link.address, (bytes, from) => {
      const { table, values, findings } = protocol.decode(bytes, expected)
      if (!table || !values || (findings.length > 0 && !behaviour.takesUnsound)) return
      ;[to, heardAtMs] = [link.testerAddress ?? from, clock.nowMs()]
      behaviour.onMessage?.(table.en, inWords(table, values))
    })
    const behaviour = reference.start(context)
    everyCycle(clock, link.periodMs, () => behaviour.onCycle?.())
    return [
      ...Object.entries(behaviour.controls ?? {}).map(([name, set]) =>
        offer(
          controlOperation(required(end.controls?.[name], `the control "${name}"`)),
          ({ state }) => void set(state),
        ),
      ),
      ...Object.entries(behaviour.readings ?? {}).map(([name, read]) =>
        offer(readingOperation(required(end.readings?.[name], `the reading "${name}"`)), () => ({ state: read() })),
      ),
    ]
  }
  const serves: ReferencePart['serves'] = (profile) => linkIn(profile, protocol.name) !== undefined
  return [{ role, sample: sampleName(sample), sampleFile: sample, faults, variants: {}, serves, start }]
}
