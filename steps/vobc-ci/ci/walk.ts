import { DEFAULT_BYTE, NO_ID } from '../../../support/interfaces/gal/messages/codes'
import { findMessage } from '../../../support/interfaces/gal/messages/decode'
import { SET_PSD, SET_ROUTE } from '../../../support/interfaces/gal/operations/wayside'
import { waysToTimeOut } from '../../../support/interfaces/gal/tester/link-moves'
import { receptionOf } from '../../../support/interfaces/gal/tester/reception'
import { CONTROL, DEREGISTRATION_REQUEST, VOBC_HEARTBEAT } from '../../../support/interfaces/vobc-ci/messages/from-vobc'
import { CI_INVARIANTS, doorState, isRouteSet } from '../../../support/interfaces/vobc-ci/tester/ci/invariants'
import { type PlayedVobc, playedVobcs, vobcOf } from '../../../support/interfaces/vobc-ci/tester/ci/played-vobc'
import { defineTerms } from '../../../support/vocabulary'

/** What trains and the bench can do to a CI, and when. */

const COMMANDS = ['open', 'close', 'default']
const CONTROL_MESSAGE = 'sends a "control message"'

const isAway = ({ peer, sending }: PlayedVobc): boolean => !sending || receptionOf(peer).isSilent
const isHeard = (vobc: PlayedVobc): boolean => !isAway(vobc) && receptionOf(vobc.peer).isUp
const isControlling = (vobc: PlayedVobc): boolean => isHeard(vobc) && vobc.sending === CONTROL
const commandsNothing = ({ commands }: PlayedVobc): boolean => commands.every((command) => command === DEFAULT_BYTE)
const doorsOf = ({ world, doorIds }: PlayedVobc): (string | undefined)[] => doorIds.map((id) => doorState(world, id))

/** The others, by their names in the features. One that no step has named yet is away. */
function others({ world }: PlayedVobc): { name: string; vobc?: PlayedVobc }[] {
  const ids = { 'other train': world.profile.trains.find(({ id }) => id !== world.train.id)?.id }
  const otherEnd = world.train.rearId === undefined ? {} : { 'other end': world.train.rearId }
  return Object.entries({ ...ids, ...otherEnd })
    .filter(([, id]) => id !== undefined)
    .map(([name, id]) => ({ name, vobc: world.once(playedVobcs).find(({ peer }) => peer.ownId === id) }))
}

const calls = (name: string): string => `When the ${name} sends a "VOBC heartbeat"
  And the ${name} goes back to its usual packets`

defineTerms(['CI'], (world) => world, { invariants: CI_INVARIANTS })

defineTerms(['CI'], vobcOf, {
  states: {
    'the train sends': (vobc) => (isAway(vobc) ? 'nothing' : (vobc.sending?.name.en ?? '')),
    doors: (vobc) => doorsOf(vobc).join(),
    direction: ({ placement }) => placement.sign,
    'others send': (own) =>
      others(own)
        .map(({ vobc }) => (vobc && isHeard(vobc) ? vobc.sending?.name.en : 'nothing'))
        .join(),
  },
  moves: {
    'the train calls': {
      weight: Infinity,
      options: (vobc) => (isAway(vobc) ? [calls('train')] : []),
    },
    'a link that is in doubt or deregistered ends': {
      weight: Infinity,
      options: (vobc) =>
        !isAway(vobc) && (!isHeard(vobc) || vobc.sending === DEREGISTRATION_REQUEST) ? waysToTimeOut(vobc.peer) : [],
    },
    'the train begins to control': {
      isBait: true,
      weight: 2,
      options: (vobc) =>
        vobc.sending === VOBC_HEARTBEAT ? [`When the train ${CONTROL_MESSAGE} whose "door commands" is default`] : [],
    },
    'the train commands the doors': {
      isBait: true,
      weight: 1.5,
      options(vobc) {
        const doors = doorsOf(vobc)
        if (!isControlling(vobc) || vobc.world.profile.ci.doorTimeMs === undefined || doors.length === 0) return []
        const choices = doors.map((state) => (state === 'held open' || state === 'released' ? ['default'] : COMMANDS))
        const [first = [], second] = choices
        return first
          .flatMap((one) => second?.map((other) => `${one}, ${other}`) ?? one)
          .map((commands) => `When the train ${CONTROL_MESSAGE} whose "door commands" is ${commands}`)
      },
    },
    'the train names its signal, or none': {
      isBait: true,
      weight: 0.5,
      options(vobc) {
        const { inForce } = receptionOf(vobc.peer)
        const control = inForce && findMessage(inForce, CONTROL)
        const value = control?.signalId === NO_ID ? 'as usual' : 'default'
        return control && isControlling(vobc) ? [`When the train ${CONTROL_MESSAGE} whose "signal ID" is ${value}`] : []
      },
    },
    'the train changes ends': {
      weight: 0.5,
      options(vobc) {
        const { world, placement } = vobc
        const turned = placement.reversed()
        const staysPut = turned.track.holds(turned.pointCm('maxFront')) && placement.sections.length === 1
        const isFree = commandsNothing(vobc) && !isRouteSet(world, placement.signalId)
        return isControlling(vobc) && staysPut && isFree ? ['When the driver presses "change of ends"'] : []
      },
    },
    'the train deregisters': {
      isBait: true,
      weight: 0.3,
      options: (vobc) => (isHeard(vobc) ? ['When the train sends a "deregistration request"'] : []),
    },
    'the link times out': { weight: 0.7, options: (vobc) => (isHeard(vobc) ? waysToTimeOut(vobc.peer) : []) },
    'a door is worked on the spot': {
      needs: [SET_PSD],
      weight: 1.5,
      options: (vobc) =>
        doorsOf(vobc).flatMap((state, side) => {
          if (!isControlling(vobc) || (vobc.commands[side] ?? DEFAULT_BYTE) !== DEFAULT_BYTE) return []
          const next = state === 'closed' ? ['notClosed', 'interlockReleased'] : state === 'open' ? [] : ['closed']
          return next.map((to) => `When the bench sets "platform doors of side ${side + 1}" to ${to}`)
        }),
    },
    'the route ahead is set or cancelled': {
      needs: [SET_ROUTE],
      options({ world, placement: { signalsAhead, sign, track } }) {
        const [signal] = signalsAhead
        // A route in the other direction might conflict with those that the profile has set.
        if (!signal || track.signOf(world.train.direction) !== sign) return []
        const state = isRouteSet(world, signal.id) ? 'cancelled' : 'set'
        return [`When the bench sets "route from the signal ahead" to ${state}`]
      },
    },
    'another VOBC calls, controls or is lost': {
      options: (own) =>
        others(own).flatMap(({ name, vobc }) => {
          if (!vobc || receptionOf(vobc.peer).isDown) return calls(name)
          if (isAway(vobc)) return []
          const mayControl = name === 'other train' && vobc.sending === VOBC_HEARTBEAT
          return [`When the ${name} falls silent`, ...(mayControl ? [`When the ${name} ${CONTROL_MESSAGE}`] : [])]
        }),
    },
  },
})
