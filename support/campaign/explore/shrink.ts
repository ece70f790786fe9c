/** Gives the moves that were really made, if the finding came again. */
export type Replay<Move> = (moves: Move[]) => Promise<Move[] | undefined>

/** A replay takes bench time, so a long walk may be left longer than it need be. */
const MOST_REPLAYS = 60

/**
 * Leaves out as many moves as it can: first the oldest, since what matters has mostly just happened, and then ever
 * smaller stretches. A move that is no longer possible without an earlier one drops out by itself.
 */
export async function shrink<Move>(whole: Move[], replay: Replay<Move>, isStopped: () => boolean): Promise<Move[]> {
  let [moves, replays] = [whole, 0]
  const tryWith = async (fewer: Move[]): Promise<boolean> => {
    const made = replays++ < MOST_REPLAYS && !isStopped() && (await replay(fewer))
    if (!made || made.length >= moves.length) return false
    moves = made
    return true
  }
  for (let kept = 0; kept < moves.length; kept = Math.max(1, 2 * kept))
    if (await tryWith(moves.slice(moves.length - kept))) break
  for (let size = Math.ceil(moves.length / 2); size > 0; size = size > 1 ? Math.ceil(size / 2) : 0) {
    for (let from = 0; from + size < moves.length;) if (!(await tryWith(moves.toSpliced(from, size)))) from += size
  }
  return moves
}
