import { ENVELOPE_FIELDS, NO_ID } from '../../../../support/interfaces/gal/messages/codes'
import { MAX_SEQUENCE, numberFields } from '../../../../support/interfaces/gal/messages/tables'
import { beginTrial } from '../../../../support/interfaces/gal/tester/trial'
import * as vobc from '../../../../support/interfaces/vobc-zc/messages/from-vobc'
import { reportConsistently } from '../../../../support/interfaces/vobc-zc/tester/zc/legal-reports'
import { authorityIn, hasAuthority } from '../../../../support/interfaces/vobc-zc/tester/zc/messages'
import { IN_RM, type PlayedTrain } from '../../../../support/interfaces/vobc-zc/tester/zc/played-train'
import { answerRequests } from '../../../../support/interfaces/vobc-zc/tester/zc/stop-guarantee'
import { type FieldTerm, notRun } from '../../../../support/vocabulary'
import type { MessageTerm } from '../../../../support/vocabulary/terms'

/** The train's messages. Their tables give the other fields. */

type Field = FieldTerm<PlayedTrain>

const ANOTHER = -1
/** It changes the low bytes of a number as well as the high ones. */
const FAR = 0x35a5_5a00
const NO_POSITION = Object.fromEntries([{ key: 'direction' }, ...ENVELOPE_FIELDS].map(({ key }) => [key, undefined]))

const consistentFields = numberFields(vobc.POSITION_REPORT.fields).map((field): [string, Field] => [
  field.name.en,
  {
    set: (train, value) =>
      value === undefined
        ? Reflect.deleteProperty(train.reported, field.key)
        : reportConsistently(train, field, Number(value)),
  },
])

function reportWhollyIn({ located, reported }: PlayedTrain, section: number): void {
  const { sign, lengthCm, uncertaintyCm } = located
  const behindCm = {
    maxFront: 0,
    minFront: 2 * uncertaintyCm,
    maxRear: lengthCm,
    minRear: lengthCm + 2 * uncertaintyCm,
  }
  for (const [point, distanceCm] of Object.entries(behindCm)) {
    const offsetCm = sign === 1 ? behindCm.minRear - distanceCm : distanceCm
    Object.assign(reported, { [`${point}Section`]: section, [`${point}OffsetCm`]: offsetCm, signalId: NO_ID })
  }
}

/** A field of an answer that may also be `another` than the request's. */
function mismatched(
  key: string,
  another: (usual: vobc.PositionReport, train: PlayedTrain) => number | undefined,
): Field {
  return {
    codes: { another: ANOTHER },
    write: (usual, value, train) => ({
      ...usual,
      [key]: value === ANOTHER ? another(usual as vobc.PositionReport, train) : Number(value),
    }),
  }
}

export const FROM_TRAIN: Record<string, MessageTerm<PlayedTrain>> = {
  'position report': {
    fields: {
      ...Object.fromEntries(consistentFields),
      position: {
        codes: ['default'],
        set: (train, value) => (train.knowsPosition = value === undefined),
        write: (values) => ({ ...values, ...NO_POSITION, ...IN_RM }),
      },
      'section of the whole train': {
        values: {
          "one outside the ZC's data": ({ world }) =>
            world.profile.line?.foreignSection ?? notRun('the profile names no "foreignSection"'),
        },
        set: (train, id) => (id === undefined ? train.comeHome() : reportWhollyIn(train, Number(id))),
      },
    },
    async send(train) {
      const { world, peer } = train
      // Ahead of the link, a Given step only says what the train is going to report.
      if (world.step.kind === 'given' && peer.sent.length === 0) return
      await train.startReporting()
      if (train.id === world.train.id) await beginTrial(world)
    },
  },
  'registration request': {
    travelsAlone: true,
    fields: {
      request: {
        set: (train, code) => (train.sending = code === vobc.REQUEST.deregister ? 'deregistration' : 'registration'),
      },
      'deregistration reason': {
        set: (train, code = vobc.DEREGISTRATION_REASON.allZcs) => (train.deregistrationReason = Number(code)),
      },
    },
    send: (train) => (train.sending = train.sending === 'deregistration' ? train.sending : 'registration'),
  },
  // That part of the position report. Unless a step says otherwise, the train can stop as it is asked.
  'stop guarantee answer': {
    table: { name: { en: 'stop guarantee answer', zh: '停车保证响应' }, fields: vobc.GUARANTEE_FIELDS },
    fields: {
      // A ZC may number each cycle's request anew, and take any of them. So this is far from all that it will use.
      'stop guarantee answer number': mismatched(
        'guaranteeSequence',
        ({ guaranteeSequence }) => ((guaranteeSequence + FAR) % MAX_SEQUENCE) + 1,
      ),
      // Both name a real place, so that the ZC has only the mismatch to object to.
      'guaranteed protection point offset': mismatched(
        'guaranteeProtectionOffsetCm',
        ({ guaranteeProtectionOffsetCm: offsetCm }) => offsetCm + (offsetCm < 100 ? 100 : -100),
      ),
      'guaranteed protection point section': mismatched(
        'guaranteeProtectionSection',
        ({ guaranteeProtectionSection: section, guaranteeProtectionOffsetCm: offsetCm }, { located }) =>
          located.track.settings.sections.findLast(({ id, lengthCm }) => id !== section && lengthCm >= offsetCm)?.id,
      ),
    },
    send(train, edit) {
      answerRequests(train, edit)
      const latest = train.peer.received.findLast(hasAuthority)
      const request = latest && authorityIn(latest)
      if (Object.values<unknown>((request && train.answer?.(request)) ?? {}).includes(undefined))
        notRun("the profile's track has no other section that is long enough")
    },
  },
}
