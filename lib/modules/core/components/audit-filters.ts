import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import type { Pickable } from '@/components/shell/form/picker'
import type { Filter } from '@/components/shell/table/table-types'
import { DASHBOARDS } from '@/lib/kernel/surfaces'
import type { AuditAction } from '../api/audit-operations'
import type { PartyQuery } from '../shapes'

export function useAuditFilters(actions: AuditAction[]): Filter[] {
  const [t, surfaceName] = [useTranslations('core.log'), useTranslations('shell.surfaces')]
  const { api, surface } = useDashboard()

  function party(kind: PartyQuery['kind']): Filter {
    const ask = async (query: Record<string, string>) =>
      (await api<{ parties: Pickable[] }>(`/audit/parties?${new URLSearchParams({ kind, ...query })}`))
        .parties
    return {
      kind: 'pick',
      name: `${kind}_id`,
      label: t(`any_${kind}`),
      search: (search) => ask({ search }),
      find: async (id) => (await ask({ id: String(id) }))[0],
    }
  }

  // A subject is worth a choice of its own once several of its actions occur.
  const subjects = actions.flatMap(({ subject, subject_label }, index) =>
    subject && actions.slice(0, index).filter((other) => other.subject === subject).length === 1
      ? { value: subject, label: t('all_of', { subject: subject_label ?? subject }) }
      : [],
  )
  return [
    {
      name: 'action',
      label: t('any_action'),
      options: [...subjects, ...actions.map(({ action, label }) => ({ value: action, label }))],
    },
    party('user'),
    ...(surface === 'store' ? [] : [party('store'), party('merchant')]),
    {
      name: 'surface',
      label: t('any_surface'),
      options: DASHBOARDS.map((value) => ({ value, label: surfaceName(value) })),
    },
    { kind: 'date', name: 'from', label: t('from') },
    { kind: 'date', name: 'to', label: t('to') },
  ]
}
