import { z } from 'zod'
import { messageOf } from '../../common/errors'
import type { Endpoint, Listener, Network } from '../../link/network'
import { readJsonLines, writeJsonLine } from './json-lines'
import { CONTROL_VERSION, HELLO, type Offer } from './operation'

const request = z.object({ id: z.int(), op: z.string(), params: z.unknown().default({}) })

/** The device's end of bench control, as the reference devices use it. */
export function serveControl(network: Network, address: Endpoint, offers: () => Offer[]): Promise<Listener> {
  const perform = async (op: string, params: unknown): Promise<unknown> => {
    const names = [...new Set(offers().map(({ operation }) => operation.name))]
    if (op === HELLO.name) return { version: CONTROL_VERSION, operations: names }
    if (!names.includes(op)) throw new Error(`unknown operation "${op}"`)
    // A device made of several parts may have more than one that reacts.
    const result = {}
    for (const offered of offers())
      if (offered.operation.name === op) Object.assign(result, await offered.perform(params))
    return result
  }

  return network.listen(address, (stream) =>
    readJsonLines(stream, {
      onClose() {},
      onMalformed: (error) => writeJsonLine(stream, { id: null, error }),
      onValue(value) {
        const { data } = request.safeParse(value)
        if (!data) return writeJsonLine(stream, { id: null, error: 'a request needs "id" and "op"' })
        perform(data.op, data.params).then(
          (result) => writeJsonLine(stream, { id: data.id, result }),
          (error: unknown) => writeJsonLine(stream, { id: data.id, error: messageOf(error) }),
        )
      },
    }),
  )
}
