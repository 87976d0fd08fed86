'use client'

import { Copy, Trash2 } from 'lucide-react'
import { useRouter } from 'next/navigation'
import { useTranslations } from 'next-intl'
import { ActionMenu } from '@/components/shell/action-menu'
import { useDashboard } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { deleteProduct, duplicateProduct } from '../actions'
import type { ManagedProductView } from '../shapes'

export function ProductActions({ product: { id, title } }: { product: ManagedProductView }) {
  const [t, router, { href, can, storeId }] = [useTranslations('catalog'), useRouter(), useDashboard()]
  if (!can('products.manage')) return null
  const defaults = { id, store_id: storeId }
  const duplicate = (onClose: () => void) => (
    <FormDialog
      {...{ defaults, onClose }}
      title={t('duplicate')}
      description={t('duplicate_text')}
      submitLabel={t('duplicate')}
      success={t('created')}
      action={duplicateProduct}
      onSaved={(copy) => router.push(href(`/products/${copy.id}`))}
    />
  )
  const remove = (onClose: () => void) => (
    <FormDialog
      {...{ defaults, onClose }}
      title={t('delete')}
      description={t('delete_warning', { names: title })}
      submitLabel={t('delete')}
      success={t('deleted')}
      destructive
      action={deleteProduct}
      onSaved={() => router.push(href('/products'))}
    />
  )
  return (
    <ActionMenu
      actions={[
        { label: t('duplicate'), icon: <Copy />, dialog: duplicate },
        { label: t('delete'), icon: <Trash2 />, destructive: true, dialog: remove },
      ]}
    />
  )
}
