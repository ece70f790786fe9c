import * as atp from '../../../../support/interfaces/vobc-zc/tester/vobc/atp'
import { type PlayedZc, zcOf } from '../../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import { defineTerms } from '../../../../support/vocabulary'
import type { Move } from '../../../../support/vocabulary/walk-terms'

/** What can happen to a simulated train on the open line. Each move leaves it standing, and free to go on. */

/** No move takes the train further. */
const ROOM_CM = 10_000
const LOW_KM_PER_H = [20, 25]
const MILD_KM_PER_H = 45

const CONTROL = 'When the ZC sends a "train control message" whose'
const STOPS = `When the driver stops the simulated train
  And 2 s pass
  And the driver presses "brake release, if needed"`
const TO_CM = `When the driver selects and confirms CM
  Given the VOBC goes up to CM within the time to call, by itself or at its prompt
  And the VOBC has taken the authority in`
const TO_RM = `When the driver selects and confirms RM
  Then under 04018.1:8.17.1:
  And the simulated train is in RM`
const restricts = (speed: string): string => `When the bench sets "restriction from the train on" to ${speed}`
const keepsUnder = (kmPerH: number): string => `Then under 04018.1:8.3.2:
  And full traction does not take the simulated train above ${kmPerH} km/h
  ${STOPS}`

const isInRm = ({ world }: PlayedZc): boolean =>
  atp.coupledLoop(world)?.course.limits.some(({ kind }) => kind === 'RM') ?? false
const restrictionKmPerH = ({ plan }: PlayedZc): number | undefined => plan.restrictions?.[0]?.speedKmPerH

/** Only on plain track: a platform has rules of its own, and a gradient changes every run-up. */
function where(inCm: (zc: PlayedZc) => (string | Move)[], inRm: string[] = []): (zc: PlayedZc) => (string | Move)[] {
  return (zc) => {
    const loop = atp.coupledLoop(zc.world)
    if (!loop) return []
    const { course, now } = loop
    const [fromCm, toCm] = [now.frontCm - course.trainLengthCm, now.frontCm + ROOM_CM]
    const stretches = [...course.slopes, ...course.limits.filter((limit) => Number.isFinite(limit.fromCm))]
    const isPlain = stretches.every((each) => each.fromCm > toCm || each.toCm < fromCm)
    const isClear = atp.carefulStopCm(loop) > toCm && course.signalsFrom(now.frontCm).every(({ atCm }) => atCm > toCm)
    return !isPlain || !isClear ? [] : isInRm(zc) ? inRm : inCm(zc)
  }
}

defineTerms(['VZC'], zcOf, {
  states: { 'in RM': isInRm, restriction: (zc) => restrictionKmPerH(zc) ?? 'none' },
  moves: {
    'the mode changes': { weight: 0.8, options: where(() => [TO_RM], [TO_CM]) },
    'a restriction is laid, changed or lifted': {
      weight: 1.5,
      options: where((zc) => {
        const kmPerH = restrictionKmPerH(zc)
        const lowered = LOW_KM_PER_H.map((low) => ({
          traits: ['lowered'],
          steps: `${restricts(`${MILD_KM_PER_H} km/h`)}\n${restricts(`${low} km/h`)}\n${keepsUnder(low)}`,
        }))
        if (kmPerH === undefined) return lowered
        return [
          `${restricts('lifted')}
           Then under 04018.1:8.5.1:
           And the simulated train runs at ${kmPerH} km/h
           ${STOPS}`,
        ]
      }),
    },
    'the driver runs against a limit': {
      options: where(
        (zc) => {
          const kmPerH = restrictionKmPerH(zc)
          if (kmPerH !== undefined) return [keepsUnder(kmPerH)]
          return [
            `${CONTROL} "protection point" is the approach + 25 m ahead of the train
             And the VOBC has taken the authority in
             And the driver holds full traction, and tries again after each stop
             Then under 04018.1:8.5.2.g:
             And the simulated train has not passed the end of its authority
             When the driver stops the simulated train
             ${CONTROL} "protection point" is the end of the clear track
             ${STOPS}
             ${TO_CM}`,
          ]
        },
        [
          `Given the simulated train can move off
           When the driver sets "handle" to full traction
           Then under 04018.1:8.17.2:
           And the emergency brake stops the train, at the latest 0.75 s after it passes the restricted speed + 2 km/h
           ${STOPS}`,
        ],
      ),
    },
    'a running train has to be braked': {
      weight: 1.5,
      options: where(
        (zc) => [
          `Given the simulated train runs at ${restrictionKmPerH(zc) ?? 30} km/h - the margin
           ${CONTROL} "emergency brake command" is yes
           Then under 04018.1:7.5.1.a.onboard:
           And the VOBC puts out "emergency brake" within 1 s
           And under 04018.1:8.20.2:
           And the VOBC shows "indication emergencyBrake" as on
           ${CONTROL} "emergency brake command" is no
           Then the "indication emergencyBrake, until the train stands" is on
           ${STOPS}`,
        ],
        [
          `Given the simulated train can move off
           When the bench sets "door locks" to unlocked
           Then under 04018.1:8.13.4:
           And the VOBC puts out "emergency brake or traction cut" within the response time
           When the driver stops the simulated train
           And the bench sets "door locks" to locked
           ${STOPS}`,
        ],
      ),
    },
    'the ZC is lost and comes back': {
      weight: 0.6,
      options: where(() => [
        `Given the simulated train can move off
         When the ZC falls silent
         Then under 04018.1:8.18.3:
         And the VOBC puts out "emergency brake" within the timeout + 2 cycles + 0.75 s
         ${STOPS}
         ${TO_RM}
         When the ZC comes within reach of the simulated train
         ${TO_CM}`,
      ]),
    },
  },
})
