import { Then, When } from '@cucumber/cucumber'
import {
  CANCEL_ALL_HOLDS,
  READ_HOLD,
  SET_CENTRE_LINK,
  SET_HOLD,
  SET_SKIP,
} from '../../../support/interfaces/vobc-ats/operations/ats'
import { journeyOf } from '../../../support/interfaces/vobc-ats/tester/ats/journey'
import { check } from '../../../support/tester/outcome'
import type { World } from '../../../support/tester/world'
import { change } from '../../../support/interfaces/vobc-zc/tester/zc/staging'

type Workstation = 'centre' | 'station'

/** The ids of `A` or `A+B`. */
async function platformsNamed(world: World, letters: string): Promise<number[]> {
  const journey = await journeyOf(world)
  return letters.split('+').map((letter) => journey.station(letter).platform.id)
}

When('the ATS {word} holds trains at {word}', async function (this: World, by: Workstation, letters: string) {
  const platforms = await platformsNamed(this, letters)
  await change(this, SET_HOLD, { platforms, by, state: 'set' }, { platforms, by, state: 'cancelled' })
})

When('the ATS {word} cancels the hold at {word}', async function (this: World, by: Workstation, letters: string) {
  await this.call(SET_HOLD, { platforms: await platformsNamed(this, letters), by, state: 'cancelled' })
})

When('the ATS centre cancels every hold of the line', function (this: World) {
  return this.call(CANCEL_ALL_HOLDS, {})
})

When(
  'the ATS station forces the hold at {word} off while it is cut off from the centre',
  async function (this: World, letter: string) {
    await change(this, SET_CENTRE_LINK, { state: 'failed' }, { state: 'working' })
    await this.call(SET_HOLD, { platforms: await platformsNamed(this, letter), by: 'station', state: 'forcedOff' })
    await this.call(SET_CENTRE_LINK, { state: 'working' })
  },
)

When('the ATS station tries to force the hold at {word} off', async function (this: World, letter: string) {
  await this.call(SET_HOLD, { platforms: await platformsNamed(this, letter), by: 'station', state: 'forcedOff' })
})

When('the ATS is told to skip platform {word}', async function (this: World, letter: string) {
  const platform = (await journeyOf(this)).station(letter).platform.id
  await change(this, SET_SKIP, { platform, state: 'set' }, { platform, state: 'cancelled' })
})

When('the ATS is told not to skip platform {word} after all', async function (this: World, letter: string) {
  await this.call(SET_SKIP, { platform: (await journeyOf(this)).station(letter).platform.id, state: 'cancelled' })
})

Then(
  "the ATS shows the hold at {word} as the {word}'s alone",
  async function (this: World, letter: string, by: Workstation) {
    const journey = await journeyOf(this)
    let shown: string[] = []
    const isRight = async (): Promise<boolean> => {
      const holds = await this.call(READ_HOLD, { platform: journey.station(letter).platform.id })
      shown = (['centre', 'station'] as const).filter((workstation) => holds[workstation])
      return shown.join() === by
    }
    const right = await this.poll(isRight, journey.train.peer.answerMs)
    check(right, {
      expected: `a hold by the ${by} on the display`,
      observed: `one by ${shown.join(' and ') || 'nobody'} after ${journey.train.peer.answerMs} ms`,
    })
  },
)
