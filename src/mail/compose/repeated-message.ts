const TRAILER = /^[A-Za-z][\w-]*: /

/**
 * GitHub fills in the description of a lone commit's pull request from its message, with the lines joined and the
 * end of a long subject first. This gives what the author added to that.
 */
export function withoutMessage(description: string, message: string): string {
  const [subject = '', ...body] = paragraphsOf(message)
  const trailers = body
    .at(-1)
    ?.split('\n')
    .every((line) => TRAILER.test(line))
    ? (body.pop()?.split('\n') ?? [])
    : []
  const typed = paragraphsOf(description)
  const all = new Set(typed.map(flat))
  if (!body.every((paragraph) => all.has(flat(paragraph)))) return description

  const repeated = new Set([subject, ...body, trailers.join(' ')].map(flat))
  const isSubjectEnd = (text: string): boolean => text.startsWith('…') && flat(subject).endsWith(text.slice(1).trim())
  return typed
    .filter((paragraph) => !repeated.has(flat(paragraph)) && !isSubjectEnd(flat(paragraph)))
    .map((paragraph) =>
      paragraph
        .split('\n')
        .filter((line) => !trailers.includes(line))
        .join('\n'),
    )
    .filter(Boolean)
    .join('\n\n')
}

function paragraphsOf(text: string): string[] {
  const lines = text.split(/\r?\n/).map((line) => line.trimEnd())
  return lines
    .join('\n')
    .trim()
    .split(/\n{2,}/)
}

function flat(text: string): string {
  return text.trim().replace(/\s+/g, ' ')
}
