import {
  LOSE_POSITION,
  READ_DISPLAY,
  READ_OUTPUTS,
  SET_INTEGRITY,
  SET_TRAIN_DOORS,
} from '../../support/bench/control/operations/onboard'
import { EQUIPMENT, RUN_DAILY_CHECK, SET_EQUIPMENT } from '../../support/bench/control/operations/onboard-ats'
import { Given, Then, When } from '../../support/campaign/vocabulary'
import { required } from '../../support/common/errors'
import { fieldNamed, messageNamed, valueNamed } from '../../support/tester/gal/named'
import type { GalFrame } from '../../support/tester/gal/peer'
import { establishAgain } from '../../support/tester/gal/trial'
import { check, inconclusive, notApplicable, notRun } from '../../support/tester/outcome'
import type { EnvelopePoint } from '../../support/tester/placement'
import { latestMessage, MessageJudge, oneOf, type Wanted } from '../../support/tester/vobc-ats/messages'
import { atsOf } from '../../support/tester/vobc-ats/played-ats'
import { standTrain } from '../../support/tester/vobc-ats/staging'
import { driveWithoutZc, isAboutSpeed, needAto, speedingUpMs } from '../../support/tester/vobc-zc/driver'
import { zcOf } from '../../support/tester/vobc-zc/played-zc'
import { placementOf } from '../../support/tester/vobc-zc/placing'
import { cmPerS, hasZc, keepAtCbtc } from '../../support/tester/vobc-zc/staging'
import type { World } from '../../support/tester/world'
import { change } from '../../support/tester/zc/staging'
import type { NumberField } from '../../support/wire/fields'
import { BRAKE_STATE, CONTROL_LEVEL, DEFAULT_BYTE, DRIVING_MODE, YES_NO } from '../../support/wire/gal/codes'
import { findMessage } from '../../support/wire/gal/decode'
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
} from '../../support/wire/vobc-ats/from-vobc'
import { VOBC_ATS } from '../../support/wire/vobc-ats/interface'

const OPTIONAL_EQUIPMENT = ['radar', 'accelerometer']

const informationField = (name: string): NumberField => fieldNamed(TRAIN_INFORMATION.fields, name)
const defaultsOf = (fields: readonly NumberField[]): Wanted[] => fields.map((field) => oneOf(field, field.default))

async function expectInformation(world: World, wanted: Wanted[], extraMs = 0): Promise<void> {
  const { peer } = await atsOf(world)
  await new MessageJudge(peer, TRAIN_INFORMATION, wanted).settles(peer.answerMs + extraMs)
}

Then(
  "the VOBC's {string} gives the ATS {word} as the {string}",
  async (world, name: string, word: string, fieldName: string) => {
    const table = messageNamed(VOBC_ATS, name)
    const field = fieldNamed(table.fields, fieldName)
    await new MessageJudge((await atsOf(world)).peer, table, [oneOf(field, valueNamed(field, word))]).settles()
  },
)

Then('the VOBC calls the ATS of its own accord', async (world) => {
  const { peer, callMs } = await atsOf(world)
  const isCall = ({ header }: GalFrame): boolean =>
    header?.sourceId === peer.deviceId && header.destinationId === peer.ownId
  const call = await peer.next(isCall, callMs)
  check(call, { expected: `a packet for the ATS within ${callMs} ms, with nothing sent to the VOBC`, observed: 'none' })
})

Then('the ATO status gives the unit number of the train', async (world) => {
  const [number, line] = [fieldNamed(ATO_STATUS.fields, 'unit number'), fieldNamed(ATO_STATUS.fields, 'unit line')]
  const wanted = [
    oneOf(number, world.train.unit ?? notRun('the profile gives the train no "unit"')),
    { field: line, text: 'other than the default', accepts: (value: number) => value !== line.default },
  ]
  await new MessageJudge((await atsOf(world)).peer, ATO_STATUS, wanted).settles()
})

Then('the ATS is told where the train stands', async (world) => {
  const placement = placementOf(world)
  const { track, sign, frontCm, lengthCm } = placement
  await expectInformation(world, [
    oneOf(informationField('location state'), YES_NO.yes),
    oneOf(informationField('running direction'), placement.directionCode),
    oneOf(informationField('number of cars'), world.train.cars),
  ])
  const { peer } = await atsOf(world)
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

When('the supervised train loses its position', async (world) => {
  await standTrain(world, 'at its start')
  await world.call(LOSE_POSITION, {})
})

Then('the ATS is told that the train has no position', async (world) => {
  const ats = await atsOf(world)
  const problem = await establishAgain(world)
  if (!problem)
    return expectInformation(world, [
      oneOf(informationField('location state'), YES_NO.no),
      ...defaultsOf(LOCATION_FIELDS),
    ])
  // Without a position a VOBC need not know which ATS to call.
  await standTrain(world, 'at its start')
  if (await ats.establish()) inconclusive(`no working link: ${problem}`)
  notApplicable('the VOBC sets up no link with the ATS until it knows its position')
})

Then('the ATS is told a speed of {int} km\\/h when the train is driven at it', async (world, speedKmPerH: number) => {
  const speedCmPerS = cmPerS(speedKmPerH)
  await driveWithoutZc(world, speedCmPerS)
  const accepts = (value: number): boolean => isAboutSpeed(value, speedCmPerS)
  const wanted = { field: informationField('train speed'), text: `about ${speedCmPerS} cm/s`, accepts }
  await expectInformation(world, [wanted], speedingUpMs(speedCmPerS))
})

When('the supervised train opens its doors', async (world) => {
  const { platformSide: side } = world.profile.ats
  await change(world, SET_TRAIN_DOORS, { side, state: 'open' }, { side, state: 'closed' })
})

When('the supervised train loses its integrity', (world) =>
  change(world, SET_INTEGRITY, { state: 'incomplete' }, { state: 'complete' }),
)

Then("the ATS is told the state of the VOBC's emergency brake output", async (world) => {
  await world.sleep((await atsOf(world)).peer.answerMs)
  const { emergencyBrake } = await world.call(READ_OUTPUTS, {})
  await expectInformation(world, [
    oneOf(informationField('emergency brake state'), emergencyBrake ? BRAKE_STATE.applied : BRAKE_STATE.released),
  ])
})

Then('the ATS is told the level and the mode that the display shows', async (world) => {
  const { peer } = await atsOf(world)
  // An earlier scenario's authority may still be running out.
  await world.sleep(peer.answerMs + (world.profile.links['vobc-zc']?.timeoutMs ?? 0))
  const { level, mode } = await world.call(READ_DISPLAY, {})
  await expectInformation(world, [
    oneOf(informationField('control level'), CONTROL_LEVEL[level]),
    oneOf(informationField('driving mode'), DRIVING_MODE[mode]),
  ])
})

Then('the ATS is told of no authority', async (world) => {
  // An earlier scenario's authority has to run out first.
  const extraMs = world.profile.links['vobc-zc']?.timeoutMs
  await expectInformation(world, defaultsOf(AUTHORITY_FIELDS), extraMs)
})

Given('a played ZC gives the supervised train an authority', async (world) => {
  if (!hasZc(world)) notRun('the profile has no vobc-zc link, over which the train could be given an authority')
  await keepAtCbtc(world)
})

When('that ZC asks the supervised train for a stop guarantee', async (world) => {
  if (!world.profile.vobc.stopGuarantee) notApplicable('the VOBC gives no stop guarantee')
  ;(await zcOf(world)).requestGuarantee()
})

Then('the ATS is told of a preselected mode that allows AM', (world) =>
  expectInformation(world, [
    oneOf(informationField('preselected mode'), PRESELECTED_MODE['CBTC-AM'], PRESELECTED_MODE['ITC-AM']),
  ]),
)

Then('the ATS is told of that authority', async (world) => {
  const { authority } = await zcOf(world)
  await expectInformation(
    world,
    AUTHORITY_FIELDS.map((field) => oneOf(field, authority[field.key] ?? field.default)),
  )
  const listed = (points: { id: number; state: number }[] = []): string =>
    points
      .map(({ id, state }) => `${id}:${state}`)
      .sort()
      .join(' ') || 'none'
  const [given, told] = [
    listed(authority.points),
    listed(latestMessage((await atsOf(world)).peer, TRAIN_INFORMATION)?.points),
  ]
  check(given === told, { expected: `the points of the authority (id:state): ${given}`, observed: told })
})

Then('the alarm report follows the {word} as it fails', async (world, name: string) => {
  const { peer } = await atsOf(world)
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
  if (equipment === 'ato') needAto(world)
  await judge(EQUIPMENT_STATE.sound, DEFAULT_BYTE)
  if (latestMessage(peer, ONBOARD_ALARMS)?.[equipment] === DEFAULT_BYTE) {
    const observed = `the VOBC leaves the ${field.name.en} default`
    if (OPTIONAL_EQUIPMENT.includes(equipment)) notApplicable(observed)
    return world.warn({
      expected: 'the state of equipment that is not optional',
      observed,
      interpretation: 'default-alarms',
    })
  }
  await change(world, SET_EQUIPMENT, { equipment, state: 'faulty' }, { equipment, state: 'sound' })
  // Table 25 asks for this one only while the link with the ATS still works.
  if (equipment === 'atp') {
    await world.sleep(peer.answerMs)
    if (!(await peer.next(() => true, peer.link.timeoutMs))) {
      await world.call(SET_EQUIPMENT, { equipment, state: 'sound' })
      if (await establishAgain(world))
        inconclusive('the VOBC fell silent, and did not call again once its ATP was sound')
      notApplicable('the link with the ATS ends when the ATP fails')
    }
  }
  await judge(EQUIPMENT_STATE.faulty)
})

Then('the ATS gets a daily check report when the check is run', async (world) => {
  const { peer } = await atsOf(world)
  const sinceMs = world.clock.nowMs()
  await world.call(RUN_DAILY_CHECK, {})
  const frame = await peer.next((each) => findMessage(each, DAILY_CHECK), peer.answerMs, sinceMs)
  check(frame, {
    expected: `a daily check report within ${peer.answerMs} ms of the end of the check`,
    observed: 'none',
  })
})
