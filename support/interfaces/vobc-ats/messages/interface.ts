import type { GalInterface } from '../../gal/messages/tables'
import { ATO_COMMAND, ATS_CITY_FRAME, ATS_VENDOR_FRAME, HEARTBEAT } from './from-ats'
import {
  ATO_STATUS,
  DAILY_CHECK,
  ONBOARD_ALARMS,
  TRAIN_INFORMATION,
  VOBC_CITY_FRAME,
  VOBC_VENDOR_FRAME,
} from './from-vobc'

/** T/CAMET 04011.2 chapter 6. */
export const VOBC_ATS: GalInterface = {
  name: 'vobc-ats',
  interfaceType: 0x0204,
  messages: [
    HEARTBEAT,
    ATO_COMMAND,
    ATS_CITY_FRAME,
    ATS_VENDOR_FRAME,
    ATO_STATUS,
    TRAIN_INFORMATION,
    ONBOARD_ALARMS,
    DAILY_CHECK,
    VOBC_CITY_FRAME,
    VOBC_VENDOR_FRAME,
  ],
  exclusions: [],
  requirements: {
    onePerCycle: '04011.2:6.1.3.2.one-per-cycle',
    size: '04011.2:6.1.3.2.size',
    header: '04011.2:6.1.3.2.table15',
    versions: '04011.2:6.1.3.2.table15.note-a.2',
    sequence: '04011.2:6.1.3.2.table15.note-b',
    echo: '04011.2:6.1.3.2.table15.note-c',
    messageLayout: '04011.2:6.1.3.2.table16',
    messageTypes: '04011.2:6.3.1',
    reserved: '04011.2:6.3.2.1.reserved',
  },
}
