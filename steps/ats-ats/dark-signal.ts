import { Then } from '@cucumber/cucumber'
import { DEVICE_TYPES } from '../../support/interfaces/ats-ats/messages/colour-codes'
import { pictureOf } from '../../support/interfaces/ats-ats/tester/line-picture'
import { ownDevices, stateOf } from '../../support/interfaces/ats-ats/tester/mirrored'
import { neighbourOf, type Received } from '../../support/interfaces/ats-ats/tester/neighbour'
import { check, fail, notRun, type World } from '../../support/vocabulary'

const RED_OVER_WHITE = { lowerColour: 4, upperColour: 3 }

Then('the ATS sends no colour for a signal that showed two and is switched off', async function (this: World) {
  const neighbour = neighbourOf(this)
  const { changeShowsMs } = neighbour
  const [signal = notRun('needs a signal')] = DEVICE_TYPES.filter(({ key }) => key === 'signal').flatMap((type) =>
    ownDevices(neighbour, type, type.states.map(stateOf)),
  )
  const sends = (states: Record<string, number>): Promise<Received | undefined> =>
    neighbour.next(
      (frame) => Object.entries(states).every(([key, code]) => signal.statesIn(frame)?.[key] === code),
      changeShowsMs,
    )
  await neighbour.next(signal.statesIn, changeShowsMs, this.startMs)
  pictureOf(this).restoreAtEnd(signal)
  for (const [key, code] of Object.entries(RED_OVER_WHITE)) await signal.set(key, code)
  const showedTwo = await sends(RED_OVER_WHITE)
  const { possible } = await signal.set('switchedOff', 1)
  if (!possible) notRun(`the bench cannot switch ${signal.name} off`)
  if (await sends({ switchedOff: 1, lowerColour: 0, upperColour: 0 })) return
  const frame = neighbour.received.findLast(signal.statesIn)
  const { switchedOff, lowerColour, upperColour } = (frame && signal.statesIn(frame)) ?? {}
  check(switchedOff, { expected: `${signal.name} switched off`, observed: `not so after ${changeShowsMs} ms`, frame })
  const observed = `lower colour ${String(lowerColour)}, upper colour ${String(upperColour)}`
  const deviation = { expected: `no colour in ${signal.name}, which is switched off`, observed, frame }
  // An ATS may go on giving an aspect beside the bit, but under no reading half of one.
  if (!lowerColour || (showedTwo && !upperColour && lowerColour === RED_OVER_WHITE.lowerColour)) fail(deviation)
  this.warn({ ...deviation, interpretation: 'ats-ats-colour-codes' })
})
