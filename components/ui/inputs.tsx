import { ChevronDown } from 'lucide-react'
import type { ComponentProps, ReactNode } from 'react'
import { classes } from './classes'

/** 16 px on a phone, below which iOS zooms in on focus. */
export const CONTROL =
  'w-full min-w-0 rounded-control border border-line-strong bg-surface px-3 text-base text-ink outline-offset-[-1px] transition-colors placeholder:text-muted/80 disabled:bg-sunken disabled:text-muted aria-invalid:border-danger aria-invalid:outline-danger sm:text-sm'

/** For a number field that has buttons of its own, or no room for the browser's. */
export const NO_SPINNER = '[appearance:textfield] [&::-webkit-inner-spin-button]:appearance-none'

export interface Option {
  value: string
  label: string
}

export function Input({ className, suffix, ...props }: ComponentProps<'input'> & { suffix?: ReactNode }) {
  const input = (
    <input className={classes(CONTROL, 'h-control', suffix ? 'pr-12' : '', className)} {...props} />
  )
  if (!suffix) return input
  return (
    <div className="relative">
      {input}
      <span className="pointer-events-none absolute inset-y-0 right-3 flex items-center text-xs text-muted">
        {suffix}
      </span>
    </div>
  )
}

export function Textarea({ className, ...props }: ComponentProps<'textarea'>) {
  return (
    <textarea
      rows={3}
      className={classes(CONTROL, 'block max-h-96 min-h-20 py-2 field-sizing-content', className)}
      {...props}
    />
  )
}

/** The browser's own list: the best there is on a phone, and it works with autofill. */
export function Select({ options, className, ...props }: ComponentProps<'select'> & { options: Option[] }) {
  return (
    <div className={classes('relative', className)}>
      <select className={classes(CONTROL, 'h-control appearance-none truncate pr-9')} {...props}>
        {options.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      <ChevronDown className="pointer-events-none absolute top-1/2 right-3 size-4 -translate-y-1/2 text-muted" />
    </div>
  )
}

export function Checkbox({ className, ...props }: ComponentProps<'input'>) {
  return (
    <input
      type="checkbox"
      className={classes('size-4 shrink-0 cursor-pointer align-middle', className)}
      {...props}
    />
  )
}

export function Switch({ checked, ...props }: ComponentProps<'input'> & { checked: boolean }) {
  return (
    <input
      type="checkbox"
      role="switch"
      checked={checked}
      aria-checked={checked}
      className="relative h-6 w-10 shrink-0 cursor-pointer appearance-none rounded-full bg-line-strong transition-colors before:absolute before:top-0.5 before:left-0.5 before:size-5 before:rounded-full before:bg-white before:shadow-sm before:transition-transform checked:bg-accent checked:before:translate-x-4 disabled:cursor-default disabled:opacity-50"
      {...props}
    />
  )
}
