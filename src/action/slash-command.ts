export interface SlashCommand {
  name: 'submit' | 'preview'
  /** What follows the name: nothing, or the commit to send. */
  argument: string
  commentId: number
  sender: string
  createdAt: string | undefined
}

/** A command is the first line of a comment, so that quoting one does not repeat it. */
export function parseCommand(comment: {
  id: number
  body?: string
  created_at?: string
  user?: { login: string } | null
}): SlashCommand | undefined {
  const [firstLine = ''] = (comment.body ?? '').trim().split(/[\r\n]/, 1)
  const [, name, argument = ''] = /^\/(submit|preview)(?:\s+(.*))?$/i.exec(firstLine) ?? []
  if (name === undefined) return undefined
  return {
    name: name.toLowerCase() === 'submit' ? 'submit' : 'preview',
    argument: argument.trim().replaceAll('`', '').toLowerCase(),
    commentId: comment.id,
    sender: comment.user?.login ?? '',
    createdAt: comment.created_at,
  }
}
