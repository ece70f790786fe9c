const MAX_CYCLE = 2 ** 31 - 1

/** How many cycles lie from one sequence number to another; negative when it went back. */
export function cyclesBetween(earlier: number, later: number): number {
  const step = (((later - earlier) % MAX_CYCLE) + MAX_CYCLE) % MAX_CYCLE
  return step > MAX_CYCLE / 2 ? step - MAX_CYCLE : step
}
