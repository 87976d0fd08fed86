import { TrendingDown, TrendingUp } from 'lucide-react'
import Link from 'next/link'
import { useTranslations } from 'next-intl'
import { getTranslations } from 'next-intl/server'
import type { ReactNode } from 'react'
import type { z } from 'zod'
import { BarChart } from '@/components/shell/bar-chart'
import { PageHeader } from '@/components/shell/page'
import { CARD, Card } from '@/components/ui/card'
import { useFormats } from '@/components/ui/formatted'
import { signedInUser } from '@/lib/kernel/actors'
import { signedInCall } from '@/lib/next/read'
import type { metricShape } from '../api/dashboard-operations'

type Metric = z.output<typeof metricShape>

function useValueFormat({ currency }: Metric) {
  const formats = useFormats()
  return (value: number) => (currency ? formats.money(value, currency) : formats.number(value))
}

function Change({ value, previous }: Metric) {
  const [t, formats] = [useTranslations('core.home'), useFormats()]
  if (!previous) return null
  const percent = Math.round((value / previous - 1) * 100)
  const Icon = percent < 0 ? TrendingDown : TrendingUp
  return (
    <p className="mt-1 flex flex-wrap items-center gap-x-1.5 text-xs text-muted">
      <span className={`flex items-center gap-1 font-medium ${percent < 0 ? 'text-danger' : 'text-success'}`}>
        <Icon className="size-3.5" />
        {`${percent > 0 ? '+' : ''}${formats.percent(percent)}`}
      </span>
      {t('against_before')}
    </p>
  )
}

function Figure({ metric, href }: { metric: Metric; href?: string }) {
  const format = useValueFormat(metric)
  const box = `${CARD} block grow basis-36 p-4 ${metric.currency ? 'basis-52' : ''}`
  const content = (
    <>
      <p className="text-[0.8125rem] text-muted">{metric.label}</p>
      <p className="mt-1 text-2xl font-semibold tracking-tight tabular-nums">{format(metric.value)}</p>
      <Change {...metric} />
    </>
  )
  return href ? (
    <Link href={href} prefetch={false} className={`${box} transition-colors hover:border-line-strong`}>
      {content}
    </Link>
  ) : (
    <div className={box}>{content}</div>
  )
}

function Trend({ metric }: { metric: Metric }) {
  return (
    <Card title={metric.label}>
      <BarChart label={metric.label} points={metric.series ?? []} format={useValueFormat(metric)} />
    </Card>
  )
}

/** The modules' figures, then their widgets as `children`. */
export async function DashboardHome({ metrics, children }: { metrics: Metric[]; children?: ReactNode }) {
  const [call, t] = await Promise.all([signedInCall(), getTranslations('core.home')])
  const trend = metrics.find((metric) => metric.series?.some((point) => point.value > 0))
  return (
    <>
      <PageHeader
        title={t('greeting', { name: signedInUser(call.ctx).name })}
        description={t('intro', { name: call.ctx.store?.name ?? call.ctx.platform?.name ?? 'Stoa' })}
      />
      <div className="flex flex-col gap-5">
        <div className="flex flex-wrap gap-3">
          {metrics.map((metric) => (
            <Figure key={metric.key} metric={metric} href={metric.path && call.href(metric.path)} />
          ))}
        </div>
        {trend && <Trend metric={trend} />}
        {children}
      </div>
    </>
  )
}
