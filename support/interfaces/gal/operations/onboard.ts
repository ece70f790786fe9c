import { z } from 'zod'
import { operation, positionParam, restarting } from '../../../bench/control/operation'

const level = z.enum(['CBTC', 'intermittent', 'interlocking'])
const mode = z.enum(['AM', 'CM', 'RM', 'EUM'])
const side = z.enum(['left', 'right'])

export const PLACE_TRAIN = restarting(
  operation(
    'placeTrain',
    {
      en: 'Stand the train with its leading end at {front}, facing {direction}, and let it know its position.',
      zh: '使列车停稳，车头位于 {front}，朝向 {direction}，并完成定位。',
    },
    { front: positionParam, direction: z.enum(['up', 'down']) },
  ),
)

export const LOSE_POSITION = operation(
  'losePosition',
  { en: 'Make the train lose its position.', zh: '使列车丢失定位。' },
  {},
)

export const DRIVE_TRAIN = operation(
  'driveTrain',
  {
    en: 'Hold {speedCmPerS} cm/s (0 stops, less rolls back) whatever the display says, until the VOBC brakes.',
    zh: '不论显示如何，保持 {speedCmPerS} cm/s（0 为停车，负值为退行），直至 VOBC 实施制动。',
  },
  { speedCmPerS: z.int().min(-15_000).max(15_000) },
)

export const RUN_TRAIN = operation(
  'runTrain',
  {
    en: 'Start a run of exactly {distanceCm} cm forwards at {speedCmPerS} cm/s, over the balises on the way, to a stand.',
    zh: '使列车开始以 {speedCmPerS} cm/s 向前运行，经过沿途应答器，准确走行 {distanceCm} cm 后停稳。',
  },
  { distanceCm: z.int().min(1), speedCmPerS: z.int().min(1).max(15_000) },
)

export const CHANGE_ENDS = operation('changeEnds', { en: 'Start the change of ends.', zh: '开始折返换端。' }, {})

export const SELECT_MODE = operation(
  'selectMode',
  {
    en: 'Select {level} level and {mode} mode, to be taken as soon as the VOBC allows.',
    zh: '选择 {level} 级别和 {mode} 模式，条件具备后即转入。',
  },
  { level, mode },
)

export const RELEASE_BRAKE = operation(
  'releaseBrake',
  { en: 'Try to release the emergency brake, as a driver would.', zh: '按司机操作方式尝试缓解紧急制动。' },
  {},
)

export const SET_TRAIN_DOORS = operation(
  'setTrainDoors',
  { en: 'Command the train doors on the {side} side {state}.', zh: '将 {side} 侧车门操作为 {state}。' },
  { side, state: z.enum(['open', 'closed']) },
)

export const SET_INTEGRITY = operation(
  'setIntegrity',
  { en: 'Make the train integrity input say {state}.', zh: '将列车完整性输入置为 {state}。' },
  { state: z.enum(['complete', 'incomplete']) },
)

export const SET_SERVICE = operation(
  'setService',
  {
    en: 'Put the train {state} service. Out of service, the VOBC has to leave every wayside device.',
    zh: '将列车置为 {state}（in 投入运营，out 退出运营）。退出运营时 VOBC 需与全部地面设备注销。',
  },
  { state: z.enum(['in', 'out']) },
)

export const READ_OUTPUTS = operation(
  'readOutputs',
  { en: "Read the VOBC's outputs to the vehicle.", zh: '读取 VOBC 对车辆的输出。' },
  {},
  { emergencyBrake: z.boolean() },
)

export const READ_DISPLAY = operation(
  'readDisplay',
  { en: "Read the driver's display.", zh: '读取司机显示器。' },
  {},
  { level, mode, indications: z.array(z.string()) },
)
