import { packs } from '../../support/common/packs'
import type { GalFacet } from '../../support/interfaces/gal/capture/link'
import type { TesterFacet } from '../../support/tester/suite'

export const chapters = packs<GalFacet & TesterFacet>().flatMap(({ chapter, suites = [] }) =>
  chapter ? { protocol: chapter.protocol, ids: suites.map(({ idPrefix }) => idPrefix) } : [],
)
export const GAL_SUITES = chapters.flatMap(({ ids }) => ids)
