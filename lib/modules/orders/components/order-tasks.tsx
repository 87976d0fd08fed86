'use client'

import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useDashboard } from '@/components/shell/dashboard-context'
import { DownloadLink } from '@/components/shell/download-link'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { Button } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { useFormats } from '@/components/ui/formatted'
import { declineReturn, rejectPaymentProof, settleRefundTransfer } from '../actions'
import type { ManagedOrderView } from '../shapes'
import { useAllowedSteps } from './order-steps'
import { RefundDialog } from './refund-dialog'
import { StepDialog } from './step-dialogs'
import { unitsText } from './units'

type Props = { order: ManagedOrderView }

const small = (label: string, isMain = false) => (
  <Button size="small" variant={isMain ? 'primary' : 'secondary'}>
    {label}
  </Button>
)

function Task({
  title,
  lines,
  children,
}: {
  title: string
  lines: (string | null | false)[]
  children?: ReactNode
}) {
  const { surface } = useDashboard()
  return (
    <Card title={title} className="border-warning/50">
      <div className="-mt-2 flex flex-col gap-3 text-sm">
        <p suppressHydrationWarning className="whitespace-pre-line text-muted wrap-anywhere">
          {lines.filter(Boolean).join('\n')}
        </p>
        {surface === 'store' && <div className="flex flex-wrap gap-2 empty:hidden">{children}</div>}
      </div>
    </Card>
  )
}

function Proofs({ order }: Props) {
  const [t, formats, steps] = [useTranslations('orders'), useFormats(), useAllowedSteps(order)]
  const { id } = order
  return order.proofs
    .filter(({ status }) => status === 'pending')
    .map(({ id: proof_id, file_name, created_at }) => (
      <Task
        key={proof_id}
        title={t('attention.proof')}
        lines={[t('tasks.proof_text', { time: formats.dateTime(created_at) })]}
      >
        <DownloadLink size="small" className="max-w-full" path={`/orders/${id}/proofs/${proof_id}`}>
          <span className="truncate">{file_name}</span>
        </DownloadLink>
        {steps.includes('pay') && (
          <>
            <StepDialog order={order} step="pay" trigger={small(t('tasks.approve'), true)} />
            <FormDialog
              trigger={small(t('tasks.reject'))}
              title={t('tasks.reject_proof')}
              submitLabel={t('tasks.reject')}
              defaults={{ id, proof_id, reason: '' }}
              action={rejectPaymentProof}
              items={[{ name: 'reason', label: t('steps.reason'), hint: t('steps.shopper_reads') }]}
            />
          </>
        )}
      </Task>
    ))
}

function Returns({ order }: Props) {
  const [t, formats, steps, { can }] = [
    useTranslations('orders'),
    useFormats(),
    useAllowedSteps(order),
    useDashboard(),
  ]
  const ending = steps.find((step) => step === 'cancel' || step === 'take_back')
  return order.returns
    .filter(({ status }) => status === 'open')
    .map((returned) => {
      const refundBy = formats.date(new Date(Date.parse(returned.created_at) + 14 * 86_400_000))
      const due =
        returned.kind === 'withdrawal' && order.paid_total > 0 && t('tasks.refund_by', { date: refundBy })
      return (
        <Task
          key={returned.id}
          title={t(`timeline.${returned.kind}`)}
          lines={[unitsText(order, returned.items), returned.reason, due]}
        >
          {order.paid_at
            ? can('orders.refund') && (
                <RefundDialog {...{ order, returned }} trigger={small(t('tasks.accept'), true)} />
              )
            : ending && (
                <StepDialog order={order} step={ending} trigger={small(t(`steps.${ending}.label`), true)} />
              )}
          {can('orders.manage') && (
            <FormDialog
              trigger={small(t('tasks.close'))}
              title={t('tasks.close')}
              submitLabel={t('tasks.close')}
              defaults={{ id: order.id, return_id: returned.id, reason: '' }}
              action={declineReturn}
              items={[{ name: 'reason', label: t('steps.reason'), hint: t('steps.shopper_reads') }]}
            />
          )}
        </Task>
      )
    })
}

function FailedRefunds({ order }: Props) {
  const [t, formats, { can }] = [useTranslations('orders'), useFormats(), useDashboard()]
  return order.transfers
    .filter(({ status }) => status === 'failed')
    .map(({ id, amount }) => (
      <Task
        key={id}
        title={t('attention.refund_failed')}
        lines={[t('tasks.refund_failed_text', { amount: formats.money(amount, order.currency) })]}
      >
        {can('orders.refund') &&
          (['send_again', 'paid_by_hand'] as const).map((key) => (
            <FormDialog
              key={key}
              trigger={small(t(`tasks.${key}`), key === 'send_again')}
              title={t(`tasks.${key}`)}
              submitLabel={t(`tasks.${key}`)}
              defaults={{ id: order.id, transfer_id: id, by_hand: key === 'paid_by_hand' }}
              action={settleRefundTransfer}
            />
          ))}
      </Task>
    ))
}

const KNOWN_REASONS = [
  'fraudulent',
  'duplicate',
  'product_not_received',
  'product_unacceptable',
  'credit_not_processed',
] as const

function Disputes({ order }: Props) {
  const [t, formats] = [useTranslations('orders.disputes'), useFormats()]
  return order.disputes.map(({ reference, amount, status, reason, respond_by }) => (
    <Task
      key={reference}
      title={`${t('title', { amount: formats.money(amount, order.currency) })} · ${t(`states.${status}`)}`}
      lines={[
        t(`reasons.${KNOWN_REASONS.find((known) => known === reason) ?? 'other'}`),
        status === 'needs_response' && respond_by && t('respond_by', { time: formats.dateTime(respond_by) }),
        reference,
      ]}
    />
  ))
}

/** What waits for staff, each with the buttons that deal with it. */
export function OrderTasks({ order }: Props) {
  return (
    <>
      <Disputes order={order} />
      <FailedRefunds order={order} />
      <Proofs order={order} />
      <Returns order={order} />
    </>
  )
}
