import type { Pack } from '../../pack/pack'
import type { Chapter, GalFacet } from './capture/link'
import { galDissector } from './messages/decode'
import { galLinkSettings } from './settings/link'
import { galTables } from './wireshark/tables'

/** What follows from a chapter of T/CAMET 04011.2 for its pack. */
export function fromChapter(chapter: Chapter): Pack & GalFacet {
  const { protocol, waysideRole } = chapter
  return {
    name: protocol.name,
    roles: [waysideRole, 'vobc'],
    system: 'CBTC',
    chapter,
    link: galLinkSettings,
    lanesOn: ({ role, trains }) => (role === 'vobc' ? 1 : trains.length),
    dissectors: [galDissector(protocol)],
    wireshark: () => ({ tables: [galTables(protocol)] }),
  }
}
