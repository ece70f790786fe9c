import { CAPTURE_TARGETS } from './capture-targets'
import { FILE_TARGETS } from './file-targets'
import { RECEIVER_TARGETS } from './receiver-targets'
import { WIRE_TARGETS } from './wire-targets'

/** Every parser, by name, as a property that holds whatever the input. */
export const TARGETS = { ...WIRE_TARGETS, ...RECEIVER_TARGETS, ...FILE_TARGETS, ...CAPTURE_TARGETS }
