import type { ReactNode } from 'react'
import { classes } from '@/components/ui/classes'
import { useFormats } from '@/components/ui/formatted'
import { type ArtworkName, artworkPath } from '../../site/artwork-files'

// The home page's pictures of the product are markup. They have colours of their own, as a photo would.

interface SketchProps {
  /** What a screen reader says instead. Without it, the text beside the sketch says it all. */
  label?: string
  /** How many `em` it is wide. All sizes inside are in `em`, so it scales as a picture does. */
  ems: number
  className?: string
  children: ReactNode
}

export function Sketch({ label, ems, className, children }: SketchProps) {
  return (
    <div
      {...(label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': true })}
      className={classes('@container text-left select-none', className)}
    >
      <div className="leading-tight text-[#1d1b1a]" style={{ fontSize: `${100 / ems}cqw` }}>
        {children}
      </div>
    </div>
  )
}

export function Art({ name, eager, className }: { name: ArtworkName; eager?: boolean; className: string }) {
  return (
    <img
      src={artworkPath(name)}
      alt=""
      loading={eager ? 'eager' : 'lazy'}
      className={classes('w-full bg-[#e6d3bd] object-cover', className)}
    />
  )
}

export function Euros({ children }: { children: number }) {
  return useFormats().money(children, 'EUR')
}

export const PANEL = 'rounded-[1em] bg-white shadow-[0_0_0_1px_#0000000d,0_1em_2.5em_-1em_#00000040]'

export const GOOD =
  'rounded-full bg-[#dff3e7] px-[0.7em] py-[0.25em] font-medium whitespace-nowrap text-[#11693f]'

export const WAITING =
  'rounded-full bg-[#fcefd4] px-[0.7em] py-[0.25em] font-medium whitespace-nowrap text-[#7a4a00]'

export const QUIET = 'text-[#62626d]'
