import { formatEndpoint } from '../../../link/network'
import { SIGNALLING } from '../messages/tables'
import { keepsPeriod } from '../../../tester/cadence'
import { ok, problem, remark, type Sighting } from '../../../tester/checkup'
import type { World } from '../../../tester/world'
import { departure, keyOf, LINK } from './diagnosis'
import { linkOf } from './inbox'
import { callMs, type PlayedRadio, radiosOf } from './played-radio'
import { probeSignalling } from './probes'
import { ascending, percentile } from './statistics'

const FRAMES_WATCHED = 5

/** The signalling owes its radios nothing but frames, so this link has neither a registration nor a timeout. */
export async function* examineSignalling(world: World): AsyncIterable<Sighting> {
  const obstacle = await probeSignalling(world)
  if (obstacle) return yield { state: 'problem', ...obstacle }
  const radios = await radiosOf(world)
  for (const radio of radios) yield examineSource(radio)
  const watchMs = callMs(world) + FRAMES_WATCHED * linkOf(world).periodMs
  await world.until(
    () => radios.every(({ received, unreadable }) => received.length + unreadable >= FRAMES_WATCHED),
    watchMs,
  )
  for (const radio of radios) {
    const wrong = departure(radio, SIGNALLING)
    if (wrong) return yield { state: 'problem', ...wrong }
  }
  const active = radios.filter(({ isActive }) => isActive).map(({ name }) => name)
  const saw = `the frames have the layout of Table G.1; active: ${active.map((cab) => `cab ${cab}`).join(' and ') || 'no cab'}`
  yield active.join() === 'A'
    ? ok('header', saw)
    : remark(
        'header',
        `${saw}. Cab A is to lead, so the two may be swapped`,
        keyOf('A', 'address'),
        keyOf('B', 'address'),
      )
  for (const radio of radios) yield examinePeriod(world, radio, watchMs)
}

function examineSource({ name: cab, cable, settings: { transport, signallingAddress } }: PlayedRadio): Sighting {
  const from = cable?.remote && formatEndpoint(cable.remote)
  const saw = `the signalling of cab ${cab} is heard from ${from}`
  const answeredAt = transport === 'udp' && signallingAddress ? formatEndpoint(signallingAddress) : from
  return answeredAt === from
    ? ok('network', saw)
    : remark('network', `${saw}, but is answered at ${answeredAt}`, keyOf(cab, 'signallingAddress'))
}

function examinePeriod(world: World, { name: cab, received: frames }: PlayedRadio, watchedMs: number): Sighting {
  const { periodMs } = linkOf(world)
  const keys = [`${LINK}.period`]
  const gapsMs = frames.slice(1).map(({ atMs }, index) => atMs - (frames[index]?.atMs ?? atMs))
  if (gapsMs.length === 0) return problem('period', `cab ${cab} sent one frame in ${watchedMs} ms`, ...keys)
  const usualMs = Math.round(percentile(ascending(gapsMs), 50))
  const saw = `cab ${cab} sends every ${usualMs} ms`
  return keepsPeriod(usualMs, periodMs, world.profile.toleranceMs)
    ? ok('period', saw)
    : problem('period', `${saw}; the profile says ${periodMs} ms`, ...keys)
}
