import { readFileSync } from 'node:fs'
import { describe, it } from 'node:test'
import { expect } from 'chai'
import { offer } from '../../support/bench/control/operation'
import { SET_ROUTE } from '../../support/interfaces/gal/operations/wayside'
import { SET_OCCUPANCY } from '../../support/interfaces/gal/operations/wayside-atp'
import { serveControl } from '../../support/bench/control/server'
import { readProfile } from '../../support/bench/profile/profile'
import { UsageError } from '../../support/common/errors'
import { hex } from '../../support/common/text'
import { sleep } from '../../support/link/clock'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { sampleFile, sampleProfile } from '../../support/reference/samples'
import { Movement } from '../../support/interfaces/gal/tester/movement'
import { Placement } from '../../support/interfaces/gal/tester/placement'
import { allSuites } from '../../support/tester/suite'
import { World } from '../../support/tester/world'
import { scratchFile } from '../helpers/files'

/** Runs `work` on a bench that only notes what it is asked, and gives the notes. */
async function onBench(
  work,
  { variant = undefined, occupancy = true, benchMs = 0, operations = [SET_OCCUPANCY] } = {},
) {
  const environment = simulatedEnvironment()
  const declared = sampleProfile('zc', variant)
  const profile = { ...declared, rack: { ...declared.rack, occupancy } }
  const calls = []
  const note = async ({ section, signal, state }) => {
    await sleep(environment.clock, benchMs)
    calls.push(`${hex(section ?? signal, 2)} ${state}`)
  }
  const offers = operations.map((operation) => offer(operation, note))
  await serveControl(environment.network, profile.control.address, () => offers)
  const lane = { environment, profile, trainIndex: 0, shared: false, memory: new Map() }
  const world = new World().enter(lane, allSuites()[0])
  await environment.clock.run(async () => {
    await world.connectControl()
    await work(world, Placement.at(world, 'start'), calls)
    calls.push('end')
    await world.cleanUp()
  })
  return calls
}

describe('a played train', () => {
  for (const variant of [undefined, 'other-line']) {
    it(`runs from rest to rest at speeds that agree with its places: ${variant ?? 'plain'}`, async () => {
      await onBench(
        async (world, start) => {
          const movement = new Movement(world, start)
          movement.setOffFor(start.frontCm + start.sign * 50_000)
          const samples = []
          do {
            samples.push({ cm: start.sign * (movement.placement.frontCm - start.frontCm), speed: movement.speedCmPerS })
            await world.sleep(500)
          } while (samples.at(-1).speed > 0)
          expect(samples.at(-1).cm).to.equal(50_000)
          expect(Math.max(...samples.map(({ speed }) => speed))).to.equal(1600)
          samples.slice(1).forEach(({ cm, speed }, index) => {
            const before = samples[index]
            expect(Math.abs(speed - before.speed)).to.be.at.most(41)
            expect(cm - before.cm).to.be.closeTo((speed + before.speed) / 4, 4)
          })
        },
        { variant, occupancy: false },
      )
    })
  }

  for (const benchMs of [0, 9000]) {
    it(`occupies ahead before it clears behind, and leaves the track clear, on a bench that takes ${benchMs} ms`, async () => {
      const run = async (world, start) => {
        const movement = new Movement(world, start)
        await movement.appear()
        await movement.runTo(Placement.at(world, 'platform').frontCm)
      }
      expect(await onBench(run, { benchMs })).to.deep.equal([
        '0x0101 occupied',
        '0x0102 occupied',
        '0x0101 clear',
        '0x0103 occupied',
        '0x0102 clear',
        'end',
        '0x0103 clear',
      ])
    })
  }

  it('clears a section only when the last train has left it', async () => {
    const calls = await onBench(async (world, start, calls) => {
      const [ahead, behind] = [start, start.movedTo(20_000)].map((placement) => new Movement(world, placement))
      await Promise.all([ahead.appear(), behind.appear()])
      await ahead.runTo(75_000)
      calls.push('the first has gone')
      behind.standAt(start.movedTo(110_000))
      await behind.appear()
    })
    expect(calls.slice(0, 5)).to.deep.equal([
      '0x0101 occupied',
      '0x0102 occupied',
      'the first has gone',
      '0x0104 occupied',
      '0x0101 clear',
    ])
  })

  it('has the signals on its way opened, and put back once the track is clear', async () => {
    const run = (world, start) => new Movement(world, start).runTo(Placement.at(world, 'turnback').frontCm)
    const calls = await onBench(run, { operations: [SET_OCCUPANCY, SET_ROUTE] })
    expect(calls[0]).to.equal('0x1103 set')
    expect(calls.slice(-5)).to.deep.equal(['end', '0x0105 clear', '0x1101 set', '0x1102 set', '0x1103 cancelled'])
  })

  it('leaves train detection alone unless the profile asks', async () => {
    const run = async (world, start) => {
      const movement = new Movement(world, start)
      await movement.appear()
      await movement.runTo(75_000)
    }
    expect(await onBench(run, { occupancy: false })).to.deep.equal(['end'])
  })

  it('names the key where the adapter cannot set occupancy', async () => {
    const make = (world, start) =>
      expect(() => new Movement(world, start)).to.throw(UsageError, /"rack.occupancy".*"setOccupancy"/)
    await onBench(make, { operations: [] })
  })
})

describe('the profile', () => {
  const read = (sample, lines) =>
    readProfile(scratchFile('rack.yaml', `${readFileSync(sampleFile(sample), 'utf8')}${lines}\n`))

  for (const [sample, lines, cause] of [
    ['ci', 'rack: { occupancy: true }', /rack\.occupancy.*nothing can set it/],
    ['vobc', 'rack: { occupancy: true }', /rack\.occupancy.*only to a zc, a ci or an ats/],
    ['ci', 'rack: { screeningRun: 20m }', /rack\.screeningRun.*only a zc/],
    ['zc', 'rack: { screeningRun: 430m }', /places\.start.*no room for "rack.screeningRun"/],
    ['zc', 'rack: { screeningRun: 80m }', /spacing.*would overlap, counting "rack.screeningRun"/],
  ]) {
    it(`of a ${sample} is refused with ${lines}`, () => expect(() => read(sample, lines)).to.throw(cause))
  }

  it('may leave occupancy to an operator', () => {
    expect(read('zc', 'operator: true\nrack: { occupancy: true, screeningRun: 20m }').rack).to.include({
      occupancy: true,
      screeningRunCm: 2000,
    })
  })
})
