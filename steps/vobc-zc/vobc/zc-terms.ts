import { YES_NO } from '../../../support/interfaces/gal/messages/codes'
import { NO_SEQUENCE } from '../../../support/interfaces/gal/messages/tables'
import { beginTrial } from '../../../support/interfaces/gal/tester/trial'
import * as fromZc from '../../../support/interfaces/vobc-zc/messages/from-zc'
import * as atp from '../../../support/interfaces/vobc-zc/tester/vobc/atp'
import { limitOf } from '../../../support/interfaces/vobc-zc/tester/vobc/authority'
import { CONTENTS, FITTING_FIELDS } from '../../../support/interfaces/vobc-zc/tester/vobc/legal-values'
import * as played from '../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import * as staging from '../../../support/interfaces/vobc-zc/tester/vobc/staging'
import { defineTerms, type FieldTerm, notRun } from '../../../support/vocabulary'
import type { MessageTerm } from '../../../support/vocabulary/terms'
import { VOBC_MESSAGES } from '../../../support/interfaces/vobc-zc/tester/vobc/message-terms'

/** The ZCs that the suite plays, and what they send. */

type Zc = played.PlayedZc

const MAX_ZC_DELAY_MS = 10_000

const { RESPONSE, BUTTON, PSD_STATE } = fromZc
const RESPONSES: Readonly<Record<number, played.Answer>> = {
  [RESPONSE.registered]: 'a registration success',
  [RESPONSE.deregistered]: 'a deregistration success',
}

/** From the track's scale to the one that grows ahead of the train, or back. */
const onward = ({ train }: Zc, placeCm: number): number => train.sign * placeCm

const oneOf = (ways: Readonly<Record<string, (zc: Zc) => unknown>>): FieldTerm<Zc> => ({
  codes: Object.keys(ways),
  set: (zc, way) => ways[String(way)]?.(zc),
})

/** Both ZCs of a handover go by one plan. `danger` is a value that gives the train a reason to brake. */
function planned(keep: (zc: Zc, value?: number) => unknown, danger?: number): FieldTerm<Zc> {
  return {
    set(zc, value) {
      const loop = atp.coupledLoop(zc.world)
      if (loop && value !== undefined && value === danger) atp.requireUnbraked(loop)
      keep(zc, value as number | undefined)
    },
  }
}

const field =
  (key: 'emergencyBrake' | 'turnbackButton' | 'zcDelayMs') =>
  ({ plan }: Zc, value?: number): unknown =>
    value === undefined ? delete plan.fields[key] : (plan.fields[key] = value)

function delay(zc: Zc, delayMs = 0): void {
  if (delayMs > MAX_ZC_DELAY_MS && staging.validityMs(zc) > MAX_ZC_DELAY_MS)
    notRun('an authority is valid for longer than the greatest ZC to ZC delay')
  zc.plan.fields.zcDelayMs = Math.min(MAX_ZC_DELAY_MS, delayMs)
}

const AUTHORITY_FIELDS: Record<string, FieldTerm<Zc>> = {
  'MA start': {
    dimension: 'distance',
    set: (zc, pointCm) => (zc.plan.startCm = pointCm === undefined ? undefined : onward(zc, Number(pointCm))),
  },
  'protection point': {
    dimension: 'distance',
    set(zc, pointCm) {
      const loop = atp.coupledLoop(zc.world)
      if (pointCm === undefined) return (zc.plan.limit = undefined)
      if (loop) return atp.authorise(loop, Number(pointCm))
      return staging.endAuthority(zc, { protectionCm: Math.round(onward(zc, Number(pointCm))) })
    },
  },
  // The authority ends at the first signal beyond it, but not at one that would keep the train from starting.
  'point covered': {
    dimension: 'distance',
    set(zc, pointCm) {
      if (pointCm === undefined) return
      staging.reachBeyond(zc, onward(zc, Number(pointCm)))
      staging.openSignalAtTrain(zc)
    },
  },
  end: oneOf({ ...staging.SIGNAL_ENDS, ...atp.STATION_ENDS }),
  content: {
    codes: Object.keys(CONTENTS),
    set(zc, content = 'the usual') {
      staging.endAuthority(zc, limitOf(zc.plan, zc.train))
      CONTENTS[content as keyof typeof CONTENTS](zc)
    },
  },
  // Each request has a new number.
  'stop guarantee request': planned((zc, request) =>
    request === YES_NO.yes
      ? zc.requestGuarantee()
      : Object.assign(zc.plan.fields, { guaranteeRequest: YES_NO.no, guaranteeSequence: NO_SEQUENCE }),
  ),
  'PSD state': planned(({ plan }, state) => (plan.psdState = state), PSD_STATE.notClosed),
  'second PSD state': {
    codes: PSD_STATE,
    set(zc, state) {
      const { entryCm, exitCm } = staging.firstPlatformWith(zc.world, 'psd')
      if (!zc.track.platformIn(zc.track.positionAt(Math.round((entryCm + exitCm) / 2)).section)?.secondPsd)
        notRun('the first platform with "psd" ahead of the train has no "secondPsd"')
      zc.plan.secondPsdState = state as number | undefined
    },
  },
  'ESB state': planned(({ plan }, state) => (plan.esbState = state), BUTTON.pressed),
  'emergency brake command': planned(field('emergencyBrake'), YES_NO.yes),
  'turnback button': planned(field('turnbackButton')),
  'ZC to ZC delay': planned(delay),
}

/** A time limit runs from the last packet with the earlier answer. */
function changeAnswer(zc: Zc, name: played.Answer): void {
  const { world, peer } = zc
  zc.send(name)
  world.cause = { fromMs: world.cause.fromMs, atMs: peer.lastSentMs }
}

const answer = (name: played.Answer): MessageTerm<Zc> => ({ send: (zc, edit) => zc.send(name, edit) })

function platformPoints(equipment: 'psd' | 'esb'): Record<string, (zc: Zc) => number> {
  const at = (share: number) => (zc: Zc) => {
    const { entryCm, exitCm } = staging.firstPlatformWith(zc.world, equipment)
    return onward(zc, entryCm + share * (exitCm - entryCm))
  }
  const platform = `the ${equipment.toUpperCase()} platform`
  return {
    [`the start of ${platform}`]: at(0),
    [`the middle of ${platform}`]: at(0.5),
    [`the end of ${platform}`]: at(1),
  }
}

defineTerms(['VZC'], played.zcOf, {
  played: { ZC: played.zcOf, 'next ZC': played.nextZcOf },
  acts: {
    async fallSilent(zc) {
      changeAnswer(zc, 'nothing')
      if (zc === (await played.zcOf(zc.world))) await beginTrial(zc.world)
    },
  },
  messages: {
    ...VOBC_MESSAGES,
    'train control message': {
      fields: AUTHORITY_FIELDS,
      async send(zc) {
        // A ZC that serves gives its authority when that is due.
        if (!zc.serving) zc.send('an authority')
        if (zc.world.step.kind === 'given') await staging.letAuthorityArrive(zc)
      },
    },
    'fitting authority': { table: fromZc.TRAIN_CONTROL, fields: FITTING_FIELDS },
    'registration response': {
      send: (zc, edit) =>
        zc.send(RESPONSES[edit({ response: RESPONSE.registered }).response as number] ?? 'a refusal', edit),
    },
    'ZC deregistration request': answer('a deregistration request'),
    'special control message': answer('special control without a command'),
    'empty packet': answer('empty packets'),
  },
  controls: {
    "ZC's answer": {
      codes: [...played.ANSWER_NAMES, 'whatever is due'],
      set: (zc, name: played.Answer | 'whatever is due') =>
        name === 'whatever is due' ? zc.serve() : changeAnswer(zc, name),
    },
  },
  distances: {
    ...platformPoints('psd'),
    ...platformPoints('esb'),
    // Its maximum safe front. That of a simulated train is where it will be as our next packet leaves.
    'the train'(zc) {
      const { world, peer } = zc
      const now = atp.coupledLoop(world)?.now
      if (!now) return onward(zc, zc.train.maxFrontCm)
      const untilSentMs = (peer.sent.at(-1)?.atMs ?? now.atMs) + peer.periodMs - now.atMs
      return now.frontCm + (now.speedCmPerS * untilSentMs) / 1000 + world.train.uncertaintyCm
    },
    // At most: a report may be two cycles old, and gives the front only to within the uncertainty.
    'the run until the next authority': ({ report, peer, world }) =>
      ((report?.speedCmPerS ?? 0) * (peer.noticingMs + peer.periodMs)) / 1000 + world.train.uncertaintyCm,
    'the rear of the train': (zc) => onward(zc, zc.train.minRearCm),
    'the protection point': (zc) => onward(zc, limitOf(zc.plan, zc.train).protectionCm),
    'the signal': (zc) => onward(zc, staging.signalCm(zc.world)),
    'the toe of that point': (zc) => onward(zc, staging.pointBeforeSignalCm(zc.world)),
    'the boundary to the next ZC': (zc) => onward(zc, staging.boundaryCm(zc)),
  },
  durations: {
    'the validity time': staging.validityMs,
    'the time to call': ({ callMs, peer }) => callMs + 2 * peer.answerMs,
    'the certain validity time': staging.certainValidityMs,
    // A slow VOBC needs its response time to go wrong, but one that gets no control message may leave at its timeout.
    'the watching time': ({ peer }) =>
      Math.max(peer.quietMs, Math.min(peer.answerMs, peer.link.timeoutMs - 2 * peer.allowanceMs)),
  },
  speeds: { 'a slow roll back': staging.rollingBackCmPerS },
  values: {
    "the ZC's id": ({ peer }) => peer.ownId,
    "the signal's id": ({ world }) => staging.firstSignalWithOverlap(world).id,
    "the next signal's id": (zc) => staging.nextSignal(zc).id,
  },
  options: {
    'shorter of validity time and timeout': {
      dimension: 'duration',
      read: (zc) => Math.min(staging.validityMs(zc), zc.peer.link.timeoutMs),
      offeredBy: '04011.2 5.1.3.3 b)',
    },
  },
})
