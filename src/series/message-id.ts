import { createHash } from 'node:crypto'

/**
 * What the Message-IDs of one mailing share. It follows from `facts` alone, so a mail that has to be
 * repeated keeps its id even when the record of it is lost.
 */
export function idStemOf(label: string, facts: (string | Buffer)[], senderAddress: string): string {
  const hash = createHash('sha256')
  for (const fact of facts) hash.update(fact).update('\0')
  return `${label}-${hash.digest('hex').slice(0, 16)}-patchpost@${senderAddress.slice(senderAddress.lastIndexOf('@') + 1)}`
}

export function messageIdOf(stem: string, index: number): string {
  return `${index}-${stem}`
}
