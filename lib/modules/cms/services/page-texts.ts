import { isDeepStrictEqual } from 'node:util'
import { LANGUAGES } from '@/lib/i18n/languages'
import { invalidField } from '@/lib/kernel/errors'
import { cleanHtml, htmlToText } from '@/lib/rich-text/rich-text'
import type { Page } from '../pages/layers'
import type { PageRow, PageText } from '../pages/schema'
import type { PageChanges, TextChanges } from '../pages/shapes'
import type { Shelf } from '../pages/shelf'

const EMPTY: PageText = { title: '', content: '', metaDescription: null, imageId: null }

/** `path` leads to these fields in the input, for the errors. */
async function changeText(shelf: Shelf, before: PageText, changes: TextChanges, path: string) {
  const content = changes.content === undefined ? before.content : cleanHtml(changes.content)
  const text: PageText = {
    title: changes.title ?? before.title,
    content: htmlToText(content) ? content : '',
    metaDescription:
      changes.meta_description === undefined ? before.metaDescription : changes.meta_description,
    imageId: changes.image_id === undefined ? before.imageId : changes.image_id,
  }
  if (!text.title && !text.content && !text.imageId) return undefined
  if (!text.title) throw invalidField(`${path}title`, 'missing')
  if (text.imageId && text.imageId !== before.imageId && !(await shelf.hasImage(text.imageId)))
    throw invalidField(`${path}image_id`, 'page_image')
  return text
}

/** A page's texts once `input` has changed them. At least one language remains. */
export async function changeTexts(shelf: Shelf, before: Page['texts'], input: PageChanges) {
  const { title, content, meta_description, image_id, translations = {} } = input
  const texts = { ...before }
  const main = shelf.mainLanguage
  for (const language of LANGUAGES) {
    const changes = translations[language]
    if (changes === undefined) continue
    texts[language] = changes
      ? await changeText(shelf, texts[language] ?? EMPTY, changes, `translations.${language}.`)
      : undefined
  }
  if ([title, content, meta_description, image_id].some((value) => value !== undefined)) {
    if (title === '') throw invalidField('title', 'missing')
    texts[main] = await changeText(shelf, texts[main] ?? EMPTY, input, '')
  }
  if (!LANGUAGES.some((language) => texts[language]))
    throw invalidField(translations[main] ? `translations.${main}.title` : 'title', 'missing')
  return texts
}

/** What a row has to keep of `texts`. A language that equals the default goes on following it. */
export function ownTexts(texts: Page['texts'], defaults: Page['texts'] = {}): PageRow['texts'] {
  const changed = LANGUAGES.filter((language) => !isDeepStrictEqual(texts[language], defaults[language]))
  return Object.fromEntries(changed.map((language) => [language, texts[language] ?? null]))
}
