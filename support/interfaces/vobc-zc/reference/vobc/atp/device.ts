import { offer } from '../../../../../bench/control/operation'
import { PLACE_TRAIN } from '../../../../gal/operations/onboard'
import { CYCLE_POWER, EXCHANGE_VEHICLE_SIGNALS, READ_SPEEDOMETER } from '../../../operations/vehicle'
import type { Profile } from '../../../../../bench/profile/profile'
import { required } from '../../../../../common/errors'
import type { ReferencePart, SwitchesOf } from '../../../../../reference/part'
import { onboardOf } from '../onboard'
import { ATP_FAULTS } from './faults'
import { Protection } from './protection'

/** A balise every 50 m keeps the runs short. */
function withPositioningRun(profile: Profile): Profile {
  const data = required(profile.onboardAtp, 'the vehicle data')
  const places = (profile.line?.tracks[0]?.sections ?? []).flatMap(({ id: section, lengthCm }) =>
    Array.from({ length: Math.floor(lengthCm / 5000) }, (_, index) => ({ section, offsetCm: 5000 * index + 4000 })),
  )
  const balises = [...data.balises, ...places.map((at, index) => ({ id: 0x6300 + index, at }))]
  return { ...profile, vobc: { ...profile.vobc, positioningRunCm: 2000 }, onboardAtp: { ...data, balises } }
}

export const parts = [
  {
    role: 'vobc',
    sample: 'vobc-atp',
    faults: ATP_FAULTS,
    variants: {
      'service-brake-first': {
        description:
          'uses the service brake before the emergency brake, only cuts traction for open doors, and holds a standing train',
        behaviours: ['doors-cut-traction', 'holds-standing-train'],
      },
      'manual-only': {
        description:
          'has no ATO, goes up to CBTC level only when the driver confirms its prompt, brakes in RM only above the limit, runs on with one speed sensor, and gives its position up on slip',
        behaviours: [
          'upgrades-at-prompt',
          'rm-brakes-above-limit',
          'runs-on-second-sensor',
          'gives-position-up-on-slip',
        ],
        incomplete: true,
        adjust: ({ onboardAtp, ...profile }) => ({
          ...profile,
          onboardAtp: onboardAtp && { ...onboardAtp, ato: false },
        }),
      },
      'locates-at-balises': {
        description:
          'knows its place only after two balises, restarts whenever it is placed, measures its speed 1.3 km/h low, drops an authority whose restrictions reach beyond it, and deregisters when slip costs it its position',
        behaviours: [
          'restarts-when-placed',
          'speed-reads-slightly-low',
          'drops-incoherent-packets',
          'gives-position-up-on-slip',
          'deregisters-without-position',
        ],
        adjust: withPositioningRun,
      },
      'second-vehicle': {
        description:
          'a light, slow-braking train on another line, which changes mode only at standstill, takes AM only with the handle at zero, and runs on to the next station with unlocked doors',
        behaviours: ['changes-mode-at-standstill', 'am-only-with-handle-at-zero', 'doors-run-to-next-station'],
        profileFile: 'vobc-atp-second-vehicle.yaml',
      },
    },
    serves: (profile) => profile.onboardAtp !== undefined,
    async start(context) {
      const { supervision } = context.once(onboardOf)
      let protection: Protection | undefined
      const coupled = (): Protection => {
        if (!protection) throw new Error(`"${EXCHANGE_VEHICLE_SIGNALS.name}" has to come first`)
        return protection
      }
      return [
        offer(PLACE_TRAIN, () => {
          supervision.takeover = undefined
          protection?.uncouple()
        }),
        offer(EXCHANGE_VEHICLE_SIGNALS, (signals) => {
          supervision.takeover = protection ??= new Protection(context, signals.inputs)
          return protection.exchange(signals)
        }),
        offer(READ_SPEEDOMETER, () => coupled().speedometer),
        offer(CYCLE_POWER, () => coupled().restart()),
      ]
    },
  },
] as const satisfies readonly ReferencePart[]

declare module '../../../../../reference/part' {
  interface Switches {
    'vobc-zc/vobc/atp': SwitchesOf<(typeof parts)[number]>
  }
}
