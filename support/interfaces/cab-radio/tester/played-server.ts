import { type CabName, CABS, type GroundSettings } from '../settings'
import { type DatagramSocket, type Endpoint, formatEndpoint } from '../../../link/network'
import { wrap } from '../messages/framing'
import {
  addressBytes,
  ANSWER,
  type AnswerValues,
  bcdTime,
  encodeGround,
  groundTableOf,
  namesTrain,
  NUMBER_CHECK,
  ORDER,
  ORDER_KIND,
  PORT_CODE,
  type ReportValues,
  trainFactsOf,
  UNKNOWN_GROUND,
} from '../messages/ground'
import { beijingTime } from '../messages/values'
import { check, inconclusive, notRun } from '../../../tester/outcome'
import { perScenario, type World } from '../../../tester/world'
import type { Frame } from '../../../tester/evidence'
import { decodeFrame } from '../messages/decode'
import { Inbox, type Received } from './inbox'
import { activeCab, PlayedCab } from './played-cab'

export const GROUND_LAYOUT = 'radio-ground-layout'
const PARTY = 'interface server'
/** The outline allows the radio link to lose some. */
const PERIODS_WAITED = 3
/** 调度命令 in GBK, then the office and the wording, which tell a driver that this is a test. */
const ORDER_TEXT = Buffer.concat([
  Buffer.from('b5f7b6c8c3fcc1ee', 'hex'),
  Buffer.from('\r\nTEST\r\nConformance test. No action.'),
])

export type GroundValues = ReportValues & AnswerValues

export const isCheck = ({ table }: Received<unknown>): boolean => table === NUMBER_CHECK

/** A radio, and the train number that it is to report. */
type Reporter = Pick<PlayedCab, 'name' | 'trainNumber'>

/** The application interface server, as the suite plays it. */
export class PlayedServer {
  readonly settings: GroundSettings
  /** A sender that is neither of the radios. */
  stranger?: Endpoint
  /** Oldest first. */
  readonly orders: { cab: CabName; number: string; atMs: number }[] = []
  private readonly inboxes: Record<CabName | 'unknown', Inbox<GroundValues>>
  private socket?: DatagramSocket

  constructor(private readonly world: World) {
    this.settings = world.profile.radio.ground ?? notRun('needs radio.ground in the profile')
    const link = { periodMs: this.settings.reportPeriodMs, timeoutMs: this.reportWaitMs }
    const inbox = (sender: string): Inbox<GroundValues> =>
      new Inbox(world, `${PARTY}, for ${sender}`, link, 'radio.ground')
    this.inboxes = { A: inbox('cab A'), B: inbox('cab B'), unknown: inbox('an unknown sender') }
  }

  get reportWaitMs(): number {
    return PERIODS_WAITED * this.settings.reportPeriodMs + this.world.profile.responseTimeMs
  }

  async open(): Promise<this> {
    this.socket = await this.world.environment.network.bind(this.settings.server, (bytes, from) => {
      const cab = this.senderAt(from)
      if (!cab) this.stranger = from
      this.inboxes[cab ?? 'unknown'].add(bytes, decodeFrame(bytes, this.settings, groundTableOf), bytes)
    })
    return this
  }

  addressOf(cab: CabName): Endpoint {
    return this.settings[`cab${cab}`] ?? notRun(`needs radio.ground.cab${cab} in the profile`)
  }

  from(cab: CabName): Inbox<GroundValues> {
    this.addressOf(cab)
    return this.inboxes[cab]
  }

  /** Without this, a radio's silence could mean no more than that the suite does not speak its protocol. */
  async requireReadableCheck(cab: CabName): Promise<void> {
    if (await this.from(cab).next(isCheck, this.reportWaitMs, this.world.startMs)) return
    this.requireKnownSenders()
    const server = formatEndpoint(this.settings.server)
    inconclusive(
      this.from(cab).latestPiece
        ? `what the radio of cab ${cab} sends to ${server} is no train number check in the layout that the suite knows`
        : `nothing came to UDP ${server} from the radio of cab ${cab} within ${this.reportWaitMs} ms: it does not report, or not in the way that the suite knows`,
    )
  }

  requireKnownSenders(): void {
    if (!this.stranger) return
    inconclusive(`messages come from ${formatEndpoint(this.stranger)}, which is neither radio.ground.cabA nor cabB`)
  }

  /** Whether something has come that could be a message of the radio in a layout that the suite does not know. */
  mayHaveMisread(cab: CabName, sinceMs: number): boolean {
    const { received, unreadable } = this.from(cab)
    const fromEither = CABS.flatMap((name) => this.inboxes[name].received)
    const familiar = new Set(fromEither.filter(({ atMs }) => atMs <= sinceMs).map(({ table }) => table))
    familiar.add(NUMBER_CHECK).delete(UNKNOWN_GROUND)
    const isNew = ({ atMs, table }: Received<GroundValues>): boolean => atMs >= sinceMs && !familiar.has(table)
    return Boolean(this.stranger) || unreadable > 0 || received.some(isNew)
  }

  /** A wrong number may only be a misreading, unless `layoutShown` says that this radio's numbers were read before. */
  async expectCheck(cab: Reporter, sinceMs: number, layoutShown = true, alsoBreaks?: string[]): Promise<Frame> {
    const found = await this.nextCheck(cab, this.reportWaitMs, sinceMs)
    const latest = this.from(cab.name).receivedSince(sinceMs).findLast(isCheck)
    if (!latest) this.requireKnownSenders()
    check(found, {
      expected: `a train number check for ${cab.trainNumber} from cab ${cab.name} within ${this.reportWaitMs} ms`,
      observed: latest ? `train number ${JSON.stringify(trainFactsOf(latest.values).trainNumber)}` : 'none',
      frame: latest,
      alsoBreaks,
      interpretation: layoutShown ? undefined : GROUND_LAYOUT,
    })
    return found
  }

  nextCheck({ name, trainNumber }: Reporter, withinMs: number, sinceMs: number): Promise<Frame | undefined> {
    return this.from(name).next((frame) => isCheck(frame) && namesTrain(frame.values, trainNumber), withinMs, sinceMs)
  }

  /** Gives the order's number. */
  sendOrder({ name: cab, trainNumber }: Reporter): string {
    const { world, settings } = this
    const fits = trainNumber.length <= 7
    if (!fits && !settings.vehicleNumber)
      notRun('an order has room for 7 characters of train number: needs a shorter one, or radio.ground.vehicleNumber')
    const nowMs = world.clock.epochMs()
    // From the time of day, so that a radio which remembers orders from an earlier run does not take it for a repeat.
    const count = Math.max(((world.lane.memory.get(PARTY) as number | undefined) ?? 0) + 1, Math.floor(nowMs / 1000))
    world.lane.memory.set(PARTY, count)
    const orderNumber = String(count % 1_000_000).padStart(6, '0')
    const time = bcdTime(beijingTime(nowMs))
    const to = this.addressOf(cab)
    const content = encodeGround(ORDER, {
      sourcePort: PORT_CODE.server,
      sourceAddress: addressBytes(settings.server.host),
      destinationPort: PORT_CODE.radio,
      destinationAddress: addressBytes(to.host),
      orderKind: ORDER_KIND.order,
      time,
      sentTime: time.subarray(3),
      trainNumber: Buffer.from(fits ? trainNumber.padEnd(7) : 'X'.repeat(7)),
      vehicleNumber: Buffer.from(settings.vehicleNumber?.padEnd(8) ?? 'X'.repeat(8)),
      officeLow: 1,
      orderNumber: Buffer.from(orderNumber),
      issuer: Buffer.from('TEST    '),
      packetCount: 1,
      packetNumber: 1,
      text: ORDER_TEXT,
    })
    const bytes = wrap(content, settings)
    this.socket?.send(bytes, to)
    this.orders.push({ cab, number: orderNumber, atMs: world.clock.nowMs() })
    this.from(cab).logSent(bytes, { table: ORDER }, bytes)
    return orderNumber
  }

  /** By host and port; or by host alone, where only one radio has it. */
  private senderAt({ host, port }: Endpoint): CabName | undefined {
    const onHost = CABS.filter((cab) => this.settings[`cab${cab}`]?.host === host)
    return onHost.length === 1 ? onHost[0] : onHost.find((cab) => this.settings[`cab${cab}`]?.port === port)
  }
}

export function isAnswer({ table, values }: Received<AnswerValues>, kind: number, orderNumber: string): boolean {
  return table === ANSWER && values.answerKind === kind && values.orderNumber.toString('latin1') === orderNumber
}

export const serverOf = perScenario((world) => new PlayedServer(world).open())

/** The server, and the radio at the active end. */
export interface Ground {
  world: World
  server: PlayedServer
  cab: PlayedCab
  peer: Inbox<GroundValues>
}

export async function groundOf(world: World): Promise<Ground> {
  const [server, cab] = [await serverOf(world), activeCab(world)]
  return { world, server, cab, peer: server.from(cab.name) }
}
