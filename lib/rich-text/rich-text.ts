import sanitize from 'sanitize-html'
import { ENTITIES, escapeHtml } from './escape-html'

/** What the editor can show, so that opening a text in it loses nothing. */
const RULES: sanitize.IOptions = {
  allowedTags: ['p', 'br', 'strong', 'em', 'u', 's', 'h2', 'h3', 'ul', 'ol', 'li', 'blockquote', 'a'],
  allowedAttributes: { a: ['href', 'rel'] },
  allowedSchemes: ['http', 'https', 'mailto', 'tel'],
  allowProtocolRelative: false,
  nestingLimit: 20,
  transformTags: {
    b: 'strong',
    i: 'em',
    h1: 'h2',
    h4: 'h3',
    h5: 'h3',
    h6: 'h3',
    a(tagName, { href: given }): sanitize.Tag {
      const href = given?.trim().replace(/^www\./i, 'https://$&') ?? ''
      return { tagName, attribs: { href, rel: /^\/(?![/\\])/.test(href) ? '' : 'noopener nofollow' } }
    },
  },
}

/** Paragraphs of plain words, which cleaning leaves as they are. An import has thousands of these. */
const PLAIN = /^(?:<p>[^<>&"\0\r]*<\/p>\n?)+$/

/** Safe to put into a page. Blocks and cells that it cannot keep leave a break, so that their words stay apart. */
export const cleanHtml = (html: string) =>
  (PLAIN.test(html)
    ? html
    : sanitize(html.replace(/<\/(div|tr)>/gi, '$&<br>').replace(/<\/t[dh]>/gi, '$& '), RULES)
  ).trim()

/** For what `cleanHtml` has written, which has no other entities than these. */
export const htmlToText = (html: string) =>
  html
    .replace(/<\/p><\/li>|<br \/>|<\/li>/g, '\n')
    .replace(/<\/(p|h2|h3|ul|ol|blockquote)>/g, '\n\n')
    .replace(/<[^>]*>/g, '')
    .replace(/&\w+;/g, (entity) => Object.keys(ENTITIES).find((sign) => ENTITIES[sign] === entity) ?? entity)
    .replace(/\n{3,}/g, '\n\n')
    .trim()

export const textToHtml = (text: string) =>
  escapeHtml(text)
    .split(/(?:\r?\n){2,}/)
    .map((paragraph) => `<p>${paragraph.replace(/\r?\n/g, '<br />')}</p>`)
    .join('')
