import { WINDOW_MS } from '../../quality/load'
import type { EchoSize } from '../../quality/packets'
import { type Assessment, excessOver, judge, onlyWarning } from '../assessment'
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
import type { Tally } from '../success-rates'
import type { Echoes, EchoMeasurement, LoadMeasurement } from './probe'

/** Clause 1.1.5.2, applied to what the probe measured. */

const OUTLINE_DELAYS = { 128: { meanMs: 500, p95Ms: 1500 }, 1024: { meanMs: 2000, p95Ms: 7000 } }
const OUTLINE_LIMITS = { lossPercent: 0.01, kbps: 512, successPercent: 99.99 }
const OUTLINE_SAMPLES = { packets: 1000, ofASize: 30, loadMs: 1_800_000, messages: 200 }

export type Limits = (typeof OUTLINE_DELAYS)[EchoSize] & typeof OUTLINE_LIMITS & typeof OUTLINE_SAMPLES

/** The outline's figures. Features state them again, and the `probe` command judges by these. */
export function outlineLimits(sizeBytes: EchoSize = 128): Limits {
  return { ...OUTLINE_DELAYS[sizeBytes], ...OUTLINE_LIMITS, ...OUTLINE_SAMPLES }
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
      const holds = value + doubtMs < limitMs
      const isOver = value - doubtMs >= limitMs || (oneIsOver && value >= limitMs)
      const doubt = `it may be off by ${milliseconds(doubtMs)}; synchronise the two clocks to decide`
      return judge(figure, holds, shortfall ?? (!holds && !isOver && doubt))
    })
  })
}

function lossesOf({ sent, reflected, samples }: Echoes): (Tally & { direction: Direction })[] {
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
    const expected = `${direction}, ${sizeBytes} bytes, loss under ${limits.lossPercent} %`
    const observed = describeLosses(lost, total)
    const figure = { requirement: clauseOf(2, sizeBytes), expected, value: lost / total, observed }
    return judge(figure, excessOver(limits.lossPercent, lost, total) < 0, shortfall)
  })
}

/** For the three success rates of item 4. */
export function assessSuccess(what: string, { lost, total }: Tally, { successPercent, messages }: Limits): Assessment {
  const expected = `${what}, at least ${successPercent} % arrive`
  const observed = `${total > 0 ? `${percent(1 - lost / total)} arrived; ` : ''}${describeLosses(lost, total)}`
  const holds = excessOver(successPercent, total - lost, total) >= 0
  return judge({ expected, observed }, holds, total < messages && `the method asks for ${messages}`)
}

export function assessAtoMessages(measurement: EchoMeasurement, limits = outlineLimits()): Assessment[] {
  return lossesOf(echoesOf(measurement, 128)).map(({ direction, ...tally }) => ({
    requirement: '2022-07:1.1.5.2.item4.3.stand-in',
    value: tally.lost / tally.total,
    ...onlyWarning(assessSuccess(`${direction}, stand-ins for ATO messages`, tally, limits), 'radio-ato-messages'),
  }))
}

/** A short measurement can show that the minimum is not kept, but not that it is. */
export function assessThroughput(measurement: LoadMeasurement, { kbps, loadMs } = outlineLimits()): Assessment[] {
  const { durationMs, offeredKbps } = measurement
  return DIRECTIONS.map((direction) => {
    const { meanKbps, worstKbps } = measurement[direction]
    const worst = durationMs > WINDOW_MS ? `, ${worstKbps.toFixed(1)} kb/s in the worst ${WINDOW_MS / 1000} s` : ''
    const observed = `${meanKbps.toFixed(1)} kb/s over ${durationMs / 1000} s${worst}, of ${offeredKbps} kb/s offered`
    const expected = `${direction}, throughput at least ${kbps} kb/s`
    const figure = { requirement: '2022-07:1.1.5.2.item3', expected, value: meanKbps, observed }
    if (Math.min(meanKbps, worstKbps) < kbps) return judge(figure, false)
    const shortfall = durationMs < loadMs && `that meets the limit, but the method asks for ${loadMs / 60_000} min`
    return judge(figure, true, shortfall)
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
