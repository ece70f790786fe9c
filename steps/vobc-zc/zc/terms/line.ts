import { required } from '../../../../support/common/errors'
import * as wayside from '../../../../support/interfaces/gal/operations/wayside'
import * as atp from '../../../../support/interfaces/gal/operations/wayside-atp'
import { Placement } from '../../../../support/interfaces/gal/tester/placement'
import { BUTTON, PSD_STATE } from '../../../../support/interfaces/vobc-zc/messages/from-zc'
import { along, settledExtent } from '../../../../support/interfaces/vobc-zc/tester/zc/authorities'
import { covers } from '../../../../support/interfaces/vobc-zc/tester/zc/authority-rules'
import {
  atSignal,
  changeState,
  obstruct,
  occupy,
  worstCaseRearCm,
} from '../../../../support/interfaces/vobc-zc/tester/zc/obstructions'
import { declaredAhead } from '../../../../support/interfaces/vobc-zc/tester/zc/other-trains'
import { type PlayedTrain, trainOf } from '../../../../support/interfaces/vobc-zc/tester/zc/played-train'
import * as staging from '../../../../support/interfaces/vobc-zc/tester/zc/staging'
import type { Signal } from '../../../../support/line/settings'
import { type ControlTerm, defineTerms, notRun } from '../../../../support/vocabulary'

/** The line around the train: the points on it that features name, and what the bench changes there. */

const { choose, chosen } = staging

const POINTS: Record<string, (train: PlayedTrain) => number> = {
  'the maximum safe front': ({ located }) => located.pointCm('maxFront'),
  'the minimum safe rear': ({ located }) => located.pointCm('minRear'),
  'the signal': ({ world, located }) => located.track.exitCm(chosen(world, 'signal')),
  'the toe of that point': ({ world }) => chosen(world, 'point').atCm,
  'the start of that section': ({ world }) => chosen(world, 'section').entryCm,
  'the start of the section before it'({ world, located: { track, sign } }) {
    const before = track.sectionsAlong(sign).find(({ exitCm }) => exitCm === chosen(world, 'section').entryCm)
    return required(before, 'a section before it').entryCm
  },
  'the stopping place': ({ world }) => Placement.at(world, 'platform').pointCm('maxFront'),
  'the ZC boundary': ({ located }) => staging.boundaryAheadCm(located),
  'the buffer stop': ({ world }) => chosen(world, 'obstruction').atCm,
  'the obstruction': ({ world }) => chosen(world, 'obstruction').atCm,
  'the earlier MA start': ({ world }) => chosen(world, 'earlierStartCm'),
  'the first rear of the train ahead': ({ world }) =>
    staging.placementAt(world, { ...world.train, start: declaredAhead(world).start }).pointCm('minRear'),
  'the earlier protection point': ({ world }) => chosen(world, 'earlierEndCm'),
}

function linkWith(peer: 'interlocking' | 'neighbour'): ControlTerm<PlayedTrain> {
  return {
    codes: ['cut', 'restored'],
    async set(train, state: 'cut' | 'restored') {
      const { world, located } = train
      if (state === 'restored') return world.call(atp.SET_WAYSIDE_LINK, { peer, state })
      const key = `waysideAtp.${peer}Timeout`
      const timeoutMs = world.profile.waysideAtp[`${peer}TimeoutMs`] ?? notRun(`the profile declares no "${key}"`)
      const signal = (): Signal =>
        world.once(staging.scene).signal ?? required(located.signalsAhead[0], 'a signal ahead')
      const place = peer === 'neighbour' ? { atCm: staging.boundaryAheadCm(located) } : atSignal(train, signal())
      const remove = await changeState(train, atp.SET_WAYSIDE_LINK, { peer, state }, 'restored')
      obstruct(train, { ...place, remove, brakeSuffices: true }, timeoutMs)
    },
  }
}

defineTerms(['ZC'], trainOf, {
  distances: {
    ...Object.fromEntries(Object.entries(POINTS).map(([name, atCm]) => [name, (train) => along(train, atCm(train))])),
    'its overlap': ({ world }) => chosen(world, 'signal').overlapCm ?? 0,
  },
  controls: {
    'route from the signal': {
      codes: ['set', 'cancelled'],
      async set(train, state: 'set' | 'cancelled') {
        const { world } = train
        const signal = chosen(world, 'signal')
        // Any request for a stop guarantee ends with the release.
        if (state === 'set') train.answer = undefined
        await staging.setRoute(world, signal, state)
        obstruct(train, { ...atSignal(train, signal), remove: () => staging.setRoute(world, signal, 'set') })
      },
    },
    'overlap of the signal': {
      codes: ['locked', 'released'],
      set: ({ world }, state) => staging.setOverlap(world, chosen(world, 'signal'), state),
    },
    'locking of that section': {
      codes: ['unlocked', 'reversed'],
      async set(train, state) {
        const { id: section, entryCm } = chosen(train.world, 'section')
        // The overlap of the route before is locked on its own account.
        const signal = train.located.signalsAhead.find((each) => atSignal(train, each).atCm === entryCm)
        const remove = await changeState(train, atp.SET_SECTION_LOCK, { section, state }, 'locked')
        obstruct(train, { atCm: entryCm, overlapCm: signal?.overlapCm, remove })
      },
    },
    'blocking of that section': {
      codes: ['blocked'],
      async set(train, state) {
        const { id: section, entryCm: atCm } = chosen(train.world, 'section')
        obstruct(train, { atCm, remove: await changeState(train, atp.SET_BLOCKING, { section, state }, 'unblocked') })
      },
    },
    'detection of that point': {
      codes: ['lost'],
      async set(train, state) {
        const { id: point, atCm } = chosen(train.world, 'point')
        const remove = await changeState(train, atp.SET_POINT_DETECTION, { point, state }, 'restored')
        obstruct(train, { atCm, remove })
      },
    },
    'detection of that section': {
      codes: ['occupied'],
      async set(train) {
        const { id, entryCm } = chosen(train.world, 'section')
        obstruct(train, { atCm: worstCaseRearCm(train, entryCm), remove: await occupy(train, [id]) })
      },
    },
    'detection of the next section': {
      codes: ['occupied'],
      async set(train) {
        const [section] = train.located.sectionsAhead
        if (!section) notRun("the profile's track has no section ahead of the train")
        choose(train.world, { section })
        await staging.setRoutesAsFarAs(train, section.exitCm)
        obstruct(train, { atCm: section.entryCm, remove: await occupy(train, [section.id]) })
      },
    },
    'detection under the train ahead': {
      codes: ['occupied'],
      async set(train) {
        const { located, peer } = chosen(train.world, 'trainAhead')
        const id = required(located.sections[0], 'the section under the train ahead')
        const section = { id, ...located.track.endsOf(id, located.sign) }
        const atCm = worstCaseRearCm(train, section.entryCm)
        if (located.sign * (atCm - train.located.pointCm('maxFront')) <= 0)
          notRun('"waysideAtp.trainAhead" has to stand in another section than the first train')
        choose(train.world, { section })
        await occupy(train, located.sections)
        // Until its link has timed out, the ZC goes by what that train reported.
        obstruct(train, { atCm }, peer.lostAfterMs)
      },
    },
    'hold at the platform': {
      codes: ['set'],
      async set(train, state) {
        const { id: platform } = staging.ownPlatform(train.world) ?? notRun('the place "platform" is not at a platform')
        const [signal] = Placement.at(train.world, 'platform').signalsAhead
        if (!signal) notRun("the profile's platform has no starting signal")
        const remove = await changeState(train, atp.SET_HOLD, { platform, state }, 'cancelled')
        obstruct(train, { ...atSignal(train, signal), remove })
      },
    },
    'link with the interlocking': linkWith('interlocking'),
    'link with the neighbour': linkWith('neighbour'),
    "delay of the neighbouring ZC's packets": {
      dimension: 'duration',
      set: ({ world }, delayMs) => world.change(wayside.SET_NEIGHBOUR_DELAY, { delayMs }, { delayMs: 0 }),
    },
    PSD: {
      codes: Object.keys(PSD_STATE),
      set: (train, state) =>
        changeState(train, wayside.SET_PSD, { psd: chosen(train.world, 'platform').psd ?? 0, state }, 'closed'),
    },
    ESB: {
      codes: Object.keys(BUTTON),
      set: (train, state) =>
        changeState(train, wayside.SET_ESB, { esb: chosen(train.world, 'platform').esb ?? 0, state }, 'released'),
    },
    'turnback button': {
      codes: Object.keys(BUTTON),
      set(train, state) {
        const platform = chosen(train.world, 'platform').id
        return changeState(train, wayside.SET_TURNBACK_BUTTON, { platform, state }, 'released')
      },
    },
    'reason to brake the train': {
      codes: ['present'],
      set: ({ world, id }) => world.call(wayside.COMMAND_BRAKE, { train: id }),
    },
  },
  readings: {
    'route from the signal': {
      codes: { locked: true, unlocked: false },
      read: async ({ world }) => (await world.call(wayside.READ_ROUTE, { signal: chosen(world, 'signal').id })).locked,
    },
    'number of ZC boundaries within the authority': {
      async read(train) {
        const { track } = train.located
        const extent = await settledExtent(train)
        const within = track.settings.boundaries.filter((boundary) => covers(extent, track.exitCm(boundary)))
        return extent.leavesTrack ? undefined : within.length
      },
    },
  },
})
