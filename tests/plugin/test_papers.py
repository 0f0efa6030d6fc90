"""What is handed over: the council's page, the spreadsheet and the layout."""

import re
import zipfile
from html import escape

import pytest
from pytest import approx
from qgis.core import QgsLayoutItemLabel, QgsLayoutItemPicture, QgsProject, QgsVectorLayer

from qgis_helpers import in_memory, layer, refusal, rows, run, tee

from heatmains.engine.base.errors import InputError
from heatmains.plugin.print_layout import layout_for, show_summary
from heatmains.plugin.report.out_of_date import marked_workbook
from heatmains.plugin.rounding import estimate

TRICKY = ("=1+1", "<b>", "[% 1 %]", "{0} & 'x'")


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


def describe(project, title, author):
    metadata = project.metadata()
    metadata.setTitle(title)
    metadata.setAuthor(author)
    project.setMetadata(metadata)


def village(far_name="Mill Lane 9"):
    houses = layer(
        "Point",
        "houses",
        "kw:double address:string",
        ("Point(200 0)", 300, "High Street 1"),
        ("Point(100 80)", 120, None),
        ("Point(150 20)", 15, "High Street 2"),
        ("Point(900 900)", 40, far_name),
        ("Point(900 950)", 20, None),
    )
    return {**tee(), "CONSUMERS": houses, "NAME_FIELD": "address"}


def papers(folder, given, job="design"):
    """The report's source, the sheets by name, and the results."""
    report, book = folder / "report.html", folder / "book.xlsx"
    results = run({**given, "OUTPUT_REPORT": str(report), "OUTPUT_QUANTITIES": str(book)}, job)
    names = ("Bill of quantities", "Consumers", "Cash flow", "Business case", "Settings")
    sheets = {name: rows(QgsVectorLayer(f"{book}|layername={name}")) for name in names}
    return report.read_text(encoding="utf-8"), sheets, results


def first_page(source):
    return source.split("<body>")[1].split("<h2>Cash flow")[0]


def test_problems_name_the_address_if_there_is_one():
    def messages(**changes):
        problems = rows(run({**village(), **changes, **in_memory("PROBLEMS")})["OUTPUT_PROBLEMS"])
        return sorted(p["message"].split(":")[0] for p in problems if p["code"] == "unconnected")

    assert messages() == ["Layer “houses”, feature 5", "Mill Lane 9 (layer “houses”, feature 4)"]
    assert messages(NAME_FIELD=None) == messages()  # the field has a usual name
    assert "There is no field “street”" in refusal({**village(), "NAME_FIELD": "street"})


def test_the_first_page_answers_the_council(project, tmp_path):
    project.setFileName(str(tmp_path / "East side.qgz"))
    given = {**village(), "CURRENCY": "CHF"}
    source, _, results = papers(tmp_path, {"STREETS": given.pop("PIPES"), **given}, "plan")
    page = first_page(source)
    for words in (
        "<h1>East side</h1>",
        f"about {results['HEAT_COST_MWH']:,.0f} CHF per MWh",
        f'<td>Total</td><td class="amount">{estimate(results["TOTAL_INVESTMENT"])} CHF',
        f"{estimate(results['CO2_T_A'])} t/a",
        "2 of 5 consumers",
        '<td>Mill Lane 9</td><td class="amount">40 kW</td></tr>',
        "<td>Building 1,300 m north-east of the plant</td>",
        "indicative",
        ">Streets<",
        'class="north"',
    ):
        assert words in page
    assert not re.search(r"\bEUR\b", source)


@pytest.mark.parametrize(
    ("changes", "looks", "words"),
    [
        ({"TARIFF_MWH": 900}, ["info", "plain"], "it would pay"),
        ({"TARIFF_MWH": 1}, ["info", "warning"], "it does not pay"),
        ({"TARIFF_MWH": 900, "MAX_PRESSURE_BAR": 2.5}, ["error", "warning"], "is open"),
    ],
)
def test_only_a_sound_design_is_said_to_pay(tmp_path, changes, looks, words):
    page = first_page(papers(tmp_path, {**tee(), "DESIGN_RULES": "practice", **changes})[0])
    assert (re.findall(r'class="verdict (\w+)"', page), words in page) == (looks, True)


def test_the_sheets_add_up_and_a_rerun_replaces_them(tmp_path):
    pipes = layer(
        "LineString",
        "pipes",
        "lay_factor:double",
        ("LineString(0 0, 200 0)", 1.7),
        ("LineString(100 0, 100 80)", 1),
    )
    given = {**village(), "PIPES": pipes, **in_memory("PIPES")}
    papers(tmp_path, given)
    _, sheets, results = papers(tmp_path, given)
    *bill, total = sheets["Bill of quantities"]
    for row in bill:
        product = row["Trench [m]"] * row["Price per metre"] * row["Mean cost factor"]
        assert product == approx(row["Investment"])
    assert max(row["Mean cost factor"] for row in bill) == approx(1.7)
    laid = rows(results["OUTPUT_PIPES"])
    for role, name in (("main", "Mains"), ("service", "Service pipes")):
        cost = sum(pipe["cost"] for pipe in laid if pipe["role"] == role)
        assert 0 < cost == approx(sum(row["Investment"] for row in bill if row["Role"] == name))
    assert total["Investment"] == approx(sum(pipe["cost"] for pipe in laid))
    assert sheets["Cash flow"][-1]["Present value so far [EUR]"] == approx(results["NPV"])
    (npv,) = (row for row in sheets["Business case"] if row["Parameter"] == "NPV")
    exact = [results[name] for name in ("NPV_LOW", "NPV", "NPV_HIGH")]
    assert [float(npv[name]) for name in ("Low end", "Value", "High end")] == approx(exact)
    own = [row["Cost with its own heat pump [EUR a year]"] for row in sheets["Consumers"]]
    assert own[1] == approx(results["HOUSE_OWN_COST_A"])
    assert [row["Status"] for row in sheets["Consumers"]].count("Not connected") == 2


@pytest.mark.parametrize("words", TRICKY)
def test_users_text_stays_text(project, tmp_path, words):
    describe(project, words, words)
    source, sheets, _ = papers(tmp_path, {**village(words), "CURRENCY": words})
    safe = escape(words)
    for place in (f"<title>{safe}<", f"<h1>{safe}<", f'"byline">{safe} ', f"<td>{safe}</td>"):
        assert place in source
    assert source.count("<b>") == source.count("</b>")
    assert sheets["Consumers"][3]["Name"] == sheets["Bill of quantities"][0]["Currency"] == words
    assert f"Balance [{words}]" in sheets["Cash flow"][0]
    assert [list(row.values())[2] for row in sheets["Settings"]].count(words) == 3
    with zipfile.ZipFile(tmp_path / "book.xlsx") as book:
        assert not any(b"<f>" in book.read(name) for name in book.namelist())

    pipes = project.addMapLayer(tee()["PIPES"])
    show_summary(project, words)
    items = layout_for(project, [pipes], pipes).items()
    labels = [item.currentText() for item in items if isinstance(item, QgsLayoutItemLabel)]
    assert [label.split(", ")[0] for label in labels] == [words] * 3
    (arrow,) = (item for item in items if isinstance(item, QgsLayoutItemPicture))
    assert not arrow.isMissingImage()


@pytest.mark.parametrize(
    ("status", "today", "earlier"),
    [
        ("unprofitable", "Not chosen by net present value", "Did not pay on an earlier route"),
        ("low_density", "Does not pay", "Sold too little for an earlier route"),
        ("unconnected", "Out of reach: 2", "Out of an earlier route's reach"),
    ],
)
def test_an_earlier_routes_reason_is_not_given_as_todays(tmp_path, status, today, earlier):
    left_out = layer("Point", "Left out", "routed:int status:string", ("Point(150 20)", 0, status))
    source, sheets, _ = papers(tmp_path, {**village(), "LEFT_OUT": left_out, "TARIFF_MWH": 900})
    assert escape(f"{earlier}: 1") in first_page(source)
    assert "were not judged by today" in first_page(source)
    assert "of that time. It was not judged again." in source
    assert (today in source) == (status == "unconnected")  # two are out of reach today
    statuses = [row["Status"] for row in sheets["Consumers"]]
    assert statuses[2:] == [earlier, "Not connected", "Not connected"]


def test_names_and_reasons_stay_with_their_buildings_in_an_area(tmp_path):
    area = layer("Polygon", "area", "", ("Polygon((0 -50, 170 -50, 170 99, 0 99, 0 -50))",))
    left_out = layer("Point", "Left out", "status:string", ("Point(150 20)", "unprofitable"))
    sheets = papers(tmp_path, {**village(), "AREA": area, "LEFT_OUT": left_out})[1]
    assert [(row["Name"], row["Status"]) for row in sheets["Consumers"]] == [
        ("Building in Side", "Connected"),
        ("High Street 2", "Did not pay on an earlier route"),
    ]


def test_a_workbook_that_another_program_changed_is_not_marked(tmp_path):
    papers(tmp_path, village())
    with zipfile.ZipFile(tmp_path / "book.xlsx", "a") as book:
        book.writestr("xl/worksheets/sheet9.xml", "<worksheet><sheetData/></worksheet>")
    with pytest.raises(InputError, match="another program has changed it"):
        marked_workbook(tmp_path / "book.xlsx", "Out of date")
