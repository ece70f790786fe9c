import { When } from '@cucumber/cucumber'
import { required } from '../../../support/common/errors'
import type { Edit, Table } from '../../../support/tester/peer'
import { defineTerms, inconclusive, type Message, notRun, type World } from '../../../support/vocabulary'
import type { Marker } from '../../../support/interfaces/gal/tester/counterpart'
import type { Tamper } from '../../../support/interfaces/gal/tester/peer'
import { beginTrial, sendNothingBut } from '../../../support/interfaces/gal/tester/trial'
import * as fromZc from '../../../support/interfaces/vobc-zc/messages/from-zc'
import { asksToDeregister } from '../../../support/interfaces/vobc-zc/tester/vobc/messages'
import { type Answer, type PlayedZc, zcOf } from '../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import { sweep, takenCodes } from '../../../support/interfaces/vobc-zc/tester/vobc/sweep'
import { numberFields } from '../../../support/interfaces/gal/messages/tables'
import type { Values } from '../../../support/wire/fields'

/** Trials with a message that the ZC's usual packets do not hold. */

const USUAL = new Map<Table | undefined, Answer>([
  [fromZc.TRAIN_CONTROL, 'an authority'],
  [fromZc.REGISTRATION_RESPONSE, 'a registration success'],
  [fromZc.ZC_DEREGISTRATION, 'a deregistration request'],
  [fromZc.SPECIAL_CONTROL, 'special control without a command'],
])

function sending(zc: PlayedZc, { term, name }: Message, edit: Edit, place: 'instead' | 'as well'): Tamper {
  const messages = zc.messagesFor(required(USUAL.get(term.table), `a way for the ZC to send a ${name}`)) ?? []
  const edited = messages.map((each) => ({ ...each, values: edit(each.values) }))
  return ({ header, messages: usual }) => ({ header, messages: place === 'instead' ? edited : [...usual, ...edited] })
}

/** Deregistering shows that a request was acted on, unless the link was timing out by then. */
function markerOf({ peer, world }: PlayedZc, { term }: Message): Marker | undefined {
  if (term.table !== fromZc.ZC_DEREGISTRATION) return undefined
  const certainMs = peer.link.timeoutMs - peer.periodMs - peer.allowanceMs
  if (certainMs < peer.noticingMs + peer.periodMs)
    inconclusive('the cycles and the tolerance leave no time to tell an answer from a timeout')
  const untilMs = world.clock.nowMs() + certainMs
  return { set() {}, isActedOn: (frame) => asksToDeregister(frame) && frame.atMs < untilMs }
}

When('the ZC puts {message} in place of its usual messages', async function (this: World, message: Message) {
  const zc = await zcOf(this)
  await beginTrial(this, sending(zc, message, await message.edit(this), 'instead'), markerOf(zc, message))
})

When('the ZC adds {message} to its usual messages', async function (this: World, message: Message) {
  const zc = await zcOf(this)
  const { peer } = zc
  const tamper = sending(zc, message, await message.edit(this), 'as well')
  const deregistration = markerOf(zc, message)
  if (deregistration) return void (await beginTrial(this, tamper, deregistration))
  // No ZC sends a response with an authority, so a VOBC might drop the packet whatever the value.
  const marker = message.term.table === fromZc.REGISTRATION_RESPONSE && (await zc.prepareMarker())
  if (marker) {
    peer.tamper = sending(zc, message, (values) => values, 'as well')
    marker.set()
    if (!(await peer.next(marker.isActedOn)))
      notRun(`within ${peer.answerMs} ms the VOBC took no authority that came with a response, even a legal one`)
  }
  await sendNothingBut(this, tamper)
})

const SWEPT = { 'point state': 'points', 'PSD state': 'psds', 'ESB state': 'esbs' } as const

defineTerms(['VZC'], zcOf, {
  controls: {
    'field that runs through its illegal codes': {
      codes: Object.keys(SWEPT),
      set(zc, name: keyof typeof SWEPT) {
        const field = numberFields(fromZc.TRAIN_CONTROL.fields).find((each) => each.name.en === name)
        return sweep(zc, required(field, `the ${name}`), (state) => (values) => {
          const [first, ...others] = values[SWEPT[name]] as Values[]
          return { ...values, [SWEPT[name]]: [{ ...first, state }, ...others] }
        })
      },
    },
  },
  readings: {
    'code that was acted on': {
      codes: ['none'],
      read: ({ world }) => takenCodes(world).codes?.join(', ').replace(/^$/, 'none'),
    },
  },
})
