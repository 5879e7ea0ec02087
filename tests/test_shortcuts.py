"""The stylesheets' rules for "the usual case" only save time: the general rules must write the same."""

import shutil

import pytest
import scrambling
from builders import envelope, record
from lxml import etree
from support import EPOCH, SAMPLES, convert

from benchmarks import dumps
from converter import resources

SWITCH = 'name="f:shortcuts" as="xs:boolean" static="yes" select="true()"'


@pytest.fixture(scope="module")
def general_rules(tmp_path_factory):
    folder = shutil.copytree(resources.XSLT, tmp_path_factory.mktemp("general") / "xslt")
    text = (folder / "map.xsl").read_text("utf-8")
    assert SWITCH in text
    (folder / "map.xsl").write_text(text.replace(SWITCH, SWITCH.replace("true", "false")), "utf-8")
    return folder


@pytest.fixture
def compare(general_rules, tmp_path, monkeypatch):
    def written(inputs):
        result = convert(tmp_path, *inputs)
        return result.output.read_text("utf-8").splitlines(), result.findings()

    def check(*inputs):
        monkeypatch.setenv("SOURCE_DATE_EPOCH", EPOCH)
        with_shortcuts = written(inputs)
        monkeypatch.setattr(resources, "XSLT", general_rules)
        assert written(inputs) == with_shortcuts

    return check


@pytest.mark.parametrize("sample", sorted(SAMPLES.glob("*/input")), ids=lambda path: path.parent.name)
def test_samples(compare, sample):
    compare(sample)


@pytest.mark.parametrize("shape", dumps.SHAPES)
def test_benchmark_dumps(compare, shape, tmp_path):
    compare(dumps.write(shape, 100_000, tmp_path / "dump.xml"))


@pytest.mark.parametrize("shape", dumps.SHAPES)
def test_records_that_just_miss_the_usual_case(compare, shape, tmp_path):
    usual = dumps.write(shape, 20_000, tmp_path / "dump.xml")
    seeds = scrambling.seeds([usual])
    one_of_each_kind = {frozenset(field.tag for field in seed.iter()): seed for seed in seeds}.values()
    # As updates, so that they may share their ids.
    updates = [
        record(etree.tostring(each, encoding="unicode"), 'action="update"')
        for seed in one_of_each_kind
        for each in scrambling.neighbours(seed)
    ]
    compare(usual, envelope(*updates, system="BANCO"))


@pytest.mark.parametrize("seed", scrambling.SEEDS)
def test_scrambled_records(compare, seed):
    compare(scrambling.dump(seed))
