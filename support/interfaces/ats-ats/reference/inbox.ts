import { type Offer, offer } from '../../../bench/control/operation'
import { READ_MIRRORED_DEVICE, READ_MIRRORED_TRAIN } from '../operations'
import type { AtsAtsSettings } from '../settings'
import { decodeColourCode, DEVICE_TYPES, type DeviceState } from '../messages/colour-codes'
import type { Packet } from '../messages/decode'
import {
  CITY_MESSAGE,
  DEFAULT_WORD,
  type Display,
  type Message,
  OPERATION_ID_BYTES,
  SKIP_COMMAND,
  SKIP_RECEIPT,
  STATION_DISPLAY,
  TRAIN_INFORMATION,
  TRAIN_REGULATION,
  type TrainRecord,
  valuesIf,
  VENDOR_MESSAGE,
} from '../messages/messages'
import type { DeviceContext } from '../../../reference/part'
import type { Channel } from './channel'
import { OVERLOOKED_DEFECTS } from './faults'
import { inWords, isIllogical } from './logic'
import { swapAmAndRm } from './own-line'
import type { SkipStops } from './skip-stops'

const CYCLIC = [STATION_DISPLAY, TRAIN_INFORMATION, TRAIN_REGULATION]
const [GREEN, LAST_COLOUR] = [1, 10]
const PERMISSIVE = { doors: 'closed', emergencyBrake: 'released' }

/** Checks the neighbour's messages, and keeps the latest picture of its line. */
export class Inbox {
  private display?: Display
  private readonly newest = new Map<number, () => void>()
  private trains: TrainRecord[] = []

  constructor(
    private readonly context: DeviceContext,
    private readonly link: AtsAtsSettings,
    private readonly skipStops: SkipStops,
  ) {}

  /** Takes packets in at once, or keeps the cyclic ones for the next cycle, where a newer one replaces each. */
  admit(packets: Packet[], channel: Channel): void {
    const isKept = ({ table }: Packet): boolean =>
      this.context.has('takes-newest-of-each-kind') && CYCLIC.some((each) => each === table)
    for (const packet of packets.filter(isKept)) this.newest.set(packet.type, () => this.take([packet], channel))
    const others = packets.filter((packet) => !isKept(packet))
    this.take(others, channel)
  }

  runCycle(): void {
    for (const take of this.newest.values()) take()
    this.newest.clear()
  }

  private take(packets: Packet[], channel: Channel): void {
    const { has, fault = '' } = this.context
    for (const packet of packets) {
      if (packet.parts > 1 && has('cannot-join-parts')) continue
      if (packet.parts > 1 && packet.table === SKIP_COMMAND && has('refuses-split-commands')) {
        if (packet.part === 1) this.skipStops.answer(packet.content.subarray(0, OPERATION_ID_BYTES), 'incomplete')
        continue
      }
      const custom = packet.table === CITY_MESSAGE || packet.table === VENDOR_MESSAGE
      if (custom && has('disconnects-on-custom-message')) return channel.close()
      const { message, findings } = channel.reader.read(packet)
      const defects = findings.filter(({ interpretation, fits }) => !interpretation || fits)
      const invalid = defects.find(({ code }) => code.startsWith('illegal-'))
      const malformed = defects.find((defect) => !defect.code.startsWith('illegal-'))
      const operationId = packet.table === SKIP_COMMAND && packet.content.subarray(0, OPERATION_ID_BYTES)
      if (malformed && OVERLOOKED_DEFECTS[fault]?.includes(malformed.code)) {
        if (operationId) this.skipStops.answer(operationId)
      } else if (malformed && has('pads-short-messages') && !operationId) {
        const padded = channel.reader.read({ ...packet, content: Buffer.concat([packet.content, Buffer.of(1)]) })
        if (padded.message) this.use(padded.message)
      } else if (malformed && has('trusts-no-count') && !operationId) {
        const lessened = [...packet.content.keys()].map((at) => {
          const content = Buffer.from(packet.content.map((byte, index) => (index === at ? byte - 1 : byte)))
          return channel.reader.read({ ...packet, content })
        })
        const fitting = lessened.find((each) => each.findings.length === 0)?.message
        if (fitting) this.use(fitting)
      } else if (malformed) {
        if (operationId && has('refuses-with-receipt')) this.skipStops.answer(operationId, malformed.code)
        channel.reject(malformed.code)
      } else if (invalid && has('disconnects-on-invalid-value')) {
        channel.close()
      } else if (invalid && has('loses-message-with-invalid-value')) {
        this.context.raiseAlarm(`a message of the neighbouring ATS was dropped: ${invalid.code}`)
      } else if (message && has('checks-combinations') && isIllogical(this.link, message)) {
        channel.reject('a message that contradicts itself or the data of the line')
      } else if (message) {
        this.use(message)
      }
    }
  }

  offers(): Offer[] {
    const { has } = this.context
    return [
      offer(READ_MIRRORED_DEVICE, ({ station, type: key, number }) => {
        const type = DEVICE_TYPES.find((each) => each.key === key)
        const devices = this.display?.stations.find(({ stationId }) => stationId === station)?.devices
        const alike = devices?.filter((each) => each.type === type?.code) ?? []
        const taken = has('shows-first-device-for-all') ? 0 : has('shows-last-device-for-all') ? -1 : undefined
        const code = (taken === undefined ? alike.find((each) => each.number === number) : alike.at(taken))?.colourCode
        const read = has('reads-first-colour-byte-only') ? code?.subarray(0, 1) : code
        const states = type && read && decodeColourCode(type, read, this.link.readings.colourCode)
        return { states: states && this.asShown(states) }
      }),
      offer(READ_MIRRORED_TRAIN, ({ unit }) => {
        const train = this.trains.find(({ unitNumber }) => unitNumber.toString() === unit)
        const fields = train && inWords(has('reads-am-as-rm') ? swapAmAndRm(train) : train)
        for (const [key, word] of has('takes-undefined-for-permissive') ? Object.entries(PERMISSIVE) : [])
          if (typeof fields?.[key] === 'number') fields[key] = word
        if (fields && train.doors % 2 === 1 && has('reads-low-bit-of-doors')) fields.doors = 'closed'
        return { fields }
      }),
    ]
  }

  private asShown(states: DeviceState): DeviceState {
    const { has } = this.context
    const { lowerColour = 0, doors = 0 } = states
    if (lowerColour > LAST_COLOUR && has('takes-undefined-for-permissive')) return { ...states, lowerColour: GREEN }
    if (states.locked && has('shows-neighbouring-bit')) return { ...states, blocked: 1 }
    const isBypassed = doors > 1 && this.link.without.includes('doorBypass')
    return isBypassed ? { ...states, doors: Number(has('shows-bypass-as-open')) } : states
  }

  private use(message: Message): void {
    const rejectsDefaults = this.context.has('rejects-defaults')
    this.display = valuesIf(message, STATION_DISPLAY) ?? this.display
    const trains = valuesIf(message, TRAIN_INFORMATION)?.stations.flatMap((station) => station.trains)
    if (trains) this.trains = trains.filter(({ speedCmPerS }) => !rejectsDefaults || speedCmPerS !== DEFAULT_WORD)
    const command = valuesIf(message, SKIP_COMMAND)
    const refused =
      this.context.has('refuses-every-command') ||
      (rejectsDefaults && command?.platforms.some(({ kind }) => kind === DEFAULT_WORD))
    if (command) this.skipStops.answer(command.operationId, refused ? 'refused' : undefined)
    const receipt = valuesIf(message, SKIP_RECEIPT)
    if (receipt) this.skipStops.settle(receipt)
  }
}
