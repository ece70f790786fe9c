import { ControlError } from '../../../../../bench/control/client'
import { PLACE_TRAIN, READ_DISPLAY, RELEASE_BRAKE, SELECT_MODE } from '../../../../gal/operations/onboard'
import { EXCHANGE_VEHICLE_SIGNALS } from '../../../operations/vehicle'
import { required } from '../../../../../common/errors'
import { check, inconclusive, notRun } from '../../../../../tester/outcome'
import { selectMode } from '../driver'
import { firstZcLink, zcOf } from '../played-zc'
import { setDown } from '../placing'
import { endAuthority, PROCESSING_MS } from '../staging'
import type { World } from '../../../../../tester/world'
import { ClosedLoop } from './closed-loop'
import { Course, type Stretch } from './course'
import { speedDistancePlot } from './plot'

/** Brings the closed loop into the state that a scenario needs. */

const LONGEST_STOP_MS = 120_000

const LEVEL_OF = { RM: 'interlocking', CM: 'CBTC', AM: 'CBTC' } as const
export type Mode = keyof typeof LEVEL_OF
type Level = 'CBTC' | 'intermittent' | 'interlocking'

const slot = (): { loop?: ClosedLoop; course?: Course; slope?: Stretch } => ({})

export const coupledLoop = (world: World): ClosedLoop | undefined => world.once(slot).loop
export const courseOf = (world: World): Course => (world.once(slot).course ??= new Course(world))
export const slopeOf = (world: World): Stretch =>
  required(world.once(slot).slope, 'a step that faces the train up or down')

export const loopOf = (world: World): ClosedLoop => required(world.once(slot).loop, 'a step that stands the train')

/** How soon the VOBC answers a change, where the standard sets no time. */
export const answerMs = ({ profile }: World): number => profile.responseTimeMs + profile.toleranceMs

/** Stands the train, and from then on is its vehicle. */
export async function couple(world: World, course: Course, frontCm: number, placeCm = frontCm): Promise<ClosedLoop> {
  world.needs(EXCHANGE_VEHICLE_SIGNALS, PLACE_TRAIN, SELECT_MODE, READ_DISPLAY)
  if (world.operator?.operations.includes(EXCHANGE_VEHICLE_SIGNALS.name)) {
    notRun(`"${EXCHANGE_VEHICLE_SIGNALS.name}" is too quick for an operator, and needs an adapter`)
  }
  if (!world.freshDevice && world.profile.rack.startupMs === undefined)
    notRun('the closed loop needs a device of its own with the operation "reset", or a rack with "rack.startup"')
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
  return loop
}

/** Leaves the train standing and sound, with its last authority run out. */
async function putBack(loop: ClosedLoop): Promise<void> {
  const link = firstZcLink(loop.world)
  loop.restore()
  await loop.until(({ speedCmPerS }) => speedCmPerS === 0, LONGEST_STOP_MS)
  await loop.runFor(link.timeoutMs + 2 * link.periodMs + PROCESSING_MS)
}

export async function select(world: World, mode: Mode, level: Level = LEVEL_OF[mode]): Promise<void> {
  await selectMode(world, { level, mode })
}

/** A bench may refuse what the VOBC does not offer under way. */
export async function askUnderWay(world: World, mode: Mode): Promise<void> {
  await select(world, mode).catch((error: unknown) => {
    if (!(error instanceof ControlError)) throw error
    world.observe(`The bench did not take the request for ${mode} under way.`)
  })
}

export async function indicationsOf(world: World): Promise<string[]> {
  return (await world.call(READ_DISPLAY, {})).indications
}

export async function expectMode(world: World, mode: Mode, level: Level = LEVEL_OF[mode]): Promise<void> {
  const withinMs = answerMs(world)
  let observed = ''
  const isShown = async (): Promise<boolean> => {
    const display = await world.call(READ_DISPLAY, {})
    observed = `${display.mode} at ${display.level} level`
    return display.mode === mode && display.level === level
  }
  const found = await world.poll(isShown, withinMs)
  check(found, { expected: `${mode} at ${level} level on the display within ${withinMs} ms`, observed })
  loopOf(world).course.setRestricted(mode === 'RM')
}

/** 8.10.4 lets the change be manual, so the driver confirms it again if the VOBC prompts for that. */
export async function expectUpgrade(world: World, withinMs: number): Promise<void> {
  let observed = ''
  const display = await world.poll(async () => {
    const shown = await world.call(READ_DISPLAY, {})
    observed = `${shown.mode} at ${shown.level} level`
    return (shown.level === 'CBTC' || shown.indications.includes('upgradeAvailable')) && shown
  }, withinMs)
  check(display, { expected: `CBTC level, or a prompt for it, on the display within ${withinMs} ms`, observed })
  if (display.level !== 'CBTC') {
    await select(world, 'CM')
    world.observe('The driver confirmed the change to CBTC level at the prompt.')
  }
  await expectMode(world, 'CM')
}

/** Has the driver try to release the emergency brake, if it is on and the bench can. */
export async function tryRelease(loop: ClosedLoop): Promise<void> {
  const { world } = loop
  await loop.runFor(2 * loop.course.data.exchangePeriodMs)
  if (!loop.now.outputs.emergencyBrake) return
  if (world.offers(RELEASE_BRAKE)) await world.call(RELEASE_BRAKE, {})
  await loop.until(({ outputs }) => !outputs.emergencyBrake, answerMs(world))
}

/** A train that is braked from the outset proves nothing by being braked. */
export function requireUnbraked(loop: ClosedLoop): void {
  if (loop.now.outputs.emergencyBrake) inconclusive('the emergency brake was on before the train was put to the test')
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
