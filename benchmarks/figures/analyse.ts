import { execFileSync, spawn, type SpawnOptions } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { moduleArguments, PACKAGE_ROOT } from '../../support/common/package-files'
import { type BenchOptions, type Figure, seconds, times } from '../figure'

/** The compiled command, as users have it: the TypeScript compiler would count towards the memory. */
const CLI = join(PACKAGE_ROOT, 'dist', 'support', 'cli', 'main.js')
/** tshark loads no Lua script for root. */
const NOBODY = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {}
/** Two runs over the same file differ by about this much. */
const MEMORY_NOISE = 1.1

interface Cost {
  wallMs: number
  peakMb: number
  output: string
}

async function costOf(command: string, args: string[], options: SpawnOptions = {}): Promise<Cost> {
  const startMs = performance.now()
  const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] })
  let output = ''
  let peakMb = 0
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (text) => (output += text))
  const watch = setInterval(() => {
    const peakKb = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))?.[1]
    peakMb = Math.max(peakMb, Math.round(Number(peakKb ?? 0) / 1024))
  }, 50)
  child.on('exit', () => clearInterval(watch))
  const [status] = await once(child, 'close').finally(() => clearInterval(watch))
  if (status !== 0) throw new Error(`${command} ended with status ${status}: ${output.slice(-500)}`)
  return { wallMs: performance.now() - startMs, peakMb, output }
}

export async function analyse({ frames, folder }: BenchOptions): Promise<Figure[]> {
  const capture = join(folder, 'synthetic.pcap')
  const plugin = join(folder, 'cbtc.lua')
  const node = (...args: string[]): Buffer => execFileSync(process.execPath, args, { cwd: PACKAGE_ROOT })
  const analysed = async (count: number): Promise<Cost> => {
    node(...moduleArguments(join(__dirname, '..', 'synthetic-capture')), capture, String(count))
    const cost = await costOf(process.execPath, [CLI, 'analyse', capture])
    if (!cost.output.includes(`${count} frames`)) throw new Error(`analyse did not read all ${count} frames`)
    return cost
  }
  node(...moduleArguments(join(PACKAGE_ROOT, 'scripts', 'build')))
  const ours = await analysed(frames)

  writeFileSync(plugin, node(CLI, 'dissector'))
  chmodSync(folder, 0o755)
  for (const file of [plugin, capture]) chmodSync(file, 0o644)
  const statistics = ['-q', '-z', 'expert', '-z', 'io,phs']
  const tshark = await costOf('tshark', ['-n', '-X', `lua_script:${plugin}`, '-r', capture, ...statistics], {
    cwd: folder,
    env: { PATH: process.env.PATH, HOME: folder },
    ...NOBODY,
  })
  if (!/^\s+cbtc/m.test(tshark.output)) throw new Error(`tshark did not use the dissector: ${tshark.output}`)

  const tenfold = await analysed(10 * frames)
  const ratio = tshark.wallMs / ours.wallMs
  return [
    {
      name: `\`analyse\` on ${frames.toLocaleString('en')} frames`,
      target: '3× faster, under 200 MB, no more memory at ten times the frames',
      measured: `${seconds(ours.wallMs)}: ${times(ratio)} faster, ${ours.peakMb} MB; ten times: ${seconds(tenfold.wallMs)}, ${tenfold.peakMb} MB`,
      baseline: `tshark with our dissector: ${seconds(tshark.wallMs)}, ${tshark.peakMb} MB`,
      met: ratio >= 3 && ours.peakMb < 200 && tenfold.peakMb <= MEMORY_NOISE * ours.peakMb,
    },
  ]
}
