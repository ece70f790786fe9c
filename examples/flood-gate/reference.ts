import type { Behaviour, ReferenceContext } from 'cbtc-conformance/pack'

/** Test doubles for the two ends. Each fault is there to show that a scenario can fail. */

const SENDS_RARELY = { 'sends-rarely': 'sends in one cycle of twelve' }

/** Counts the cycles, and sends in those that are due. */
function eachCycle({ has }: ReferenceContext, send: () => void): () => void {
  let cycle = 0
  return () => void ((cycle++ % 12 === 0 || !has('sends-rarely')) && send())
}

export const GATE_FAULTS = {
  ...SENDS_RARELY,
  'illegal-level': 'reports a water level of 600 cm',
  'never-asks': 'asks for nothing when the water is high',
  'closes-unasked': 'closes without permission',
  'closes-slowly': 'takes three times its travel time',
  'takes-illegal-permission': 'takes any code but 0x55 for a permission',
}

export function startGate(context: ReferenceContext): Behaviour {
  const { settings, has, nowMs, send } = context
  const travelMs = (has('closes-slowly') ? 3 : 1) * Number(settings['travel time'])
  let isFlooded = false
  let closedAtMs = Infinity
  return {
    takesUnsound: has('takes-illegal-permission'),
    onMessage(_name, { permission }) {
      if (isFlooded && (permission !== 'withheld' || has('closes-unasked')))
        closedAtMs = Math.min(closedAtMs, nowMs() + travelMs)
    },
    onCycle: eachCycle(context, () =>
      send('gate status', {
        position: nowMs() >= closedAtMs ? 'closed' : 'open',
        'close request': isFlooded && !has('never-asks') ? 'yes' : 'no',
        'water level': has('illegal-level') ? 600 : isFlooded ? 45 : 0,
      }),
    ),
    controls: {
      water(state) {
        isFlooded = state === 'high'
        if (!isFlooded) closedAtMs = Infinity
      },
    },
  }
}

export const CI_FAULTS = {
  ...SENDS_RARELY,
  'never-permits': 'withholds its permission',
  'ignores-silence': 'keeps the signal at proceed when the gate is silent',
  'stops-early': 'takes the gate for lost after a quarter of the timeout',
}

export function startCi(context: ReferenceContext): Behaviour {
  const { settings, has, nowMs, heardAtMs, send } = context
  let isAsked = false
  const timeoutMs = settings.timeoutMs / (has('stops-early') ? 4 : 1)
  const isLost = (): boolean => nowMs() - (heardAtMs() ?? -Infinity) > timeoutMs && !has('ignores-silence')
  return {
    onMessage: (_name, status) => void (isAsked = status['close request'] === 'yes'),
    onCycle: eachCycle(context, () =>
      send('gate command', { permission: isAsked && !has('never-permits') ? 'given' : 'withheld' }),
    ),
    readings: { 'tunnel signal': () => (isAsked || isLost() ? 'stop' : 'proceed') },
  }
}
