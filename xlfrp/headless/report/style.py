"""The report's style sheet. Nothing depends on colour, and nothing needs a printed background."""

_RULES = """
html { font: 9pt/1.35 Arial, "Liberation Sans", sans-serif; color: #111; background: #fff }
body { margin: 0; overflow-wrap: anywhere }
@media screen { html { background: #ddd }
  body { max-width: 180mm; margin: 8mm auto; padding: 15mm; background: #fff } }
h1 { font-size: 16pt; margin: 0 0 2mm }
h2 { font-size: 11.5pt; margin: 6mm 0 2mm; border-bottom: 1.2pt solid; break-after: avoid }
p { margin: 1.5mm 0; white-space: pre-line }
h2 + p, .band { break-after: avoid }
dl { display: flex; margin: 0; border: .6pt solid }
dl + dl { border-top: 0 }
dl div { flex: 1 1 auto; min-width: 20mm; min-height: 8mm; padding: 1mm 2mm }
dl div + div { border-left: .6pt solid }
dd { margin: 0 }
dt, .small { font-size: 7.5pt; color: #444; font-weight: normal }
.verdict { margin: 4mm 0; padding: 2.5mm 4mm; border: 1.2pt solid }
.verdict > strong { font-size: 17pt }
.verdict.adverse { border: 5pt double #a00000 }
.verdict.adverse > strong { color: #a00000 }
.verdict.doubtful { border: 2pt dashed }
table { width: 100%; table-layout: fixed; border-collapse: collapse; margin: 0 0 3mm;
  font-size: 8.3pt }
th, td { padding: .6mm 1.2mm; text-align: left; vertical-align: top }
th { border-bottom: .9pt solid }
td { border-bottom: .4pt solid #bbb }
tr, figure { break-inside: avoid }
.title td { font-size: 9.5pt; font-weight: bold; border: 0; padding-top: 2mm }
.band td { font-weight: bold; background: #eee; border-bottom: .6pt solid }
.number { text-align: right }
.number + td { padding-left: 2mm }
.failed { font-weight: bold }
.flag { border: .9pt solid; padding: 0 .8mm; white-space: nowrap; font-size: 7.5pt; color: #a00000 }
.gauge { width: 100%; height: 2.8mm; display: block; margin-top: .5mm }
figure { margin: 3mm auto; max-width: 160mm }
figcaption { font-weight: bold }
figure svg { display: block; font-size: 11px }
"""


def style_sheet(footer: str) -> str:
    """The footer goes into the CSS as it is, so it must never hold a user's text."""
    lettering = "font: 7.5pt Arial, sans-serif"
    return f"""{_RULES}@page {{ size: A4; margin: 15mm 14mm 17mm 18mm;
  @bottom-left {{ content: "{footer}"; {lettering} }}
  @bottom-right {{ content: "Page " counter(page) " of " counter(pages); {lettering} }} }}
"""
