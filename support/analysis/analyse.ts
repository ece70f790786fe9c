import type { Profile } from '../bench/profile/profile'
import { type ByteSource, readFrames } from '../capture/file'
import { Flows } from '../capture/flows'
import { IpReader } from '../capture/ip'
import { MAX_PARTIES, Trial } from './party'
import { pathOpener } from './paths'
import { type LinkResult, resultOf } from './results'

export interface Analysis {
  frames: number
  /** About the capture as a whole. */
  notices: string[]
  /** One for each end of each link that sent something. */
  results: LinkResult[]
}

/** Reads a capture once, from start to end, in bounded memory. Nothing that it holds can make this throw. */
export function analyse(source: ByteSource, profile?: Profile): Analysis {
  const trial = new Trial(profile)
  const ip = new IpReader()
  const flows = new Flows(pathOpener(trial))
  const { frames, problem, unusable } = readFrames(source, (frame) => {
    const packet = ip.read(frame)
    if (packet) flows.add(packet, frame.number, frame.epochMs)
  })
  flows.flush()

  const parties = trial.parties.filter(({ recognised, traffic }) => recognised && traffic.frames > 0)
  const tooMany = `The capture holds more than ${MAX_PARTIES / 2} links; the later ones were left out. Split it with a filter.`
  const profileFits = !profile || parties.some(({ declared }) => declared)
  for (const party of parties) {
    if (!profileFits) party.doubt('no link in the capture has the ids of the profile, so that was not applied')
    if (party.callsInVain && !party.peer?.traffic.frames && party.findings.size === 0)
      party.doubt('nothing answered it, so its link never came up')
    if (problem?.kind === 'damaged') party.doubt('the capture is damaged, and the rest of it was not read')
    if (trial.overflowed) party.doubt('the capture holds more links than can be followed')
  }
  const notices = [
    problem?.text,
    trial.overflowed && tooMany,
    unusable > 0 && `${unusable} frames have no time or no interface, and were left out.`,
    ip.unknownLinkTypes.size > 0 &&
      `Frames of link type ${[...ip.unknownLinkTypes].slice(0, 8).join(', ')} were left out.`,
    flows.snapped > 0 && `The snap length cut ${flows.snapped} packets, which were not judged.`,
    ip.incomplete > 0 && `${ip.incomplete} fragmented packets lack a fragment, and were not judged.`,
    ...[...trial.tallies].map(([notice, count]) => `${count} ${notice}.`),
    parties.length === 0 && 'Nothing in the file was recognised as one of the known interfaces.',
  ].filter((notice) => typeof notice === 'string')
  return { frames, notices, results: parties.map((party, index) => resultOf(party, index, profile !== undefined)) }
}
