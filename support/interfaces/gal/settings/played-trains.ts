import type { Profile } from '../../../bench/profile/profile'
import type { Complain } from '../../../common/settings'
import { Track } from '../../../line/track'

/** What the rack asks of the played trains has to be possible on this bench and this line. */
export function checkPlayedTrains(profile: Profile, complain: Complain): void {
  const { role, rack, control, operator, trains, line } = profile
  if (rack.occupancy && !['zc', 'ci', 'ats'].includes(role))
    complain(['rack', 'occupancy'], 'the suite plays trains only to a zc, a ci or an ats')
  else if (rack.occupancy && !control && !operator)
    complain(
      ['rack', 'occupancy'],
      'nothing can set it: add "control", for an adapter with "setOccupancy", or "operator"',
    )
  if (!rack.screeningRunCm) return
  if (role !== 'zc') return complain(['rack', 'screeningRun'], 'only a zc screens trains')
  for (const [index, train] of trains.entries()) {
    const settings = line?.tracks.find(({ name }) => name === train.track)
    if (!settings) continue
    const track = new Track(settings)
    const behindCm = rack.screeningRunCm + train.lengthCm + train.uncertaintyCm
    for (const [name, place] of Object.entries(train.places)) {
      const frontCm = track.distanceCm(place)
      if (frontCm !== undefined && !track.holds(frontCm - track.signOf(train.direction) * behindCm))
        complain(['trains', index, 'places', name], 'the track has no room for "rack.screeningRun" up to this place')
    }
  }
}
