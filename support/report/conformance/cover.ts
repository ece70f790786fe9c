import { documentOf, documentTitle } from '../catalogue'
import { type Content, type Markup, markup } from '../markup'
import { EXIT, exitStatus, type RunResults, type Standing, type TestedDevice, VERDICTS } from '../result'
import type { MatrixRow } from './matrix'
import { facts, table } from './table'
import { bindingCount, countOf, describeTally, type Tally, tally } from './tally'
import { badge, both, say, STANDINGS } from './words'

function headline(run: RunResults, counts: Tally): [style: string, text: Markup] {
  const status = exitStatus({ ...run, strict: false })
  const partial = run.partial || countOf(counts, 'not-run', 'gap') > 0
  const [en, zh] = partial ? [' (PARTIAL)', '（部分测试）'] : ['', '']
  if (status === EXIT.failed) return ['fail', say(`FAILED${en}`, `不通过${zh}`)]
  if (status !== EXIT.passed) return ['inconclusive', say(`UNDECIDED${en}`, `无法判定${zh}`)]
  if (run.passive) return ['partial', say('CAPTURE ONLY: no rule was seen broken', '仅抓包分析：未发现不符合')]
  const [passed, total] = [countOf(counts, 'pass'), bindingCount(counts)]
  if (partial)
    return [
      'partial',
      say(
        `PARTIAL: ${passed} of ${total} requirements passed, none failed`,
        `部分测试：${total} 项要求中 ${passed} 项通过，未发现不符合`,
      ),
    ]
  return ['pass', run.summary.warning > 0 ? say('PASSED, with warnings', '通过（有警告）') : say('PASSED', '通过')]
}

function passiveNotes({ notices, cannotJudge }: NonNullable<RunResults['passive']>): Content[] {
  const limits = say(
    `This is the analysis of a capture, and no test of conformance. A capture cannot show: ${cannotJudge.map(({ en }) => en).join('; ')}.`,
    `本报告为抓包分析，并非符合性测试。抓包无法判定：${cannotJudge.map(({ zh }) => zh).join('；')}。`,
  )
  return [limits, ...notices]
}

export function overallResult(run: RunResults, rows: readonly MatrixRow[]): Markup {
  const figures = tally(rows)
  const count = (...standings: Standing[]): number => countOf(figures, ...standings)
  const [gaps, inPart, documents, missing] = [
    count('gap'),
    count('pass-in-part'),
    count('supplied', 'missing'),
    count('missing'),
  ]
  const links = [...new Set(rows.flatMap(({ lacksLink, requirement }) => (lacksLink ? requirement.interface : [])))]
  const [style, text] = headline(run, figures)
  const notes = [
    ...(run.passive ? passiveNotes(run.passive) : [both(describeTally(figures))]),
    gaps > 0 &&
      markup`<b class="gap">${say(
        `${gaps} requirements demand a function or a link that the profile leaves out${links.length > 0 ? ` (links: ${links.join(', ')})` : ''}. This run cannot show that the device conforms.`,
        `${gaps} 项要求所需的功能或接口未在配置文件中声明${links.length > 0 ? `（接口：${links.join('、')}）` : ''}。本次测试不能证明设备符合标准。`,
      )}</b>`,
    run.simulated &&
      say(
        'This run was on simulated time. It is no verdict on any device.',
        '本次为仿真时间运行，不构成对任何设备的结论。',
      ),
    run.devices.some(({ reference }) => reference) &&
      say(
        "The devices are the suite's own test doubles, not safety products.",
        '被测对象为本套件自带的参考设备，并非安全产品。',
      ),
    run.interrupted && say('The run was interrupted.', '测试被中断。'),
    inPart > 0 &&
      say(
        `${inPart} requirements are tested only in part. The matrix says which part is not.`,
        `${inPart} 项要求仅部分得到测试，未测试的部分见符合性矩阵。`,
      ),
    documents > 0 &&
      say(
        `${documents} requirements are not covered by this result: an assessor has to judge them from documents, of which ${missing} are missing.`,
        `另有 ${documents} 项要求不在本结论范围内，须由评审人员依据证明材料判定，其中 ${missing} 项缺少材料。`,
      ),
  ]
  const scenarios = { ...run.summary, 'not-run': run.summary['not-run'] + run.leftOut.length }
  const standings = (Object.keys(STANDINGS) as Standing[]).filter(
    (standing) => count(standing) > 0 || (isVerdict(standing) && run.summary[standing] > 0),
  )
  const counts = table(
    [['', 14], ...standings.map((standing): [Content, number] => [badge(standing), 86 / standings.length])],
    [
      [say('Requirements', '要求'), ...standings.map((standing) => count(standing))],
      [say('Scenarios', '场景'), ...standings.map((standing) => (isVerdict(standing) ? scenarios[standing] : ''))],
    ],
  )
  return markup`<div class="overall ${style}">${text}${notes.map((note) => note && markup`<p>${note}</p>`)}</div>${counts}`
}

function isVerdict(standing: Standing): standing is keyof RunResults['summary'] {
  return (VERDICTS as readonly string[]).includes(standing)
}

function deviceFacts({ role, name, vendor, version, image, interfaces, edition, dataVersions }: TestedDevice): Markup {
  const amended = edition === 2024 ? say('2018, with Amendment No. 1 (2024)', '2018 版及第 1 号修改单（2024）') : '2018'
  const rows: ([Content, Content] | false | undefined)[] = [
    [say('Device', '被测设备'), markup`<b>${name}</b> (${role.toUpperCase()})`],
    [say('Vendor', '厂商'), vendor],
    [say('Version', '版本'), version],
    image && [say('Image', '镜像'), markup`${image.name}<br><code>${image.digest}</code>`],
    [say('Interfaces', '接口'), interfaces.join(', ')],
    dataVersions.length > 0 && [say('Data version', '数据版本'), dataVersions.join(', ')],
    dataVersions.length > 0 && ['T/CAMET 04011.2', amended],
  ]
  return facts(rows.filter((row) => row !== false && row !== undefined))
}

export function testFacts(run: RunResults, rows: readonly MatrixRow[]): Markup {
  const { laboratory, place, tester } = run.devices[0]?.report ?? {}
  const documents = [...new Set(rows.map(({ requirement }) => documentOf(requirement.id)))]
  const moment = (iso: string): string => `${iso.slice(0, 19).replace('T', ' ')} UTC`
  return markup`${run.devices.map(deviceFacts)}${facts([
    [say('Standards', '依据标准'), documents.map(documentTitle).join('; ')],
    [say('Test suite', '测试套件'), `cbtc-conformance ${run.suiteVersion}`],
    [say('Time', '测试时间'), `${moment(run.startedAt)} – ${moment(run.finishedAt)}`],
    [say('Laboratory', '测试机构'), laboratory],
    [say('Place', '测试地点'), place],
    [say('Tester', '测试人员'), tester],
  ])}`
}

export function signatures(): Markup {
  const duties = [say('Tested by', '测试'), say('Reviewed by', '审核'), say('Approved by', '批准')]
  const columns: [Content, number][] = [
    ['', 16],
    [say('Name', '姓名'), 26],
    [say('Signature', '签字'), 36],
    [say('Date', '日期'), 22],
  ]
  return markup`<div class="signatures">${table(
    columns,
    duties.map((duty) => [duty, '', '', '']),
  )}</div>`
}
