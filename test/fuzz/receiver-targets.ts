import { ok } from 'node:assert'
import fc from 'fast-check'
import { safetySettings } from '../../support/interfaces/gal/settings/safety'
import { acceptChannels, connectChannel } from '../../support/interfaces/gal/link/channel'
import { Sai } from '../../support/interfaces/gal/link/rssp-2/sai'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { crc16 } from '../../support/interfaces/gal/messages/rssp-1/codes'
import { TRAILER } from '../../support/interfaces/gal/messages/rssp-1/frames'
import { ALE_HEADER, encodeAle, parseAle } from '../../support/interfaces/gal/messages/rssp-2/ale'
import { applyEdits, edits } from '../helpers/arbitrary-frames'

const PERIOD_MS = 200
const CYCLES = 12
const TRANSPORT = { address: { host: '127.0.0.1', port: 47_001 }, periodMs: PERIOD_MS, timeoutMs: 3000 }

/** Which frames are damaged on the way, and whether their outer checksum is made right again. */
const plans = fc.array(fc.record({ frame: fc.nat(3 * CYCLES), edits: edits(), resealed: fc.boolean() }), {
  maxLength: 6,
})

const RESEAL = {
  'rssp-1': (bytes: Buffer) => {
    const covered = bytes.subarray(0, -TRAILER.sizeBytes)
    return Buffer.concat([covered, TRAILER.write({ crc: crc16(covered) })])
  },
  'rssp-2': (bytes: Buffer) => (bytes.length < ALE_HEADER.sizeBytes ? bytes : encodeAle(parseAle(bytes))),
}

function spoiler(plan, reseal = (bytes: Buffer) => bytes) {
  let frames = 0
  return (bytes: Buffer) => {
    const number = frames++
    const step = plan.find(({ frame }) => frame === number)
    if (!step) return bytes
    const changed = applyEdits(bytes, step.edits)
    return step.resealed ? reseal(changed) : changed
  }
}

function spoiltNetwork(network, spoil) {
  const spoilt = (stream) => ({
    ...{ local: stream.local, remote: stream.remote },
    read: (handlers) => stream.read(handlers),
    write: (bytes) => stream.write(spoil(bytes)),
    close: () => stream.close(),
  })
  return {
    bind: (local, onDatagram) => network.bind(local, (bytes, from) => onDatagram(spoil(bytes), from)),
    listen: (local, onStream) => network.listen(local, (stream) => onStream(spoilt(stream))),
    connect: async (remote, local) => spoilt(await network.connect(remote, local)),
  }
}

async function everyCycle(clock, action: (cycle: number) => void) {
  for (let cycle = 0; cycle < CYCLES; cycle++) {
    action(cycle)
    await new Promise<void>((resolve) => clock.at(clock.nowMs() + PERIOD_MS, resolve))
  }
}

/** Both ends of a link, with frames damaged between them: what is delivered was sent, and comes once and in order. */
function linkTarget(layer: Record<string, unknown>) {
  const safety = safetySettings.parse({ keys: 'demonstration', ...layer })
  const ends = { transport: { ...TRANSPORT, safety }, vobcId: 0x1001, waysideId: 0x2001, periodMs: PERIOD_MS }
  const packets = Array.from({ length: CYCLES }, (_, cycle) => Buffer.from(`the packet of cycle ${cycle}`))
  return fc.asyncProperty(plans, async (plan) => {
    const { clock, network } = simulatedEnvironment()
    const environment = { clock, network: spoiltNetwork(network, spoiler(plan, RESEAL[safety.layer])) }
    const delivered = { wayside: [], vobc: [] }
    const handlers = (end: string) => ({
      onRelease() {},
      onPacket(packet, channel) {
        delivered[end].push(packets.findIndex((sent) => sent.equals(packet)))
        if (end === 'wayside') channel.send(packet)
      },
    })
    await clock.run(async () => {
      await acceptChannels(environment, ends, handlers('wayside'))
      const channel = await connectChannel(environment, ends, handlers('vobc'))
      await everyCycle(clock, (cycle) => channel.send(packets[cycle]))
    })
    for (const cycles of Object.values(delivered)) {
      ok(
        cycles.every((cycle, index) => cycle > (cycles[index - 1] ?? -1)),
        `delivered ${cycles}; -1 was never sent`,
      )
      ok(plan.length > 0 || cycles.length > 0, 'an undamaged link delivered nothing')
    }
  })
}

/** A MAC keeps damage on the wire from the SAI, but a faulty peer has the key. */
function saiTarget(defence: string) {
  const settings = safetySettings.parse({
    layer: 'rssp-2',
    keys: 'demonstration',
    'rssp-2': { defence, checkPeriod: '1s' },
  })['rssp-2']
  return fc.asyncProperty(plans, async (plan) => {
    const { clock } = simulatedEnvironment()
    const context = { clock, settings, ends: { transport: TRANSPORT, periodMs: PERIOD_MS } }
    const spoil = spoiler(plan)
    let aborted = false
    const ends = [0, 1].map(
      (end) =>
        new Sai(context, end === 0, {
          transmit: (message) =>
            void clock.at(clock.nowMs() + 1, () => aborted || ends[1 - end].receive(spoil(message))),
          onUp() {},
          deliver() {},
          abort() {
            aborted = true
            ends.forEach((each) => each.stop())
          },
        }),
    )
    await clock.run(async () => {
      ends.forEach((each) => each.start())
      await everyCycle(clock, () => ends.forEach((each) => each.send(Buffer.from('packet'))))
    })
    ok(plan.length > 0 || !aborted, 'an undamaged connection was given up')
  })
}

export const RECEIVER_TARGETS = {
  'rssp-1 link': linkTarget({ layer: 'rssp-1' }),
  'rssp-2 link with EC': linkTarget({ layer: 'rssp-2' }),
  'rssp-2 link with TTS': linkTarget({ layer: 'rssp-2', 'rssp-2': { defence: 'tts' } }),
  'rssp-2 SAI with EC': saiTarget('ec'),
  'rssp-2 SAI with TTS': saiTarget('tts'),
}
