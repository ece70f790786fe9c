import { describe, it } from 'node:test'
import { expect } from 'chai'
import { simulatedLane } from '../../support/campaign/simulation'
import { sampleProfile } from '../../support/reference/samples'
import { vigilOf } from '../../support/tester/vigil'
import { World } from '../../support/tester/world'

const WITHIN_MS = 3000

/** Plays the changes of what is owed and what is shown, as `[atMs, 'owed' | 'shown', value]`, and gives the breach. */
async function breachOf(changes, subjectOf = (_owed: string) => 'the lamp') {
  const lane = await simulatedLane(sampleProfile('ci'))
  const world = new World().enter(lane, { idPrefix: 'CI', interface: 'vobc-ci', role: 'ci' })
  const now = (kind) =>
    changes.findLast(([atMs, of]) => of === kind && atMs <= world.clock.nowMs() - world.startMs)?.[2] ?? 'off'
  vigilOf(world).watch({
    requirements: ['R'],
    expectations: () => [
      {
        subject: subjectOf(now('owed')),
        expected: now('owed'),
        observed: now('shown'),
        seenAtMs: world.clock.nowMs(),
        withinMs: WITHIN_MS,
      },
    ],
  })
  return world.clock
    .run(() => vigilOf(world).expectHeld(changes.at(-1)[0] + 100, 100))
    .then(
      () => undefined,
      ({ deviation, message }) => (deviation ? `${deviation.expected}, not ${deviation.observed}` : message),
    )
}

describe('an invariant', () => {
  it('gives the device its time to follow a change', async () => {
    const owed = [5000, 'owed', 'on']
    expect(await breachOf([owed, [7900, 'shown', 'on']])).to.equal(undefined)
    expect(await breachOf([owed, [8300, 'shown', 'on']])).to.equal('the lamp: on, not off')
  })

  it('waits beyond the end of the step for a change that is still due', async () => {
    expect(await breachOf([[5000, 'owed', 'on']])).to.equal('the lamp: on, not off')
  })

  it('is broken by one wrong frame where nothing has changed', async () => {
    const flicker = [
      [5000, 'shown', 'on'],
      [5100, 'shown', 'off'],
    ]
    expect(await breachOf(flicker)).to.equal('the lamp: off, not on')
  })

  it('is broken by a relapse as soon as the device has followed', async () => {
    const relapse = [
      [5000, 'owed', 'on'],
      [5500, 'shown', 'on'],
      [6000, 'shown', 'off'],
      [6200, 'shown', 'on'],
    ]
    expect(await breachOf(relapse)).to.equal('the lamp: on, not off')
  })

  it('lets a slow device show, late, a state that has been taken back', async () => {
    const lagging = [
      [5000, 'owed', 'on'],
      [5500, 'owed', 'off'],
      [7000, 'shown', 'on'],
      [7500, 'shown', 'off'],
    ]
    expect(await breachOf(lagging)).to.equal(undefined)
  })

  it('gives no verdict, and does not hang, where the subject never stops changing', async () => {
    let count = 0
    const breach = await breachOf([[0, 'owed', 'on']], () => `lamp ${count++}`)
    expect(breach).to.equal('what the device owes never came to rest')
  })

  it('gives a new subject the whole time', async () => {
    const changes = [
      [5000, 'owed', 'on'],
      [7500, 'shown', 'on'],
    ]
    expect(await breachOf(changes, (owed) => `the lamp that is ${owed}`)).to.equal(undefined)
  })
})
