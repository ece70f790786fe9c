import { dirname, relative, resolve, sep } from 'node:path'
import { currentSteps, matchStep, type StepDefinition } from '../support/campaign/cucumber/library'
import type { Step } from '../support/campaign/features'
import { builtInScenarios } from '../support/campaign/scenarios'
import { CODE_ROOT } from '../support/common/package-files'
import { allSuites } from '../support/tester/suite'
import { definitionsOf, type Kind, namesOf } from '../support/vocabulary/terms'

const KINDS: Record<Exclude<Kind, 'acts'>, string> = {
  played: 'Played 模拟方',
  messages: 'Messages 报文',
  changes: 'Packets with 包的改动',
  controls: 'Controls 操作',
  readings: 'Readings 读数',
  options: 'Options 声明项',
  places: 'Places 位置',
  durations: 'Durations 时间',
  distances: 'Distances 距离',
  speeds: 'Speeds 速度',
  values: 'Values 取值',
  invariants: 'Invariants 不变式',
  moves: 'Moves 遍历动作',
  states: 'States 遍历状态',
}

const code = (text: string): string => `\`${text.replaceAll('|', '\\|')}\``
const folderOf = ({ uri }: StepDefinition): string => dirname(relative(CODE_ROOT, resolve(uri))).replaceAll(sep, '/')

/** The written scenarios that use each phrase, and its first use. */
export function phraseUses(): Map<
  StepDefinition,
  { places: Set<string | undefined>; example?: Step & { id: string } }
> {
  const uses: ReturnType<typeof phraseUses> = new Map(currentSteps().map((each) => [each, { places: new Set() }]))
  for (const { id, pickle, steps } of builtInScenarios()) {
    for (const step of steps) {
      const use = uses.get(matchStep(step.text))
      if (!use) continue
      use.places.add(pickle.astNodeIds[0])
      if (!use.example || (use.example.rows.length > 0 && step.rows.length === 0)) use.example = { ...step, id }
    }
  }
  return uses
}

function termsOf(suite: string): string {
  const own = definitionsOf(suite).flatMap(({ terms }) => Object.entries(terms.messages ?? {}))
  const derived = own.flatMap(([message, { fields = {} }]) =>
    Object.keys(fields).map((field) => `${message}: ${field}`),
  )
  const lists: [string, string[]][] = [
    ['Device 被测设备', ['device', ...definitionsOf(suite).flatMap(({ terms }) => terms.device ?? [])]],
    ...Object.entries(KINDS).map(([kind, title]): [string, string[]] => [title, namesOf(suite, kind as Kind)]),
    ['Fields besides those of the tables 派生字段', derived],
  ]
  return lists
    .flatMap(([title, names]) =>
      names.length > 0 ? `- **${title}:** ${[...new Set(names)].sort().map(code).join(', ')}` : [],
    )
    .join('\n')
}

export function stepsPage(): string[] {
  const uses = [...phraseUses()]
  const once = uses.filter(([, { places }]) => places.size === 1).length
  const folders = [...new Set(['steps/common', 'steps/gal', ...uses.map(([definition]) => folderOf(definition))])]
  const row = ([{ pattern }, { places, example }]: (typeof uses)[number]): string => {
    const shown = example && [example.text, ...example.rows.slice(0, 2).map((cells) => `| ${cells.join(' | ')} |`)]
    return `| ${code(String(pattern))} | ${shown?.map(code).join('<br>') ?? ''} | ${example?.id ?? ''} | ${places.size} |`
  }
  return [
    '# Steps 步骤',
    `${uses.length} phrases, of which ${once} serve one written scenario. [Writing scenarios](writing-scenarios.md) explains the parameters.`,
    `共 ${uses.length} 条步骤短语，其中 ${once} 条仅用于一个场景。参数的写法见[编写场景](writing-scenarios.md)。`,
    ...folders.flatMap((folder) => [
      `## ${folder}`,
      [
        '| Phrase 短语 | Example 示例 | In 场景 | Uses 使用数 |',
        '|---|---|---|---|',
        ...uses.filter(([each]) => folderOf(each) === folder).map(row),
      ].join('\n'),
    ]),
    '# Terms 术语',
    "What each suite lets those phrases name. A message's fields have the English names that `decode` shows. 各测试集可在上述短语中使用的名称；报文字段使用 `decode` 显示的英文名。",
    ...allSuites().flatMap(({ idPrefix, role, interface: name }) => [
      `## ${idPrefix}: ${role} on ${name}`,
      termsOf(idPrefix),
    ]),
  ]
}
