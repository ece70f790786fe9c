import { InvalidArgumentError } from 'commander'
import { ENDPOINT_FORM, parseEndpoint } from '../common/settings'
import type { Endpoint } from '../link/network'

export function endpointArgument(text: string): Endpoint {
  const endpoint = parseEndpoint(text)
  if (!endpoint) throw new InvalidArgumentError(`Expected ${ENDPOINT_FORM}.`)
  return endpoint
}

export function countArgument(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('Expected a whole number from 1.')
  return Number(text)
}

export function repeatable(value: string, earlier: string[] = []): string[] {
  return [...earlier, value]
}

/** Resolves at Ctrl-C or a request to terminate. */
export function interruption(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => resolve())
  })
}
