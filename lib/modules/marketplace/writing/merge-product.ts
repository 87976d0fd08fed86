import { LANGUAGES } from '@/lib/i18n/languages'
import type { Party, ProductState, TextState } from '@/lib/modules/catalog'
import type { ProductDraft, TextsDraft } from '../reading/drafts'
import type { FieldGuard } from './field-guard'
import type { Report } from './report'

const NO_TEXT = {
  description: null,
  descriptionHtml: null,
  seoTitle: null,
  seoDescription: null,
  safetyWarnings: null,
}

function mergeText(current: TextState, given: TextsDraft, choose: FieldGuard['choose']): TextState {
  const both = ({ description = null, descriptionHtml = null }: TextsDraft) => ({
    description,
    descriptionHtml,
  })
  const chosen = choose(
    'description',
    both(current),
    given.description === undefined ? undefined : both(given),
  )
  return {
    title: choose('title', current.title, given.title),
    description: chosen.description,
    descriptionHtml: chosen.descriptionHtml,
    seoTitle: choose('seoTitle', current.seoTitle, given.seoTitle),
    seoDescription: choose('seoDescription', current.seoDescription, given.seoDescription),
    safetyWarnings: choose('safetyWarnings', current.safetyWarnings, given.safetyWarnings),
  }
}

function mergeTexts({ texts }: ProductState, draft: ProductDraft, guard: FieldGuard): ProductState['texts'] {
  const merged = { ...texts }
  const anyTitle = [...Object.values(texts), ...Object.values(draft.texts)].find(({ title }) => title)?.title
  for (const language of LANGUAGES) {
    const [current, given] = [texts[language], draft.texts[language]]
    if (!given || !anyTitle) continue
    const wasRemoved = guard.guarded && guard.knows(`${language}.title`) && Object.keys(texts).length > 0
    if (!current && (wasRemoved || !Object.values(given).some(Boolean))) continue
    merged[language] = mergeText(current ?? { ...NO_TEXT, title: anyTitle }, given, (field, stored, value) =>
      guard.choose(`${language}.${field}`, stored, value, !current),
    )
  }
  return merged
}

/** An empty cell does not add a null where there was nothing. */
function mergeParty(current: Party, given?: Party): Party {
  if (!given) return current
  const changes = Object.entries(given).filter(
    ([part, value]) => value || (value === null && part in current),
  )
  return { ...current, ...Object.fromEntries(changes) }
}

/** A product's own fields once a file has had its say. `categoryIds` are those of the draft's paths. */
export function mergeProduct(
  current: ProductState,
  draft: ProductDraft,
  categoryIds: number[] | undefined,
  guard: FieldGuard,
  report: Report,
): ProductState {
  const isNew = current.variants.length === 0
  const inOrder = (ids: number[]) => ids.toSorted((one, other) => one - other)
  const stored = inOrder(current.categoryIds)
  const chosen = guard.choose('categories', stored, categoryIds && inOrder(categoryIds), isNew)
  const own = <Field extends keyof ProductState & keyof ProductDraft>(field: Field) =>
    guard.choose(field, current[field], draft[field] as ProductState[Field] | undefined, isNew)
  const merged: ProductState = {
    id: current.id,
    slug: current.slug,
    optionNames: current.optionNames,
    variants: current.variants,
    brand: own('brand'),
    condition: own('condition'),
    tags: own('tags'),
    taxClass: own('taxClass'),
    minQuantity: own('minQuantity'),
    maxQuantity: own('maxQuantity'),
    isActive: own('isActive'),
    isFeatured: own('isFeatured'),
    isDigital: own('isDigital'),
    manufacturer: mergeParty(current.manufacturer, draft.manufacturer),
    responsiblePerson: mergeParty(current.responsiblePerson, draft.responsiblePerson),
    texts: mergeTexts(current, draft, guard),
    categoryIds: chosen.join() === stored.join() ? current.categoryIds : (categoryIds ?? []),
  }
  if (merged.maxQuantity === null || merged.maxQuantity >= merged.minQuantity) return merged
  report.warning('quantities_contradict', draft, 'min_quantity')
  return { ...merged, minQuantity: current.minQuantity, maxQuantity: current.maxQuantity }
}
