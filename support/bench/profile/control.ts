import { z } from 'zod'
import { durationMs, endpoint, settings, text } from '../../common/settings'
import { suggestion } from '../../common/text'
import { allOperations } from '../control/operations'
import { RESET } from '../control/operations/common'

export const controlSettings = settings({
  address: endpoint,
  /** How long one operation may take. */
  timeoutMs: durationMs().default(10_000),
})
export type ControlSettings = z.output<typeof controlSettings>

const operationNames = (): string[] => allOperations().map(({ name }) => name)

const operationName = text.superRefine((name, context) => {
  if (operationNames().includes(name)) return
  context.addIssue({ code: 'custom', message: `unknown operation "${name}".${suggestion(name, operationNames())}` })
})

const operatorDetails = settings({
  /** A reset comes before every scenario, which is too much to ask of a person unless the profile does. */
  operations: z.array(operationName).default(() => operationNames().filter((name) => name !== RESET.name)),
  /** How long the suite waits for one answer. */
  timeoutMs: durationMs().default(600_000),
})
export type OperatorSettings = z.output<typeof operatorDetails>

/** `true` stands for the defaults. */
export const operatorSettings = z.preprocess(
  (written) => (written === true ? {} : written === false ? undefined : written),
  operatorDetails.optional(),
)
