import {
  CANCEL_ALL_HOLDS,
  READ_HOLD,
  SET_CENTRE_LINK,
  SET_HOLD,
  SET_SKIP,
} from '../../support/bench/control/operations/ats'
import { Then, When } from '../../support/campaign/vocabulary'
import { journeyOf } from '../../support/tester/ats/journey'
import { check } from '../../support/tester/outcome'
import type { World } from '../../support/tester/world'
import { change } from '../../support/tester/zc/staging'

type Workstation = 'centre' | 'station'

/** The ids of `A` or `A+B`. */
async function platformsNamed(world: World, letters: string): Promise<number[]> {
  const journey = await journeyOf(world)
  return letters.split('+').map((letter) => journey.station(letter).platform.id)
}

When('the ATS {word} holds trains at {word}', async (world, by: Workstation, letters: string) => {
  const platforms = await platformsNamed(world, letters)
  await change(world, SET_HOLD, { platforms, by, state: 'set' }, { platforms, by, state: 'cancelled' })
})

When('the ATS {word} cancels the hold at {word}', async (world, by: Workstation, letters: string) => {
  await world.call(SET_HOLD, { platforms: await platformsNamed(world, letters), by, state: 'cancelled' })
})

When('the ATS centre cancels every hold of the line', (world) => world.call(CANCEL_ALL_HOLDS, {}))

When(
  'the ATS station forces the hold at {word} off while it is cut off from the centre',
  async (world, letter: string) => {
    await change(world, SET_CENTRE_LINK, { state: 'failed' }, { state: 'working' })
    await world.call(SET_HOLD, { platforms: await platformsNamed(world, letter), by: 'station', state: 'forcedOff' })
    await world.call(SET_CENTRE_LINK, { state: 'working' })
  },
)

When('the ATS station tries to force the hold at {word} off', async (world, letter: string) => {
  await world.call(SET_HOLD, { platforms: await platformsNamed(world, letter), by: 'station', state: 'forcedOff' })
})

When('the ATS is told to skip platform {word}', async (world, letter: string) => {
  const platform = (await journeyOf(world)).station(letter).platform.id
  await change(world, SET_SKIP, { platform, state: 'set' }, { platform, state: 'cancelled' })
})

When('the ATS is told not to skip platform {word} after all', async (world, letter: string) => {
  await world.call(SET_SKIP, { platform: (await journeyOf(world)).station(letter).platform.id, state: 'cancelled' })
})

Then("the ATS shows the hold at {word} as the {word}'s alone", async (world, letter: string, by: Workstation) => {
  const journey = await journeyOf(world)
  let shown: string[] = []
  const isRight = async (): Promise<boolean> => {
    const holds = await world.call(READ_HOLD, { platform: journey.station(letter).platform.id })
    shown = (['centre', 'station'] as const).filter((workstation) => holds[workstation])
    return shown.join() === by
  }
  const right = await world.poll(isRight, journey.train.peer.answerMs)
  check(right, {
    expected: `a hold by the ${by} on the display`,
    observed: `one by ${shown.join(' and ') || 'nobody'} after ${journey.train.peer.answerMs} ms`,
  })
})
