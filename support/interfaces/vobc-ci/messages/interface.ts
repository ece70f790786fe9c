import type { GalInterface } from '../../gal/messages/tables'
import { CI_CITY_FRAME, CI_HEARTBEAT, CI_VENDOR_FRAME, DEREGISTRATION_REPLY, STATUS } from './from-ci'
import { CONTROL, DEREGISTRATION_REQUEST, VOBC_CITY_FRAME, VOBC_HEARTBEAT, VOBC_VENDOR_FRAME } from './from-vobc'

/** 7.3.2.1. */
export const PERIOD_RANGE_MS = [300, 1000] as const

/** T/CAMET 04011.2 chapter 7. */
export const VOBC_CI: GalInterface = {
  name: 'vobc-ci',
  interfaceType: 0x0206,
  messages: [
    CONTROL,
    STATUS,
    VOBC_HEARTBEAT,
    CI_HEARTBEAT,
    VOBC_CITY_FRAME,
    CI_CITY_FRAME,
    VOBC_VENDOR_FRAME,
    CI_VENDOR_FRAME,
    DEREGISTRATION_REQUEST,
    DEREGISTRATION_REPLY,
  ],
  exclusions: [
    {
      code: 'heartbeat-with-control',
      requirement: '04011.2:7.3.2.2.5.exclusive',
      message: CONTROL,
      notWith: [VOBC_HEARTBEAT],
    },
    {
      code: 'request-in-company',
      requirement: '04011.2:7.3.2.2.5.table37.note-1',
      message: DEREGISTRATION_REQUEST,
      notWith: [CONTROL, VOBC_HEARTBEAT, VOBC_CITY_FRAME, VOBC_VENDOR_FRAME],
    },
    {
      code: 'heartbeat-with-status',
      requirement: '04011.2:7.3.3.5.exclusive',
      message: STATUS,
      notWith: [CI_HEARTBEAT],
    },
    {
      code: 'reply-in-company',
      requirement: '04011.2:7.3.3.5.exclusive',
      message: DEREGISTRATION_REPLY,
      notWith: [STATUS, CI_HEARTBEAT],
    },
  ],
  requirements: {
    onePerCycle: '04011.2:7.1.3.2.one-per-cycle',
    size: '04011.2:7.1.3.2.size',
    header: '04011.2:7.1.3.2.table29',
    versions: '04011.2:7.1.3.2.table29.versions',
    sequence: '04011.2:7.1.3.2.table29.note-b',
    echo: '04011.2:7.1.3.2.table29.note-c',
    messageLayout: '04011.2:7.1.3.2.table30',
    messageTypes: '04011.2:7.3.1',
    reserved: '04011.2:7.1.3.2.table30.reserved',
  },
  amendedCadence: { requirement: '04011.2:7.1.3.2.table29.note-b.cadence', interpretation: 'ci-cadence-2018' },
}
