import type { Repository } from '../repository/repository.js'
import { MODE } from '../repository/objects/tree.js'
import { type Bytes, encodeUtf8, linesOf } from '../support/bytes.js'
import { unique } from '../support/collections.js'
import { compileGlob } from '../support/glob.js'
import { recode } from './charset.js'
import type { FormatOptions } from './options/options.js'
import type { Source } from './source.js'

export interface Note {
  /** `Notes`, or `Notes (ref)` for any but the standard ref. */
  title: Bytes
  lines: Bytes[]
}

export type NoteReader = (commit: string) => Promise<Note[]>

const STANDARD_REF = 'refs/notes/commits'

export async function openNotes(source: Source, wanted: FormatOptions['notes'], charset: string): Promise<NoteReader> {
  const { repository } = source.differ
  const trees: { title: Bytes; tree: string }[] = []
  for (const ref of wanted.wanted ? await noteRefs(repository, wanted) : []) {
    const id = await source.revisions.resolve(ref)
    const title = ref === STANDARD_REF ? 'Notes' : `Notes (${encodeUtf8(ref.replace(/^refs\/(notes\/)?/, ''))})`
    if (id !== undefined) trees.push({ title, tree: await repository.treeOf(id) })
    else if (wanted.refs.map(fullName).includes(ref)) source.differ.warn(`There are no notes at ${ref}.`)
  }
  return async (commit) => {
    const notes: Note[] = []
    for (const { title, tree } of trees) {
      const text = await findNote(repository, tree, commit)
      if (text !== undefined)
        notes.push({ title, lines: linesOf((await recode(text, 'UTF-8', charset)).replace(/\n$/, '')) })
    }
    return notes
  }
}

export function printNotes(notes: Note[]): Bytes {
  return notes.map(({ title, lines }) => `\n${title}:\n${lines.map((line) => `    ${line}\n`).join('')}`).join('')
}

function fullName(ref: string): string {
  return ref.startsWith('refs/notes/') ? ref : `refs/notes/${ref.replace(/^notes\//, '')}`
}

async function noteRefs({ config, guide }: Repository, wanted: FormatOptions['notes']): Promise<string[]> {
  const standard = [
    process.env.GIT_NOTES_REF ?? config.text('core.notesref') ?? STANDARD_REF,
    ...(process.env.GIT_NOTES_DISPLAY_REF?.split(':') ?? config.all('notes.displayref')),
  ]
  const refs: string[] = []
  for (const pattern of [...(wanted.standard ? standard : []), ...wanted.refs.map(fullName)]) {
    if (/[*?[]/.test(pattern))
      refs.push(...(await guide.listRefs(['refs/notes/'])).map(({ name }) => name).filter(compileGlob(pattern)))
    else refs.push(pattern)
  }
  return unique(refs)
}

/** A note is named by its commit's id, which may be split into folders of two digits. */
async function findNote(repository: Repository, tree: string, name: string): Promise<Bytes | undefined> {
  const entry = (await repository.entries(tree)).find(
    (candidate) => candidate.name === (candidate.mode === MODE.tree ? name.slice(0, 2) : name),
  )
  if (entry?.mode === MODE.tree) return findNote(repository, entry.id, name.slice(2))
  return entry && (await repository.blob(entry.id)).data.toString('latin1')
}
