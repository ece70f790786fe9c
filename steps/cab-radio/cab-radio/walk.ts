import { Given, Then } from '@cucumber/cucumber'
import { required } from '../../../support/common/errors'
import { ACTIVATION, MOTION } from '../../../support/interfaces/cab-radio/messages/tables'
import { describeKilometrePost } from '../../../support/interfaces/cab-radio/messages/values'
import * as operations from '../../../support/interfaces/cab-radio/operations'
import { CAB_INVARIANTS, inRecord } from '../../../support/interfaces/cab-radio/tester/cab-invariants'
import {
  expectCheckFrom,
  expectPeriodKept,
  GROUND_INVARIANTS,
  upheavalAtMs,
} from '../../../support/interfaces/cab-radio/tester/ground-invariants'
import { type RadioPicture, radiosOf, REGISTRATION_MS } from '../../../support/interfaces/cab-radio/tester/picture'
import { type Ground, groundOf, serverOf } from '../../../support/interfaces/cab-radio/tester/played-server'
import { defineTerms, notApplicable, notRun, type World } from '../../../support/vocabulary'
import type { Move } from '../../../support/vocabulary/walk-terms'
import './terms'

/** What signalling, driver, dispatcher and bench can do to the radios, and when. */

/** Leading zeros, the same digits under other letters, and the longest and shortest. */
const UNPLANNED_NUMBERS = ['K0058', 'Z0058', 'ABCD99999', '0G100', '7']
/** Up and down, and with each byte in use. The reports have room for 22 bits. */
const POSTS_M = [0, 999, 65_536, 1_052_688, 4_000_255]
const SPEEDS_KM_PER_H = [1, 16, 160, 260]

const under = (...rows: string[]): string => `Then under ${inRecord(...rows).join(', ')}:`
const frame = (...fields: [string, string][]): string =>
  `the signalling sends a "frame" ${fields.map(([name, value]) => `whose "${name}" is ${value}`).join(' and ')}`
const activation = ({ cab }: RadioPicture, code: string): [string, string] => [`activation in cab ${cab.name}`, code]
const numbered = (trainNumber: string): [string, string] => ['train number in each cab', trainNumber]
const move = (traits: string[], ...steps: string[]): Move => ({ traits, steps: steps.join('\n') })

const HOLD = 'Then the invariants hold'
const KNOWN = `${under('1.1.4.1.row10', '1.1.4.2.row9')}
  And the ground has heard from the active end`

const isUp = ({ now }: RadioPicture): boolean => now.link === 'up'
const isCut = ({ now, display }: RadioPicture): boolean => now.link === 'down' && display?.signallingConnected === false
const inService = (radios: RadioPicture[]): RadioPicture | undefined => radios.find((radio) => radio.isInService)
const servingOnLink = (world: World): RadioPicture | undefined => inService(radiosOf(world).filter(isUp))
const isRegistered = ({ cab, restartedAtMs }: RadioPicture): boolean =>
  cab.world.clock.nowMs() > restartedAtMs + REGISTRATION_MS
const describe = ({ now }: RadioPicture): string => `${now.role ?? 'open'} with its link ${now.link}`

function changesOfEnds(radios: RadioPicture[]): Move[] {
  const old = radios.find(({ cab }) => cab.active)
  if (!old)
    return radios.map((radio) =>
      move([], `When ${frame(...radios.map((each) => activation(each, each === radio ? 'active' : 'inactive')))}`),
    )
  const next = radios.find((radio) => radio !== old)
  const off = activation(old, 'inactive')
  if (!next) return [move([], `When ${frame(off)}`)]
  const on = activation(next, 'active')
  const trainNumber = numbered(`"${old.plannedNumbers.find((each) => each !== old.cab.trainNumber)}"`)
  const unknown = frame(activation(old, 'unknown'), activation(next, 'unknown'))
  return [
    move(['at once'], `When ${frame(off, on)}`),
    move(['with a new number'], `When ${frame(off, on, trainNumber)}`),
    move(['with a gap'], `When ${frame(off)}`, HOLD, `When ${frame(on, trainNumber)}`),
    move(['with an overlap'], `When ${frame(on)}`, 'And the response time passes', `And ${frame(off)}`),
    move(['through unknown'], `When ${unknown}`, HOLD, `When ${frame(off, on)}`),
    move(
      ['without a number'],
      `When ${frame(numbered('invalid'))}`,
      HOLD,
      `When ${frame(off, on)}`,
      HOLD,
      `When ${frame(trainNumber)}`,
    ),
  ]
}

function call(row: number, caller: string, kind: string, callee: string, parties: string, ...more: string[]): Move {
  return move(
    [`${kind} to ${callee}`, `from ${caller}`],
    `When ${caller} makes ${kind} call to ${callee}`,
    under(`1.1.4.2.row${row}`),
    `And the call reaches ${parties} in ${kind === 'an individual' ? 'full' : 'half'} duplex`,
    ...more,
  )
}

function calls(radios: RadioPicture[]): Move[] {
  const dispatcher = 'the dispatcher'
  const nameOf = ({ cab }: RadioPicture): string => `cab ${cab.name}`
  const options = radios
    .filter(isRegistered)
    .map((radio) =>
      call(
        18,
        nameOf(radio),
        'an emergency',
        dispatcher,
        dispatcher,
        `And the "dispatcher's high-priority alert" is given`,
      ),
    )
  const active = inService(radios)
  if (!active || !radios.every(isRegistered)) return options
  options.push(call(13, nameOf(active), 'an individual', dispatcher, dispatcher))
  if (!radios.every((radio) => radio === active || radio.now.role === 'inactive')) return options
  options.push(call(12, dispatcher, 'an individual', 'the driver', nameOf(active)))
  if (!radios.every(isUp)) return options
  const cabs = radios.map(nameOf)
  return [
    ...options,
    call(14, dispatcher, 'a group', 'this train', cabs.join(', ')),
    call(16, dispatcher, 'a group', 'all trains', `${cabs.join(', ')}, other trains`),
    ...cabs.map((cab) =>
      call(15, cab, 'a group', 'this train', dispatcher, 'And the "break-in by the dispatcher" is possible'),
    ),
  ]
}

defineTerms(['RADIO'], (world) => world, { invariants: CAB_INVARIANTS })
defineTerms(['RADIO'], groundOf, { invariants: GROUND_INVARIANTS })

defineTerms(['RADIO'], radiosOf, {
  states: {
    ends: (radios) => radios.map(describe).join(),
    'train number': ([radio]) => Boolean(radio?.plannedNumbers.includes(radio.cab.trainNumber)),
    running: ([radio]) => Number(radio?.cab.values.speedKmPerH) > 0,
    'time given': ([radio]) => radio?.cab.values.year === undefined,
    restarted: (radios) => radios.map(({ restartedAtMs }) => restartedAtMs > -Infinity).join(),
  },
  moves: {
    'the ends change': { weight: 1.3, options: changesOfEnds },
    'the train number changes': {
      weight: 1.3,
      options([radio]) {
        const { plannedNumbers, cab } = required(radio, 'a cab')
        // Most moves need a number that the dispatcher knows, so any other is soon left again.
        const numbers = [...plannedNumbers, ...(plannedNumbers.includes(cab.trainNumber) ? UNPLANNED_NUMBERS : [])]
        return numbers.filter((each) => each !== cab.trainNumber).map((each) => `When ${frame(numbered(`"${each}"`))}`)
      },
    },
    'the time is lost or found': {
      weight: 0.6,
      options: ([radio]) => [`When ${frame(['time', radio?.cab.values.year === undefined ? 'invalid' : 'as usual'])}`],
    },
    'the train moves on, or loses its position': {
      weight: 0.8,
      options: () => [
        ...POSTS_M.map(
          (postM) => `When ${frame(['kilometre post', describeKilometrePost(postM)], ['balise', '016-2-16-003'])}`,
        ),
        `When ${frame(['kilometre post', 'invalid'], ['balise', 'invalid'])}`,
      ],
    },
    'a link is cut': {
      needs: [operations.READ_RADIO_DISPLAY],
      weight: 0.7,
      options: (radios) =>
        (radios.every(isUp) ? ['each cab'] : [])
          .concat(radios.filter(isUp).map(({ cab }) => `cab ${cab.name}`))
          .map((cabs) => `When the bench sets "signalling in ${cabs}" to cut`),
    },
    'the links come back': {
      weight: 2,
      options(radios) {
        const down = radios.filter((radio) => !isUp(radio))
        const cabs = down.length === 1 ? `cab ${down[0]?.cab.name}` : 'each cab'
        const ways = down.length === 0 ? [] : down.every(isCut) ? ['back', 'back and renumbered'] : ['back']
        return ways.map((way) => move([way], `When the bench sets "signalling in ${cabs}" to ${way}`))
      },
    },
    'the driver activates a radio, or enters a number': {
      needs: [operations.READ_RADIO_DISPLAY, operations.ACTIVATE_RADIO, operations.SET_RADIO_TRAIN_NUMBER],
      weight: 2,
      options: (radios) =>
        (radios.every(isCut) ? radios : []).flatMap(({ cab: { name }, plannedNumbers, now }) => {
          const press = `When the driver presses "activation button in cab ${name}"`
          return plannedNumbers
            .filter((each) => each !== now.trainNumber)
            .flatMap((each) => {
              const enter = `When the driver sets "train number in cab ${name}" to "${each}"`
              const charged = [under('1.1.4.1.row6', '1.1.4.1.row7'), HOLD]
              if (now.role === 'active') return [move(['a correction'], enter, ...charged)]
              return [
                move([name, 'button first'], press, HOLD, enter, ...charged),
                move([name, 'number first'], enter, HOLD, press, ...charged),
              ]
            })
        }),
    },
    'a radio restarts': {
      needs: [operations.RESTART_RADIO],
      weight: 0.5,
      options: (radios) =>
        radios.map((radio) =>
          move(
            [describe(radio)],
            `When the driver presses "power switch in cab ${radio.cab.name}"`,
            under('1.1.4.1.row1', '1.1.4.2.row1'),
            'And the "self-test of each radio" is passed',
          ),
        ),
    },
    'an antenna is pulled and reconnected': {
      needs: [operations.RECONNECT_RADIO_ANTENNA],
      weight: 0.4,
      options: (radios) =>
        radios.map((radio) =>
          move(
            [describe(radio)],
            `When the bench sets "antenna in cab ${radio.cab.name}" to pulled and reconnected`,
            under('1.1.4.2.row2'),
            'And the "registration of each radio" is automatic, and shows a PLMN',
          ),
        ),
    },
    'the radios ping the server': {
      needs: [operations.PING_FROM_RADIO],
      weight: 0.4,
      options: (radios) =>
        radios.every(isRegistered)
          ? [
              move(
                [],
                'When the driver presses "ping on each radio"',
                under('1.1.4.1.row3'),
                'And the "ping of the interface server" is answered',
              ),
            ]
          : [],
    },
    'somebody calls': { needs: [operations.PLACE_RADIO_CALL], weight: 2, options: calls },
    'the driver calls three stations': {
      needs: [operations.PLACE_RADIO_CALL],
      weight: 0.4,
      options: (radios) =>
        inService(radios) && radios.every((radio) => isUp(radio) && isRegistered(radio))
          ? [move([], 'Then a call from each of 3 or more places reaches the station there in full duplex')]
          : [],
    },
  },
})

function startsAndStops({ world }: Ground): Move[] {
  const { told, now } = servingOnLink(world) ?? {}
  if (!told || now?.motion === undefined || told.activation !== ACTIVATION.active) return []
  const isRunning = now.motion === MOTION.started
  const reported = [
    under('1.1.4.1.row11', '1.1.4.2.row10'),
    `And the interface server gets a "${isRunning ? 'stop' : 'start'} report"`,
  ]
  const speeds = (isRunning ? [0] : SPEEDS_KM_PER_H).map((speed) => frame(['speed', `${speed} km/h`]))
  return speeds.flatMap((event) => [
    move([event], KNOWN, `When ${event}`, ...reported),
    ...['unset', 'unknown'].map((code) =>
      move([event, code], KNOWN, `When ${frame(['start or stop', code])}`, HOLD, `When ${event}`, ...reported),
    ),
  ])
}

defineTerms(['RADIO'], groundOf, {
  moves: {
    'the train starts or stops': { weight: 2, options: startsAndStops },
    'the dispatcher sends an order': {
      needs: [operations.READ_RADIO_ORDER],
      weight: 1.5,
      options({ world, server }) {
        const radio = servingOnLink(world)
        const fits = Number(radio?.now.trainNumber?.length) <= 7 || server.settings.vehicleNumber !== undefined
        // The scene's own order has shown that the radio reads the suite's.
        if (!radio || !fits || server.orders.length === 0) return []
        const steps = [
          KNOWN,
          'When the interface server sends a "dispatch order"',
          under('1.1.4.1.row9', '1.1.4.2.row8'),
          'And the interface server gets an "acknowledgement of the order"',
          under('1.1.4.1.row9.signature', '1.1.4.2.row8.signature'),
          'And the radio shows "order on the radio" as shown and sounded',
        ]
        return [move([], ...steps)]
      },
    },
    'the driver signs the order': {
      needs: [operations.SIGN_RADIO_ORDER],
      options({ world, server }) {
        const [radio, order] = [servingOnLink(world), server.orders.at(-1)]
        const signedAtMs = world.bench.last(operations.SIGN_RADIO_ORDER)?.fromMs ?? -Infinity
        if (!radio || order?.cab !== radio.cab.name || order.atMs < Math.max(signedAtMs, upheavalAtMs(radio))) return []
        const steps = [
          'When the driver presses "signature of the order"',
          under('1.1.4.1.row9.signature', '1.1.4.2.row8.signature'),
          'And the interface server gets a "signature of the order"',
        ]
        return [move([], ...steps)]
      },
    },
    'the ground listens for the active end': {
      weight: 0.7,
      options: ({ world }) => (inService(radiosOf(world)) ? [move([], KNOWN)] : []),
    },
  },
})

const reporterIn = (world: World): RadioPicture =>
  required(
    radiosOf(world).find(({ now }) => now.role === 'active' && now.trainNumber),
    'an active end with a train number',
  )

/** By a check with its number, since that end last changed its role or number, or lost its link, power or antenna. */
Then('the ground has heard from the active end', async function (this: World) {
  const radio = reporterIn(this)
  await expectCheckFrom(this, await serverOf(this), radio, upheavalAtMs(radio))
})

Given('the radio reports that number, which the dispatcher has not confirmed', async function (this: World) {
  const [server, radio] = [await serverOf(this), reporterIn(this)]
  if (radio.isInService) notRun(`needs radio.trainNumbers without ${radio.cab.trainNumber}`)
  if (await server.nextCheck(radio.cab, server.reportWaitMs, upheavalAtMs(radio))) return
  notApplicable('the radio reports only a train number that the dispatcher has confirmed', '2022-07 Table G.2 row 5')
})

Then('the active end keeps the period of its train number checks', async function (this: World) {
  await expectPeriodKept(this, await serverOf(this), reporterIn(this))
})
