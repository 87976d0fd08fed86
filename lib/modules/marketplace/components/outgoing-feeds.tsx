'use client'

import { KeyRound, PowerOff } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { ActionMenu, type MenuAction } from '@/components/shell/action-menu'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { Button } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { CopyValue } from '@/components/ui/copy-value'
import { LANGUAGE_NAMES } from '@/lib/i18n/languages'
import { publishFeeds, withdrawFeeds } from '../actions'
import type { MarketplaceView } from '../shapes'
import { useStep } from './use-answer'

export function OutgoingFeeds({ feeds }: { feeds: MarketplaceView['outgoing_feeds'] }) {
  const [t, { run, isPending }] = [useTranslations('marketplace.outgoing'), useStep()]
  const asking = (
    name: 'renew' | 'withdraw',
    icon: MenuAction['icon'],
    action: typeof publishFeeds,
  ): MenuAction => ({
    label: t(name),
    icon,
    dialog: (onClose) => (
      <FormDialog
        {...{ onClose, action }}
        title={t(name)}
        description={t(`${name}_text`)}
        submitLabel={t(name)}
        defaults={{}}
        destructive
      />
    ),
  })
  const menu = (
    <ActionMenu
      rowName={t('title')}
      actions={[asking('renew', <KeyRound />, publishFeeds), asking('withdraw', <PowerOff />, withdrawFeeds)]}
    />
  )
  return (
    <Card title={t('title')} description={t('text')} action={feeds.length > 0 && menu}>
      {feeds.length === 0 && (
        <Button pending={isPending} onClick={() => run(publishFeeds({}))}>
          {t('publish')}
        </Button>
      )}
      <div className="flex flex-col gap-2">
        {feeds.map(({ language, url }) => (
          <CopyValue key={language} label={LANGUAGE_NAMES[language]} value={url} />
        ))}
      </div>
    </Card>
  )
}
