import { READ_RADIO_DISPLAY, SET_RADIO_CABLE } from '../operations'
import { notRun } from '../../../tester/outcome'
import type { World } from '../../../tester/world'
import { cabsOf, PlayedCab } from './played-cab'

/** The record pulls the cable. Falling silent stands in for that only on a radio that notices silence. */

const pulled = (): Set<'A' | 'B'> => new Set()

export async function plugCablesIn(world: World, cabs = cabsOf(world)): Promise<void> {
  for (const { name: cab } of cabs.filter(({ name }) => world.once(pulled).has(name))) {
    await world.call(SET_RADIO_CABLE, { cab, state: 'connected' })
    world.once(pulled).delete(cab)
  }
}

export async function showsLinkLost({ world, name }: PlayedCab): Promise<boolean> {
  return !(await world.call(READ_RADIO_DISPLAY, { cab: name })).signallingConnected
}

/** Ends when the radios have had their time to notice. */
export async function cutLinks(world: World, cabs = cabsOf(world)): Promise<void> {
  const { radio, toleranceMs, responseTimeMs } = world.profile
  const canPull = world.offers(SET_RADIO_CABLE)
  for (const cab of cabs) cab.disconnect()
  // No reset plugs a cable back in.
  world.atEnd(() => plugCablesIn(world))
  for (const { name } of canPull ? cabs : []) {
    world.once(pulled).add(name)
    await world.call(SET_RADIO_CABLE, { cab: name, state: 'pulled' })
  }
  await world.sleep(radio.linkTimeoutMs + toleranceMs)
  for (const cab of canPull ? [] : cabs) {
    if (await world.poll(() => showsLinkLost(cab), responseTimeMs)) continue
    const silenceMs = radio.linkTimeoutMs + toleranceMs + responseTimeMs
    notRun(
      `the radio of cab ${cab.name} shows a link after ${silenceMs} ms of silence, so it may go by the Ethernet carrier: needs the bench control operation "${SET_RADIO_CABLE.name}", or a longer radio.linkTimeout`,
    )
  }
}
