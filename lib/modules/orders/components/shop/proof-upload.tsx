'use client'

import { Upload } from 'lucide-react'
import { useRouter } from 'next/navigation'
import { useTranslations } from 'next-intl'
import { useRef, useState, useTransition } from 'react'
import { failureText } from '@/components/call-api'
import { useShop } from '@/components/storefront/shop-context'
import { Button } from '@/components/ui/button'
import { Notice } from '@/components/ui/notice'
import type { OrderDetailView } from '../../shapes'

export function ProofUpload({ order: { access_key, proofs } }: { order: OrderDetailView }) {
  const [t, router, { api }] = [useTranslations(), useRouter(), useShop()]
  const input = useRef<HTMLInputElement>(null)
  const [isSending, send] = useTransition()
  const [problem, setProblem] = useState<string>()
  const latest = proofs.at(-1)

  async function upload(file: File) {
    const body = new FormData()
    body.set('file', file)
    setProblem(undefined)
    await api(`/orders/by-key/${access_key}/proofs`, body).then(router.refresh, (error) =>
      setProblem(failureText(error, t('common.offline'))),
    )
  }

  return (
    <div className="flex flex-col gap-3 text-sm">
      {latest?.status === 'pending' && (
        <Notice tone="success">{t('orders.shop.proof_received', { name: latest.file_name })}</Notice>
      )}
      {latest?.status === 'rejected' && <Notice tone="warning">{t('orders.shop.proof_rejected')}</Notice>}
      {problem && <Notice tone="danger">{problem}</Notice>}
      {latest?.status !== 'pending' && <p className="text-muted">{t('orders.shop.proof_hint')}</p>}
      <Button className="self-start" pending={isSending} onClick={() => input.current?.click()}>
        <Upload />
        {t('orders.shop.upload_proof')}
      </Button>
      <input
        ref={input}
        type="file"
        accept=".pdf,.jpg,.jpeg,.png,.webp,.heic"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0]
          if (file) send(() => upload(file))
          target.value = ''
        }}
      />
    </div>
  )
}
