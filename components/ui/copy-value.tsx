'use client'

import { Check, Copy } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useState } from 'react'
import { Button } from './button'

/** A value that someone has to take elsewhere, such as a password or an IBAN. */
export function CopyValue({ label, value }: { label: string; value: string }) {
  const t = useTranslations('common')
  const [copied, setCopied] = useState(false)
  // The clipboard exists only over HTTPS and on localhost; a click on the value selects it in any case.
  const copy = () => navigator.clipboard?.writeText(value).then(() => setCopied(true))
  return (
    <div className="flex items-center gap-2 rounded-control bg-sunken py-2 pr-1.5 pl-3">
      <dl className="min-w-0 flex-1">
        <dt className="text-xs text-muted">{label}</dt>
        <dd className="font-mono text-sm wrap-anywhere select-all">{value}</dd>
      </dl>
      <Button
        variant="ghost"
        size="icon"
        aria-label={t(copied ? 'copied' : 'copy')}
        onClick={copy}
        onBlur={() => setCopied(false)}
      >
        {copied ? <Check /> : <Copy />}
      </Button>
    </div>
  )
}
