import { createRequire } from 'node:module'
import { delimiter, join, relative } from 'node:path'
import { UsageError } from './errors'
import { loadOwnFile, ownCodeIn } from './own-code'
import { INTERFACES_FOLDER, lazily, MODULE_EXTENSION } from './package-files'

/** The core knows interfaces only as packs. Each layer declares the facet that it reads; see `Pack`. */

/** In the environment, so that cucumber-js and the processes that the suite starts find the same packs. */
export const PACKS_VARIABLE = 'CBTC_PACKS'

export interface Named {
  /** The key under `links`, and the interface of its requirements. */
  name: string
  /** At its two ends. Without any, the pack only holds what other packs share. */
  roles: readonly string[]
  suites?: readonly { idPrefix: string }[]
}

export const ownPackFolders = (): string[] => process.env[PACKS_VARIABLE]?.split(delimiter).filter(Boolean) ?? []

function loadOwnPack(folder: string): Named {
  const file = ownCodeIn(folder).find((each) => /^index\.\w+$/.test(relative(folder, each)))
  if (!file) throw new UsageError(`${folder}: a pack needs an index.ts or index.js`)
  const exported = loadOwnFile(file) as { default?: Partial<Named> } & Partial<Named>
  const pack = exported.default ?? exported
  if (!pack.name || !pack.roles) throw new UsageError(`${file}: export what defineInterface gives, as the default`)
  return pack as Named
}

const loaded = lazily((): Named[] => {
  const { builtIn } = createRequire(__filename)(join(INTERFACES_FOLDER, `index${MODULE_EXTENSION}`))
  const all = [...(builtIn as Named[])]
  for (const folder of ownPackFolders()) {
    const pack = loadOwnPack(folder)
    if (all.some(({ name }) => name === pack.name))
      throw new UsageError(`${folder}: there is an interface "${pack.name}" already`)
    const taken = all.flatMap(({ suites = [] }) => suites.map(({ idPrefix }) => idPrefix))
    const clash = pack.suites?.find(({ idPrefix }) => taken.includes(idPrefix))
    if (clash) throw new UsageError(`${folder}: the idPrefix "${clash.idPrefix}" is taken`)
    all.push(pack)
  }
  return all
})

export const packs = <Facet>(): (Named & Facet)[] => loaded() as (Named & Facet)[]
export const interfaceNames = (): string[] => loaded().flatMap(({ name, roles }) => (roles.length > 0 ? name : []))
export const roleNames = (): string[] => [...new Set(loaded().flatMap(({ roles }) => roles))]
