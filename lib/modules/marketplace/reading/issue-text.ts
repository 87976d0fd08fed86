import type { Language } from '@/lib/i18n/languages'
import { translate } from '@/lib/i18n/translate'
import type { Issue } from './survey'

/** The cause alone: its line and column are shown beside it. */
export const issueText = (language: Language, issue: Pick<Issue, 'code' | 'values'>) =>
  translate(language, `marketplace.issues.${issue.code}`, { value: '', ...issue.values })
