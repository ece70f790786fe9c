import { z } from 'zod'
import { PROCEDURE_NAMES } from './measurements'
import { CABS } from './settings'
import { operation, restarting } from '../../bench/control/operation'

const cab = z.enum(CABS)
const trainNumber = z.string().max(9)

export const RESTART_RADIO = restarting(
  operation(
    'restartRadio',
    {
      en: 'Switch the radio of cab {cab} off and on, and wait for its self-test.',
      zh: '将 {cab} 端车载台断电后重新加电，并等待自检结束。',
    },
    { cab },
    { started: z.boolean(), selfTestPassed: z.boolean() },
  ),
)

export const READ_RADIO_DISPLAY = operation(
  'readRadioDisplay',
  {
    en: 'Read on the radio of cab {cab}: whether the signalling is connected, whether it warns of that link, whether its end is active, and the train number.',
    zh: '在 {cab} 端车载台上读取：信号设备是否已连接、有无连接告警、本端是否激活，以及车次号。',
  },
  { cab },
  {
    signallingConnected: z.boolean(),
    linkWarning: z.boolean(),
    active: z.boolean(),
    trainNumber: z.string().optional(),
  },
)

export const SET_RADIO_CABLE = operation(
  'setRadioCable',
  {
    en: 'Leave the network cable between the signalling and the radio of cab {cab} {state}.',
    zh: '将 {cab} 端车载台与信号设备之间的网线置为 {state}。',
  },
  { cab, state: z.enum(['connected', 'pulled']) },
)

export const ACTIVATE_RADIO = operation(
  'activateRadio',
  { en: 'Press the activation button of the radio of cab {cab}.', zh: '按下 {cab} 端车载台的激活按钮。' },
  { cab },
)

export const SET_RADIO_TRAIN_NUMBER = operation(
  'setRadioTrainNumber',
  {
    en: 'Enter the train number {trainNumber} on the radio of cab {cab}.',
    zh: '在 {cab} 端车载台上手动输入车次号 {trainNumber}。',
  },
  { cab, trainNumber },
)

export const READ_RADIO_ORDER = operation(
  'readRadioOrder',
  {
    en: 'Read the number of the newest dispatch order on the radio of cab {cab}, and say whether a tone sounded. Do not sign it yet.',
    zh: '读取 {cab} 端车载台上最新调度命令的编号，并说明是否有提示音。暂不签收。',
  },
  { cab },
  { orderNumber: z.string().optional(), sounded: z.boolean() },
)

export const SIGN_RADIO_ORDER = operation(
  'signRadioOrder',
  { en: 'Sign the newest dispatch order on the radio of cab {cab}.', zh: '在 {cab} 端车载台上签收最新的调度命令。' },
  { cab },
)

export const PING_FROM_RADIO = operation(
  'pingFromRadio',
  {
    en: 'Ping the application interface server from the radio of cab {cab}.',
    zh: '由 {cab} 端车载台 PING 应用接口服务器。',
  },
  { cab },
  { answered: z.boolean() },
)

export const RECONNECT_RADIO_ANTENNA = operation(
  'reconnectRadioAntenna',
  {
    en: 'Disconnect and reconnect the antenna of the radio of cab {cab}, wait up to 40 s, and read the PLMN.',
    zh: '断开并重新连接 {cab} 端车载台的天馈线，等待至多 40 s，然后查询 PLMN。',
  },
  { cab },
  { registeredByItself: z.boolean(), plmn: z.string().optional() },
)

export const PLACE_RADIO_CALL = operation(
  'placeRadioCall',
  {
    en: 'From {from}, make a call of the kind {kind} to {to}. The dispatcher chooses a train by its vehicle or train number. Answer at each place in turn, and say who besides the caller could both hear and be heard; an individual call counts only where it rang first. Name the station of a station call, let the dispatcher try to break into a group call, and say whether an emergency call alerted the dispatcher and was itself of high priority. Then hang up.',
    zh: '由 {from} 向 {to} 发起 {kind} 呼叫。调度台按机车号或车次号选择列车。各处依次应答，说明主叫以外哪些方既能收听又能被听到；单呼须先振铃方可计入。车站呼叫给出站名；组呼时由调度台尝试强插；紧急呼叫说明调度台是否告警且该呼叫本身是否为高优先级。然后挂机。',
  },
  {
    kind: z.enum(['individual', 'group', 'emergency']),
    from: z.enum(['cab A', 'cab B', 'dispatcher']),
    to: z.enum(['dispatcher', 'driver', 'this train', 'all trains', 'station']),
  },
  {
    /** Besides the caller. */
    reached: z.array(z.enum(['cab A', 'cab B', 'dispatcher', 'other trains', 'station'])),
    duplex: z.enum(['full', 'half', 'none']),
    stationName: z.string().optional(),
    dispatcherCouldBreakIn: z.boolean().optional(),
    alertedWithPriority: z.boolean().optional(),
  },
)

export const TIME_RADIO_PROCEDURE = operation(
  'timeRadioProcedure',
  {
    en: 'Time {procedure} {attempts} times. Give the time of each success in ms, and the number of failures.',
    zh: '对 {procedure} 测量 {attempts} 次，给出每次成功的时延（ms）及失败次数。',
  },
  { procedure: z.enum(PROCEDURE_NAMES), attempts: z.int().min(1).max(1000) },
  { timesMs: z.array(z.number().positive()), failures: z.int().min(0).max(1_000_000) },
)

export const GIVE_TRAIN_NUMBER = operation(
  'giveTrainNumber',
  {
    en: 'Give the on-board signalling the train number {trainNumber}.',
    zh: '为车载信号设备设置车次号 {trainNumber}。',
  },
  { trainNumber },
)
