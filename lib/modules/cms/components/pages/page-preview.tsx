'use client'

import { Eye } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useState } from 'react'
import { useFormContext } from 'react-hook-form'
import { Button } from '@/components/ui/button'
import { Dialog } from '@/components/ui/dialog'
import { type Details, fillHtml, fillText } from '../../pages/placeholders'

interface PagePreviewProps {
  /** The form's field that holds one language's texts. */
  name: string
  details: Details
}

/** What is in the editor right now, saved or not, with the placeholders filled in. */
export function PagePreview({ name, details }: PagePreviewProps) {
  const [t, { getValues }] = [useTranslations('cms.pages'), useFormContext()]
  const [open, setOpen] = useState(false)
  const { title, content }: { title: string; content: string } = getValues(name)
  return (
    <Dialog
      wide
      open={open}
      onOpenChange={setOpen}
      title={fillText(title, details) || t('preview')}
      trigger={
        <Button size="small">
          <Eye />
          {t('preview')}
        </Button>
      }
    >
      <div
        className="rich-text text-sm leading-relaxed [&_a]:pointer-events-none"
        // biome-ignore lint/security/noDangerouslySetInnerHtml: written by the editor or cleaned by the server, and filled in with escaped text
        dangerouslySetInnerHTML={{ __html: open ? fillHtml(content, details) : '' }}
      />
    </Dialog>
  )
}
