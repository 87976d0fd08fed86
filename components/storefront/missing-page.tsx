import { notFound } from 'next/navigation'
import { getTranslations } from 'next-intl/server'
import { answerAsMissing } from '@/lib/http/reply-status'
import { titled } from '@/lib/next/page-text'
import { StorefrontSlot } from '@/lib/next/storefront-slot'
import { missingPageHelp } from './missing-page-help'
import { ShopLink } from './shop-context'
import { TEXT_LINK } from './shop-page'

export const missingMetadata = titled('common.problems.not_found.title')

export async function MissingNotice() {
  const t = await getTranslations('common')
  return (
    <div className="shop-width pt-14 text-center sm:pt-24">
      <p className="text-sm font-semibold tracking-widest text-accent">404</p>
      <h1 className="heading mt-4 text-4xl sm:text-6xl">{t('problems.not_found.title')}</h1>
      <p className="mt-5 text-muted">
        {t('problems.not_found.text')}{' '}
        <ShopLink to="/" className={`${TEXT_LINK} whitespace-nowrap text-ink`}>
          {t('back_home')}
        </ShopLink>
      </p>
    </div>
  )
}

/** A shop's 404, for a page to return in place of calling `notFound()`, whose page needs a script. */
export function MissingPage({ slug = '' }: { slug?: string }) {
  if (!answerAsMissing()) notFound()
  const words = slug
    .replace(/%[\da-f]{2}|\.\w+$/gi, ' ')
    .match(/[\p{L}\d]+/gu)
    ?.join(' ')
  return (
    <>
      <MissingNotice />
      <StorefrontSlot slot={missingPageHelp} props={{ words: words?.slice(0, 100) ?? '' }} />
    </>
  )
}
