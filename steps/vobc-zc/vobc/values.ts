import { Given, When } from '@cucumber/cucumber'
import type { World } from '../../../support/tester/world'
import { required } from '../../../support/common/errors'
import type { Marker } from '../../../support/interfaces/gal/tester/counterpart'
import { changeField, fieldNamed, valueNamed } from '../../../support/interfaces/gal/tester/named'
import type { Tamper } from '../../../support/interfaces/gal/tester/peer'
import { beginTrial, sendNothingBut } from '../../../support/interfaces/gal/tester/trial'
import { notRun } from '../../../support/tester/outcome'
import { limitOf } from '../../../support/interfaces/vobc-zc/tester/vobc/authority'
import { CONTENTS, tryConsistently } from '../../../support/interfaces/vobc-zc/tester/vobc/legal-values'
import { asksToDeregister } from '../../../support/interfaces/vobc-zc/tester/vobc/messages'
import { type Answer, type PlayedZc, zcOf } from '../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import { endAuthority, letAuthorityArrive } from '../../../support/interfaces/vobc-zc/tester/vobc/staging'
import { TRAIN_CONTROL } from '../../../support/interfaces/vobc-zc/messages/from-zc'

Given("the played ZC's authority holds {string}", async function (this: World, content: keyof typeof CONTENTS) {
  const zc = await zcOf(this)
  endAuthority(zc, limitOf(zc.plan, zc.train))
  required(CONTENTS[content], `a way to give an authority with "${content}"`)(zc)
  await letAuthorityArrive(zc)
})

When(
  'the played ZC goes on with a fitting authority whose {string} is {word}',
  async function (this: World, name: string, value: string) {
    const zc = await zcOf(this)
    const field = fieldNamed(TRAIN_CONTROL.fields, name)
    await tryConsistently(zc, field, valueNamed(field, value))
  },
)

/** Sends an answer in place of the usual messages, or after them, with one field of it changed. */
function sending(zc: PlayedZc, answer: Answer, keepUsual: boolean, change?: { name: string; value: string }): Tamper {
  const messages = required(zc.messagesFor(answer), 'an answer that is a packet')
  const { table } = required(messages[0], 'an answer with a message')
  const field = change && fieldNamed(table.fields, change.name)
  const changed = field ? changeField(messages, table, field, valueNamed(field, change.value)) : messages
  return ({ header, messages: usual }) => ({ header, messages: keepUsual ? [...usual, ...changed] : changed })
}

/** Deregistering shows that a request was acted on, unless the link was timing out by then. */
function earlyDeregistration({ peer, world }: PlayedZc): Marker {
  const untilMs = world.clock.nowMs() + peer.link.timeoutMs - peer.periodMs - peer.allowanceMs
  return { set() {}, isActedOn: (frame) => asksToDeregister(frame) && frame.atMs < untilMs }
}

When(
  'the played ZC goes on with {string} whose {string} is {word}',
  async function (this: World, answer: Answer, name: string, value: string) {
    const zc = await zcOf(this)
    const marker = answer === 'a deregistration request' ? earlyDeregistration(zc) : undefined
    await beginTrial(this, sending(zc, answer, false, { name, value }), marker)
  },
)

When(
  'the played ZC adds to every packet {string} whose {string} is {word}',
  async function (this: World, answer: Answer, name: string, value: string) {
    const zc = await zcOf(this)
    // No ZC sends the two together, so a VOBC might drop the packet whatever the value.
    const marker = await zc.prepareMarker()
    if (marker) {
      zc.peer.tamper = sending(zc, answer, true)
      marker.set()
      if (!(await zc.peer.next(marker.isActedOn)))
        notRun(`within ${zc.peer.answerMs} ms the VOBC took no authority that came with ${answer}, even a legal one`)
    }
    await sendNothingBut(this, sending(zc, answer, true, { name, value }))
  },
)

When('the played ZC puts {string} into every packet as well', async function (this: World, answer: Answer) {
  const zc = await zcOf(this)
  const tamper = sending(zc, answer, true)
  if (answer === 'a deregistration request') await beginTrial(this, tamper, earlyDeregistration(zc))
  else await sendNothingBut(this, tamper)
})
