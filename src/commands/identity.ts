import { committerByGit } from '../repository/git/ident.js'
import type { Moment, Signature } from '../repository/objects/commit.js'
import type { Repository } from '../repository/repository.js'
import type { Source } from '../series/source.js'
import { encodeUtf8 } from '../support/bytes.js'
import { Failure } from '../support/errors.js'

/** The committer that git would use, if the user has given a name or an address. git is asked for what it would guess. */
export async function findSender(repository: Repository, directory: string): Promise<Source['sender']> {
  const { config } = repository
  const { env } = process
  const name = env.GIT_COMMITTER_NAME ?? config.text('committer.name') ?? config.text('user.name')
  const email = env.GIT_COMMITTER_EMAIL ?? config.text('committer.email') ?? config.text('user.email') ?? env.EMAIL
  const isPartial = !name !== (email === undefined)
  const hasWrittenDate = !!name && !/^(@?\d{9,} [+-]\d{4})?$/.test(env.GIT_COMMITTER_DATE ?? '')
  const byGit = isPartial || hasWrittenDate ? await committerByGit(directory) : undefined
  if (!byGit)
    return () => (name === undefined || email === undefined ? undefined : committerOf(repository, name, email))
  return (signs) => (signs && !byGit.maySign ? undefined : byGit.signature)
}

function committerOf({ dialect }: Repository, name: string, email: string): Signature {
  // git drops punctuation from both ends, and brackets anywhere.
  const edge = `[\\s,:;<>"\\\\'${dialect.keepsDotsInNames ? '' : '.'}]+`
  const tidy = (text: string): string => encodeUtf8(text.replace(new RegExp(`^${edge}|${edge}$|[<>\\n]`, 'g'), ''))
  return { name: tidy(name), email: tidy(email), ...parseMoment(process.env.GIT_COMMITTER_DATE) }
}

/** Reads git's own date form, RFC 2822 and ISO 8601. With no date, it is now. */
function parseMoment(text: string | undefined): Moment {
  const [, raw] = /^@?(\d{9,}|(?<=@)\d+)\b/.exec(text ?? '') ?? []
  const date = new Date(raw ? Number(raw) * 1000 : (text?.replace(/(T[\d:]+) (?=[+-])/, '$1') ?? '') || Date.now())
  if (Number.isNaN(date.getTime()))
    throw new Failure(`GIT_COMMITTER_DATE is '${text ?? ''}'. Use a date such as 2026-01-31T12:00:00+0100.`)
  const written = /(?<=\d\s*)(?:Z|UTC|GMT|([+-]\d\d):?(\d\d))$/.exec(text ?? '')
  const east = -date.getTimezoneOffset()
  const zone = written ? Number(`${written[1] ?? ''}${written[2] ?? ''}`) : Math.trunc(east / 60) * 100 + (east % 60)
  return { seconds: Math.floor(date.getTime() / 1000), zone }
}
