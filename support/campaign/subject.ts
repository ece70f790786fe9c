import { createHash } from 'node:crypto'
import { alreadyRunning, type DeviceSource } from '../bench/device-source'
import { mapEndpoints } from '../bench/free-ports'
import { commandSource } from '../bench/launch/command-source'
import { containerSource } from '../bench/launch/container-source'
import { describeProfile } from '../bench/profile/declared'
import {
  declaredInterfaces,
  type Profile,
  profileFacets,
  readProfile,
  replaceAt,
  withAddress,
} from '../bench/profile/profile'
import { UsageError } from '../common/errors'
import { lazily } from '../common/package-files'
import { readText } from '../common/read-text'
import { hex } from '../common/text'
import { placesIn } from '../common/yaml-file'
import type { Endpoint } from '../link/network'
import type { RealClock } from '../link/real-clock'
import { sampleProfile } from '../reference/samples'
import type { Catalogue } from '../report/catalogue'
import type { EvidenceItem, TestedDevice } from '../report/result'
import { describeObstacle, type Obstacle } from '../tester/checkup'
import { listEvidence, readDocuments } from './evidence'
import { ReferenceHost } from './reference-source'
import type { Scenario } from './scenarios'
import { appliesTo } from './selection'

/** What a run tests: the device of a profile, or else all the reference devices. */
export interface Subject {
  /** Those that it could be given. */
  scenarios: Scenario[]
  declared?: Declared
  /** This may pull or build an image, so it comes after everything that can be checked quickly. */
  open(): Promise<OpenSubject>
}

/** The device of a user's profile. */
export interface Declared {
  file: string
  /** With the address of the command line. */
  profile: Profile
  /** The suite starts it. An address on the command line names one that runs already, whatever the profile says. */
  started: boolean
  /** Where the user finds a key of the profile. */
  placeOf(key: string): string
  describe(obstacle: Obstacle): string
}

export interface OpenSubject {
  sourceOf(scenario: Scenario): DeviceSource
  describe(scenarios: readonly Scenario[]): TestedDevice[]
  close(): Promise<unknown>
}

export function subjectOf(
  { profile: file, address }: { profile?: string; address?: Endpoint },
  all: Scenario[],
  catalogue: Catalogue,
  clock: RealClock,
): Subject {
  if (file === undefined) {
    if (address) throw new UsageError('--address needs --profile; "init" prints one to start from')
    return { scenarios: all, open: async () => referenceDevices(catalogue, clock) }
  }
  const written = readProfile(file)
  const profile = address ? withAddress(written, address) : written
  const { command, image, dockerfile } = profile.device
  const started = !address && (command ?? image ?? dockerfile) !== undefined
  const placeInFile = placesIn(file)
  const replacedKey = address && `links.${declaredInterfaces(profile)[0]}.address`
  const placeOf = (key: string): string => (key === replacedKey ? '--address' : placeInFile(key))
  const evidence = listEvidence(profile, catalogue, readDocuments(file, catalogue))
  return {
    scenarios: all.filter((scenario) => appliesTo(scenario, profile)),
    declared: { file, profile, started, placeOf, describe: (obstacle) => describeObstacle(obstacle, placeOf) },
    async open() {
      const source = started
        ? await (command ? commandSource : containerSource)(profile, file)
        : alreadyRunning(profile)
      return {
        sourceOf: () => source,
        describe: () => [describeDevice(source, false, evidence)],
        close: lazily(() => source.close()),
      }
    },
  }
}

function referenceDevices(catalogue: Catalogue, clock: RealClock): OpenSubject {
  const host = new ReferenceHost(clock)
  const sources = new Map<string, DeviceSource>()
  const sourceOf = ({ sample, variant }: Pick<Scenario, 'sample' | 'variant'>): DeviceSource => {
    const key = `${sample} ${variant}`
    const source = sources.get(key) ?? host.source(sampleProfile(sample, variant), variant)
    sources.set(key, source)
    return source
  }
  return {
    sourceOf,
    describe: (scenarios) =>
      [...new Set(scenarios.map(({ sample }) => sourceOf({ sample })))].map((source) =>
        describeDevice(source, true, listEvidence(source.profile, catalogue)),
      ),
    close: () => Promise.allSettled([...sources.values()].map((source) => source.close())),
  }
}

export function describeDevice(
  { profile, image }: Pick<DeviceSource, 'profile' | 'image'>,
  reference: boolean,
  evidence: EvidenceItem[],
): TestedDevice {
  const { name, vendor, version } = profile.device
  // Shards may reach equal devices at different addresses, and have their files in different folders.
  const portable = mapEndpoints(profile, () => ({ host: '', port: 0 }))
  for (const path of profileFacets().flatMap(({ testerFiles = [] }) => testerFiles))
    replaceAt(portable, path, (named) => named && readText(String(named)))
  const comparable = JSON.stringify(portable)
  const profileDigest = createHash('sha256').update(comparable).digest('hex')
  const { role, edition, report, links } = profile
  const dataVersions = Object.entries(links).flatMap(([link, settings]) =>
    'dataVersion' in settings ? `${link} ${hex(settings.dataVersion, 4)}` : [],
  )
  const declared = {
    interfaces: declaredInterfaces(profile),
    edition,
    dataVersions,
    declaration: describeProfile(profile),
    report,
  }
  return { role, name, vendor, version, reference, image, profileDigest, evidence, ...declared }
}
