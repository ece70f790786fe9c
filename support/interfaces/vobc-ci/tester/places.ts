import type { Platform, Signal } from '../../../line/settings'
import { encodeOpenCode } from '../messages/doors'
import { notRun } from '../../../tester/outcome'
import { Placement } from '../../gal/tester/placement'
import type { World } from '../../../tester/world'

/** What Table 33 says of a place, by the profile's line. */

const SHORT_OF_EXIT_CM = 100

export function frontSection(placement: Placement): number {
  return placement.track.positionAt(placement.pointCm('maxFront')).section
}

export function platformAt(placement: Placement): Platform | undefined {
  return placement.track.platformIn(frontSection(placement))
}

export function isInCommunicationSection(placement: Placement, placeCm = placement.pointCm('maxFront')): boolean {
  const { section } = placement.track.positionAt(placeCm)
  return placement.track.settings.sections.some(({ id, ciCommunication }) => id === section && ciCommunication)
}

export const doorIdsAt = (placement: Placement): number[] => doorIdsOf(platformAt(placement))

export function doorIdsOf(platform: Platform | undefined): number[] {
  return [platform?.psd, platform?.secondPsd].filter((id) => id !== undefined)
}

export function doorIdsOfLine({ profile }: World): number[] {
  return (profile.line?.tracks ?? []).flatMap(({ platforms }) => platforms.flatMap(doorIdsOf))
}

export function signalAhead(placement: Placement): Signal {
  return placement.signalsAhead[0] ?? notRun("the profile's track has no signal ahead of the train")
}

export function openCodeAt(world: World, placement: Placement): number {
  const stopPoint = platformAt(placement)?.stopPoint ?? 1
  return encodeOpenCode({ mapUp: placement.sign === 1, stopPoint, cars: world.train.cars })
}

/** The far end of each platform of the train's track. */
function platformEnds(world: World): Placement[] {
  const start = Placement.at(world, 'start')
  return start.track.settings.platforms
    .map(({ section }) => start.track.endsOf(section, start.sign).exitCm)
    .map((exitCm) => start.movedTo(exitCm - start.sign * (start.uncertaintyCm + SHORT_OF_EXIT_CM)))
}

export function nextWithFewerDoors(world: World, from: Placement): Placement {
  const turnback = world.train.places.turnback ? [Placement.at(world, 'turnback')] : []
  const aheadCm = ({ frontCm }: Placement): number => from.sign * (frontCm - from.frontCm)
  const served = platformEnds(world).filter((each) => doorIdsAt(each).length > 0 || isInCommunicationSection(each))
  const [next] = [...served, ...turnback]
    .filter((each) => aheadCm(each) > 0 && doorIdsAt(each).length < doorIdsAt(from).length)
    .toSorted((a, b) => aheadCm(a) - aheadCm(b))
  return next ?? notRun("the profile's track has no platform or turnback place with fewer doors further on")
}

/** The train's own platform place if that fits, or else the far end of another platform of its track. */
export function placeWithDoors(
  world: World,
  { sides, aheadOf }: { sides?: number; aheadOf?: Placement } = {},
): Placement {
  const own = world.train.places.platform ? [Placement.at(world, 'platform')] : []
  const found = [...own, ...platformEnds(world)].find((placement) => {
    const { length } = doorIdsAt(placement)
    if (aheadOf && aheadOf.sign * (placement.frontCm - aheadOf.frontCm) <= 0) return false
    return sides === undefined ? length > 0 : length === sides
  })
  const wanted = `${sides ? ` on exactly ${sides} side(s)` : ''}${aheadOf ? ' ahead of "start"' : ''}`
  return found ?? notRun(`the profile's track has no platform with doors${wanted}`)
}
