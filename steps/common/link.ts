import { Given, When } from '@cucumber/cucumber'
import { shortfall } from '../../support/tester/monitored'
import { defineTerms, needLink, Role, type World } from '../../support/vocabulary'

const tester = (world: World): Role => Role.tester(world.suite.idPrefix)

defineTerms('every suite', async (world) => (await tester(world).played(world)).peer, {
  durations: {
    'the cycle': ({ link }) => link.periodMs,
    'the timeout': ({ link }) => link.timeoutMs,
    'the answer time': ({ answerMs }) => answerMs,
    'the allowance': ({ allowanceMs }) => allowanceMs,
    'the quiet time': ({ quietMs }) => quietMs,
  },
  options: {
    timeout: { dimension: 'duration', read: ({ link }) => link.timeoutMs },
    period: { dimension: 'duration', read: ({ link }) => link.periodMs },
  },
})

defineTerms('every suite', ({ profile }) => profile, {
  durations: {
    'the response time': ({ responseTimeMs }) => responseTimeMs,
    'the tolerance': ({ toleranceMs }) => toleranceMs,
  },
  options: { edition: { read: ({ edition }) => edition, offeredBy: 'the edition of the standard' } },
})

Given('a working link{to}', async function (this: World, to?: Role) {
  needLink(await (to ?? tester(this)).act(this, 'establish'))
})

/** What the device sent is judged even if its faults keep the link from coming up. */
When('a link is set up and runs for {duration}', async function (this: World, durationMs: number) {
  const problem = await tester(this).act(this, 'establish')
  await this.sleep(durationMs)
  if (problem) this.once(shortfall).linkProblem = problem
  else if (!(await tester(this).act(this, 'staysUp'))) this.once(shortfall).cause = 'the link did not stay up'
})

When('{played} falls silent', async function (this: World, role: Role) {
  await role.act(this, 'fallSilent')
})

When('{duration} pass(es)', function (this: World, durationMs: number) {
  return this.sleep(durationMs)
})
