import type { GitObject, HashName } from '../objects/git-object.js'

export type { HashName }
export type EngineName = 'nodegit' | 'git'
export const ENGINE_CHOICES = ['auto', 'nodegit', 'git'] as const
export type EngineChoice = (typeof ENGINE_CHOICES)[number]

export interface Location {
  gitDir: string
  /** Where objects and `info/` live; differs from `gitDir` in a linked work tree. */
  commonDir: string
  workTree: string | undefined
  hash: HashName
  /** The directory of objects, and then all that it borrows from. */
  objects: string[]
  /** The file of grafts, which need not exist. */
  grafts: string
  isShallow: boolean
  /** What had to be ignored on the way, such as a list of alternates that cannot be read. */
  warnings: string[]
  /** The length of git's automatic abbreviation, where git has been asked. */
  abbreviation?: number
}

/** A file's bytes. One that is not in the repository has no id. */
export interface Content {
  id?: string
  data: Buffer
}

/** A run of lines replaced by another. Lines count from 0. */
export interface Edit {
  oldStart: number
  oldCount: number
  newStart: number
  newCount: number
}

/** The lines that a header such as `@@ -1,2 +1,3 @@` names. An empty run is named by the line before it. */
export function editOfHeader(header: string): Edit {
  const [, oldLine, oldLines = '1', newLine, newLines = '1'] =
    /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))?/.exec(header) ?? []
  const [oldCount, newCount] = [Number(oldLines), Number(newLines)]
  const [oldStart, newStart] = [Number(oldLine) - Math.sign(oldCount), Number(newLine) - Math.sign(newCount)]
  return { oldStart, oldCount, newStart, newCount }
}

export const ALGORITHMS = ['myers', 'minimal', 'patience', 'histogram'] as const
export type Algorithm = (typeof ALGORITHMS)[number]

export interface EditStyle {
  algorithm: Algorithm
  indentHeuristic: boolean
}

export interface Ref {
  name: string
  id: string
}

/** Finds a repository, and looks up its refs and revisions. Each method gives undefined for what does not exist. */
export interface Guide {
  readonly location: Location
  /** The objects that have a replace ref. */
  readonly replaced: ReadonlySet<string>
  /** For what is replaced, or stored in a way that the object store does not know. */
  readObject(id: string): Promise<GitObject | undefined>
  /** The object that a revision, in git's syntax, names. */
  resolve(revision: string): Promise<string | undefined>
  /** The full name of the ref that a short name or `HEAD` stands for. */
  refName(name: string): Promise<string | undefined>
  /** The refs below these prefixes, symbolic ones aside. */
  listRefs(prefixes: string[]): Promise<Ref[]>
  close(): void
}

export interface Engine {
  /** Which of the two diffs lines. */
  name: EngineName
  guide: Guide
}
