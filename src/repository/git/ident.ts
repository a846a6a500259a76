import { encodeUtf8 } from '../../support/bytes.js'
import { parseSignature, type Signature } from '../objects/commit.js'
import { GitFailure, GitNotInstalled, runGit } from './git-process.js'

export interface Committer {
  signature: Signature
  /** False where git would put its guess on a cover letter, but would not commit or sign off with it. */
  maySign: boolean
}

/** The committer as git makes it up from the account and the host. Undefined without git. */
export async function committerByGit(directory: string): Promise<Committer | undefined> {
  const ask = (name: string): Promise<string | undefined> =>
    runGit(['var', name], { cwd: directory }).catch((error: unknown) => {
      if (error instanceof GitFailure || error instanceof GitNotInstalled) return undefined
      throw error
    })
  const strict = await ask('GIT_COMMITTER_IDENT')
  const line = strict ?? (await ask('-l'))?.match(/(?<=^GIT_COMMITTER_IDENT=).*/gm)?.at(-1)
  const signature = parseSignature(encodeUtf8(line ?? ''))
  return signature && { signature, maySign: strict !== undefined }
}
