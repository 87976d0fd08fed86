import { Truck } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { Art, Euros, GOOD, PANEL, QUIET, Sketch, WAITING } from './sketch'

const ORDERS = [
  { number: '014', good: 'mug', total: 48, state: 'paid' },
  { number: '013', good: 'teapot', total: 85, state: 'to_pay' },
  { number: '012', good: 'vase', total: 68, state: 'shipped' },
  { number: '011', good: 'jug', total: 46, state: 'shipped' },
] as const

const BARS = [22, 35, 28, 44, 38, 57, 49, 41, 63, 55, 72, 66, 84, 100]

/** A dashboard: sales by day, and the latest orders. */
export function OrderSketch() {
  const t = useTranslations('cms.platform.sketch')
  return (
    <Sketch label={t('dashboard_label')} ems={34}>
      <div className={`${PANEL} mr-[5em] p-[1.4em] pb-[3em]`}>
        <p className="font-semibold">{t('sales')}</p>
        <div className="mt-[0.5em] flex h-[7em] items-end gap-[0.45em]">
          {BARS.map((share) => (
            <i
              key={share}
              style={{ height: `${share}%` }}
              className="flex-1 rounded-t-[0.3em] bg-(--brand) opacity-30 last:opacity-100"
            />
          ))}
        </div>
      </div>
      <div className={`${PANEL} relative -mt-[1.8em] ml-[3em] px-[1.4em] py-[0.6em]`}>
        {ORDERS.map(({ number, good, total, state }) => (
          <div key={number} className="flex items-center gap-[0.9em] border-b border-black/8 py-[0.7em]">
            <Art name={good} className="size-[2.7em]! rounded-[0.5em]" />
            <div className="mr-auto">
              <p className="font-medium">{t(`goods.${good}`)}</p>
              <p className={`mt-[0.2em] text-[0.8em] ${QUIET}`}>ORD-{number}</p>
            </div>
            <span className={`text-[0.8em] ${state === 'to_pay' ? WAITING : GOOD}`}>{t(state)}</span>
            <span className="w-[4.2em] text-right tabular-nums">
              <Euros>{total}</Euros>
            </span>
          </div>
        ))}
        <p className="mt-[1em] mb-[0.6em] ml-auto flex w-fit items-center gap-[0.6em] rounded-[0.6em] bg-(--brand) px-[1.2em] py-[0.7em] text-[0.85em] font-medium text-white">
          <Truck className="size-[1.2em]" />
          {t('ship')}
        </p>
      </div>
    </Sketch>
  )
}
