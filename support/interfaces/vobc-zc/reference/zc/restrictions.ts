import type { Sign, Track } from '../../../../line/track'
import type { DeviceContext } from '../../../../reference/part'
import type { Restriction } from './restriction-desk'

export const MAX_RESTRICTIONS = 10

export interface Stretch {
  fromCm: number
  toCm: number
  speedKmPerH: number
}

/** The restrictions within an authority: cut to it, in its order and direction, and the lowest where they overlap. */
export function restrictionsWithin(
  restrictions: readonly Restriction[],
  { track, sign, startCm, endCm }: { track: Track; sign: Sign; startCm: number; endCm: number },
  has: DeviceContext['has'],
): Stretch[] {
  const behindCm = has('restriction-behind-authority') ? startCm - sign * track.lengthCm : startCm
  const [lowCm, highCm] = has('restriction-beyond-authority')
    ? [0, track.lengthCm]
    : [Math.min(behindCm, endCm), Math.max(behindCm, endCm)]
  const cut = restrictions.flatMap(({ from, to, speedKmPerH }) => {
    const ends = has('restricts-whole-authority')
      ? [startCm, endCm]
      : [track.distanceCm(from) ?? NaN, track.distanceCm(to) ?? NaN]
    const stretch = {
      fromCm: Math.max(lowCm, Math.min(...ends)),
      toCm: Math.min(highCm, Math.max(...ends)),
      speedKmPerH: has('restriction-too-slow') ? 0 : speedKmPerH,
    }
    return stretch.fromCm < stretch.toCm ? [stretch] : []
  })
  const ascending = has('restrictions-overlap') ? cut.sort((a, b) => a.fromCm - b.fromCm) : lowestOf(cut)
  const ordered = (sign === 1) === has('restrictions-reversed') ? ascending.reverse() : ascending
  const swapped = (sign === 1) === has('restriction-ends-swapped')
  return ordered
    .map((stretch) => (swapped ? { ...stretch, fromCm: stretch.toCm, toCm: stretch.fromCm } : stretch))
    .slice(0, has('restriction-left-out') ? 0 : undefined)
}

function lowestOf(stretches: Stretch[]): Stretch[] {
  const joints = [...new Set(stretches.flatMap(({ fromCm, toCm }) => [fromCm, toCm]))].sort((a, b) => a - b)
  const pieces: Stretch[] = []
  joints.forEach((fromCm, index) => {
    const toCm = joints[index + 1] ?? Infinity
    const speeds = stretches
      .filter((each) => each.fromCm <= fromCm && each.toCm >= toCm)
      .map((each) => each.speedKmPerH)
    if (speeds.length === 0) return
    const speedKmPerH = Math.min(...speeds)
    const last = pieces.at(-1)
    if (last?.toCm === fromCm && last.speedKmPerH === speedKmPerH) last.toCm = toCm
    else pieces.push({ fromCm, toCm, speedKmPerH })
  })
  return pieces
}
