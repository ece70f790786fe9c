/** Reads pcap and pcapng files of either byte order, through one buffer. */

/** Fills part of a buffer as `fs.readSync` does, and gives 0 at the end. */
export type ByteSource = (buffer: Buffer, offset: number, length: number) => number

export interface CapturedFrame {
  /** As Wireshark numbers it. */
  number: number
  epochMs: number
  linkType: number
  /** Valid only until the next frame is read. */
  bytes: Buffer
}

export interface FileEnd {
  frames: number
  /** Why not all of the file was read. After `damaged`, sound frames may follow that we cannot find. */
  problem?: { kind: 'foreign' | 'cut' | 'damaged'; text: string }
  /** Frames that had no time, or no interface, and were left out. */
  unusable: number
}

const BUFFER_BYTES = 1024 * 1024
const MAX_INTERFACES = 4096
const PCAP_TICKS_PER_MS: Record<number, number> = { 0xa1b2c3d4: 1e3, 0xa1b23c4d: 1e6 }
const BLOCK = { section: 0x0a0d0d0a, interface: 1, oldPacket: 2, simplePacket: 3, packet: 6 }
/** Journal entries and custom blocks, to which Wireshark gives a frame number too. */
const NUMBERED_BLOCKS = [9, 0xbad, 0x40000bad]
const BYTE_ORDER_MARK = 0x1a2b3c4d
const OPTION = { resolution: 9, offset: 14 }

interface Interface {
  linkType: number
  ticksPerMs: number
  offsetMs: number
}

class Reader {
  readonly end: FileEnd = { frames: 0, unusable: 0 }
  private readonly buffer = Buffer.allocUnsafe(BUFFER_BYTES)
  private start = 0
  private filled = 0
  private little = true
  private interfaces: Interface[] = []

  constructor(
    private readonly source: ByteSource,
    private readonly onFrame: (frame: CapturedFrame) => void,
  ) {}

  read(): FileEnd['problem'] {
    if (!this.has(4)) return { kind: 'foreign', text: 'The file is empty, or too short to be a capture.' }
    if (this.word(0) === BLOCK.section) return this.readBlocks()
    this.little = this.word(0) in PCAP_TICKS_PER_MS
    const ticksPerMs = PCAP_TICKS_PER_MS[this.word(0)]
    if (ticksPerMs) return this.readRecords(ticksPerMs)
    const hint =
      this.half(0) === 0x1f8b ? 'It is compressed: unpack it with gunzip.' : 'editcap converts other formats.'
    return { kind: 'foreign', text: `The file is neither pcap nor pcapng. ${hint}` }
  }

  private readRecords(ticksPerMs: number): FileEnd['problem'] {
    if (!this.has(24)) return this.cut()
    const linkType = this.word(20) & 0xffff
    this.start += 24
    while (this.has(16)) {
      const sizeBytes = 16 + this.word(8)
      if (sizeBytes > BUFFER_BYTES) return this.damaged()
      if (!this.has(sizeBytes)) break
      this.emit(linkType, this.word(0) * 1000 + this.word(4) / ticksPerMs, 16, sizeBytes)
      this.start += sizeBytes
    }
    return this.start < this.filled ? this.cut() : undefined
  }

  private readBlocks(): FileEnd['problem'] {
    while (this.has(12)) {
      if (this.word(0) === BLOCK.section) {
        this.little = this.buffer.readUInt32LE(this.start + 8) === BYTE_ORDER_MARK
        if (this.word(8) !== BYTE_ORDER_MARK) return this.damaged()
        this.interfaces = []
      }
      const [type, sizeBytes] = [this.word(0), this.word(4)]
      if (sizeBytes < 12 || sizeBytes % 4 !== 0) return this.damaged()
      if (sizeBytes > BUFFER_BYTES) {
        if (type <= BLOCK.simplePacket || type === BLOCK.packet) return this.damaged()
        if (!this.skip(sizeBytes)) return this.cut()
        continue
      }
      if (!this.has(sizeBytes)) break
      if (this.word(sizeBytes - 4) !== sizeBytes || !this.readBlock(type, sizeBytes - 4)) return this.damaged()
      this.start += sizeBytes
    }
    return this.start < this.filled ? this.cut() : undefined
  }

  /** Gives false for a block that is too short for what it holds. */
  private readBlock(type: number, end: number): boolean {
    if (type === BLOCK.interface) {
      if (end < 16) return false
      if (this.interfaces.length < MAX_INTERFACES) this.interfaces.push(this.readInterface(end))
    } else if (type === BLOCK.packet || type === BLOCK.oldPacket) {
      if (end < 28 || 28 + this.word(20) > end) return false
      const from = this.interfaces[type === BLOCK.packet ? this.word(8) : this.half(8)]
      const ticks = this.word(12) * 2 ** 32 + this.word(16)
      if (from) this.emit(from.linkType, from.offsetMs + ticks / from.ticksPerMs, 28, 28 + this.word(20))
      else this.leaveOut()
    } else if (type === BLOCK.simplePacket) this.leaveOut()
    else if (NUMBERED_BLOCKS.includes(type)) this.end.frames++
    return true
  }

  private readInterface(end: number): Interface {
    const { buffer, start } = this
    const found = { linkType: this.half(8), ticksPerMs: 1e3, offsetMs: 0 }
    for (let at = 16; at + 8 <= end; at += 4 + Math.ceil(this.half(at + 2) / 4) * 4) {
      const valueAt = start + at + 4
      if (this.half(at) === OPTION.resolution) {
        const power = buffer.readUInt8(valueAt)
        found.ticksPerMs = (power & 0x80 ? 2 ** (power & 0x7f) : 10 ** power) / 1000
      } else if (this.half(at) === OPTION.offset && at + 12 <= end) {
        found.offsetMs = 1000 * Number(this.little ? buffer.readBigInt64LE(valueAt) : buffer.readBigInt64BE(valueAt))
      }
    }
    return found
  }

  private emit(linkType: number, epochMs: number, from: number, to: number): void {
    const bytes = this.buffer.subarray(this.start + from, this.start + to)
    this.onFrame({ number: ++this.end.frames, epochMs, linkType, bytes })
  }

  private leaveOut(): void {
    this.end.frames++
    this.end.unusable++
  }

  private has(sizeBytes: number): boolean {
    if (this.filled - this.start >= sizeBytes) return true
    this.filled = this.buffer.copy(this.buffer, 0, this.start, this.filled)
    this.start = 0
    while (this.filled < sizeBytes) {
      const readBytes = this.source(this.buffer, this.filled, BUFFER_BYTES - this.filled)
      if (readBytes === 0) return false
      this.filled += readBytes
    }
    return true
  }

  private skip(sizeBytes: number): boolean {
    for (let left = sizeBytes; left > 0; left -= BUFFER_BYTES) {
      const step = Math.min(left, BUFFER_BYTES)
      if (!this.has(step)) return false
      this.start += step
    }
    return true
  }

  private word(at: number): number {
    return this.little ? this.buffer.readUInt32LE(this.start + at) : this.buffer.readUInt32BE(this.start + at)
  }

  private half(at: number): number {
    return this.little ? this.buffer.readUInt16LE(this.start + at) : this.buffer.readUInt16BE(this.start + at)
  }

  private cut(): FileEnd['problem'] {
    return { kind: 'cut', text: `The file is cut off after frame ${this.end.frames}; it was analysed up to there.` }
  }

  private damaged(): FileEnd['problem'] {
    return { kind: 'damaged', text: `The file is damaged after frame ${this.end.frames}; the rest was not read.` }
  }
}

/** Never throws because of what the file holds. */
export function readFrames(source: ByteSource, onFrame: (frame: CapturedFrame) => void): FileEnd {
  const reader = new Reader(source, onFrame)
  const problem = reader.read()
  return { ...reader.end, problem }
}
