/** A failure whose message names the cause and the fix, and needs no stack trace. */
export class Failure extends Error {}

/** A flag, input or argument that is wrong in itself. The command line exits with 2. */
export class UsageError extends Failure {}

export type Warn = (message: string) => void

export function errorCode(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined
}

export function messageOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error)
  return errorCode(error) === 'ENOSPC'
    ? `The disk is full (${message}). Free some space, or write to another directory.`
    : message
}

/** A handler for `catch` that recovers from one kind of error, and lets any other pass. */
export function recover<Caught, Result>(
  kind: abstract new (...args: never[]) => Caught,
  fallback: (error: Caught) => Result,
): (error: unknown) => Result {
  return (error) => {
    if (error instanceof kind) return fallback(error)
    throw error
  }
}
