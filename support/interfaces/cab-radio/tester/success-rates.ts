import { ANSWER_KIND } from '../messages/ground'
import { type Ground, isAnswer, isCheck } from './played-server'
import { ascending, describePercentile, mean, milliseconds } from './statistics'

/** A radio's timer may run this much slow without a report being taken for lost. */
const DRIFT = 1.01
const MOST_REPORTS_PER_PERIOD = 1.1

export interface Tally {
  total: number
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
export async function countChecks({ world, server, cab, peer }: Ground, periodMs: number, due: number): Promise<Tally> {
  const startMs = (await server.expectCheck(cab, world.clock.nowMs())).atMs
  const endMs = startMs + (due * DRIFT + 0.5) * periodMs
  let [lastMs, period, arrived] = [startMs, 0, 0]
  while (period < due) {
    const withinMs = endMs - world.clock.nowMs()
    const report = await server.nextCheck(cab, withinMs, lastMs + periodMs / 2)
    if (!report) break
    const byGap = period + Math.round((report.atMs - lastMs) / periodMs)
    period = Math.max(byGap, Math.floor((report.atMs - startMs) / (periodMs * DRIFT)))
    lastMs = report.atMs
    if (period <= due) arrived++
  }
  if (comeMoreOften(peer.receivedSince(startMs).filter(isCheck), periodMs)) {
    const cause = `train number checks come more often than every ${periodMs} ms, which would hide a loss`
    world.note('inconclusive', `${cause}: put their period in radio.ground.reportPeriod`)
  }
  return { total: due, lost: due - arrived }
}

/** An order counts when it is acknowledged before the next is due. None is repeated. */
export async function countOrders(
  { world, server, cab, peer }: Ground,
  intervalMs: number,
  due: number,
): Promise<Tally> {
  const delaysMs: number[] = []
  for (let sent = 0; sent < due; sent++) {
    const sentMs = world.clock.nowMs()
    const orderNumber = server.sendOrder(cab)
    const answer = await peer.next((frame) => isAnswer(frame, ANSWER_KIND.acknowledged, orderNumber), intervalMs)
    if (answer) delaysMs.push(answer.atMs - sentMs)
    await world.sleepUntil(sentMs + intervalMs)
  }
  if (delaysMs.length > 0) {
    world.observe(
      `From order to acknowledgement: mean ${milliseconds(mean(delaysMs))}, ${describePercentile(ascending(delaysMs), 95)}.`,
    )
  }
  return { total: due, lost: due - delaysMs.length }
}
