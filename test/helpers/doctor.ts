import { alreadyRunning } from '../../support/bench/device-source'
import type { Profile } from '../../support/bench/profile/profile'
import { examineDevice } from '../../support/campaign/doctor'
import { appliesTo } from '../../support/campaign/selection'
import type { Endpoint, Environment } from '../../support/link/network'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { type Deviations, startReference } from '../../support/reference/start'
import { allSuites } from '../../support/tester/suite'
import type { Sighting } from '../../support/tester/checkup'

/** How a supplier's device differs on the wire. Giving nothing loses the datagram. */
export interface Habit {
  takes?(bytes: Buffer): Buffer | undefined
  sends?(bytes: Buffer): Buffer | undefined
  sendsTo?(to: Endpoint): Endpoint
}

/** A simulated world with a reference device in it, whose datagrams go through a habit. */
export async function deviceWith(profile: Profile, habit: Habit = {}, deviations: Deviations = {}) {
  const environment = simulatedEnvironment()
  const { clock, network } = environment
  const { takes = (bytes) => bytes, sends = (bytes) => bytes, sendsTo = (to) => to } = habit
  const odd = Object.assign(Object.create(network), {
    listen: network.listen.bind(network),
    connect: network.connect.bind(network),
    async bind(local, onDatagram) {
      const socket = await network.bind(local, (bytes, from) => {
        const taken = takes(Buffer.from(bytes))
        if (taken) onDatagram(taken, from)
      })
      const send = (bytes, to) => {
        const sent = sends(Buffer.from(bytes))
        if (sent) socket.send(sent, sendsTo(to))
      }
      return { ...socket, send }
    },
  })
  await clock.run(() => startReference({ clock, network: odd }, profile, deviations))
  return environment
}

export async function examined(environment: Environment, profile: Profile) {
  const sightings: Sighting[] = []
  const suites = allSuites().filter((suite) => appliesTo({ suite } as never, profile))
  const witness = { onSighting: (each) => sightings.push(each), onLink() {}, onNotice() {} }
  await environment.clock.run(() => examineDevice(environment, alreadyRunning(profile), suites, witness))
  return { sightings, problems: sightings.filter(({ state }) => state === 'problem') }
}
