export { clock } from '../../../src/support/clock.js'

/** The toolkit has objects that read the runner's environment once. */
function renew(instance: object): void {
  for (const key of Object.keys(instance)) Reflect.deleteProperty(instance, key)
  Object.assign(instance, Reflect.construct(instance.constructor, []))
}

export async function index(): Promise<void> {
  renew((await import('@actions/github')).context)
  renew((await import('@actions/core')).summary)
  await (await import('../../../src/action/run.js')).run()
}

export async function cli(args: string[]): Promise<void> {
  process.exitCode = await (await import('../../../src/commands/main.js')).main(args)
}
