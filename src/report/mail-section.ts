import { messageIdOf } from '../record/mailing.js'
import type { MailedVersion, State } from '../record/state.js'
import { counted, shortId } from '../support/words.js'
import { code, link, linesWithin, paragraphs, text } from './markdown.js'

export interface Links {
  repository: string
  /** The archive's address, with `{id}` where the Message-ID goes or else a prefix for it. */
  archive: string | undefined
}

const VERSIONS_BUDGET = 8000

export function archiveUrl(archive: string | undefined, messageId: string): string | undefined {
  const id = encodeURIComponent(messageId).replace('%40', '@')
  if (archive === undefined) return undefined
  return archive.includes('{id}') ? archive.replace('{id}', id) : `${archive}${/[/=]$/.test(archive) ? '' : '/'}${id}`
}

export function mailSection({ mailings, outcome }: State, links: Links): string {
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

function versionRow(mailing: MailedVersion, links: Links): string {
  const { version, head, date, sent, total, has = {} } = mailing
  const id = messageIdOf(mailing)
  const behind = Object.values(has).filter((count) => count < total).length
  const day = new Date(date * 1000).toISOString().slice(0, 10)
  const mailed =
    sent < total
      ? `${day}, only ${sent} of ${total}`
      : behind > 0
        ? `${day}, not whole to ${counted(behind, 'copy', 'copies')}`
        : day
  return `| v${version} | ${link(code(shortId(head)), `${links.repository}/commit/${head}`)} | ${mailed} | ${link(code(id), archiveUrl(links.archive, id))} |`
}
