"""Archimista's texts are Textile."""

from builders import ead
from support import convert

TEXT = 'Atti del *Consiglio* _e della Giunta_, vedi "la guida":https://example.org/a_b_c. Nato * 1850, file b_12_a.'


def test_marks_go_and_links_stay(tmp_path):
    result = convert(tmp_path, ead(more=f"<scopecontent><p>{TEXT}</p></scopecontent>"), exporter="archimista")
    assert result.values("F1", "scopecontent/p") == [
        "Atti del Consiglio e della Giunta, vedi la guida (https://example.org/a_b_c). Nato * 1850, file b_12_a."
    ]
    assert result.findings("lost-value") == []
