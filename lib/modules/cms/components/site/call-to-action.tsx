import { ArrowRight } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { classes } from '@/components/ui/classes'
import type { Site } from './current-site'

export const SIGN_IN = '/store/login'

export const PILL =
  'inline-flex items-center justify-center gap-2 rounded-full text-center font-semibold transition-colors'

export const LARGE = 'min-h-13 px-7'

/** The site's main button, for a dark band. Where nobody can ask for a shop, it leads those who have one in. */
export function CallToAction({ site, className = LARGE }: { site: Site; className?: string }) {
  const t = useTranslations('cms.platform')
  const action = site.call_to_action
  return (
    <a
      href={action ? site.href(action.target) : SIGN_IN}
      className={classes(PILL, 'group bg-white text-on-accent hover:bg-accent', className)}
    >
      {action?.label ?? t('open_dashboard')}
      <ArrowRight className="size-4 transition-transform group-hover:translate-x-0.5" />
    </a>
  )
}
