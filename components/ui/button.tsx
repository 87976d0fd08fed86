import { LoaderCircle } from 'lucide-react'
import Link from 'next/link'
import type { ComponentProps } from 'react'
import { classes } from './classes'

const VARIANTS = {
  primary: 'bg-accent text-on-accent shadow-xs hover:brightness-110',
  secondary: 'border border-line-strong/70 bg-surface shadow-xs hover:bg-sunken',
  ghost: 'text-muted hover:bg-ink/6 hover:text-ink',
  danger: 'bg-danger text-surface shadow-xs hover:brightness-110',
}

const SIZES = {
  normal: 'min-h-control px-3.5',
  wide: 'min-h-control px-7',
  small: 'min-h-8 px-2.5',
  icon: 'size-control',
}

export interface ButtonLook {
  variant?: keyof typeof VARIANTS
  size?: keyof typeof SIZES
  className?: string
}

export const buttonClasses = ({ variant = 'secondary', size = 'normal', className }: ButtonLook = {}) =>
  classes(
    'inline-flex shrink-0 items-center justify-center gap-2 rounded-control text-center text-sm font-medium transition-[color,background-color,filter]',
    'disabled:opacity-50 [&_svg]:size-4',
    VARIANTS[variant],
    SIZES[size],
    className,
  )

type ButtonProps = ComponentProps<'button'> & ButtonLook & { pending?: boolean }

/** While `pending` it ignores clicks but is not disabled, which would drop the keyboard's focus. */
export function Button({ variant, size, className, pending, children, onClick, ...props }: ButtonProps) {
  return (
    <button
      type="button"
      aria-busy={pending || undefined}
      onClick={pending ? (event) => event.preventDefault() : onClick}
      className={buttonClasses({ variant, size, className })}
      {...props}
    >
      {pending && <LoaderCircle className="animate-spin" />}
      {children}
    </button>
  )
}

export function ButtonLink({ variant, size, className, ...props }: ComponentProps<typeof Link> & ButtonLook) {
  return <Link prefetch={false} className={buttonClasses({ variant, size, className })} {...props} />
}
