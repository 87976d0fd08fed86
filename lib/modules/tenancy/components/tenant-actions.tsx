'use client'

import {
  Archive,
  ArchiveRestore,
  ArrowRightLeft,
  BadgeCheck,
  BadgeX,
  Play,
  Power,
  Trash2,
} from 'lucide-react'
import { useRouter } from 'next/navigation'
import { useTranslations } from 'next-intl'
import { ActionMenu, type MenuAction } from '@/components/shell/action-menu'
import { useDashboard } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import type { FieldSpec } from '@/components/shell/form/form-field'
import { Badge } from '@/components/ui/badge'
import type { ActionResult } from '@/lib/next/action-result'
import * as actions from '../actions'
import type { MerchantView } from '../shapes/merchants'
import type { StoreView } from '../shapes/stores'
import { useSearches } from './pickers'

type Run<Input> = (input: Input & { id: number }) => Promise<ActionResult<unknown>>

interface Subject {
  id: number
  name: string
  is_active: boolean
  is_verified?: boolean
}

/** The steps that merchants, stores and users share. */
export function useSteps(
  kind: 'merchants' | 'stores' | 'users',
  { id, name, is_active, is_verified }: Subject,
) {
  const [t, router, { href }] = [useTranslations('tenancy'), useRouter(), useDashboard()]
  const success = t('steps.done')
  const asking = (
    step: 'deactivate' | 'delete' | 'archive',
    icon: MenuAction['icon'],
    description: string,
    run: () => Promise<ActionResult<unknown>>,
  ): MenuAction => ({
    label: t(`steps.${step}`),
    icon,
    destructive: true,
    dialog: (onClose) => (
      <FormDialog
        {...{ description, success, onClose }}
        title={t(`steps.${step}_title`, { name })}
        submitLabel={t(`steps.${step}`)}
        destructive
        defaults={{}}
        action={run}
        onSaved={() => step === 'delete' && router.push(href(`/${kind}`))}
      />
    ),
  })

  return {
    asking,
    verification: (run: Run<{ is_verified: boolean }>): MenuAction => ({
      label: t(is_verified ? 'steps.unverify' : 'steps.verify'),
      icon: is_verified ? <BadgeX /> : <BadgeCheck />,
      run: () => run({ id, is_verified: !is_verified }),
      success,
    }),
    status: (run: Run<{ is_active: boolean }>): MenuAction =>
      is_active
        ? asking('deactivate', <Power />, t(`${kind}.deactivate_text`), () => run({ id, is_active: false }))
        : { label: t('steps.activate'), icon: <Play />, run: () => run({ id, is_active: true }), success },
    transfer: (
      description: string,
      recipient: FieldSpec,
      run: (input: never) => Promise<ActionResult<unknown>>,
    ): MenuAction => ({
      label: t('transfer.action'),
      icon: <ArrowRightLeft />,
      dialog: (onClose) => (
        <FormDialog
          {...{ description, onClose }}
          title={t('transfer.title', { name })}
          submitLabel={t('transfer.action')}
          success={t('transfer.done')}
          destructive
          defaults={{ id, confirm_transfer: false }}
          action={(values) => run(values as never)}
          items={[
            recipient,
            {
              name: 'transfer_reason',
              kind: 'textarea',
              label: t('transfer.reason'),
              hint: t('transfer.reason_hint'),
              optional: true,
            },
            { name: 'confirm_transfer', kind: 'confirmation', label: t('transfer.confirm') },
          ]}
        />
      ),
    }),
  }
}

export function MerchantActions({ merchant }: { merchant: MerchantView }) {
  const [t, steps, search] = [useTranslations('tenancy'), useSteps('merchants', merchant), useSearches()]
  const { can } = useDashboard()
  if (!can('merchants.manage')) return null
  if (merchant.is_shared) return <Badge>{t('merchants.shared')}</Badge>
  const newOwner = {
    name: 'new_owner_user_id',
    kind: 'picker',
    label: t('transfer.new_owner'),
    hint: t('transfer.new_owner_hint'),
    search: search.users,
  } as const
  return (
    <ActionMenu
      actions={[
        steps.verification(actions.setMerchantVerification),
        can('users.view') &&
          steps.transfer(
            t('merchants.transfer_text', { owner: merchant.owner_name }),
            newOwner,
            actions.transferMerchant,
          ),
        steps.status(actions.setMerchantStatus),
        steps.asking('delete', <Trash2 />, t('merchants.delete_text'), () =>
          actions.deleteMerchant({ id: merchant.id }),
        ),
      ]}
    />
  )
}

export function StoreActions({ store }: { store: StoreView & { has_orders: boolean } }) {
  const [t, steps, search] = [useTranslations('tenancy'), useSteps('stores', store), useSearches()]
  const { can } = useDashboard()
  if (!can('stores.manage')) return null
  const { id } = store
  const newMerchant = {
    name: 'new_merchant_id',
    kind: 'picker',
    label: t('transfer.new_merchant'),
    search: search.merchants,
  } as const
  const remove = () => actions.deleteStore({ id })
  return (
    <ActionMenu
      actions={[
        steps.verification(actions.setStoreVerification),
        can('merchants.view') &&
          steps.transfer(
            t('stores.transfer_text', { merchant: store.merchant_name }),
            newMerchant,
            actions.transferStore,
          ),
        !store.archived_at && steps.status(actions.setStoreStatus),
        store.archived_at
          ? {
              label: t('steps.restore'),
              icon: <ArchiveRestore />,
              run: () => actions.restoreStore({ id }),
              success: t('steps.done'),
            }
          : store.has_orders
            ? steps.asking('archive', <Archive />, t('stores.archive_text'), remove)
            : steps.asking('delete', <Trash2 />, t('stores.delete_text'), remove),
      ]}
    />
  )
}
