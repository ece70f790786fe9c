import { z } from 'zod'
import type { InterfaceSpec, OperationSpec } from '../../api/pack-types'
import { type Operation, operation } from '../../bench/control/operation'
import type { Profile } from '../../bench/profile/profile'
import { required } from '../../common/errors'
import { durationMs, endpoint, integer, lengthCm, settings } from '../../common/settings'
import type { Endpoint } from '../../link/network'

/** What a profile and a bench say of a user's interface. */

export interface LinkSettings {
  address: Endpoint
  /** Where the device sends to. Without it, the device answers wherever the tester's datagrams come from. */
  testerAddress?: Endpoint
  deviceId?: number
  testerId?: number
  periodMs: number
  timeoutMs: number
}

const SCHEMAS = { duration: durationMs(), distance: lengthCm(), number: integer(0, 2 ** 48 - 1) }

export const settingKey = (name: string): string => name.replace(/ (.)/g, (_, letter: string) => letter.toUpperCase())

export function linkSettings({ header, settings: own = {} }: InterfaceSpec): z.ZodType {
  const idBytes = header.fields.flatMap(({ holds, sizeBytes }) =>
    holds === 'source' || holds === 'destination' ? sizeBytes : [],
  )
  const id = integer(0, 2 ** (8 * Math.min(...idBytes)) - 1)
  return settings({
    ...Object.fromEntries(Object.entries(own).map(([name, kind]) => [settingKey(name), SCHEMAS[kind]])),
    address: endpoint,
    testerAddress: endpoint.optional(),
    ...(idBytes.length > 0 && { deviceId: id, testerId: id }),
    periodMs: durationMs(10),
    timeoutMs: durationMs(),
  })
}

export function linkIn(profile: Profile | undefined, name: string): LinkSettings | undefined {
  return (profile?.links as Record<string, LinkSettings> | undefined)?.[name]
}

export function ownSetting(link: LinkSettings, name: string): number {
  return required(Reflect.get(link, settingKey(name)) as number | undefined, `the ${name}`)
}

export function controlOperation({ operation: name, en, zh, states }: OperationSpec): Operation<{ state: string }> {
  return operation(name, { en, zh }, { state: z.enum(states) })
}

export function readingOperation({
  operation: name,
  en,
  zh,
  states,
}: OperationSpec): Operation<object, { state: string }> {
  return operation(name, { en, zh }, {}, { state: z.enum(states) })
}
