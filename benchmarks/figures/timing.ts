import { type ChildProcess, execFileSync, fork, spawn } from 'node:child_process'
import { once } from 'node:events'
import { openSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import type { DeviceSource, RunningDevice } from '../../support/bench/device-source'
import { required } from '../../support/common/errors'
import { withTimers } from '../../support/link/clock'
import type { Environment } from '../../support/link/network'
import { sampleProfile } from '../../support/reference/samples'
import { RunFolder } from '../../support/report/run-folder'
import type { Stamp } from '../bare-loop'
import type { BenchOptions, Figure } from '../figure'
import { host, onSockets, realEnvironment, scenariosWhere } from '../rig'

const LANES = 16
const SCENARIOS = 96
const LAST_PACKETS_MS = 500

/** A datagram that a timer sends is stamped with the moment that the timer was set for, so its lateness counts. */
function stamping(stamps: Stamp[]): Environment {
  const { clock, network } = realEnvironment
  let plannedMs: number | undefined
  const stamp = (direction: Stamp['direction'], fromPort: number, toPort: number, bytes: Buffer): unknown =>
    stamps.push({
      direction,
      epochMs: clock.epochMs(plannedMs ?? (direction === 'sent' ? clock.nowMs() : clock.arrivalMs())),
      fromPort,
      toPort,
      bytes,
    })
  return {
    clock: withTimers(clock, (atMs, action) =>
      clock.at(atMs, () => {
        plannedMs = atMs
        action()
        plannedMs = undefined
      }),
    ),
    network: {
      ...network,
      async bind(local, onDatagram) {
        const socket = await network.bind(local, (bytes, from) => {
          stamp('received', from.port, socket.local.port, bytes)
          onDatagram(bytes, from)
        })
        const send: typeof socket.send = (bytes, to) => {
          stamp('sent', socket.local.port, to.port, bytes)
          socket.send(bytes, to)
        }
        return { ...socket, send }
      },
    },
  }
}

/** Captures on loopback, and only these ports. The function that it gives stops it and says when each datagram passed. */
async function startTcpdump(file: string, ports: number[]): Promise<() => Promise<Map<string, number[]>>> {
  const filter = `udp and (${ports.map((port) => `port ${port}`).join(' or ')})`
  const tcpdump = spawn('tcpdump', ['-i', 'lo', '-n', '-w', '-', filter], {
    stdio: ['ignore', openSync(file, 'w'), 'pipe'],
  })
  process.on('exit', () => tcpdump.kill())
  await new Promise((resolve, reject) => {
    let said = ''
    tcpdump.stderr?.on('data', (text) => (said += text).includes('listening on') && resolve(said))
    tcpdump.on('error', reject).on('close', () => reject(new Error(`tcpdump cannot capture: ${said}`)))
  })
  return async () => {
    // The kernel hands packets over a second late.
    await delay(1000 + LAST_PACKETS_MS)
    tcpdump.kill()
    await once(tcpdump, 'close')
    const fields = ['frame.time_epoch', 'udp.srcport', 'udp.dstport', 'udp.payload'].flatMap((name) => ['-e', name])
    const lines = execFileSync('tshark', ['-n', '-r', file, '-T', 'fields', ...fields], {
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      stdio: 'pipe',
    })
    const seen = new Map<string, number[]>()
    for (const [epoch, ...rest] of lines.split('\n').map((line) => line.split('\t'))) {
      seen.set(rest.join(), [...(seen.get(rest.join()) ?? []), 1000 * Number(epoch)])
    }
    return seen
  }
}

/** A datagram that tcpdump did not see counts as infinitely wrong. */
function p99Ms(stamps: Stamp[], direction: Stamp['direction'], seen: Map<string, number[]>): number {
  const errorsMs = stamps
    .filter((stamp) => stamp.direction === direction)
    .map(({ epochMs, fromPort, toPort, bytes }) => {
      const candidates = seen.get([fromPort, toPort, bytes.toString('hex')].join()) ?? []
      return Math.min(...candidates.map((wireMs) => Math.abs(wireMs - epochMs)))
    })
    .sort((a, b) => a - b)
  return errorsMs[Math.floor(0.99 * errorsMs.length)] ?? NaN
}

async function reply<T>(child: ChildProcess): Promise<T> {
  return ((await once(child, 'message')) as [T])[0]
}

export async function timing({ folder }: BenchOptions): Promise<Figure[]> {
  const scenarios = scenariosWhere(({ sample, variant }) => sample === 'zc' && !variant, 2).slice(0, SCENARIOS)
  // They start beforehand, because the filter has to name their ports.
  const reference = host.source(sampleProfile('zc'))
  const devices: RunningDevice[] = await Promise.all(Array.from({ length: LANES }, () => reference.start()))
  const zcPorts = devices.map(({ profile }) => required(profile.links['vobc-zc'], 'the link').address.port)
  const source: DeviceSource = { ...reference, start: async () => required(devices.pop(), 'a device') }
  const startLoop = (): ChildProcess => fork(join(__dirname, '..', 'bare-loop.ts'), { serialization: 'advanced' })
  const loops = [startLoop(), startLoop()] as const
  const loopPorts = await Promise.all(loops.map(reply<number>))
  const stopTcpdump = await startTcpdump(join(folder, 'timing.pcap'), [...zcPorts, ...loopPorts])

  const ours: Stamp[] = []
  loopPorts.toReversed().forEach((port, index) => loops[index]?.send(port))
  await onSockets(
    scenarios.map((scenario) => ({ scenario, source })),
    { lanes: LANES, environment: stamping(ours), folder: new RunFolder(join(folder, 'timing')) },
  )
  loops[0].send('stamps')
  const bare = await reply<Stamp[]>(loops[0])
  for (const loop of loops) loop.disconnect()
  const seen = await stopTcpdump()

  const errors = (stamps: Stamp[]): { sendMs: number; receiveMs: number; text: string } => {
    const [sendMs, receiveMs] = [p99Ms(stamps, 'sent', seen), p99Ms(stamps, 'received', seen)]
    const text = `send ${sendMs.toFixed(2)} ms, receive ${receiveMs.toFixed(2)} ms (${stamps.length} packets)`
    return { sendMs, receiveMs, text }
  }
  const [measured, baseline] = [errors(ours), errors(bare)]
  return [
    {
      name: `Error of send and receive times, p99, ${LANES} lanes busy`,
      target: 'within 5 ms',
      measured: measured.text,
      baseline: `a bare timer loop: ${baseline.text}`,
      met: Math.max(measured.sendMs, measured.receiveMs) <= 5,
    },
    {
      name: 'The same',
      target: 'no worse than the baseline',
      measured: `send ${(measured.sendMs - baseline.sendMs).toFixed(2)} ms more, receive ${(measured.receiveMs - baseline.receiveMs).toFixed(2)} ms more`,
      baseline: 'as above',
      met: measured.sendMs <= baseline.sendMs && measured.receiveMs <= baseline.receiveMs,
    },
  ]
}
