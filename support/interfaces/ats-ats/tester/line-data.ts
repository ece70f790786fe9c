import { randomUUID } from 'node:crypto'
import { type AtsAtsSettings, type AtsLine, devicesOf, lineNumberOf, type ListedDevice } from '../settings'
import { type DeviceState, encodeColourCode } from '../messages/colour-codes'
import { identityOf, type OutgoingPacket, packetOf, splitPacket } from '../messages/encode'
import { encodeTime, HANDOVER_TIME_BYTES, NO_TIME } from '../messages/formats'
import {
  ANSWERING_UNIT,
  DEFAULT_WORD,
  type HandoverRecord,
  type Identity,
  RECEIPT_RESULT,
  SKIP_COMMAND,
  SKIP_KIND,
  SKIP_RECEIPT,
  type SkipCommand,
  type SkippingTrain,
  type SkipReceipt,
  STATION_DISPLAY,
  TRAIN_INFORMATION,
  TRAIN_REGULATION,
  type TrainRecord,
} from '../messages/messages'
import type { Readings } from '../messages/readings'
import { deviceInKeeping, STANDING_TRAIN, trainInKeeping } from './in-keeping'
import type { Clock } from '../../../link/clock'

/** For a profile that names no train of the neighbour. It appears only where a scenario needs a record. */
const STAND_IN_TRAIN = { service: '01', trip: '0101', unit: '001', destination: '1', section: 0 }
const HANDOVER_IN_MS = 600_000

/** It holds no marker by chance, so that only the scenario about markers depends on how frames are found. */
export function newOperationId(): Buffer {
  const digits = randomUUID().replaceAll('-', '')
  return /fdfd|dfdf/.test(digits) ? newOperationId() : Buffer.from(digits, 'hex')
}

/** What the neighbouring line has to say. Steps change it, and the next cycle carries the change. */
export class LineData {
  readonly devices: (ListedDevice & { changes: DeviceState })[]
  trainChanges: Partial<TrainRecord> = {}
  private readonly line: AtsLine

  constructor(
    private readonly link: AtsAtsSettings,
    private readonly readings: Readings,
    private readonly clock: Clock,
  ) {
    this.line = link.neighbour
    this.devices = devicesOf(this.line).map((device) => ({ ...device, changes: {} }))
  }

  cyclicPackets(): OutgoingPacket[] {
    const known = this.line.train !== undefined
    const regulation = this.link.receives ? [this.regulation(known ? [{}] : [])] : []
    return [this.display(), this.trains(known ? [this.trainChanges] : []), ...regulation].flatMap((whole) =>
      splitPacket(whole),
    )
  }

  display(devices = this.devices): OutgoingPacket {
    const stations = this.line.stations.map(({ id }) => ({
      stationId: id,
      devices: devices
        .filter(({ station }) => station === id)
        .map(({ type, number, changes }) => ({
          type: type.code,
          number,
          colourCode: encodeColourCode(type, deviceInKeeping(changes), this.readings.colourCode),
        })),
    }))
    return packetOf(STATION_DISPLAY, { ...this.heading(), stations }, this.readings)
  }

  /** One record for each set of changes. */
  trains(changes: Partial<TrainRecord>[]): OutgoingPacket {
    const { section } = this.line.train ?? STAND_IN_TRAIN
    const record = { ...this.identity(), frontSection: section, rearSection: section }
    const stations = this.line.stations.map(({ id }) => ({
      stationId: id,
      trains:
        id === this.line.boundary.station ? changes.map((change) => ({ ...record, ...trainInKeeping(change) })) : [],
    }))
    return packetOf(TRAIN_INFORMATION, { ...this.heading(), stations }, this.readings)
  }

  regulation(changes: Partial<HandoverRecord>[]): OutgoingPacket {
    const record = {
      ...this.identity(),
      direction: STANDING_TRAIN.direction,
      expectedTime: encodeTime(this.clock.epochMs() + HANDOVER_IN_MS, HANDOVER_TIME_BYTES),
      ...{ expectedDeviation: 0, actualTime: NO_TIME, actualDeviation: 0, runningSeconds: 120 },
    }
    const trains = changes.map((change) => ({ ...record, ...change }))
    const stations = [{ stationId: this.line.boundary.station, trains }]
    return packetOf(TRAIN_REGULATION, { ...this.heading(), stations }, this.readings)
  }

  /** Without a kind it says "no skip-stop", which earns a receipt and changes nothing on the line. */
  command(
    operationId: Buffer,
    kind: number = SKIP_KIND.none,
    trains: SkippingTrain[] = [],
    changes: Partial<SkipCommand> & { platformCount?: number } = {},
  ): OutgoingPacket {
    const { line, link } = this
    const values = {
      operationId,
      receivingLineId: line.lineId,
      receivingStationId: line.boundary.station,
      handingLineId: link.lineId,
      handingStationId: link.boundary.station,
      time: this.heading().time,
      platforms: [{ platform: line.boundary.platform, kind, trains }],
    }
    return packetOf(SKIP_COMMAND, { ...values, ...changes }, this.readings)
  }

  /** A train of the device's line that is bound for ours. */
  skippingTrain(named: Partial<AtsLine['train']>): SkippingTrain {
    return { ...identityOf(this.link, this.line, named, this.readings), nextPlatform: DEFAULT_WORD }
  }

  /** The device's through train, by its trip. */
  throughTrip(): SkippingTrain {
    const { service, trip } = this.link.train ?? STAND_IN_TRAIN
    return this.skippingTrain({ service, trip })
  }

  receipt(changes: Partial<SkipReceipt>): OutgoingPacket {
    const values = {
      handingLineId: this.line.lineId,
      lineName: Buffer.from(lineNumberOf(this.line)),
      unitKind: ANSWERING_UNIT.centre,
      unitName: Buffer.from('OCC'),
      moduleName: Buffer.from('ATS'),
      time: this.heading().time,
      result: RECEIPT_RESULT.received,
    }
    return packetOf(SKIP_RECEIPT, { ...values, ...changes }, this.readings)
  }

  private heading(): { lineId: number; time: Buffer } {
    return { lineId: this.line.lineId, time: encodeTime(this.clock.epochMs()) }
  }

  private identity(): Identity & { trainKind: number } {
    return { ...identityOf(this.line, this.link, this.line.train ?? STAND_IN_TRAIN, this.readings), trainKind: 1 }
  }
}
