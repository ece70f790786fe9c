import { Then, When } from '../../support/campaign/vocabulary'
import { counterpartOf } from '../../support/tester/gal/counterpart'
import { changeField, fieldNamed, messageNamed, valueNamed } from '../../support/tester/gal/named'
import type { GalPeer, Tamper } from '../../support/tester/gal/peer'
import { another, everyOther, spoilerNamed, withHeader } from '../../support/tester/gal/spoilers'
import { beginTrial, disturb, sendNothingBut } from '../../support/tester/gal/trial'
import { expectNothingBroken } from '../../support/tester/monitored'
import { type GalHeader, HEADER_FIELDS } from '../../support/wire/gal/tables'

When('the tester sends nothing but packets whose {string} is {word}', (world, name: string, value: string) => {
  const field = fieldNamed(HEADER_FIELDS, name)
  const key = field.key as Exclude<keyof GalHeader, 'applicationLength'>
  return sendNothingBut(
    world,
    withHeader((header) => ({
      [key]: value === 'wrong' ? another(header[key], field.sizeBytes) : valueNamed(field, value),
    })),
  )
})

When('the tester sends nothing but packets with {string}', async (world, change: string) => {
  await sendNothingBut(world, spoilerNamed((await counterpartOf(world)).peer, change))
})

When('the tester goes on with packets with {string}', async (world, change: string) => {
  await beginTrial(world, spoilerNamed((await counterpartOf(world)).peer, change))
})

When('the tester sends news only in packets with {string}', async (world, change: string) => {
  const counterpart = await counterpartOf(world)
  await beginTrial(world, spoilerNamed(counterpart.peer, change), await counterpart.prepareMarker?.())
})

When('every other packet of the tester has {string}', async (world, change: string) => {
  const { peer } = await counterpartOf(world)
  await disturb(world, everyOther(peer, spoilerNamed(peer, change)))
})

function settingField(peer: GalPeer, messageName: string, fieldName: string, value: string): Tamper {
  const table = messageNamed(peer.protocol, messageName)
  const field = fieldNamed(table.fields, fieldName)
  return ({ header, messages }) => ({ header, messages: changeField(messages, table, field, valueNamed(field, value)) })
}

When(
  'the tester sends nothing but a {string} whose {string} is {word}',
  async (world, name: string, field: string, value: string) => {
    await sendNothingBut(world, settingField((await counterpartOf(world)).peer, name, field, value))
  },
)

When(
  'the tester goes on with a {string} whose {string} is {word}',
  async (world, name: string, field: string, value: string) => {
    await beginTrial(world, settingField((await counterpartOf(world)).peer, name, field, value))
  },
)

When(
  'every other packet of the tester has a {string} whose {string} is {word}',
  async (world, name: string, field: string, value: string) => {
    const { peer } = await counterpartOf(world)
    await disturb(world, everyOther(peer, settingField(peer, name, field, value)))
  },
)

// The monitors do the looking; the text says, in the feature, what the cited requirements ask of each packet.
Then('every packet of the device {string}', (world, _demand: string) => expectNothingBroken(world))
