import { BareRepository } from '../repository/git/bare.js'
import { prettyCommit } from '../repository/git/rev-list.js'
import type { CommitText } from '../repository/objects/commit.js'
import { type Bytes, compareBytes, encodeUtf8 } from '../support/bytes.js'
import { groupBy, last } from '../support/collections.js'
import { mapConcurrently } from '../support/concurrency.js'
import { recode } from './charset.js'
import { parseMailmap } from './mailmap.js'
import { joinLines, subjectOf } from './message.js'
import { MAIL_WIDTH } from './options/options.js'
import type { Plan } from './plan.js'
import { wrapWords } from './wrap.js'

/** The cover letter's list of the patches, whose commits have these texts. */
export function commitListOf(plan: Plan, texts: CommitText[]): Promise<Bytes> {
  const { commitListFormat } = plan.options
  return commitListFormat === undefined ? shortlogOf(plan, texts) : formattedList(plan, commitListFormat)
}

async function shortlogOf({ source }: Plan, texts: CommitText[]): Promise<Bytes> {
  const mailmap = parseMailmap(await source.mailmap())
  const entries = texts.map((text) => {
    const subject = (subjectOf(text) || '<none>').replace(/^[ \t\r]*(\[PATCH[^\]]*\])?[ \t\r]*/, '')
    const line = subject && wrapWords(subject, { start: 2, continues: false, indent: 4, width: MAIL_WIDTH })
    return { author: mailmap(text.author).name, line }
  })
  return [...groupBy(entries, ({ author }) => author)]
    .sort(([left], [right]) => compareBytes(left, right))
    .map(([author, own]) => `${author} (${own.length}):\n${joinLines(own.map(({ line }) => line))}\n`)
    .join('')
}

/** git expands the format. The two counters are filled in first, since its other commands do not know them. */
async function formattedList({ source, selection, charset }: Plan, format: string): Promise<Bytes> {
  const { repository } = source.differ
  const where = source.checkout
    ? { cwd: source.checkout.directory }
    : {
        ...BareRepository.borrowing(repository.guide.location).gitOptions,
        config: [['mailmap.blob', `${last(selection.patches).id}:.mailmap`] as const],
      }
  const total = String(selection.patches.length)
  const lines = await mapConcurrently(selection.patches, 4, async ({ id }, index) => {
    const count = String(index + 1).padStart(total.length, '0')
    const filled = format.replace(/%%|%\((count|total)\)/g, (all, name) =>
      !name ? all : name === 'count' ? count : total,
    )
    return recode(encodeUtf8(await prettyCommit(where, id, filled)), 'UTF-8', charset)
  })
  return `${joinLines(lines)}\n`
}
