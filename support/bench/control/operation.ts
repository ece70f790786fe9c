import { z } from 'zod'
import type { Bilingual } from '../../common/text'

export const CONTROL_VERSION = 1

/** Something the bench can do or observe that the wire cannot. */
export interface Operation<Params = unknown, Result = unknown> {
  name: string
  /** Also the operator's prompt. `{key}` stands for a parameter. */
  instruction: Bilingual
  params: z.ZodType<Params>
  result: z.ZodType<Result>
  /** It is answered only when the device has started again, so it gets the start-up time on top. */
  restarts?: boolean
}

export function operation<Params extends z.ZodRawShape, Result extends z.ZodRawShape = Record<never, never>>(
  name: string,
  instruction: Bilingual,
  params: Params,
  result?: Result,
): Operation<z.output<z.ZodObject<Params>>, z.output<z.ZodObject<Result>>> {
  return { name, instruction, params: z.object(params), result: z.object(result ?? ({} as Result)) }
}

export function restarting<Params, Result>(plain: Operation<Params, Result>): Operation<Params, Result> {
  return { ...plain, restarts: true }
}

/** The first request on every connection. It is part of the protocol, not something that a bench offers. */
export const HELLO = operation(
  'hello',
  { en: 'Give the protocol version and the operations on offer.', zh: '给出协议版本及所提供的操作。' },
  { version: z.int().min(1) },
  { version: z.int().min(1), operations: z.array(z.string()) },
)

export const idParam = z.int().min(0).max(0xffffffff)
export const positionParam = z.object({ section: idParam, offsetCm: z.int().min(0) })

/** An operation together with what a device does for it. */
export interface Offer {
  operation: Operation
  perform(params: unknown): unknown
}

export function offer<Params, Result>(
  operation: Operation<Params, Result>,
  perform: (params: Params) => Result | void | Promise<Result | void>,
): Offer {
  return { operation, perform: (params) => perform(operation.params.parse(params)) }
}
