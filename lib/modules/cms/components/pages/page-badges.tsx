import { useTranslations } from 'next-intl'
import { Badge } from '@/components/ui/badge'
import type { PageSummary } from '../../pages/shapes'

export function PageBadges({ page: { is_published, source } }: { page: PageSummary }) {
  const t = useTranslations('cms.pages')
  return (
    <>
      {source !== 'own' && <Badge tone={source === 'changed' ? 'accent' : 'neutral'}>{t(source)}</Badge>}
      <Badge tone={is_published ? 'success' : 'warning'}>
        {t(is_published ? 'published' : source === 'own' ? 'draft' : 'hidden')}
      </Badge>
    </>
  )
}
