import { ArrowRight } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { ShopLink } from '@/components/storefront/shop-context'
import { ShopImage } from '@/components/storefront/shop-image'
import { buttonClasses } from '@/components/ui/button'
import type { ShopSettings } from './shop-settings'

/** The top of the home page, laid out differently by each preset. */
export function Hero({ settings: { name, theme, links } }: { settings: ShopSettings }) {
  const t = useTranslations('cms.shop')
  const headline = theme.headline ?? name
  const tagline = (
    <p className="max-w-md text-lg leading-relaxed text-muted">{theme.tagline ?? t('welcome')}</p>
  )
  const picture = (className: string, sizes = '100vw') => (
    <ShopImage
      image={theme.hero_image}
      alt={theme.hero_image?.alt ?? ''}
      sizes={sizes}
      eager
      className={`w-full object-cover ${className}`}
    />
  )
  const button = links[0] && (
    <ShopLink to={links[0].path} className={buttonClasses({ variant: 'primary', size: 'wide' })}>
      {t('shop_now')}
      <ArrowRight />
    </ShopLink>
  )

  if (!theme.hero_image) {
    return (
      <section className="bg-sunken bg-radial-[at_50%_120%] from-accent/15 to-transparent to-70%">
        <div className="shop-width flex flex-col items-center gap-6 py-20 text-center sm:py-28">
          <h1 className="heading max-w-full text-5xl sm:text-7xl">{headline}</h1>
          {tagline}
          {button}
        </div>
      </section>
    )
  }
  if (theme.preset === 'cellar') {
    return (
      <section className="relative">
        {picture('h-72 object-right sm:h-96 lg:h-[36rem]')}
        <div className="shop-width inset-0 flex flex-col items-start justify-center gap-6 max-lg:pt-8 lg:absolute">
          <h1 className="heading max-w-xl text-5xl lg:text-7xl">{headline}</h1>
          {tagline}
          {button}
        </div>
      </section>
    )
  }
  if (theme.preset === 'studio') {
    return (
      <section className="shop-width pt-10 sm:pt-14">
        <div className="mb-10 grid items-end gap-6 lg:grid-cols-[2fr_1fr]">
          <h1 className="heading text-5xl leading-[0.95] sm:text-8xl">{headline}</h1>
          <div className="flex flex-col items-start gap-5">
            {tagline}
            {button}
          </div>
        </div>
        {picture('aspect-[3/2] sm:aspect-[5/2]')}
      </section>
    )
  }
  return (
    <section className="shop-width grid items-center gap-10 pt-6 sm:pt-10 lg:grid-cols-[5fr_7fr]">
      <div className="flex flex-col items-start gap-6 max-lg:order-last">
        <h1 className="heading text-5xl lg:text-7xl">{headline}</h1>
        {tagline}
        {button}
      </div>
      {picture('aspect-[4/3] rounded-card', '(min-width: 1024px) 58vw, 100vw')}
    </section>
  )
}
