import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PACKAGE_ROOT } from '../../support/common/package-files'

export interface Recipe {
  place: string
  lines: string[]
  /** The whole profile that the page shows, if it shows one. */
  profile?: string
}

/** A block with one of these commands is left to another check, or needs what a reader has and a check has not. */
const LEFT_OUT = [
  /^npm (ci|run|test)\b|^npx cucumber-js (?!.*"profile")/, // for work in a checkout
  /^tcpdump /, // .ci/checks/analyse.sh
  /^(wireshark|tshark) /, // .ci/checks/wireshark.sh
  /^python3 /, // test/control/python-adapter.test.ts
  / --shard /, // scripts/check-package.sh
]
/** A word in capitals stands for something of the reader's. */
const HAS_PLACEHOLDER = /^[^#]* [A-Z]{3,}(\s|$)/

function blocksOf(text: string, language: string) {
  return [...text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map((match) => ({
    body: match[1],
    line: text.slice(0, match.index).split('\n').length,
  }))
}

/** The `sh` blocks of the manual. */
export function recipes(): Recipe[] {
  const pages = [
    'README.md',
    'README.zh-CN.md',
    ...readdirSync(join(PACKAGE_ROOT, 'docs')).map((name) => `docs/${name}`),
  ]
  return pages
    .filter((page) => page.endsWith('.md'))
    .flatMap((page) => {
      const text = readFileSync(join(PACKAGE_ROOT, page), 'utf8')
      const profile = blocksOf(text, 'yaml').find(({ body }) => /^format: 1\nrole:/.test(body))?.body
      return blocksOf(text, 'sh').map(({ body, line }) => ({
        place: `${page}:${line}`,
        lines: body
          .replaceAll('\\\n', ' ')
          .split('\n')
          .filter((each) => each.trim() && !HAS_PLACEHOLDER.test(each)),
        profile,
      }))
    })
    .filter(({ lines }) => lines.length > 0 && !lines.some((line) => LEFT_OUT.some((command) => command.test(line))))
}
