import { Given, Then, When } from '@cucumber/cucumber'
import { SET_ESB, SET_PSD, SET_TURNBACK_BUTTON } from '../../../support/interfaces/gal/operations/wayside'
import { hex } from '../../../support/common/text'
import { check, notRun } from '../../../support/tester/outcome'
import { Placement } from '../../../support/interfaces/gal/tester/placement'
import type { World } from '../../../support/tester/world'
import { extentOf } from '../../../support/interfaces/vobc-zc/tester/zc/authority-rules'
import { expectAuthority, latestAuthority } from '../../../support/interfaces/vobc-zc/tester/zc/expectations'
import {
  authorityBytes,
  authorityIn,
  describeAnswer,
  hasControl,
} from '../../../support/interfaces/vobc-zc/tester/zc/messages'
import { trainOf } from '../../../support/interfaces/vobc-zc/tester/zc/played-train'
import {
  change,
  choosePlatform,
  chosenPlatform,
  extendAuthorityUntil,
  platformWithinAuthority,
} from '../../../support/interfaces/vobc-zc/tester/zc/staging'
import { STANDSTILL } from '../../../support/interfaces/gal/messages/codes'
import { BUTTON, PSD_STATE } from '../../../support/interfaces/vobc-zc/messages/from-zc'

type PsdState = keyof typeof PSD_STATE
type ButtonState = keyof typeof BUTTON

const before = (): { endCm: number } => ({ endCm: NaN })

Given('the authority covers a platform with a(n) {word}', async function (this: World, name: 'PSD' | 'ESB') {
  const train = await trainOf(this)
  const equipment = name === 'PSD' ? 'psd' : 'esb'
  choosePlatform(
    this,
    await extendAuthorityUntil(train, `a platform with its ${name}`, () => platformWithinAuthority(train, equipment)),
  )
  this.once(before).endCm = latestAuthority(train).extent.endCm
})

When('the PSD is {word}', async function (this: World, state: PsdState) {
  const { psd = 0 } = chosenPlatform(this)
  await change(this, SET_PSD, { psd, state }, { psd, state: 'closed' })
})

When('the ESB is {word}', async function (this: World, state: ButtonState) {
  const { esb = 0 } = chosenPlatform(this)
  await change(this, SET_ESB, { esb, state }, { esb, state: 'released' })
})

async function expectListed(world: World, equipment: 'psd' | 'esb', states: number[]): Promise<void> {
  const id = chosenPlatform(world)[equipment] ?? 0
  const field = `${equipment}s` as const
  const expected = `${equipment.toUpperCase()} ${hex(id, 4)} in state ${states.map((state) => hex(state)).join(' or ')}`
  await expectAuthority(await trainOf(world), { field, expected }, ({ authority }) => {
    const listed = authority[field].find((item) => item.id === id)
    return listed ? !states.includes(listed.state) && `state ${hex(listed.state)}` : 'it is not listed'
  })
}

Then('the authority shows the PSD as {word}', function (this: World, state: PsdState) {
  const asClosed = state === 'interlockReleased' && !this.profile.zc.psdInterlockRelease
  return expectListed(this, 'psd', asClosed ? [PSD_STATE.closed, PSD_STATE[state]] : [PSD_STATE[state]])
})

Then('the authority shows the ESB as {word}', function (this: World, state: ButtonState) {
  return expectListed(this, 'esb', [BUTTON[state]])
})

Then('the authority is not shortened', async function (this: World) {
  const { peer, located } = await trainOf(this)
  const { endCm } = this.once(before)
  const lostCm = (authority: ReturnType<typeof authorityIn>): number =>
    located.sign * (endCm - ((authority && extentOf(authority, located.track)?.endCm) ?? located.frontCm))
  const frame = await peer.next((candidate) => hasControl(candidate) && lostCm(authorityIn(candidate)) > 0)
  const authority = frame && authorityIn(frame)
  const observed = authority ? `it ends ${lostCm(authority)} cm sooner` : describeAnswer(frame)
  check(!frame, {
    expected: 'the same protection point as before',
    observed,
    frame,
    bytes: frame && authorityBytes(frame, 'protectionOffsetCm'),
  })
})

Given('the train stands at a platform with unattended turnback', async function (this: World) {
  const train = await trainOf(this)
  train.movement.standAt(Placement.at(this, 'platform'))
  train.reported.standstill = STANDSTILL.stoppedOnMark
  const platform = train.located.track.settings.platforms.find(
    ({ section }) => section === this.train.places.platform?.section,
  )
  if (!platform?.unattendedTurnback) notRun('the place "platform" is not at a platform with "unattendedTurnback: true"')
  choosePlatform(this, platform)
})

When('the turnback button is {word}', async function (this: World, state: ButtonState) {
  const platform = chosenPlatform(this).id
  await change(this, SET_TURNBACK_BUTTON, { platform, state }, { platform, state: 'released' })
})
