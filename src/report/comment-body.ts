import { messageIdOf } from '../series/message-id.js'
import { clipped, shortId } from '../support/words.js'
import { code, link, linesWithin, paragraphs, text } from './markdown.js'
import { decodeState, encodeState, type Mailing, type State } from './state.js'

/** A run can change one part of the comment and keep the other. The mail section follows from the state. */
export interface CommentParts {
  state: State
  report: string
}

export interface MailLinks {
  commitUrl: (id: string) => string | undefined
  /** The archive's address, with `{id}` where the Message-ID goes or else a prefix for it. */
  archive: string | undefined
}

const LONGEST_COMMENT = 65_536
/** The rest is for the state and the list of versions. */
export const REPORT_BUDGET = 42_000
const VERSIONS_BUDGET = 8000
const LONGEST_OUTCOME = 500
const MAIL_PART = '<!-- patchpost-mail -->'

function markerOf(key: string): string {
  return key === '' ? '<!-- patchpost -->' : `<!-- patchpost:${encodeURIComponent(key).replaceAll('-', '%2D')} -->`
}

/** True for a comment that has the marker on a line of its own. Text from a pull request never starts a line. */
export function hasMarker(body: string, key: string): boolean {
  return body.split(/\r?\n/).includes(markerOf(key))
}

export function composeComment(key: string, { state, report }: CommentParts, links: MailLinks): string {
  const hidden = `${markerOf(key)}\n<!-- patchpost-state ${encodeState(state)} -->`
  const compose = (middle: string): string => `${paragraphs([hidden, middle, MAIL_PART, mailSection(state, links)])}\n`
  // The state must be stored whatever else has to give way.
  return compose(report).length <= LONGEST_COMMENT
    ? compose(report)
    : compose('The report is too long for a comment. It is in the job summary.')
}

export function parseComment(body: string): CommentParts {
  const lines = body.split(/\r?\n/)
  const stateLine = lines.findIndex((line) => line.startsWith('<!-- patchpost-state '))
  const state = decodeState(/^<!-- patchpost-state (.*) -->$/.exec(lines[stateLine] ?? '')?.[1] ?? '')
  const report =
    stateLine < 0
      ? ''
      : lines
          .slice(stateLine + 1, lines.indexOf(MAIL_PART))
          .join('\n')
          .trim()
  return { state, report: Buffer.byteLength(report) > REPORT_BUDGET ? '' : report }
}

export function withOutcome(parts: CommentParts, outcome: string | undefined): CommentParts {
  return outcome === undefined
    ? parts
    : { ...parts, state: { ...parts.state, outcome: clipped(outcome, LONGEST_OUTCOME) } }
}

export function archiveUrl(archive: string | undefined, messageId: string): string | undefined {
  const id = encodeURIComponent(messageId).replace('%40', '@')
  if (archive === undefined) return undefined
  return archive.includes('{id}') ? archive.replace('{id}', id) : `${archive}${/[/=]$/.test(archive) ? '' : '/'}${id}`
}

export function mailSection({ mailings, outcome }: State, links: MailLinks): string {
  if (mailings.length === 0 && outcome === undefined) return ''
  const rows = linesWithin(
    mailings.toReversed().map((mailing) => versionRow(mailing, links)),
    VERSIONS_BUDGET,
  ).reverse()
  const unlisted = (mailings.at(-1)?.version ?? 0) - (mailings[0]?.version ?? 1) + 1 - rows.length
  return paragraphs([
    '#### Mailing list',
    outcome && text(outcome),
    rows.length > 0
      ? ['| Version | Head | Mailed | Message-ID |', '| --- | --- | --- | --- |', ...rows].join('\n')
      : '',
    unlisted > 0 && mailings.length >= 10
      ? `${unlisted} earlier versions are not listed. All are in the thread of the first.`
      : '',
  ])
}

function versionRow({ version, head, date, idStem, sent, total }: Mailing, links: MailLinks): string {
  const id = messageIdOf(idStem, 0)
  const day = new Date(date * 1000).toISOString().slice(0, 10)
  const mailed = sent < total ? `${day}, only ${sent} of ${total}` : day
  return `| v${version} | ${link(code(shortId(head)), links.commitUrl(head))} | ${mailed} | ${link(code(id), archiveUrl(links.archive, id))} |`
}
