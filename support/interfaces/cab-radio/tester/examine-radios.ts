import { READ_RADIO_DISPLAY, SET_RADIO_CABLE } from '../operations'
import { messageOf } from '../../../common/errors'
import { formatEndpoint } from '../../../link/network'
import { REPLY } from '../messages/tables'
import { keepsPeriod } from '../../../tester/cadence'
import { ok, problem, remark, type Sighting } from '../../../tester/checkup'
import { CheckFailed } from '../../../tester/outcome'
import type { World } from '../../../tester/world'
import { showsLinkLost } from './cable'
import { departure, keyOf, LINK, otherSetting } from './diagnosis'
import { cabOf, cabsOf, connectCabs, type PlayedCab } from './played-cab'
import { isCheck, type PlayedServer, serverOf } from './played-server'
import { probeRadio } from './probes'

const FRAMES_WATCHED = 5
const GROUND = 'radio.ground'

export async function* examineRadios(world: World): AsyncIterable<Sighting> {
  let server: PlayedServer | undefined
  try {
    if (world.profile.radio.ground) server = await serverOf(world)
  } catch (error) {
    yield problem('network', messageOf(error), `${GROUND}.server`)
  }
  for (const cab of cabsOf(world)) {
    const obstacle = await probeRadio(world, cab)
    if (obstacle) return yield { state: 'problem', ...obstacle }
    cab.resume()
    yield ok('network', `the radio of cab ${cab.name} answers on ${formatEndpoint(cab.settings.address)}`)
  }
  for (const cab of cabsOf(world)) {
    const wrong = departure(cab, REPLY)
    if (wrong) return yield { state: 'problem', ...wrong }
  }
  yield ok('header', 'the replies have the layout of Table G.2, and the declared CRC and doubling')
  try {
    await connectCabs(cabsOf(world))
  } catch (error) {
    if (!(error instanceof CheckFailed)) throw error
    return yield problem('registration', error.message, 'radio.trainNumbers.first', 'responseTime')
  }
  yield ok('registration', 'each radio confirms its activation, and the active one the train number')
  yield await examinePeriod(world, cabOf(world))
  if (server) yield await examineReports(world, server)
  yield await examineTimeout(world, cabOf(world))
}

/** The period is the signalling's, so what matters is whether the radio keeps up with it. */
async function examinePeriod(world: World, cab: PlayedCab): Promise<Sighting> {
  const first = cab.sequence
  const sinceMs = world.clock.nowMs()
  const answered = (): number =>
    new Set(
      cab
        .receivedSince(sinceMs)
        .map(({ values }) => (values.sequence - first) & 0xff)
        .filter((step) => step < FRAMES_WATCHED),
    ).size
  await world.until(() => answered() === FRAMES_WATCHED, FRAMES_WATCHED * cab.periodMs + cab.answerMs)
  const saw = `the radio answered ${answered()} of ${FRAMES_WATCHED} frames, sent every ${cab.periodMs} ms`
  if (cab.periodMs >= world.profile.radio.linkTimeoutMs) {
    const keys = [`${LINK}.period`, 'radio.linkTimeout']
    return problem('period', `${saw}, but it would count the link as lost between any two`, ...keys)
  }
  return answered() === FRAMES_WATCHED ? ok('period', saw) : problem('period', saw, `${LINK}.period`)
}

async function examineReports(world: World, server: PlayedServer): Promise<Sighting> {
  const { settings, reportWaitMs } = server
  const misplaced = (saw: string, ...keys: string[]): Sighting =>
    problem('network', saw, ...keys.map((key) => `${GROUND}.${key}`))
  const reports = server.from('A')
  // The latest one so far, as a radio may also report at once when it becomes active.
  const first = reports.received.findLast(isCheck) ?? (await reports.next(isCheck))
  if (reports.latestPiece?.fits) return { state: 'problem', ...otherSetting(reports.latestPiece.fits, GROUND) }
  if (!first) {
    const swapped = `${keyOf('A', 'address')} is the active radio, but the reports come from cab B: the two are swapped`
    if (settings.cabB && server.from('B').received.some(isCheck)) return misplaced(swapped, 'cabA', 'cabB')
    if (server.stranger) return misplaced(`reports come from ${formatEndpoint(server.stranger)}`, 'cabA')
    if (reports.latestPiece)
      return remark('header', 'the radio reports to the ground in a layout that the suite does not know')
    const saw = `nothing came to UDP ${formatEndpoint(settings.server)} in ${reportWaitMs} ms: the radio may report to another address or port`
    return misplaced(saw, 'server')
  }
  const periodMs = settings.reportPeriodMs
  const fits = (gapMs: number): boolean => keepsPeriod(gapMs, periodMs, world.profile.toleranceMs)
  let [last, gapMs] = [first, Infinity]
  for (let tries = 0; tries < 2 && !fits(gapMs); tries++) {
    const next = await reports.nextAfter(last, isCheck)
    if (!next) break
    ;[last, gapMs] = [next, Math.round(next.atMs - last.atMs)]
  }
  const saw =
    gapMs === Infinity
      ? `no second train number check came in ${reportWaitMs} ms`
      : `train number checks come every ${gapMs} ms`
  return fits(gapMs)
    ? ok('period', saw)
    : problem('period', `${saw}; the profile says ${periodMs} ms`, `${GROUND}.reportPeriod`)
}

/** Only the display shows it, and a person cannot time it. */
async function examineTimeout(world: World, cab: PlayedCab): Promise<Sighting> {
  const layer = 'timeout'
  if (!world.offers(READ_RADIO_DISPLAY) || world.operator)
    return remark(layer, `only an adapter with "${READ_RADIO_DISPLAY.name}" can show radio.linkTimeout`)
  const { radio, toleranceMs, responseTimeMs } = world.profile
  const latestMs = radio.linkTimeoutMs + toleranceMs + responseTimeMs
  const keys = ['radio.linkTimeout']
  cab.send(cab.frame())
  cab.disconnect()
  const sinceMs = world.clock.nowMs()
  if (await world.poll(() => showsLinkLost(cab), 3 * latestMs)) {
    const afterMs = Math.round(world.clock.nowMs() - sinceMs)
    const saw = `the radio showed the link as lost after ${afterMs} ms of silence`
    return afterMs <= latestMs
      ? ok(layer, saw)
      : problem(layer, `${saw}; the profile says ${radio.linkTimeoutMs} ms`, ...keys)
  }
  const saw = `the radio still shows a link after ${3 * latestMs} ms of silence, so it may go by the Ethernet carrier`
  return remark(layer, world.offers(SET_RADIO_CABLE) ? saw : `${saw}: offer "${SET_RADIO_CABLE.name}"`, ...keys)
}
