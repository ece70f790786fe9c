import type { InterfaceName, Role } from '../common/names'
import { lazily, loadModules } from '../common/package-files'
import type { Obstacle, Sighting } from './checkup'
import type { Counterpart } from './gal/counterpart'
import type { World } from './world'

/** One role under test on one interface. */
export interface Suite {
  /** Takes the place of `*` in the ids of scenarios that several suites share. */
  idPrefix: string
  interface: InterfaceName
  role: Role
  /**
   * Finds out within seconds whether the device is there. Gives the likely cause when it is not. When `thorough`, it
   * may spend further seconds on trying what a device that stays silent might want instead.
   */
  probe(world: World, thorough: boolean): Promise<Obstacle | undefined>
  /** For `doctor`, in a new world once the probe has succeeded: goes through the layers, as far as they work. */
  examine(world: World): AsyncIterable<Sighting>
  /** The peer that the link rules of T/CAMET 04011.2 are run with. Call it through `world.once`. */
  counterpart?: (world: World) => Promise<Counterpart>
}

/** Every `suite.ts` under this folder's subfolders exports `suites`. */
export const allSuites = lazily(() =>
  loadModules<{ suites?: Suite[] }>(__dirname, 'suite').flatMap((module) => module.suites ?? []),
)
