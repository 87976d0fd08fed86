'use client'

import { useRouter } from 'next/navigation'
import { useTranslations } from 'next-intl'
import { type Pickable, Picker } from '@/components/shell/form/picker'
import { Card } from '@/components/ui/card'
import { Field } from '@/components/ui/field'
import { useSearches } from './pickers'

/** A merchant, and then one of its stores. The choice lives in the address. */
export function StoreChooser({ merchant, store }: { merchant?: Pickable; store?: Pickable }) {
  const [t, router, search] = [useTranslations('tenancy'), useRouter(), useSearches()]
  return (
    <Card className="mb-5">
      <div className="grid gap-4 sm:grid-cols-2">
        <Field label={t('fields.merchant')}>
          {(control) => (
            <Picker
              {...control}
              search={search.merchants}
              initial={merchant}
              value={merchant?.id}
              onChange={(id) => router.push(`?merchant=${id}`)}
            />
          )}
        </Field>
        <Field label={t('stores.details')}>
          {(control) => (
            <Picker
              {...control}
              key={merchant?.id}
              disabled={!merchant}
              search={search.storesOf(merchant?.id ?? 0)}
              initial={store}
              value={store?.id}
              onChange={(id) => router.push(`?store=${id}`)}
            />
          )}
        </Field>
      </div>
    </Card>
  )
}
