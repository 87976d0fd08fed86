import { expect, test } from 'vitest'
import { boundedMap } from './bounded-map'

test('what was used longest ago makes room, and what is too heavy is not kept', () => {
  const map = boundedMap(6, (value) => value.length)
  for (const key of ['a', 'b', 'c']) map.set(key, key.repeat(2))
  map.get('a')
  map.set('d', 'ddd')
  map.set('e', 'e'.repeat(7))
  expect(['a', 'b', 'c', 'd', 'e'].map(map.get)).toEqual(['aa', undefined, undefined, 'ddd', undefined])
})
