import { useTranslations } from 'next-intl'
import { ShopImage } from '@/components/storefront/shop-image'
import { buttonClasses } from '@/components/ui/button'
import { classes } from '@/components/ui/classes'
import type { ShownSection } from '../../theme/shapes'
import { ThemeLink } from './theme-link'

export function TextWithImage({
  heading,
  text,
  image,
  image_side,
  link,
  button_label,
}: ShownSection<'text_with_image'>) {
  const t = useTranslations('cms.shop')
  if (!heading && !text && !image) return null
  return (
    <section className="shop-width mt-20 sm:mt-28">
      <div
        className={classes(
          'grid grid-cols-1 items-center overflow-hidden rounded-card atelier:bg-sunken cellar:border studio:border studio:border-ink',
          image && 'md:grid-cols-2',
        )}
      >
        {image && (
          <ShopImage
            image={image}
            alt={image.alt ?? ''}
            sizes="(min-width: 768px) 50vw, 100vw"
            className={classes(
              'aspect-[5/4] size-full object-cover',
              image_side === 'right' && 'md:order-last',
            )}
          />
        )}
        <div
          className={classes(
            'flex flex-col gap-5 px-6 py-10 sm:p-12 lg:p-16 cellar:items-center cellar:text-center',
            image ? 'items-start' : 'mx-auto max-w-3xl items-center text-center',
          )}
        >
          {heading && <h2 className="heading max-w-full text-3xl sm:text-5xl">{heading}</h2>}
          {text && <p className="max-w-full leading-relaxed whitespace-pre-line text-muted">{text}</p>}
          {link && (
            <ThemeLink to={link} className={buttonClasses({ size: 'wide', className: 'mt-2 max-w-full' })}>
              {button_label ?? t('take_a_look')}
            </ThemeLink>
          )}
        </div>
      </div>
    </section>
  )
}
