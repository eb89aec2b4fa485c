"""The default look of the HTML calendars."""

# Colours are mixed from the page's own text colour, so they suit a light page and a dark one.
STYLESHEET = """\
.calendrics-year {
  display: flex;
  flex-wrap: wrap;
  align-items: start;
  justify-content: start;
  gap: 1.5em 2em;
}
.calendrics-month {
  border-collapse: collapse;
  font-variant-numeric: tabular-nums;
  break-inside: avoid;
}
.calendrics-month caption {
  padding: 0.4em;
  font-weight: 600;
}
.calendrics-month :is(th, td) {
  box-sizing: border-box;
  min-width: 2.4em;
  padding: 0.35em 0.3em;
  text-align: center;
}
.calendrics-month th {
  min-width: 3em;
  font-size: 0.8em;
  font-weight: 500;
  color: color-mix(in srgb, currentColor 75%, transparent);
}
.calendrics-month thead {
  border-bottom: 1px solid color-mix(in srgb, currentColor 30%, transparent);
}
.calendrics-month abbr {
  text-decoration: none;
}
.calendrics-month td:empty::before {
  content: "\\a0"; /* so that an empty row keeps its height */
}
.calendrics-month .adjacent {
  color: color-mix(in srgb, currentColor 60%, transparent);
}
.calendrics-month .highlight {
  border-radius: 0.4em;
  background: #1d5fbf;
  color: #fff;
  font-weight: 700;
}
.calendrics-month .today {
  border-radius: 0.4em;
  box-shadow: inset 0 0 0 0.12em;
  font-weight: 700;
}
/* At the edge, a white ring would be lost in a white page, so it moves inwards. */
.calendrics-month .highlight.today {
  box-shadow: inset 0 0 0 0.12em #1d5fbf, inset 0 0 0 0.24em;
}
.calendrics-month a {
  color: inherit;
  text-decoration: underline;
  text-underline-offset: 0.2em;
}
.calendrics-month a:where(td > a) {
  display: block;
  margin: -0.35em -0.3em;
  padding: 0.35em 0.3em;
  border-radius: 0.4em;
}
.calendrics-month a:hover {
  background: color-mix(in srgb, currentColor 15%, transparent);
}
.calendrics-month.with-notes {
  display: block;
  width: 100%;
  overflow-x: auto;
}
/* Columns are equal, unless a word needs more room than its share. */
.calendrics-month.with-notes :is(th, td) {
  min-width: 1.8em;
}
.calendrics-month.with-notes thead th:not(.week) {
  width: 14.3%;
}
.calendrics-month.with-notes thead th:first-child:not(.week) {
  width: 100vw; /* it takes what is left, so the table fills the page */
}
.calendrics-month.with-notes td {
  height: 4.5em;
  border-top: 1px solid color-mix(in srgb, currentColor 20%, transparent);
  vertical-align: top;
}
.calendrics-month .notes {
  min-width: calc(100% + 0.4em);
  max-width: 7.5em; /* the most that one word can claim */
  margin: 0.35em -0.2em 0;
  padding: 0;
  list-style: none;
  font-size: clamp(0.65em, 2.4vw, 0.8em);
  font-weight: 400;
  line-height: 1.25;
  text-align: start;
  overflow-wrap: break-word;
}
.calendrics-month .notes li {
  margin: 0.2em 0 0;
  padding: 0.15em min(0.3em, 0.3vw);
  border-radius: 0.3em;
  background: color-mix(in srgb, currentColor 10%, transparent);
}
.calendrics-month .highlight li {
  background: #17498f;
}
.calendrics-month .before-gap {
  border-inline-end: 3px double #d9730d;
}
.calendrics-month .after-gap {
  border-inline-start: 3px double #d9730d;
}
/* Browsers print no backgrounds unless they are told to, so a marked day gets a frame. */
@media print {
  .calendrics-month .highlight {
    outline: 0.15em solid;
    outline-offset: -0.2em;
    color: inherit;
  }
  .calendrics-month .highlight,
  .calendrics-month .highlight li {
    background: none;
  }
}
"""
