import { CONTROL_VERSION, HELLO, type Operation } from './operation'
import { describeShape, shapeOf } from './shape'

/** The published form of the protocol, derived from the operations themselves. */

const byName = (operations: readonly Operation[]): Operation[] => [
  HELLO,
  ...operations.toSorted((a, b) => (a.name < b.name ? -1 : 1)),
]
const refer = (name: string): object => ({ $ref: `#/$defs/${name}` })

export function protocolSchema(operations: readonly Operation[]): object {
  const all = byName(operations)
  const id = { type: 'integer' }
  const object = (properties: object): object => ({ type: 'object', properties, required: Object.keys(properties) })
  const ofOperations = all.flatMap(({ name, instruction, params, result }) => [
    [`${name}.params`, { description: instruction.en, ...shapeOf(params) }],
    [`${name}.result`, shapeOf(result)],
  ])
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: `cbtc-conformance bench control, version ${CONTROL_VERSION}`,
    description: 'One line of the protocol. The result of operation NAME has to fit $defs/NAME.result.',
    anyOf: ['request', 'success', 'refusal'].map(refer),
    $defs: {
      request: { anyOf: all.map(({ name }) => object({ id, op: { const: name }, params: refer(`${name}.params`) })) },
      success: object({ id, result: { type: 'object' } }),
      refusal: object({ id: { anyOf: [id, { type: 'null' }] }, error: { type: 'string' } }),
      ...(Object.fromEntries(ofOperations) as object),
    },
  }
}

/** A Markdown table. */
export function operationsTable(operations: readonly Operation[]): string {
  const rows = byName(operations).map(({ name, instruction: { en, zh }, params, result }) => {
    const shapes = [params, result].map((schema) => describeShape(shapeOf(schema)))
    const cells = [`\`${name}\``, `${en}<br>${zh}`, ...shapes.map((text) => (text === '{}' ? '' : `\`${text}\``))]
    return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`
  })
  return ['| Operation | Meaning | Parameters | Result |', '|---|---|---|---|', ...rows].join('\n')
}
