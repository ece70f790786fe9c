import { findMessage } from '../../../../support/interfaces/gal/messages/decode'
import {
  MESSAGE_HEADER_BYTES,
  type MessageTable,
  NO_SEQUENCE,
} from '../../../../support/interfaces/gal/messages/tables'
import type { GalFrame } from '../../../../support/interfaces/gal/tester/peer'
import { POSITION_REPORT } from '../../../../support/interfaces/vobc-zc/messages/from-vobc'
import * as zc from '../../../../support/interfaces/vobc-zc/messages/from-zc'
import { along, extentIn } from '../../../../support/interfaces/vobc-zc/tester/zc/authorities'
import { covers, type Extent } from '../../../../support/interfaces/vobc-zc/tester/zc/authority-rules'
import type { PlayedTrain } from '../../../../support/interfaces/vobc-zc/tester/zc/played-train'
import * as tsr from '../../../../support/interfaces/vobc-zc/tester/zc/restrictions'
import { chosen, scene } from '../../../../support/interfaces/vobc-zc/tester/zc/staging'
import { USUAL_STEP } from '../../../../support/tester/cadence'
import type { Carried } from '../../../../support/tester/peer'
import type { Datum, FieldTerm } from '../../../../support/vocabulary'
import type { MessageTerm } from '../../../../support/vocabulary/terms'

/** The ZC's messages. Their tables give the other fields. */

type Field = FieldTerm<PlayedTrain>
type Seen = { authority: zc.TrainControl; extent: Extent; frame: GalFrame }

export const CM_PER_S_IN_KM_PER_H = 1000 / 36
export const IN_KM_PER_H = {
  dimension: 'speed',
  describe: (speed: Datum) =>
    speed === Infinity ? 'none' : `${Math.round(Number(speed) / CM_PER_S_IN_KM_PER_H)} km/h`,
} as const

/** One that cannot be read counts too, without values. */
const carrying =
  (...tables: MessageTable[]) =>
  (frame: GalFrame): Carried[] =>
    frame.messages.flatMap(({ table, values, offset }) =>
      table && tables.includes(table)
        ? { frame, table, values: values ?? {}, offset: values && offset + MESSAGE_HEADER_BYTES }
        : [],
    )

/** It is absent from special control, and from an authority that does not start on the declared track. */
function derived(field: Field, read: (seen: Seen, train: PlayedTrain, number: number) => number | undefined): Field {
  return {
    ...field,
    read({ frame, values }, train, number: number) {
      const extent = extentIn(frame as GalFrame, train)
      return extent && read({ authority: values as zc.TrainControl, extent, frame: frame as GalFrame }, train, number)
    },
  }
}

const point = (key: string, pointOf: (extent: Extent) => number | undefined): Field =>
  derived({ dimension: 'distance', key }, ({ extent }, train) => {
    const atCm = pointOf(extent)
    return atCm === undefined ? undefined : along(train, atCm)
  })

const speed = (readKmPerH: (seen: Seen, train: PlayedTrain, number: number) => number): Field =>
  derived(
    { ...IN_KM_PER_H, key: 'restrictions', requirement: '04011.2:5.4.2.1.table4.restrictions' },
    (...args) => CM_PER_S_IN_KM_PER_H * readKmPerH(...args),
  )

const limitOn = ({ authority, extent }: Seen, { located }: PlayedTrain, stretch: tsr.Restriction): number =>
  tsr.speedLimitKmPerH(
    located.track,
    tsr.restrictionsIn(authority),
    stretch,
    (atCm) => covers(extent, atCm) && atCm !== extent.endCm,
  )

const stateOf = (equipment: 'psd' | 'esb', field: Field): Field =>
  derived({ ...field, key: `${equipment}s` }, ({ authority }, { world }) => {
    return authority[`${equipment}s`].find(({ id }) => id === chosen(world, 'platform')[equipment])?.state
  })

/** Only the declared ones count, as the profile says nothing of the state of others. */
const countActive = (equipment: 'psd' | 'esb', restingState: number): Field =>
  derived({ key: `${equipment}s` }, ({ authority }, { located }) => {
    const declared = located.track.settings.platforms.map((platform) => platform[equipment])
    const active = authority[`${equipment}s`].filter(({ id, state }) => declared.includes(id) && state !== restingState)
    return new Set(active.map(({ id }) => id)).size
  })

const beside = (table: MessageTable): Field => ({
  codes: ['present'],
  read: ({ frame }) => (carrying(table)(frame as GalFrame).length > 0 ? 'present' : undefined),
})

const AUTHORITY: MessageTerm<PlayedTrain> = {
  table: zc.TRAIN_CONTROL,
  // A ZC may build an authority up over several cycles.
  answerMs: ({ peer }) => peer.answerMs + 2 * USUAL_STEP * peer.link.periodMs,
  fields: {
    'MA start': point('startOffsetCm', ({ startCm }) => startCm),
    'protection point': point('protectionOffsetCm', ({ endCm }) => endCm),
    obstacle: point('obstacleOffsetCm', ({ obstacleCm }) => obstacleCm),
    // The protection point, or the obstacle as long as that point lies in the overlap of a signal that is in the way.
    'end of authority': derived({ dimension: 'distance', key: 'protectionOffsetCm' }, ({ extent }, train) => {
      const { overlapCm = 0 } = train.world.once(scene).obstruction ?? {}
      return Math.max(along(train, extent.obstacleCm ?? extent.endCm), along(train, extent.endCm) - overlapCm)
    }),
    // To the near end of its envelope as last reported, which is the furthest that the ZC can know it to be.
    'gap to the train ahead': derived(
      { dimension: 'distance', key: 'protectionOffsetCm' },
      ({ extent, frame }, train) => {
        const { peer, located } = chosen(train.world, 'trainAhead')
        const sent = peer.sent.findLast((each) => each.atMs <= frame.atMs && findMessage(each, POSITION_REPORT))
        const report = sent && findMessage(sent, POSITION_REPORT)
        const nearCm = report && located.track.distanceIn(report, located.sign === extent.sign ? 'minRear' : 'maxFront')
        return nearCm === undefined ? undefined : extent.sign * (nearCm - extent.endCm)
      },
    ),
    'state of that PSD': stateOf('psd', {
      codes: zc.PSD_STATE,
      values: {
        'closed in a ZC without that function': ({ world }) =>
          zc.PSD_STATE[world.profile.zc.psdInterlockRelease ? 'interlockReleased' : 'closed'],
      },
    }),
    'state of that ESB': stateOf('esb', { codes: zc.BUTTON }),
    'number of open PSDs': countActive('psd', zc.PSD_STATE.closed),
    'number of pressed ESBs': countActive('esb', zc.BUTTON.released),
    'speed limit on stretch {int}': speed((seen, train, number) =>
      limitOn(seen, train, tsr.stretch(train.world, number)),
    ),
    'excess over the set speeds': speed((seen, train) =>
      Math.max(0, ...train.world.once(tsr.planned).map((each) => limitOn(seen, train, each) - each.speedKmPerH)),
    ),
    'lowest speed limit': speed(({ authority }) => Math.min(...authority.restrictions.map((each) => each.speedKmPerH))),
    'number of other restricted sections': derived({ key: 'restrictions' }, ({ authority }, train) => {
      const isRestricted = (atCm: number): boolean =>
        tsr.restrictionsIn(authority).some((each) => tsr.touches(train.located.track, each, atCm))
      return tsr.unrestrictedMiddlesCm(train).filter(isRestricted).length
    }),
    'registration response beside it': beside(zc.REGISTRATION_RESPONSE),
  },
}

/** One that cannot be followed on the declared track could hide anything. */
function authoritiesIn(frame: GalFrame, train: PlayedTrain): Carried[] {
  const found = carrying(zc.TRAIN_CONTROL)(frame)
  if (found.length === 0 || extentIn(frame, train)) return found
  train.world.note('inconclusive', 'an authority does not start on the declared track')
  return []
}

export const FROM_ZC: Record<string, MessageTerm<PlayedTrain>> = {
  'train control message': { ...AUTHORITY, find: carrying(zc.TRAIN_CONTROL) },
  // The same where a ZC may rightly give none.
  'movement authority': {
    ...AUTHORITY,
    mayStop: true,
    find: (frame: GalFrame, _, train) => authoritiesIn(frame, train),
  },
  'movement authority since the restart': {
    ...AUTHORITY,
    find: (frame: GalFrame, { world }, train) =>
      frame.atMs >= chosen(world, 'restartMs') ? authoritiesIn(frame, train) : [],
  },
  'special control message': {
    find: carrying(zc.SPECIAL_CONTROL),
    // Table 3 does not make it periodic.
    answerMs: ({ peer }) => Math.max(peer.answerMs, peer.link.timeoutMs),
  },
  'control message': { ...AUTHORITY, find: carrying(zc.TRAIN_CONTROL, zc.SPECIAL_CONTROL) },
  'registration response': { fields: { 'deregistration request beside it': beside(zc.ZC_DEREGISTRATION) } },
  'ZC deregistration request': { find: carrying(zc.ZC_DEREGISTRATION) },
  'empty packet': {
    fields: {
      echo: {
        key: 'peerSequence',
        codes: ['valid', 'default', 'wrong'],
        read({ values: { peerSequence } }, { peer }) {
          if (peerSequence === NO_SEQUENCE) return 'default'
          return peer.sent.some(({ header }) => header?.sequence === peerSequence) ? 'valid' : 'wrong'
        },
      },
    },
  },
}
