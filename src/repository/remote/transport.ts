import type { Ref } from '../engines/engine.js'

export interface FetchRequest {
  ids: string[]
  filter: 'tree:0' | 'blob:none'
  depth?: number
  /** Stop at the history of this ref. */
  notIn?: string
  /** Leave out all that this commit reaches. A transport may be unable to. */
  have?: string
}

export interface Fetched {
  /** The commits whose parents were cut off. */
  cutOff: string[]
  /** If `have` was obeyed, the name of the new pack's index. */
  exactIndex?: string
}

/** A way to get refs and objects from the remote into the store. Failures are GitFailures. */
export interface Transport {
  /** An annotated tag gives the commit it points at. */
  listRefs(prefix: string): Promise<Ref[]>
  fetch(request: FetchRequest): Promise<Fetched>
  close(): void
}
