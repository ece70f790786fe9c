import { type Command, Option } from 'commander'
import { messageOf, UsageError } from '../../../common/errors'
import { type Endpoint, formatEndpoint } from '../../../link/network'
import { startReflector } from '../quality/reflector'
import { RealClock } from '../../../link/real-clock'
import { realNetwork } from '../../../link/real-network'
import { endpointArgument, interruption } from '../../../cli/arguments'

const DEFAULT_ADDRESS = { host: '127.0.0.1', port: 47_056 }

export function register(program: Command): void {
  const listen = new Option('--listen <host:port>', 'the UDP address to answer on').argParser(endpointArgument)
  program
    .command('reflector')
    .description('answer "probe" from the ground end of a network')
    .addOption(listen.default(DEFAULT_ADDRESS, formatEndpoint(DEFAULT_ADDRESS)))
    .action(async (options: { listen: Endpoint }) => {
      const interrupted = interruption()
      const reflector = await startReflector({ clock: new RealClock(), network: realNetwork }, options.listen).catch(
        (error: unknown) => {
          throw new UsageError(messageOf(error))
        },
      )
      console.log(`Reflector listening on UDP ${formatEndpoint(reflector.local)}. Ctrl-C stops it.`)
      await interrupted
      reflector.close()
    })
}
