import { useTranslations } from 'next-intl'
import { useEffect, useEffectEvent, useRef, useState } from 'react'
import { type Path, useForm } from 'react-hook-form'
import { isLanguage, LANGUAGE_NAMES } from '@/lib/i18n/languages'
import type { ActionResult, Failure } from '@/lib/next/action-result'
import { discardThemeDraft, publishTheme, saveThemeDraft } from '../../actions'
import type { Draft, Theme } from '../../theme/shapes'
import { asJson, formValues } from './form-values'

const PAUSE_MS = 700

/** The first problem, with the language of its field, which may not be the one on screen. */
function explain({ fields, message }: Failure): string {
  const [name = '', problem = message] = Object.entries(fields)[0] ?? []
  const language = name.split('.').at(-1)
  return isLanguage(language) ? `${LANGUAGE_NAMES[language]}: ${problem}` : problem
}

/** The editor's form, which saves itself as the draft whenever typing pauses. */
export function useDraft(initial: Draft) {
  const t = useTranslations('common')
  const form = useForm<Theme>({ defaultValues: formValues(initial) })
  const [stored, setStored] = useState(initial)
  const [isUnsaved, setUnsaved] = useState(false)
  const [failure, setFailure] = useState<Failure>()
  const sent = useRef({
    version: initial.version as number | undefined,
    json: asJson(formValues(initial)),
    last: Promise.resolve<unknown>(null),
  }).current

  async function send(call: Promise<ActionResult<Draft>>): Promise<ActionResult<Draft>> {
    const error = { error_code: 'OFFLINE', message: t('offline'), details: {}, fields: {} }
    const result = await call.catch(() => ({ ok: false as const, error }))
    if (result.ok) {
      sent.version = result.data.version
      setStored(result.data)
    }
    return result
  }

  function report(result: ActionResult<Draft>): boolean {
    const error = result.ok ? undefined : result.error
    form.clearErrors()
    for (const [name, message] of Object.entries(error?.fields ?? {}))
      form.setError(name as Path<Theme>, { message })
    setFailure(error)
    return result.ok
  }

  /** One call at a time, each with the version that the one before left. */
  function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const done = sent.last.then(work)
    sent.last = done
    return done
  }

  async function save(): Promise<boolean> {
    const json = asJson(form.getValues())
    let isSaved = json === sent.json
    if (!isSaved) {
      const result = await send(saveThemeDraft({ ...JSON.parse(json), version: sent.version }))
      isSaved = report(result)
      sent.json = isSaved ? json : ''
      // One wrong field holds back only its own part of the theme.
      const wrong = result.ok ? [] : Object.keys(result.error.fields).map((name) => name.split('.')[0])
      const rest = Object.entries(JSON.parse(json)).filter(([part]) => !wrong.includes(part))
      if (wrong.length > 0) await send(saveThemeDraft({ ...Object.fromEntries(rest), version: sent.version }))
    }
    setUnsaved(asJson(form.getValues()) !== sent.json)
    return isSaved
  }

  const saveInTurn = useEffectEvent(() => void inTurn(save))
  useEffect(() => {
    let [timer, seen] = [0, sent.json]
    const listening = new AbortController()
    window.addEventListener('online', () => saveInTurn(), { signal: listening.signal })
    listening.signal.onabort = form.subscribe({
      formState: { values: true },
      callback({ values }) {
        if (asJson(values) === seen) return
        seen = asJson(values)
        setUnsaved(true)
        window.clearTimeout(timer)
        timer = window.setTimeout(saveInTurn, PAUSE_MS)
      },
    })
    return () => listening.abort()
  }, [form, sent])

  async function discard() {
    const result = await send(discardThemeDraft({}))
    if (!result.ok) return result
    sent.json = asJson(formValues(result.data))
    form.reset(formValues(result.data))
    setUnsaved(false)
    setFailure(undefined)
    return result
  }

  function overwrite() {
    Object.assign(sent, { version: undefined, json: '' })
    return save()
  }

  return {
    form,
    stored,
    isUnsaved,
    problem: failure && explain(failure),
    hasConflict: failure?.error_code === 'THEME_CHANGED',
    publish: () =>
      inTurn(async () => (await save()) && report(await send(publishTheme({ version: sent.version })))),
    discard: () => inTurn(discard),
    overwrite: () => inTurn(overwrite),
  }
}
