import { it } from 'node:test'
import { expect } from 'chai'
import { z } from 'zod'
import { allOperations } from '../../support/bench/control/operations'
import { operationsTable, protocolSchema } from '../../support/bench/control/protocol-documents'

const schema = JSON.parse(JSON.stringify(protocolSchema(allOperations())))
const fits = (definition, value) => z.fromJSONSchema(definition).safeParse(value).success

it('the schema takes the lines of the protocol and refuses others', () => {
  const request = { id: 2, op: 'setRoute', params: { signal: 4353, state: 'set' } }
  for (const value of [
    request,
    { id: 1, op: 'hello', params: { version: 1 } },
    { id: 2, result: {} },
    { id: null, error: 'x' },
  ])
    expect(fits(schema, value), JSON.stringify(value)).to.equal(true)
  for (const value of [{ ...request, op: 'setRoot' }, { ...request, params: { signal: -1, state: 'set' } }, { id: 2 }])
    expect(fits(schema, value), JSON.stringify(value)).to.equal(false)
  expect(fits(schema.$defs['readRoute.result'], { locked: true, extra: 1 })).to.equal(true)
  expect(fits(schema.$defs['readRoute.result'], { locked: 'yes' })).to.equal(false)
})

it('the schema and the table have every operation', () => {
  const table = operationsTable(allOperations())
  for (const { name } of allOperations()) {
    expect(schema.$defs).to.include.keys(`${name}.params`, `${name}.result`)
    expect(table).to.include(`| \`${name}\` |`)
  }
  expect(table).to.include('`{ signal: id, state: set / cancelled }`')
})

it('every placeholder of an instruction is a parameter', () => {
  for (const { name, instruction } of allOperations()) {
    const placeholders = [...`${instruction.en}${instruction.zh}`.matchAll(/\{(\w+)\}/g)].map(([, key]) => key)
    expect(Object.keys(schema.$defs[`${name}.params`].properties ?? {}), name).to.include.members(placeholders)
  }
})
