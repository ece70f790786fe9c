import type { GalLinkSettings } from '../../../gal/settings/link'
import { nextZcLink } from '../../settings/vobc'
import { Track } from '../../../../line/track'
import { linkIn } from '../../../../bench/profile/profile'
import { DIRECTION, NO_ID, YES_NO } from '../../../gal/messages/codes'
import { message, type OutgoingMessage } from '../../../gal/messages/encode'
import { NO_SEQUENCE } from '../../../gal/messages/tables'
import type { PositionReport } from '../../messages/from-vobc'
import {
  DEREGISTER_COMMAND,
  REGISTRATION_RESPONSE,
  RESPONSE,
  SPECIAL_CONTROL,
  TRAIN_CONTROL,
  type TrainControl,
  ZC_DEREGISTRATION,
} from '../../messages/from-zc'
import { VOBC_ZC } from '../../messages/interface'
import type { Counterpart, Marker } from '../../../gal/tester/counterpart'
import { type GalFrame, GalPeer } from '../../../gal/tester/peer'
import { fail, inconclusive, notRun } from '../../../../tester/outcome'
import type { Edit } from '../../../../tester/peer'
import { perScenario, type World } from '../../../../tester/world'
import { authorityFor, type AuthorityPlan } from './authority'
import {
  asksToDeregister,
  asksToRegister,
  describePacket,
  hasReport,
  reportIn,
  type ReportTest,
  reportWhere,
} from './messages'
import { callMs, hearVobc, isBeingPlaced, openFollower } from './placing'
import { Standing } from './standing'

/** What the ZC can send besides an authority, under the words that the features use. */
const ANSWERS = {
  nothing: undefined,
  'empty packets': [],
  'a registration success': [message(REGISTRATION_RESPONSE, { response: RESPONSE.registered })],
  'a refusal': [message(REGISTRATION_RESPONSE, { response: RESPONSE.refused })],
  'a deregistration success': [message(REGISTRATION_RESPONSE, { response: RESPONSE.deregistered })],
  'a deregistration request': [message(ZC_DEREGISTRATION, { command: DEREGISTER_COMMAND })],
  'special control without a command': [message(SPECIAL_CONTROL, { emergencyBrake: YES_NO.no })],
  'special control with a brake command': [message(SPECIAL_CONTROL, { emergencyBrake: YES_NO.yes })],
} satisfies Record<string, OutgoingMessage[] | undefined>

export type Answer = keyof typeof ANSWERS | 'an authority'
export const ANSWER_NAMES = [...Object.keys(ANSWERS), 'an authority']

/** One ZC's connection with one VOBC. It sends what steps tell it to, or serves the VOBC as a conforming ZC would. */
export class PlayedZc implements Counterpart {
  readonly markerFields = ['stop guarantee request', 'stop guarantee request number']
  readonly showsLinkUp = hasReport
  readonly isCyclic = hasReport
  readonly endsLink = asksToDeregister
  peer!: GalPeer
  readonly track: Track
  plan: AuthorityPlan = { fields: {} }
  /** While it serves: may hold back the answer that is due, by giving another. */
  reconsider: (due: Answer) => Answer = (due) => due
  report?: PositionReport
  /** How long the bench may take to reach the speed that it was last asked for. */
  startingMs = 0
  /** The last position that the VOBC has reported. */
  private standing?: Standing
  private answer: Answer = 'nothing'
  private edited?: { answer: Answer; edit: Edit }
  private lastRequest?: number
  serving = false
  private readonly firstSentAtMs = new Map<Answer, number>()

  private constructor(readonly world: World) {
    this.track = Track.named(world.profile.line, world.train.track)
  }

  static async open(world: World, link: GalLinkSettings, vobcId: number): Promise<PlayedZc> {
    const zc = new PlayedZc(world)
    zc.peer = await GalPeer.open(world, {
      protocol: VOBC_ZC,
      link,
      side: 'wayside',
      name: vobcId === world.train.id ? 'ZC' : 'ZC, to the other end,',
      vobcId,
      compose: () => zc.compose(),
      onFrame: (frame) => zc.watch(frame),
    })
    world.atEnd(() => zc.leave())
    return zc
  }

  get train(): Standing {
    return this.standing ?? inconclusive("the VOBC reports no position on the profile's track")
  }

  /** What an authority would hold now. */
  get authority(): Partial<TrainControl> {
    return authorityFor(this.train, this.plan, this.peer.ownId, this.report?.signalId ?? NO_ID)
  }

  get callMs(): number {
    return callMs(this.peer)
  }

  /** When an answer of this kind first went out. */
  sentAtMs(answer: Answer): number | undefined {
    return this.firstSentAtMs.get(answer)
  }

  /** Waits for the next authority to go out. */
  nextAuthority(withinMs: number): Promise<GalFrame | undefined> {
    const count = this.peer.sent.length
    return this.world.until(() => this.peer.sent.slice(count).find(hasAuthority), withinMs)
  }

  /** An edit lasts as long as its answer, except that of the authority. */
  send(answer: Answer, edit?: Edit): void {
    const { edits } = this.peer
    for (const table of edits.keys()) if (table !== TRAIN_CONTROL) edits.delete(table)
    this.edited = edit && { answer, edit }
    this.serving = false
    this.answer = answer
  }

  /** From the VOBC's next packet on, answers each as the procedures ask. */
  serve(): void {
    this.send(this.answer)
    this.serving = true
  }

  messagesFor(answer: Answer): OutgoingMessage[] | undefined {
    if (answer !== 'an authority') return ANSWERS[answer]
    const knowsTrain = this.standing && !isBeingPlaced(this.world)
    return knowsTrain ? [message(TRAIN_CONTROL, this.authority)] : ANSWERS['special control without a command']
  }

  /** Gives what stood in the way of a first position report, if anything. Afterwards the ZC sends `then`. */
  async register(then: Answer): Promise<string | undefined> {
    const { peer } = this
    await peer.reconnect()
    this.send('nothing')
    const missed = (what: string, withinMs: number): string =>
      `the VOBC did not ${what} within ${withinMs} ms; it sent ${describePacket(peer.received.at(-1))}`
    const { callMs } = this
    const request = await peer.next(asksToRegister, callMs)
    if (!request) return missed('ask to register', callMs)
    this.answer = dueAfter(request) ?? 'nothing'
    this.serve()
    // The call may have been the last of a connection that was timing out.
    const reportMs = 2 * peer.answerMs + this.world.profile.vobc.callTimeMs
    const report = await peer.next(hasReport, reportMs)
    this.send(then)
    return report ? undefined : missed('report its position', reportMs)
  }

  async establish(): Promise<string | undefined> {
    this.plan = { fields: {} }
    const problem = await this.register('an authority')
    if (!problem) await this.peer.nextSent()
    return problem
  }

  /** A VOBC repeats the number of a stop guarantee request, so the packets under test carry a new one. */
  async prepareMarker(withinMs?: number): Promise<Marker | undefined> {
    if (!this.world.profile.vobc.stopGuarantee || this.answer !== 'an authority' || !this.standing) return undefined
    const answers = (number: number): ((frame: GalFrame) => boolean) =>
      reportWhere(({ guaranteeSequence }) => guaranteeSequence === number)
    const number = this.requestGuarantee()
    const reactionMs = await this.peer.timeUntil(answers(number), withinMs)
    return reactionMs ? { set: () => this.requestGuarantee(), isActedOn: answers(number + 1), reactionMs } : undefined
  }

  /** Gives the number of the new request. */
  requestGuarantee(): number {
    const { guaranteeSequence: planned = NO_SEQUENCE } = this.plan.fields
    const last = planned === NO_SEQUENCE ? (this.lastRequest ?? this.peer.sent[0]?.header?.sequence ?? 0) : planned
    const guaranteeSequence = (this.lastRequest = last + 1)
    Object.assign(this.plan.fields, { guaranteeRequest: YES_NO.yes, guaranteeSequence })
    return guaranteeSequence
  }

  /** The next position report that passes a test. `keys` are the fields to show when none does. */
  async expectReport(
    expected: string,
    keys: (keyof PositionReport)[],
    test: ReportTest,
    withinMs = this.peer.answerMs,
  ): Promise<GalFrame> {
    const found = await this.peer.next(reportWhere(test), withinMs)
    const frame = this.peer.received.at(-1)
    return (
      found ?? fail({ expected: `${expected} within ${withinMs} ms`, observed: describePacket(frame, keys), frame })
    )
  }

  private compose(): OutgoingMessage[] | undefined {
    const answer = this.serving ? this.reconsider(this.answer) : this.answer
    if (!this.firstSentAtMs.has(answer)) this.firstSentAtMs.set(answer, this.world.clock.nowMs())
    const edit = answer === this.edited?.answer ? this.edited.edit : undefined
    return this.messagesFor(answer)?.map((each) => (edit ? { ...each, values: edit(each.values) } : each))
  }

  private watch(frame: GalFrame): void {
    hearVobc(this, frame)
    const isPlaced = isBeingPlaced(this.world)
    if (this.serving || isPlaced) this.answer = dueAfter(frame) ?? this.answer
    const report = reportIn(frame)
    if (!report) return
    this.report = report
    if (!this.firstSentAtMs.has('a registration success')) {
      const expected = 'no position report before the registration has succeeded'
      this.world.report({ requirement: '04011.2:5.4.3.2.register.b', expected, observed: 'a position report', frame })
    }
    const standing = Standing.of(this.track, report)
    if (standing || isPlaced) this.standing = standing
    const direction = standing && this.track.directionOf(standing.sign)
    if (direction && report.direction !== DIRECTION[direction]) {
      this.world.report({
        requirement: '04011.2:5.4.3.1.table10.direction',
        expected: `the running direction "${direction}", in which its envelope points`,
        observed: describePacket(frame, ['direction']),
        frame,
      })
    }
  }

  /** A VOBC whose link times out calls again, which is how the next scenario finds it. */
  private async leave(): Promise<void> {
    const { peer, world } = this
    peer.close()
    if (peer.renumbered && !world.freshDevice) await world.sleep(peer.lostAfterMs)
  }
}

const hasAuthority = ({ messages }: GalFrame): boolean => messages.some(({ table }) => table === TRAIN_CONTROL)

function dueAfter(frame: GalFrame): Answer | undefined {
  if (asksToDeregister(frame)) return 'a deregistration success'
  if (!asksToRegister(frame)) return hasReport(frame) ? 'an authority' : undefined
  return frame.header?.peerSequence === NO_SEQUENCE ? 'empty packets' : 'a registration success'
}

export const firstZcLink = ({ profile }: World): GalLinkSettings => linkIn(profile, 'vobc-zc')

/** Which VOBC of the train the scenario's ZC talks to. */
export const leadingEnd = perScenario((world) => ({ id: world.train.id }))

export const openZc = (world: World): Promise<PlayedZc> =>
  openFollower(world, () => PlayedZc.open(world, firstZcLink(world), leadingEnd(world).id))
/** The scenario's ZC. */
export const zcOf = perScenario(openZc)

/** The ZC beyond the boundary. */
export const nextZcOf = perScenario(async (world) => {
  const link = nextZcLink(world.profile.vobc, firstZcLink(world)) ?? notRun('the profile has no "vobc.nextZc"')
  return PlayedZc.open(world, link, leadingEnd(world).id)
})
