import csv
import re
import zipfile
from html.parser import HTMLParser
from string import Formatter
from xml.etree import ElementTree

import pytest
from pytest import approx
from qgis.core import QgsVectorLayer

import translations
from checkout import ROOT
from helpers import CATALOGUE, OTHER_MEDIA, written
from qgis_helpers import in_memory, layer, rows, run, tee

from heatmains.engine.findings.finding import KINDS
from heatmains.engine.findings.titles import TITLES
from heatmains.engine.jobs import settings_of
from heatmains.engine.media import DECLARED
from heatmains.engine.operating.circuit import pumps
from heatmains.plugin.labels import KEYWORDS
from heatmains.plugin.translation import use_language

FORMULA, MARKUP = "=1+1", "<script>alert(1)</script> & {0}"


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.links, self.text = set(), [], ""
        self.source = path.read_text(encoding="utf-8")
        self.feed(self.source)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.links += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        self.text += data + "\n"


def report(folder, **changes):
    results = run({**tee(), **changes, "OUTPUT_REPORT": str(folder / "report.html")})
    return Page(folder / "report.html"), results


def test_the_report_is_whole_and_self_contained(tmp_path):
    page, results = report(tmp_path)
    assert re.findall("<h2>(.*?)</h2>", page.source) == [
        f"What a typical building pays ({results['HOUSE_MWH_A']:.0f} MWh/a)",
        "Investment", "Who is left out", "Cash flow", "What the answer hangs on",
        "How the ranges were made", "Sizes and problems", "Key figures",
        "States checked", "Pressure profile", "Cost against pump head", "Life-cycle cost",
        "Load duration", "Bill of quantities", "Fittings", "Problems", "Assumptions",
    ]  # fmt: skip
    assert page.links == []
    assert (
        len([ElementTree.fromstring(svg) for svg in re.findall("<svg.*?</svg>", page.source)]) == 9
    )
    assert all(setting.label in page.text for setting in settings_of("design"))
    bars = re.findall(r"(< )?([\d,]+) EUR \((?:< )?\d+ %\)", page.text)
    split = [0 if is_less else float(amount.replace(",", "")) for is_less, amount in bars]
    assert (len(split), sum(split)) == (5, round(results["LIFE_CYCLE_COST"], -4))


@pytest.mark.parametrize(
    "changes",
    [
        {"MAX_PRESSURE_BAR": 2.5},
        {"MAX_PRESSURE_BAR": 2.5, "PRESSURE_HOLDING": "free", "METHOD": "segment"},
        {"HOLDING_PRESSURE_BAR": 1},
        {"MAX_PUMP_HEAD_BAR": 0.2},
    ],
)
def test_a_broken_design_says_so_first(tmp_path, changes):
    assert (
        report(tmp_path, **changes)[0]
        .source.split("<p")[1]
        .startswith(' class="verdict error">This design breaks')
    )


def test_each_plant_gets_its_profile_even_one_without_pipes(tmp_path):
    plants = layer("Point", "plants", "", ("Point(0 0)",), ("Point(200 0)",))
    assert "Cost against pump head – Plant (east)" in report(tmp_path, PLANT=plants)[0].text


def test_markup_and_formulas_stay_text(tmp_path):
    text = CATALOGUE.replace("DN40", FORMULA).replace("DN25", MARKUP)
    pipes = layer(
        "LineString",
        MARKUP,
        "dn:int",
        ("LineString(0 0, 200 0)", 40),
        ("LineString(100 0, 100 80)", 25),
    )
    given = {"PIPES": pipes, "DN_FIELD": "dn", "CATALOGUE_FILE": written(tmp_path, text)}
    page = report(tmp_path, **given, OUTPUT_QUANTITIES=str(tmp_path / "bill.xlsx"))[0]
    assert "script" not in page.tags
    assert page.text.count(MARKUP) >= 4
    with zipfile.ZipFile(tmp_path / "bill.xlsx") as book:
        assert b"<f>" not in book.read("xl/worksheets/sheet1.xml")
        assert FORMULA.encode() in book.read("xl/worksheets/sheet1.xml")
    run({**tee(), **given, "OUTPUT_QUANTITIES": str(tmp_path / "bill.csv")})
    with (tmp_path / "bill.csv").open(encoding="utf-8-sig") as file:
        assert list(dict.fromkeys(row[0] for row in csv.reader(file))) == [
            "Product",
            "'" + FORMULA,
            MARKUP,
            "Total",
        ]


def test_the_bill_of_quantities_adds_up(tmp_path):
    pipes = layer(
        "LineString",
        "pipes",
        "dn:int",
        ("LineString(0 0, 200 0)", 80),
        ("LineString(100 0, 100 80)", 80),
    )
    results = run(
        {
            **tee(),
            "PIPES": pipes,
            "DN_FIELD": "dn",
            "OUTPUT_QUANTITIES": str(tmp_path / "bill.xlsx"),
            **in_memory(),
        }
    )
    mains, services, total = (
        list(row.values())
        for row in rows(QgsVectorLayer(f"{tmp_path / 'bill.xlsx'}|layername=Bill of quantities"))
    )
    width, depth = 2 * 0.16 + 0.15 + 0.2, 0.8 + 0.16 + 0.1
    assert (mains[-4], services[-4]) == ("Mains", "Service pipes")
    assert [*mains[:2], *total[2:5]] == [
        "DN80/160",
        80,
        280,
        approx(280 * width, abs=0.02),
        approx(280 * width * depth, abs=0.03),
    ]
    assert total[6] == approx(sum(pipe["cost"] for pipe in rows(results["OUTPUT_PIPES"])))
    assert sum(total[7:-4]) == results["OUTPUT_FITTINGS"].featureCount()


def test_every_string_is_translated_with_the_same_values():
    german = translations.translated(ROOT / "i18n" / "heatmains_de.ts")
    assert sorted(german) == translations.wanted(), "run scripts/translations.py"

    def values(text):
        text = text.replace(translations.PLANT_PLACEHOLDER, "")
        return sorted((name, spec) for _, name, spec, _ in Formatter().parse(text) if name)

    assert [
        text
        for text, translation in german.items()
        if not translation or values(text) != values(translation)
    ] == []


def test_every_keyword_and_code_has_words():
    of_media = (
        each for name, medium in OTHER_MEDIA.items() for each in settings_of(medium.job, name)
    )
    worded = (each for each in (*DECLARED.values(), *of_media) if not each.key.endswith("_unit"))
    choices = {choice for each in worded for choice in each.choices}
    assert choices | {pumps.SET_FLOW, pumps.STOPPED, pumps.STANDBY} == set(KEYWORDS)
    assert {kind.code for kind in KINDS} == set(TITLES)


def test_a_german_run(tmp_path):
    use_language("de")
    try:
        page, results = report(tmp_path, MAX_PRESSURE_BAR=2.5, **in_memory())
    finally:
        use_language("en")
    first = rows(results["OUTPUT_PROBLEMS"])[0]
    assert (first["code"], "erlaubt sind 2,50" in first["message"]) == ("no_sizes", True)
    assert results["OUTPUT_PIPES"].styleManager().currentStyle() == "Nennweite"
    english = [
        text
        for text, german in translations.translated(ROOT / "i18n" / "heatmains_de.ts").items()
        if text != german
    ]
    assert set(english) & set(page.text.split("\n")) == {"Main"}  # a street's name
