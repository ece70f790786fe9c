import { Track } from '../../../../line/track'
import { linkIn } from '../../../../bench/profile/profile'
import { ACTIVE_END, DIRECTION, STANDSTILL, YES_NO } from '../../../gal/messages/codes'
import { findMessage } from '../../../gal/messages/decode'
import { message, type OutgoingMessage } from '../../../gal/messages/encode'
import { type MessageTable, NO_SEQUENCE } from '../../../gal/messages/tables'
import { destinationCode } from '../../messages/codes'
import { ATO_COMMAND, type AtoCommand, HEARTBEAT, heartbeatAt } from '../../messages/from-ats'
import { ATO_STATUS, TRAIN_INFORMATION, type TrainInformation } from '../../messages/from-vobc'
import { VOBC_ATS } from '../../messages/interface'
import type { Counterpart, Marker } from '../../../gal/tester/counterpart'
import { disownsOurPackets, unheardMs } from '../../../gal/tester/old-echo'
import { type GalFrame, GalPeer } from '../../../gal/tester/peer'
import { callMs, hearVobc, isBeingPlaced, openFollower } from '../../../vobc-zc/tester/vobc/placing'
import { perScenario, type World } from '../../../../tester/world'

const USUAL_TRIP = 1001

const echoesUs = ({ header }: GalFrame): boolean => header !== undefined && header.peerSequence !== NO_SEQUENCE

export function destinationsOf({ profile }: World): Pick<AtoCommand, 'destination' | 'destinationLine'>[] {
  return profile.vobc.destinations.map(({ code, line = profile.ats.lineNumber }) => ({
    destination: destinationCode(code),
    destinationLine: line,
  }))
}

/** An ATS, played to one VOBC. It answers only a call that a step is waiting for, and only until that link ends. */
export class PlayedAts implements Counterpart {
  readonly reopensUnasked = true
  readonly mayKeepEcho = true
  peer!: GalPeer
  /** The kinds of message in its packets. */
  sending: readonly MessageTable[] = [HEARTBEAT, ATO_COMMAND]
  /** Values that replace the usual ones in the ATO command. */
  commanded: Partial<AtoCommand> = {}
  /** The latest that had no defect. */
  information?: TrainInformation
  /** The old end and the new one, while the train changes ends on separate connections. */
  ends: readonly PlayedAts[] = []
  private readonly track: Track
  private phase: 'deaf' | 'listening' | 'answering' | 'up' = 'deaf'
  private unit: Partial<AtoCommand> = {}
  private readonly onLink = new WeakSet<GalFrame>()

  private constructor(readonly world: World) {
    this.track = Track.named(world.profile.line, world.train.track)
  }

  static async open(world: World, vobcId: number, link = linkIn(world.profile, 'vobc-ats')): Promise<PlayedAts> {
    const ats = new PlayedAts(world)
    ats.peer = await GalPeer.open(world, {
      protocol: VOBC_ATS,
      link,
      side: 'wayside',
      name: 'ATS',
      vobcId,
      mayKeepEcho: ats.mayKeepEcho,
      compose: () => ats.compose(),
      onFrame: (frame) => ats.watch(frame),
    })
    world.atEnd(() => ats.leave())
    return ats
  }

  get callMs(): number {
    return callMs(this.peer)
  }

  get command(): Partial<AtoCommand> {
    if (this.leadingEnd !== this) return this.leadingEnd.command
    const { lineNumber, without } = this.world.profile.ats
    const [platform] = this.platformsAhead
    return {
      serviceNumber: 1,
      line: lineNumber,
      ...this.unit,
      originLine: lineNumber,
      tripNumber: USUAL_TRIP,
      ...destinationsOf(this.world)[0],
      plannedDirection: this.information?.direction,
      arrivalPlatform: platform,
      nextStopPlatform: platform,
      skip: without.includes('skip') ? undefined : YES_NO.no,
      hold: without.includes('hold') ? undefined : YES_NO.no,
      ...this.commanded,
    }
  }

  /** The platform that the maximum safe front is in. */
  get platformHere(): number | undefined {
    return this.track.platformIn(this.information?.maxFrontSection)?.id
  }

  /** Those that the train has yet to call at, nearest first. By note b, a stop on the mark is the call. */
  get platformsAhead(): number[] {
    const { information, track, platformHere } = this
    const frontCm = information && track.distanceIn(information, 'maxFront')
    if (frontCm === undefined) return []
    const faces = information?.direction === DIRECTION.down ? 'down' : 'up'
    const platforms = track.settings.platforms.map((platform) => ({ ...platform, faces }) as const)
    return track
      .ahead(platforms, frontCm, track.signOf(faces))
      .map(({ id }) => id)
      .filter((id) => id !== platformHere || information?.standstill !== STANDSTILL.stoppedOnMark)
  }

  /** 6.3.3.3 c: both ends get the same command, which is the old end's for as long as that is linked and active. */
  private get leadingEnd(): PlayedAts {
    const isActive = ({ peer, information }: PlayedAts): boolean =>
      information?.activeEnd === ACTIVE_END.active &&
      peer.receivedSince(this.world.clock.nowMs() - peer.quietMs).length > 0
    return this.ends.find(isActive) ?? this
  }

  /** Answers the next call. */
  async listen(): Promise<void> {
    await this.peer.reconnect()
    this.phase = 'listening'
  }

  async establish(): Promise<string | undefined> {
    const { peer, callMs } = this
    await this.listen()
    if (!(await peer.next(() => true, callMs))) return `the VOBC did not call within ${callMs} ms`
    if (await peer.next((frame) => this.showsLinkUp(frame), peer.answerMs)) return undefined
    return `the VOBC echoed none of our packets within ${peer.answerMs} ms`
  }

  showsLinkUp(frame: GalFrame): boolean {
    return this.onLink.has(frame)
  }

  isCyclic(frame: GalFrame): boolean {
    return this.showsLinkUp(frame)
  }

  /** A VOBC that sends its ATO status repeats the trip number. */
  async prepareMarker(withinMs?: number): Promise<Marker | undefined> {
    const repeats = (tripNumber: number) => (frame: GalFrame) =>
      findMessage(frame, ATO_STATUS)?.tripNumber === tripNumber
    const { peer } = this
    if (!peer.received.some((frame) => findMessage(frame, ATO_STATUS))) return undefined
    const other = (this.commanded.tripNumber = (this.command.tripNumber ?? USUAL_TRIP) + 1)
    const reactionMs = await peer.timeUntil(repeats(other), withinMs)
    const set = (): unknown => (this.commanded.tripNumber = other + 1)
    return reactionMs ? { set, isActedOn: repeats(other + 1), reactionMs } : undefined
  }

  private compose(): OutgoingMessage[] | undefined {
    if (this.phase === 'deaf' || this.phase === 'listening') return undefined
    const { clock, profile } = this.world
    const heartbeat = message(HEARTBEAT, heartbeatAt(clock.epochMs() + profile.ats.utcOffsetMs))
    return [heartbeat, message(ATO_COMMAND, this.command)].filter(({ table }) => this.sending.includes(table))
  }

  private watch(frame: GalFrame): void {
    hearVobc(this, frame)
    const isFresh = echoesUs(frame) && unheardMs(frame.header) < this.peer.link.timeoutMs
    if (this.phase === 'listening') this.phase = 'answering'
    else if (this.phase === 'answering' && isFresh) this.phase = 'up'
    else if (this.phase === 'up' && frame.header && !echoesUs(frame))
      this.phase = isBeingPlaced(this.world) ? 'answering' : 'deaf'
    if (this.phase === 'up' && !disownsOurPackets(this.peer, frame)) this.onLink.add(frame)
    if (frame.findings.some(({ interpretation }) => !interpretation)) return
    this.information = findMessage(frame, TRAIN_INFORMATION) ?? this.information
    const status = findMessage(frame, ATO_STATUS)
    // The broadcast number 0 has no place in a command.
    if (status?.unitNumber) this.unit = { unitLine: status.unitLine, unitNumber: status.unitNumber }
  }

  /** The next scenario may wait for a call, so the VOBC has to have given this link up by then. */
  private async leave(): Promise<void> {
    const { peer, world } = this
    const isKept = this.phase !== 'deaf' && peer.sent.length > 0 && !world.freshDevice && !peer.signalsRelease
    peer.close()
    if (isKept) await peer.next((frame) => !echoesUs(frame), peer.lostAfterMs)
  }
}

/** The scenario's ATS. */
export const atsOf = perScenario((world) => openFollower(world, () => PlayedAts.open(world, world.train.id)))
