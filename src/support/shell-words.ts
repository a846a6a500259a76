import { UsageError } from './errors.js'

/** Splits words as a shell would, by its quotes and backslashes. Nothing is expanded and no shell runs. */
export function splitWords(text: string, name: string): string[] {
  const piece = /(\s+)|\\\r?\n|'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)|([^\s'"\\]+)/sy
  const words: string[] = []
  let open = false
  while (piece.lastIndex < text.length) {
    const [whole, space, single, double, escaped, plain] = piece.exec(text) ?? []
    if (whole === undefined) throw new UsageError(`${name} has a quote that is never closed, or ends in a backslash.`)
    const content = single ?? double?.replace(/\\(?:\n|(["\\$`]))/g, '$1') ?? escaped ?? plain
    if (content !== undefined) words.push((open ? (words.pop() ?? '') : '') + content)
    open = content !== undefined || (open && space === undefined)
  }
  return words
}

export function quoteWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`
}
