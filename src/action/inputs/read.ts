import * as core from '@actions/core'
import { UsageError } from '../../support/errors.js'
import { warning } from '../log.js'
import { linesOf, scalarOf } from './syntax.js'

/** Reads what was typed. `name` begins a sentence about it. Undefined stands for the default. */
export type Parser<Value> = (text: string, name: string) => Value | undefined

const EXPRESSION = /\$\{\{|\$?\{\{? *(?:secrets|github|inputs|env|vars|matrix|steps|needs|runner)\./
const SHELL_VARIABLE = /(?<![\w$])\$(?:\{[A-Z_][A-Z\d_]*\}|[A-Z_][A-Z\d_]+\b|env:\w)/
const BARE_EXPRESSION = /^(?:secrets|github|inputs|env|vars|matrix|steps|needs|runner)\.[\w.-]+$/

/** The input as it came, but for the invisible characters that come with pasting. */
export function typed(input: string): string {
  return core.getInput(input).replace(/^[\s\u200b\u2060]+|[\s\u200b\u2060]+$/g, '')
}

/** Says what in a value was meant to be replaced and was not. Never quotes it, since it may be a secret. */
export function unexpandedIn(text: string, name: string): string | undefined {
  if (EXPRESSION.test(text))
    return `${name} holds an expression that was not expanded. Write it as \${{ … }} in the workflow file itself.`
  if (SHELL_VARIABLE.test(text))
    return `${name} holds a shell variable, and no shell expands an input. Write \${{ env.NAME }} or another expression.`
  return undefined
}

export function input<Value>(input: string, parse: Parser<Value>): Value | undefined {
  const text = typed(input)
  const name = `The input '${input}'`
  const unexpanded = unexpandedIn(linesOf(text).join('\n'), name)
  if (unexpanded) throw new UsageError(unexpanded)
  // `# 12` is a number with its sign, and no comment.
  if (linesOf(text).length === 0 && !/^# *\d+$/.test(text)) return undefined
  try {
    return parse(text, name)
  } catch (error) {
    throw BARE_EXPRESSION.test(text) ? new UsageError(`${name} is '${text}'. Put it in \${{ … }}.`) : error
  }
}

/** Any text serves as a label, so one that was not expanded is only worth a warning. */
export function label(input: string, parse: Parser<string>): string | undefined {
  const text = input === 'comment-key' ? core.getInput(input) : typed(input)
  const name = `The input '${input}'`
  const unexpanded = unexpandedIn(text, name)
  if (unexpanded) warning(unexpanded)
  return parse(text, name)
}

/** A token or an address with a password. Only its start can be told to be unexpanded: a password may hold anything. */
export function requireExpandedSecret(secret: string, input: string): void {
  const name = `The input '${input}'`
  if (BARE_EXPRESSION.test(secret)) throw new UsageError(`${name} names a secret. Put the name in \${{ … }}.`)
  const unexpanded = (/^[${]/.test(secret) || secret.includes('${{ ')) && unexpandedIn(secret, name)
  if (unexpanded) throw new UsageError(unexpanded)
}

/** `false` is also what `${{ condition && 'value' }}` gives. */
export function isNone(text: string): boolean {
  return /^(false|none|null|~|no|off)?$/i.test(scalarOf(text))
}

export function unlessNone<Value>(parse: Parser<Value>): Parser<Value> {
  return (text, name) => (isNone(text) ? undefined : parse(text, name))
}
