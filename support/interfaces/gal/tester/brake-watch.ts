import { BRAKE_STATE, YES_NO } from '../messages/codes'
import type { MessageTable } from '../messages/tables'
import { TRAIN_INFORMATION } from '../../vobc-ats/messages/from-vobc'
import { POSITION_REPORT } from '../../vobc-zc/messages/from-vobc'
import { TRAIN_CONTROL } from '../../vobc-zc/messages/from-zc'
import type { GalPacket } from '../messages/decode'
import type { World } from '../../../tester/world'

type BrakeField = { key: string; braking: number; habit: string }

const HINT = 'throughout. That is legal, but may mean that its two codes are swapped'

const commanded = {
  key: 'emergencyBrake',
  braking: YES_NO.yes,
  habit: `The ZC commanded the emergency brake in its authorities ${HINT}. ZC 的移动授权始终带有紧急制动命令。`,
}

const toldTo = (wayside: string): BrakeField => ({
  key: 'brakeState',
  braking: BRAKE_STATE.applied,
  habit: `The VOBC told the ${wayside} of an applied emergency brake ${HINT}. VOBC 始终向 ${wayside} 报告紧急制动已施加。`,
})

const BRAKE_FIELDS = new Map<MessageTable | undefined, BrakeField>([
  [TRAIN_CONTROL, commanded],
  [POSITION_REPORT, toldTo('ZC')],
  [TRAIN_INFORMATION, toldTo('ATS')],
])

/** A brake that is never let go breaks no rule of the link, and so would pass unseen. */
export function watchBrake(world: World, { messages }: GalPacket): void {
  for (const { table, values } of messages) {
    const field = BRAKE_FIELDS.get(table)
    if (field && values) world.noteHabit(field.habit, values[field.key] === field.braking)
  }
}
