import { describe, it } from 'node:test'
import { expect } from 'chai'
import { connectControl } from '../../support/bench/control/client'
import { CHANGE_OVER } from '../../support/bench/control/common-operations'
import { LaneRunner } from '../../support/campaign/lane-runner'
import { simulatedLane } from '../../support/campaign/simulation'
import { after } from '../../support/link/clock'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { counterpartOf } from '../../support/interfaces/gal/tester/counterpart'
import { World } from '../../support/tester/world'
import { carriedBy, withStandby } from '../../support/interfaces/gal/reference/carriers'
import { sampleProfile } from '../../support/reference/samples'
import { startReference } from '../../support/reference/start'
import { scenario } from '../helpers/scenarios'
import { profileWith } from './helpers'

const LAYERS = [undefined, 'rssp-1', 'rssp-2']
const DEVICES = { ZC: 'zc', ATS: 'ats', CI: 'ci', VZC: 'vobc', VATS: 'vobc', VCI: 'vobc' }
const redundant = (sample, layer) => withStandby(carriedBy(sampleProfile(sample), layer && { layer }))

for (const layer of LAYERS) {
  describe(`a changeover over ${layer ?? 'bare UDP'}`, () => {
    for (const [suite, sample] of Object.entries(DEVICES)) {
      it(`is followed there and back (${suite})`, async () => {
        const lane = await simulatedLane(redundant(sample, layer))
        const world = new World().enter(lane, scenario(`${suite}-SAFE-001.01`).suite)
        await world.clock.run(async () => {
          await world.connectControl()
          const counterpart = await counterpartOf(world)
          expect(await counterpart.establish()).to.equal(undefined)
          for (const machine of ['standby', 'main']) {
            await world.call(CHANGE_OVER, {})
            await world.sleep(8000)
            // The reference devices keep all but their TCP connections.
            if (layer === 'rssp-2') expect(await counterpart.establish()).to.equal(undefined)
            expect(await counterpart.peer.next((frame) => counterpart.showsLinkUp(frame))).not.to.equal(undefined)
            expect(counterpart.peer.machine).to.equal(machine)
          }
        })
        expect(world.evidence.observations).to.include('The device changed over to its standby machine.')
        if (layer !== 'rssp-2') expect(world.findings).to.deep.equal([])
      })
    }

    /** The standby is a device of its own, which knows nothing of the link and takes over `afterMs` into the scenario. */
    async function withColdStandby(id, fault, afterMs) {
      const profile = { ...redundant('zc', layer), control: undefined }
      const link = profile.links['vobc-zc']
      const alone = (addresses) => ({ ...profile, links: { 'vobc-zc': { ...link, ...addresses, standby: undefined } } })
      const environment = simulatedEnvironment()
      const { clock } = environment
      const main = await clock.run(() => startReference(environment, alone({}), { fault }))
      const runner = new LaneRunner({ environment, profile, trainIndex: 0, shared: false, memory: new Map() })
      await runner.obstacleTo(scenario(id).suite)
      after(clock, afterMs, () => {
        main.stop()
        void startReference(environment, alone(link.standby), { fault })
      })
      return (await runner.run(scenario(id))).record.result
    }

    it('that costs the link neither fails a sound device nor passes a faulty one', async () => {
      for (const id of ['ZC-SAFE-001.01', 'ZC-SEQ-001', 'ZC-TIME-001']) {
        for (let afterMs = 100; afterMs < 8000; afterMs += 700) {
          expect((await withColdStandby(id, undefined, afterMs)).verdict, `${id} ${afterMs}`).to.equal('pass')
          const [fault] = scenario(id).faults
          expect((await withColdStandby(id, fault, afterMs)).verdict, `${id} ${afterMs}`).not.to.equal('pass')
        }
      }
      const { observations } = await withColdStandby('ZC-SEQ-001', undefined, 3000)
      expect(observations.join()).to.include('In the one before, the device changed over to its standby machine')
    })
  })
}

it('takes no standby frame for an answer', async () => {
  const profile = redundant('zc', 'rssp-1')
  const environment = simulatedEnvironment()
  const { clock, network } = environment
  let standbyFrames = 0
  // From the second second on, only the standby is heard.
  const bind = async (local, onDatagram) => {
    const socket = await network.bind(local, onDatagram)
    const send = (bytes, to) => (bytes[0] === 2 ? ++standbyFrames : clock.nowMs() < 2000) && socket.send(bytes, to)
    return { ...socket, send }
  }
  await clock.run(() => startReference({ clock, network: { bind } }, { ...profile, control: undefined }))
  const world = new World().enter(
    { environment, profile, trainIndex: 0, memory: new Map() },
    scenario('ZC-MA-001').suite,
  )
  await clock.run(async () => {
    const counterpart = await counterpartOf(world)
    expect(await counterpart.establish()).to.equal(undefined)
    await world.sleepUntil(2100)
    standbyFrames = 0
    expect(await counterpart.peer.next(() => true, 5000)).to.equal(undefined)
  })
  expect(standbyFrames).to.be.above(20)
})

it('names a wrong RSSP-II key, whichever machine is in charge', async () => {
  const standby = 'standby: { address: "127.0.0.2:47001" }'
  const { control } = sampleProfile('zc')
  const served = { ...profileWith('zc', [standby, 'safety: { layer: rssp-2, keys: demonstration }']), control }
  const profile = profileWith('zc', [standby, 'safety: { layer: rssp-2, keys: KEYS }'], `*=${'12'.repeat(24)}`)
  const lane = await simulatedLane(served)
  for (let turn = 0; turn < 2; turn++) {
    const { saw } = await new LaneRunner({ ...lane, profile }).obstacleTo(scenario('ZC-MA-001').suite)
    expect(saw).to.include('MAC mismatch in AU2: check the key')
    await lane.environment.clock.run(async () =>
      (await connectControl(lane.environment, control)).call(CHANGE_OVER, {}),
    )
  }
})

it('is offered only by a reference device that has a standby', async () => {
  const { environment, profile } = await simulatedLane(sampleProfile('zc'))
  const control = await environment.clock.run(() => connectControl(environment, profile.control))
  expect(control.operations).to.include('reset').and.not.to.include(CHANGE_OVER.name)
})

for (const [lines, cause] of [
  [['standby: { address: "127.0.0.1:47001" }'], /standby: a standby needs addresses of its own/],
  [['addressB: 127.0.0.1:5', 'standby: { address: "127.0.0.1:6" }'], /"addressB" for both machines/],
  [
    ['safety: { layer: rssp-2, keys: demonstration, rssp-2: { sourcePort: fixed } }'],
    /give the ports in vobcAddresses/,
  ],
  [
    [
      'safety: { layer: rssp-2, keys: demonstration }',
      'vobcAddresses: [{ id: 0x00020101, address: "127.0.0.1:5", standby: { address: "127.0.0.1:6" } }]',
    ],
    /a standby needs a host of its own/,
  ],
])
  it(`refuses a profile: ${cause.source}`, () => expect(() => profileWith('zc', lines)).to.throw(cause))
