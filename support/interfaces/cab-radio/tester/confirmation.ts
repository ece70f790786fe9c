import { required } from '../../../common/errors'
import { ACTIVATION } from '../messages/tables'
import { trainNumberBytes, trainNumberText } from '../messages/values'
import { CheckFailed } from '../../../tester/outcome'
import type { World } from '../../../tester/world'
import type { PlayedCab } from './played-cab'

function firstBut(numbers: string[], taken: unknown[]): string {
  const number = numbers.find((each) => !taken.includes(each))
  return required(number, 'another train number')
}

/**
 * Row 5 of Table G.2 lets a radio answer with the signalling's number, or with the one that the dispatcher confirmed.
 * The dispatcher knows only the profile's numbers, so for any other a radio may keep one of those, or give none.
 */
export async function expectChangeConfirmed(world: World, cab: PlayedCab): Promise<void> {
  const planned = Object.values(world.profile.radio.trainNumbers)
  const given = cab.trainNumber
  const isUnknown = cab.values.activation === ACTIVATION.unknown || given === ''
  const sinceMs = world.clock.nowMs()
  try {
    return await cab.expectConfirmation(isUnknown ? 'radio-unknown-values' : undefined, cab.answerMs)
  } catch (error) {
    const reply = cab.receivedSince(sinceMs + cab.periodMs).at(-1)?.values
    const held = reply && cab.active && reply.activation === ACTIVATION.active && trainNumberText(reply.trainNumber)
    if (!(error instanceof CheckFailed) || planned.includes(given) || ![...planned, ''].some((each) => each === held))
      throw error

    // A radio that is stuck does not follow a planned number either.
    cab.values.trainNumber = trainNumberBytes(firstBut(planned, [held]))
    await cab.expectConfirmation(undefined, cab.answerMs)
    // One that echoes an ordinary unplanned number does not wait for any dispatcher.
    const ordinary = firstBut(['S7391', 'S7392', 'S7393', 'S7394'], planned)
    cab.values.trainNumber = trainNumberBytes(ordinary)
    if (!(await cab.freshReply(({ trainNumber }) => trainNumberText(trainNumber) === ordinary)))
      return world.observe('The radio answers only with a train number that the dispatcher has confirmed.')
    const { deviation } = error
    const observed = `${deviation.observed}, though it echoes ${ordinary}`
    world.warn({ ...deviation, observed, interpretation: deviation.interpretation ?? 'radio-confirmed-number' })
  }
}
