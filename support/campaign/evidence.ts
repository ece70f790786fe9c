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

/** The requirements that bind a device and that only a document can meet. */
function needingEvidence(profile: Profile, catalogue: Catalogue): Requirement[] {
  return [...catalogue.requirements.values()].filter(
    ({ method, roles, edition = profile.edition, interface: name }) =>
      method === 'evidence' &&
      roles.includes(profile.role) &&
      edition === profile.edition &&
      declaredInterfaces(profile).includes(name),
  )
}

/** Each of them as supplied or missing. Whether a document proves anything is for an assessor to say. */
export function listEvidence(
  profile: Profile,
  catalogue: Catalogue,
  documents?: ReadonlyMap<string, Document>,
): EvidenceItem[] {
  return needingEvidence(profile, catalogue).map(({ id }) => {
    const document = documents?.get(id)
    return document ? { requirement: id, status: 'supplied', document } : { requirement: id, status: 'missing' }
  })
}

/** The documents that a profile points to, by requirement. A bad entry is a profile error, with its line. */
export function readDocuments(profileFile: string, catalogue: Catalogue): Map<string, Document> {
  const documents = new Map<string, Document>()
  const schema = crossChecked(profileSchema(), (profile, complain) => {
    const wanted = needingEvidence(profile, catalogue).map(({ id }) => id)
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
  const method = catalogue.requirements.get(id)?.method
  if (!method) return `unknown requirement.${suggestion(id, wanted)} "clauses" lists them.`
  return method === 'evidence'
    ? "this requirement does not bind the profile's role, links and edition"
    : `its method is "${method}", so no document can stand for it`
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
