import { DEFAULT_BYTE, DIRECTION, NO_ID } from '../../wire/gal/codes'
import { OVERLAP, type TrainControl } from '../../wire/vobc-zc/from-zc'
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
  const known = (items: { id: number }[], ids: (number | undefined)[]): boolean =>
    new Set(items.map(({ id }) => id).filter((id) => ids.includes(id))).size === items.length
  const fits = [
    ![...Object.values(places), ...restrictionsCm].some(Number.isNaN),
    known(
      control.points,
      points.map(({ id }) => id),
    ),
    known(
      control.psds,
      platforms.flatMap(({ psd, secondPsd }) => [psd, secondPsd]),
    ),
    known(
      control.esbs,
      platforms.map(({ esb }) => esb),
    ),
    control.signalAspect === DEFAULT_BYTE || signals.some(({ id }) => id === control.signalId),
    control.nextZcId === NO_ID || boundaries.some(({ nextZc }) => nextZc === control.nextZcId),
  ]
  return fits.every(Boolean) ? places : undefined
}

export function facesLeadingCab(motion: Motion, control: TrainControl): boolean {
  return control.direction === DIRECTION[motion.track.directionOf(motion.signOf())]
}
