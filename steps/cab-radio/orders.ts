import { Then, When } from '@cucumber/cucumber'
import { READ_RADIO_ORDER, SIGN_RADIO_ORDER } from '../../support/interfaces/cab-radio/operations'
import { activeCab } from '../../support/interfaces/cab-radio/tester/played-cab'
import { GROUND_LAYOUT, serverOf } from '../../support/interfaces/cab-radio/tester/played-server'
import { check } from '../../support/tester/outcome'
import type { World } from '../../support/tester/world'
import { ANSWER_KIND } from '../../support/interfaces/cab-radio/messages/ground'

const latestOrder = (): { number: string; sentMs: number } => ({ number: '', sentMs: 0 })

async function expectAnswer(world: World, kind: number, what: string): Promise<void> {
  const server = await serverOf(world)
  const { number, sentMs } = world.once(latestOrder)
  const withinMs = server.settings.answerTimeMs + world.profile.toleranceMs
  check(await server.nextAnswer(activeCab(world).name, kind, number, withinMs, sentMs), {
    expected: `${what} of order ${number} within ${withinMs} ms`,
    observed: 'none',
    interpretation: GROUND_LAYOUT,
  })
}

When('the interface server sends the active radio a dispatch order', async function (this: World) {
  const [server, cab] = [await serverOf(this), activeCab(this)]
  Object.assign(this.once(latestOrder), {
    sentMs: this.clock.nowMs(),
    number: server.sendOrder(cab.name, cab.trainNumber),
  })
})

Then('the radio acknowledges the order by itself', function (this: World) {
  return expectAnswer(this, ANSWER_KIND.acknowledged, 'an acknowledgement')
})

Then('the radio shows the order, with a tone', async function (this: World) {
  await this.sleep(this.profile.responseTimeMs)
  const { number } = this.once(latestOrder)
  const { orderNumber, sounded } = await this.call(READ_RADIO_ORDER, { cab: activeCab(this).name })
  const shown = orderNumber !== undefined && Number(orderNumber) === Number(number)
  check(shown, {
    expected: `order ${number} on the display within ${this.profile.responseTimeMs} ms`,
    observed: JSON.stringify(orderNumber ?? 'none'),
  })
  check(sounded, { expected: 'a tone with the order', observed: 'none' })
})

Then('the radio has not signed the order by itself', async function (this: World) {
  const { number, sentMs } = this.once(latestOrder)
  const frame = await (await serverOf(this)).nextAnswer(activeCab(this).name, ANSWER_KIND.signed, number, 0, sentMs)
  check(!frame, {
    expected: 'no signature before the driver signs',
    observed: 'a signature',
    frame,
    interpretation: GROUND_LAYOUT,
  })
})

When('the driver signs the order on the radio', function (this: World) {
  return this.call(SIGN_RADIO_ORDER, { cab: activeCab(this).name })
})

Then('the signature reaches the interface server', function (this: World) {
  return expectAnswer(this, ANSWER_KIND.signed, 'the signature')
})
