import { createHash } from 'node:crypto'
import { closeSync, openSync, readSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { declaredInterfaces, type Profile, profileSchema } from '../bench/profile/profile'
import { messageOf } from '../common/errors'
import { crossChecked } from '../common/settings'
import { suggestion } from '../common/text'
import { readYamlFile } from '../common/yaml-file'
import type { Catalogue, Requirement } from '../report/catalogue'
import type { EvidenceItem } from '../report/result'

const CHUNK_BYTES = 1024 * 1024

type Document = NonNullable<EvidenceItem['document']>

function binding(profile: Profile, catalogue: Catalogue): Requirement[] {
  return [...catalogue.requirements.values()].filter(
    ({ roles, edition = profile.edition, interface: name }) =>
      roles.includes(profile.role) && edition === profile.edition && declaredInterfaces(profile).includes(name),
  )
}

/** What only a document can meet, in whole or in part, and what has one anyway. An assessor says what it proves. */
export function listEvidence(
  profile: Profile,
  catalogue: Catalogue,
  documents?: ReadonlyMap<string, Document>,
): EvidenceItem[] {
  return binding(profile, catalogue).flatMap(({ id, method, untested }): EvidenceItem[] => {
    const document = documents?.get(id)
    if (document) return [{ requirement: id, status: 'supplied', document }]
    return method === 'evidence' || untested ? [{ requirement: id, status: 'missing' }] : []
  })
}

/** The documents that a profile points to, by requirement. A bad entry is a profile error, with its line. */
export function readDocuments(profileFile: string, catalogue: Catalogue): Map<string, Document> {
  const documents = new Map<string, Document>()
  const schema = crossChecked(profileSchema(), (profile, complain) => {
    // A later version may come to test what took a document, and the profile has to go on working.
    const wanted = binding(profile, catalogue).map(({ id }) => id)
    for (const [id, { file, reference }] of Object.entries(profile.evidence)) {
      if (!wanted.includes(id)) complain(['evidence', id], whyUnwanted(id, wanted, catalogue))
      try {
        const sha256 = file ? sha256Of(resolve(dirname(profileFile), file)) : undefined
        documents.set(id, { name: file || (reference ?? ''), reference, sha256 })
      } catch (error) {
        complain(['evidence', id, 'file'], `${file}: ${messageOf(error)}`)
      }
    }
  })
  readYamlFile(profileFile, schema)
  return documents
}

function whyUnwanted(id: string, wanted: string[], catalogue: Catalogue): string {
  return catalogue.requirements.has(id)
    ? "this requirement does not bind the profile's role, links and edition"
    : `unknown requirement.${suggestion(id, wanted)} "clauses" lists them.`
}

function sha256Of(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats) throw new Error('no such file; the path counts from the folder of the profile')
  if (!stats.isFile()) throw new Error('this is not a file')
  if (stats.size === 0) throw new Error('the file is empty')
  const [hash, chunk, descriptor] = [createHash('sha256'), Buffer.alloc(CHUNK_BYTES), openSync(path, 'r')]
  try {
    for (let size; (size = readSync(descriptor, chunk)) > 0;) hash.update(chunk.subarray(0, size))
  } finally {
    closeSync(descriptor)
  }
  return hash.digest('hex')
}
