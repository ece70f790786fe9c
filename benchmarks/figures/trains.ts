import type { Profile } from '../../support/bench/profile/profile'
import { required } from '../../support/common/errors'
import { sampleProfile } from '../../support/reference/samples'
import { allSuites } from '../../support/tester/suite'
import { World } from '../../support/tester/world'
import { hasAuthority } from '../../support/interfaces/vobc-zc/tester/zc/messages'
import { PlayedTrain } from '../../support/interfaces/vobc-zc/tester/zc/played-train'
import { placementAt } from '../../support/interfaces/vobc-zc/tester/zc/staging'
import { type Figure, sum, times } from '../figure'
import { host, realEnvironment } from '../rig'

const FEW = 30
const MANY = 300
const WATCH_MS = 20_000
const WARM_UP_MS = 5000
const FIRST_ID = 0x0004_0000

interface Load {
  cpuMs: number
  missedCycles: number
  /** Trains that still had an authority at the end. */
  served: number
}

/** The sample ZC, with the track of its fleet made long enough for all the trains. */
function longLine(): Profile {
  const sample = sampleProfile('zc')
  const fleet = required(sample.waysideAtp.fleet[0], 'the fleet')
  const extraCm = MANY * fleet.spacingCm
  const line = required(sample.line, 'the line')
  const tracks = line.tracks.map((track) => {
    const sections = track.sections.map((section) => ({ ...section, lengthCm: section.lengthCm + extraCm }))
    return track.name === fleet.track ? { ...track, sections } : track
  })
  const start = { ...fleet.start, offsetCm: fleet.start.offsetCm + extraCm }
  return {
    ...sample,
    line: { ...line, tracks },
    waysideAtp: { ...sample.waysideAtp, fleet: [{ ...fleet, start }] },
  }
}

async function play(count: number, watchMs: number): Promise<Load> {
  const { profile, stop } = await host.source(longLine()).start()
  const lane = { environment: realEnvironment, profile, trainIndex: 0, shared: false, memory: new Map() }
  const suite = allSuites().find(({ idPrefix }) => idPrefix === 'ZC')
  const world = new World().enter(lane, required(suite, 'the ZC suite'))
  const fleet = required(profile.waysideAtp.fleet[0], 'the fleet')
  const head = placementAt(world, fleet)
  const trains: PlayedTrain[] = []
  for (let index = 0; index < count; index++) {
    const train = await PlayedTrain.open(world, FIRST_ID + index)
    train.movement.standAt(head.movedTo(head.frontCm - head.sign * index * fleet.spacingCm))
    trains.push(train)
    // Real trains are not in step with each other.
    await world.sleep(train.peer.periodMs / count)
  }
  await Promise.all(trains.map((train) => train.establish()))

  const sinceMs = world.clock.nowMs()
  const before = process.cpuUsage()
  await world.sleep(watchMs)
  const { user, system } = process.cpuUsage(before)
  const lastSecondMs = world.clock.nowMs() - 1000
  world.close()
  await stop()
  const missed = trains.map(({ peer }) => {
    // From the last packet before, so that a gap at the very start counts.
    const sent = peer.sent.slice(peer.sent.findLastIndex(({ atMs }) => atMs < sinceMs))
    return (sent.at(-1)?.header?.sequence ?? NaN) - (sent[0]?.header?.sequence ?? NaN) + 1 - sent.length
  })
  const served = trains.filter(({ peer }) => peer.receivedSince(lastSecondMs).some(hasAuthority)).length
  return { cpuMs: (user + system) / 1000, missedCycles: sum(missed), served }
}

export async function trains(): Promise<Figure[]> {
  await play(MANY, WARM_UP_MS)
  const few = await play(FEW, WATCH_MS)
  const many = await play(MANY, WATCH_MS)
  const ratio = many.cpuMs / few.cpuMs
  const describe = ({ cpuMs, missedCycles, served }: Load): string =>
    `${served} trains served, ${missedCycles} cycles missed, ${((100 * cpuMs) / WATCH_MS).toFixed(1)} % of a core`
  return [
    {
      name: `${MANY} trains at 200 ms from one process`,
      target: 'no missed cycle, CPU at most 12×',
      measured: `${describe(many)}: ${times(ratio)}`,
      baseline: describe(few),
      met: many.missedCycles === 0 && many.served === MANY && ratio <= 12,
    },
  ]
}
