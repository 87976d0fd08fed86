import { CircleAlert, CircleCheck, Info } from 'lucide-react'
import type { ReactNode } from 'react'
import { TONES, type Tone } from './badge'
import { classes } from './classes'

export function Notice({
  tone = 'accent',
  className,
  children,
}: {
  tone?: Tone
  className?: string
  children: ReactNode
}) {
  const isProblem = tone === 'danger' || tone === 'warning'
  const Icon = isProblem ? CircleAlert : tone === 'success' ? CircleCheck : Info
  return (
    <div
      role={isProblem ? 'alert' : 'status'}
      className={classes('flex gap-2.5 rounded-control p-3 text-sm', TONES[tone], className)}
    >
      <Icon className="mt-0.5 size-4" />
      <div className="min-w-0 flex-1 text-ink">{children}</div>
    </div>
  )
}
