import type { GalInterface } from '../../gal/messages/tables'
import { POSITION_REPORT, REGISTRATION_REQUEST, VOBC_CITY_FRAME, VOBC_VENDOR_FRAME } from './from-vobc'
import {
  REGISTRATION_RESPONSE,
  SPECIAL_CONTROL,
  TRAIN_CONTROL,
  ZC_CITY_FRAME,
  ZC_DEREGISTRATION,
  ZC_VENDOR_FRAME,
} from './from-zc'

/** T/CAMET 04011.2 chapter 5. */
export const VOBC_ZC: GalInterface = {
  name: 'vobc-zc',
  interfaceType: 0x0102,
  messages: [
    TRAIN_CONTROL,
    REGISTRATION_RESPONSE,
    ZC_DEREGISTRATION,
    SPECIAL_CONTROL,
    ZC_CITY_FRAME,
    ZC_VENDOR_FRAME,
    POSITION_REPORT,
    REGISTRATION_REQUEST,
    VOBC_CITY_FRAME,
    VOBC_VENDOR_FRAME,
  ],
  exclusions: [
    {
      code: 'control-with-deregistration',
      requirement: '04011.2:5.4.2.3.note-1',
      message: ZC_DEREGISTRATION,
      notWith: [TRAIN_CONTROL, SPECIAL_CONTROL],
    },
    {
      code: 'authority-with-special-control',
      requirement: '04011.2:5.4.2.4.note-1',
      message: SPECIAL_CONTROL,
      notWith: [TRAIN_CONTROL],
    },
    {
      code: 'position-with-request',
      requirement: '04011.2:5.4.3.2.alone',
      message: REGISTRATION_REQUEST,
      notWith: [POSITION_REPORT],
    },
  ],
  requirements: {
    onePerCycle: '04011.2:5.1.3.2.one-per-cycle',
    size: '04011.2:5.1.3.2.size',
    header: '04011.2:5.1.3.2.table1',
    versions: '04011.2:5.1.3.2.table1.note-a.2',
    sequence: '04011.2:5.1.3.2.table1.note-b',
    echo: '04011.2:5.1.3.2.table1.note-c',
    messageLayout: '04011.2:5.1.3.2.table2',
    messageTypes: '04011.2:5.3.1',
    reserved: '04011.2:5.4.1.reserved',
  },
}
