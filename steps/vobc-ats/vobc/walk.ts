import { DEFAULT_BYTE, YES_NO } from '../../../support/interfaces/gal/messages/codes'
import { findMessage } from '../../../support/interfaces/gal/messages/decode'
import { SELECT_MODE, SET_INTEGRITY, SET_TRAIN_DOORS } from '../../../support/interfaces/gal/operations/onboard'
import { receptionOf } from '../../../support/interfaces/gal/tester/reception'
import { DEPART_NOW, DOOR_STRATEGY } from '../../../support/interfaces/vobc-ats/messages/codes'
import { type AtoCommand, TURNBACK_COMMAND } from '../../../support/interfaces/vobc-ats/messages/from-ats'
import { ONBOARD_ALARMS } from '../../../support/interfaces/vobc-ats/messages/from-vobc'
import { EQUIPMENT, SET_EQUIPMENT } from '../../../support/interfaces/vobc-ats/operations/vobc'
import { idsOfPlatform } from '../../../support/interfaces/vobc-ats/tester/ats/command-rules'
import {
  faultyEquipment,
  openSides,
  VOBC_INVARIANTS,
} from '../../../support/interfaces/vobc-ats/tester/vobc/invariants'
import { atsOf, destinationsOf, type PlayedAts } from '../../../support/interfaces/vobc-ats/tester/vobc/played-ats'
import { hasAto } from '../../../support/interfaces/vobc-zc/settings/vobc'
import { defineTerms } from '../../../support/vocabulary'

/** What an ATS, the driver and the bench can do to a VOBC that stands on the mark, and when. */

const COMMAND = 'When the ATS sends an "ATO command" whose'

/** The values that the field does not have now. */
const others = (
  { command }: PlayedAts,
  key: keyof AtoCommand,
  name: string,
  values: (number | undefined)[],
): string[] =>
  values.flatMap((value) => (value === undefined || value === command[key] ? [] : `${COMMAND} "${name}" is ${value}`))

defineTerms(['VATS'], atsOf, {
  invariants: VOBC_INVARIANTS,
  states: {
    held: ({ command }) => command.hold === YES_NO.yes,
    'told to depart': ({ command }) => command.dwellS === DEPART_NOW,
    mode: ({ information }) => information?.drivingMode ?? 0,
    'open doors': (ats) => openSides(ats).join(),
    failures: (ats) => faultyEquipment(ats).length,
  },
  moves: {
    'the VOBC calls': {
      weight: Infinity,
      options: ({ peer }) =>
        receptionOf(peer).isUp && !receptionOf(peer).isSilent ? [] : ['Given a new link can be set up'],
    },
    'the link times out': { weight: 0.2, options: () => ['Given the link has timed out'] },
    'only heartbeats come for a while': {
      weight: 0.3,
      options: () => [
        `When the bench sets "ATS's messages" to heartbeats only
         Then the invariants hold for 2 × the answer time
         When the bench sets "ATS's messages" to all`,
      ],
    },
    'the train gets other numbers': {
      isBait: true,
      options: (ats) => [
        ...others(ats, 'serviceNumber', 'service number', [0, 0x1234, 0xfffe]),
        ...others(ats, 'tripNumber', 'trip number', [1, 256, 9999]),
        ...others(
          ats,
          'originLine',
          'origin line',
          destinationsOf(ats.world).map((to) => to.destinationLine),
        ),
        ...others(
          ats,
          'destination',
          'destination code',
          destinationsOf(ats.world).map((to) => to.destination),
        ),
      ],
    },
    'a hold is commanded or cancelled': {
      isBait: true,
      weight: 2,
      options({ command, platformHere, world: { profile } }) {
        const order = (hold: string, id: number): string =>
          `${COMMAND} "hold command" is ${hold} and whose "hold platform" is ${id}`
        if (platformHere === undefined || profile.ats.without.includes('hold')) return []
        if (command.hold === YES_NO.yes) return [order('no', 0)]
        return idsOfPlatform(profile.ats, platformHere).map((id) => order('yes', id))
      },
    },
    'the stop gets other orders': {
      isBait: true,
      weight: 2,
      options(ats) {
        const { twoSidedPlatforms, runAdjustment, without } = ats.world.profile.ats
        const doors = twoSidedPlatforms.find(({ id }) => id === ats.platformHere)?.doors
        const turnbacks = without.includes('turnbackCommand')
          ? []
          : [TURNBACK_COMMAND.none, TURNBACK_COMMAND.beforePlatform]
        return [
          ...others(ats, 'dwellS', 'dwell time', [DEPART_NOW, 120, 600]),
          ...others(ats, 'runAdjustment', 'run adjustment', [runAdjustment]),
          ...others(
            ats,
            'doorStrategy',
            'door strategy',
            doors && !without.includes('doorStrategy') ? [DOOR_STRATEGY[doors]] : [],
          ),
          ...others(ats, 'turnback', 'turnback command', turnbacks),
        ]
      },
    },
    'the driver selects a mode': {
      needs: [SELECT_MODE],
      options: ({ world }) =>
        ['CBTC CM', 'intermittent CM', 'interlocking RM', ...(hasAto(world.profile) ? ['CBTC AM'] : [])].map(
          (selection) => `When the driver sets "selection" to ${selection}`,
        ),
    },
    'doors open or close': {
      needs: [SET_TRAIN_DOORS],
      options(ats) {
        const { platformSide, twoSidedPlatforms } = ats.world.profile.ats
        const isTwoSided = twoSidedPlatforms.some(({ id }) => id === ats.platformHere)
        return (isTwoSided ? ['left', 'right'] : [platformSide]).map(
          (side) => `When the driver sets "${side} doors" to ${openSides(ats).includes(side) ? 'closed' : 'open'}`,
        )
      },
    },
    'equipment fails or recovers': {
      needs: [SET_EQUIPMENT],
      weight: 3,
      options(ats) {
        const report = ats.peer.received.findLast((frame) => findMessage(frame, ONBOARD_ALARMS))
        const alarms = report && findMessage(report, ONBOARD_ALARMS)
        // The link may end with the ATP.
        const told = EQUIPMENT.filter((key) => key !== 'atp' && (alarms?.[key] ?? DEFAULT_BYTE) !== DEFAULT_BYTE)
        return told
          .filter((key) => key !== 'ato' || hasAto(ats.world.profile))
          .map(
            (key) =>
              `When the bench sets "state of the ${key}" to ${faultyEquipment(ats).includes(key) ? 'sound' : 'faulty'}`,
          )
      },
    },
    'the train parts': {
      needs: [SET_INTEGRITY],
      weight: 0.2,
      options: ({ world }) =>
        world.bench.last(SET_INTEGRITY) ? [] : ['When the bench sets "integrity" to incomplete'],
    },
  },
})
