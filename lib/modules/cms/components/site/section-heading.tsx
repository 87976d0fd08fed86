import { classes } from '@/components/ui/classes'

interface SectionHeadingProps {
  /** A word or two above the title. */
  topic: string
  title: string
  text?: string
  centred?: boolean
}

export function SectionHeading({ topic, title, text, centred }: SectionHeadingProps) {
  return (
    <div className={classes('max-w-2xl min-w-0', centred && 'mx-auto text-center')}>
      <p className="text-sm font-semibold tracking-widest text-accent uppercase">{topic}</p>
      <h2 className="site-heading mt-4 text-4xl sm:text-[3.25rem]">{title}</h2>
      {text && <p className="mt-5 text-lg leading-relaxed text-pretty text-muted">{text}</p>}
    </div>
  )
}
