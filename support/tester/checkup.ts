import type { Bilingual } from '../common/text'

/** What lies between a plugged-in cable and a device that can be tested, from the bottom up. */
export const LAYERS = {
  profile: { en: 'profile', zh: '配置文件' },
  control: { en: 'bench control', zh: '测试台控制' },
  network: { en: 'network', zh: '网络' },
  safety: { en: 'safety layer', zh: '安全通信层' },
  header: { en: 'header', zh: '包头' },
  registration: { en: 'registration', zh: '注册建链' },
  period: { en: 'period', zh: '通信周期' },
  timeout: { en: 'timeout', zh: '通信超时' },
} satisfies Record<string, Bilingual>
export type Layer = keyof typeof LAYERS

/** What keeps a device from being tested. */
export interface Obstacle {
  layer: Layer
  /** What was seen, and what to do about it. */
  saw: string
  /** The keys of the profile to look at, the likeliest first, such as `links.vobc-zc.waysideId`. */
  keys?: string[]
}

/** One thing that `doctor` found. A `remark` is worth knowing, but does not keep the device from being ready. */
export interface Sighting extends Obstacle {
  state: 'ok' | 'remark' | 'problem'
}

export const obstacle = (layer: Layer, saw: string, ...keys: string[]): Obstacle =>
  keys.length > 0 ? { layer, saw, keys } : { layer, saw }

const sighting =
  (state: Sighting['state']) =>
  (layer: Layer, saw: string, ...keys: string[]): Sighting => ({ state, ...obstacle(layer, saw, ...keys) })

export const ok = sighting('ok')
export const remark = sighting('remark')
export const problem = sighting('problem')

export function describeObstacle({ saw, keys = [] }: Obstacle, placeOf = (key: string): string => key): string {
  return keys.length > 0 ? `${saw}. Look at ${keys.map(placeOf).join('; ')}` : saw
}
