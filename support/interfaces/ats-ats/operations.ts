import { z } from 'zod'
import { idParam, operation } from '../../bench/control/operation'

/** Device types, states, train fields and their values go by the keys of the wire tables; docs/ats-ats.md lists them. */
const device = { station: idParam, type: z.string(), number: idParam }
/** `alone`: no other state of the line changed with it. */
const change = { possible: z.boolean(), alone: z.boolean().optional() }
const trainValue = z.union([z.string(), z.int().min(0)])

export const READ_NEIGHBOUR_ATS_LINK = operation(
  'readNeighbourAtsLink',
  { en: 'Does the ATS count its link to the neighbouring ATS as up?', zh: 'ATS 是否认为与相邻 ATS 的通信正常？' },
  {},
  { up: z.boolean() },
)

export const READ_ATS_HOST_IN_CHARGE = operation(
  'readAtsHostInCharge',
  {
    en: 'Which host is in charge now: the one that the profile calls active, or the one it calls standby?',
    zh: '当前的主用机是配置文件中的主机（active）还是备机（standby）？',
  },
  {},
  { host: z.enum(['active', 'standby']) },
)

export const SET_ATS_STANDBY_SYNC = operation(
  'setAtsStandbySync',
  { en: 'Leave the standby host {state} with the active host.', zh: '将备机与主机的同步状态置为 {state}。' },
  { state: z.enum(['inStep', 'outOfStep']) },
)

export const SET_ATS_DEVICE_STATE = operation(
  'setAtsDeviceState',
  {
    en: 'At station {station}, bring "{state}" of {type} {number} to {value}. Is that possible? Did that state alone change?',
    zh: '将车站 {station} 的 {type} {number} 的“{state}”置为 {value}。能否做到？是否仅该状态改变？',
  },
  { ...device, state: z.string(), value: z.int().min(0) },
  change,
)

export const READ_MIRRORED_DEVICE = operation(
  'readMirroredDevice',
  {
    en: "Which states does the ATS show for {type} {number} at the neighbour's station {station}?",
    zh: 'ATS 显示的邻线车站 {station} 的 {type} {number} 处于哪些状态？',
  },
  device,
  { states: z.record(z.string(), z.int()).optional() },
)

export const SET_ATS_TRAIN_STATE = operation(
  'setAtsTrainState',
  {
    en: 'Bring "{field}" of train unit {unit} to {value}. Is that possible? Did that state alone change?',
    zh: '将车组 {unit} 的“{field}”置为 {value}。能否做到？是否仅该状态改变？',
  },
  { unit: z.string(), field: z.string(), value: trainValue },
  change,
)

export const READ_MIRRORED_TRAIN = operation(
  'readMirroredTrain',
  {
    en: "What does the ATS show for the neighbour's train unit {unit}?",
    zh: 'ATS 显示的邻线车组 {unit} 的状态是什么？',
  },
  { unit: z.string() },
  { fields: z.record(z.string(), trainValue).optional() },
)

export const HAND_OVER_ATS_TRAIN = operation(
  'handOverAtsTrain',
  {
    en: 'Let train unit {unit} leave the boundary station for the neighbouring line, {lateSeconds} s behind its plan.',
    zh: '使车组 {unit} 晚点 {lateSeconds} s 从交出站驶往邻线。',
  },
  { unit: z.string(), lateSeconds: z.int().min(0) },
)

export const SET_RECEIVING_SKIP_STOP = operation(
  'setReceivingSkipStop',
  {
    en: 'Set the skip-stop of platform {platform} to {kind}. For listedTrains, the train is trip {trip}.',
    zh: '将站台 {platform} 的跳停设置为 {kind}；指定列车跳停时，车次号为 {trip}。',
  },
  { platform: idParam, kind: z.enum(['none', 'everyTrain', 'listedTrains']), trip: z.string() },
)
