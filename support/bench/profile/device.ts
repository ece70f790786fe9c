import { settings, text } from '../../common/settings'

/** What the device is, for the reports. */
export const deviceSettings = settings({
  name: text,
  vendor: text.optional(),
  version: text.optional(),
})
