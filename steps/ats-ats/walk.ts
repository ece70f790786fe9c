import { Then } from '@cucumber/cucumber'
import {
  READ_MIRRORED_DEVICE,
  READ_MIRRORED_TRAIN,
  READ_NEIGHBOUR_ATS_LINK,
  SET_ATS_DEVICE_STATE,
  SET_ATS_TRAIN_STATE,
  SET_RECEIVING_SKIP_STOP,
} from '../../support/interfaces/ats-ats/operations'
import { ATS_INVARIANTS, awaitCalm, isLive, linkPicture } from '../../support/interfaces/ats-ats/tester/invariants'
import { pictureOf, TRAIN_SCENES } from '../../support/interfaces/ats-ats/tester/line-picture'
import {
  neighboursDevices,
  type NeighboursItem,
  neighboursTrain,
  TRAIN_STATES,
} from '../../support/interfaces/ats-ats/tester/mirrored'
import { type Neighbour, neighbourOf } from '../../support/interfaces/ats-ats/tester/neighbour'
import { check, defineTerms, type World } from '../../support/vocabulary'
import type { Move } from '../../support/vocabulary/walk-terms'

/** What a neighbour, its networks and the bench can do to an ATS, and when. */

const POLL_MS = 200
const MIXTURES = [0, 1, 2, 3, 4, 5]
const NETWORK_STATES = ['whole', 'A silent', 'B silent', 'A broken', 'B broken']

interface Shown {
  item: NeighboursItem
  key: string
  value: string | number
}

const history = (): { networks: string; lastUpset: string; changes: number; shown: Shown[] } => ({
  networks: 'whole',
  lastUpset: 'none',
  changes: 0,
  shown: [],
})

/** Each of the neighbour's devices and its train gets one state, other than the last time. */
function changeNeighboursLine(neighbour: Neighbour): void {
  const { world, link, data } = neighbour
  const past = world.once(history)
  data.trainChanges = {}
  const devices = world.offers(READ_MIRRORED_DEVICE) ? neighboursDevices(neighbour) : []
  const train =
    world.offers(READ_MIRRORED_TRAIN) && link.neighbour.train ? [neighboursTrain(neighbour, TRAIN_STATES)] : []
  past.changes++
  past.shown = [...devices, ...train].flatMap((item, index) => {
    const choices = item.states.flatMap(({ key, values }) => [...values].map(([code, value]) => ({ key, code, value })))
    const choice = choices[(7 * past.changes + index) % choices.length]
    if (choice) item.change(choice.key, choice.code)
    return choice ? { item, ...choice } : []
  })
}

Then("the ATS shows the neighbour's line as it is sent", async function (this: World) {
  const { answerMs, periodMs } = neighbourOf(this)
  for (const { item, key, value } of this.once(history).shown) {
    let shown: Awaited<ReturnType<typeof item.shown>>
    const agrees = async (): Promise<unknown> => (shown = await item.shown()) && (shown[key] ?? value) === value
    check(await this.poll(agrees, answerMs + periodMs, POLL_MS), {
      expected: `${item.name} shown with "${key}" ${value}`,
      observed: `${shown?.[key] ?? 'it is not shown'} after ${answerMs + periodMs} ms`,
    })
  }
})

const sets = (name: string, value: string | number): string => `When the bench sets "${name}" to ${value}`
const isWhole = (neighbour: Neighbour): boolean => neighbour.legs().every((leg) => isLive(leg) && leg.open.length > 0)
const upsets = (by: string, steps: string): string =>
  `${sets('upset of the link', by)}\n${steps}\n${sets('upset of the link', 'over')}`
const sendsCommand = (field: string, value: string): string =>
  `When the neighbouring ATS sends a "skip-stop command" whose "${field}" is ${value}`
const MIRRORS = `Then under 04011.6:5.2.3.3.3.table4, 04011.6:5.2.3.3.4.table5:
  And the ATS shows the neighbour's line as it is sent`
const SERVES = `Then under 04011.6:5.2.3.3.7:
  And the ATS answers its neighbour's skip-stop commands`
const BOTH_HOSTS = "link between the neighbour's active host and both hosts of the device"

function changesOfOwnLine({ world, link }: Neighbour): string[] {
  const mixtures = ['sections and points', 'other devices'].flatMap((which) =>
    MIXTURES.map((each) => sets(`mixture of states of the ${which}`, each)),
  )
  const scenes = Object.keys(TRAIN_SCENES).map((scene) => sets('state of the through train', scene))
  return [
    ...(world.offers(SET_ATS_DEVICE_STATE) ? mixtures : []),
    ...(world.offers(SET_ATS_TRAIN_STATE) && link.train ? scenes : []),
  ]
}

/** What goes on during an upset has to show after it, in both directions. */
function withNews(neighbour: Neighbour, by: string, before: string, after: string): Move[] {
  const own = changesOfOwnLine(neighbour).filter((_, index) => index % 6 === neighbour.world.once(history).changes % 6)
  return (own.length > 0 ? own : ['']).map((change) => ({
    traits: [by, change.split(' to ')[0] ?? ''],
    steps: [
      before,
      change,
      sets("neighbour's line", 'changed'),
      after,
      MIRRORS,
      neighbour.link.handsOver ? SERVES : '',
    ].join('\n'),
  }))
}

const mixture = (ofTrack: boolean): { set(neighbour: Neighbour, number: number): Promise<void> } => ({
  set: ({ world }, number) => pictureOf(world).mix(ofTrack, number),
})

defineTerms(['ATSATS'], neighbourOf, {
  invariants: ATS_INVARIANTS,
  controls: {
    'mixture of states of the sections and points': mixture(true),
    'mixture of states of the other devices': mixture(false),
    'state of the through train': {
      codes: Object.keys(TRAIN_SCENES),
      set: ({ world }, scene: string) => pictureOf(world).stage(scene),
    },
    "neighbour's line": { codes: ['changed'], set: changeNeighboursLine },
    'upset of the link': {
      codes: ['bad frames', 'a changeover', 'a restart', 'over'],
      async set(neighbour, by: string) {
        if (by === 'over') return awaitCalm(neighbour)
        neighbour.world.once(linkPicture).isUpset = true
        neighbour.world.once(history).lastUpset = by
      },
    },
    'state of the networks': {
      codes: NETWORK_STATES,
      async set(neighbour, state: string) {
        neighbour.world.once(history).networks = state
        for (const leg of neighbour.legs()) {
          leg.muted = state === `${leg.network} silent`
          if (state === `${leg.network} broken`) leg.stop()
        }
        if (state === 'whole') await neighbour.start()
      },
    },
    'connection that is closed once': {
      set: (neighbour, number: number) => neighbour.legs()[number - 1]?.hangUp(),
    },
  },
  states: {
    networks: ({ world }) => world.once(history).networks,
    'in charge': ({ inCharge }) => inCharge,
    'last upset': ({ world }) => world.once(history).lastUpset,
  },
  moves: {
    "the ATS's line changes": { weight: 1.2, options: changesOfOwnLine },
    "the neighbour's line changes": { options: () => [`${sets("neighbour's line", 'changed')}\n${MIRRORS}`] },
    'a network fails or comes back': {
      weight: 1.2,
      options(neighbour) {
        const others = isWhole(neighbour) ? NETWORK_STATES.slice(1) : ['whole']
        return neighbour.link.addressB ? others.map((state) => sets('state of the networks', state)) : []
      },
    },
    'one connection is closed': {
      options: (neighbour) =>
        neighbour.link.addressB && isWhole(neighbour)
          ? neighbour
              .legs()
              .map(
                (_, index) => `${sets('connection that is closed once', index + 1)}\nWhen 2 × the settling time passes`,
              )
          : [],
    },
    'the neighbour sends a skip-stop command': {
      options: ({ link }) =>
        [
          ...['after a gap in the numbers', 'three to a frame', 'joined to the frames around it'].map((how) =>
            sendsCommand('delivery', how),
          ),
          sendsCommand('operation ID', 'one with bytes of 0x00 and 0xFF'),
          ...['one trip', 'one unit'].map((which) => sendsCommand('skipping train', which)),
        ].flatMap((sends) =>
          link.handsOver
            ? `${sends}\nThen under 04011.6:5.2.3.3.7:\nAnd the ATS sends a receipt with the same operation id`
            : [],
        ),
    },
    'the neighbour sends a command that has to be dropped': {
      weight: 0.6,
      options: ({ link }) =>
        [
          ['protocol version', 'wrong', '5.2.2.3.2.table1.note-c'],
          ['delivery', 'with an older number', '5.2.2.3.2.table1.dual-drop'],
          ['end marker', '0xFDFC', '5.2.2.3.3.a'],
          ['platform count', '2', '5.2.2.3.3.a'],
        ].flatMap(([field = '', value = '', clause]) => {
          const drops = `Then under 04011.6:${clause}:\nAnd the ATS drops${clause === '5.2.2.3.3.a' ? ' or refuses' : ''} that command, and still answers a sound one`
          return link.handsOver ? upsets('bad frames', `${SERVES}\n${sendsCommand(field, value)}\n${drops}`) : []
        }),
    },
    'the dispatcher sets a skip-stop': {
      needs: [SET_RECEIVING_SKIP_STOP],
      options({ link, world }) {
        const last = world.bench.last(SET_RECEIVING_SKIP_STOP)?.params.kind
        const which = last === 'everyTrain' ? (link.neighbour.train ? 'one trip' : 'no train') : 'every train'
        if (which === 'no train') return [sets('skip-stop at the receiving station', which)]
        const answers = [
          'a receipt',
          'a receipt with reserved data',
          'a receipt from a station',
          'a receipt for the last repeat only',
        ]
        return (link.receives ? answers : []).map((answer) => ({
          traits: [answer, which],
          steps: `${sets("neighbour's answer to a command", answer)}
            ${sets('skip-stop at the receiving station', which)}
            Then under 04011.6:5.2.3.3.6.command:
            And the ATS sends a "command for that skip-stop"
            And under 04011.6:5.2.3.3.6.repeats:
            And the ATS ${
              answer.endsWith('only')
                ? 'repeats that command as often as declared, after waits of the receipt timeout - 1 cycle to the receipt timeout + 2 cycles'
                : 'sends no "repeat of that command" for the receipt timeout + the allowance'
            }`,
        }))
      },
    },
    'the neighbour sends data without heartbeats': {
      weight: 0.6,
      needs: [READ_NEIGHBOUR_ATS_LINK],
      options: (neighbour) =>
        isWhole(neighbour)
          ? [
              `${sets("neighbour's frames", 'data only')}
               Then under 04011.6:5.2.2.3.3.b.2.timeout:
               And the ATS goes on showing "link to the neighbour" as up for the timeout + the allowance + 100 ms
               ${upsets('bad frames', sets("neighbour's frames", 'usual'))}`,
            ]
          : [],
    },
    "the neighbour's active host is lost for a while": {
      weight: 0.8,
      options: (neighbour) =>
        (isWhole(neighbour) && neighbour.link.standby ? ['silent', 'broken'] : []).flatMap((how) =>
          withNews(
            neighbour,
            how,
            `${sets(BOTH_HOSTS, how)}\nWhen the timeout + the allowance passes`,
            `When the timeout + the allowance passes\n${sets(BOTH_HOSTS, 'restored')}\nThen the invariants hold\n${sets('upset of the link', 'over')}`,
          ),
        ),
    },
    'the neighbour starts again': {
      weight: 0.6,
      options: (neighbour) =>
        isWhole(neighbour)
          ? withNews(
              neighbour,
              'restart',
              '',
              upsets('a restart', sets('connections between the two ATS', 'those of a restarted neighbour')),
            )
          : [],
    },
  },
})
