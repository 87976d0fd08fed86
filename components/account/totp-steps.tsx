'use client'

import { type ReactNode, useState } from 'react'
import { buttonClasses } from '@/components/ui/button'
import { CopyValue } from '@/components/ui/copy-value'
import { Notice } from '@/components/ui/notice'
import { usePlainForm } from '@/components/ui/plain-form'
import { QrCode } from '@/components/ui/qr-code'

/** A shop's pages get no messages but their own, so the server hands these over. */
export type TotpTexts = Record<'scan' | 'qr' | 'key' | 'keep' | 'download' | 'done', string>

/** Shows `children` until the form answers with recovery codes, and then those. */
export function RecoveryCodes({
  texts,
  doneHref,
  children,
}: {
  texts: TotpTexts
  doneHref: string
  children: ReactNode
}) {
  const codes = (usePlainForm().state.data as { recovery_codes?: string[] } | undefined)?.recovery_codes
  if (!codes) return children
  return (
    <>
      <Notice tone="success">{texts.keep}</Notice>
      <ul className="grid gap-x-4 gap-y-1.5 rounded-control bg-sunken p-4 font-mono text-sm sm:grid-cols-2">
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <div className="flex flex-wrap gap-2">
        <a
          href={`data:text/plain,${encodeURIComponent(codes.join('\n'))}`}
          download="recovery-codes.txt"
          className={buttonClasses()}
        >
          {texts.download}
        </a>
        <a href={doneHref} className={buttonClasses({ variant: 'primary' })}>
          {texts.done}
        </a>
      </div>
    </>
  )
}

/** `start` until the form answers with a secret; then that, and `confirm`. */
export function TotpSetupSteps({
  texts,
  start,
  confirm,
}: {
  texts: TotpTexts
  start: ReactNode
  confirm: ReactNode
}) {
  const { data, values } = usePlainForm().state
  const [kept, keep] = useState<string>()
  const url = (data as { otpauth_url?: string } | undefined)?.otpauth_url ?? values?.otpauth_url ?? kept
  if (url !== kept) keep(url)
  if (!url) return start
  return (
    <>
      <input type="hidden" name="otpauth_url" value={url} />
      <p className="text-sm">{texts.scan}</p>
      <QrCode text={url} label={texts.qr} />
      <CopyValue label={texts.key} value={/[?&]secret=(\w+)/.exec(url)?.[1] ?? ''} />
      {confirm}
    </>
  )
}
