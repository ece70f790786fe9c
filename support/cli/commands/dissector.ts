import type { Command } from 'commander'
import { readProfile } from '../../bench/profile/profile'
import { wiresharkPlugin } from '../../wireshark/plugin'

export function register(program: Command): void {
  program
    .command('dissector')
    .description('print a Wireshark dissector, in Lua, for every interface and safety layer')
    .option('--profile <file>', 'take the layouts and framings that a project chooses from this profile')
    .action((options: { profile?: string }) => {
      const profile = options.profile === undefined ? undefined : readProfile(options.profile)
      process.stdout.write(wiresharkPlugin(profile))
    })
}
