import { ImageIcon } from 'lucide-react'
import { classes } from './classes'

/** A small square picture beside a name, which says all that its alt text could. */
export function Thumbnail({ src, className = 'size-10' }: { src?: string | null; className?: string }) {
  return (
    <span
      className={classes(
        'grid shrink-0 place-items-center overflow-hidden rounded-control border bg-sunken',
        className,
      )}
    >
      {src ? (
        <img src={src} alt="" loading="lazy" className="size-full min-h-0 object-cover" />
      ) : (
        <ImageIcon className="size-4 text-muted" />
      )}
    </span>
  )
}

export function Avatar({ name }: { name: string }) {
  const initials = name.split(/\s+/, 2).map((word) => [...word][0])
  return (
    <span
      aria-hidden
      className="grid size-8 shrink-0 place-items-center rounded-full bg-accent/10 text-xs font-semibold text-accent uppercase"
    >
      {initials.join('')}
    </span>
  )
}
