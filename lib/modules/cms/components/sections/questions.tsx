import { Plus } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ShownSection } from '../../theme/shapes'

export function Questions({ heading, items }: ShownSection<'faq'>) {
  const t = useTranslations('cms.shop')
  if (items.length === 0) return null
  return (
    <section className="shop-width mt-20 grid grid-cols-1 gap-8 sm:mt-28 cellar:max-w-3xl lg:atelier:grid-cols-[minmax(0,5fr)_minmax(0,7fr)]">
      <h2 className="heading text-3xl sm:text-4xl cellar:text-center">{heading ?? t('questions')}</h2>
      <div className="border-t studio:border-ink">
        {items.map(({ question, answer }, position) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: two questions may be the same
          <details key={position} className="group border-b studio:border-ink">
            <summary className="flex list-none items-center justify-between gap-6 py-5 text-lg studio:font-bold sm:studio:text-2xl">
              <span className="min-w-0">{question}</span>
              <Plus className="size-5 text-accent transition-transform group-open:rotate-45" />
            </summary>
            <p className="max-w-2xl pb-6 leading-relaxed whitespace-pre-line text-muted">{answer}</p>
          </details>
        ))}
      </div>
    </section>
  )
}
