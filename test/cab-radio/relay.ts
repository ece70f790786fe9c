import { after } from '../../support/link/clock'
import type { Environment } from '../../support/link/network'
import { startReflector } from '../../support/interfaces/cab-radio/quality/reflector'
import { bottleneck, type Impairment } from '../../support/interfaces/cab-radio/reference/impairment'

export interface Way extends Impairment {
  /** Added to every tenth echo packet of each size. */
  tailMs?: number
  /** The size of which the 7th packet is lost. */
  loseOneOf?: number
}

const ANY_PORT = { host: '127.0.0.1', port: 0 }

function impaired({ clock }: Environment, way: Way) {
  const pass = bottleneck(clock, way)
  const counts = new Map<number, number>()
  return (bytes: Buffer, deliver: () => void) => {
    const count = (counts.get(bytes.length) ?? 0) + 1
    counts.set(bytes.length, count)
    if (bytes.length === way.loseOneOf && count === 7) return
    const inTail = way.tailMs && bytes.length >= 128 && count % 10 === 0
    pass(bytes, inTail ? () => after(clock, way.tailMs, deliver) : deliver)
  }
}

/** A reflector behind a relay that adds known delay, loss and a rate cap. Gives the relay's address. */
export async function reflectorBehindRelay(
  environment: Environment,
  up: Way,
  down: Way = up,
  reflectorClock = environment.clock,
) {
  const { network } = environment
  const reflector = await startReflector({ network, clock: reflectorClock }, ANY_PORT)
  const [upward, downward] = [impaired(environment, up), impaired(environment, down)]
  let probe
  const far = await network.bind(ANY_PORT, (bytes) => downward(bytes, () => near.send(bytes, probe)))
  const near = await network.bind(ANY_PORT, (bytes, from) => {
    probe = from
    upward(bytes, () => far.send(bytes, reflector.local))
  })
  return near.local
}
