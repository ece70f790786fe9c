import { required } from '../common/errors'
import type { World } from '../tester/world'
import { type Acts, type Definition, definitionsOf, namesOf, type Played, unknown } from './terms'

/** Who a step speaks of: the device, or somebody whom the suite plays. */
export class Role {
  private constructor(
    readonly suite: string,
    readonly name: string,
    private readonly definition?: Definition,
  ) {}

  /** Throws unless the suite has such a role. */
  static named(suite: string, name: string): Role {
    const all = definitionsOf(suite)
    const devices = ['device', ...all.flatMap(({ terms }) => terms.device ?? [])]
    if (devices.includes(name)) return new Role(suite, name)
    if (name === 'tester') return Role.tester(suite)
    const definition = all.find(({ terms }) => terms.played && Object.hasOwn(terms.played, name))
    return definition
      ? new Role(suite, name, definition)
      : unknown('role', name, [...devices, ...namesOf(suite, 'played')])
  }

  /** Whom the suite plays first. */
  static tester(suite: string): Role {
    const definition = definitionsOf(suite).findLast(({ terms }) => terms.played)
    const [name] = Object.keys(definition?.terms.played ?? {})
    return new Role(suite, required(name, `somebody whom the suite ${suite} plays`), definition)
  }

  /** Whom the terms of a definition are about, where a step names nobody. */
  static of(suite: string, definition: Definition): Role {
    const [name] = Object.keys(definition.terms.played ?? {})
    return name === undefined ? Role.tester(suite) : new Role(suite, name, definition)
  }

  get isDevice(): boolean {
    return !this.definition
  }

  async played(world: World): Promise<Played> {
    return required(this.definition?.terms.played?.[this.name], `somebody played as "the ${this.name}"`)(world)
  }

  /** What the terms of a definition work on, in a step that names this role. */
  async contextOf(world: World, definition: Definition): Promise<unknown> {
    return definition === this.definition ? this.played(world) : definition.open(world)
  }

  /** An act of the role's own definition goes before those that the suite's other definitions share. */
  async act<Name extends keyof Acts<unknown>>(
    world: World,
    name: Name,
    place?: unknown,
  ): Promise<Awaited<ReturnType<Acts<unknown>[Name]>>> {
    const definition = [this.definition, ...definitionsOf(this.suite)].find((each) => each?.terms.acts?.[name])
    const act = required<Acts<unknown>['standAt']>(
      definition?.terms.acts?.[name],
      `a way for the ${this.name} to "${name}"`,
    )
    const context = this.isDevice ? await definition?.open(world) : await this.played(world)
    return (await act(context, place as never)) as never
  }
}
