/** The texts of a platform's home page that an admin can reword, each with its greatest length. */
export const HOME_TEXTS = {
  headline: 100,
  subline: 300,
  features_title: 100,
  features_text: 300,
  steps_title: 100,
  closing_title: 100,
  closing_text: 300,
  meta_title: 70,
  meta_description: 300,
} as const

export type HomeTextName = keyof typeof HOME_TEXTS

export type HomeTexts = Record<HomeTextName, string>

export const HOME_TEXT_NAMES = Object.keys(HOME_TEXTS) as HomeTextName[]
