'use client'

import { keepPreviousData, useQuery } from '@tanstack/react-query'
import { useRouter } from 'next/navigation'
import { useTranslations } from 'next-intl'
import { useWatch } from 'react-hook-form'
import { useDashboard } from '@/components/shell/dashboard-context'
import { Form } from '@/components/shell/form/form'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { useDebounced } from '@/components/shell/use-debounced'
import { Button } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { createSegment, deleteSegment, updateSegment } from '../actions'
import { SEGMENT_MATCHES } from '../choices'
import type { SegmentDefinition, SegmentView } from '../segment-shapes'
import { newRule, RuleRows, type RuleRowsProps } from './rule-rows'

function LiveCount() {
  const [t, { api }] = [useTranslations('customers.segments'), useDashboard()]
  const { match, rules } = useWatch<SegmentDefinition>()
  const definition = useDebounced(JSON.stringify({ match, rules }))
  const { data, isError } = useQuery({
    queryKey: ['segment preview', definition],
    queryFn: ({ signal }) =>
      api<{ customer_count: number }>('/customers/segments/preview', JSON.parse(definition), signal),
    placeholderData: keepPreviousData,
  })
  return (
    <Card title={t('now')}>
      <p role="status" className="text-2xl font-semibold tracking-tight tabular-nums">
        {data && !isError ? t('count', { count: data.customer_count }) : '–'}
      </p>
      <p className="mt-1 text-[0.8125rem] text-muted">{t(isError ? 'incomplete' : 'now_hint')}</p>
    </Card>
  )
}

export function SegmentForm({ segment, ...setup }: RuleRowsProps & { segment?: SegmentView }) {
  const [t, router, { href, can }] = [useTranslations('customers.segments'), useRouter(), useDashboard()]
  const { name = '', match = 'all', rules = [newRule('total_spent', setup)] } = segment ?? {}
  return (
    <Form
      defaults={{ name, match, rules }}
      action={(values) => (segment ? updateSegment({ ...values, id: segment.id }) : createSegment(values))}
      readOnly={!can('customers.manage')}
      createLabel={segment ? undefined : t('create')}
      onSaved={({ id }) => segment || router.push(href(`/customers?segment_id=${id}`))}
      main={[
        { title: t('segment'), items: [{ name: 'name', label: t('name'), placeholder: t('name_example') }] },
        {
          title: t('rules'),
          items: [
            {
              name: 'match',
              kind: 'select',
              label: t('match'),
              half: true,
              options: SEGMENT_MATCHES.map((value) => ({ value, label: t(`matches.${value}`) })),
            },
            <RuleRows key="rules" {...setup} />,
          ],
        },
      ]}
      belowSide={<LiveCount />}
    />
  )
}

export function DeleteSegment({ segment: { id, name } }: { segment: SegmentView }) {
  const [t, router, { href, can }] = [useTranslations(), useRouter(), useDashboard()]
  return (
    can('customers.manage') && (
      <FormDialog
        destructive
        trigger={<Button>{t('common.delete')}</Button>}
        title={t('customers.segments.delete', { name })}
        description={t('customers.segments.delete_text')}
        submitLabel={t('common.delete')}
        defaults={{ id }}
        action={deleteSegment}
        onSaved={() => router.push(href('/customers/segments'))}
      />
    )
  )
}
