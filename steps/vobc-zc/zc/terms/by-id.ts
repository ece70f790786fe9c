import { required } from '../../../../support/common/errors'
import * as wayside from '../../../../support/interfaces/gal/operations/wayside'
import * as atp from '../../../../support/interfaces/gal/operations/wayside-atp'
import { occupancyOf } from '../../../../support/interfaces/gal/tester/occupancy'
import { changeState } from '../../../../support/interfaces/vobc-zc/tester/zc/obstructions'
import { type PlayedTrain, trainOf } from '../../../../support/interfaces/vobc-zc/tester/zc/played-train'
import { setOverlap, setRoute } from '../../../../support/interfaces/vobc-zc/tester/zc/staging'
import type { Operation } from '../../../../support/bench/control/operation'
import type { Signal } from '../../../../support/line/settings'
import { type ControlTerm, defineTerms } from '../../../../support/vocabulary'
import { CM_PER_S_IN_KM_PER_H } from './from-zc'

/** What the bench changes on the train's track, named by id, as the moves of a walk do. */

/** The first of the states is the usual one. */
function stateOf<Params extends { state: string }>(
  operation: Operation<Params>,
  key: keyof Params,
  codes: NoInfer<Params['state']>[],
): ControlTerm<PlayedTrain> {
  return {
    codes,
    set: (train, state: string, id: number) =>
      changeState(train, operation, { [key]: id, state } as Params, required(codes[0], 'a usual state')),
  }
}

const signalOf = ({ located }: PlayedTrain, id: number): Signal =>
  required(
    located.track.settings.signals.find((signal) => signal.id === id),
    `signal ${id}`,
  )

defineTerms(['ZC'], trainOf, {
  controls: {
    'blocking of section {int}': stateOf(atp.SET_BLOCKING, 'section', ['unblocked', 'blocked']),
    'locking of section {int}': stateOf(atp.SET_SECTION_LOCK, 'section', ['locked', 'unlocked', 'reversed']),
    'detection of point {int}': stateOf(atp.SET_POINT_DETECTION, 'point', ['restored', 'lost']),
    'hold at platform {int}': stateOf(atp.SET_HOLD, 'platform', ['cancelled', 'set']),
    'PSD {int}': stateOf(wayside.SET_PSD, 'psd', ['closed', 'notClosed', 'interlockReleased']),
    'ESB {int}': stateOf(wayside.SET_ESB, 'esb', ['released', 'pressed']),
    'turnback button of platform {int}': stateOf(wayside.SET_TURNBACK_BUTTON, 'platform', ['released', 'pressed']),
    'unequipped train in section {int}': {
      codes: ['present', 'gone'],
      set: ({ world }, state: string, id: number) => occupancyOf(world).put(id, state === 'present' ? [id] : []),
    },
    'route from signal {int}': {
      codes: ['set', 'cancelled', 'released by hand'],
      async set(train, state: 'set' | 'cancelled' | 'released by hand', id: number) {
        const { world } = train
        const signal = signalOf(train, id)
        if (state !== 'released by hand') return setRoute(world, signal, state)
        await world.call(wayside.RELEASE_ROUTE, { signal: id })
        if (!world.freshDevice) world.atEnd(() => world.call(wayside.SET_ROUTE, { signal: id, state: 'set' }))
      },
    },
    'overlap of signal {int}': {
      codes: ['locked', 'released'],
      set: (train, state: 'locked' | 'released', id: number) => setOverlap(train.world, signalOf(train, id), state),
    },
    // Counted from the start of the track's first section.
    'restriction from {int} cm to {int} cm': {
      dimension: 'speed',
      async set({ world, located: { track } }, speed: number, fromCm: number, toCm: number) {
        if (!world.freshDevice) world.atEnd(() => world.call(wayside.CLEAR_RESTRICTIONS, {}))
        const [from, to] = [track.positionAt(fromCm), track.positionAt(toCm)]
        await world.call(wayside.SET_RESTRICTION, { from, to, speedKmPerH: Math.round(speed / CM_PER_S_IN_KM_PER_H) })
      },
    },
  },
})
