/** The types that the package exports. They stand alone, so that none of the inner ones is promised. */

/** The two frames whose content T/CAMET 04011.2 leaves to a city or a vendor. */
export type FrameKind = 'city' | 'vendor'

export interface ReceivedFrame {
  /** What follows the message header. */
  readonly content: Uint8Array
  /** When it arrived, on the scenario's clock. */
  readonly atMs: number
}

/** A step's view of the scenario that it runs in. For a step defined with @cucumber/cucumber it is `this`. */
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

/** The body gets the bench, then the parameters of the Cucumber expression, then any doc string, or data table as rows of cells. */
export type DefineStep = <Args extends unknown[]>(
  phrase: string,
  body: (bench: Bench, ...args: Args) => unknown,
) => void
