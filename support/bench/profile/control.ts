import { z } from 'zod'
import { durationMs, endpoint, settings, text } from '../../common/settings'
import { suggestion } from '../../common/text'
import { allOperations } from '../control/operations'
import { RESET } from '../control/common-operations'
import { isAskable, shapeOf } from '../control/shape'

export const controlSettings = settings({
  address: endpoint,
  /** How long one operation may take. */
  timeoutMs: durationMs().default(10_000),
})
export type ControlSettings = z.output<typeof controlSettings>

const forPeople = (): string[] =>
  allOperations().flatMap(({ name, result }) => (isAskable(shapeOf(result)) ? name : []))

const operationName = text.superRefine((name, context) => {
  if (forPeople().includes(name)) return
  const message = allOperations().some((known) => known.name === name)
    ? `only an adapter can answer "${name}"`
    : `unknown operation "${name}".${suggestion(name, forPeople())}`
  context.addIssue({ code: 'custom', message })
})

const operatorDetails = settings({
  /** A reset comes before every scenario, which is too much to ask of a person unless the profile does. */
  operations: z.array(operationName).default(() => forPeople().filter((name) => name !== RESET.name)),
  /** How long the suite waits for one answer. */
  timeoutMs: durationMs().default(600_000),
})
export type OperatorSettings = z.output<typeof operatorDetails>

/** `true` stands for the defaults. */
export const operatorSettings = z.preprocess(
  (written) => (written === true ? {} : written === false ? undefined : written),
  operatorDetails.optional(),
)
