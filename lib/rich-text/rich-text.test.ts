import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cleanHtml, htmlToText, textToHtml } from './rich-text'

test.each([
  ['<p onclick="x()">Hi<script>x()</script></p>', '<p>Hi</p>'],
  ['<a href="javascript:x()" target="_top">Hi</a>', '<a rel="noopener nofollow">Hi</a>'],
  ['<a href="/products" rel="me">Hi</a>', '<a href="/products">Hi</a>'],
  ['<a href="www.example.com">Hi</a>', '<a href="https://www.example.com" rel="noopener nofollow">Hi</a>'],
  ['<h1 style="color:red">Big</h1><img src=x onerror=x()><b>bold', '<h2>Big</h2><strong>bold</strong>'],
  ['<table><tr><td>Size</td><td>M</td></tr></table>', 'Size M <br />'],
])('%s is cleaned', (html, clean) => {
  expect(cleanHtml(html)).toBe(clean)
})

test('the plain text keeps paragraphs, lines and signs', () => {
  const html = cleanHtml(
    '<h2>Tea &amp; more</h2><ul><li><p>1 &lt; 2</p></li><li>caf&eacute;</li></ul><p>End</p>',
  )
  expect(htmlToText(html)).toBe('Tea & more\n\n1 < 2\ncafé\n\nEnd')
})

test('text stays text on its way into HTML and back', () => {
  const texts = fc.array(fc.constantFrom('<b>', '</p>', '&amp;', '&', '"', 'a\nb', 'é'), { minLength: 1 })
  fc.assert(
    fc.property(texts, (parts) => {
      expect(htmlToText(cleanHtml(textToHtml(parts.join(''))))).toBe(parts.join(''))
    }),
    { seed: 4 },
  )
})

test('plain paragraphs come out as they would beside markup that needs cleaning', () => {
  const words = fc.string({ unit: fc.constantFrom(...'aé "\'&<>/p=\n\r\0\u00a0') })
  const paragraphs = fc
    .array(words, { minLength: 1, maxLength: 3 })
    .map((all) => all.map((text) => `<p>${text}</p>`).join(''))
  fc.assert(
    fc.property(paragraphs, (html) => {
      expect(cleanHtml(html)).toBe(cleanHtml(`<!-- -->${html}`))
    }),
    { seed: 7, numRuns: 500 },
  )
})
