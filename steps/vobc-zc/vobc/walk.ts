import { YES_NO } from '../../../support/interfaces/gal/messages/codes'
import { PLACE_TRAIN } from '../../../support/interfaces/gal/operations/onboard'
import { receptionOf } from '../../../support/interfaces/gal/tester/reception'
import { isAtCbtc, reportWhere } from '../../../support/interfaces/vobc-zc/tester/vobc/messages'
import { coupledLoop } from '../../../support/interfaces/vobc-zc/tester/vobc/atp'
import { VOBC_INVARIANTS } from '../../../support/interfaces/vobc-zc/tester/vobc/invariants'
import { placementOf } from '../../../support/interfaces/vobc-zc/tester/vobc/placing'
import { type PlayedZc, zcOf } from '../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import { defineTerms } from '../../../support/vocabulary'

/** What a ZC and the bench can do to a standing train, and when. */

const PLACES = [
  'the place start',
  'the place start, facing the other way',
  'the place platform',
  'the place platform, facing the other way',
  '35 m before a signal with an overlap',
  'a point with a signal beyond it',
  'the very place of a signal with an overlap',
]
const SHORTEST_AUTHORITY_CM = 1000
const AT_CBTC = 'Given the train is at CBTC level under the played ZC, and not braked'

const sends = (field: string, value: string): string =>
  `When the ZC sends a "train control message" whose "${field}" is ${value}`
const commandsBrake = ({ plan }: PlayedZc): boolean => plan.fields.emergencyBrake === YES_NO.yes
const asksGuarantee = ({ plan }: PlayedZc): boolean => plan.fields.guaranteeRequest === YES_NO.yes
const isFree = (zc: PlayedZc): boolean => !coupledLoop(zc.world) && !commandsBrake(zc)
const isUnderAuthority = ({ peer }: PlayedZc): boolean =>
  receptionOf(peer).isUp && peer.received.slice(-1).some(reportWhere(isAtCbtc))

defineTerms(['VZC'], zcOf, {
  invariants: VOBC_INVARIANTS,
  states: {
    place: ({ world }) => placementOf(world).sign * placementOf(world).frontCm,
    'brake command': commandsBrake,
    'stop guarantee request': asksGuarantee,
  },
  moves: {
    'the train is stood elsewhere': {
      needs: [PLACE_TRAIN],
      weight: 0.8,
      options: (zc) =>
        isFree(zc)
          ? PLACES.map(
              (place) => `${sends('protection point', 'as usual')}
                And the train stands at ${place}
                ${AT_CBTC}`,
            )
          : [],
    },
    'the authority ends elsewhere': {
      options({ world, train, track }) {
        const [next, second] = train.signalsAhead.map((signal) => train.aheadCm(track.exitCm(signal)))
        if (coupledLoop(world) || next === undefined || next < SHORTEST_AUTHORITY_CM) return []
        return [
          sends('end', 'at the next signal'),
          sends('protection point', `${Math.round(next * 0.7)} cm ahead of the train`),
          ...(second ? [sends('protection point', `${Math.round((next + second) / 2)} cm ahead of the train`)] : []),
        ]
      },
    },
    'a stop guarantee is requested or withdrawn': {
      isBait: true,
      options: (zc) =>
        zc.world.profile.vobc.stopGuarantee
          ? ['yes', ...(asksGuarantee(zc) ? ['no'] : [])].map((value) => sends('stop guarantee request', value))
          : [],
    },
    'the brake is commanded or let go': {
      options: (zc) => [
        commandsBrake(zc)
          ? `${sends('emergency brake command', 'no')}
             Given the train under the played ZC is not braked`
          : sends('emergency brake command', 'yes'),
      ],
    },
    'a link or a level that has been lost is regained': {
      weight: Infinity,
      options: (zc) => (coupledLoop(zc.world) || isUnderAuthority(zc) ? [] : [AT_CBTC]),
    },
    'the link begins anew': { weight: 0.4, options: (zc) => (isFree(zc) ? [AT_CBTC] : []) },
  },
})
