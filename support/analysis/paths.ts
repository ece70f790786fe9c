import type { FlowEnds } from '../capture/flows'
import type { Stamp } from '../capture/tcp'
import { Framer, piecesOfDatagram } from '../wire/cab-radio/framer'
import { AtsLinks, AtsReader } from './ats-ats'
import { RadioLinks, type RadioSender } from './cab-radio'
import { findFrameStart, type StreamKind } from './frame-starts'
import { GalLinks } from './gal-links'
import type { Trial } from './party'
import { Path } from './path'
import { Rssp1Reader, Rssp2Reader } from './safety'

/** A stream that shows no frame in twice the size of the largest is another protocol's. */
const MAX_SEARCHED_BYTES = 132_000
/** Bounds the work on a stream that comes a few bytes at a time. */
const MAX_SEARCHES = 256

interface Links {
  trial: Trial
  gal: GalLinks
  ats: AtsLinks
  radio: RadioLinks
}

/** Ports are a project's choice, so each path is known by what it carries. */
export function pathOpener(trial: Trial): (ends: FlowEnds, reverse?: Path) => Path {
  const links = { trial, gal: new GalLinks(trial), ats: new AtsLinks(trial), radio: new RadioLinks(trial) }
  return (ends, reverse) => {
    const path = ends.transport === 'udp' ? new DatagramPath(ends, links) : new StreamPath(ends, links)
    path.reverse = reverse
    if (reverse) reverse.reverse = path
    return path
  }
}

class DatagramPath extends Path {
  private rssp1?: Rssp1Reader
  private radio?: RadioSender

  constructor(
    ends: FlowEnds,
    private readonly links: Links,
  ) {
    super(ends)
  }

  read(bytes: Buffer, stamp: Stamp): void {
    const { trial, gal, radio } = this.links
    if (!this.rssp1 && !this.radio) {
      if (gal.read(bytes, stamp, this, 'bare')) return
      if (Rssp1Reader.recognises(bytes)) this.rssp1 = new Rssp1Reader(trial, gal, this)
      else if (this.party?.recognised) this.party.doubt('it also sent datagrams on this link that are no GAL packets')
      else this.radio = radio.senderOf(bytes, this)
    }
    this.rssp1?.read(bytes, stamp)
    if (this.radio) for (const piece of piecesOfDatagram(bytes, this.radio.framing)) this.radio.read(piece, stamp)
  }
}

/** Gives false when it can no longer tell where frames begin. */
type StreamReader = { read(chunk: Buffer, stamp: Stamp): boolean }

class StreamPath extends Path {
  private kind?: StreamKind
  private reader?: StreamReader
  /** While there is no reader: the bytes in which a frame may yet begin. */
  private held: Buffer = Buffer.alloc(0)
  private heldIsStart = this.ends.fromStart
  private searchedBytes = 0
  private searches = 0

  constructor(
    ends: FlowEnds,
    private readonly links: Links,
  ) {
    super(ends)
  }

  read(chunk: Buffer, stamp: Stamp): void {
    const bytes = this.reader ? chunk : this.search(chunk)
    if (bytes && !this.reader?.read(bytes, stamp)) this.loseStep()
  }

  override miss(cause: 'unseen' | 'snapped'): void {
    super.miss(cause)
    if (cause === 'unseen')
      this.party?.remark('The capture lacks part of a TCP stream; judging went on at the next frame')
    this.loseStep()
  }

  private loseStep(): void {
    this.reader = undefined
    this.held = Buffer.alloc(0)
    this.heldIsStart = false
    this.searches = 0
  }

  /** Gives the bytes from the first frame on, once there is one. */
  private search(chunk: Buffer): Buffer | undefined {
    if (!this.kind && this.searchedBytes > MAX_SEARCHED_BYTES) return undefined
    this.searchedBytes += chunk.length
    if (++this.searches > MAX_SEARCHES) this.loseStep()
    const bytes = Buffer.concat([this.held, chunk])
    const { kind, at, end } = findFrameStart(bytes, this.heldIsStart, this.kind)
    this.heldIsStart &&= at === 0
    this.held = kind ? Buffer.alloc(0) : Buffer.from(bytes.subarray(at))
    if (!kind) return undefined
    this.kind = kind
    this.reader = this.open(kind, bytes.subarray(at, end))
    return bytes.subarray(at)
  }

  private open(kind: StreamKind, firstFrame: Buffer): StreamReader | undefined {
    const { trial, gal, ats, radio } = this.links
    if (kind === 'rssp-2') return new Rssp2Reader(trial, gal, this)
    if (kind === 'ats-ats') return new AtsReader(ats, this, !this.heldIsStart)
    const sender = radio.senderOf(firstFrame, this)
    if (!sender) return undefined
    const framer = new Framer(sender.framing)
    return {
      read(chunk, stamp) {
        for (const piece of framer.push(chunk)) sender.read(piece, stamp)
        return true
      },
    }
  }
}
