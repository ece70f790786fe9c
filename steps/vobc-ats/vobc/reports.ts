import {
  LOSE_POSITION,
  READ_DISPLAY,
  READ_OUTPUTS,
  SET_INTEGRITY,
  SET_TRAIN_DOORS,
} from '../../../support/interfaces/gal/operations/onboard'
import { EQUIPMENT, RUN_DAILY_CHECK, SET_EQUIPMENT } from '../../../support/interfaces/vobc-ats/operations/vobc'
import { Given, Then, When } from '@cucumber/cucumber'
import { required } from '../../../support/common/errors'
import { fieldNamed, messageNamed, valueNamed } from '../../../support/interfaces/gal/tester/named'
import type { GalFrame } from '../../../support/interfaces/gal/tester/peer'
import { establishAgain } from '../../../support/interfaces/gal/tester/trial'
import { check, inconclusive, notApplicable, notRun } from '../../../support/tester/outcome'
import type { EnvelopePoint } from '../../../support/interfaces/gal/tester/placement'
import {
  latestMessage,
  MessageJudge,
  oneOf,
  type Wanted,
} from '../../../support/interfaces/vobc-ats/tester/vobc/messages'
import { atsOf } from '../../../support/interfaces/vobc-ats/tester/vobc/played-ats'
import { standTrain } from '../../../support/interfaces/vobc-ats/tester/vobc/staging'
import {
  driveWithoutZc,
  isAboutSpeed,
  needAto,
  speedingUpMs,
} from '../../../support/interfaces/vobc-zc/tester/vobc/driver'
import { zcOf } from '../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import { placementOf } from '../../../support/interfaces/vobc-zc/tester/vobc/placing'
import { cmPerS, hasZc, keepAtCbtc } from '../../../support/interfaces/vobc-zc/tester/vobc/staging'
import type { World } from '../../../support/tester/world'
import { change } from '../../../support/interfaces/vobc-zc/tester/zc/staging'
import type { NumberField } from '../../../support/wire/fields'
import {
  BRAKE_STATE,
  CONTROL_LEVEL,
  DEFAULT_BYTE,
  DRIVING_MODE,
  YES_NO,
} from '../../../support/interfaces/gal/messages/codes'
import { findMessage } from '../../../support/interfaces/gal/messages/decode'
import {
  ATO_STATUS,
  AUTHORITY_FIELDS,
  DAILY_CHECK,
  EQUIPMENT_STATE,
  FIXED_ALARMS,
  LOCATION_FIELDS,
  ONBOARD_ALARMS,
  PRESELECTED_MODE,
  TRAIN_INFORMATION,
} from '../../../support/interfaces/vobc-ats/messages/from-vobc'
import { VOBC_ATS } from '../../../support/interfaces/vobc-ats/messages/interface'

const OPTIONAL_EQUIPMENT = ['radar', 'accelerometer']

const informationField = (name: string): NumberField => fieldNamed(TRAIN_INFORMATION.fields, name)
const defaultsOf = (fields: readonly NumberField[]): Wanted[] => fields.map((field) => oneOf(field, field.default))

async function expectInformation(world: World, wanted: Wanted[], extraMs = 0): Promise<void> {
  const { peer } = await atsOf(world)
  await new MessageJudge(peer, TRAIN_INFORMATION, wanted).settles(peer.answerMs + extraMs)
}

Then(
  "the VOBC's {string} gives the ATS {word} as the {string}",
  async function (this: World, name: string, word: string, fieldName: string) {
    const table = messageNamed(VOBC_ATS, name)
    const field = fieldNamed(table.fields, fieldName)
    await new MessageJudge((await atsOf(this)).peer, table, [oneOf(field, valueNamed(field, word))]).settles()
  },
)

Then('the VOBC calls the ATS of its own accord', async function (this: World) {
  const { peer, callMs } = await atsOf(this)
  const isCall = ({ header }: GalFrame): boolean =>
    header?.sourceId === peer.deviceId && header.destinationId === peer.ownId
  const call = await peer.next(isCall, callMs)
  check(call, { expected: `a packet for the ATS within ${callMs} ms, with nothing sent to the VOBC`, observed: 'none' })
})

Then('the ATO status gives the unit number of the train', async function (this: World) {
  const [number, line] = [fieldNamed(ATO_STATUS.fields, 'unit number'), fieldNamed(ATO_STATUS.fields, 'unit line')]
  const wanted = [
    oneOf(number, this.train.unit ?? notRun('the profile gives the train no "unit"')),
    { field: line, text: 'other than the default', accepts: (value: number) => value !== line.default },
  ]
  await new MessageJudge((await atsOf(this)).peer, ATO_STATUS, wanted).settles()
})

Then('the ATS is told where the train stands', async function (this: World) {
  const placement = placementOf(this)
  const { track, sign, frontCm, lengthCm } = placement
  await expectInformation(this, [
    oneOf(informationField('location state'), YES_NO.yes),
    oneOf(informationField('running direction'), placement.directionCode),
    oneOf(informationField('number of cars'), this.train.cars),
  ])
  const { peer } = await atsOf(this)
  const frame = required(
    peer.received.findLast((each) => findMessage(each, TRAIN_INFORMATION)),
    'train information',
  )
  const information = required(findMessage(frame, TRAIN_INFORMATION), 'train information')
  const trueEnds: [EnvelopePoint, number][] = [
    ['maxFront', frontCm],
    ['minFront', frontCm],
    ['maxRear', frontCm - sign * lengthCm],
    ['minRear', frontCm - sign * lengthCm],
  ]
  for (const [point, trueCm] of trueEnds) {
    const reportedCm = track.distanceCm({
      section: information[`${point}Section`],
      offsetCm: information[`${point}OffsetCm`],
    })
    const outwardCm = reportedCm === undefined ? NaN : sign * (reportedCm - trueCm) * (point.startsWith('max') ? 1 : -1)
    // No VOBC is unsure of its position by half its length.
    check(outwardCm >= 0 && outwardCm < lengthCm / 2, {
      expected: 'an envelope that closely holds both ends of the train',
      observed:
        reportedCm === undefined
          ? `${point} is not on the track`
          : `${point} lies ${sign * (reportedCm - trueCm)} cm ahead of that end`,
      frame,
    })
  }
})

When('the supervised train loses its position', async function (this: World) {
  await standTrain(this, 'at its start')
  await this.call(LOSE_POSITION, {})
})

Then('the ATS is told that the train has no position', async function (this: World) {
  const ats = await atsOf(this)
  const problem = await establishAgain(this)
  if (!problem)
    return expectInformation(this, [
      oneOf(informationField('location state'), YES_NO.no),
      ...defaultsOf(LOCATION_FIELDS),
    ])
  // Without a position a VOBC need not know which ATS to call.
  await standTrain(this, 'at its start')
  if (await ats.establish()) inconclusive(`no working link: ${problem}`)
  notApplicable('the VOBC sets up no link with the ATS until it knows its position')
})

Then(
  'the ATS is told a speed of {int} km\\/h when the train is driven at it',
  async function (this: World, speedKmPerH: number) {
    const speedCmPerS = cmPerS(speedKmPerH)
    await driveWithoutZc(this, speedCmPerS)
    const accepts = (value: number): boolean => isAboutSpeed(value, speedCmPerS)
    const wanted = { field: informationField('train speed'), text: `about ${speedCmPerS} cm/s`, accepts }
    await expectInformation(this, [wanted], speedingUpMs(speedCmPerS))
  },
)

When('the supervised train opens its doors', async function (this: World) {
  const { platformSide: side } = this.profile.ats
  await change(this, SET_TRAIN_DOORS, { side, state: 'open' }, { side, state: 'closed' })
})

When('the supervised train loses its integrity', function (this: World) {
  return change(this, SET_INTEGRITY, { state: 'incomplete' }, { state: 'complete' })
})

Then("the ATS is told the state of the VOBC's emergency brake output", async function (this: World) {
  await this.sleep((await atsOf(this)).peer.answerMs)
  const { emergencyBrake } = await this.call(READ_OUTPUTS, {})
  await expectInformation(this, [
    oneOf(informationField('emergency brake state'), emergencyBrake ? BRAKE_STATE.applied : BRAKE_STATE.released),
  ])
})

Then('the ATS is told the level and the mode that the display shows', async function (this: World) {
  const { peer } = await atsOf(this)
  // An earlier scenario's authority may still be running out.
  await this.sleep(peer.answerMs + (this.profile.links['vobc-zc']?.timeoutMs ?? 0))
  const { level, mode } = await this.call(READ_DISPLAY, {})
  await expectInformation(this, [
    oneOf(informationField('control level'), CONTROL_LEVEL[level]),
    oneOf(informationField('driving mode'), DRIVING_MODE[mode]),
  ])
})

Then('the ATS is told of no authority', async function (this: World) {
  // An earlier scenario's authority has to run out first.
  const extraMs = this.profile.links['vobc-zc']?.timeoutMs
  await expectInformation(this, defaultsOf(AUTHORITY_FIELDS), extraMs)
})

Given('a played ZC gives the supervised train an authority', async function (this: World) {
  if (!hasZc(this)) notRun('the profile has no vobc-zc link, over which the train could be given an authority')
  await keepAtCbtc(this)
})

When('that ZC asks the supervised train for a stop guarantee', async function (this: World) {
  if (!this.profile.vobc.stopGuarantee) notApplicable('the VOBC gives no stop guarantee')
  ;(await zcOf(this)).requestGuarantee()
})

Then('the ATS is told of a preselected mode that allows AM', function (this: World) {
  return expectInformation(this, [
    oneOf(informationField('preselected mode'), PRESELECTED_MODE['CBTC-AM'], PRESELECTED_MODE['ITC-AM']),
  ])
})

Then('the ATS is told of that authority', async function (this: World) {
  const { authority } = await zcOf(this)
  await expectInformation(
    this,
    AUTHORITY_FIELDS.map((field) => oneOf(field, authority[field.key] ?? field.default)),
  )
  const listed = (points: { id: number; state: number }[] = []): string =>
    points
      .map(({ id, state }) => `${id}:${state}`)
      .sort()
      .join(' ') || 'none'
  const [given, told] = [
    listed(authority.points),
    listed(latestMessage((await atsOf(this)).peer, TRAIN_INFORMATION)?.points),
  ]
  check(given === told, { expected: `the points of the authority (id:state): ${given}`, observed: told })
})

Then('the alarm report follows the {word} as it fails', async function (this: World, name: string) {
  const { peer } = await atsOf(this)
  const equipment = required(
    EQUIPMENT.find((each) => each === name),
    `the equipment "${name}"`,
  )
  const field = required(
    FIXED_ALARMS.find(({ key }) => key === equipment),
    `an alarm for ${name}`,
  )
  const judge = (...states: number[]): Promise<number> =>
    new MessageJudge(peer, ONBOARD_ALARMS, [oneOf(field, ...states)]).settles()
  if (equipment === 'ato') needAto(this)
  await judge(EQUIPMENT_STATE.sound, DEFAULT_BYTE)
  if (latestMessage(peer, ONBOARD_ALARMS)?.[equipment] === DEFAULT_BYTE) {
    const observed = `the VOBC leaves the ${field.name.en} default`
    if (OPTIONAL_EQUIPMENT.includes(equipment)) notApplicable(observed)
    return this.warn({
      expected: 'the state of equipment that is not optional',
      observed,
      interpretation: 'default-alarms',
    })
  }
  await change(this, SET_EQUIPMENT, { equipment, state: 'faulty' }, { equipment, state: 'sound' })
  // Table 25 asks for this one only while the link with the ATS still works.
  if (equipment === 'atp') {
    await this.sleep(peer.answerMs)
    if (!(await peer.next(() => true, peer.link.timeoutMs))) {
      await this.call(SET_EQUIPMENT, { equipment, state: 'sound' })
      if (await establishAgain(this))
        inconclusive('the VOBC fell silent, and did not call again once its ATP was sound')
      notApplicable('the link with the ATS ends when the ATP fails')
    }
  }
  await judge(EQUIPMENT_STATE.faulty)
})

Then('the ATS gets a daily check report when the check is run', async function (this: World) {
  const { peer } = await atsOf(this)
  const sinceMs = this.clock.nowMs()
  await this.call(RUN_DAILY_CHECK, {})
  const frame = await peer.next((each) => findMessage(each, DAILY_CHECK), peer.answerMs, sinceMs)
  check(frame, {
    expected: `a daily check report within ${peer.answerMs} ms of the end of the check`,
    observed: 'none',
  })
})
