import { Then, When } from '@cucumber/cucumber'
import { counterpartOf } from '../../support/interfaces/gal/tester/counterpart'
import { changeField, fieldNamed, messageNamed, valueNamed } from '../../support/interfaces/gal/tester/named'
import type { GalPeer, Tamper } from '../../support/interfaces/gal/tester/peer'
import { another, everyOther, spoilerNamed, withHeader } from '../../support/interfaces/gal/tester/spoilers'
import { beginTrial, disturb, sendNothingBut } from '../../support/interfaces/gal/tester/trial'
import { expectNothingBroken } from '../../support/tester/monitored'
import type { World } from '../../support/tester/world'
import { type GalHeader, HEADER_FIELDS } from '../../support/interfaces/gal/messages/tables'

When(
  'the tester sends nothing but packets whose {string} is {word}',
  function (this: World, name: string, value: string) {
    const field = fieldNamed(HEADER_FIELDS, name)
    const key = field.key as Exclude<keyof GalHeader, 'applicationLength'>
    return sendNothingBut(
      this,
      withHeader((header) => ({
        [key]: value === 'wrong' ? another(header[key], field.sizeBytes) : valueNamed(field, value),
      })),
    )
  },
)

When('the tester sends nothing but packets with {string}', async function (this: World, change: string) {
  await sendNothingBut(this, spoilerNamed((await counterpartOf(this)).peer, change))
})

When('the tester goes on with packets with {string}', async function (this: World, change: string) {
  await beginTrial(this, spoilerNamed((await counterpartOf(this)).peer, change))
})

When('the tester sends news only in packets with {string}', async function (this: World, change: string) {
  const counterpart = await counterpartOf(this)
  await beginTrial(this, spoilerNamed(counterpart.peer, change), await counterpart.prepareMarker?.())
})

When('every other packet of the tester has {string}', async function (this: World, change: string) {
  const { peer } = await counterpartOf(this)
  await disturb(this, everyOther(peer, spoilerNamed(peer, change)))
})

function settingField(peer: GalPeer, messageName: string, fieldName: string, value: string): Tamper {
  const table = messageNamed(peer.protocol, messageName)
  const field = fieldNamed(table.fields, fieldName)
  return ({ header, messages }) => ({ header, messages: changeField(messages, table, field, valueNamed(field, value)) })
}

When(
  'the tester sends nothing but a {string} whose {string} is {word}',
  async function (this: World, name: string, field: string, value: string) {
    await sendNothingBut(this, settingField((await counterpartOf(this)).peer, name, field, value))
  },
)

When(
  'the tester goes on with a {string} whose {string} is {word}',
  async function (this: World, name: string, field: string, value: string) {
    await beginTrial(this, settingField((await counterpartOf(this)).peer, name, field, value))
  },
)

When(
  'every other packet of the tester has a {string} whose {string} is {word}',
  async function (this: World, name: string, field: string, value: string) {
    const { peer } = await counterpartOf(this)
    await disturb(this, everyOther(peer, settingField(peer, name, field, value)))
  },
)

// The monitors do the looking; the text says, in the feature, what the cited requirements ask of each packet.
Then('every packet of the device {string}', function (this: World, _demand: string) {
  return expectNothingBroken(this)
})
