import { expect, test } from 'vitest'
import { submitterOf } from '../../src/series/submitter.js'

const person = (name: string) => ({
  name: name.replace('Web', ''),
  email: name.endsWith('Web') ? '1+x@users.noreply.github.com' : `${name}@example.com`,
})

/** `author/committer/signer/…` */
function commitOf(people: string) {
  const [author, committer, ...signers] = people.split('/').map(person)
  const message = `Subject\n\n${signers.map(({ name, email }) => `Signed-off-by: ${name} <${email}>\n`).join('')}`
  return { author, committer, message }
}

test.each([
  ['she took his commit and signed it off', 'Ada/Ada Bob/Ada/Bob/Ada', ''],
  ['she took all his commits', 'Bob/Ada/Bob/Ada Bob/Ada/Bob/Ada', ''],
  ['she took his commits and signed nothing', 'Bob/Ada Ada/Ada Bob/Ada', ''],
  ['a machine rebased them', 'Bob/GitHub/Bob/Ada Ada/GitHub', ''],
  ['a maintainer pushed a commit on top', 'Ada/Ada Bob/Bob', ''],
  ['he pushed several to her pull request', 'Ada/Ada Bob/Bob Bob/Bob', 'ada'],
  ['she took suggestions on the site', 'Ada/Ada AdaWeb/GitHub AdaWeb/GitHub', ''],
])('it is Ada when %s', (_, commits, login) => {
  expect(submitterOf(commits.split(' ').map(commitOf), login)).toEqual(person('Ada'))
})
