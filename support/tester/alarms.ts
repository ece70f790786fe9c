import { READ_ALARMS } from '../bench/control/common-operations'
import { required } from '../common/errors'
import { inconclusive } from './outcome'
import type { Peer } from './peer'

interface Alarm {
  text: string
  peerId?: number
}

/** `uncaused` went on coming without a stimulus. `seen` came without one at least once. */
const alarmWatch = (): { countBefore?: number; uncaused: Alarm[]; seen: Alarm[] } => ({ uncaused: [], seen: [] })

const isSame = (one: Alarm, other: Alarm): boolean => one.text === other.text && one.peerId === other.peerId
/** Numbers may be a time or a count, but also the code that tells two alarms apart. */
const isAlike = (one: Alarm, other: Alarm): boolean =>
  one.text.replace(/\d+/g, '') === other.text.replace(/\d+/g, '') && one.peerId === other.peerId

export async function noteAlarms({ world }: Peer): Promise<void> {
  world.once(alarmWatch).countBefore = (await world.call(READ_ALARMS, {})).alarms.length
}

/** Since they were noted, and without those that name somebody else. */
async function newAlarms(peer: Peer): Promise<Alarm[]> {
  const count = required(peer.world.once(alarmWatch).countBefore, 'a step that notes the alarms recorded so far')
  const { alarms } = await peer.world.call(READ_ALARMS, {})
  return alarms.slice(count).filter(({ peerId }) => peerId === undefined || (peer.isMeantBy?.(peerId) ?? true))
}

async function alarmsWithoutStimulus(peer: Peer): Promise<Alarm[]> {
  await noteAlarms(peer)
  await peer.world.sleep(peer.link.timeoutMs + peer.allowanceMs + peer.answerMs)
  return newAlarms(peer)
}

/** Watches for as long as the alarm of a timeout may take. What comes then may be left over, so it watches once more. */
export async function noteUncausedAlarms(peer: Peer): Promise<void> {
  const first = await alarmsWithoutStimulus(peer)
  const uncaused = first.length > 0 ? await alarmsWithoutStimulus(peer) : []
  Object.assign(peer.world.once(alarmWatch), { uncaused, seen: [...first, ...uncaused] })
  if (first.length > 0) await noteAlarms(peer)
}

/** The first since they were noted that is like none which came without a stimulus. */
export async function newAlarm(peer: Peer): Promise<Alarm | undefined> {
  const { seen } = peer.world.once(alarmWatch)
  return (await newAlarms(peer)).find((alarm) => !seen.some((each) => isAlike(each, alarm)))
}

/** Waits for a new alarm. One that may or may not be due to the stimulus ends the scenario. */
export async function awaitAlarm(peer: Peer, withinMs: number): Promise<Alarm | undefined> {
  const { world } = peer
  const { uncaused, seen } = world.once(alarmWatch)
  const alarm = await world.poll(() => newAlarm(peer), withinMs)
  if (alarm) world.observe(`The device recorded the alarm "${alarm.text}".`)
  if (alarm || seen.length === 0) return alarm
  const doubtful = (await newAlarms(peer)).find((one) => !uncaused.some((each) => isSame(each, one)))
  if (doubtful) inconclusive(`the alarm "${doubtful.text}" is like one that came without a stimulus`)
  world.observe(`Alarms such as "${seen.at(-1)?.text}" also came without a stimulus, and do not count.`)
  return undefined
}
