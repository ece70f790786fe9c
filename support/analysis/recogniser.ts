import type { Stamp } from '../capture/tcp'
import type { Trial } from './party'
import type { Path } from './path'

export type DatagramReader = { read(bytes: Buffer, stamp: Stamp): void }
/** Gives false when it can no longer tell where frames begin. */
export type StreamReader = { read(chunk: Buffer, stamp: Stamp): boolean }

export interface StreamKind {
  /** The end of a frame that begins here, which may lie beyond the bytes. `isDue` is the start of a stream. */
  frameEnd(bytes: Buffer, at: number, isDue: boolean): number | undefined
  open(path: Path, firstFrame: Buffer, fromStart: boolean): StreamReader | undefined
}

/** Knows one pack's traffic by what it holds, since ports are a project's choice. */
export interface Recogniser {
  /** Gives true for a datagram that it has dealt with, or the reader for this and all later ones on the path. */
  datagram?(bytes: Buffer, stamp: Stamp, path: Path): DatagramReader | boolean | undefined
  stream?: StreamKind
}

export interface CaptureFacet {
  recogniser?(trial: Trial): Recogniser
}
