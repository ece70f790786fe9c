import { InvalidArgumentError } from 'commander'
import { ownPackFolders } from '../common/packs'
import { ENDPOINT_FORM, parseEndpoint } from '../common/settings'
import { type Endpoint, formatEndpoint } from '../link/network'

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

/** Those that another run needs to reach the same device and scenarios. */
export function deviceArguments(options: {
  profile?: string
  address?: Endpoint
  features?: string[]
  allSituations?: boolean
}): string[] {
  const { profile, address, features = [], allSituations } = options
  return [
    ...(profile ? ['--profile', profile] : []),
    ...(address ? ['--address', formatEndpoint(address)] : []),
    ...ownPackFolders().flatMap((folder) => ['--pack', folder]),
    ...features.flatMap((folder) => ['--features', folder]),
    ...(allSituations ? ['--all-situations'] : []),
  ]
}

/** Resolves at Ctrl-C or a request to terminate. */
export function interruption(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => resolve())
  })
}
