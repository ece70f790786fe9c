import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'
import { expect } from 'chai'
import { cli } from '../helpers/cli'
import { scratchFolder } from '../helpers/files'
import { tshark } from './tshark'

it("shows the messages of a user's pack, and marks an illegal value", async () => {
  const [pack, out] = [['--pack', 'examples/flood-gate'], scratchFolder()]
  await cli('run', ...pack, '--tags', '@id:GATE-003.02', '--out', out, '--no-allure-page')
  const capture = readFileSync(join(out, 'captures', 'GATE-003.02.pcapng'))
  const shown = tshark((await cli('dissector', ...pack)).stdout, capture).flat()
  const levels = shown.filter(({ filter }) => filter === 'cbtc.flood_gate.gate_status.water_level')
  expect(levels.map(({ value }) => value)).to.include('45')
  expect(shown.map(({ filter }) => filter)).to.include('cbtc.illegal')
})
