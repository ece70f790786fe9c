import type { Trial } from '../../../analysis/party'
import type { Recogniser, StreamKind } from '../../../analysis/recogniser'
import { ALE_HEADER, ALE_TYPE, ALE_TYPE_AT, aleChecksum } from '../messages/rssp-2/ale'
import { GalLinks } from './links'
import { Rssp1Reader, Rssp2Reader } from './safety'

const frameEnd: StreamKind['frameEnd'] = (bytes, at) => {
  const end = at + ALE_HEADER.sizeBytes
  const type = bytes[at + ALE_TYPE_AT] ?? 0
  if (end > bytes.length || type < ALE_TYPE.CR || type > ALE_TYPE.DI || bytes[at + ALE_TYPE_AT - 1]! > 1)
    return undefined
  return aleChecksum(bytes.subarray(at, end)) === bytes.readUInt16BE(end - 2) ? end : undefined
}

export function recogniser(trial: Trial): Recogniser {
  const links = new GalLinks(trial)
  return {
    datagram(bytes, stamp, path) {
      if (links.read(bytes, stamp, path, 'bare')) return true
      if (Rssp1Reader.recognises(bytes)) return new Rssp1Reader(trial, links, path)
      if (!path.party?.recognised) return false
      path.party.doubt('it also sent datagrams on this link that are no GAL packets')
      return true
    },
    stream: { frameEnd, open: (path) => new Rssp2Reader(trial, links, path) },
  }
}
