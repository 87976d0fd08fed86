import { ArrowRight } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { ShopImage } from '@/components/storefront/shop-image'
import { buttonClasses } from '@/components/ui/button'
import type { ShownSection } from '../../theme/shapes'
import type { ShopSettings } from '../shop-settings'
import { ThemeLink } from './theme-link'

interface HeroProps {
  section: ShownSection<'hero'>
  settings: ShopSettings
  /** At the top of the page, where it has the page's heading. */
  isFirst: boolean
}

/** Laid out differently by each preset. */
export function Hero({ section, settings: { name, theme, links }, isFirst }: HeroProps) {
  const t = useTranslations('cms.shop')
  const Heading = isFirst ? 'h1' : 'h2'
  const heading = (className: string) => (
    <Heading className={`heading ${className}`}>{section.heading ?? name}</Heading>
  )
  const text = (
    <p className="max-w-md text-lg leading-relaxed whitespace-pre-line text-muted">
      {section.text ?? theme.tagline ?? t('welcome')}
    </p>
  )
  const picture = (className: string, sizes = '100vw') => (
    <ShopImage
      image={section.image}
      alt={section.image?.alt ?? ''}
      sizes={sizes}
      eager={isFirst}
      className={`w-full object-cover ${className}`}
    />
  )
  const link = section.link ?? links[0]?.path
  const button = link && (
    <ThemeLink
      to={link}
      className={buttonClasses({ variant: 'primary', size: 'wide', className: 'max-w-full' })}
    >
      {section.button_label ?? t('shop_now')}
      <ArrowRight />
    </ThemeLink>
  )
  const space = isFirst ? '' : 'mt-20 sm:mt-28'

  if (!section.image) {
    return (
      <section className={`bg-sunken bg-radial-[at_50%_120%] from-accent/15 to-transparent to-70% ${space}`}>
        <div className="shop-width flex flex-col items-center gap-6 py-20 text-center sm:py-28 studio:items-start studio:text-left">
          {heading('max-w-full text-5xl sm:text-7xl sm:studio:text-8xl')}
          {text}
          {button}
        </div>
      </section>
    )
  }
  if (theme.preset === 'cellar') {
    return (
      <section className={`relative ${space}`}>
        {picture('h-72 object-right sm:h-96 lg:absolute lg:h-full')}
        {/* It keeps the text readable on any picture. */}
        <div className="relative from-canvas/90 from-35% to-transparent to-65% lg:bg-linear-to-r">
          <div className="shop-width flex flex-col items-start justify-center gap-6 pt-8 lg:min-h-[36rem] lg:py-16">
            {heading('max-w-full text-5xl lg:max-w-lg lg:text-8xl')}
            {text}
            {button}
          </div>
        </div>
      </section>
    )
  }
  if (theme.preset === 'studio') {
    return (
      <section className={`shop-width pt-10 sm:pt-14 ${space}`}>
        <div className="mb-10 grid grid-cols-1 items-end gap-6 lg:grid-cols-[minmax(0,2fr)_minmax(0,1fr)]">
          {heading('text-5xl leading-[0.95] sm:text-8xl')}
          <div className="flex flex-col items-start gap-5">
            {text}
            {button}
          </div>
        </div>
        {picture('aspect-[3/2] sm:aspect-[5/2]')}
      </section>
    )
  }
  return (
    <section
      className={`shop-width grid grid-cols-1 items-center gap-10 pt-6 sm:pt-10 lg:grid-cols-[minmax(0,5fr)_minmax(0,7fr)] ${space}`}
    >
      <div className="flex flex-col items-start gap-6 max-lg:order-last">
        {heading('max-w-full text-5xl lg:text-7xl')}
        {text}
        {button}
      </div>
      {picture('aspect-[4/3] rounded-card', '(min-width: 1024px) 58vw, 100vw')}
    </section>
  )
}
