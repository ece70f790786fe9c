import { NO_ID } from '../../../gal/messages/codes'
import type { Detection } from '../../../gal/reference/detection'

const DETECTION_LAG_MS = 2000

/** The sections that one train names. They have no offset, but a train that runs is still detected behind, and soon ahead. */
export class Trail {
  private section = NO_ID
  private previous = NO_ID
  private sinceMs = 0
  private jumped = false

  constructor(private readonly detection: Detection) {}

  /** Takes the section of the next packet, if it names one. A train that has jumped is not believed again. */
  jumps(nowMs: number, section = NO_ID): boolean {
    if (section !== this.section) [this.previous, this.section, this.sinceMs] = [this.section, section, nowMs]
    const due = nowMs - this.sinceMs < DETECTION_LAG_MS ? this.previous : section
    return (this.jumped ||= due !== NO_ID && !this.detection.confirms([due]))
  }
}
