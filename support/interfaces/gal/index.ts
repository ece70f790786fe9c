import { join } from 'node:path'
import type { Profile } from '../../bench/profile/profile'
import { defineInterface } from '../../pack/pack'
import { recogniser } from './capture/recogniser'
import { dissector as rssp1 } from './messages/rssp-1/dissector'
import { dissector as rssp2 } from './messages/rssp-2/dissector'
import * as onboard from './operations/onboard'
import * as wayside from './operations/wayside'
import * as waysideAtp from './operations/wayside-atp'
import { carrierOf } from './reference/carriers'
import { checkPlayedTrains } from './settings/played-trains'
import { checkTransports, loadProfileKeys, mapTransports } from './settings/transports'
import { rssp1Tables, rssp2Tables } from './wireshark/safety-layers'

function keyPaths(profile: Profile): string[][] {
  const paths: string[][] = []
  mapTransports(profile, ({ safety }, path) => void (safety && paths.push([...path, 'safety', 'keys'])))
  return paths
}

/** What the three links of T/CAMET 04011.2 share: the general application layer (GAL) and the safety layers. */
export default defineInterface({
  name: 'gal',
  roles: [],
  documents: { '04011.2': 'T/CAMET 04011.2—2018' },
  dissectors: [rssp1, rssp2],
  checkProfile(profile, complain) {
    const links = Object.entries(profile.links).filter(([name]) => /^vobc-(zc|ats|ci)$/.test(name))
    if (links.length > 0 && profile.trains.length === 0)
      complain(['trains'], 'a link between train and wayside needs at least one train')
    for (const [name, link] of links) {
      if (profile.role === 'vobc' && 'holdOffMs' in link)
        complain(['links', name, 'holdOff'], 'a VOBC does the calling: declare how long it may wait as vobc.callTime')
    }
    checkPlayedTrains(profile, complain)
    checkTransports(profile, complain)
  },
  readFiles(profile, file) {
    loadProfileKeys(profile, file)
    return profile
  },
  ownerOf({ role }, key) {
    // The wayside listens, and so does the wayside beyond a boundary.
    if (!/^(links\.vobc-(zc|ats|ci)|vobc|ats|ci)\./.test(key)) return undefined
    return key.includes('.vobcAddresses.') === (role === 'vobc') ? 'device' : 'tester'
  },
  needsOwnHost: (path) => path.includes('vobcAddresses') && path.includes('standby'),
  keyPaths,
  operations: [wayside, waysideAtp, onboard],
  carrier: carrierOf,
  recogniser,
  wireshark: () => ({
    tables: [rssp1Tables(), rssp2Tables()],
    runtime: ['gal.lua', 'safety.lua'].map((name) => join(__dirname, 'wireshark', name)),
  }),
})
