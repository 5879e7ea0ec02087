"""Calls the date functions on many inputs in one transformation."""

import json

from converter.pipeline.saxon import processor
from converter.resources import XSLT

STYLESHEET = f"""
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:d="urn:icar-convert:dates">
  <xsl:include href="{(XSLT / "shared/dates/read.xsl").as_uri()}"/>
  <xsl:output method="json"/>
  <!-- An end also holds the module's own keys, some of which JSON cannot take. -->
  <xsl:function name="d:shown">
    <xsl:param name="result"/>
    <xsl:sequence select="map:merge(
      for $key in tokenize('kind text start end note problem guessed iso notbefore notafter validity')
      return $result($key) ! map {{ $key: if (. instance of map(*)) then d:shown(.) else . }})"/>
  </xsl:function>
  <xsl:param name="calls"/>
  <xsl:template name="xsl:initial-template">
    <xsl:sequence select="array {{
      parse-json($calls)?* ! (
        if (?1 eq 'single') then d:shown(d:single(?2))
        else if (?1 eq 'range') then d:shown(d:range(?2, ?3))
        else if (?1 eq 'outliers') then array {{ d:outliers(?2) }}
        else if (?1 eq 'day') then array {{ d:day(?2) }}
        else array {{ d:list(?2) ! d:shown(.) }})
    }}"/>
  </xsl:template>
</xsl:stylesheet>
"""


def run(calls):
    """The result of each call, given as a function's name followed by its arguments."""
    saxon = processor()
    executable = saxon.new_xslt30_processor().compile_stylesheet(stylesheet_text=STYLESHEET, encoding="utf-8")
    executable.set_parameter("calls", saxon.make_string_value(json.dumps(calls)))
    return json.loads(executable.call_template_returning_string(None))


def brief(result):
    """A result on one line: "1861 Attribuita > 1895", "1801..1900 >", "text !reversed"."""
    start, end = (_brief_end(result[side]) if side in result else "" for side in ("start", "end"))
    kind = result["kind"]
    dates = {"single": start, "range": f"{start} > {end}", "from": f"{start} >", "to": f"> {end}"}
    return dates.get(kind, kind) + (f" !{result['problem']}" if "problem" in result else "")


def _brief_end(end):
    code = end.get("iso") or f"{end['notbefore']}..{end['notafter']}"
    return f"{code} {end.get('validity', '').removeprefix('Data')}".strip()
