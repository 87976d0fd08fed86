import { ChevronDown } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ProductView } from '../../shapes'

export function SafetyInformation({ product }: { product: ProductView }) {
  const t = useTranslations('catalog.shop.safety')
  const lines = ({ name, address, contact }: ProductView['manufacturer']) =>
    [name, address, contact].filter(Boolean).join('\n')
  const parts = [
    [t('warnings'), product.safety_warnings],
    [t('manufacturer'), lines(product.manufacturer)],
    [t('responsible_person'), lines(product.responsible_person)],
  ].filter(([, text]) => text)
  if (parts.length === 0) return null
  const identifiers = product.variants.map(({ gtin, sku }) => gtin ?? sku).join(', ')
  return (
    <details open={Boolean(product.safety_warnings)} className="group mt-8 border-t pt-5 text-sm">
      <summary className="flex list-none items-center justify-between py-1 font-medium">
        {t('title')}
        <ChevronDown className="size-4 transition-transform group-open:rotate-180" />
      </summary>
      <dl className="mt-3 flex flex-col gap-3">
        {[...parts, [t('identifier'), identifiers]].map(([label, text]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd className="whitespace-pre-line text-muted">{text}</dd>
          </div>
        ))}
      </dl>
    </details>
  )
}
