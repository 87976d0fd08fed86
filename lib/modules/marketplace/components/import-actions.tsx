import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { Button, ButtonLink } from '@/components/ui/button'
import { answerImport, cancelImport, startImport } from '../actions'
import { type ImportDetail, isUnfinished } from '../shapes'
import { isPreview } from './import-status'
import { useStep } from './use-answer'

const LISTS = { products: '/products', customers: '/customers', stock: '/inventory' }

/** `isHeld`: the mapping has corrections that the preview does not show yet. */
export function ImportActions({ found, isHeld }: { found: ImportDetail; isHeld: boolean }) {
  const [t, { can, href, storeId: store_id }, { run, isPending }] = [
    useTranslations('marketplace.actions'),
    useDashboard(),
    useStep(),
  ]
  const key = { id: found.id, store_id }
  if (found.status === 'completed' && !found.dry_run) {
    return (
      (!store_id || found.kind === 'products') && (
        <ButtonLink href={href(LISTS[found.kind])}>{t(`view.${found.kind}`)}</ButtonLink>
      )
    )
  }
  if (!can('imports.manage')) return null
  if (isUnfinished(found) || found.status === 'needs_input') {
    return (
      <FormDialog
        trigger={<Button>{t('stop')}</Button>}
        title={t('stop')}
        description={t(found.dry_run ? 'stop_preview' : 'stop_text')}
        submitLabel={t('stop')}
        destructive
        defaults={{}}
        action={() => cancelImport(key)}
      />
    )
  }
  const another = found.source !== 'feed' && (
    <ButtonLink href={href(`/imports/new?kind=${found.kind}`)}>{t('another')}</ButtonLink>
  )
  // A preview that did not finish is made again; it never goes straight in.
  const again = () => run(found.dry_run && !isPreview(found) ? answerImport(key) : startImport(key))
  return (
    <>
      {another}
      {found.can_restart && (
        <Button variant="primary" disabled={isHeld} pending={isPending} onClick={again}>
          {t(isPreview(found) ? 'start' : 'again')}
        </Button>
      )}
    </>
  )
}
