import type messages from '../messages/en.json'

/** So that no issue is reported without a text. */
export type IssueCode = keyof typeof messages.issues
