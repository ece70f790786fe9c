import { SET_TRAIN_DOORS } from '../../../support/interfaces/gal/operations/onboard'
import { receptionOf } from '../../../support/interfaces/gal/tester/reception'
import { DEFAULT_BYTE } from '../../../support/interfaces/gal/messages/codes'
import { DOOR_STATE } from '../../../support/interfaces/vobc-ci/messages/doors'
import { doorSidesOf, VOBC_INVARIANTS } from '../../../support/interfaces/vobc-ci/tester/vobc/invariants'
import { type LeadingEnd, leadingEnd } from '../../../support/interfaces/vobc-ci/tester/vobc/turnback'
import { defineTerms } from '../../../support/vocabulary'

/** What the driver and the CI can do to a train on its mark, and when. */

const NEW_LINK = 'Given the link with the CI is lost and set up again'

const isLinked = ({ ci, peer }: LeadingEnd): boolean => !ci.isLost && receptionOf(peer).isUp

defineTerms(['VCI'], leadingEnd, {
  invariants: VOBC_INVARIANTS,
  states: {
    'door commands': (end) =>
      doorSidesOf(end)
        .map(({ command }) => command)
        .join(),
    'reported doors': (end) =>
      doorSidesOf(end)
        .map(({ id }) => end.ci.doorStates.get(id) ?? DOOR_STATE.closed)
        .join(),
  },
  moves: {
    'a link that is in doubt is set up again': {
      weight: Infinity,
      options: (end) => (isLinked(end) ? [] : [NEW_LINK]),
    },
    'the link is lost and set up again': { weight: 0.9, options: () => [NEW_LINK] },
    'the driver works the doors of one side': {
      needs: [SET_TRAIN_DOORS],
      weight: 2,
      options: (end) =>
        doorSidesOf(end).flatMap(({ wanted, command }, index) =>
          command === DEFAULT_BYTE
            ? `When the driver sets "doors of side ${index + 1}" to ${wanted === 'open' ? 'closed' : 'open'}`
            : [],
        ),
    },
    'the CI reports the state that was asked for, or none': {
      isBait: true,
      options: (end) =>
        doorSidesOf(end).flatMap(({ id, wanted, command }, index) => {
          const reported = end.ci.doorStates.get(id) ?? DOOR_STATE.closed
          const isWaiting = command !== DEFAULT_BYTE && reported !== DEFAULT_BYTE
          const states = reported === DOOR_STATE[wanted] ? [] : [wanted, ...(isWaiting ? ['0xFF'] : [])]
          return states.map(
            (state) => `When the CI sends a "status message" whose "door state of side ${index + 1}" is ${state}`,
          )
        }),
    },
  },
})
