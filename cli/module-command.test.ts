import { expect, test } from 'vitest'
import { readArguments } from './module-command'

const command = { name: 'things tidy', args: ['KIND'], flags: ['--execute', '--store CODE'] }

test('flags may stand anywhere among the arguments', () => {
  expect(readArguments(command, ['--store', 'nord', 'old', '--execute'])).toEqual({
    args: ['old'],
    flags: { store: 'nord', execute: true },
  })
  expect(readArguments(command, ['old', '--store=nord']).flags).toEqual({ store: 'nord' })
})

test.each(['old --exeucte', 'old --store', 'old --execute=no', 'old new', '--execute'])(
  '"%s" is answered with the usage',
  (words) => {
    expect(() => readArguments(command, words.split(' '))).toThrow(
      'Usage: stoa things tidy KIND [--execute] [--store CODE]',
    )
  },
)
