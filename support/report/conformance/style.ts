import { Markup } from '../markup'

/** The language switch is two radio buttons, so the page needs no script. */
export const STYLE = new Markup(`
@page { size: A4; margin: 16mm 14mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif } }
body { font: 10pt/1.45 "Segoe UI", "Microsoft YaHei", "Noto Sans CJK SC", "PingFang SC", sans-serif; color: #1f2933; max-width: 200mm; margin: 8mm auto }
#zh:checked ~ main .en, #en:checked ~ main .zh { display: none }
h1 { font-size: 20pt; margin: 4mm 0 }
h2 { font-size: 13pt; border-bottom: 1.5pt solid; margin: 8mm 0 3mm }
h3 { font-size: 11pt; margin: 5mm 0 2mm }
h2, h3, summary { break-after: avoid }
table { width: 100%; border-collapse: collapse; table-layout: fixed; font-size: 8.5pt; margin: 2mm 0 }
th, td { border: .5pt solid #9aa5b1; padding: 1mm 1.5mm; text-align: left; vertical-align: top; overflow-wrap: anywhere }
th { background: #eef1f4 }
.standing { font-size: 8pt; overflow-wrap: normal }
tr:not(:has(.long)), svg, img, .signatures { break-inside: avoid }
small { color: #52606d }
pre, code { font: 7.5pt/1.35 Consolas, "DejaVu Sans Mono", monospace; white-space: pre-wrap; overflow-wrap: anywhere }
.lines { white-space: pre-line }
a { color: inherit }
svg, img { display: block; max-width: 100%; height: auto; margin: 2mm 0; border: .5pt solid #cbd2d9 }
.overall { border: 2pt solid; padding: 3mm 4mm; font-size: 16pt; font-weight: bold }
.overall p { font-size: 10pt; font-weight: normal; color: #1f2933; margin: 1mm 0 0 }
.pass { color: #1a7f37 }
.fail, .gap { color: #c62828 }
.warning, .inconclusive, .error, .missing, .not-run, .partial, .pass-in-part { color: #9a5b00 }
.signatures td { height: 15mm }
details { border-top: .5pt solid #cbd2d9; padding: 1mm 0; font-size: 9pt }
summary { cursor: pointer }
@media print {
  body { margin: 0; max-width: none }
  body > input, body > label, details:not([open]) { display: none }
  * { print-color-adjust: exact }
}
`)
