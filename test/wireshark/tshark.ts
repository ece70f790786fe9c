import { spawnSync } from 'node:child_process'
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect } from 'chai'

/** Some installations load no Lua script for root. */
const NOBODY = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {}

export interface Shown {
  filter: string
  /** The line in the packet details. */
  text: string
  value: string
}

const unescaped = (text: string) =>
  text.replace(/&#x(\w+);/g, (_, code) => String.fromCharCode(parseInt(code, 16))).replaceAll('&quot;', '"')

/** What our dissector shows of each packet. It fails on any Lua error. */
export function tshark(plugin: string, capture: Buffer, ...options: string[]): Shown[][] {
  const folder = mkdtempSync(join(tmpdir(), 'cbtc-tshark-'))
  try {
    chmodSync(folder, 0o755)
    for (const [name, content] of Object.entries({ 'cbtc.lua': plugin, 'capture.pcapng': capture })) {
      writeFileSync(join(folder, name), content)
      chmodSync(join(folder, name), 0o644)
    }
    const { status, stdout, stderr, error } = spawnSync(
      'tshark',
      ['-n', '-X', 'lua_script:cbtc.lua', '-r', 'capture.pcapng', '-T', 'pdml', ...options],
      { cwd: folder, env: { PATH: process.env.PATH, HOME: folder }, encoding: 'utf8', maxBuffer: 2 ** 29, ...NOBODY },
    )
    expect({ status, stderr, error }).to.deep.equal({ status: 0, stderr: '', error: undefined })
    expect([...new Set(stdout.match(/Lua Error[^"]*|Dissector bug[^"]*/g))]).to.deep.equal([])
    return stdout
      .split('<packet>')
      .slice(1)
      .map((packet) =>
        [...packet.matchAll(/<(?:field|proto) name="(cbtc\.[^"]+)" showname="([^"]*)"(?:[^>]* show="([^"]*)")?/g)].map(
          ([, filter, text, value]) => ({ filter, text: unescaped(text), value }),
        ),
      )
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
