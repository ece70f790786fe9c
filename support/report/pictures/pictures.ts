import type { Markup } from '../markup'
import type { ScenarioRecord } from '../result'
import { hexView } from './hex-view'
import { sequenceDiagram } from './sequence-diagram'
import { timeline } from './timeline'

/** A scenario that measures one time over and over would otherwise bury its other pictures. */
const MAX_TIMELINES = 6

export interface Picture {
  name: string
  svg: Markup
}

/** The pictures that Allure and the conformance report show for a scenario. */
export function picturesOf(record: ScenarioRecord): Picture[] {
  const { findings, timings } = record.result
  const diagram = sequenceDiagram(record)
  return [
    ...(diagram ? [{ name: 'Sequence diagram 时序图', svg: diagram }] : []),
    ...timings.slice(-MAX_TIMELINES).map((timing) => ({ name: 'Timeline 时间轴', svg: timeline(timing) })),
    ...findings.flatMap(({ frame }) => (frame ? { name: `Frame 帧 ${frame.number}`, svg: hexView(frame) } : [])),
  ]
}
