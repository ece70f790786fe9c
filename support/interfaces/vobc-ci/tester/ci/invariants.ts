import { hex } from '../../../../common/text'
import type { Expectation } from '../../../../tester/vigil'
import type { World } from '../../../../tester/world'
import type { InvariantTerm } from '../../../../vocabulary/walk-terms'
import { ASPECT, DEFAULT_BYTE, NO_ID } from '../../../gal/messages/codes'
import { findMessage, summarisePacket } from '../../../gal/messages/decode'
import { type MessageTable, NO_SEQUENCE } from '../../../gal/messages/tables'
import { SET_PSD, SET_ROUTE } from '../../../gal/operations/wayside'
import { linkInvariants, owed } from '../../../gal/tester/link-invariants'
import type { GalFrame, GalPeer } from '../../../gal/tester/peer'
import { receptionOf } from '../../../gal/tester/reception'
import { DOOR_COMMAND, DOOR_STATE, doorsIn } from '../../messages/doors'
import { CI_HEARTBEAT, DEREGISTRATION_REPLY, STATUS } from '../../messages/from-ci'
import { CONTROL, type Control, DEREGISTRATION_REQUEST, VOBC_HEARTBEAT } from '../../messages/from-vobc'
import { holds } from '../packets'
import { EARNED_BY, playedVobcs } from './played-vobc'

/** What a CI owes each train at any moment, by what the trains have sent and the bench has set. */

const peersOf = (world: World): GalPeer[] => world.once(playedVobcs).map(({ peer }) => peer)
const isAnswer = (frame: GalFrame): boolean => frame.messages.some(({ table }) => table && !table.custom)

/** Table 38 lets a CI send heartbeats before it has heard anything, and to a first packet that it cannot judge. */
function usesLink(peer: GalPeer): (frame: GalFrame) => boolean {
  const isExcused = (frame: GalFrame): boolean =>
    frame.header?.peerSequence === NO_SEQUENCE || receptionOf(peer).echoesLatePacket(frame)
  return (frame) => isAnswer(frame) && !(holds(CI_HEARTBEAT)(frame) && isExcused(frame))
}

/** The answer that the train has earned on this link. The text leaves open what follows heartbeats after control. */
export function earnedBy(peer: GalPeer): MessageTable | undefined {
  const { lastWord, taken, doubtful } = receptionOf(peer)
  if (!lastWord) return undefined
  const request = [...doubtful, ...taken].find(holds(DEREGISTRATION_REQUEST))
  // A CI may count its timeout from the first request.
  const isRecent = request && peer.world.clock.nowMs() - request.atMs < peer.link.timeoutMs - peer.allowanceMs
  if (request) return isRecent && holds(DEREGISTRATION_REQUEST)(lastWord) ? DEREGISTRATION_REPLY : undefined
  if (holds(CONTROL)(lastWord)) return STATUS
  return holds(VOBC_HEARTBEAT)(lastWord) && ![...doubtful, ...taken].some(holds(CONTROL)) ? CI_HEARTBEAT : undefined
}

const isInService = (peer: GalPeer): boolean => ![undefined, DEREGISTRATION_REPLY].includes(earnedBy(peer) as never)

/** Also amid packets that may have ended the link, an answer needs a packet that earned it. */
function unearned(peer: GalPeer, frame: GalFrame): Expectation[] {
  const { taken, doubtful } = receptionOf(peer)
  if (frame.atMs < (taken[0]?.atMs ?? Infinity)) return []
  return EARNED_BY.filter(({ cause }) => !taken.findLast(holds(cause)) && !doubtful.some(holds(cause))).map(
    ({ answer, cause }) =>
      owed(peer, frame, `a ${answer.name.en}`, `none without a valid ${cause.name.en}`, 'one', {
        holds: !holds(answer)(frame),
      }),
  )
}

function answers(peer: GalPeer): Expectation[] {
  const [earned, frame] = [earnedBy(peer), peer.received.findLast(isAnswer)]
  if (!frame) return []
  if (!earned || !receptionOf(peer).isUp) return unearned(peer, frame)
  const more = { holds: holds(earned)(frame) }
  return [
    ...unearned(peer, frame),
    owed(peer, frame, 'the answer', `a ${earned.name.en}`, `a ${summarisePacket(frame)}`, more),
  ]
}

type Status = NonNullable<ReturnType<typeof findMessage<Control & { aspect: number }>>>

/** For each train whose status is due: its last valid control message, and the CI's last status. */
function ofStatus(
  under: string[],
  expect: (peer: GalPeer, control: Control, status: Status, frame: GalFrame) => Expectation[],
): InvariantTerm<World> {
  return {
    under,
    expectations: (world) =>
      peersOf(world).flatMap((peer) => {
        const [{ lastWord }, frame] = [receptionOf(peer), peer.received.at(-1)]
        const control = lastWord && findMessage(lastWord, CONTROL)
        const status = frame && (findMessage(frame, STATUS) as Status | undefined)
        return control && status && earnedBy(peer) === STATUS ? expect(peer, control, status, frame) : []
      }),
  }
}

const REPEATED: Record<string, (values: Control) => string> = {
  section: ({ section }) => hex(section, 4),
  'open code': ({ openCode }) => hex(openCode),
  signal: ({ signalId }) => hex(signalId, 4),
  'door commands': (values) =>
    doorsIn(values)
      .map(({ id, command }) => `${hex(command)} for ${hex(id, 4)}`)
      .toSorted((a, b) => a.slice(4).localeCompare(b.slice(4)))
      .join(', ') || 'none',
}

export type DoorState = 'closed' | 'open' | 'held open' | 'released'
const SET_BY_BENCH = { closed: 'closed', notClosed: 'held open', interlockReleased: 'released' } as const

interface LastCommand {
  frame: GalFrame
  command: number
  isSure: boolean
}

/** The last command for each door that the CI may have taken. It outlives the link that brought it. */
const lastCommands = (): Map<number, LastCommand> => new Map()

function noteCommands(world: World): void {
  const commands = world.once(lastCommands)
  for (const { taken, doubtful, isUp } of peersOf(world).map(receptionOf)) {
    for (const frame of [doubtful.at(-1), taken.at(-1)].filter((each) => each !== undefined)) {
      for (const { id, command } of doorsIn(findMessage(frame, CONTROL) ?? {})) {
        if (command !== DEFAULT_BYTE && frame.atMs > (commands.get(id)?.frame.atMs ?? -Infinity))
          commands.set(id, { frame, command, isSure: isUp && frame === taken.at(-1) })
      }
    }
  }
}

/** Nothing where that is open: a command to a door that the bench holds, or an open door whose train has gone. */
export function doorState(world: World, psd: number): DoorState | undefined {
  noteCommands(world)
  const set = world.bench.last(SET_PSD, (params) => params.psd === psd)
  const byBench = SET_BY_BENCH[set?.params.state ?? 'closed']
  const last = world.once(lastCommands).get(psd)
  if (!last || last.frame.atMs < (set?.fromMs ?? -Infinity)) return byBench
  if (!last.isSure || byBench !== 'closed' || world.profile.ci.doorTimeMs === undefined) return undefined
  const hasTrain = peersOf(world)
    .map(receptionOf)
    .some(({ taken, lastWord }) => lastWord && !holds(DEREGISTRATION_REQUEST)(lastWord) && taken.includes(last.frame))
  if (last.command === DOOR_COMMAND.close) return 'closed'
  return hasTrain ? 'open' : undefined
}

export function isRouteSet({ bench, profile }: World, signal: number): boolean {
  const declared = profile.line?.tracks.flatMap(({ signals }) => signals).find(({ id }) => id === signal)
  const set = bench.last(SET_ROUTE, (params) => params.signal === signal)
  return set ? set.params.state === 'set' : Boolean(declared?.routeSet)
}

export const CI_INVARIANTS: Record<string, InvariantTerm<World>> = {
  ...linkInvariants((world) =>
    peersOf(world).map((peer) => ({ peer, usesLink: usesLink(peer), isOwed: isInService(peer) })),
  ),
  'a heartbeat, a control message and a deregistration request each get their own answer': {
    under: ['04011.2:7.3.3.2.when', '04011.2:7.3.3.1.when', '04011.2:7.3.3.5.when'],
    expectations: (world) => peersOf(world).flatMap(answers),
  },
  "the status repeats the train's last valid control message": ofStatus(
    ['04011.2:7.3.3.2.table39.echo'],
    (peer, control, status, frame) =>
      Object.entries(REPEATED).map(([name, of]) => owed(peer, frame, `the ${name}`, of(control), of(status))),
  ),
  'each door moves by its own valid commands only, and its true state is reported': ofStatus(
    ['04011.2:7.3.3.2.table39.doors', '04011.2:7.3.2.1.doors'],
    (peer, _, status, frame) =>
      doorsIn(status).flatMap(({ id, state = DEFAULT_BYTE }) => {
        const truth = doorState(peer.world, id)
        const expected = DOOR_STATE[truth === 'open' || truth === 'held open' ? 'open' : 'closed']
        const more = { withinMs: peer.answerMs + (peer.world.profile.ci.doorTimeMs ?? 0) }
        return truth ? owed(peer, frame, `the state of PSD ${hex(id, 4)}`, hex(expected), hex(state), more) : []
      }),
  ),
  'the aspect is that of the signal which the train names': ofStatus(
    ['04011.2:7.3.3.2.table39.aspect'],
    (peer, _, { signalId, aspect }, frame) => {
      const truth = ASPECT[isRouteSet(peer.world, signalId) ? 'permissive' : 'restrictive']
      const expected = hex(signalId === NO_ID ? DEFAULT_BYTE : truth)
      return [owed(peer, frame, `the aspect of signal ${hex(signalId, 4)}`, expected, hex(aspect))]
    },
  ),
}
