import { type Offer, offer } from '../../../bench/control/operation'
import * as operations from '../operations'
import type { z } from 'zod'
import type { Attempts, Procedure } from '../measurements'
import type { CabName } from '../settings'
import type { DeviceContext } from '../../../reference/part'
import type { Radio } from './radio'

/** What a person would do and see. There is no radio network here: calls, pings and their times are make-believe. */
export function panelOffers(context: DeviceContext, radios: Radio[]): Offer[] {
  const { has } = context
  const radioOf = (cab: CabName): Radio => {
    const radio = radios.find((each) => each.cab === cab)
    if (!radio) throw new Error(`there is no cab ${cab}`)
    return radio
  }
  return [
    offer(operations.RESTART_RADIO, ({ cab }) => {
      radioOf(cab).hasRestarted = true
      return { started: true, selfTestPassed: !has('fails-self-test') }
    }),
    offer(operations.READ_RADIO_DISPLAY, ({ cab }) => {
      const { signallingConnected, active, trainNumber } = radioOf(cab)
      const { has } = radioOf(cab).context
      return {
        signallingConnected,
        linkWarning: !signallingConnected && !has('no-link-warning'),
        active: active || has('always-shows-active'),
        trainNumber: has('blank-train-number') ? undefined : trainNumber,
      }
    }),
    offer(operations.SET_RADIO_CABLE, ({ cab, state }) => void (radioOf(cab).cablePulled = state === 'pulled')),
    offer(operations.ACTIVATE_RADIO, ({ cab }) => radioOf(cab).activateByHand()),
    offer(operations.SET_RADIO_TRAIN_NUMBER, ({ cab, trainNumber }) => radioOf(cab).setTrainNumberByHand(trainNumber)),
    offer(operations.READ_RADIO_ORDER, ({ cab }) => {
      const orderNumber = radioOf(cab).ground?.order?.orderNumber.toString('latin1')
      return { orderNumber, sounded: orderNumber !== undefined && !has('silent-order') }
    }),
    offer(operations.SIGN_RADIO_ORDER, ({ cab }) => radioOf(cab).ground?.sign()),
    offer(operations.PING_FROM_RADIO, () => ({ answered: !has('no-ping') })),
    offer(operations.RECONNECT_RADIO_ANTENNA, () =>
      has('stays-off-network') ? { registeredByItself: false } : { registeredByItself: true, plmn: '00101' },
    ),
    offer(operations.PLACE_RADIO_CALL, (call) =>
      connect(radios.find(({ cab }) => call.from === `cab ${cab}`)?.context ?? context, radios, call),
    ),
    offer(operations.TIME_RADIO_PROCEDURE, ({ procedure, attempts }) => timesOf(context, procedure, attempts)),
  ]
}

type Call = z.output<typeof operations.PLACE_RADIO_CALL.params>
type Connection = z.output<typeof operations.PLACE_RADIO_CALL.result>

function connect({ has, profile }: DeviceContext, radios: Radio[], { kind, from, to }: Call): Connection {
  const names = (some: Radio[]): Connection['reached'] => some.map(({ cab }) => `cab ${cab}` as const)
  const active = radios.filter((radio) => radio.takesCalls)
  if (kind !== 'individual') {
    const hearers = names(has('one-end-hears-group') ? active : radios)
    const members: Connection['reached'] = [...hearers, 'dispatcher']
    if (to === 'all trains') members.push('other trains')
    return {
      reached: members.filter((member) => member !== from),
      duplex: 'half',
      dispatcherCouldBreakIn: !has('no-break-in'),
      alertedWithPriority: kind === 'emergency' && !has('plain-emergency-call'),
    }
  }
  const duplex = has('half-duplex-calls') ? 'half' : 'full'
  if (to === 'driver') return { reached: has('rings-cab-a') ? ['cab A'] : names(active), duplex }
  if (to !== 'station') return { reached: ['dispatcher'], duplex }
  const postM = radios.find(({ cab }) => from === `cab ${cab}`)?.latest?.kilometrePostM ?? 0
  const { stations } = profile.radio
  const nearestFirst = stations.toSorted(
    (a, b) => Math.abs(a.kilometrePost - postM) - Math.abs(b.kilometrePost - postM),
  )
  const [station] = has('calls-first-station') ? stations : nearestFirst
  return station ? { reached: ['station'], duplex, stationName: station.name } : { reached: [], duplex: 'none' }
}

function timesOf({ has }: DeviceContext, procedure: Procedure, attempts: number): Attempts {
  const typicalMs = procedure.endsWith('registration') ? 12_000 : 110
  const failures = has('failing-calls') && procedure.includes('call') ? Math.ceil(attempts / 100) : 0
  const timesMs = Array.from({ length: attempts - failures }, (_, index) => {
    const slow = has('slow-procedures') && index % 100 < 3
    return Math.round(typicalMs * (slow ? 5 : 1 + ((index * 37) % 50) / 100))
  })
  return { timesMs, failures }
}
