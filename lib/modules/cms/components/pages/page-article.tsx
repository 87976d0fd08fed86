import { classes } from '@/components/ui/classes'
import { htmlToText } from '@/lib/rich-text/rich-text'
import { linksWithin } from '../../pages/links'
import type { PublicPage } from '../../pages/shapes'

const SUMMARY_LENGTH = 160

/** For search engines: the page's own description, or else how it begins. */
export function summaryOf({ meta_description, content }: PublicPage): string {
  if (meta_description) return meta_description
  const letters = [...htmlToText(content).replace(/\s+/g, ' ')]
  const start = letters.slice(0, SUMMARY_LENGTH).join('')
  return letters.length > SUMMARY_LENGTH ? `${start.replace(/ \S*$/, '')}…` : start
}

interface PageArticleProps {
  page: PublicPage
  /** Turns a path from the site's root into a link. */
  href(path: string): string
  headingClass: string
}

/** A published page, in a shop or on a platform's site. */
export function PageArticle({ page, href, headingClass }: PageArticleProps) {
  const { title, content, language, image } = page
  return (
    <article lang={language} className="mx-auto max-w-2xl">
      <h1 className={classes(headingClass, 'text-4xl text-balance hyphens-auto sm:text-5xl')}>{title}</h1>
      <div
        className="rich-text mt-8 text-[1.0625rem] leading-relaxed sm:mt-10 [&_h2]:font-display [&_h2]:[font-weight:var(--heading-weight,420)]! [&_h2]:text-2xl! [&_h2:not(:first-child)]:mt-10! [&_h3:not(:first-child)]:mt-7! [&_li+li]:mt-1.5 [&>p+p]:mt-5!"
        // biome-ignore lint/security/noDangerouslySetInnerHtml: cleaned when it was saved, and filled in with escaped text
        dangerouslySetInnerHTML={{ __html: linksWithin(content, href) }}
      />
      {image && (
        <a href={image.file_url} className="mt-10 block">
          <img
            src={image.file_url}
            width={image.width}
            height={image.height}
            alt={image.alt ?? title}
            className="mx-auto h-auto max-w-full"
          />
        </a>
      )}
    </article>
  )
}
