import { useTranslations } from 'next-intl'
import { useRef, useState } from 'react'
import { failureText } from '@/components/call-api'
import { useDashboard } from '@/components/shell/dashboard-context'
import { sendRequest } from './send-request'

export interface Upload {
  key: number
  name: string
  /** How much has been sent, from 0 to 1. */
  share: number
  problem?: string
}

/** Sends files one after another, so that they arrive in the order in which they were chosen. */
export function useUploads<Reply>(
  path: `/${string}`,
  onArrival: (reply: Reply) => void,
  fields: Record<string, string> = {},
) {
  const [t, dashboard] = [useTranslations('common'), useDashboard()]
  const [uploads, setUploads] = useState<Upload[]>([])
  const queue = useRef({ count: 0, last: Promise.resolve(true) }).current

  async function send(file: File, key: number): Promise<boolean> {
    const change = (changes: Partial<Upload>) =>
      setUploads((all) => all.map((upload) => (upload.key === key ? { ...upload, ...changes } : upload)))
    const form = new FormData()
    for (const [name, value] of Object.entries(fields)) form.set(name, value)
    form.set('file', file)
    try {
      onArrival(await sendRequest<Reply>(dashboard, `POST ${path}`, form, (share) => change({ share })))
      setUploads((all) => all.filter((upload) => upload.key !== key))
      return true
    } catch (error) {
      change({ problem: failureText(error, t('offline')) })
      return false
    }
  }

  /** Answers whether all of them arrived. */
  async function upload(files: File[]): Promise<boolean> {
    setUploads((all) => all.filter(({ problem }) => !problem))
    const outcomes = files.map((file) => {
      const key = queue.count++
      setUploads((all) => [...all, { key, name: file.name, share: 0 }])
      queue.last = queue.last.then(() => send(file, key))
      return queue.last
    })
    return (await Promise.all(outcomes)).every(Boolean)
  }

  return { uploads, upload }
}
