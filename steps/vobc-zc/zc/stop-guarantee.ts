import { Given, When } from '@cucumber/cucumber'
import { gainAuthority } from '../../../support/interfaces/vobc-zc/tester/zc/legal-reports'
import { trainOf } from '../../../support/interfaces/vobc-zc/tester/zc/played-train'
import { keepAnswering, releaseByHand } from '../../../support/interfaces/vobc-zc/tester/zc/stop-guarantee'
import { defineTerms, inconclusive, type World } from '../../../support/vocabulary'

const requestNumbers = (): number[] => []

defineTerms(['ZC'], (world) => world.once(requestNumbers), {
  values: { 'that of the first request': ([first = NaN]) => first },
  readings: { 'number of the latest request': { read: (numbers) => numbers.at(-1) } },
})

When('that route is released by hand, and the ZC asks for a stop guarantee', async function (this: World) {
  const train = await trainOf(this)
  const request = await releaseByHand(train)
  if (!request) inconclusive(`the ZC asked for no stop guarantee in ${train.peer.answerMs} ms`)
  this.once(requestNumbers).push(request.guaranteeSequence)
})

Given('its reports carry a stop guarantee answer', async function (this: World) {
  const train = await trainOf(this)
  if (train.sending !== 'position') await gainAuthority(train)
  if (!train.answer) await keepAnswering(train)
})
