import * as vocabulary from '../campaign/vocabulary'
import * as outcome from '../tester/outcome'
import { benchOf, type Evidenced } from './bench'

/** What `import … from 'cbtc-conformance'` gives. Its types stand alone, so that none of the inner ones is promised. */

/** The two frames whose content T/CAMET 04011.2 leaves to a city or a vendor. */
export type FrameKind = 'city' | 'vendor'

export interface ReceivedFrame {
  /** What follows the message header. */
  readonly content: Uint8Array
  /** When it arrived, on the scenario's clock. */
  readonly atMs: number
}

/** A step's view of the scenario that it runs in. */
export interface Bench {
  /** From now on each packet of the tester also carries this frame. Without content, the packets are as usual again. */
  sendFrames(kind: FrameKind, content?: Uint8Array): Promise<void>
  /** The device's next such frame that is wanted. Gives nothing after `withinMs`: by default its response time. */
  nextFrame(
    kind: FrameKind,
    options?: { wanted?: (frame: ReceivedFrame) => boolean; withinMs?: number },
  ): Promise<ReceivedFrame | undefined>
  nowMs(): number
  sleep(durationMs: number): Promise<void>
  /** Keeps a fact for the report. */
  observe(fact: string): void
  /** The scenario's one instance of whatever `create` makes. This is how steps share state. */
  once<T>(create: () => T): T
}

/** The body gets the bench, then the parameters of the Cucumber expression, then any data table as rows of cells. */
export type DefineStep = <Args extends unknown[]>(
  phrase: string,
  body: (bench: Bench, ...args: Args) => unknown,
) => void

export const Given: DefineStep = (phrase, body) =>
  vocabulary.Given(phrase, (world, ...args) => body(benchOf(world), ...(args as never)))
export const When: DefineStep = Given
export const Then: DefineStep = Given

/** Fails the scenario under its first requirement unless this holds. In a Given step it is `inconclusive` instead. */
export function check(
  holds: unknown,
  { expected, observed, frame }: { expected: string; observed: string; frame?: ReceivedFrame },
): asserts holds {
  outcome.check(holds, { expected, observed, ...(frame as Evidenced | undefined)?.evidence })
}

/** Ends the scenario: the state that its check needs was not reached. */
export const inconclusive: (reason: string) => never = outcome.inconclusive

/** Ends the scenario: the device lacks this option. */
export const notApplicable: (reason: string) => never = outcome.notApplicable
