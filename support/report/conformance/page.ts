import type { Catalogue } from '../catalogue'
import { type Content, markup } from '../markup'
import type { RunResults, ScenarioRecord } from '../result'
import { testRecordRows } from '../test-record'
import { overallResult, signatures, testFacts } from './cover'
import type { MatrixRow } from './matrix'
import { scenarioDetail } from './scenario-detail'
import {
  capturesSection,
  evidenceSection,
  interpretationsSection,
  matrixSection,
  NOTHING,
  notTestedSection,
  testRecordSection,
} from './sections'
import { STYLE } from './style'
import { timedChecksSection } from './timed-checks'
import { say } from './words'

/** The conformance report: one file, in both languages, that runs no script and fetches nothing. */
export function conformancePage(
  run: RunResults,
  rows: readonly MatrixRow[],
  records: Iterable<ScenarioRecord>,
  catalogue: Catalogue,
): string {
  const language = run.devices[0]?.report.language ?? 'zh'
  const profiles = run.devices.map(({ declaration }) => markup`<pre>${declaration}</pre>`)
  const testRecord = testRecordRows(run, catalogue)
  const printing = say('Only the scenarios that are open are printed.', '仅打印已展开的场景。')
  const sections: [Content, Content][] = [
    [say('Device and test', '被测设备与测试概况'), testFacts(run, rows)],
    [say('Signatures', '签署'), run.passive ? say('An analysis is not signed.', '抓包分析无需签署。') : signatures()],
    [say('Conformance matrix', '符合性矩阵'), matrixSection(rows)],
    [say('Not tested, and why', '未测试项目及原因'), notTestedSection(run, rows)],
    [say('Timed checks', '计时检查'), timedChecksSection(run)],
    [say('Requirements to be judged from documents', '须依据证明材料判定的要求'), evidenceSection(rows)],
    [say('Interpretations relied on', '所依据的条款解释'), interpretationsSection(run, catalogue)],
    [say('Scenarios', '场景记录'), [markup`<p><small>${printing}</small></p>`, Array.from(records, scenarioDetail)]],
    [say('Declared profile', '设备声明（配置文件）'), profiles.length > 0 ? profiles : NOTHING],
    [say('SHA-256 sums of the captures', '抓包文件的 SHA-256 校验和'), capturesSection(run)],
  ]
  if (testRecord.length > 0)
    sections.splice(3, 0, [say('Test record of the trial outline', '试验大纲测试记录'), testRecordSection(testRecord)])
  const choice = (code: string, name: string): Content =>
    markup`<input type="radio" name="language" id="${code}"${code === language && markup` checked`}><label for="${code}">${name}</label> `
  return markup`<!doctype html>
<html lang="${language === 'zh' ? 'zh-CN' : 'en'}"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${run.passive ? '抓包分析报告 Capture analysis' : '符合性测试报告 Conformance report'}: ${run.devices.map(({ name }) => name).join(', ')}</title>
<style>${STYLE}</style></head>
<body>${choice('zh', '中文')}${choice('en', 'English')}<main>
<h1>${run.passive ? say('CBTC capture analysis', 'CBTC 抓包分析报告') : say('CBTC conformance report', 'CBTC 符合性测试报告')}</h1>
${overallResult(run, rows)}
${sections.map(([heading, body], index) => markup`<h2>${index + 1} ${heading}</h2>\n${body}\n`)}
</main></body></html>
`.text
}
