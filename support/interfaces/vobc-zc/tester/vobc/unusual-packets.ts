import { required } from '../../../../common/errors'
import type { Edit, Table } from '../../../../tester/peer'
import { type Message, notRun } from '../../../../vocabulary'
import type { Marker } from '../../../gal/tester/counterpart'
import type { Tamper } from '../../../gal/tester/peer'
import { beginTrial, sendNothingBut } from '../../../gal/tester/trial'
import { REGISTRATION_RESPONSE, SPECIAL_CONTROL, TRAIN_CONTROL, ZC_DEREGISTRATION } from '../../messages/from-zc'
import { asksToDeregister } from './messages'
import type { Answer, PlayedZc } from './played-zc'

/** Trials with a message that the ZC's usual packets do not hold. */

const USUAL = new Map<Table | undefined, Answer>([
  [TRAIN_CONTROL, 'an authority'],
  [REGISTRATION_RESPONSE, 'a registration success'],
  [ZC_DEREGISTRATION, 'a deregistration request'],
  [SPECIAL_CONTROL, 'special control without a command'],
])

function sending(zc: PlayedZc, { term, name }: Message, edit: Edit, place: 'instead' | 'as well'): Tamper {
  const messages = zc.messagesFor(required(USUAL.get(term.table), `a way for the ZC to send a ${name}`)) ?? []
  const edited = messages.map((each) => ({ ...each, values: edit(each.values) }))
  return ({ header, messages: usual }) => ({ header, messages: place === 'instead' ? edited : [...usual, ...edited] })
}

/** Deregistering shows that a request was acted on, unless the link was timing out by then. */
function markerOf({ peer, world }: PlayedZc, { term }: Message): Marker | undefined {
  const untilMs = world.clock.nowMs() + peer.link.timeoutMs - peer.periodMs - peer.allowanceMs
  if (term.table !== ZC_DEREGISTRATION) return undefined
  return { set() {}, isActedOn: (frame) => asksToDeregister(frame) && frame.atMs < untilMs }
}

export async function replaceMessages(zc: PlayedZc, message: Message): Promise<void> {
  await beginTrial(zc.world, sending(zc, message, await message.edit(zc.world), 'instead'), markerOf(zc, message))
}

export async function addToPackets(zc: PlayedZc, message: Message): Promise<void> {
  const { world, peer } = zc
  const tamper = sending(zc, message, await message.edit(world), 'as well')
  const deregistration = markerOf(zc, message)
  if (deregistration) return void (await beginTrial(world, tamper, deregistration))
  // No ZC sends a response with an authority, so a VOBC might drop the packet whatever the value.
  const marker = message.term.table === REGISTRATION_RESPONSE && (await zc.prepareMarker())
  if (marker) {
    peer.tamper = sending(zc, message, (values) => values, 'as well')
    marker.set()
    if (!(await peer.next(marker.isActedOn)))
      notRun(`within ${peer.answerMs} ms the VOBC took no authority that came with a response, even a legal one`)
  }
  await sendNothingBut(world, tamper)
}
