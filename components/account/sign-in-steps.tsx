'use client'

import { type ReactNode, useState } from 'react'
import { PlainError, usePlainForm } from '@/components/ui/plain-form'

interface SignInStepsProps {
  /** Set when a provider has already vouched for the person. */
  challenge?: string
  /** What the page's address says went wrong or well, until the form has something newer to say. */
  notice: ReactNode
  first: ReactNode
  second: ReactNode
  secondEnd: ReactNode
}

/** The password, and then the code if the account has a second factor. */
export function SignInSteps({ challenge: given, notice, first, second, secondEnd }: SignInStepsProps) {
  const { error, values } = usePlainForm().state
  const [kept, keep] = useState({ challenge: given, storeCode: values?.store_code })
  const asked = (error?.details.challenge as string | undefined) ?? values?.challenge ?? kept.challenge
  const challenge = error?.error_code === 'SIGN_IN_EXPIRED' ? undefined : asked
  if (challenge !== kept.challenge) keep({ challenge, storeCode: values?.store_code })

  if (!challenge) {
    return (
      <>
        {!error && notice}
        {first}
      </>
    )
  }
  return (
    <>
      <input type="hidden" name="challenge" value={challenge} />
      <input type="hidden" name="store_code" value={values?.store_code ?? kept.storeCode ?? ''} />
      {second}
      {error?.error_code !== 'TOTP_REQUIRED' && <PlainError shownAt={['totp_code']} />}
      {secondEnd}
    </>
  )
}
