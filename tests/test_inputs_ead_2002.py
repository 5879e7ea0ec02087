"""An EAD 2002 tree is refused whole: a component converted without its fonds would lose what hides it."""

import pytest
from builders import EAD, creator, envelope
from support import convert

from converter import ConversionError

HEADER = "<eadheader><eadid>IT-1</eadid></eadheader>"
SERIES = (
    '<c01 level="series"><did><unitid>S1</unitid><unittitle>Fascicoli sanitari</unittitle></did>'
    "<processinfo><p>pubblicata</p></processinfo></c01>"
)
DID = "<did><unitid>F1</unitid><unittitle>Ospizio di Valdoro</unittitle></did>"
FONDS = f'<archdesc level="fonds" audience="internal">{DID}<dsc>{SERIES}</dsc></archdesc>'
TREES = {
    "plain": f"<ead>{HEADER}{FONDS}</ead>",
    "comment": f"<ead><!-- copia -->{HEADER}{FONDS}</ead>",
    "instruction": f"<ead><?editor x?>{HEADER}{FONDS}</ead>",
    "element": f"<ead><frontmatter/>{HEADER}{FONDS}</ead>",
    "letter case": f"<ead><eadHeader/>{FONDS}</ead>",
    "no level or dsc": f'<ead>{HEADER}<archdesc audience="internal">{DID}{SERIES}</archdesc></ead>',
    "namespace alone": f'<ead xmlns="urn:isbn:1-931666-22-9">{FONDS}</ead>',
    "namespace of EAD3": f'<ead xmlns="{EAD}">{HEADER}{FONDS}</ead>',
    "component": f'<c xmlns="urn:isbn:1-931666-22-9" audience="internal">{DID}{SERIES}</c>',
    "upper case root": f"<EAD>{HEADER}{FONDS}</EAD>",
    "group": f'<eadgrp>{HEADER}<archdescgrp audience="internal"><dscgrp>{SERIES}</dscgrp></archdescgrp></eadgrp>',
}


def test_in_an_envelope_each_is_rejected_whole(tmp_path):
    result = convert(tmp_path, envelope(*TREES.values(), creator()))
    assert (result.status, set(result.records)) == (1, {"P1"})
    assert [row["value"] for row in result.findings("unknown-record")] == ["EAD 2002"] * len(TREES)
    rejected = [path.read_text("utf-8") for path in result.report.glob("rejected/*.xml")]
    assert [text.count("Fascicoli sanitari") for text in rejected] == [1] * len(TREES)


def test_in_a_folder_each_is_passed_over_by_name(tmp_path):
    (tmp_path / "dump").mkdir()
    for name, text in {**TREES, "agent": creator()}.items():
        (tmp_path / f"dump/{name}.xml").write_text(text, "utf-8")
    result = convert(tmp_path, tmp_path / "dump")
    assert set(result.records) == {"P1"}
    assert [row["value"] for row in result.findings("other-xml")] == ["EAD 2002"] * len(TREES)


@pytest.mark.parametrize("name", TREES)
def test_a_named_file_stops_the_run_with_the_advice(name, tmp_path):
    with pytest.raises(ConversionError, match=r"input-0\.xml: the file is EAD 2002.*EAD3 first"):
        convert(tmp_path, TREES[name])
