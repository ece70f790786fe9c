import { DEFAULT_BYTE, NO_ID } from '../../../gal/messages/codes'
import { DESTINATION, OVERLAP, type TrainControl } from '../../messages/from-zc'
import type { DeviceContext } from '../../../../reference/part'
import type { Motion } from './motion'
import type { Authority } from './supervision'

type Places = Pick<Authority, 'startCm' | 'protectionCm' | 'obstacleCm'>

/** Puts a train control message on the map. Gives nothing when it names what the map does not have. */
export function placesOf({ track }: Motion, control: TrainControl): Places | undefined {
  const at = (section: number, offsetCm: number): number => track.distanceCm({ section, offsetCm }) ?? NaN
  const { points, platforms, signals, boundaries } = track.settings
  const places = {
    startCm: at(control.startSection, control.startOffsetCm),
    protectionCm: at(control.protectionSection, control.protectionOffsetCm),
    obstacleCm: control.overlap === OVERLAP.valid ? at(control.obstacleSection, control.obstacleOffsetCm) : undefined,
  }
  const restrictionsCm = control.restrictions.flatMap((each) => [
    at(each.fromSection, each.fromOffsetCm),
    at(each.toSection, each.toOffsetCm),
  ])
  const onMap = {
    points: points.map(({ id }) => id),
    psds: platforms.flatMap(({ psd, secondPsd }) => [psd, secondPsd]),
    esbs: platforms.map(({ esb }) => esb),
  }
  const namesEachOnce = (list: keyof typeof onMap): boolean =>
    new Set(control[list].map(({ id }) => id).filter((id) => onMap[list].includes(id))).size === control[list].length
  const fits = [
    ![...Object.values(places), ...restrictionsCm].some(Number.isNaN),
    (['points', 'psds', 'esbs'] as const).every(namesEachOnce),
    control.signalAspect === DEFAULT_BYTE || signals.some(({ id }) => id === control.signalId),
    control.nextZcId === NO_ID || boundaries.some(({ nextZc }) => nextZc === control.nextZcId),
  ]
  return fits.every(Boolean) ? places : undefined
}

/** Whether an authority that is on the map also keeps to the notes of Table 4. */
export function isCoherent({ profile }: DeviceContext, motion: Motion, control: TrainControl, places: Places): boolean {
  const { track } = motion
  const sign = Math.sign(places.protectionCm - places.startCm)
  const holds = (section: number, offsetCm: number): boolean => {
    const placeCm = track.distanceCm({ section, offsetCm }) ?? NaN
    return sign * (placeCm - places.startCm) >= 0 && sign * (places.protectionCm - placeCm) >= 0
  }
  const endsIn = (id: number): boolean => id === control.protectionSection
  return [
    control.restrictions.every(
      (each) => holds(each.fromSection, each.fromOffsetCm) && holds(each.toSection, each.toOffsetCm),
    ),
    control.destination !== DESTINATION.turnback ||
      track.settings.sections.some(({ id, turnback }) => turnback && endsIn(id)),
    control.destination !== DESTINATION.depot || profile.ats.transferTracks.some(({ section }) => endsIn(section)),
  ].every(Boolean)
}
