import { Plus } from 'lucide-react'
import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { TextLink } from '@/components/shell/text-link'
import { ButtonLink } from '@/components/ui/button'
import { Notice } from '@/components/ui/notice'
import { type PageProps, read, signedInStore } from '@/lib/next/read'
import { storefrontUrl } from '@/lib/routing/links'
import { getContentPage, getPageDetails, listContentPages } from '../../api/store-pages'
import { GUARANTEE_PAGE } from '../../pages/keys'
import { PageEditor } from './page-editor'
import { PageList } from './page-list'

export async function StorePages() {
  const [{ content_pages: pages }, details] = await Promise.all([
    read(listContentPages, { limit: 1000 }),
    read(getPageDetails, {}),
  ])
  const [{ href }, t] = await Promise.all([signedInStore(), getTranslations('cms')])
  const lacksNotice = pages.some(({ key, is_published }) => key === GUARANTEE_PAGE && !is_published)
  return (
    <>
      <PageHeader title={t('menu.pages')} description={t('pages.intro.store')}>
        <ButtonLink href={href('/pages/new')} variant="primary">
          <Plus />
          {t('pages.new')}
        </ButtonLink>
      </PageHeader>
      <div className="flex flex-col gap-4">
        {details.address === null && <Notice tone="warning">{t('pages.no_address')}</Notice>}
        <PageList pages={pages} />
        {pages.some(({ source }) => source === 'default') && (
          <p className="max-w-3xl text-[0.8125rem] text-muted">{t('pages.starting_point')}</p>
        )}
        {lacksNotice && (
          <Notice>
            {t('pages.notice_reminder')}{' '}
            <span className="font-medium underline">
              <TextLink href={href(`/pages/${GUARANTEE_PAGE}`)}>{t('pages.add_notice')}</TextLink>
            </span>
          </Notice>
        )}
      </div>
    </>
  )
}

/** Without a key, a new page. */
export async function StorePageEditor({ params }: PageProps<'key'>) {
  const { key } = await params
  const [page, details] = await Promise.all([
    key ? read(getContentPage, { key }) : undefined,
    read(getPageDetails, {}),
  ])
  const [{ ctx, href }, t] = await Promise.all([signedInStore(), getTranslations('cms')])
  const { defaultLanguage, storefrontLanguages } = ctx.store
  return (
    <PageEditor
      page={page}
      details={details}
      languages={[defaultLanguage, ...storefrontLanguages.filter((language) => language !== defaultLanguage)]}
      siteUrl={storefrontUrl(ctx.origin, ctx.store)}
      back={{ href: href('/pages'), label: t('menu.pages') }}
    />
  )
}
