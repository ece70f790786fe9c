import { ANSWER_KIND } from '../messages/ground'
import type { World } from '../../../tester/world'
import type { PlayedCab } from './played-cab'
import { isAnswer, isCheck, serverOf } from './played-server'
import { ascending, describePercentile, mean, milliseconds } from './statistics'

/** A radio's timer may run this much slow without a report being taken for lost. */
const DRIFT = 1.01
const MOST_REPORTS_PER_PERIOD = 1.1

export interface Tally {
  due: number
  lost: number
}

/** Copies that follow at once count as one report, and a few extra reports are allowed. */
function comeMoreOften(reports: { atMs: number }[], periodMs: number): boolean {
  const firstMs = reports[0]?.atMs ?? 0
  let [lastMs, gaps] = [firstMs, 0]
  for (const { atMs } of reports) if (atMs - lastMs >= periodMs / 4) [lastMs, gaps] = [atMs, gaps + 1]
  return gaps > (MOST_REPORTS_PER_PERIOD * (lastMs - firstMs)) / periodMs
}

/**
 * Counts periods from one train number check on, and those that brought none. Gaps are rounded to whole periods, so
 * neither jitter nor an odd extra report can hide a loss or make one.
 */
export async function countChecks(world: World, cab: PlayedCab, periodMs: number, due: number): Promise<Tally> {
  const server = await serverOf(world)
  const startMs = (await server.expectCheck(cab.name, cab.trainNumber, world.clock.nowMs(), true)).atMs
  const endMs = startMs + (due * DRIFT + 0.5) * periodMs
  let [lastMs, period, arrived] = [startMs, 0, 0]
  while (period < due) {
    const withinMs = endMs - world.clock.nowMs()
    const report = await server.nextCheck(cab.name, cab.trainNumber, withinMs, lastMs + periodMs / 2)
    if (!report) break
    const byGap = period + Math.round((report.atMs - lastMs) / periodMs)
    period = Math.max(byGap, Math.floor((report.atMs - startMs) / (periodMs * DRIFT)))
    lastMs = report.atMs
    if (period <= due) arrived++
  }
  if (comeMoreOften(server.from(cab.name).receivedSince(startMs).filter(isCheck), periodMs)) {
    const cause = `train number checks come more often than every ${periodMs} ms, which would hide a loss`
    world.note('inconclusive', `${cause}: put their period in radio.ground.reportPeriod`)
  }
  return { due, lost: due - arrived }
}

/** An order counts when it is acknowledged before the next is due. None is repeated. */
export async function countOrders(world: World, cab: PlayedCab, intervalMs: number, due: number): Promise<Tally> {
  const server = await serverOf(world)
  const delaysMs: number[] = []
  for (let sent = 0; sent < due; sent++) {
    const sentMs = world.clock.nowMs()
    const orderNumber = server.sendOrder(cab.name, cab.trainNumber)
    const answer = await server
      .from(cab.name)
      .next((frame) => isAnswer(frame, ANSWER_KIND.acknowledged, orderNumber), intervalMs)
    if (answer) delaysMs.push(answer.atMs - sentMs)
    await world.sleepUntil(sentMs + intervalMs)
  }
  if (delaysMs.length > 0) {
    world.observe(
      `From order to acknowledgement: mean ${milliseconds(mean(delaysMs))}, ${describePercentile(ascending(delaysMs), 95)}.`,
    )
  }
  return { due, lost: due - delaysMs.length }
}
