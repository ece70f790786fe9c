import { DEFAULT_BYTE } from '../../../gal/messages/codes'
import { DOOR_STRATEGY, DOOR_STRATEGY_FIELD } from '../../messages/codes'
import { ATO_COMMAND } from '../../messages/from-ats'
import { latestMessage, MessageJudge, oneOf } from '../vobc/messages'
import { type Journey, JUST_CM, type Station } from './journey'

/**
 * Table 19 does not say which platform the door strategy is for. While the train runs in, the platform that it is in,
 * the arrival platform and the next stop are all the same. At the stop, the last two move on.
 */
export async function expectDoorStrategy(journey: Journey, station: Station): Promise<void> {
  const { peer, world } = journey.train
  const strategyAt = (at?: Station): number => {
    const twoSided = world.profile.ats.twoSidedPlatforms.find(({ id }) => id === at?.platform.id)
    return twoSided ? DOOR_STRATEGY[twoSided.doors] : DEFAULT_BYTE
  }
  const settlesOn = async (...values: number[]): Promise<number | undefined> => {
    await world.sleep(peer.answerMs)
    await new MessageJudge(peer, ATO_COMMAND, [oneOf(DOOR_STRATEGY_FIELD, ...new Set(values))]).heldSince(
      world.clock.nowMs(),
    )
    return latestMessage(peer, ATO_COMMAND)?.doorStrategy
  }
  const own = strategyAt(station)
  const later = journey.stations.slice(journey.stations.indexOf(station) + 1)
  const ahead = [later[0], later.find(({ call }) => !call?.skip)].map(strategyAt)
  world.timed = true
  await journey.runTo(station.entryCm, JUST_CM)
  const isSentEarly = (await settlesOn(own, DEFAULT_BYTE)) === own
  await journey.stopAt(station)
  const isSentAtStop = (await settlesOn(own, ...(isSentEarly ? ahead : []))) === own
  const when = [isSentEarly && 'ran in', isSentAtStop && 'stood on the mark'].filter(Boolean).join(' and while it ')
  world.observe(`The ATS sent the platform's door strategy while the train ${when}.`)
}
