import { type Markup, markup } from '../../../../../report/markup'
import { COLOURS, label, svg, WIDTH } from '../../../../../report/pictures/svg'
import { brakes, type Sample } from './closed-loop'
import { type Course, kmPerH } from './course'

export interface Run {
  course: Pick<Course, 'limits' | 'limitAt' | 'trainLengthCm'>
  trace: readonly Sample[]
  endCm?: number
}

const HEIGHT = 350
const AREA = { left: 46, right: WIDTH - 16, top: 46, bottom: 256 }
const SPEED_COLOUR = '#0b62a4'
const BRAKE_COLOUR = '#c05a00'
const TITLE = 'Speed and distance 速度—距离曲线'

function ticks(from: number, to: number): number[] {
  const power = 10 ** Math.floor(Math.log10((to - from) / 8))
  const step = power * ([1, 2, 5].find((factor) => (to - from) / (factor * power) <= 10) ?? 10)
  const first = Math.ceil(from / step)
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, index) => (first + index) * step)
}

function line(points: readonly (readonly [number, number])[], colour: string, width = 1, dashes = 'none'): Markup {
  const distinct = points
    .map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`)
    .filter((each, at, all) => each !== all[at - 1])
  return markup`<polyline points="${distinct.join(' ')}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-dasharray="${dashes}"/>`
}

const dot = (x: number, y: number): Markup =>
  markup`<circle cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="4" fill="${BRAKE_COLOUR}"/>`

function legend(): Markup[] {
  const at = (column: number, row: number): [number, number] => [AREA.left + 310 * column, 310 + 20 * row]
  const stroke = ([x, y]: [number, number], colour: string, dashes?: string): Markup =>
    line(
      [
        [x, y - 4],
        [x + 22, y - 4],
      ],
      colour,
      2,
      dashes,
    )
  const text = ([x, y]: [number, number], words: string): Markup => label(x + 28, y, words)
  return [
    stroke(at(0, 0), SPEED_COLOUR),
    text(at(0, 0), 'True speed 实际速度'),
    stroke(at(1, 0), COLOURS.bad),
    text(at(1, 0), 'Limit, until the rear is clear 限速（至车尾出清）'),
    dot(at(0, 1)[0] + 11, at(0, 1)[1] - 4),
    text(at(0, 1), 'Brake commanded 制动命令点'),
    stroke(at(1, 1), COLOURS.ink, '5 3'),
    text(at(1, 1), 'End of authority 移动授权终点'),
  ]
}

/** The run of the train's front, against the limits and the end of its authority. */
export function speedDistancePlot({ course, trace, endCm }: Run): string {
  const { left, right, top, bottom } = AREA
  const originCm = trace[0]?.frontCm ?? 0
  const least = (value: (sample: Sample) => number): number =>
    trace.reduce((low, each) => Math.min(low, value(each)), Infinity)
  const [nearCm, farCm] = [least(({ frontCm }) => frontCm), -least(({ frontCm }) => -frontCm)]
  const spanCm = Math.max(500, farCm - nearCm)
  // An end of authority far beyond the run would squeeze the run against the axis.
  const showsEnd = endCm !== undefined && endCm >= nearCm && endCm <= farCm + 2 * spanCm
  const fromCm = nearCm - 0.02 * spanCm
  const toCm = Math.max(nearCm + spanCm, showsEnd ? endCm : -Infinity) + 0.15 * spanCm

  const changes = course.limits.flatMap((limit) => [limit.fromCm, limit.toCm + course.trainLengthCm])
  const edges = [fromCm, ...changes.filter((cm) => cm > fromCm && cm < toCm).sort((a, b) => a - b), toCm]
  const ceiling = edges.slice(1).flatMap((edgeCm, index): [number, number][] => {
    const startCm = edges[index] ?? fromCm
    const limitKmPerH = course.limitAt((startCm + edgeCm) / 2).kmPerH
    return [
      [startCm, limitKmPerH],
      [edgeCm, limitKmPerH],
    ]
  })
  const highestKmPerH = kmPerH(-least(({ speedCmPerS }) => -Math.abs(speedCmPerS)))
  const topKmPerH = 1.12 * Math.max(highestKmPerH, ...ceiling.map(([, limit]) => limit))
  const x = (placeCm: number): number => left + ((right - left) * (placeCm - fromCm)) / (toCm - fromCm)
  const y = (speedKmPerH: number): number => Math.round(10 * (bottom - ((bottom - top) * speedKmPerH) / topKmPerH)) / 10
  const pointOf = ({ frontCm, speedCmPerS }: Sample): [number, number] => [x(frontCm), y(kmPerH(Math.abs(speedCmPerS)))]
  const metres = (placeCm: number): string => `${((placeCm - originCm) / 100).toFixed(1)} m`

  const brakePoints = trace.filter((sample, index) => {
    const before = trace[index - 1]
    return before && sample.speedCmPerS !== 0 && brakes(sample) && !brakes(before)
  })
  const [first] = brakePoints
  const facts = [
    `Highest 最高 ${highestKmPerH.toFixed(1)} km/h`,
    first && `Brake 制动 ${metres(first.frontCm)}, ${kmPerH(Math.abs(first.speedCmPerS)).toFixed(1)} km/h`,
    endCm !== undefined && `End of authority 授权终点 ${metres(endCm)}`,
  ]
  const every = Math.ceil(trace.length / 400)
  return svg(HEIGHT, TITLE, [
    markup`<text x="${left}" y="16" font-size="13" font-weight="bold">${TITLE}</text>`,
    label(right, 36, facts.filter(Boolean).join(' · '), 'end'),
    label(4, 36, 'Speed 速度 km/h', 'start', COLOURS.faint),
    ticks(0, topKmPerH).map((speed) => [
      line(
        [
          [left, y(speed)],
          [right, y(speed)],
        ],
        speed === 0 ? COLOURS.faint : COLOURS.band,
      ),
      label(left - 6, y(speed) + 4, String(speed), 'end', COLOURS.faint),
    ]),
    ticks(fromCm - originCm, toCm - originCm).map((runCm) => [
      line(
        [
          [x(originCm + runCm), top],
          [x(originCm + runCm), bottom],
        ],
        COLOURS.band,
      ),
      label(x(originCm + runCm), bottom + 15, String(runCm / 100), 'middle', COLOURS.faint),
    ]),
    label(
      (left + right) / 2,
      bottom + 32,
      'Distance of the front from its start 车头走行距离 m',
      'middle',
      COLOURS.faint,
    ),
    line(
      ceiling.map(([placeCm, limit]) => [x(placeCm), y(limit)]),
      COLOURS.bad,
      2,
    ),
    showsEnd &&
      line(
        [
          [x(endCm), top],
          [x(endCm), bottom],
        ],
        COLOURS.ink,
        2,
        '5 3',
      ),
    line(trace.filter((_, index) => index % every === 0 || index === trace.length - 1).map(pointOf), SPEED_COLOUR, 2),
    brakePoints.map((sample) => dot(...pointOf(sample))),
    legend(),
  ]).text
}
