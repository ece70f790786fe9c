import { execFileSync } from 'node:child_process'
import { createWriteStream, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { after, before, describe, it } from 'node:test'
import { pathToFileURL } from 'node:url'
import { CucumberHtmlStream } from '@cucumber/html-formatter'
import { expect } from 'chai'
import { chromium } from 'playwright-core'
import { generateAllurePage } from '../../support/report/allure-page'
import { cli } from '../helpers/cli'
import { scratchFolder } from '../helpers/files'
import { HOSTILE_NAME, MIXED, sampleReport } from '../helpers/sample-report'

// Needs Chromium and Java, so `npm test` leaves it out. With SCREENSHOTS set to a folder, it keeps what it saw.
const { SCREENSHOTS, CHROMIUM = execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim() } = process.env

describe('in Chromium', () => {
  let browser
  let path: string

  before(async () => {
    ;({ path } = await sampleReport(MIXED))
    browser = await chromium.launch({
      executablePath: CHROMIUM,
      args: ['--disable-background-networking', '--disable-component-update'],
    })
  })
  after(() => browser.close())

  async function open(file: string, hash = '') {
    const page = await browser.newPage({ viewport: { width: 1400, height: 1200 } })
    const requests: string[] = []
    await page.route(/^(https?|wss?):/, (route) => requests.push(route.request().url()) && route.abort())
    await page.goto(pathToFileURL(file).href + hash)
    return { page, requests }
  }

  for (const [label, heading, other] of [
    ['中文', '不通过（部分测试）', 'FAILED'],
    ['English', 'FAILED (PARTIAL)', '不通过'],
  ]) {
    it(`the report reads in ${label}, fits A4 and asks for nothing`, async () => {
      const { page, requests } = await open(join(path, 'report.html'))
      await page.getByLabel(label).check()
      expect(await page.locator('.overall').innerText())
        .to.include(heading)
        .and.not.include(other)
      expect(await page.locator('main').innerText()).to.include(HOSTILE_NAME)
      if (SCREENSHOTS) await page.screenshot({ path: join(SCREENSHOTS, `report-${label}.png`) })
      if (SCREENSHOTS) await page.pdf({ path: join(SCREENSHOTS, `report-${label}.pdf`), preferCSSPageSize: true })
      await page.emulateMedia({ media: 'print' })
      await page.setViewportSize({ width: 688, height: 1000 })
      expect(await page.evaluate('document.documentElement.scrollWidth')).to.be.at.most(688)
      expect(requests).to.deep.equal([])
    })
  }

  it("Cucumber's HTML formatter opens the messages of a run", async () => {
    const out = scratchFolder()
    await cli('run', '--tags', '@id:ZC-MA-001', '--out', out, '--no-allure-page')
    const lines = readFileSync(join(out, 'messages.ndjson'), 'utf8').trim().split('\n')
    await pipeline(
      lines.map((line) => JSON.parse(line)),
      new CucumberHtmlStream(),
      createWriteStream(join(out, 'page.html')),
    )
    const { page } = await open(join(out, 'page.html'))
    await page.getByText('100% (1 / 1) passed').waitFor()
    await page.getByText('features/vobc-zc/zc/').first().waitFor()
  })

  it('the Allure page shows a failure with its pictures, and asks for nothing', async () => {
    const { page, requests } = await open(generateAllurePage(path))
    await page.getByText(HOSTILE_NAME).first().waitFor()
    await page.getByText('Suites').first().click()
    for (const text of [
      'T/CAMET 04011.2',
      'Clause 5.1.3.3',
      'ZC under test',
      'ZC-TIME-002',
      'Sequence diagram',
      'Timeline 时间轴',
    ]) {
      await page.getByText(text).first().click()
    }
    expect(await page.locator('body').innerText()).to.include('fail: 04011.2:5.1.3.3.b.3')
    await page.locator('img[src^="data:image/svg"], img[src^="blob:"]').first().waitFor()
    if (SCREENSHOTS) await page.screenshot({ path: join(SCREENSHOTS, 'allure.png') })
    expect(requests).to.deep.equal([])
  })
})
