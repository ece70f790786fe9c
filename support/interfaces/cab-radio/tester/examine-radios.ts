import { READ_RADIO_DISPLAY, SET_RADIO_CABLE } from '../operations'
import { messageOf } from '../../../common/errors'
import { formatEndpoint } from '../../../link/network'
import { REPLY } from '../messages/tables'
import { keepsPeriod } from '../../../tester/cadence'
import type { Sighting } from '../../../tester/checkup'
import { CheckFailed } from '../../../tester/outcome'
import type { World } from '../../../tester/world'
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
    yield { layer: 'network', state: 'problem', saw: messageOf(error), keys: [`${GROUND}.server`] }
  }
  for (const cab of cabsOf(world)) {
    const obstacle = await probeRadio(world, cab)
    if (obstacle) return yield { state: 'problem', ...obstacle }
    cab.resume()
    yield {
      layer: 'network',
      state: 'ok',
      saw: `the radio of cab ${cab.name} answers on ${formatEndpoint(cab.settings.address)}`,
    }
  }
  for (const cab of cabsOf(world)) {
    const wrong = departure(cab, cab.latestPiece?.bytes ?? Buffer.alloc(0), REPLY)
    if (wrong) return yield { state: 'problem', ...wrong }
  }
  yield {
    layer: 'header',
    state: 'ok',
    saw: 'the replies have the layout of Table G.2, and the declared CRC and doubling',
  }
  try {
    await connectCabs(cabsOf(world))
  } catch (error) {
    if (!(error instanceof CheckFailed)) throw error
    return yield {
      layer: 'registration',
      state: 'problem',
      saw: error.message,
      keys: ['radio.trainNumbers.first', 'responseTime'],
    }
  }
  yield {
    layer: 'registration',
    state: 'ok',
    saw: 'each radio confirms its activation, and the active one the train number',
  }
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
    return {
      layer: 'period',
      state: 'problem',
      saw: `${saw}, but it would count the link as lost between any two`,
      keys,
    }
  }
  return answered() === FRAMES_WATCHED
    ? { layer: 'period', state: 'ok', saw }
    : { layer: 'period', state: 'problem', saw, keys: [`${LINK}.period`] }
}

async function examineReports(world: World, server: PlayedServer): Promise<Sighting> {
  const { settings, reportWaitMs } = server
  const problem = (saw: string, ...keys: string[]): Sighting => ({
    layer: 'network',
    state: 'problem',
    saw,
    keys: keys.map((key) => `${GROUND}.${key}`),
  })
  const reports = server.from('A')
  // The latest one so far, as a radio may also report at once when it becomes active.
  const first = reports.received.findLast(isCheck) ?? (await reports.next(isCheck))
  if (reports.latestPiece?.fits) return { state: 'problem', ...otherSetting(reports.latestPiece.fits, GROUND) }
  if (!first && settings.cabB && server.from('B').received.some(isCheck))
    return problem(
      `${keyOf('A', 'address')} is the active radio, but the reports come from cab B: the two are swapped`,
      'cabA',
      'cabB',
    )
  if (!first && server.stranger) return problem(`reports come from ${formatEndpoint(server.stranger)}`, 'cabA')
  if (!first && reports.latestPiece)
    return {
      layer: 'header',
      state: 'remark',
      saw: 'the radio reports to the ground in a layout that the suite does not know',
    }
  if (!first)
    return problem(
      `nothing came to UDP ${formatEndpoint(settings.server)} in ${reportWaitMs} ms: the radio may report to another address or port`,
      'server',
    )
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
    ? { layer: 'period', state: 'ok', saw }
    : {
        layer: 'period',
        state: 'problem',
        saw: `${saw}; the profile says ${periodMs} ms`,
        keys: [`${GROUND}.reportPeriod`],
      }
}

/** Only the display shows it, and a person cannot time it. */
async function examineTimeout(world: World, cab: PlayedCab): Promise<Sighting> {
  const layer = 'timeout'
  if (!world.offers(READ_RADIO_DISPLAY) || world.operator)
    return {
      layer,
      state: 'remark',
      saw: `only an adapter with "${READ_RADIO_DISPLAY.name}" can show radio.linkTimeout`,
    }
  const { radio, toleranceMs, responseTimeMs } = world.profile
  const latestMs = radio.linkTimeoutMs + toleranceMs + responseTimeMs
  const keys = ['radio.linkTimeout']
  cab.send(cab.frame())
  cab.disconnect()
  const sinceMs = world.clock.nowMs()
  const hasNoticed = async (): Promise<boolean> =>
    !(await world.call(READ_RADIO_DISPLAY, { cab: cab.name })).signallingConnected
  if (await world.poll(hasNoticed, 3 * latestMs)) {
    const afterMs = Math.round(world.clock.nowMs() - sinceMs)
    const saw = `the radio showed the link as lost after ${afterMs} ms of silence`
    return afterMs <= latestMs
      ? { layer, state: 'ok', saw }
      : { layer, state: 'problem', saw: `${saw}; the profile says ${radio.linkTimeoutMs} ms`, keys }
  }
  const saw = `the radio still shows a link after ${3 * latestMs} ms of silence, so it may go by the Ethernet carrier`
  return {
    layer,
    state: 'remark',
    saw: world.offers(SET_RADIO_CABLE) ? saw : `${saw}: offer "${SET_RADIO_CABLE.name}"`,
    keys,
  }
}
