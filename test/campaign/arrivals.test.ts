import { it } from 'node:test'
import { setImmediate } from 'node:timers/promises'
import { expect } from 'chai'
import { arrivalMs, deliverInTurn } from '../../support/link/arrivals'

it('delivers a burst in order, each with the time at which it was read', async () => {
  const seen = []
  const beforeMs = performance.now()
  for (let index = 0; index < 5; index++) deliverInTurn(() => seen.push({ index, atMs: arrivalMs() }))
  const afterMs = performance.now()
  while (seen.length < 5) await setImmediate()
  expect(seen.map(({ index }) => index)).to.deep.equal([0, 1, 2, 3, 4])
  for (const { atMs } of seen) expect(atMs).to.be.within(beforeMs, afterMs)
  expect(arrivalMs()).to.be.above(afterMs)
})

it('lets the step that one datagram woke run on before the next', async () => {
  const events = []
  for (const name of ['first', 'second']) {
    deliverInTurn(() => {
      events.push(name)
      void Promise.resolve().then(() => events.push(`step after ${name}`))
    })
  }
  while (events.length < 4) await setImmediate()
  expect(events).to.deep.equal(['first', 'step after first', 'second', 'step after second'])
})

it('keeps up with a flood', async () => {
  let waiting = 0
  let mostWaiting = 0
  for (let turn = 0; turn < 200; turn++) {
    for (let index = 0; index < 32; index++, waiting++) deliverInTurn(() => waiting--)
    mostWaiting = Math.max(mostWaiting, waiting)
    await setImmediate()
  }
  expect(mostWaiting).to.be.below(200)
})
