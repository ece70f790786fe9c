import type { z } from 'zod'
import { PLACE_TRAIN, READ_DISPLAY, SELECT_MODE } from '../../../../gal/operations/onboard'
import { EXCHANGE_VEHICLE_SIGNALS } from '../../../operations/vehicle'
import { required } from '../../../../../common/errors'
import { fail, notRun } from '../../../../../tester/outcome'
import { limitAt } from '../authority'
import { Turnback } from '../turnback'
import { selectMode } from '../driver'
import { firstZcLink, type PlayedZc, zcOf } from '../played-zc'
import { setDown } from '../placing'
import { endAuthority, PROCESSING_MS } from '../staging'
import type { World } from '../../../../../tester/world'
import { BRAKING, ClosedLoop, COASTING, isStanding } from './closed-loop'
import { Course, type Stretch } from './course'
import { speedDistancePlot } from './plot'
import { driveUnhindered, tryRelease } from './runs'

/** Brings the closed loop into the state that a scenario needs. */

const LONGEST_STOP_MS = 120_000
/** How far before a balise a train starts, and how far beyond it the driver stops. */
export const BALISE_ROOM_CM = 500

const LEVEL_OF = { RM: 'interlocking', CM: 'CBTC', AM: 'CBTC' } as const
export type Mode = keyof typeof LEVEL_OF
export type Display = z.output<typeof READ_DISPLAY.result>
type Level = Display['level']

const slot = (): { loop?: ClosedLoop; course?: Course; slope?: Stretch } => ({})

export const coupledLoop = (world: World): ClosedLoop | undefined => world.once(slot).loop
export const courseOf = (world: World): Course => (world.once(slot).course ??= new Course(world))
export const slopeOf = (world: World): Stretch =>
  required(world.once(slot).slope, 'a step that faces the train up or down')

export const loopOf = (world: World): ClosedLoop => required(world.once(slot).loop, 'a step that stands the train')

/** Stands the train in RM, and from then on is its vehicle. The VOBC may not know its place yet. */
export async function couple(world: World, frontCm: number, placeCm = frontCm): Promise<ClosedLoop> {
  world.needs(EXCHANGE_VEHICLE_SIGNALS, PLACE_TRAIN, SELECT_MODE, READ_DISPLAY)
  if (world.operator?.operations.includes(EXCHANGE_VEHICLE_SIGNALS.name)) {
    notRun(`"${EXCHANGE_VEHICLE_SIGNALS.name}" is too quick for an operator, and needs an adapter`)
  }
  if (!world.freshDevice && world.profile.rack.startupMs === undefined)
    notRun('the closed loop needs a device of its own with the operation "reset", or a rack with "rack.startup"')
  const course = courseOf(world)
  await setDown(world, course.placementAt(frontCm), course.placementAt(placeCm))
  const loop = (world.once(slot).loop = new ClosedLoop(world, course, frontCm))
  await loop.start()
  if (!world.freshDevice) world.atEnd(() => putBack(loop))
  world.atEnd(() =>
    world.evidence.attachments.push({
      name: 'Speed and distance 速度—距离曲线',
      mediaType: 'image/svg+xml',
      content: speedDistancePlot(loop),
    }),
  )
  await select(world, 'RM')
  await expectMode(world, 'RM')
  await tryRelease(loop)
  return loop
}

/** Leaves the train standing and sound, with its last authority run out. */
async function putBack(loop: ClosedLoop): Promise<void> {
  const link = firstZcLink(loop.world)
  loop.restore()
  await loop.until(isStanding, LONGEST_STOP_MS)
  await loop.runFor(link.timeoutMs + 2 * link.periodMs + PROCESSING_MS)
}

export async function select(world: World, mode: Mode, level: Level = LEVEL_OF[mode]): Promise<void> {
  const loop = coupledLoop(world)
  // A VOBC may take AM only with the handle at zero.
  if (loop && mode === 'AM') {
    loop.driver = COASTING
    await loop.settle()
  }
  await selectMode(world, { level, mode })
}

async function expectDisplay(
  world: World,
  what: string,
  shows: (display: Display) => boolean,
  withinMs: number,
): Promise<Display> {
  let observed = ''
  const found = await world.poll(async () => {
    const display = await world.call(READ_DISPLAY, {})
    observed = `${display.mode} at ${display.level} level`
    return shows(display) && display
  }, withinMs)
  return found ?? fail({ expected: `${what} on the display within ${withinMs} ms`, observed })
}

export async function expectMode(world: World, mode: Mode, level: Level = LEVEL_OF[mode]): Promise<void> {
  const { answerMs, course } = loopOf(world)
  await expectDisplay(
    world,
    `${mode} at ${level} level`,
    (shown) => shown.mode === mode && shown.level === level,
    answerMs,
  )
  course.setRestricted(mode === 'RM')
}

/** 8.10.4 lets the change be manual, so the driver confirms it again if the VOBC prompts for that. */
export async function expectUpgrade(world: World, withinMs: number): Promise<void> {
  const isOffered = ({ level, indications }: Display): boolean =>
    level === 'CBTC' || indications.includes('upgradeAvailable')
  const { level } = await expectDisplay(world, 'CBTC level, or a prompt for it,', isOffered, withinMs)
  if (level !== 'CBTC') {
    await select(world, 'CM')
    world.observe('The driver confirmed the change to CBTC level at the prompt.')
  }
  await expectMode(world, 'CM')
}

/** From now on the ZC ends the authority here. */
export async function authorise(loop: ClosedLoop, endCm: number, obstacleCm?: number): Promise<void> {
  const { course, world } = loop
  endAuthority(await zcOf(world), {
    protectionCm: Math.round(course.convert(endCm)),
    obstacleCm: obstacleCm === undefined ? undefined : course.convert(obstacleCm),
  })
  loop.endCm = endCm
}

/** The ZC answers the VOBC from now on. Gives how long it may take until the VOBC has an authority. */
export async function serveZc(loop: ClosedLoop, endCm?: number): Promise<number> {
  const zc = await zcOf(loop.world)
  await authorise(loop, endCm ?? loop.course.reachCm(loop.vehicle.frontCm))
  await zc.peer.reconnect()
  zc.serve()
  return zc.callMs + 2 * zc.peer.answerMs
}

/** The ZC serves either end, and gives a train that has turned the route to its next signal. */
export async function serveBothEnds(world: World): Promise<void> {
  const { oldEnd, newEnd } = await Turnback.open(world)
  const { sign } = oldEnd.train
  const forwards = oldEnd.plan.limit
  oldEnd.plan.limit = (train) =>
    train.sign === sign && forwards ? forwards(train) : limitAt(train, train.signalsAhead[0])
  newEnd.plan = oldEnd.plan
  newEnd.serve()
}

/** Ways of ending the authority of a simulated train at the platform. */
export const STATION_ENDS: Readonly<Record<string, (zc: PlayedZc) => Promise<void>>> = {
  'at the starting signal'({ world }) {
    const loop = loopOf(world)
    const { markCm, exitCm } = loop.course.station
    const [signal] = loop.course.signalsFrom(markCm)
    if (!signal || signal.atCm > exitCm) notRun('the platform has no starting signal')
    const { atCm, overlapCm } = signal
    return overlapCm ? authorise(loop, atCm + overlapCm, atCm) : authorise(loop, atCm - 1)
  },
  async 'in the turnback track'({ world }) {
    const loop = loopOf(world)
    const [signal] = loop.course.signalsFrom(loop.course.placeCm('turnback'))
    await authorise(loop, Math.min((signal?.atCm ?? Infinity) - 1, loop.course.reachCm(loop.now.frontCm)))
    await serveBothEnds(world)
  },
}

/** A VOBC that needs a positioning run is set down before the last two balises, and driven from there. */
export async function standInRm(world: World, frontCm: number): Promise<ClosedLoop> {
  const runCm = world.profile.vobc.positioningRunCm
  if (!runCm) return couple(world, frontCm)
  const course = courseOf(world)
  const firstCm =
    course
      .balisesAhead(-Infinity)
      .map(({ readAtCm }) => readAtCm)
      .filter((readAtCm) => readAtCm < frontCm - BALISE_ROOM_CM)
      .at(-2) ?? notRun('"vobc.positioningRun" needs two of "onboardAtp.balises" before the place of this scenario')
  const loop = await couple(world, Math.min(firstCm - BALISE_ROOM_CM, frontCm - runCm), frontCm)
  loop.openSignalIds = course.balises.flatMap(({ signal }) => signal ?? [])
  await driveUnhindered(loop, { stopCm: frontCm })
  loop.driver = BRAKING
  loop.openSignalIds = []
  // What the train did on its way to its place is no part of the run that is judged.
  await loop.settle()
  loop.trace.splice(0, loop.trace.length - 1)
  return loop
}

export async function standInCm(world: World, frontCm: number, endCm?: number): Promise<ClosedLoop> {
  const loop = await standInRm(world, frontCm)
  await select(world, 'CM')
  await expectUpgrade(world, await serveZc(loop, endCm))
  await tryRelease(loop)
  return loop
}

/** Turns the train so that the steepest gradient rises (1) or falls (-1) ahead of it. */
function faceSteepest(world: World, sign: 1 | -1): void {
  const [found] = [new Course(world), new Course(world, 'opposite')]
    .flatMap((course) => course.slopes.map((slope) => ({ course, slope })))
    .sort((a, b) => sign * (b.slope.risePerMille - a.slope.risePerMille))
  Object.assign(world.once(slot), found ?? notRun('the profile has no "onboardAtp.gradients"'))
}

const turn = (world: World): unknown => (world.once(slot).course = new Course(world, 'opposite'))

/** Which way the train will face, where that is not the usual way. */
export const HEADINGS = {
  'the other way': turn,
  uphill: (world: World) => faceSteepest(world, 1),
  downhill: (world: World) => faceSteepest(world, -1),
  'the exit': (world: World) => courseOf(world).exitCm === undefined && turn(world),
}
