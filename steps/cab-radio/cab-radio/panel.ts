import * as operations from '../../../support/interfaces/cab-radio/operations'
import { CABS, type CabName } from '../../../support/interfaces/cab-radio/settings'
import { cutLinks, plugCablesIn } from '../../../support/interfaces/cab-radio/tester/cable'
import { linkState } from '../../../support/interfaces/cab-radio/tester/cab-invariants'
import type { Display } from '../../../support/interfaces/cab-radio/tester/picture'
import { cabOf, cabsOf } from '../../../support/interfaces/cab-radio/tester/played-cab'
import { type ControlTerm, defineTerms, type ReadingTerm, type World } from '../../../support/vocabulary'
import { TRAIN_NUMBER } from '../fields'

/** What the driver sees and does on the radios. */

const manual = ({ profile }: World): string => profile.radio.trainNumbers.manual

/** A signalling unit that takes over, or has restarted, counts from elsewhere: here from a hundred frames back. */
const RENUMBERING = 0x100 - 100

async function setLinks(world: World, state: string, cabs = cabsOf(world)): Promise<void> {
  if (state === 'cut') return cutLinks(world, cabs)
  await plugCablesIn(world, cabs)
  for (const cab of cabs) {
    if (state === 'back and renumbered') cab.sequence += RENUMBERING
    await cab.connect()
  }
}
const LINK_STATES = ['cut', 'back', 'back and renumbered']

for (const cab of CABS) {
  const shown = (read: (display: Display) => string | boolean | undefined): ReadingTerm<World> => ({
    read: async (world) => read(await world.call(operations.READ_RADIO_DISPLAY, { cab: cabOf(world, cab).name })),
    answerMs: ({ profile }) => profile.responseTimeMs + profile.toleranceMs,
  })
  defineTerms(['RADIO'], (world: World) => world, {
    controls: {
      [`activation button in cab ${cab}`]: {
        press: (world) => world.call(operations.ACTIVATE_RADIO, { cab: cabOf(world, cab).name }),
      },
      [`signalling in cab ${cab}`]: {
        codes: LINK_STATES,
        set: (world, state: string) => setLinks(world, state, [cabOf(world, cab)]),
      },
      [`train number in cab ${cab}`]: {
        values: {
          ...TRAIN_NUMBER.values,
          'the number from hand': manual,
          'the number after a turnback': ({ profile }) => profile.radio.trainNumbers.afterTurnback,
        },
        set: (world, trainNumber: string) => world.call(operations.SET_RADIO_TRAIN_NUMBER, { cab, trainNumber }),
      },
    },
    readings: {
      [`end in cab ${cab}`]: { codes: { active: true, inactive: false }, ...shown(({ active }) => active) },
      [`signalling in cab ${cab}`]: { codes: ['a working link', 'a lost link, with a warning'], ...shown(linkState) },
      [`train number in cab ${cab}`]: {
        values: {
          'the number from hand': (world) => manual(world).toUpperCase(),
          'the number from signalling': (world) => cabOf(world, cab).trainNumber.toUpperCase(),
        },
        ...shown(({ trainNumber }) => trainNumber?.trim().toUpperCase()),
      },
    },
  })
}

/** Something that is done to the radio named, or else to each in turn. Its reading is the first outcome that is not the good one. */
function trial(
  good: string,
  outcomeIn: (world: World, cab: CabName) => Promise<string>,
): ControlTerm<World> & ReadingTerm<World> {
  const outcomes = (): string[] => []
  return {
    codes: [good],
    async press(world, only?: string) {
      for (const { name } of only ? [cabOf(world, only)] : cabsOf(world)) {
        const outcome = await outcomeIn(world, name)
        world.once(outcomes).push(outcome === good ? good : `${outcome} in cab ${name}`)
      }
    },
    read: (world) => world.once(outcomes).find((outcome) => outcome !== good) ?? world.once(outcomes)[0],
  }
}

const restart = trial('passed', async (world, cab) => {
  const { started, selfTestPassed } = await world.call(operations.RESTART_RADIO, { cab })
  return started ? (selfTestPassed ? 'passed' : 'failed') : 'not reached'
})

const ping = trial('answered', async (world, cab) =>
  (await world.call(operations.PING_FROM_RADIO, { cab })).answered ? 'answered' : 'unanswered',
)

const registration = trial('automatic, and shows a PLMN', async (world, cab) => {
  const { registeredByItself, plmn = '' } = await world.call(operations.RECONNECT_RADIO_ANTENNA, { cab })
  if (plmn.trim()) world.observe(`The radio of cab ${cab} is on PLMN ${JSON.stringify(plmn)}.`)
  return registeredByItself ? `automatic, and shows ${plmn.trim() ? 'a' : 'no'} PLMN` : 'not automatic'
})

defineTerms(['RADIO'], (world: World) => world, {
  controls: {
    'power switch of each radio': restart,
    'ping on each radio': ping,
    'antenna of each radio': { codes: ['pulled and reconnected'], set: (world) => registration.press?.(world) },
    'power switch in cab {word}': restart,
    'antenna in cab {word}': {
      codes: ['pulled and reconnected'],
      set: (world, _, cab: string) => registration.press?.(world, cab),
    },
    'signalling in each cab': { codes: LINK_STATES, set: (world, state: string) => setLinks(world, state) },
    'links from the signalling to the radios': {
      codes: { cut: true, restored: false },
      set: (world, isCut: boolean) => (isCut ? cutLinks(world) : plugCablesIn(world)),
    },
  },
  readings: {
    'self-test of each radio': restart,
    'ping of the interface server': ping,
    'registration of each radio': registration,
  },
})
