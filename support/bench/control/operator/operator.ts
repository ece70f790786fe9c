import { z } from 'zod'
import type { Bilingual } from '../../../common/text'
import type { Clock } from '../../../link/clock'
import type { OperatorSettings } from '../../profile/control'
import { type BenchControl, ControlError } from '../client'
import type { Operation } from '../operation'
import { membersOf, shapeOf } from '../shape'
import { type Ask, askFor, askYesOrNo, instructionFor } from './dialogue'
import type { Terminal } from './terminal'

const SKIP = '/skip'
const TRIES = 5

/** A person at the terminal in the place of an adapter. */
export class Operator implements BenchControl {
  readonly operations: readonly string[]

  constructor(
    private readonly terminal: Terminal,
    private readonly clock: Clock,
    private readonly settings: OperatorSettings,
    /** Puts a fact into the scenario's result. */
    private readonly observe: (fact: string) => void,
  ) {
    this.operations = settings.operations
  }

  async call<Params, Result>(operation: Operation<Params, Result>, params: Params): Promise<Result> {
    const shape = shapeOf(operation.result)
    const instruction = instructionFor(operation, params)
    const startMs = this.clock.nowMs()
    const isAction = membersOf(shape).length === 0
    this.show(instruction)
    for (let tries = 0; tries < TRIES; tries++) {
      const answer = isAction ? await this.ask('Enter when done 完成后回车', readDone) : await askFor(this.ask, shape)
      const { data, error } = operation.result.safeParse(answer)
      if (!error) {
        this.record(instruction.en, isAction ? 'done' : JSON.stringify(data), startMs)
        return data
      }
      this.terminal.print(`${z.prettifyError(error)}\n`)
    }
    throw new ControlError(`the operator gave no valid answer to "${operation.name}"`)
  }

  async confirm(question: Bilingual): Promise<boolean> {
    const startMs = this.clock.nowMs()
    this.show(question)
    const answer = await askYesOrNo(this.ask, 'answer 回答')
    this.record(question.en, answer ? 'yes' : 'no', startMs)
    return answer
  }

  private show({ en, zh }: Bilingual): void {
    this.terminal.print(
      `\nOPERATOR  ${en}\n操作员    ${zh}\n          ${SKIP} if you cannot. 无法完成请输入 ${SKIP}。\n`,
    )
  }

  private record(question: string, answer: string, startMs: number): void {
    const seconds = ((this.clock.nowMs() - startMs) / 1000).toFixed(1)
    this.observe(`Operator's observation, after ${seconds} s: ${question} → ${answer}`)
  }

  private readonly ask: Ask = async (question, read) => {
    for (let tries = 0; tries < TRIES; tries++) {
      this.terminal.print(`  ${question}> `)
      const answer = (await this.terminal.readLine(this.clock, this.settings.timeoutMs)).trim()
      if (answer.normalize('NFKC') === SKIP) throw new ControlError('the operator could not do what was asked')
      const understood = read(answer)
      if (understood) return understood.value
      this.terminal.print('  Not understood. 无法识别。\n')
    }
    throw new ControlError(`the operator's answer was not understood ${TRIES} times`)
  }
}

/** "no" must not count as done. */
function readDone(answer: string): { value: object } | undefined {
  return /^(|y|yes|ok|done|是|完成)$/i.test(answer) ? { value: {} } : undefined
}
