import { Check } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { OrderSketch } from './order-sketch'
import { SectionHeading } from './section-heading'
import { LookSketch } from './shop-sketches'

export function HomeLooks() {
  const t = useTranslations('cms.platform.looks')
  return (
    <section className="site-width py-20 sm:py-28">
      <SectionHeading centred topic={t('topic')} title={t('title')} text={t('text')} />
      <div className="mx-auto mt-14 grid max-w-xs gap-x-6 gap-y-10 sm:max-w-none sm:grid-cols-3">
        {(['warm', 'dark', 'bold'] as const).map((look) => (
          <figure key={look} className="sm:even:mt-10">
            <LookSketch look={look} />
            <figcaption className="mt-5 text-center font-medium">{t(look)}</figcaption>
          </figure>
        ))}
      </div>
      <p className="mt-8 text-center text-[0.8125rem] text-muted">{t('examples')}</p>
    </section>
  )
}

export function HomeOrders() {
  const t = useTranslations('cms.platform.orders')
  return (
    <section className="site-dark site-glow">
      <div className="site-width grid items-center gap-x-20 gap-y-12 py-20 sm:py-28 lg:grid-cols-2">
        <div className="min-w-0">
          <SectionHeading topic={t('topic')} title={t('title')} text={t('text')} />
          <ul className="mt-8 flex flex-col gap-4">
            {(['checkout', 'ship', 'follow'] as const).map((name) => (
              <li key={name} className="flex gap-3">
                <span className="grid size-6 shrink-0 place-items-center rounded-full bg-white/15">
                  <Check className="size-3.5" />
                </span>
                {t(name)}
              </li>
            ))}
          </ul>
        </div>
        <div className="mx-auto w-full max-w-xl">
          <OrderSketch />
        </div>
      </div>
    </section>
  )
}
