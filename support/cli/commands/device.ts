import type { Command } from 'commander'
import { readProfile, withAddress } from '../../bench/profile/profile'
import { messageOf, UsageError } from '../../common/errors'
import { type Endpoint, formatEndpoint } from '../../link/network'
import { RealClock } from '../../link/real-clock'
import { realNetwork } from '../../link/real-network'
import { faultsOf, variantsOf } from '../../reference/samples'
import { type Deviations, partsServing, startReference } from '../../reference/start'
import { endpointArgument, interruption } from '../arguments'

interface Options extends Deviations {
  profile: string
  listen?: Endpoint
  list?: boolean
}

export function register(program: Command): void {
  program
    .command('device')
    .description('serve a profile with a reference device: a test double, not a safety product')
    .requiredOption('--profile <file>', 'the profile to serve')
    .option('--listen <host:port>', "replace the profile's address", endpointArgument)
    .option('--fault <name>', 'break one rule')
    .option('--variant <name>', 'make other permitted choices; ids, track and times still come from the profile')
    .option('--list', 'list the faults and variants instead')
    .action(serve)
}

async function serve({ profile: file, listen, list, fault, variant }: Options): Promise<void> {
  const declared = readProfile(file)
  const profile = listen ? withAddress(declared, listen) : declared
  if (list) {
    const parts = partsServing(profile)
    for (const [name, description] of Object.entries(faultsOf(parts))) console.log(`fault    ${name}: ${description}`)
    for (const [name, { description }] of Object.entries(variantsOf(parts)))
      console.log(`variant  ${name}: ${description}`)
    return
  }
  const interrupted = interruption()
  const environment = { clock: new RealClock(), network: realNetwork }
  const device = await startReference(environment, profile, { fault, variant }).catch((error: unknown) => {
    throw new UsageError(messageOf(error))
  })
  const links = Object.entries(profile.links).map(([name, link]) => `${name} on ${formatEndpoint(link.address)}`)
  console.log(
    `Reference ${profile.role} listening: ${links.join(', ')}${fault ? `, with the fault ${fault}` : ''}. Ctrl-C stops it.`,
  )
  await interrupted
  device.stop()
}
