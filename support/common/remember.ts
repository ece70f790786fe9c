/** Sets an entry, and forgets the one that was set longest ago when there are too many. */
export function remember<Key, Value>(map: Map<Key, Value>, key: Key, value: Value, limit: number): Value {
  map.delete(key)
  map.set(key, value)
  if (map.size > limit) map.delete(map.keys().next().value as Key)
  return value
}
