import type { Bilingual } from '../../common/text'
import { type Markup, markup } from '../markup'
import type { Standing } from '../result'

export const STANDINGS: Record<Standing, Bilingual> = {
  pass: { en: 'pass', zh: '通过' },
  'pass-in-part': { en: 'pass in part', zh: '部分通过' },
  fail: { en: 'fail', zh: '不通过' },
  warning: { en: 'warning', zh: '警告' },
  inconclusive: { en: 'inconclusive', zh: '无法判定' },
  'not-applicable': { en: 'not applicable', zh: '不适用' },
  'not-run': { en: 'not run', zh: '未执行' },
  gap: { en: 'gap', zh: '功能或接口缺失' },
  error: { en: 'tester error', zh: '测试端错误' },
  supplied: { en: 'document supplied', zh: '已提供材料' },
  missing: { en: 'document missing', zh: '缺少材料' },
  'not-testable': { en: 'nothing to test', zh: '无需测试' },
}

export const LEVELS = {
  shall: { en: 'shall', zh: '应' },
  should: { en: 'should', zh: '宜' },
  may: { en: 'may', zh: '可' },
  informative: { en: 'informative', zh: '资料性' },
}

export const linkLeftOut = (name: string): Bilingual => ({
  en: `the profile leaves out the link ${name}`,
  zh: `配置文件未声明接口 ${name}`,
})

/** Both languages are in the page, and the style sheet shows one. */
export function both({ en, zh }: Bilingual): Markup {
  return markup`<span class="en" lang="en">${en}</span><span class="zh" lang="zh-CN">${zh}</span>`
}

export function say(en: string, zh: string): Markup {
  return both({ en, zh })
}

export function badge(standing: Standing): Markup {
  return markup`<b class="standing ${standing}">${both(STANDINGS[standing])}</b>`
}
