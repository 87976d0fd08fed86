import { CircleAlert } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type ReactNode, useId } from 'react'
import { classes } from './classes'

export interface FieldProps {
  label: string
  hint?: string
  error?: string
  /** Marks the label; most fields are required, so the exception is what is shown. */
  optional?: boolean
  hideLabel?: boolean
  className?: string
}

export interface ControlProps {
  id: string
  'aria-invalid'?: true
  'aria-describedby'?: string
}

export function FieldError({ id, children }: { id?: string; children: ReactNode }) {
  return (
    <p id={id} role="alert" className="flex gap-1.5 text-[0.8125rem] text-danger">
      <CircleAlert className="mt-0.5 size-3.5" />
      {children}
    </p>
  )
}

/** A label, a control, and below it a hint or an error, tied together for screen readers. */
export function Field(props: FieldProps & { children(control: ControlProps): ReactNode }) {
  const { label, hint, error, optional, hideLabel, className, children } = props
  const t = useTranslations('common')
  const id = useId()
  const noteId = error || hint ? `${id}-note` : undefined
  return (
    <div className={classes('flex min-w-0 flex-col gap-1.5', className)}>
      <div className={hideLabel ? 'sr-only' : 'flex items-baseline justify-between gap-2'}>
        <label htmlFor={id} className="text-sm font-medium">
          {label}
        </label>
        {optional && <span className="text-xs text-muted">{t('optional')}</span>}
      </div>
      {children({ id, 'aria-invalid': error ? true : undefined, 'aria-describedby': noteId })}
      {error && <FieldError id={noteId}>{error}</FieldError>}
      {hint && !error && (
        <p id={noteId} className="text-[0.8125rem] text-muted">
          {hint}
        </p>
      )}
    </div>
  )
}
