import { z } from 'zod'
import { crossChecked, settings, text } from '../../common/settings'

const document = crossChecked(
  settings({ /** Relative to the profile. */ file: text.optional(), reference: text.optional() }),
  ({ file, reference }, complain) => {
    if (!file?.trim() && !reference?.trim()) complain([], 'give a "file" or a "reference"')
  },
)

/** The document for each requirement that no bench can test, by the requirement's id. */
export const evidenceSettings = z.record(z.string(), document, { error: 'expected requirement ids as keys' })
