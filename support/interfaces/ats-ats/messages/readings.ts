import type { WireFinding } from '../../../wire/dissection'

/** The places where T/CAMET 04011.6 can be read in ways that do not understand each other. The first is ours. */
export const READING_CHOICES = {
  startMarker: ['DFDF', 'FDFD'],
  stationLength: ['devices', 'with-length', 'with-station-id'],
  trainLength: ['record', 'with-length'],
  colourCode: ['first-byte-low', 'big-endian'],
  lineNumbers: ['integer', 'ascii'],
} as const

export type Readings = { [Setting in keyof typeof READING_CHOICES]: (typeof READING_CHOICES)[Setting][number] }

export const DEFAULT_READINGS = Object.fromEntries(
  Object.entries(READING_CHOICES).map(([setting, [ours]]) => [setting, ours]),
) as Readings

export interface AtsFinding extends WireFinding {
  /** The reading under which there would be nothing to find. */
  fits?: Partial<Readings>
}

export function startMarkerOf({ startMarker }: Pick<Readings, 'startMarker'>): number {
  return parseInt(startMarker, 16)
}

export const START_MARKERS = READING_CHOICES.startMarker.map((startMarker) => startMarkerOf({ startMarker }))

/** Says that the bytes fit another reading than the declared one, and names the setting. */
export function otherReading<Setting extends keyof Readings>(
  setting: Setting,
  declared: Readings,
  fitting: Readings[Setting],
): Omit<AtsFinding, 'requirement' | 'offset' | 'sizeBytes'> {
  return {
    code: 'other-reading',
    interpretation: 'ats-ats-readings',
    expected: `frames that fit "${setting}: ${declared[setting]}"`,
    observed: `they fit the other reading: set links.ats-ats.readings.${setting} to ${fitting}`,
    fits: { [setting]: fitting },
  }
}
