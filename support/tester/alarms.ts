import { READ_ALARMS } from '../bench/control/common-operations'
import { required } from '../common/errors'
import type { Peer } from './peer'

const alarmWatch = (): { countBefore?: number } => ({})

/** All but those that name somebody else. */
async function alarmsAbout(peer: Peer): Promise<{ text: string }[]> {
  const { alarms } = await peer.world.call(READ_ALARMS, {})
  return alarms.filter(({ peerId }) => peerId === undefined || (peer.isMeantBy?.(peerId) ?? true))
}

export async function noteAlarms(peer: Peer): Promise<void> {
  peer.world.once(alarmWatch).countBefore = (await alarmsAbout(peer)).length
}

/** The first since they were noted. */
export async function newAlarm(peer: Peer): Promise<{ text: string } | undefined> {
  const count = required(peer.world.once(alarmWatch).countBefore, 'a step that notes the alarms recorded so far')
  return (await alarmsAbout(peer))[count]
}
