import { useTranslations } from 'next-intl'
import { useEffect, useEffectEvent, useRef, useState } from 'react'
import { type Path, useForm } from 'react-hook-form'
import type { ActionResult } from '@/lib/next/action-result'
import { discardThemeDraft, publishTheme, saveThemeDraft } from '../../actions'
import type { Draft, Theme } from '../../theme/shapes'

const PAUSE_MS = 700

const themeOf = ({ version, is_published, published_at, images, warnings, ...theme }: Draft): Theme => theme

/** An empty field is one that is not set. */
const asText = (theme: Theme) => JSON.stringify(theme, (_, value) => (value === '' ? undefined : value))

/** The editor's form, which saves itself as the draft whenever typing pauses. */
export function useDraft(initial: Draft) {
  const t = useTranslations('common')
  const form = useForm<Theme>({ defaultValues: themeOf(initial) })
  const [stored, setStored] = useState(initial)
  const [isUnsaved, setUnsaved] = useState(false)
  const [problem, setProblem] = useState<string>()
  const sent = useRef({
    version: initial.version,
    text: asText(themeOf(initial)),
    last: Promise.resolve<Draft | undefined>(initial),
  }).current

  async function attempt(call: (version: number) => Promise<ActionResult<Draft>>) {
    const result = await call(sent.version).catch(() => undefined)
    form.clearErrors()
    if (result?.ok) {
      sent.version = result.data.version
      setStored(result.data)
      setProblem(undefined)
      return result.data
    }
    const fields = Object.entries(result?.error.fields ?? {})
    for (const [name, message] of fields) form.setError(name as Path<Theme>, { message })
    setProblem(fields[0]?.[1] ?? result?.error.message ?? t('offline'))
    return undefined
  }

  /** One call at a time, each with the version that the one before left. */
  function inTurn(work: () => Promise<Draft | undefined>) {
    sent.last = sent.last.then(work)
    return sent.last
  }

  async function save() {
    const text = asText(form.getValues())
    if (text === sent.text && !problem) {
      setUnsaved(false)
      return stored
    }
    const saved = await attempt((version) => saveThemeDraft({ ...JSON.parse(text), version }))
    if (saved) sent.text = text
    setUnsaved(asText(form.getValues()) !== sent.text)
    return saved
  }

  const saveInTurn = useEffectEvent(() => void inTurn(save))
  useEffect(() => {
    let [timer, seen] = [0, sent.text]
    return form.subscribe({
      formState: { values: true },
      callback({ values }) {
        if (asText(values) === seen) return
        seen = asText(values)
        setUnsaved(true)
        window.clearTimeout(timer)
        timer = window.setTimeout(saveInTurn, PAUSE_MS)
      },
    })
  }, [form, sent])

  async function discard() {
    const published = await attempt((version) => discardThemeDraft({ version }))
    if (!published) return undefined
    sent.text = asText(themeOf(published))
    form.reset(themeOf(published))
    setUnsaved(false)
    return published
  }

  return {
    form,
    stored,
    isUnsaved,
    problem,
    publish: () => inTurn(async () => (await save()) && attempt((version) => publishTheme({ version }))),
    discard: () => inTurn(discard),
  }
}
