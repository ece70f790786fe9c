import { Then } from '@cucumber/cucumber'
import { SET_ESB } from '../../../../support/interfaces/gal/operations/wayside'
import { COMMAND_RESTRICTION } from '../../../../support/interfaces/gal/operations/wayside-atp'
import { inconclusive, notRun } from '../../../../support/tester/outcome'
import type { GalFrame } from '../../../../support/interfaces/gal/tester/peer'
import type { World } from '../../../../support/tester/world'
import { see } from '../../../../support/interfaces/vobc-zc/tester/zc/expectations'
import { authorityIn } from '../../../../support/interfaces/vobc-zc/tester/zc/messages'
import { type PlayedTrain, trainOf } from '../../../../support/interfaces/vobc-zc/tester/zc/played-train'
import { laxerThan, plannedRestriction } from '../../../../support/interfaces/vobc-zc/tester/zc/restrictions'
import { change, chosenPlatform } from '../../../../support/interfaces/vobc-zc/tester/zc/staging'
import { BUTTON } from '../../../../support/interfaces/vobc-zc/messages/from-zc'

/** The cause falls somewhere within `act`, so a slow bench can leave the question open. */
async function timeReaction(
  { world, peer }: PlayedTrain,
  { what, limitMs }: { what: string; limitMs: number },
  act: () => Promise<unknown>,
  shows: (frame: GalFrame) => unknown,
): Promise<void> {
  const before = await peer.next((frame) => authorityIn(frame))
  if (!before || shows(before)) inconclusive('the authority did not show the state from which to start')
  const askedMs = world.clock.nowMs()
  await act()
  const benchMs = Math.round(world.clock.nowMs() - askedMs)
  const latestMs = limitMs + world.profile.toleranceMs
  const frame = await peer.next(shows, latestMs + peer.answerMs, askedMs)
  const observedMs = frame && frame.atMs - askedMs
  if (observedMs && observedMs > latestMs && observedMs - benchMs <= latestMs)
    inconclusive(`the bench took ${benchMs} ms over the operation, too long to time the ZC`)
  world.checkTiming({ what, latestMs, observedMs }, { frame })
}

Then(
  'a confirmed restriction is in the authority within {int} ms and a cycle',
  async function (this: World, limitMs: number) {
    const train = await trainOf(this)
    const command = { action: 'set', ...(await this.once(plannedRestriction)) } as const
    await this.call(COMMAND_RESTRICTION, { step: 'first', ...command })
    await timeReaction(
      train,
      { what: 'from the second command to the authority', limitMs: limitMs + train.peer.link.periodMs },
      () => this.call(COMMAND_RESTRICTION, { step: 'second', ...command }),
      (frame) => {
        const seen = see(train, frame)
        return seen && !laxerThan(train.located.track, seen, command)
      },
    )
  },
)

Then('a press of the ESB reaches the train within {int} ms', async function (this: World, limitMs: number) {
  const { esb = 0 } = chosenPlatform(this)
  await timeReaction(
    await trainOf(this),
    { what: 'from the button to the authority', limitMs },
    () => change(this, SET_ESB, { esb, state: 'pressed' }, { esb, state: 'released' }),
    (frame) => authorityIn(frame)?.esbs.some(({ id, state }) => id === esb && state === BUTTON.pressed),
  )
})

Then(
  'a change in the report shows in the authority within {int} ms and a cycle',
  async function (this: World, limitMs: number) {
    const train = await trainOf(this)
    const { peer } = train
    const marker =
      (await train.prepareMarker()) ?? notRun('the ZC shows no change of the reported signal to time it by')
    marker.set()
    const sent = (await peer.nextSent()) ?? inconclusive('the report was not sent')
    const latestMs = limitMs + peer.link.periodMs + this.profile.toleranceMs
    const frame = await peer.next(marker.isActedOn, latestMs + peer.answerMs)
    const observedMs = frame && frame.atMs - sent.atMs
    this.checkTiming({ what: 'from the report to the authority', latestMs, observedMs }, { frame })
  },
)
