import { Check } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { Fragment } from 'react'
import { CallToAction, LARGE, PILL } from './call-to-action'
import type { Site } from './current-site'
import { BrowserSketch, NewOrderSketch, PhoneSketch } from './shop-sketches'

export function HomeHero({ site }: { site: Site }) {
  const t = useTranslations('cms.platform')
  const sells = site.modules.includes('checkout')
  return (
    <section className="site-dark site-glow overflow-hidden">
      <div className="site-width pt-12 text-center sm:pt-16">
        <h1 className="site-heading mx-auto max-w-4xl text-[2.75rem] wrap-anywhere sm:text-7xl lg:text-[5.25rem]">
          {/* A line breaks between sentences before it breaks within one. */}
          {site.texts.headline.split(/(?<=[.!?]) (?=\p{Lu})/u).map((sentence, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: the sentences never move
            <Fragment key={index}>
              {index > 0 && ' '}
              <span className="inline-block">{sentence}</span>
            </Fragment>
          ))}
        </h1>
        <p className="mx-auto mt-6 max-w-2xl text-lg leading-relaxed text-balance text-muted sm:text-xl">
          {site.texts.subline}
        </p>
        <div className="mt-8 flex flex-col justify-center gap-3 sm:flex-row">
          <CallToAction site={site} />
          <a href="#features" className={`${PILL} ${LARGE} border border-white/35 hover:bg-white/10`}>
            {t('see_features')}
          </a>
        </div>
        <ul className="mt-7 flex flex-wrap justify-center gap-x-6 gap-y-2 text-sm text-muted">
          {(['no_code', 'languages', 'any_screen'] as const).map((name) => (
            <li key={name} className="flex items-center gap-1.5">
              <Check className="size-4 text-accent" />
              {t(`promises.${name}`)}
            </li>
          ))}
        </ul>
        <div className="relative mt-14">
          <BrowserSketch hasGoods={site.modules.includes('catalog')} className="mx-auto sm:w-[82%]" />
          {sells && (
            <PhoneSketch className="absolute -right-2 bottom-[4%] w-[33%] sm:right-0 sm:bottom-[6%] sm:w-[19%]" />
          )}
          {sells && (
            <NewOrderSketch className="absolute bottom-[12%] -left-2 w-[50%] sm:left-0 sm:bottom-[37%] sm:w-[23%]" />
          )}
        </div>
      </div>
    </section>
  )
}
