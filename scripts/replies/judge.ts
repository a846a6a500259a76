// Says where the remarks of a thread belong. It shares no code with src/, and works the other way round: from a
// remark it reads the quote backwards, line by line, until only one place in the diff fits.
import PostalMime from 'postal-mime'

export interface Expected {
  reply: string
  /** The first line of the remark. */
  start: string
  /** As `path side line`. More than one if the quote fits several places equally well. */
  places: string[]
}

interface DiffLine {
  text: string
  place: string | undefined
}

/** Lines that do not make a remark: tags, marks of omission, closings and attributions. Nor does the sender's name. */
const NO_REMARK = /^([\w-]+-by:.*|\W*(snip\w*)?\W*|((kind|best) )?(regards|cheers|thanks|br)\W*|.* wrote:)$/i

function plain(line: string): string {
  return line.replace(/\s+/g, ' ').trim()
}

function diffLines(text: string): DiffLine[] {
  let [path, left, right, isInHunk] = ['', 0, 0, false]
  return text
    .replace(/\n-- ?\n(?![-+ @]|diff )[^]*/, '')
    .split('\n')
    .map((line) => {
      const file = /^diff --git \S+ b\/(\S+)/.exec(line)
      const hunk = /^@@ -(\d+)\S* \+(\d+)/.exec(line)
      let place: string | undefined
      if (file) [path, isInHunk] = [file[1] ?? '', false]
      else if (hunk) [left, right, isInHunk] = [Number(hunk[1]), Number(hunk[2]), path !== '']
      else if (isInHunk && line.startsWith('-')) place = `${path} LEFT ${left++}`
      else if (isInHunk && /^([+ ]|$)/.test(line)) {
        place = `${path} RIGHT ${right++}`
        if (!line.startsWith('+')) left++
      }
      return { text: plain(line), place }
    })
    .filter((line) => line.text !== '')
}

function placesOf(quote: string[], diff: DiffLine[]): string[] {
  let fitting = [...diff.keys()].filter((index) => diff[index]?.text === quote.at(-1))
  for (let back = 1; back < quote.length && fitting.length > 1; back++) {
    const still = fitting.filter((index) => diff[index - back]?.text === quote.at(-1 - back))
    if (still.length === 0) break
    fitting = still
  }
  const places = fitting.map((index) => diff[index]?.place)
  return places.every((place) => place !== undefined) ? places : []
}

function remarksIn(text: string, sender: string, depth: number, diff: DiffLine[]): Omit<Expected, 'reply'>[] {
  const found: Omit<Expected, 'reply'>[] = []
  const quote: string[] = []
  const blocks = text.split(/^-- $/m, 1)[0]?.split(/((?:^>.*\n?)+)/m) ?? []
  for (let index = 1; index < blocks.length; index += 2) {
    const quoted = (blocks[index] ?? '').split('\n').filter((line) => /[^>\s]/.test(line))
    quote.push(...quoted.map((line) => plain(line.replace(/^[> ]+/, ''))))
    const said =
      (blocks[index + 1] ?? '')
        .split(/^_{20,}$/m, 1)[0]
        ?.split('\n')
        .map(plain)
        .filter(Boolean) ?? []
    const isOfPatch = /^[> ]*/.exec(quoted.at(-1) ?? '')?.[0].replaceAll(' ', '').length === depth
    const places =
      isOfPatch && !said.every((line) => NO_REMARK.test(line) || sender.includes(line.replace(/^[-~] /, '')))
        ? placesOf(quote, diff)
        : []
    if (places.length > 0) found.push({ start: said[0] ?? '', places })
  }
  return found
}

export async function expectedRemarks(mbox: Buffer): Promise<Expected[]> {
  const raws = mbox.toString('latin1').split(/^From mboxrd@z .*\n/m)
  const mails = await Promise.all(
    raws.map((raw) =>
      PostalMime.parse(Buffer.from(raw.replace(/^>(>*From )/gm, '$1').replace(/format="?flowed"?/gi, 'x=y'), 'latin1')),
    ),
  )
  const isReply = (subject = ''): boolean => /\b(re|aw):/i.test(subject)
  return mails.flatMap((reply) => {
    let [above, depth] = [reply as typeof reply | undefined, 0]
    for (; above && isReply(above.subject) && depth < 100; depth++) {
      const wanted = /<.*?>/.exec(above.inReplyTo ?? '')?.[0]
      above = mails.find(({ messageId }) => wanted !== undefined && messageId === wanted)
    }
    if (depth === 0 || !above || /\b0+\/\d/.test(above.subject ?? '')) return []
    const id = (reply.messageId ?? '').replace(/[<>\s]/g, '')
    return remarksIn(reply.text ?? '', reply.from?.name ?? '', depth, diffLines(above.text ?? '')).map((remark) => ({
      reply: id,
      ...remark,
    }))
  })
}
