import { once } from 'node:events'
import { createServer } from 'node:net'
import { describe, it } from 'node:test'
import { expect } from 'chai'
import { onFreePorts } from '../../support/bench/free-ports'
import { safetySettings } from '../../support/interfaces/gal/settings/safety'
import { acceptChannels, connectChannel } from '../../support/interfaces/gal/link/channel'
import { sleep } from '../../support/link/clock'
import { RealClock } from '../../support/link/real-clock'
import { realNetwork } from '../../support/link/real-network'
import { openScope } from '../../support/link/scope'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { carriedBy } from '../../support/interfaces/gal/reference/carriers'
import { cyclicStack } from '../../support/interfaces/gal/reference/cyclic-stack'
import { sampleProfile } from '../../support/reference/samples'
import { startReference } from '../../support/reference/start'
import { campaign, scenario, tagged, withVerdict } from '../helpers/scenarios'
import { profileWith } from './helpers'

const IDS = { vobcId: 7, waysideId: 9, periodMs: 200 }
const QUIET = { onPacket() {}, onRelease() {} }
const rssp2 = (settings = {}) => safetySettings.parse({ layer: 'rssp-2', keys: 'demonstration', 'rssp-2': settings })

/** Runs scenarios on one reference ZC that is never reset. `admit` stands between it and each caller. */
async function onZc(declared, scenarios, { variant = undefined, admit = (stream, _clock) => stream } = {}) {
  const environment = simulatedEnvironment()
  const { clock, network } = environment
  const profile = { ...declared, control: undefined }
  const listen = (local, onStream) =>
    network.listen(local, (stream) => {
      const admitted = admit(stream, clock)
      if (admitted) onStream(admitted)
    })
  await clock.run(() => startReference({ clock, network: { listen } }, profile, { variant }))
  return campaign(environment, profile, scenarios, 1)
}

describe('calling again', () => {
  for (const [reconnect, restMs] of [
    [undefined, 400],
    ['5s', 5000],
  ]) {
    it(`rests ${restMs} ms after each connection, in a scenario and between two, and wastes none`, async () => {
      const calls = []
      const admit = (stream, clock) => {
        const call = { fromMs: clock.nowMs(), untilMs: 0, packets: 0 }
        const read = stream.read.bind(stream)
        calls.push(call)
        const onData = (bytes) =>
          Object.assign(call, { untilMs: clock.nowMs(), packets: call.packets + +(bytes.length > 69) })
        return Object.assign(stream, {
          read: (handlers) => read({ ...handlers, onData: (bytes) => onData(bytes) && handlers.onData(bytes) }),
        })
      }
      const profile = profileWith('zc', [
        `safety: { layer: rssp-2, keys: demonstration, rssp-2: { ${reconnect ? `reconnect: ${reconnect}` : ''} } }`,
      ])
      const results = await onZc(profile, ['ZC-MA-001', 'ZC-REG-001', 'ZC-TIME-004'].map(scenario), { admit })
      expect(withVerdict(results, 'pass')).to.have.length(3)
      expect(calls.length).to.be.at.least(5)
      for (const [index, { fromMs, packets }] of calls.entries()) {
        expect(packets).to.be.above(0)
        if (index > 0) expect(fromMs - calls[index - 1].untilMs).to.be.at.least(restMs - 1)
      }
    })
  }

  it('gets a slow cyclic stack through the scenarios that end a link', async () => {
    const profile = carriedBy(sampleProfile('zc', 'timeout-9s'), { layer: 'rssp-2' })
    const scenarios = tagged('@suite:ZC and (@safety-layer or @rule:timeout or @rule:order)')
    const results = await onZc(profile, scenarios, { variant: 'rssp-2-cyclic' })
    expect(withVerdict(results, 'fail', 'warning', 'inconclusive', 'error')).to.deep.equal([])
    expect(withVerdict(results, 'pass').length).to.be.above(15)
  })

  /** Hangs up right after its CR, and calls a stack that has a cycle of 2 s again. */
  async function problemsOfSecondCall(settings, memory) {
    const { clock, network } = simulatedEnvironment()
    const transport = {
      address: { host: '127.0.0.1', port: 1 },
      periodMs: 200,
      timeoutMs: 6000,
      safety: rssp2(settings),
    }
    const ends = { ...IDS, transport, memory }
    const problems = []
    await clock.run(async () => {
      await acceptChannels(
        { clock, network: cyclicStack({ clock, network }, { ...transport, periodMs: 2000 }) },
        ends,
        QUIET,
      )
      const first = await connectChannel({ clock, network }, ends, QUIET)
      await sleep(clock, 10)
      first.close()
      await connectChannel({ clock, network }, ends, { ...QUIET, onProblem: (cause) => problems.push(cause) })
      await sleep(clock, 15_000)
    })
    return problems
  }

  it('does not blame the key for an answer to the call before', async () => {
    expect(await problemsOfSecondCall({}, undefined)).to.deep.equal(['MAC mismatch in AU2: check the key'])
    expect((await problemsOfSecondCall({}, new Map())).join()).to.match(
      /^the peer answered the call before.*reconnect$/,
    )
    expect(await problemsOfSecondCall({ reconnect: '3s' }, new Map())).to.deep.equal([])
  })
})

describe('the silent call', () => {
  const lines = ['safety: { layer: rssp-2, keys: demonstration }']
  const declared = [...lines, 'vobcAddresses: [{ id: 0x00020101, address: "127.0.1.1:5000" }]']
  const run = async (profile, admit) => (await onZc(profile, [scenario('ZC-SAFE-003')], { admit }))[0]

  it("comes from the train's host", async () => {
    const admit = (stream) => (stream.remote.host === '127.0.1.1' ? stream : stream.close())
    expect(await run(profileWith('zc', declared), admit)).to.include({ verdict: 'pass' })
  })

  it('proves nothing when it is closed at once', async () => {
    let count = 0
    const { verdict, reason } = await run(profileWith('zc', lines), (stream) =>
      ++count === 2 ? stream.close() : stream,
    )
    expect(verdict).to.equal('inconclusive')
    expect(reason).to.include('closed the connection from 127.0.0.1')
  })
})

describe('on real sockets', () => {
  async function bench(test, settings) {
    const { profile, release } = await onFreePorts(profileWith('zc', ['addressB: 127.0.0.1:9']))
    const { address, addressB: own } = profile.links['vobc-zc']
    const scope = openScope({ clock: new RealClock(), network: realNetwork }, (error) => expect.fail(String(error)))
    test.after(() => [scope.close(), release()])
    const vobcAddresses = [{ id: IDS.vobcId, address: own }]
    const transport = { address, periodMs: 20, timeoutMs: 6000, safety: rssp2(settings), vobcAddresses }
    return { scope, address, own, ends: { ...IDS, transport, memory: new Map() } }
  }

  it('one safe connection follows another from a fixed port', async (test) => {
    const { scope, own, ends } = await bench(test, { sourcePort: 'fixed' })
    const ports = []
    const listen = (local, onStream) =>
      scope.network.listen(local, (stream) => ports.push(stream.remote.port) && onStream(stream))
    await acceptChannels({ ...scope, network: { listen } }, ends, {
      ...QUIET,
      onPacket: (packet, back) => back.send(packet),
    })
    for (let call = 0; call < 4; call++) {
      let echo
      const echoed = new Promise((resolve) => (echo = resolve))
      const channel = await connectChannel(scope, ends, { ...QUIET, onPacket: echo, onProblem: echo })
      await channel.ready()
      channel.send(Buffer.of(call))
      expect(await echoed).to.deep.equal(Buffer.of(call))
      channel.close()
    }
    expect(ports).to.deep.equal(Array(4).fill(own.port))
  })

  it('a fixed port never closes first, so it stays out of TIME_WAIT', async (test) => {
    const { address, own } = await bench(test, {})
    const endings = []
    const server = createServer((socket) =>
      socket
        .resume()
        .on('end', () => endings.push('FIN'))
        .on('error', ({ code }) => endings.push(code)),
    )
    await once(server.listen(address.port, address.host), 'listening')
    for (let call = 0; call < 3; call++) (await realNetwork.connect(address, own)).close()
    await once(server.close(), 'close')
    expect(endings).to.deep.equal(Array(3).fill('ECONNRESET'))
  })

  it("waits for the wayside's FIN before it calls again", async (test) => {
    const { scope, address, ends } = await bench(test, {})
    const events = []
    const server = createServer({ allowHalfOpen: true }, (socket) => {
      events.push('call')
      socket.resume().on('end', () => setTimeout(() => events.push('FIN') && socket.end(), 300))
      socket.once('data', () => server.emit('request'))
    })
    await once(server.listen(address.port, address.host), 'listening')
    for (let call = 0; call < 2; call++) {
      const channel = await connectChannel(scope, ends, QUIET)
      await once(server, 'request')
      channel.close()
    }
    await once(server.close(), 'close')
    expect(events).to.deep.equal(['call', 'FIN', 'call', 'FIN'])
  })
})
