import { useLocale, useTranslations } from 'next-intl'
import { ExternalLink } from '@/components/shell/external-link'
import { PageHeader } from '@/components/shell/page'
import { fillText } from '../../pages/placeholders'
import { PageActions } from './page-actions'
import { PageBadges } from './page-badges'
import { PageForm, type PageFormProps } from './page-form'

/** The screen for one page, or for a new one. */
export function PageEditor({ back, ...props }: PageFormProps & { back: { href: string; label: string } }) {
  const t = useTranslations('cms.pages')
  const [{ page, place, siteUrl, details }, locale] = [props, useLocale()]
  const title = page ? fillText(page.translations[locale]?.title ?? page.title, details) : t('new')
  return (
    <>
      <PageHeader title={title} badges={page && <PageBadges page={page} />} back={back}>
        {page?.is_published && siteUrl && (
          <ExternalLink href={`${siteUrl}/pages/${page.slug}`}>{t('view')}</ExternalLink>
        )}
        {page && <PageActions page={{ ...page, title }} place={place} />}
      </PageHeader>
      <PageForm {...props} />
    </>
  )
}
