import { READ_NEIGHBOUR_ATS_LINK } from '../operations'
import { hex } from '../../../common/text'
import { RECEIPT_RESULT, STATION_DISPLAY } from '../messages/messages'
import { longestGapBetween } from '../../../tester/cadence'
import { ok, problem, remark, type Sighting } from '../../../tester/checkup'
import type { World } from '../../../tester/world'
import { Commands } from './commands'
import { headerMisfit, isSteady, legObstacle, LINK } from './diagnosis'
import { establish } from './hosts'
import { cyclesBetween } from '../../../wire/sequence'
import { type Neighbour, neighbourOf } from './neighbour'

const CYCLES_WATCHED = 8
const LONGEST_TIMEOUT_MS = 9000
const POLL_MS = 100

export async function* examine(world: World): AsyncIterable<Sighting> {
  const neighbour = neighbourOf(world)
  const obstacle = await establish(neighbour)
  if (obstacle) return yield { state: 'problem', ...obstacle }
  await world.sleep(neighbour.periodMs + neighbour.settleMs)
  const legs = neighbour.legs()
  const watchedMs = Math.round(world.clock.nowMs() - world.startMs)
  const unsteady = legs.filter((leg) => !isSteady(neighbour, leg))
  for (const leg of unsteady) yield { state: 'problem', ...legObstacle(neighbour, leg, watchedMs) }
  if (unsteady.length === 0) yield ok('network', `all ${legs.length} connections stay open`)
  const header = examineHeader(neighbour, watchedMs)
  yield header
  if (header.state === 'problem') return
  if (neighbour.link.handsOver) yield await examineReceipt(neighbour)
  yield await examinePeriod(neighbour)
  yield await examineTimeout(neighbour)
}

function examineHeader(neighbour: Neighbour, watchedMs: number): Sighting {
  const { link, received, sentAtMs, readings } = neighbour
  const misfit = headerMisfit(neighbour)
  if (misfit) return { state: 'problem', ...misfit }
  if (!received.some(({ header }) => sentAtMs.has(header.peerSequence))) {
    const saw = `the device echoed none of our frames in ${watchedMs} ms, so it seems to drop them`
    return problem('header', saw, `${LINK}.neighbour.id`, `${LINK}.readings`)
  }
  const others = Object.entries(readings).filter(
    ([key, value]) => link.readings[key as keyof typeof readings] !== value,
  )
  if (others.length === 0)
    return ok('header', `${hex(link.id, 4)} sends the declared ids and versions, and echoes our frames`)
  const saw = `the device's frames fit ${others.map(([key, value]) => `"${key}: ${value}"`).join(', ')}`
  return problem('header', saw, ...others.map(([key]) => `${LINK}.readings.${key}`))
}

/** This link has no registration. A receipt is what shows that the device takes its neighbour's messages. */
async function examineReceipt(neighbour: Neighbour): Promise<Sighting> {
  const layer = 'registration'
  const receipt = await new Commands(neighbour).askPlainly()
  const keys = ['lineId', 'boundary'].flatMap((key) => [`${LINK}.${key}`, `${LINK}.neighbour.${key}`])
  if (!receipt) {
    const saw = `a skip-stop command got no receipt in ${neighbour.answerMs} ms`
    return problem(layer, saw, `${LINK}.handsOver`, 'responseTime', ...keys)
  }
  return receipt.values.result === RECEIPT_RESULT.received
    ? ok(layer, 'a skip-stop command got its receipt')
    : problem(layer, 'the receipt of a plain skip-stop command reports failure', ...keys)
}

async function examinePeriod(neighbour: Neighbour): Promise<Sighting> {
  const { world, link, received, settleMs } = neighbour
  const { periodMs, dataPeriodMs = periodMs } = link
  const periodKey = `${LINK}.period`
  const sinceMs = world.clock.nowMs()
  const watchMs = Math.max(CYCLES_WATCHED * periodMs, 2 * (dataPeriodMs + settleMs))
  await world.sleep(watchMs)
  const { leg } = received.findLast(({ connection }) => connection.leg.direction === 'in')?.connection ?? {}
  const frames = received.filter(({ connection }) => connection.leg === leg)
  const [first, last] = [frames[0], frames.at(-1)]
  const cycles = first && last ? cyclesBetween(first.header.sequence, last.header.sequence) : 0
  if (!first || !last || cycles <= 0)
    return problem('period', `the device's cycle count stood still for ${watchMs} ms`, periodKey)
  const elapsedMs = last.atMs - first.atMs
  const saw = `the device's header gives ${last.header.periodMs} ms, and it counts a cycle every ${Math.round(elapsedMs / cycles)} ms`
  if (last.header.periodMs !== periodMs || Math.abs(elapsedMs - cycles * periodMs) > settleMs)
    return problem('period', `${saw}; the profile says ${periodMs} ms`, periodKey)
  const displays = neighbour.sightings(STATION_DISPLAY, sinceMs).map(({ frame }) => frame)
  const gapMs = Math.round(longestGapBetween(displays, sinceMs, world.clock.nowMs()))
  const gap = `${gapMs} ms passed without a station display; the profile says ${dataPeriodMs} ms`
  return gapMs > dataPeriodMs + settleMs ? problem('period', gap, `${LINK}.dataPeriod`) : ok('period', saw)
}

/** By bench control, or else by the new connection that the device has to try when it has lost the link. */
async function examineTimeout(neighbour: Neighbour): Promise<Sighting> {
  const { world, link, settleMs, connections } = neighbour
  const key = `${LINK}.timeout`
  neighbour.fallSilent()
  const sinceMs = world.clock.nowMs()
  const slackMs = link.periodMs + settleMs + POLL_MS
  const watchMs = LONGEST_TIMEOUT_MS + slackMs
  const isAsked = world.offers(READ_NEIGHBOUR_ATS_LINK) && !world.operator
  const isLost = async (): Promise<boolean> =>
    isAsked
      ? !(await world.call(READ_NEIGHBOUR_ATS_LINK, {})).up
      : connections.some(
          ({ closed, openedAtMs }) => openedAtMs > sinceMs || (closed?.byDevice && closed.atMs > sinceMs),
        )
  if (!(await world.poll(isLost, watchMs, POLL_MS))) {
    if (isAsked) return problem('timeout', `the device still counts the link as up after ${watchMs} ms of silence`, key)
    const saw = `the device kept its connections through ${watchMs} ms of silence, so only an adapter with "${READ_NEIGHBOUR_ATS_LINK.name}" can show its timeout`
    return remark('timeout', saw)
  }
  const afterMs = Math.round(world.clock.nowMs() - sinceMs)
  const saw = `the device gave the link up after ${afterMs} ms of silence`
  return afterMs >= link.timeoutMs - settleMs && afterMs <= link.timeoutMs + slackMs
    ? ok('timeout', saw)
    : problem('timeout', `${saw}; the profile says ${link.timeoutMs} ms`, key)
}
