import { chart, type Point } from '../../../../../report/pictures/chart'
import { COLOURS } from '../../../../../report/pictures/svg'
import { brakes, type Sample } from './closed-loop'
import { type Course, kmPerH } from './course'

export interface Run {
  course: Pick<Course, 'limits' | 'limitAt' | 'trainLengthCm'>
  trace: readonly Sample[]
  endCm?: number
}

/** The run of the train's front, against the limits and the end of its authority. */
export function speedDistancePlot({ course, trace, endCm }: Run): string {
  const originCm = trace[0]?.frontCm ?? 0
  const least = (value: (sample: Sample) => number): number =>
    trace.reduce((low, each) => Math.min(low, value(each)), Infinity)
  const [nearCm, farCm] = [least(({ frontCm }) => frontCm), -least(({ frontCm }) => -frontCm)]
  const spanCm = Math.max(500, farCm - nearCm)
  // An end of authority far beyond the run would squeeze the run against the axis.
  const showsEnd = endCm !== undefined && endCm >= nearCm && endCm <= farCm + 2 * spanCm
  const fromCm = nearCm - 0.02 * spanCm
  const toCm = Math.max(nearCm + spanCm, showsEnd ? endCm : -Infinity) + 0.15 * spanCm

  const metres = (placeCm: number): number => (placeCm - originCm) / 100
  const pointOf = ({ frontCm, speedCmPerS }: Sample): Point => [metres(frontCm), kmPerH(Math.abs(speedCmPerS))]
  const changes = course.limits.flatMap((limit) => [limit.fromCm, limit.toCm + course.trainLengthCm])
  const edges = [fromCm, ...changes.filter((cm) => cm > fromCm && cm < toCm).sort((a, b) => a - b), toCm]
  const ceiling = edges.slice(1).flatMap((edgeCm, index) => {
    const startCm = edges[index] ?? fromCm
    return [startCm, edgeCm].map((cm): Point => [metres(cm), course.limitAt((startCm + edgeCm) / 2).kmPerH])
  })
  const highestKmPerH = kmPerH(-least(({ speedCmPerS }) => -Math.abs(speedCmPerS)))
  const topKmPerH = 1.12 * Math.max(highestKmPerH, ...ceiling.map(([, limit]) => limit))
  const brakePoints = trace
    .filter((sample, index) => index > 0 && sample.speedCmPerS !== 0 && brakes(sample) && !brakes(trace[index - 1]!))
    .map(pointOf)
  const [first] = brakePoints
  const facts = [
    `Highest 最高 ${highestKmPerH.toFixed(1)} km/h`,
    first && `Brake 制动 ${first[0].toFixed(1)} m, ${first[1].toFixed(1)} km/h`,
    endCm !== undefined && `End of authority 授权终点 ${metres(endCm).toFixed(1)} m`,
  ]
  const end = showsEnd ? [0, topKmPerH].map((speed): Point => [metres(endCm), speed]) : []
  return chart({
    title: 'Speed and distance 速度—距离曲线',
    x: { title: 'Distance of the front from its start 车头走行距离 m', from: metres(fromCm), to: metres(toCm) },
    y: { title: 'Speed 速度 km/h', from: 0, to: topKmPerH },
    series: [
      { name: 'Limit, until the rear is clear 限速（至车尾出清）', points: ceiling, colour: COLOURS.bad },
      { name: 'End of authority 移动授权终点', points: end, colour: COLOURS.ink, style: 'dashed' },
      { name: 'True speed 实际速度', points: trace.map(pointOf), colour: COLOURS.first },
      { name: 'Brake commanded 制动命令点', points: brakePoints, colour: COLOURS.second, style: 'dots' },
    ],
    notes: [facts.filter(Boolean).join(' · ')],
  })
}
