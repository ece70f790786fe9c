import { z } from 'zod'
import { idParam, operation } from '../../../bench/control/operation'

/** T/CAMET 04018.1. `first` is the cab that led at `placeTrain`, and left and right are always as seen from it. */

const cab = z.enum(['first', 'second'])
const doorCommand = z.enum(['openLeft', 'closeLeft', 'openRight', 'closeRight'])
const optionalOutput = z.boolean().default(false)

/** Tables 1 and 2. The mode selector and its confirmation are `selectMode`. */
const inputs = z.object({
  activeCab: z.enum([...cab.options, 'none']),
  integrity: z.boolean(),
  doorsLocked: z.boolean(),
  tractionIsCut: z.boolean(),
  emergencyBrakeApplied: z.boolean(),
  holdingBrakeApplied: z.boolean(),
  handleAtZero: z.boolean(),
  reversing: z.boolean(),
  cutOut: z.boolean(),
  doorControl: z.enum(['manual', 'automatic']),
  buttons: z.array(z.enum(['atoStart', 'turnback', ...doorCommand.options])),
})
export type VehicleInputs = z.output<typeof inputs>

/** Tables 3 and 4, as the vehicle gets them behind the cut-out switch. */
const outputs = z.object({
  emergencyBrake: z.boolean(),
  tractionCut: z.boolean(),
  leftDoorsEnabled: z.boolean(),
  rightDoorsEnabled: z.boolean(),
  serviceBrake: optionalOutput,
  holdingBrake: optionalOutput,
  atoActive: optionalOutput,
  atoEffortPercent: z.int().min(-100).max(100).default(0),
  atoStartLamp: optionalOutput,
  turnbackLamp: optionalOutput,
  doorCommands: z.array(doorCommand).default([]),
  unattendedCab: cab.optional(),
})
export type VehicleOutputs = z.output<typeof outputs>

export const EXCHANGE_VEHICLE_SIGNALS = operation(
  'exchangeVehicleSignals',
  {
    en: "Give the VOBC the vehicle's movement, balises and inputs, and read its outputs. It comes every few hundredths of a second.",
    zh: '向 VOBC 提供车辆运动、应答器及输入信号，并读取其输出。每几十毫秒执行一次。',
  },
  {
    wheelCm: z.number(),
    wheelSpeedCmPerS: z.number(),
    groundSpeedCmPerS: z.number(),
    balises: z.array(z.object({ id: idParam, wheelCm: z.number(), aspect: z.enum(['proceed', 'stop']).optional() })),
    inputs,
  },
  outputs.shape,
)
export type VehicleSignals = z.output<typeof EXCHANGE_VEHICLE_SIGNALS.params>

export const READ_SPEEDOMETER = operation(
  'readSpeedometer',
  {
    en: "Read the figures on the driver's display. Leave out what it does not show.",
    zh: '读取司机显示器上的数值，未显示的项不填。',
  },
  {},
  {
    speedKmPerH: z.number().optional(),
    curveSpeedKmPerH: z.number().optional(),
    targetSpeedKmPerH: z.number().optional(),
    targetDistanceCm: z.number().optional(),
  },
)

export const CYCLE_POWER = operation(
  'cyclePower',
  { en: 'Switch the VOBC off and on. Answer as the power comes back.', zh: '将 VOBC 断电再上电，上电时即应答。' },
  {},
)

/** The words among the `indications` of `readDisplay` that the closed-loop scenarios look for. */
export const ATP_INDICATIONS = [
  'atpWorking',
  'atpFailed',
  'atoWorking',
  'atoUnavailable',
  'overspeed',
  'emergencyBrake',
  'integrityLost',
  'slip',
  'onMark',
  'doorsOpen',
  'upgradeAvailable',
  'areaExit',
] as const
