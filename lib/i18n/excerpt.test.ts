import { expect, test } from 'vitest'
import { excerpt } from './excerpt'

test('an excerpt is one line, cut between words and never inside a character', () => {
  expect(excerpt(' Blue\n\nmug ', 8)).toBe('Blue mug')
  expect(excerpt('Blue mug, glazed inside', 14)).toBe('Blue mug…')
  expect(excerpt('🍷🍷🍷🍷🍷', 4)).toBe('🍷🍷🍷…')
})
