'use client'

import { Trash2, Upload } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useRef, useState } from 'react'
import { failureText } from '@/components/call-api'
import { useDashboard, useRefresh } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { NameCell } from '@/components/shell/table/table-rows'
import { Button } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { useFormats } from '@/components/ui/formatted'
import { Notice } from '@/components/ui/notice'
import { sendRequest } from '@/lib/storage/browser/send-request'
import { deleteProductFile } from '../actions'
import type { FileView } from '../shapes'

export function ProductFiles({
  productId,
  files,
  limitMb,
}: {
  productId: number
  files: FileView[]
  limitMb: number
}) {
  const [t, formats, dashboard, refresh] = [useTranslations(), useFormats(), useDashboard(), useRefresh()]
  const input = useRef<HTMLInputElement>(null)
  const [progress, setProgress] = useState<number>()
  const [problem, setProblem] = useState<string>()
  const mayManage = dashboard.can('products.manage')

  async function upload(file: File) {
    if (file.size > limitMb * 2 ** 20) return setProblem(t('errors.PAYLOAD_TOO_LARGE', { limit_mb: limitMb }))
    const body = new FormData()
    body.set('file', file)
    setProblem(undefined)
    setProgress(0)
    await sendRequest(dashboard, `POST /products/${productId}/files`, body, setProgress).then(
      refresh,
      (error) => setProblem(failureText(error, t('common.offline'))),
    )
    setProgress(undefined)
  }

  return (
    <Card title={t('downloads.files')} description={t('downloads.files_hint', { limit: limitMb })}>
      <div className="flex flex-col gap-3 text-sm">
        {files.length === 0 && <Notice tone="warning">{t('downloads.no_files')}</Notice>}
        {files.map(({ id, name, size_bytes }) => (
          <div key={id} className="flex items-center justify-between gap-3">
            <NameCell
              name={
                mayManage ? (
                  <a href={`/api/v1/store/product-files/${id}`} className="hover:underline">
                    {name}
                  </a>
                ) : (
                  name
                )
              }
              detail={formats.bytes(size_bytes)}
            />
            {mayManage && (
              <FormDialog
                destructive
                trigger={
                  <Button variant="ghost" size="icon" aria-label={t('shell.form.remove', { name })}>
                    <Trash2 />
                  </Button>
                }
                title={t('downloads.delete', { name })}
                description={t('downloads.delete_text')}
                submitLabel={t('common.delete')}
                defaults={{ id }}
                action={deleteProductFile}
              />
            )}
          </div>
        ))}
        {problem && <Notice tone="danger">{problem}</Notice>}
        {mayManage && (
          <Button
            className="self-start"
            pending={progress !== undefined}
            onClick={() => input.current?.click()}
          >
            {progress === undefined && <Upload />}
            {progress === undefined ? t('downloads.add') : formats.percent(Math.round(progress * 100))}
          </Button>
        )}
        <input
          ref={input}
          type="file"
          hidden
          onChange={({ target }) => {
            if (target.files?.[0]) void upload(target.files[0])
            target.value = ''
          }}
        />
      </div>
    </Card>
  )
}
