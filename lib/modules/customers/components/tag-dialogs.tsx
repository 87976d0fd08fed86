'use client'

import { useTranslations } from 'next-intl'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { Button } from '@/components/ui/button'
import { tagCustomers, updateCustomer } from '../actions'
import type { CustomerView } from '../shapes'
import { parseTags, TagsField } from './tags-field'

export function EditTags({ customer: { id, tags }, known }: { customer: CustomerView; known: string[] }) {
  const t = useTranslations()
  return (
    <FormDialog
      trigger={
        <Button size="small" variant="ghost" className="-my-1.5" aria-label={t('customers.tags.edit')}>
          {t('common.edit')}
        </Button>
      }
      title={t('customers.tags.edit')}
      submitLabel={t('shell.form.save')}
      defaults={{ tags: tags.join(', ') }}
      action={(values) => updateCustomer({ id, tags: parseTags(values.tags) })}
      items={[<TagsField key="tags" name="tags" known={known} />]}
    />
  )
}

interface BulkTagProps {
  change: 'add' | 'remove'
  customers: CustomerView[]
  known: string[]
  onClose(): void
  onSaved(): void
}

export function BulkTagDialog({ change, customers, known, ...props }: BulkTagProps) {
  const t = useTranslations()
  const offered = change === 'add' ? known : [...new Set(customers.flatMap(({ tags }) => tags))]
  return (
    <FormDialog
      {...props}
      title={t(`customers.tags.${change}`)}
      description={t('customers.segments.count', { count: customers.length })}
      submitLabel={t(`customers.tags.${change}`)}
      success={t('shell.table.done', { count: customers.length })}
      defaults={{ tags: '' }}
      action={({ tags }) =>
        tagCustomers({ customer_ids: customers.map(({ id }) => id), [change]: parseTags(tags) })
      }
      items={[<TagsField key="tags" name="tags" known={offered} />]}
    />
  )
}
