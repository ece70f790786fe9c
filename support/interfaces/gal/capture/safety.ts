import type { Stamp } from '../../../capture/tcp'
import { hex } from '../../../common/text'
import { keysOf } from '../link/keys'
import type { Moment } from '../link/rssp-1/sender'
import type { SafetyLayer } from '../link/transport'
import { remember } from '../../../common/remember'
import type { WireFinding } from '../../../wire/dissection'
import { safetyFinding } from '../messages/layout'
import { advance, type Pair, payloadCrc, SYSTEM_CHECK, xor } from '../messages/rssp-1/codes'
import { type DataFrame, parseDatagram, SENDER_CLASS } from '../messages/rssp-1/frames'
import { ALE_TYPE, AleFramer, CALL, parseAle, pduOffset } from '../messages/rssp-2/ale'
import { dissector } from '../messages/rssp-2/dissector'
import { Authenticator, deriveSessionKey, macInput } from '../messages/rssp-2/mac'
import { parseIntroduction, parsePdu, type Pdu } from '../messages/rssp-2/masl'
import { parseSai, SAI_TYPES } from '../messages/rssp-2/sai'
import type { GalLinks } from './links'
import type { GalSender } from './sender'
import { keep, requirementFor, type Seen, type Trial } from '../../../analysis/party'
import type { Path } from '../../../analysis/path'

const FOREIGN = 'RSSP frames carry other data than GAL packets'

/** Both layers also carry links that are none of ours, so a frame is judged only once its link has shown a GAL packet. */

const MAX_NODES = 1024
const NO_KEYS = 'Safety codes and MACs were not checked: no profile gives the keys of this link'

function object({ party }: GalSender, finding: WireFinding, seen: Seen): void {
  const requirement = requirementFor('safety-layer', party.interfaceName, party.role) ?? finding.requirement
  party.object({ ...finding, requirement }, seen)
}

function keyOf({ link, party }: GalSender, layer: SafetyLayer, safetyId: number, peerId: number): Buffer | undefined {
  const safety = link.settings?.safety
  const key = safety?.layer === layer ? keysOf(safety).find(safetyId, peerId) : undefined
  if (!key) party.remark(NO_KEYS)
  return key
}

interface Rssp1Node {
  sender: GalSender
  sound?: Moment
  /** It does not follow from the last sound frame. The next one shows whether the sender restarted. */
  odd?: Moment & { seen: Seen }
}

function follows(later: Moment, earlier: Moment): boolean {
  const step = (later.counter - earlier.counter) | 0
  const [from, to] = step >= 0 ? [earlier, later] : [later, earlier]
  const expected = advance(from.timestamp, Math.abs(step))
  return expected[0] === to.timestamp[0] && expected[1] === to.timestamp[1]
}

/** RSSP-I on one path. */
export class Rssp1Reader {
  private readonly nodes = new Map<number, Rssp1Node>()

  constructor(
    private readonly trial: Trial,
    private readonly links: GalLinks,
    private readonly path: Path,
  ) {}

  static recognises(bytes: Buffer): boolean {
    if (bytes[0] !== SENDER_CLASS.active && bytes[0] !== SENDER_CLASS.standby) return false
    return parseDatagram(bytes).every(({ frame, defect }) => frame && (!defect || defect.code === 'wrong-version'))
  }

  read(bytes: Buffer, stamp: Stamp): void {
    const seen = { stamp, protocol: 'rssp-1', bytes }
    for (const { frame, defect } of parseDatagram(bytes)) {
      const addresses = frame ? frame.header.source * 0x10000 + frame.header.destination : NaN
      const known = this.nodes.get(addresses)
      const version = known?.sender.link.settings?.safety?.['rssp-1'].ssrVersion
      if (frame?.kind === 'SSR' && defect?.code === 'wrong-version' && frame.version === version) continue
      if (defect) {
        const node = known ?? (this.nodes.size === 1 ? [...this.nodes.values()][0] : undefined)
        if (node) object(node.sender, defect, seen)
      } else if (
        frame?.kind === 'RSD' &&
        frame.header.senderClass === SENDER_CLASS.active &&
        frame.payload.length > 0
      ) {
        const sender = this.links.read(frame.payload, stamp, this.path, 'rssp-1')
        if (!sender) this.trial.tally(FOREIGN)
        else if (known?.sender === sender) this.checkCode(known, frame, seen)
        else this.checkCode(remember(this.nodes, addresses, { sender }, MAX_NODES), frame, seen)
      }
    }
  }

  private checkCode(node: Rssp1Node, { header, code, payload }: DataFrame, seen: Seen): void {
    const key = keyOf(node.sender, 'rssp-1', header.source, header.destination)
    if (!key) return
    const sid: Pair = [key.readUInt32BE(0), key.readUInt32BE(4)]
    const moment = { counter: header.counter, timestamp: xor(code, payloadCrc(payload), SYSTEM_CHECK, sid) }
    const { sound, odd } = node
    if (moment.counter === (odd ?? sound)?.counter) return
    const restarted = odd && follows(moment, odd)
    if (odd && !restarted) {
      const observed = `a wrong safety code in an RSD of ${hex(header.source, 2)}: check its SID`
      object(node.sender, safetyFinding('wrong-code', 'safety codes that follow each other', observed, 12, 8), odd.seen)
    }
    const isSound = !sound || restarted || follows(moment, sound)
    if (isSound) node.sound = moment
    node.odd = isSound ? undefined : { ...moment, seen: keep(seen) }
  }
}

/** What one direction of a TCP connection said in the RSSP-II handshake. It outlasts a hole in the capture. */
interface Greeting {
  random: Buffer
  /** From the initiator. */
  call?: { callingId: number; calledId: number }
}

const greetings = new WeakMap<Path, Greeting>()

/** RSSP-II on one path, from the start of a packet on. */
export class Rssp2Reader {
  private readonly framer = new AleFramer()
  private sender?: GalSender
  private authenticator?: Authenticator

  constructor(
    private readonly trial: Trial,
    private readonly links: GalLinks,
    private readonly path: Path,
  ) {}

  /** Gives false when it has lost the packet boundaries. */
  read(chunk: Buffer, stamp: Stamp): boolean {
    for (const bytes of this.framer.push(chunk)) this.readPacket({ stamp, protocol: 'rssp-2', bytes })
    const { defect } = this.framer
    if (defect && this.sender)
      object(this.sender, { ...defect, sizeBytes: 0 }, { stamp, protocol: 'rssp-2', bytes: chunk })
    return !defect
  }

  private readPacket(seen: Seen): void {
    const { type, body } = parseAle(seen.bytes)
    const pdu = parsePdu(body.subarray(pduOffset(type)))
    const message = type === ALE_TYPE.DT && pdu?.kind === 'DT' ? parseSai(pdu.content) : undefined
    if (pdu?.kind === 'AU1' || pdu?.kind === 'AU2') {
      const call = type === ALE_TYPE.CR ? CALL.read(body) : undefined
      greetings.set(this.path, { random: Buffer.from(parseIntroduction(pdu).random), call })
      this.authenticator = undefined
    } else if (pdu && message) {
      if (SAI_TYPES[message.type]?.content === 'data' && message.content.length > 0) this.deliver(message.content, seen)
      if (this.sender) this.checkMac(this.sender, pdu, seen)
    } else if (this.sender) {
      for (const finding of dissector.dissect(seen.bytes).findings) object(this.sender, finding, seen)
    }
  }

  private deliver(packet: Buffer, seen: Seen): void {
    const sender = this.links.read(packet, seen.stamp, this.path, 'rssp-2')
    if (!sender) return this.trial.tally(FOREIGN)
    this.sender = sender
    const { link, party } = sender
    if (party.role === 'vobc' || !link.sidesAreCertain || !greetings.get(this.path)?.call) return
    const requirement = requirementFor('wayside-never-calls', party.interfaceName, party.role)
    const what = { expected: 'a connection that the VOBC opened', observed: 'data on one that the wayside opened' }
    if (requirement) party.object({ code: 'wayside-calls', requirement, ...what }, seen)
  }

  private checkMac(sender: GalSender, { kind, message, mac }: Pdu, seen: Seen): void {
    const { path } = this
    const [own, other] = [greetings.get(path), path.reverse && greetings.get(path.reverse)]
    const call = own?.call ?? other?.call
    if (!own || !other || !call)
      return sender.party.remark('MACs were not checked on a connection whose handshake the capture lacks')
    const key = keyOf(sender, 'rssp-2', call.callingId, call.calledId)
    if (!key) return
    const [ra, rb] = own.call ? [other.random, own.random] : [own.random, other.random]
    this.authenticator ??= new Authenticator(deriveSessionKey(key, ra, rb))
    const receiverId = own.call ? call.calledId : call.callingId
    const macLength = sender.link.settings?.safety?.['rssp-2'].macLength
    if (mac.equals(this.authenticator.mac(macInput(kind, message, { receiverId, ra, rb, macLength })))) return
    const [expected, observed] = ['the MAC that the key gives', 'another: check the key and macLength']
    object(sender, safetyFinding('wrong-mac', expected, observed, seen.bytes.length - mac.length, mac.length), seen)
  }
}
