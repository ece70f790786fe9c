import { DEVICE_TYPES } from '../../support/interfaces/ats-ats/messages/colour-codes'
import { TRAIN_STATE_FIELDS } from '../../support/interfaces/ats-ats/messages/messages'
import { CYCLIC_DELIVERIES } from '../../support/interfaces/ats-ats/tester/deliveries'
import {
  neighboursDevices,
  type NeighboursItem,
  neighboursTrain,
} from '../../support/interfaces/ats-ats/tester/mirrored'
import { type Neighbour, neighbourOf } from '../../support/interfaces/ats-ats/tester/neighbour'
import { type ControlTerm, defineTerms, notRun, type ReadingTerm } from '../../support/vocabulary'

/** Single states of the neighbour's line: what the neighbour sends of them, and what the device then shows. */

type StateTerm = ControlTerm<Neighbour> & ReadingTerm<Neighbour>

function stateTerm(
  itemOf: (neighbour: Neighbour) => NeighboursItem,
  key: string,
  codes: Readonly<Record<string, number>> = {},
): StateTerm {
  return {
    codes,
    set: (neighbour, code: number) => itemOf(neighbour).change(key, code),
    answerMs: ({ answerMs, periodMs }) => answerMs + periodMs,
    async read(neighbour) {
      const item = itemOf(neighbour)
      const states = await item.shown()
      const shown = states?.[key]
      if (states && shown === undefined && neighbour.world.step.kind === 'given')
        notRun(`the device does not show "${key}" of ${item.name}`)
      return typeof shown === 'string' ? (codes[shown] ?? shown) : shown
    },
  }
}

function ofTrain(key: string): StateTerm {
  const { codes } = TRAIN_STATE_FIELDS.find((field) => field.key === key) ?? {}
  return stateTerm((neighbour) => neighboursTrain(neighbour, []), key, codes)
}

function ofDevice(typeKey: string, key: string, index = 0): StateTerm {
  const types = DEVICE_TYPES.filter((type) => type.key === typeKey)
  const itemOf = (neighbour: Neighbour): NeighboursItem =>
    neighboursDevices(neighbour, types).at(index) ??
    notRun(`the neighbour's stations in the profile list no ${typeKey}`)
  return stateTerm(itemOf, key, types[0]?.states.find((state) => state.key === key)?.codes)
}

const STATES = {
  "colour of the neighbour's signal": ofDevice('signal', 'lowerColour'),
  "colour of the neighbour's last signal": ofDevice('signal', 'lowerColour', -1),
  "neighbour's screen doors": ofDevice('screenDoors', 'doors'),
  "doors of the neighbour's train": ofTrain('doors'),
  "emergency brake of the neighbour's train": ofTrain('emergencyBrake'),
}

defineTerms(['ATSATS'], neighbourOf, {
  readings: STATES,
  controls: {
    ...STATES,
    "neighbour's cyclic messages": {
      codes: Object.keys(CYCLIC_DELIVERIES),
      set(neighbour, how: string) {
        neighbour.sendCyclic = (sound) => {
          const [packet = sound, changes] = CYCLIC_DELIVERIES[how]?.(sound, neighbour) ?? []
          neighbour.send(neighbour.ownPair, [packet], changes)
        }
      },
    },
  },
})
