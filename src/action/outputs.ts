import * as core from '@actions/core'
import { type Assessment, findingsJson } from '../findings/findings.js'
import { ifFinished, type Search } from '../findings/search.js'
import { duplicatesOf, versionOf } from '../output/series-json.js'
import type { Artifact } from './deliveries.js'
import type { WrittenVersion } from './write-version.js'

/** Every output, as it is after a run that formats nothing. */
const DEFAULTS = {
  count: 0,
  'base-commit': '',
  'patch-ids': '[]',
  duplicates: '[]',
  findings: '[]',
  adapted: '[]',
  'duplicates-status': 'off',
  version: '',
  directory: '',
  'artifact-id': '',
  'artifact-name': '',
  'artifact-url': '',
  'comment-url': '',
  'message-id': '',
  engine: '',
}

export type Outputs = Partial<Record<keyof typeof DEFAULTS, string | number | undefined>>

export function seriesOutputs(
  { plan, series, directory }: WrittenVersion,
  search: Search,
  assessment: Assessment,
  artifact: Artifact | undefined,
): Outputs {
  return {
    count: series.patches.length,
    'base-commit': plan.base?.commit,
    'patch-ids': JSON.stringify(series.patches.map(({ patchId }) => patchId)),
    findings: JSON.stringify(findingsJson(assessment)),
    duplicates: JSON.stringify(duplicatesOf(search)),
    adapted: JSON.stringify(ifFinished(search, 'adapted')),
    'duplicates-status': search.status,
    version: versionOf(plan),
    directory: directory.path,
    'artifact-id': artifact?.id,
    'artifact-name': artifact?.name,
    'artifact-url': artifact?.url,
    engine: plan.source.differ.repository.engine,
  }
}

/** Sets every output; one that does not apply is empty. */
export function setOutputs(outputs: Outputs): void {
  const all: Outputs = { ...DEFAULTS, ...outputs }
  for (const [name, value] of Object.entries(all)) core.setOutput(name, String(value ?? ''))
}
