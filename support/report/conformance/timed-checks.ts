import { type Content, type Markup, markup } from '../markup'
import type { RunResults } from '../result'
import { figuresOf, judgeTiming } from '../timing'
import { NOTHING } from './sections'
import { table } from './table'
import { badge, say } from './words'

const RULE = say(
  "Within the limit is a pass. Beyond it by more than the bench's uncertainty is a fail. In between is inconclusive.",
  '未超出限值为通过；超出量大于测试台不确定度为不通过；介于两者之间为无法判定。',
)

/** Every time that was measured, whatever its verdict. */
export function timedChecksSection({ scenarios }: RunResults): Markup {
  const columns: [Content, number][] = [
    [say('Scenario', '场景'), 18],
    [say('What was timed', '计时内容'), 29],
    [say('Limit', '限值'), 15],
    [say('Measured', '实测值'), 12],
    [say('Uncertainty', '不确定度'), 14],
    [say('Result', '结论'), 12],
  ]
  const rows = scenarios.flatMap(({ id, timings }) =>
    timings.map((timing) => {
      const { limit, measured, uncertainty } = figuresOf(timing)
      return [
        markup`<a href="#${id}">${id}</a>`,
        timing.what,
        limit.split(', ').map((end) => markup`<div>${end}</div>`),
        measured,
        uncertainty,
        badge(judgeTiming(timing)),
      ]
    }),
  )
  return rows.length === 0 ? NOTHING : markup`<p>${RULE}</p>${table(columns, rows)}`
}
