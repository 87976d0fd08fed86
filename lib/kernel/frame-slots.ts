import { defineSlot } from './slots'

// Places in the frame of all three dashboards. The frame is the framework's, so these are not in `contracts`.

/** In the header, before the language menu. */
export const frameActions = defineSlot('frame.actions')

/** Above the page. */
export const frameNotices = defineSlot('frame.notices')

/** Above the menu, for moving to another store or platform. */
export const frameSwitcher = defineSlot('frame.switcher')
