import { MultiBar, type SingleBar } from 'cli-progress'

/** A bar under the lines printed so far on a terminal; just the lines anywhere else. */
export class Progress {
  private readonly bars?: MultiBar
  private readonly bar?: SingleBar
  done = 0

  /** A bar would draw over the prompts for an operator. */
  constructor(
    readonly total: number,
    hasPrompts = false,
  ) {
    if (hasPrompts || !process.stderr.isTTY || !process.stdout.isTTY) return
    this.bars = new MultiBar({
      format: '{bar} {value}/{total}  {duration_formatted}',
      clearOnComplete: true,
      forceRedraw: true,
    })
    this.bar = this.bars.create(total, 0)
  }

  advance(): void {
    this.bar?.update(this.done + 1)
    this.done++
  }

  print(text: string): void {
    if (this.bars) this.bars.log(`${text}\n`)
    else console.log(text)
  }

  stop(): void {
    this.bars?.update()
    this.bars?.stop()
  }
}
