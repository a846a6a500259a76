import { linesOf } from '../../support/bytes.js'
import { asDamage, damageIn } from '../git/complaints.js'
import { GitFailure, type GitOptions, runGit } from '../git/git-process.js'
import { Closed, GitService } from '../git/git-service.js'
import { cannotOpen, locate } from '../git/locate.js'
import { requireRecentGit } from '../git/version.js'
import { Damage } from '../objects/damage.js'
import { type GitObject, typeNamed } from '../objects/git-object.js'
import type { Guide, Location, Ref } from './engine.js'

/** The guide for every platform and every repository: git's plumbing, in long-lived processes. */
export class GitGuide implements Guide {
  private objects: GitService | undefined
  private isClosed = false

  private constructor(
    readonly location: Location,
    readonly replaced: ReadonlySet<string>,
    private readonly options: GitOptions,
  ) {}

  static async open(options: GitOptions): Promise<GitGuide> {
    try {
      return await GitGuide.start(options)
    } catch (error) {
      if (!(error instanceof GitFailure)) throw error
      if (!error.stderr.includes('safe.directory')) throw damageIn(error.stderr) ?? cannotOpen(options.cwd, error)
    }
    // Another user's repository is only read. Its config could name programs for git to run on a
    // fetch, so every transport is off.
    return GitGuide.start({
      ...options,
      env: { ...options.env, GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: '' },
      config: [
        ['safe.directory', '*'],
        ['core.fsmonitor', 'false'],
      ],
    }).catch(asDamage)
  }

  private static async start(options: GitOptions): Promise<GitGuide> {
    await requireRecentGit()
    const [location, replaced] = await Promise.all([locate(options), runGit(['replace', '--list'], options)])
    return new GitGuide(location, new Set(linesOf(replaced)), options)
  }

  readObject(id: string): Promise<GitObject | undefined> {
    if (this.isClosed) return Promise.reject(new Closed())
    // Repository fetches what a partial clone lacks, in batches. git would also fetch past a shallow clone's boundary.
    const env = { ...this.options.env, GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: '' }
    const service = (this.objects ??= new GitService(['cat-file', '--batch'], { ...this.options, env }))
    const answer = service.ask(`${id}\n`, async (reply) => {
      const [, name, size] = (await reply.line()).toString().split(' ')
      const type = typeNamed(name)
      return type && { type, bytes: (await reply.bytes(Number(size) + 1)).subarray(0, -1) }
    })
    return answer.catch((error: unknown) => {
      // Some releases of git exit when they are not allowed to fetch a missing object.
      if (!(error instanceof GitFailure && error.stderr.includes('promisor remote'))) return asDamage(error)
      if (this.objects === service) this.objects = undefined
      return undefined
    })
  }

  async resolve(revision: string): Promise<string | undefined> {
    const id = await this.revParse([], revision)
    if (id !== undefined) return /^[0-9a-f]+$/.test(id) ? id : undefined
    // An unreadable branch at HEAD fails as silently as an unborn one.
    if (revision === 'HEAD' || revision === '@') {
      await runGit(['symbolic-ref', '--quiet', 'HEAD'], this.options).catch(() => {
        throw new Damage('the branch at HEAD cannot be read')
      })
    }
    return undefined
  }

  refName(name: string): Promise<string | undefined> {
    return this.revParse(['--symbolic-full-name'], name)
  }

  async listRefs(prefixes: string[]): Promise<Ref[]> {
    const warnings: string[] = []
    const listing = await runGit(['for-each-ref', '--format=%(objectname) %(refname) %(symref)', ...prefixes], {
      ...this.options,
      hear: (line) => warnings.push(line),
    }).catch(asDamage)
    // git only warns of a ref that it leaves out.
    const broken = warnings.find((line) => prefixes.some((prefix) => line.includes(`broken ref ${prefix}`)))
    if (broken) throw new Damage(`${broken.slice(broken.lastIndexOf(' ') + 1)} cannot be read`)
    return linesOf(listing).flatMap((line) => {
      const [id = '', name = '', target] = line.split(' ')
      return target ? [] : [{ name, id }]
    })
  }

  close(): void {
    this.isClosed = true
    this.objects?.close()
  }

  private async revParse(flags: string[], revision: string): Promise<string | undefined> {
    // As for `git format-patch`, a short id that only one commit has is not ambiguous.
    const config = [...(this.options.config ?? []), ['core.disambiguate', 'committish'] as const]
    try {
      const args = ['rev-parse', '--verify', '--quiet', ...flags, '--end-of-options', revision]
      return (await runGit(args, { ...this.options, config })).trim() || undefined
    } catch (error) {
      if (error instanceof GitFailure && !damageIn(error.stderr)) return undefined
      return asDamage(error)
    }
  }
}
