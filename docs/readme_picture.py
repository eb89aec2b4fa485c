"""Print the README's picture: an HTML calendar inside an SVG. A test keeps the file current."""

from calendrics import Date, Month
from calendrics.formatting import STYLESHEET, html_month

table = html_month(Month(1752, 9), highlight=Date(1752, 9, 14))
print(f"""\
<svg xmlns="http://www.w3.org/2000/svg" width="300" height="180">
<rect width="100%" height="100%" rx="8" fill="#fff"/>
<foreignObject x="15" y="8" width="280" height="170">
<div xmlns="http://www.w3.org/1999/xhtml" style="font: 16px sans-serif; color: #222">
<style>
{STYLESHEET}</style>
{table}
</div>
</foreignObject>
</svg>""")
