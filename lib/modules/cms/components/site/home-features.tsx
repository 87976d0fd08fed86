import { Braces, Download, FileText, Search, ShieldCheck, TicketPercent, Truck, Undo2 } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { claimsOf } from '../../site/claims'
import { CardSketch } from './card-sketches'
import type { Site } from './current-site'
import { SectionHeading } from './section-heading'

const ICONS = {
  shipping: Truck,
  vouchers: TicketPercent,
  downloads: Download,
  returns: Undo2,
  search: Search,
  pages: FileText,
  security: ShieldCheck,
  api: Braces,
}

export function HomeFeatures({ site: { texts, modules, takes_cards } }: { site: Site }) {
  const t = useTranslations('cms.platform')
  const cards = takes_cards ? 'yes' : 'no'
  return (
    <section id="features" className="-scroll-mt-8 bg-canvas">
      <div className="site-width py-20 sm:py-28">
        <SectionHeading
          centred
          topic={t('sections.features')}
          title={texts.features_title}
          text={texts.features_text}
        />
        <div className="mt-14 flex flex-wrap gap-5">
          {claimsOf('cards', modules).map((name) => (
            <div key={name} className="min-w-0 grow basis-80 overflow-hidden rounded-3xl border bg-surface">
              <div className="grid h-56 place-items-center bg-linear-to-b from-accent/16 to-accent/4 px-6">
                <CardSketch name={name} takesCards={takes_cards} />
              </div>
              <div className="p-7">
                <h3 className="text-lg font-semibold tracking-tight">{t(`cards.${name}.title`)}</h3>
                <p className="mt-2 leading-relaxed text-muted">{t(`cards.${name}.text`, { cards })}</p>
              </div>
            </div>
          ))}
        </div>
        <div className="mt-16 grid gap-x-8 gap-y-9 sm:grid-cols-2 lg:grid-cols-4">
          {claimsOf('extras', modules).map((name) => {
            const Icon = ICONS[name]
            return (
              <div key={name}>
                <h3 className="flex items-center gap-2.5 font-semibold">
                  <Icon className="size-5 text-accent" />
                  {t(`extras.${name}.title`)}
                </h3>
                <p className="mt-2 text-[0.9375rem] leading-relaxed text-muted">{t(`extras.${name}.text`)}</p>
              </div>
            )
          })}
        </div>
      </div>
    </section>
  )
}
