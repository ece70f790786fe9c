import type { DataQualitySettings } from '../../settings'
import { after, everyCycle, sleep } from '../../../../link/clock'
import { type DatagramSocket, type Environment, formatEndpoint, localEndpointFor } from '../../../../link/network'
import { clockId, UNKNOWN_CLOCK } from '../../quality/clock-id'
import { Meter, pace, type Throughput } from '../../quality/load'
import {
  decodePacket,
  ECHO_SIZES,
  type EchoSize,
  encodePacket,
  type Kind,
  LOAD_BYTES,
  type Packet,
} from '../../quality/packets'
import { LONGEST_PULL_MS } from '../../quality/reflector'
import { inconclusive } from '../../../../tester/outcome'

const REPEAT_MS = 500
/** The load outlasts the measurement by this much, so that jitter cannot starve its end. */
const OVERRUN_MS = 500

export interface Echoes {
  sizeBytes: EchoSize
  sent: number
  /** How many the reflector received, and so sent back. */
  reflected: number
  /** For each that came back: its way out as the two clocks read it, and its round trip. */
  samples: { outMs: number; roundTripMs: number }[]
}

export interface EchoMeasurement {
  sizes: Echoes[]
  /** Why the two ends are taken to have the same time, if they are. */
  clocks?: 'shared' | 'synchronised'
}

export interface LoadMeasurement {
  durationMs: number
  offeredKbps: number
  uplink: Throughput
  downlink: Throughput
}

/** The train's end of a measurement: what it sends is the uplink. */
export class Probe {
  private token = 0
  private sharedClock = false
  private socket?: DatagramSocket
  private onPacket?: (packet: Packet, sizeBytes: number) => void

  private constructor(
    private readonly environment: Environment,
    private readonly settings: DataQualitySettings,
  ) {}

  /** Its socket lasts as long as the environment's scope. */
  static async open(environment: Environment, settings: DataQualitySettings): Promise<Probe> {
    const { clock, network } = environment
    const probe = new Probe(environment, settings)
    probe.socket = await network.bind(localEndpointFor(settings.reflector), (bytes) => {
      const packet = decodePacket(bytes)
      if (packet && (packet.kind === 'welcome' || packet.token === probe.token)) probe.onPacket?.(packet, bytes.length)
    })
    if (await network.refusesDatagrams(settings.reflector)) {
      inconclusive(
        `nothing listens on UDP ${formatEndpoint(settings.reflector)}: start "cbtc-conformance reflector" there`,
      )
    }
    const welcome = await probe.ask(encodePacket('hello', clock.epochMs(), []), 'welcome')
    probe.token = welcome.token
    probe.sharedClock = welcome.first !== UNKNOWN_CLOCK && welcome.first === clockId(clock)
    return probe
  }

  async measureEchoes(): Promise<EchoMeasurement> {
    const { clock } = this.environment
    const { packets, intervalMs, waitMs, synchronised } = this.settings
    const sizes = ECHO_SIZES.map((sizeBytes): Echoes => ({ sizeBytes, sent: packets, reflected: 0, samples: [] }))
    const underWay = new Map<string, number>()
    let allBack = (): void => {}
    this.onPacket = ({ kind, first: index, second: arrivedEpochMs }, sizeBytes) => {
      const sentMs = underWay.get(`${sizeBytes} ${index}`)
      if (kind !== 'echoed' || sentMs === undefined) return
      underWay.delete(`${sizeBytes} ${index}`)
      const sample = { outMs: arrivedEpochMs - clock.epochMs(sentMs), roundTripMs: clock.nowMs() - sentMs }
      sizes.find((size) => size.sizeBytes === sizeBytes)?.samples.push(sample)
      if (underWay.size === 0) allBack()
    }
    for (let index = 0; index < packets; index++) {
      for (const sizeBytes of ECHO_SIZES) {
        underWay.set(`${sizeBytes} ${index}`, clock.nowMs())
        this.send(encodePacket('echo', this.token, [index], sizeBytes))
        await sleep(clock, intervalMs)
      }
    }
    if (underWay.size > 0) await new Promise<void>((resolve) => after(clock, waitMs, (allBack = resolve)))
    const { first, second } = await this.ask(encodePacket('countEchoes', this.token, []), 'echoCounts')
    const counts = [first, second]
    for (const [index, size] of sizes.entries())
      size.reflected = Math.min(packets, Math.max(size.samples.length, counts[index] ?? 0))
    return { sizes, clocks: this.sharedClock ? 'shared' : synchronised ? 'synchronised' : undefined }
  }

  /** One direction after the other, each counted where it arrives. */
  async measureLoad(): Promise<LoadMeasurement> {
    const { throughputTimeMs: durationMs, rate: offeredKbps } = this.settings
    return { durationMs, offeredKbps, uplink: await this.push(), downlink: await this.pull() }
  }

  private async push(): Promise<Throughput> {
    const { clock } = this.environment
    const { throughputTimeMs, rate } = this.settings
    const load = encodePacket('load', this.token, [throughputTimeMs], LOAD_BYTES)
    const endMs = clock.nowMs() + throughputTimeMs + OVERRUN_MS
    pace(
      clock,
      rate,
      () => endMs,
      () => this.send(load),
    )
    await sleep(clock, throughputTimeMs + OVERRUN_MS)
    const { first, second } = await this.ask(encodePacket('countLoad', this.token, []), 'loadCounts')
    return { meanKbps: first, worstKbps: second }
  }

  private async pull(): Promise<Throughput> {
    const { clock } = this.environment
    const { throughputTimeMs, rate, waitMs } = this.settings
    const meter = new Meter(throughputTimeMs)
    const giveUpMs = clock.nowMs() + waitMs
    this.onPacket = ({ kind }, sizeBytes) => kind === 'load' && meter.add(sizeBytes, clock.nowMs())
    while (clock.nowMs() < (meter.endMs ?? giveUpMs)) {
      const leftMs = (meter.endMs ?? clock.nowMs() + throughputTimeMs) - clock.nowMs()
      this.send(encodePacket('pull', this.token, [rate, Math.min(leftMs + OVERRUN_MS, LONGEST_PULL_MS)]))
      await sleep(clock, Math.min(leftMs, 2 * REPEAT_MS))
    }
    // A reflector that was stopped is no fault of the network.
    await this.ask(encodePacket('countLoad', this.token, []), 'loadCounts')
    return meter.throughput
  }

  private send(bytes: Buffer): void {
    this.socket?.send(bytes, this.settings.reflector)
  }

  private async ask(request: Buffer, answerKind: Kind): Promise<Packet> {
    const { clock } = this.environment
    const { waitMs, reflector } = this.settings
    const stopAsking = everyCycle(clock, REPEAT_MS, () => this.send(request))
    const answer = await new Promise<Packet | void>((resolve) => {
      after(clock, waitMs, resolve)
      this.onPacket = (packet) => packet.kind === answerKind && resolve(packet)
    })
    stopAsking()
    return answer ?? inconclusive(`no reflector answered at ${formatEndpoint(reflector)} within ${waitMs} ms`)
  }
}
