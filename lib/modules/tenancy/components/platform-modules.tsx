'use client'

import { useTranslations } from 'next-intl'
import { useState } from 'react'
import { useDashboard } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { Badge } from '@/components/ui/badge'
import { Card } from '@/components/ui/card'
import { Switch } from '@/components/ui/inputs'
import { switchModule } from '../actions'
import type { ModuleView, PlatformView } from '../shapes'

export function PlatformModules({ platform, modules }: { platform: PlatformView; modules: ModuleView[] }) {
  const t = useTranslations('tenancy.modules')
  const { can } = useDashboard()
  const [asked, setAsked] = useState<ModuleView>()
  const names = (codes: string[]) =>
    codes.map((code) => modules.find((module) => module.code === code)?.name).join(', ')
  const direction = asked?.enabled ? 'off' : 'on'
  const optionalFirst = modules.toSorted(
    (a, b) => Number(b.tier === 'optional') - Number(a.tier === 'optional'),
  )

  return (
    <Card title={platform.name} description={t('store_count', { count: platform.store_count })} flush>
      <ul className="-mr-px -mb-px grid md:grid-cols-2">
        {optionalFirst.map((module) => (
          <li
            key={module.code}
            className="flex items-center justify-between gap-4 border-r border-b px-4 py-3.5 text-sm sm:px-5"
          >
            <div className="min-w-0">
              <p className="font-medium">{module.name}</p>
              <p className="text-[0.8125rem] text-muted">{module.description}</p>
            </div>
            {module.tier === 'optional' ? (
              <Switch
                aria-label={module.name}
                checked={module.enabled}
                disabled={!can('platforms.manage')}
                onChange={() => setAsked(module)}
              />
            ) : (
              <Badge>{t('always_on')}</Badge>
            )}
          </li>
        ))}
      </ul>
      {asked && (
        <FormDialog
          title={t(`${direction}.title`, { name: asked.name })}
          description={[
            t(`${direction}.text`),
            asked.switches_with.length > 0
              ? t(`${direction}.along`, { names: names(asked.switches_with) })
              : '',
          ].join(' ')}
          submitLabel={t(`${direction}.confirm`)}
          destructive={asked.enabled}
          defaults={{ id: platform.id, code: asked.code, enabled: !asked.enabled }}
          action={switchModule}
          onClose={() => setAsked(undefined)}
        />
      )}
    </Card>
  )
}
