import { lazily } from '../common/package-files'
import { packs } from '../common/packs'
import type { Obstacle, Sighting } from './checkup'
import type { SuiteName, World } from './world'

export interface Suite extends SuiteName {
  /** The sample profile that its scenarios are shown with, where that is not named after the role. */
  sample?: string
  /**
   * Finds out within seconds whether the device is there. Gives the likely cause when it is not. When `thorough`, it
   * may spend further seconds on trying what a device that stays silent might want instead.
   */
  probe(world: World, thorough: boolean): Promise<Obstacle | undefined>
  /** For `doctor`, in a new world once the probe has succeeded: goes through the layers, as far as they work. */
  examine(world: World): AsyncIterable<Sighting>
}

export interface TesterFacet {
  /** One for each role that can be tested on the interface. */
  suites?: readonly Suite[]
}

export const allSuites = lazily(() => packs<TesterFacet>().flatMap((pack) => pack.suites ?? []))
