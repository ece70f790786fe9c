import { DEFAULT_BYTE, NO_ID } from '../../../gal/messages/codes'
import { DESTINATION, OVERLAP, type TrainControl } from '../../messages/from-zc'
import type { DeviceContext } from '../../../../reference/part'
import type { Track } from '../../../../line/track'
import type { Authority } from './supervision'

type Places = Pick<Authority, 'startCm' | 'protectionCm' | 'obstacleCm'>

const restrictionEndsCm = (track: Track, { restrictions }: TrainControl): number[] =>
  restrictions.flatMap((each) => [track.distanceIn(each, 'from') ?? NaN, track.distanceIn(each, 'to') ?? NaN])

/** Puts a train control message on the map. Gives nothing when it names what the map does not have. */
export function placesOf(track: Track, control: TrainControl): Places | undefined {
  const { points, platforms, signals, boundaries } = track.settings
  const places = {
    startCm: track.distanceIn(control, 'start') ?? NaN,
    protectionCm: track.distanceIn(control, 'protection') ?? NaN,
    obstacleCm: control.overlap === OVERLAP.valid ? (track.distanceIn(control, 'obstacle') ?? NaN) : undefined,
  }
  const onMap = {
    points: points.map(({ id }) => id),
    psds: platforms.flatMap(({ psd, secondPsd }) => [psd, secondPsd]),
    esbs: platforms.map(({ esb }) => esb),
  }
  const namesEachOnce = (list: keyof typeof onMap): boolean =>
    new Set(control[list].map(({ id }) => id).filter((id) => onMap[list].includes(id))).size === control[list].length
  const fits = [
    ![...Object.values(places), ...restrictionEndsCm(track, control)].some(Number.isNaN),
    (['points', 'psds', 'esbs'] as const).every(namesEachOnce),
    control.signalAspect === DEFAULT_BYTE || signals.some(({ id }) => id === control.signalId),
    control.nextZcId === NO_ID || boundaries.some(({ nextZc }) => nextZc === control.nextZcId),
  ]
  return fits.every(Boolean) ? places : undefined
}

/** Whether an authority that is on the map also keeps to the notes of Table 4. */
export function isCoherent({ profile }: DeviceContext, track: Track, control: TrainControl, places: Places): boolean {
  const sign = Math.sign(places.protectionCm - places.startCm)
  const holds = (placeCm: number): boolean =>
    sign * (placeCm - places.startCm) >= 0 && sign * (places.protectionCm - placeCm) >= 0
  const endsIn = (id: number): boolean => id === control.protectionSection
  return [
    restrictionEndsCm(track, control).every(holds),
    control.destination !== DESTINATION.turnback ||
      track.settings.sections.some(({ id, turnback }) => turnback && endsIn(id)),
    control.destination !== DESTINATION.depot || profile.ats.transferTracks.some(({ section }) => endsIn(section)),
  ].every(Boolean)
}
