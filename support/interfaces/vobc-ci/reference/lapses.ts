import type { DeviceContext, Switch } from '../../../reference/part'
import type { OutgoingMessage } from '../../gal/messages/encode'

/** Faults that either end of the VOBC–CI link can have. */

/** A device that acts on an undefined code keeps its packet too, so such a fault brings the matching `accepts-…`. */
export function keepingUndefined(context: DeviceContext, implied: Partial<Record<Switch, RegExp>>): DeviceContext {
  const accepted = implied[context.fault as Switch]
  return accepted ? { ...context, has: (name) => context.has(name) || accepted.test(name) } : context
}

/** Gives a byte to each message that has no content. */
export function withContent(messages?: OutgoingMessage[]): OutgoingMessage[] | undefined {
  return messages?.map((each) => (each.table.fields.length === 0 ? { ...each, content: Buffer.alloc(1) } : each))
}
