import fc from 'fast-check'
import { expect, test } from 'vitest'
import { contrast } from '@/lib/colors/contrast'
import { PRESETS } from './presets'
import { poorContrasts, themeAttributes } from './theme-style'

const color = fc.integer({ min: 0, max: 0xffffff }).map((value) => `#${value.toString(16).padStart(6, '0')}`)

test.each(PRESETS)('%s’s own colours get no warning', (preset) => {
  expect(poorContrasts({ preset, colors: {} })).toEqual([])
})

test('the warning begins just below WCAG’s 4.5', () => {
  const on = (text) => poorContrasts({ preset: 'studio', colors: { text } })
  expect([on('#767676'), on('#777777')]).toEqual([[], [{ color: 'text', ratio: 4.4 }]])
})

test('whatever the colours, a button can be read, and so can pale text where there is no warning', () => {
  fc.assert(
    fc.property(fc.record({ background: color, text: color, accent: color }), (colors) => {
      const { style } = themeAttributes({ preset: 'atelier', colors, fonts: {} })
      expect(contrast(style['--color-on-accent'], colors.accent)).toBeGreaterThanOrEqual(4.5)
      if (contrast(colors.text, colors.background) >= 4.5)
        expect(contrast(style['--color-muted'], colors.background)).toBeGreaterThanOrEqual(4.5)
    }),
    { seed: 6, numRuns: 1000 },
  )
})

test('a dark background makes a dark page of any preset', () => {
  expect(themeAttributes({ preset: 'studio', colors: { background: '#101030' }, fonts: {} })).toMatchObject({
    'data-appearance': 'dark',
  })
})
