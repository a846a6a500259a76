/** What a server is known by. Its host name may be an alias or a tunnel, so its own words count too. */
export interface ServerIdentity {
  host: string
  greeting: string
}

/** At most so many mails in any span of so many seconds. */
export interface Pace {
  mails: number
  seconds: number
}

const MICROSOFT = /\.(office365\.(com|us)|outlook\.com)\b/i
const SES = /\bemail-smtp(-fips)?\.[\w.-]*(amazonaws\.com|api\.aws)\b|\bSimpleEmailService\b/i
const AWS_REGION = /\bemail-smtp(?:-fips)?\.([a-z]{2,4}(?:-[a-z]+)+-\d+)\./i
/** As in 0100016d07eb7477-8e1938ce-475e-4e4b-89cb-0123456789ab-000000. */
const SES_TOKEN = /^[\da-f]{8,}(-\w+)*-\d{6}$/i

function is(provider: RegExp, { host, greeting }: ServerIdentity): boolean {
  return provider.test(`${host} ${greeting}`)
}

/** Exchange Online's limit, and that of a new SES account. Google states none below a day that a series could reach. */
export function documentedPace(server: ServerIdentity): Pace | undefined {
  if (is(MICROSOFT, server)) return { mails: 30, seconds: 60 }
  return is(SES, server) ? { mails: 1, seconds: 1 } : undefined
}

/**
 * The Message-ID that a server names in its answer to a mail. Most name a queue id there, which is in no
 * header, so only the forms of Microsoft and SES are read. `guessed`: the id needs a region that nothing names.
 */
export function messageIdIn(reply: string, server: ServerIdentity): { id: string; guessed: boolean } | undefined {
  const text = reply.replace(/^250[ -](2\.\d+\.\d+ )*/gm, '').trim()
  const [, before, id, after = ''] = /^(.*?)<([!-;=?-~]{1,250}@[\w.-]{1,250})>(.*)$/m.exec(text) ?? []
  if (id !== undefined) {
    const isMicrosofts = /^OK $/i.test(before ?? '') || /^ \[(Hostname|InternalId)=/.test(after) || MICROSOFT.test(id)
    return isMicrosofts ? { id, guessed: false } : undefined
  }
  const token = /^Ok ([\w-]{1,250})$/i.exec(text)?.[1]
  if (token === undefined || !(SES_TOKEN.test(token) || is(SES, server))) return undefined
  const region = AWS_REGION.exec(`${server.host} ${server.greeting}`)?.[1]?.toLowerCase()
  const label = region === undefined || region === 'us-east-1' ? 'email' : region
  return { id: `${token}@${label}.amazonses.com`, guessed: region === undefined }
}
