import * as core from '@actions/core'

const OUTPUT_NAMES = [
  'count',
  'base-commit',
  'patch-ids',
  'duplicates',
  'duplicates-status',
  'version',
  'directory',
  'artifact-id',
  'artifact-name',
  'artifact-url',
  'comment-url',
  'message-id',
  'engine',
] as const

export type Outputs = Partial<Record<(typeof OUTPUT_NAMES)[number], string | number | undefined>>

export const NOTHING_FORMATTED: Outputs = { count: 0, 'patch-ids': '[]', duplicates: '[]', 'duplicates-status': 'off' }

/** Sets every output; one that does not apply is empty. */
export function setOutputs(outputs: Outputs): void {
  for (const name of OUTPUT_NAMES) core.setOutput(name, String(outputs[name] ?? ''))
}
