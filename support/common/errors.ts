/** A mistake in what the user gave us. It is printed without a stack trace and ends the command with status 2. */
export class UsageError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** For values that validation has already guaranteed: their absence is a fault of the suite, not of a device. */
export function required<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`${what} is missing`)
  return value
}
