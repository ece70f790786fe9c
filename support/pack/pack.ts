import type { CaptureFacet } from '../analysis/recogniser'
import type { ControlFacet } from '../bench/control/operations'
import type { LaunchFacet } from '../bench/launch/facet'
import type { ProfileFacet } from '../bench/profile/profile'
import type { Named } from '../common/packs'
import type { ReferenceFacet } from '../reference/part'
import type { CatalogueFacet } from '../report/catalogue'
import type { TestRecordFacet } from '../report/test-record'
import type { TesterFacet } from '../tester/suite'
import type { WireFacet } from '../wire/dissectors'
import type { WiresharkFacet } from '../wireshark/plugin'

/** All that the core knows of an interface. */
export type Pack = Named &
  WireFacet &
  ProfileFacet &
  LaunchFacet &
  ControlFacet &
  TesterFacet &
  ReferenceFacet &
  CaptureFacet &
  WiresharkFacet &
  CatalogueFacet &
  TestRecordFacet

/** `Shared` is a facet that a family of interfaces reads. */
export function defineInterface<Shared = unknown>(pack: NoInfer<Pack & Shared>): Pack {
  return pack
}
