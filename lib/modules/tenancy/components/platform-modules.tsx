'use client'

import { SlidersHorizontal } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useState } from 'react'
import { useDashboard } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { settingField } from '@/components/shell/form/setting-field'
import { Button } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { Switch } from '@/components/ui/inputs'
import { Notice } from '@/components/ui/notice'
import { changeModule } from '../actions'
import type { ModuleView } from '../shapes/platforms'

function ModuleSettings({ platformId, module }: { platformId: number; module: ModuleView }) {
  const t = useTranslations()
  const title = t('tenancy.modules.configure', { name: module.name })
  const settings = Object.fromEntries(module.settings.map(({ key, value }) => [key, value]))
  return (
    <FormDialog
      trigger={
        <Button variant="ghost" size="icon" aria-label={title}>
          <SlidersHorizontal />
        </Button>
      }
      title={title}
      submitLabel={t('shell.form.save')}
      success={t('shell.form.saved')}
      defaults={{ id: platformId, code: module.code, settings }}
      action={changeModule}
      items={module.settings.map(settingField)}
    />
  )
}

export function PlatformModules({ platformId, modules }: { platformId: number; modules: ModuleView[] }) {
  const t = useTranslations('tenancy.modules')
  const mayChange = useDashboard().can('platforms.manage')
  const [asked, setAsked] = useState<ModuleView>()
  const direction = asked?.enabled ? 'off' : 'on'
  const among = (codes: string[]) =>
    modules.filter((module) => codes.includes(module.code) && module.tier === 'optional')
  const names = (codes: string[]) =>
    among(codes)
      .map((module) => module.name)
      .join(', ')

  const list = (isOptional: boolean) => (
    <ul className="-mr-px -mb-px grid md:grid-cols-2">
      {modules
        .filter((module) => (module.tier === 'optional') === isOptional)
        .map((module) => (
          <li
            key={module.code}
            className="flex items-center gap-2 border-r border-b px-4 py-3.5 text-sm sm:px-5"
          >
            <div className="mr-auto min-w-0">
              <p className="font-medium">{module.name}</p>
              <p className="text-[0.8125rem] text-muted">{module.description}</p>
              {names(module.requires) && (
                <p className="mt-1 text-xs text-muted">{t('requires', { names: names(module.requires) })}</p>
              )}
            </div>
            {mayChange && module.settings.length > 0 && (
              <ModuleSettings platformId={platformId} module={module} />
            )}
            {isOptional && (
              <Switch
                aria-label={module.name}
                checked={module.enabled}
                disabled={!mayChange}
                onChange={() => setAsked(module)}
              />
            )}
          </li>
        ))}
    </ul>
  )

  return (
    <div className="flex flex-col gap-5">
      <Card title={t('optional')} description={t('intro')} flush>
        {list(true)}
      </Card>
      <Card title={t('always_on')} flush>
        {list(false)}
      </Card>
      {asked && (
        <FormDialog
          title={t(`${direction}.title`, { name: asked.name })}
          description={t(`${direction}.text`)}
          items={
            asked.switches_with.length > 0
              ? [
                  <Notice key="along" tone={asked.enabled ? 'warning' : 'accent'}>
                    {t(`${direction}.along`, { names: names(asked.switches_with) })}
                  </Notice>,
                ]
              : undefined
          }
          submitLabel={t(`${direction}.confirm`)}
          destructive={asked.enabled}
          defaults={{ id: platformId, code: asked.code, enabled: !asked.enabled }}
          action={changeModule}
          onClose={() => setAsked(undefined)}
        />
      )}
    </div>
  )
}
