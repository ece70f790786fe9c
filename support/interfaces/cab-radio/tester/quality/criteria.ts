import { WINDOW_MS } from '../../quality/load'
import type { EchoSize } from '../../quality/packets'
import { type Assessment, excessOver } from '../assessment'
import { distributionPlot } from '../plot'
import {
  ascending,
  describeLosses,
  describePercentile,
  mean,
  meanBound,
  milliseconds,
  percent,
  percentile,
} from '../statistics'
import type { Echoes, EchoMeasurement, LoadMeasurement } from './probe'

/** Clause 1.1.5.2, applied to what the probe measured. */

export type Limits = Record<
  'meanMs' | 'p95Ms' | 'packets' | 'ofASize' | 'lossPercent' | 'kbps' | 'loadMs' | 'successPercent' | 'messages',
  number
>

/** The outline's figures. Features state them again, and the `probe` command judges by these. */
export function outlineLimits(sizeBytes: EchoSize = 128): Limits {
  const delay = sizeBytes === 128 ? { meanMs: 500, p95Ms: 1500 } : { meanMs: 2000, p95Ms: 7000 }
  return {
    ...delay,
    packets: 1000,
    ofASize: 30,
    lossPercent: 0.01,
    kbps: 512,
    loadMs: 1_800_000,
    successPercent: 99.99,
    messages: 200,
  }
}

const clauseOf = (item: number, sizeBytes: EchoSize): string =>
  `2022-07:1.1.5.2.item${item}.${sizeBytes === 128 ? 1 : 2}`

/** Clocks that agree may still make a packet seem to arrive this long before it left. */
const CLOCK_SLACK_MS = 10

const DIRECTIONS = ['uplink', 'downlink'] as const
type Direction = (typeof DIRECTIONS)[number]

/** How far the reflector's clock is ahead, and how wrong that may be. */
export function clockOffset({ sizes, clocks }: EchoMeasurement): { offsetMs: number; doubtMs: number; method: string } {
  const samples = sizes.flatMap((size) => size.samples)
  // No packet arrives before it left, so the offset lies between these two.
  const mostMs = samples.reduce((least, { outMs }) => Math.min(least, outMs), Infinity)
  const leastMs = samples.reduce((most, { outMs, roundTripMs }) => Math.max(most, outMs - roundTripMs), -Infinity)
  if (samples.length === 0 || (clocks && mostMs > -CLOCK_SLACK_MS && leastMs < CLOCK_SLACK_MS)) {
    const why = clocks === 'shared' ? 'both ends read the same clock' : 'the clocks are declared synchronised'
    return { offsetMs: 0, doubtMs: 0, method: `One-way delay is arrival time minus sending time: ${why}.` }
  }
  const doubtMs = Math.abs(mostMs - leastMs) / 2
  const why = clocks ? 'The clocks disagree' : 'The clocks are not synchronised'
  const method = `${why}, so the fastest packet each way is taken for equally fast. One-way delay may be off by ${milliseconds(doubtMs)}.`
  return { offsetMs: (mostMs + leastMs) / 2, doubtMs, method }
}

function echoesOf({ sizes }: EchoMeasurement, sizeBytes: EchoSize): Echoes {
  return sizes.find((size) => size.sizeBytes === sizeBytes) ?? { sizeBytes, sent: 0, reflected: 0, samples: [] }
}

function delaysOf({ samples }: Echoes, direction: Direction, offsetMs: number): number[] {
  return ascending(
    samples.map(({ outMs, roundTripMs }) =>
      direction === 'uplink' ? outMs - offsetMs : roundTripMs - outMs + offsetMs,
    ),
  )
}

function tooFew({ sizes }: EchoMeasurement, { packets }: Limits): string | undefined {
  const total = sizes.reduce((sum, { sent }) => sum + sent, 0)
  return total < packets ? `the method asks for ${packets} packets, and ${total} were sent` : undefined
}

function describeMean(delaysMs: number[]): string {
  return `mean ${milliseconds(mean(delaysMs))} (at most ${milliseconds(meanBound(delaysMs))} at 95 % confidence)`
}

export function assessDelay(
  measurement: EchoMeasurement,
  sizeBytes: EchoSize,
  limits = outlineLimits(sizeBytes),
): Assessment[] {
  const { meanMs, p95Ms } = limits
  const { offsetMs, doubtMs } = clockOffset(measurement)
  const echoes = echoesOf(measurement, sizeBytes)
  const count = echoes.samples.length
  const shortfall =
    tooFew(measurement, limits) ?? (count < limits.ofASize ? `fewer than ${limits.ofASize} came back` : undefined)
  const figures = [
    { name: 'mean delay', limitMs: meanMs, of: mean, describe: describeMean },
    {
      name: '95 % of delays',
      limitMs: p95Ms,
      of: (sorted: number[]) => percentile(sorted, 95),
      describe: (sorted: number[]) => describePercentile(sorted, 95),
    },
  ]
  return figures.flatMap(({ name, limitMs, of, describe }) => {
    const ways = DIRECTIONS.map((direction) => ({ direction, delaysMs: delaysOf(echoes, direction, offsetMs) }))
    // Whatever the offset, it adds to one direction what it takes from the other.
    const oneIsOver = mean(ways.map(({ delaysMs }) => of(delaysMs))) >= limitMs
    return ways.map(({ direction, delaysMs }): Assessment => {
      const expected = `${direction}, ${sizeBytes} bytes, ${name} under ${limitMs} ms`
      const observed = `${count} samples${count > 0 ? `, ${describe(delaysMs)}` : ''}`
      const value = of(delaysMs)
      const figure = { requirement: clauseOf(1, sizeBytes), expected, value, observed }
      if (shortfall) return { ...figure, verdict: 'inconclusive', observed: `${observed}; ${shortfall}` }
      if (value + doubtMs < limitMs) return { ...figure, verdict: 'pass' }
      if (value - doubtMs >= limitMs || (oneIsOver && value >= limitMs)) return { ...figure, verdict: 'fail' }
      const why = `it may be off by ${milliseconds(doubtMs)}; synchronise the two clocks to decide`
      return { ...figure, verdict: 'inconclusive', observed: `${observed}; ${why}` }
    })
  })
}

function lossesOf({ sent, reflected, samples }: Echoes): { direction: Direction; total: number; lost: number }[] {
  return [
    { direction: 'uplink', total: sent, lost: sent - reflected },
    { direction: 'downlink', total: reflected, lost: reflected - samples.length },
  ]
}

export function assessLoss(
  measurement: EchoMeasurement,
  sizeBytes: EchoSize,
  limits = outlineLimits(sizeBytes),
): Assessment[] {
  return lossesOf(echoesOf(measurement, sizeBytes)).map(({ direction, total, lost }) => {
    const shortfall =
      tooFew(measurement, limits) ??
      (total < limits.ofASize ? `fewer than ${limits.ofASize} were sent this way` : undefined)
    return {
      requirement: clauseOf(2, sizeBytes),
      verdict: shortfall ? 'inconclusive' : excessOver(limits.lossPercent, lost, total) < 0 ? 'pass' : 'fail',
      expected: `${direction}, ${sizeBytes} bytes, loss under ${limits.lossPercent} %`,
      value: lost / total,
      observed: `${describeLosses(lost, total)}${shortfall ? `; ${shortfall}` : ''}`,
    }
  })
}

/** For the three success rates of item 4. */
export function assessSuccess(
  what: string,
  lost: number,
  total: number,
  { successPercent, messages } = outlineLimits(),
): Assessment {
  const expected = `${what}, at least ${successPercent} % arrive`
  const observed = `${total > 0 ? `${percent(1 - lost / total)} arrived; ` : ''}${describeLosses(lost, total)}`
  if (total < messages)
    return { verdict: 'inconclusive', expected, observed: `${observed}; the method asks for ${messages}` }
  return { verdict: excessOver(successPercent, total - lost, total) >= 0 ? 'pass' : 'fail', expected, observed }
}

export function assessAtoMessages(measurement: EchoMeasurement, limits = outlineLimits()): Assessment[] {
  return lossesOf(echoesOf(measurement, 128)).map(({ direction, total, lost }) => {
    const assessment = {
      requirement: '2022-07:1.1.5.2.item4.3',
      value: lost / total,
      ...assessSuccess(`${direction}, stand-ins for ATO messages`, lost, total, limits),
    }
    return assessment.verdict === 'fail'
      ? { ...assessment, verdict: 'warning', interpretation: 'radio-ato-messages' }
      : assessment
  })
}

/** A short measurement can show that the minimum is not kept, but not that it is. */
export function assessThroughput(measurement: LoadMeasurement, { kbps, loadMs } = outlineLimits()): Assessment[] {
  const { durationMs, offeredKbps } = measurement
  return DIRECTIONS.map((direction) => {
    const { meanKbps, worstKbps } = measurement[direction]
    const worst = durationMs > WINDOW_MS ? `, ${worstKbps.toFixed(1)} kb/s in the worst ${WINDOW_MS / 1000} s` : ''
    const observed = `${meanKbps.toFixed(1)} kb/s over ${durationMs / 1000} s${worst}, of ${offeredKbps} kb/s offered`
    const figure = {
      requirement: '2022-07:1.1.5.2.item3',
      expected: `${direction}, throughput at least ${kbps} kb/s`,
      value: meanKbps,
      observed,
    }
    if (meanKbps < kbps) return { ...figure, verdict: 'fail' }
    if (durationMs < loadMs) {
      return {
        ...figure,
        verdict: 'inconclusive',
        observed: `${observed}; that meets the limit, but the method asks for ${loadMs / 60_000} min`,
      }
    }
    return worstKbps < kbps
      ? { ...figure, verdict: 'warning', interpretation: 'radio-throughput' }
      : { ...figure, verdict: 'pass' }
  })
}

export function plotDelay(
  measurement: EchoMeasurement,
  sizeBytes: EchoSize,
  limits = outlineLimits(sizeBytes),
): string {
  const { offsetMs, method } = clockOffset(measurement)
  const series = DIRECTIONS.map((direction) => ({
    direction,
    label: `${direction} ${direction === 'uplink' ? '上行' : '下行'}`,
    sortedMs: delaysOf(echoesOf(measurement, sizeBytes), direction, offsetMs),
  }))
  const figures = series
    .filter(({ sortedMs }) => sortedMs.length > 0)
    .map(({ direction, sortedMs }) => `${direction}: ${describeMean(sortedMs)}, ${describePercentile(sortedMs, 95)}`)
  return distributionPlot({
    title: `One-way delay, ${sizeBytes} bytes 单向时延累计分布`,
    series,
    limits: [{ valueMs: limits.meanMs }, { valueMs: limits.p95Ms, percent: 95 }],
    notes: [...figures, method],
  })
}
