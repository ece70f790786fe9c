import { BRAKE_STATE, YES_NO } from '../messages/codes'
import type { MessageTable } from '../messages/tables'
import { TRAIN_INFORMATION } from '../../vobc-ats/messages/from-vobc'
import { POSITION_REPORT } from '../../vobc-zc/messages/from-vobc'
import { TRAIN_CONTROL } from '../../vobc-zc/messages/from-zc'
import type { GalPacket } from '../messages/decode'
import type { World } from '../../../tester/world'

const HINT = 'throughout. That is legal, but may mean that its two codes are swapped'

const BRAKE_FIELDS = new Map<MessageTable | undefined, { key: string; braking: number; habit: string }>([
  [
    TRAIN_CONTROL,
    {
      key: 'emergencyBrake',
      braking: YES_NO.yes,
      habit: `The ZC commanded the emergency brake in its authorities ${HINT}. ZC 的移动授权始终带有紧急制动命令。`,
    },
  ],
  [
    POSITION_REPORT,
    {
      key: 'brakeState',
      braking: BRAKE_STATE.applied,
      habit: `The VOBC told the ZC of an applied emergency brake ${HINT}. VOBC 始终向 ZC 报告紧急制动已施加。`,
    },
  ],
  [
    TRAIN_INFORMATION,
    {
      key: 'brakeState',
      braking: BRAKE_STATE.applied,
      habit: `The VOBC told the ATS of an applied emergency brake ${HINT}. VOBC 始终向 ATS 报告紧急制动已施加。`,
    },
  ],
])

/** A brake that is never let go breaks no rule of the link, and so would pass unseen. */
export function watchBrake(world: World, { messages }: GalPacket): void {
  for (const { table, values } of messages) {
    const field = BRAKE_FIELDS.get(table)
    if (field && values) world.noteHabit(field.habit, values[field.key] === field.braking)
  }
}
