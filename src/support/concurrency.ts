/** Works on up to `width` items at once and yields the results in the items' order. */
export async function* inOrder<Item, Result>(
  items: Iterable<Item>,
  width: number,
  work: (item: Item, index: number) => Promise<Result>,
): AsyncGenerator<Result> {
  const running: Promise<Result>[] = []
  let index = 0
  for (const item of items) {
    const result = work(item, index++)
    // A failure is reported when its turn comes, not as an unhandled rejection before that.
    result.catch(() => undefined)
    running.push(result)
    const oldest = running.length >= width ? running.shift() : undefined
    if (oldest) yield await oldest
  }
  for (const result of running) yield await result
}

export async function mapConcurrently<Item, Result>(
  items: readonly Item[],
  width: number,
  work: (item: Item, index: number) => Promise<Result>,
): Promise<Result[]> {
  if (items.length <= width) return Promise.all(items.map(work))
  const results: Result[] = []
  for await (const result of inOrder(items, width, work)) results.push(result)
  return results
}

/** Rejects with `error` unless `work` settles in time. The work itself is not stopped. */
export async function withDeadline<Result>(work: Promise<Result>, ms: number, error: Error): Promise<Result> {
  let timer: NodeJS.Timeout | undefined
  const deadline = new Promise<never>((_, reject) => {
    timer = setTimeout(reject, ms, error)
  })
  try {
    return await Promise.race([work, deadline])
  } finally {
    clearTimeout(timer)
  }
}

/** Runs work one piece after another, whether or not the one before succeeded. */
export class Turns {
  private last: Promise<unknown> = Promise.resolve()

  take<Result>(work: () => Promise<Result>): Promise<Result> {
    const done = this.last.then(work)
    this.last = done.catch(() => undefined)
    return done
  }
}
