import type { ComponentProps, ReactNode } from 'react'

export function Step({ title, aside, children }: { title: string; aside?: ReactNode; children: ReactNode }) {
  return (
    <fieldset className="relative min-w-0">
      <legend className="heading mb-5 text-2xl">{title}</legend>
      {children}
      {aside && <p className="mt-3 text-sm text-muted">{aside}</p>}
    </fieldset>
  )
}

/** One way to ship or to pay. */
export function Choice({
  label,
  hint,
  end,
  ...radio
}: ComponentProps<'input'> & { label: string; hint?: string; end?: ReactNode }) {
  return (
    <label className="mt-2.5 flex min-h-14 cursor-pointer items-center gap-3.5 rounded-control border border-line-strong/60 bg-surface px-4 py-3 text-sm transition-colors first-of-type:mt-0 has-checked:border-accent has-checked:ring-1 has-checked:ring-accent">
      <input type="radio" required className="size-4.5 shrink-0" {...radio} />
      <span className="min-w-0 flex-1">
        <span className="block font-medium">{label}</span>
        {hint && <span className="text-muted">{hint}</span>}
      </span>
      {end}
    </label>
  )
}
