import { printDiffstat, printSummary } from '../diff/diffstat.js'
import { formatIdentity } from '../repository/objects/commit.js'
import { type Bytes, encodeUtf8 } from '../support/bytes.js'
import { last } from '../support/collections.js'
import { mapConcurrently } from '../support/concurrency.js'
import { printBaseBlock } from './base.js'
import { commitListOf } from './commit-list.js'
import { extraHeaders, fileNameOf, type Position } from './envelope.js'
import { addressHeader, dateHeader, needs8Bit, plainTextHeaders, subjectHeader } from './headers.js'
import type { FormattedMail } from './mail.js'
import {
  joinLines,
  type TitleAndBody,
  readCommitText,
  splitTitle,
  subjectOf,
  trimmedLines,
  withoutLeadingBlanks,
} from './message.js'
import { type Plan, readText } from './plan.js'
import type { Selection } from './selection.js'
import type { Source } from './source.js'
import { submitterOf } from './submitter.js'

export const SUBJECT_PLACEHOLDER = '*** SUBJECT HERE ***'
const LONGEST_AUTOMATIC_SUBJECT = 100

export async function coverLetter(plan: Plan, position: Position, comparisons: Bytes[]): Promise<FormattedMail> {
  const { source, selection, options } = plan
  const { repository } = source.differ
  const head = last(selection.patches)
  const { title, body } = await coverText(plan)
  const texts = await mapConcurrently(selection.patches, 16, ({ id }) => readCommitText(repository, id, plan.charset))
  const message = `${joinLines(body)}\n${await commitListOf(plan, texts)}${await diffstatOf(plan)}${comparisons.join('')}`

  const ours = plan.description !== undefined
  const has8BitCommit = texts.some(({ raw }) => needs8Bit(raw))
  const known = source.sender()
  const submitter = known ? undefined : submitterOf(texts)
  const sender = known ?? { ...last(texts).author, ...(submitter && { name: submitter.name, email: submitter.email }) }
  if (!known && !ours && !plan.from)
    source.differ.warn(
      "The cover letter is from whoever seems to have handed in the patches. Set user.name and user.email with 'git config' to make it yours.",
    )
  const from = plan.from && repository.dialect.coverTakesFrom ? plan.from : sender
  const style = { encode: options.encodeHeaders && (ours || repository.dialect.encodesCoverHeaders), charset: 'UTF-8' }
  return {
    fileName: fileNameOf(position.number, 'cover-letter', options),
    commit: options.zeroCommit ? repository.nullId : head.id,
    author: formatIdentity(from),
    subject: position.tag + title.join(' '),
    headers: [
      ...position.threadHeaders,
      addressHeader('From: ', from, style),
      dateHeader(ours ? sender : from),
      subjectHeader(position.tag, title.join(' '), style),
      ...(has8BitCommit || (ours && needs8Bit(message)) ? plainTextHeaders('UTF-8', '8bit') : []),
      ...extraHeaders(options),
    ],
    preamble: '',
    credit: '',
    message,
    commentary: '',
    diff: [],
    footer: (plan.base ? `\n${printBaseBlock(plan.base)}` : '') + plan.signature,
  }
}

/** A series that nobody described is named after its first patch. */
export async function defaultDescription({ differ }: Source, { patches: [first] }: Selection): Promise<Bytes> {
  return first ? `${subjectOf(await readCommitText(differ.repository, first.id)) || 'Untitled'}\n` : ''
}

async function coverText(plan: Plan): Promise<TitleAndBody> {
  const { coverMode } = plan.options
  const mode = coverMode === 'default' && plan.description !== undefined ? 'subject' : coverMode
  const lines = mode === 'none' ? [] : trimmedLines(await descriptionOf(plan))
  if (lines.length === 0) return { title: [SUBJECT_PLACEHOLDER], body: ['*** BLURB HERE ***'] }
  const split = splitTitle(lines)
  const givesSubject =
    mode === 'subject' || (mode === 'auto' && split.title.join(' ').length <= LONGEST_AUTOMATIC_SUBJECT)
  return givesSubject ? split : { title: [SUBJECT_PLACEHOLDER], body: withoutLeadingBlanks(lines) }
}

async function descriptionOf({ source, selection, options, description }: Plan): Promise<Bytes> {
  if (options.descriptionFile) return readText(source, options.descriptionFile, 'description file')
  const { tipName } = selection.range
  const branch = tipName === undefined ? undefined : await source.revisions.branchOf(tipName)
  const configured =
    branch === undefined ? undefined : source.differ.repository.config.text(`branch.${branch}.description`)
  return configured === undefined ? (description ?? '') : encodeUtf8(configured)
}

async function diffstatOf({ source, selection, options, diff }: Plan): Promise<Bytes> {
  if (selection.origin === undefined) return ''
  const { differ } = source
  const trees = { before: await differ.repository.treeOf(selection.origin), after: last(selection.patches).tree }
  await differ.prefetch([trees], selection.filter)
  const files = await differ.diffTrees(trees, { ...diff, binary: false }, selection.filter)
  return `${printDiffstat(files, options.stat, diff, differ.repository.dialect)}${printSummary(files, diff)}\n`
}
