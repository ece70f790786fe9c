import { hex } from '../../../common/text'
import type { Expectation } from '../../../tester/vigil'
import type { World } from '../../../tester/world'
import type { InvariantTerm } from '../../../vocabulary/walk-terms'
import { ACTIVATION, type ReplyValues } from '../messages/tables'
import { trainNumberText } from '../messages/values'
import { READ_RADIO_DISPLAY, SET_RADIO_CABLE } from '../operations'
import { type Display, type RadioPicture, radiosOf } from './picture'
import { CONNECT_MS } from './played-cab'

/** What each radio owes its signalling and its driver at any moment. */

type Owed = Pick<Expectation, 'expected' | 'observed' | 'holds' | 'interpretation'> & { extraMs?: number }

export const EITHER_END = 'radio-either-end'

export const inRecord = (...rows: string[]): string[] => rows.map((row) => `2022-07:${row}`)

export function linkState({ signallingConnected, linkWarning }: Display): string {
  return `a ${signallingConnected ? 'working' : 'lost'} link${linkWarning ? ', with a warning' : ''}`
}

function followingMs(radio: RadioPicture): number {
  const { answerMs, world } = radio.cab
  const isConnecting = world.clock.nowMs() - radio.steadySinceMs('link') <= CONNECT_MS + 2 * answerMs
  return answerMs + (isConnecting ? CONNECT_MS : 0)
}

function ofEachRadio(
  subject: string,
  expect: (radio: RadioPicture) => (Owed & Pick<Expectation, 'frame' | 'seenAtMs'>) | undefined,
): (world: World) => Expectation[] {
  return (world) =>
    radiosOf(world).flatMap((radio) => {
      const found = expect(radio)
      if (!found) return []
      const { extraMs = 0, ...owed } = found
      return { ...owed, subject: `${subject} of cab ${radio.cab.name}`, withinMs: followingMs(radio) + extraMs }
    })
}

function inReply(
  subject: string,
  expect: (radio: RadioPicture, reply: ReplyValues) => Owed | undefined,
): (world: World) => Expectation[] {
  return ofEachRadio(`${subject} in the reply`, (radio) => {
    const frame = radio.cab.latest
    const owed = frame && radio.now.link === 'up' ? expect(radio, frame.values) : undefined
    return frame && owed && { ...owed, frame, seenAtMs: frame.atMs }
  })
}

function onDisplay(
  subject: string,
  expect: (radio: RadioPicture, display: Display) => Owed | undefined,
): Omit<InvariantTerm<World>, 'under'> {
  return {
    needs: [READ_RADIO_DISPLAY],
    async look(world) {
      // One reading in a cycle serves all that is on the display.
      for (const radio of radiosOf(world))
        if (world.clock.nowMs() - (radio.display?.atMs ?? -Infinity) > radio.cab.periodMs / 2) await radio.look()
    },
    expectations: ofEachRadio(`${subject} on the display`, (radio) => {
      const { display } = radio
      const owed = display && expect(radio, display)
      return display && owed && { ...owed, seenAtMs: display.atMs }
    }),
  }
}

export const CAB_INVARIANTS: Record<string, InvariantTerm<World>> = {
  'each radio answers for as long as its signalling sends': {
    under: inRecord('G.2.3'),
    expectations: ofEachRadio('the radio', (radio) => {
      const { latest, answerMs, world } = radio.cab
      if (radio.now.link !== 'up') return undefined
      const seenAtMs = world.clock.nowMs()
      const holds = (latest?.atMs ?? -Infinity) >= Math.max(radio.steadySinceMs('link'), seenAtMs - 2 * answerMs)
      return { expected: 'replies to good frames', observed: 'none', holds, seenAtMs }
    }),
  },
  'each reply confirms the activation': {
    under: inRecord('G.2.6'),
    expectations: inReply('the end confirmation', ({ now: { role }, told }, { activation }) => {
      const observed = hex(activation)
      if (role && told?.activation === ACTIVATION.unknown)
        return { expected: '0xFF, or 0x00 as before', observed, holds: activation !== ACTIVATION.active }
      return role && { expected: hex(ACTIVATION[role]), observed }
    }),
  },
  'each reply confirms the train number': {
    under: inRecord('G.2.5'),
    expectations: inReply('the train number', ({ now: { trainNumber }, isInService, plannedNumbers }, reply) => {
      if (!trainNumber) return undefined
      const text = trainNumberText(reply.trainNumber)
      const observed = text || 'none'
      if (isInService) return { expected: trainNumber, observed }
      const holds = [trainNumber, ...plannedNumbers, ''].includes(text)
      return { expected: `${trainNumber}, or one that the dispatcher confirmed`, observed, holds }
    }),
  },
  'each display shows the state of its own link': {
    under: inRecord('1.1.4.1.row2'),
    ...onDisplay('the link', ({ now: { link }, cab }, display) => {
      const observed = linkState(display)
      if (link === 'up') return { expected: 'a working link', observed }
      const cable = cab.world.bench.last(SET_RADIO_CABLE, (params) => params.cab === cab.name)
      if (link === 'restarting' || cable?.params.state !== 'pulled') return undefined
      return { expected: 'a lost link, with a warning', observed, extraMs: cab.link.timeoutMs }
    }),
  },
  'each display shows whether its end is active': {
    under: inRecord('1.1.4.2.row7'),
    ...onDisplay('the end', ({ now: { role } }, { active }) =>
      role ? { expected: role, observed: active ? 'active' : 'inactive' } : undefined,
    ),
  },
  'each display shows the train number that was sent or entered': {
    under: inRecord('1.1.4.1.row4.display', '1.1.4.2.row3.display'),
    ...onDisplay('the train number', ({ now: { trainNumber, role } }, display) => {
      if (!trainNumber) return undefined
      const [due, shown] = [trainNumber.toUpperCase(), display.trainNumber?.trim().toUpperCase()]
      const observed = shown || 'none'
      if (role === 'active') return { expected: due, observed }
      // It may have given up its number, but may not show a wrong one.
      const interpretation = shown ? undefined : EITHER_END
      return { expected: `${due}, at this end too`, observed, holds: shown === due, interpretation }
    }),
  },
}
