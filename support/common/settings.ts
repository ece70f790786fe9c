import { z } from 'zod'
import { suggestion } from './text'

/** Building blocks for the schemas of files that people write. */

const UNIT_SUFFIX = /(Ms|Cm)$/

/** The key as a file spells it: there the unit is part of the value, so `timeoutMs` is written `timeout: 6s`. */
export function writtenKey(key: string): string {
  return key.replace(UNIT_SUFFIX, '')
}

/** A map that allows no unknown key. */
export function settings<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodType<z.output<z.ZodObject<Shape>>, Record<string, unknown>> {
  const keys = new Map(Object.keys(shape).map((key) => [writtenKey(key), key]))
  const written = Object.fromEntries([...keys].map(([inFile, inCode]) => [inFile, shape[inCode] as z.ZodType]))
  const known = [...keys.keys()]
  return z
    .strictObject(written, {
      error: ({ code }) => (code === 'unrecognized_keys' ? known.join(' ') : `expected keys such as "${known[0]}:"`),
    })
    .transform(
      (values) =>
        Object.fromEntries(Object.entries(values).map(([key, value]) => [keys.get(key), value])) as z.output<
          z.ZodObject<Shape>
        >,
    )
}

/** A value that `read` converts, or refuses by giving nothing. */
export function scalar<T>(expected: string, read: (text: string) => T | undefined): z.ZodType<T> {
  return z.unknown().transform((input, context) => {
    const value = typeof input === 'string' || typeof input === 'number' ? read(String(input).trim()) : undefined
    if (value !== undefined) return value
    const message =
      input === undefined ? 'missing' : `expected ${expected}, found ${JSON.stringify(input).slice(0, 60)}`
    context.addIssue({ code: 'custom', message })
    return z.NEVER
  })
}

function quantity(what: string, units: Record<string, number>, min: number, max: number): z.ZodType<number> {
  const baseUnit = Object.keys(units)[0]
  return scalar(`${what}, from ${min}${baseUnit} to ${max}${baseUnit}`, (text) => {
    const [, amount, unit = ''] = /^(\d+(?:\.\d+)?)\s*([a-z]+)$/.exec(text) ?? []
    const value = Math.round(Number(amount) * (units[unit] ?? NaN))
    return value >= min && value <= max ? value : undefined
  })
}

export function durationMs(min = 1, max = 3_600_000): z.ZodType<number> {
  return quantity('a time with its unit, such as 6s or 200ms', { ms: 1, s: 1000, min: 60_000, h: 3_600_000 }, min, max)
}

export function lengthCm(min = 0, max = 100_000_000): z.ZodType<number> {
  return quantity('a length with its unit, such as 120m or 50cm', { cm: 1, m: 100, km: 100_000 }, min, max)
}

export function integer(min: number, max: number): z.ZodType<number> {
  return scalar(`a whole number from ${min} to ${max}, in decimal or as 0x…`, (text) => {
    const value = /^(\d+|0x[\da-f]+)$/i.test(text) ? Number(text) : NaN
    return value >= min && value <= max ? value : undefined
  })
}

/** 0 is what the messages send for "none". */
export const identifier = integer(1, 0xffffffff)

/** YAML reads `version: 2.10` as the number 2.1, so text that looks like a number has to be quoted. */
export const text = z.string({ error: 'expected text; put quotes around it' })

export const flag = z.boolean({ error: 'expected true or false' })

export function choice<const Options extends readonly (string | number)[]>(
  options: Options,
): z.ZodType<Options[number]> {
  const words = options.map(String)
  return z.unknown().transform((input, context) => {
    const found = options[words.indexOf(String(input))]
    if (found !== undefined) return found
    const wrong = `expected ${words.join(' or ')}, found ${JSON.stringify(input)}.${suggestion(String(input), words)}`
    context.addIssue({ code: 'custom', message: input === undefined ? 'missing' : wrong })
    return z.NEVER
  })
}

export function parseHex(digits: string): Buffer | undefined {
  const bare = digits.replace(/0x|[\s:,]/gi, '')
  return /^([\da-f]{2})*$/i.test(bare) ? Buffer.from(bare, 'hex') : undefined
}

export const hexBytes = text.pipe(scalar('pairs of hex digits, such as "01 A0"', parseHex) as z.ZodType<Buffer, string>)

export function parseEndpoint(address: string): { host: string; port: number } | undefined {
  const [, host, port] = /^([\w.-]+):(\d{1,5})$/.exec(address) ?? []
  if (!host || Number(port) < 1 || Number(port) > 65_535) return undefined
  return { host: host === 'localhost' ? '127.0.0.1' : host, port: Number(port) }
}

export const ENDPOINT_FORM = 'HOST:PORT, such as 127.0.0.1:47001 (only IPv4 is spoken, not IPv6)'

export const endpoint = scalar(ENDPOINT_FORM, parseEndpoint)

/** Reports a problem that only shows across several keys. The path is as the file spells it. */
export type Complain = (path: (string | number)[], cause: string) => void

/** Adds checks that run once every single value has been read. */
export function crossChecked<T>(schema: z.ZodType<T>, check: (value: T, complain: Complain) => void): z.ZodType<T> {
  return schema.transform((value, context) => {
    if (context.issues.length === 0)
      check(value, (path, message) => context.addIssue({ code: 'custom', path, message }))
    return value
  })
}
