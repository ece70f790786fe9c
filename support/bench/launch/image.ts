import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import { UsageError } from '../../common/errors'
import { shellWord, slug } from '../../common/text'
import type { Profile } from '../profile/profile'
import type { Briefing } from './briefing'
import { type Engine, engineMessage, testcontainers } from './engine'

const BUILT_IMAGES = 'localhost/cbtc-conformance-build'

export interface Image {
  name: string
  /** The hash of its content. Containers are made from this, since a tag can move during a run. */
  id: string
  /** The registry's digest where it has one, otherwise the id. */
  digest: string
}

/** Pulls or builds the profile's image. */
export async function obtainImage(engine: Engine, profile: Profile, file: string, briefing: Briefing): Promise<Image> {
  const { image, dockerfile } = profile.device
  if (dockerfile !== undefined) return build(engine, profile, resolve(dirname(file), dockerfile), file, briefing)
  const name = briefing.fill(image ?? '')
  try {
    const imageName = testcontainers().ImageName.fromString(name)
    await engine.image.pull(imageName)
    const { Id, RepoDigests } = await engine.image.inspect(imageName)
    return { name, id: Id, digest: RepoDigests?.[0]?.split('@')[1] ?? Id }
  } catch (error) {
    throw new UsageError(`${file}: the image ${name} is not here and cannot be pulled: ${engineMessage(error)}`)
  }
}

async function build(
  { container: { dockerode } }: Engine,
  { device }: Profile,
  dockerfile: string,
  file: string,
  briefing: Briefing,
): Promise<Image> {
  const context = device.context === undefined ? dirname(dockerfile) : resolve(dirname(file), device.context)
  for (const path of [dockerfile, context]) if (!existsSync(path)) throw new UsageError(`${file}: ${path} is not there`)
  if (relative(context, dockerfile).startsWith('..')) {
    throw new UsageError(`${file}: the Dockerfile has to lie within its context, ${context}`)
  }
  // testcontainers takes a build for done if its tag exists, so under a used tag a failed one would test the old image.
  const fresh = `${BUILT_IMAGES}:${randomUUID()}`
  await testcontainers()
    .GenericContainer.fromDockerfile(context, relative(context, dockerfile))
    .withBuildArgs(briefing.fillEach(device.buildArgs))
    .build(fresh, { deleteOnExit: false })
    .catch(() => {
      const args = Object.keys(device.buildArgs ?? {}).flatMap((name) => ['--build-arg', `${name}=…`])
      const command = ['docker', 'build', ...args, '-f', dockerfile, context].map(shellWord).join(' ')
      throw new UsageError(`${file}: the image could not be built. To see why, run: ${command}`)
    })
  const image = dockerode.getImage(fresh)
  const { Id } = await image.inspect()
  // One tag per device keeps the layers for the next build, and the digest the same for `--resume`.
  const tag = slug(device.name).slice(0, 100) || 'device'
  await image.tag({ repo: BUILT_IMAGES, tag })
  await image.remove()
  return { name: `${BUILT_IMAGES}:${tag}`, id: Id, digest: Id }
}
