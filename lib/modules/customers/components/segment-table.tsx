'use client'

import { ListFilter } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { DataTable } from '@/components/shell/table/data-table'
import type { ListReply } from '@/components/shell/table/table-types'
import { TextLink } from '@/components/shell/text-link'
import { ButtonLink } from '@/components/ui/button'
import type { CountedSegment } from '../segment-shapes'
import { type RuleSetup, useRulesText } from './describe-rules'

export function SegmentTable({
  initial,
  ...setup
}: RuleSetup & { initial: ListReply<'segments', CountedSegment> }) {
  const [t, { href, can }, rulesText] = [useTranslations('customers'), useDashboard(), useRulesText(setup)]
  const create = can('customers.manage') && (
    <ButtonLink href={href('/customers/segments/new')} variant="primary">
      {t('segments.new')}
    </ButtonLink>
  )
  return (
    <DataTable
      path="/customers/segments"
      items="segments"
      initial={initial}
      defaultSort="name"
      rowKey={(segment) => segment.id}
      rowHref={(segment) => href(`/customers/segments/${segment.id}`)}
      empty={{
        icon: <ListFilter />,
        title: t('segments.empty'),
        text: t('segments.empty_text'),
        action: create,
      }}
      columns={[
        {
          header: t('segments.segment'),
          cell: (segment) => (
            <span className="block py-1 wrap-anywhere">
              {segment.name}
              <span suppressHydrationWarning className="line-clamp-3 text-[0.8125rem] font-normal text-muted">
                {rulesText(segment)}
              </span>
            </span>
          ),
        },
        {
          header: t('menu.customers'),
          alignEnd: true,
          cell: ({ id, customer_count: count }) => (
            <span className="whitespace-nowrap">
              <TextLink href={href(`/customers?segment_id=${id}`)}>{t('segments.count', { count })}</TextLink>
            </span>
          ),
        },
      ]}
    />
  )
}
