import { conclude } from '../campaign/verdict'
import type { Bilingual } from '../common/text'
import type { Finding, ScenarioResult } from '../report/result'
import type { Party } from './party'
import type { Spread } from './traffic'

/** A capture's clock may say anything. */
const LAST_DATE_MS = Date.UTC(9999, 0)

export const CANNOT_JUDGE: Bilingual[] = [
  {
    en: 'how a device takes illegal, late, repeated or forged packets',
    zh: '设备如何处理非法、迟到、重复或伪造的报文',
  },
  {
    en: 'what a device does off the wire: brakes, doors, displays, alarms',
    zh: '制动、车门、显示、报警等通信以外的行为',
  },
  { en: 'whether an authority, a position or a state is true on the track', zh: '移动授权、位置和状态是否与现场一致' },
  { en: 'whether a device that says nothing, or stops, was right to', zh: '设备不发送或停止发送是否正确' },
  {
    en: 'whether the sender, the network or the capture lost or delayed a frame',
    zh: '丢帧或延迟源于发送方、网络还是抓包',
  },
  {
    en: 'whether the two ends have one vendor, and so may exchange vendor frames',
    zh: '双方是否属于同一厂商而可以互发厂商自定义帧',
  },
]

export interface LinkResult extends ScenarioResult {
  link: {
    sender: string
    receiver: string
    routes: string[]
    frames: number
    /** Seen before, on the other network or at the tap. */
    copies: number
    cycles: number
    missingCycles: number
    periodMs: ReturnType<Spread['summary']>
    echoDelayMs: ReturnType<Spread['summary']>
  }
}

function describeFigures({ frames, copies, cycles, missingCycles, periodMs, echoDelayMs }: LinkResult['link']): string {
  const spread = (name: string, of: typeof periodMs): unknown => of && `${name} ${of.mean} ms (${of.min}..${of.max})`
  const lossPercent = ((100 * missingCycles) / (cycles + missingCycles)).toFixed(1)
  return [
    `${frames} frames${copies > 0 ? `, of which ${copies} copies` : ''}`,
    spread('period', periodMs),
    spread('echo delay', echoDelayMs),
    cycles > 1 && `${missingCycles} of ${cycles + missingCycles} cycles missing (${lossPercent} %)`,
  ]
    .filter(Boolean)
    .join('; ')
}

function findingsOf({ findings }: Party): Finding[] {
  return [...findings.values()].map(({ finding, count }) =>
    count > 1 ? { ...finding, observed: `${finding.observed} (the first of ${count})` } : finding,
  )
}

/** It cites only the requirements that it has findings on: watching shows a breach, but never that one is met. */
export function resultOf(party: Party, index: number, hasProfile: boolean): LinkResult {
  const { traffic, role, name, peerName, peer } = party
  const { frames, copies, cycles, missingCycles } = traffic
  const link = {
    sender: name,
    receiver: peerName,
    routes: [...party.routes],
    frames,
    copies,
    cycles,
    missingCycles,
    periodMs: traffic.period.summary(),
    echoDelayMs: traffic.delay.summary(),
  }
  const { findings, verdict, reason } = conclude(findingsOf(party))
  const cited = (key: 'requirement' | 'interpretation'): string[] => [
    ...new Set(findings.flatMap((each) => each[key] ?? [])),
  ]
  const remarks = [...party.remarks].map(([text, { frame, count }]) =>
    frame === undefined ? `${text}.` : `${text} (frame ${frame}${count > 1 ? `, the first of ${count}` : ''}).`,
  )
  if (!peer?.traffic.frames) remarks.push('The capture has nothing in the other direction.')
  if (hasProfile && !party.declared) remarks.push('The profile does not declare this link.')
  return {
    id: `CAPTURE-${String(index + 1).padStart(4, '0')}`,
    title: `${role.toUpperCase()} ${name} to ${peerName} on ${party.interfaceName}`,
    feature: 'Capture analysis',
    interface: party.interfaceName,
    role,
    requirements: cited('requirement'),
    interpretations: cited('interpretation'),
    verdict,
    reason: findings.length > 0 ? reason : 'no rule was seen broken; this is no test of conformance',
    startedAt: new Date(
      traffic.firstAtMs >= 0 && traffic.firstAtMs < LAST_DATE_MS ? traffic.firstAtMs : 0,
    ).toISOString(),
    durationMs: Math.max(0, Math.round(traffic.lastAtMs - traffic.firstAtMs) || 0),
    findings,
    observations: [describeFigures(link), ...link.routes, ...remarks],
    timings: [],
    testerLatenessMs: 0,
    steps: [],
    link,
  }
}
