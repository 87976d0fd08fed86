import { LANGUAGES, type Translations } from '@/lib/i18n/languages'
import { DEFAULT_LIMITS } from '../../theme/presets'
import type { Draft, Section, Theme } from '../../theme/shapes'

// The form fills a field that has no value from what was first at its place. Sections and questions change
// places, so each of their fields has a value, if only an empty one.

const everyLanguage = (texts: Translations<string> = {}) =>
  Object.fromEntries(LANGUAGES.map((language) => [language, texts[language] ?? '']))

type Question = Extract<Section, { type: 'faq' }>['items'][number]

export const questionValues = ({ question, answer }: Partial<Question> = {}): Question => ({
  question: everyLanguage(question),
  answer: everyLanguage(answer),
})

export function sectionValues(section: Section): Section {
  const common = { hidden: section.hidden ?? false, heading: everyLanguage(section.heading) }
  if (section.type === 'faq') return { ...section, ...common, items: section.items.map(questionValues) }
  if (section.type === 'categories') return { limit: DEFAULT_LIMITS.categories, ...section, ...common }
  if (section.type === 'featured_products')
    return {
      source: 'featured',
      category_id: null,
      limit: DEFAULT_LIMITS.featured_products,
      ...section,
      ...common,
    }
  const story = {
    ...common,
    text: everyLanguage(section.text),
    button_label: everyLanguage(section.button_label),
    link: section.link ?? '',
    image_id: section.image_id ?? null,
  }
  return section.type === 'hero' ? { ...section, ...story } : { image_side: 'left', ...section, ...story }
}

export const formValues = ({
  version,
  is_published,
  published_at,
  images,
  warnings,
  ...theme
}: Draft): Theme => ({
  ...theme,
  sections: theme.sections.map(sectionValues),
})

/** An empty field is one that is not set. */
export const asJson = (theme: Theme) =>
  JSON.stringify(theme, (_, value) => (value === '' ? undefined : value))
