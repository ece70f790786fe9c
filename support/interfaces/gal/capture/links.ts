import { lazily } from '../../../common/package-files'
import { packs } from '../../../common/packs'
import type { Stamp } from '../../../capture/tcp'
import { hex } from '../../../common/text'
import { machinesOf } from '../link/machines'
import { type Endpoint, isAt } from '../../../link/network'
import { locateHeaderField } from '../messages/decode'
import { HEADER_BYTES, PROTOCOL_VERSION } from '../messages/tables'
import { type Chapter, GalLink, type GalFacet } from './link'
import type { GalSender, Layer } from './sender'
import type { Trial } from '../../../analysis/party'
import type { Path } from '../../../analysis/path'

const chapters = lazily(
  () =>
    new Map(packs<GalFacet>().flatMap(({ chapter }) => (chapter ? [[chapter.protocol.interfaceType, chapter]] : []))),
)
const [SOURCE_AT, DESTINATION_AT, VERSION_AT, LENGTH_AT] = (
  ['sourceId', 'destinationId', 'protocolVersion', 'applicationLength'] as const
).map((key) => locateHeaderField(key).offset) as [number, number, number, number]
/** This many packets between the same ids are no coincidence, even if none has a sound header. */
const PACKETS_OF_PROOF = 3

export const LAYER_NAMES = { bare: 'UDP', 'rssp-1': 'RSSP-I', 'rssp-2': 'RSSP-II' }

/** How many of interface type, protocol version and length are right. */
function likeness(bytes: Buffer): number {
  if (bytes.length < HEADER_BYTES) return 0
  return (
    Number(chapters().has(bytes.readUInt16BE(0))) +
    Number(bytes[VERSION_AT] === PROTOCOL_VERSION) +
    Number(bytes.readUInt16BE(LENGTH_AT) === bytes.length - HEADER_BYTES)
  )
}

/** Finds the links of T/CAMET 04011.2 by the ids in their packets, whatever carries them. */
export class GalLinks {
  private readonly links = new Map<string, GalLink>()
  private readonly latest = new WeakMap<Path, { sender: GalSender; sourceId: number; destinationId: number }>()

  constructor(private readonly trial: Trial) {}

  /** Judges a packet and gives its sender, or nothing when it is no packet of ours. */
  read(bytes: Buffer, stamp: Stamp, path: Path, layer: Layer): GalSender | undefined {
    const alike = likeness(bytes)
    const sender = this.senderOf(bytes, alike, path)
    if (!sender) return undefined
    const { party } = sender
    path.carries(party, LAYER_NAMES[layer])
    sender.read(bytes, stamp, path, layer)
    party.recognised ||= alike === 3 || party.traffic.cycles >= PACKETS_OF_PROOF || party.peer?.recognised === true
    return sender
  }

  private senderOf(bytes: Buffer, alike: number, path: Path): GalSender | undefined {
    const latest = this.latest.get(path)
    if (bytes.length < HEADER_BYTES)
      return chapters().has(bytes.length > 1 ? bytes.readUInt16BE(0) : 0) ? latest?.sender : undefined
    const [sourceId, destinationId] = [bytes.readUInt32BE(SOURCE_AT), bytes.readUInt32BE(DESTINATION_AT)]
    if (latest?.sourceId === sourceId && latest.destinationId === destinationId) return latest.sender
    const opposite = path.reverse && this.latest.get(path.reverse)
    const answers = opposite?.sourceId === destinationId && opposite.destinationId === sourceId
    const chapter = alike >= 2 ? chapters().get(bytes.readUInt16BE(0)) : undefined
    const sender = answers ? opposite.sender.peer : chapter && this.find(chapter, sourceId, destinationId, path)
    if (sender) this.latest.set(path, { sender, sourceId, destinationId })
    return sender
  }

  private find(chapter: Chapter, sourceId: number, destinationId: number, { ends }: Path): GalSender | undefined {
    const { profile } = this.trial
    const candidates = profile ? chapter.declaredIn(profile).filter((link) => link !== undefined) : []
    // Whoever is at a declared address is that device, whatever id it gives.
    const idAt = (end: Endpoint, given: number): number => {
      for (const link of candidates) {
        const known = [{ ...link, id: link.waysideId }, ...(link.vobcAddresses ?? [])]
        const found = known.filter((place) =>
          machinesOf(place).some(([, { address, addressB }]) => isAt(end, address) || isAt(end, addressB)),
        )
        if (found.length === 1) return found[0]!.id
      }
      return given
    }
    const [from, to] =
      candidates.length > 0 ? [idAt(ends.from, sourceId), idAt(ends.to, destinationId)] : [sourceId, destinationId]
    const key = `${chapter.protocol.name} ${hex(Math.min(from, to))} ${hex(Math.max(from, to))}`
    let link = this.links.get(key)
    if (!link && this.trial.hasRoom()) {
      const declaration = candidates.find(({ waysideId }) => waysideId === from || waysideId === to)
      this.links.set(key, (link = new GalLink(this.trial, chapter, [from, to], declaration)))
    }
    if (!link) return undefined
    // Both ends may wrongly have one id. Then only the way that a packet goes tells them apart.
    if (from === to)
      return link.senders[`${ends.from.port} ${ends.from.host}` < `${ends.to.port} ${ends.to.host}` ? 0 : 1]
    return link.senders[link.senders[0].id === from ? 0 : 1]
  }
}
