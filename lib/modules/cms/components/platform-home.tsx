import { Plus } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { claimsOf } from '../site/claims'
import { CallToAction } from './site/call-to-action'
import type { Site } from './site/current-site'
import { HomeFeatures } from './site/home-features'
import { HomeHero } from './site/home-hero'
import { HomeLooks, HomeOrders } from './site/home-showcase'
import { SectionHeading } from './site/section-heading'

function Steps({ site }: { site: Site }) {
  const t = useTranslations('cms.platform')
  const steps = [
    site.call_to_action?.kind === 'signup' ? 'signup' : 'ask',
    site.modules.includes('catalog') ? 'products' : 'pages',
    site.modules.includes('checkout') ? 'sell' : 'share',
  ] as const
  return (
    <section id="steps" className="site-width -scroll-mt-8 py-20 sm:py-28">
      <SectionHeading topic={t('sections.steps')} title={site.texts.steps_title} />
      <ol className="mt-12 grid gap-x-8 gap-y-10 md:grid-cols-3">
        {steps.map((step, index) => (
          <li key={step}>
            <div aria-hidden className="flex items-center gap-5">
              <span className="grid size-14 place-items-center rounded-full bg-accent font-display text-2xl text-on-accent">
                {index + 1}
              </span>
              <span className="h-px flex-1 bg-linear-to-r from-accent/60 to-transparent" />
            </div>
            <h3 className="mt-6 text-xl font-semibold tracking-tight">{t(`steps.${step}.title`)}</h3>
            <p className="mt-2 leading-relaxed text-muted">{t(`steps.${step}.text`)}</p>
          </li>
        ))}
      </ol>
    </section>
  )
}

function Questions({ site }: { site: Site }) {
  const t = useTranslations('cms.platform')
  const values = { name: site.name, cards: site.takes_cards ? 'yes' : 'no' }
  return (
    <section id="questions" className="site-width -scroll-mt-8">
      <div className="grid gap-x-16 gap-y-8 border-t py-20 sm:py-28 lg:grid-cols-[2fr_3fr]">
        <SectionHeading topic={t('sections.questions')} title={t('questions_title')} />
        <div className="divide-y">
          {claimsOf('questions', site.modules).map((name, index) => (
            <details key={name} open={index === 0} className="group">
              <summary className="flex list-none items-center justify-between gap-6 py-5 text-lg font-medium">
                {t(`questions.${name}.question`)}
                <Plus className="size-5 text-accent transition-transform group-open:rotate-45" />
              </summary>
              <p className="pr-10 pb-6 leading-relaxed text-muted">{t(`questions.${name}.answer`, values)}</p>
            </details>
          ))}
        </div>
      </div>
    </section>
  )
}

export function PlatformHome({ site }: { site: Site }) {
  return (
    <>
      <HomeHero site={site} />
      <HomeLooks />
      {site.modules.includes('checkout') && <HomeOrders />}
      <HomeFeatures site={site} />
      <Steps site={site} />
      <Questions site={site} />
      <section className="site-width pb-20 sm:pb-28">
        <div className="site-dark site-glow rounded-4xl px-6 py-16 text-center sm:py-24">
          <h2 className="site-heading mx-auto max-w-2xl text-4xl sm:text-6xl">{site.texts.closing_title}</h2>
          <p className="mx-auto mt-5 mb-9 max-w-xl text-lg text-balance text-muted">
            {site.texts.closing_text}
          </p>
          <CallToAction site={site} />
        </div>
      </section>
    </>
  )
}
