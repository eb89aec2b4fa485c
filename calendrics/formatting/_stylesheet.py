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
.calendrics-month .highlight {
  border-radius: 0.4em;
  background: #1d5fbf;
  color: #fff;
  font-weight: 700;
}
.calendrics-month .before-gap {
  border-inline-end: 3px double #d9730d;
}
.calendrics-month .after-gap {
  border-inline-start: 3px double #d9730d;
}
"""
