import { type Content, type Markup, markup } from '../markup'
import { picturesOf } from '../pictures/pictures'
import { type Attachment, chargedWith, type Finding, type ScenarioRecord } from '../result'
import { facts } from './table'
import { badge, both, say } from './words'

function findingFacts(finding: Finding): Markup {
  const { verdict, requirement, expected, observed, interpretation } = finding
  const rows: [Content, Content][] = [
    [badge(verdict), requirement ? chargedWith(finding).join(', ') : expected ? '' : observed],
    [say('Expected', '预期'), expected],
    [say('Observed', '实测'), (requirement ?? expected) && observed],
    [say('Interpretation', '条款解释'), interpretation && markup`<a href="#${interpretation}">${interpretation}</a>`],
  ]
  return facts(rows.filter(([, value], index) => index === 0 || value))
}

/** As an image, a plot from a user's own step can run no script and fetch nothing. */
function plot({ name, content }: Attachment): Markup {
  return markup`<img alt="${name}" src="data:image/svg+xml;base64,${Buffer.from(content).toString('base64')}">`
}

/** Only what is open is printed, which at first is the failures and warnings. */
export function scenarioDetail(record: ScenarioRecord): Markup {
  const { id, title, verdict, findings, observations, situations = [] } = record.result
  const open = (verdict === 'fail' || verdict === 'warning') && markup` open`
  return markup`<details${open}><summary>${badge(verdict)} <span id="${id}">${id}</span> ${title}</summary>${[
    situations.map((situation) => markup`<p>${say('Situation', '工况')}: ${both(situation)}</p>`),
    findings.map(findingFacts),
    observations.length > 0 && markup`<ul>${observations.map((fact) => markup`<li>${fact}</li>`)}</ul>`,
    picturesOf(record).map(({ svg }) => svg),
    record.attachments.filter(({ mediaType }) => mediaType === 'image/svg+xml').map(plot),
  ]}</details>\n`
}
