"""Pipe sizes as utilities write them."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from helpers import column, design, house, line, problems, route

from heatmains.engine.catalogue.built_in import built_in
from heatmains.engine.media import DEFAULT_MEDIUM, MEDIA
from heatmains.engine.reading.sizes import read_size
from heatmains.engine.settings.groups import BUILT_IN

WRITTEN = {
    50: "DN50/125; DN 50 KMR; KMR DN 50; da 63; da63/125; 2x DN 50; 2×DN50; DN 2x50; 2x50; 50/125; "
    "DN50+50/200; DN 50-125; DN 50 (125); 60,3x2,9; 60.3 x 2.9/125; PEX 63; PE-Xa 63x5,8; Ø 60,3; "
    'd63; 63/125; 2"; 2 Zoll; NPS 2; 2 in; DN50 PN16; PE100 da 63 SDR 11; Cu 54; KMR 50; NW 50; '
    "St 37 DN 50; DN-50; DN 50 Serie 2; DN50/da125",
    40: '1 1/2"; 1½″; 1-1/2 inch; 1,5"; da 50; PEX 50; 48,3; Cu 42',
    25: "32x2,9; PEX DN 25; 1''",
    20: '3/4"; ¾"',
    100: "Ø100; 114x3,6; da 110",
}
UNCLEAR = 'big; DN 50/40; DN 80/100; DN50+40; Ø 50; da 55; Main Street 50; 7"; -50; DN; 50 or 65'
PRODUCTS = {
    20: "CALPEX 25/76; CALPEX DUO 25+25/91",
    25: "Rauthermex DUO 32+32/111; Ecoflex Twin 2x32x2,9/175; 32 SDR 11; Logstor PexFlex 32/90",
    40: "50 PE 100 SDR 11; 50 PE100; PE 100 50; PE 100-RC 50x4,6; PE80 50; 50 SDR 11 PE 100; "
    "PE-HD 100 50; CALPEX 50/111; 50 PE-Xa 6 bar; Calpex® UNO 50/126 PLUS",
    50: "CALPEX 63/126; CALPEX 63/126 (DN 50); CASAFLEX 60/142 DN 50; KMR 50/125 PEHD; "
    "KMR Duo 50-50/200; 50/50/200; Doppelrohr 2x(60,3x2,9)/200; Stahl 50/125 PE; 50 St 37; "
    "KMR 50/140 Dämmserie 2; P235GH 60,3x2,9; PE 100 DN 50; isoplus KMR 50/125; "
    'DN 50 (60,3x2,9); DN50 (60,3); 2" (DN 50); da 63 DN 50',
    100: "KMR 100/250; KMR 114,3/200; PREMANT 100/225; Logstor 100/200; CALPEX 110/162",
    200: "PE 100 225x20,5",
}
UNCLEAR += (
    "; PE 100; PE 100 SDR 11; 50/111; DUO 40+40/126; Logstor 50/125; Stahl/PE 50; CASAFLEX 60/142; "
    "CALPEX 63/126 DN 65; CALPEX QUADRIGA 32+32/28+22/142; DN 50 DN 65; CALPEX 100/250; 32/90; "
    "DN 50 / DN 40; DN 50 + DN 40; DN 40 (60,3); 50/40 DN 50"
)


@pytest.mark.parametrize("dn", PRODUCTS)
def test_product_names(dn):
    texts = PRODUCTS[dn].split("; ")
    assert {text: read_size(text) for text in texts} == dict.fromkeys(texts, dn)


@pytest.mark.parametrize("dn", WRITTEN)
def test_written_sizes(dn):
    texts = WRITTEN[dn].split("; ")
    assert {text: read_size(text) for text in texts} == dict.fromkeys(texts, dn)


def test_what_leaves_a_choice_is_not_guessed():
    assert [text for text in UNCLEAR.split("; ") if not math.isnan(read_size(text))] == []


@pytest.mark.parametrize("keyword", BUILT_IN.split())
def test_the_names_of_our_own_products(keyword):
    products = built_in(keyword, DEFAULT_MEDIUM)
    assert [read_size(each.name) for each in products] == [each.dn for each in products]


@given(st.text('0123456789.,/+-x" DNdaPE½(', max_size=14))
def test_any_text_is_a_size_or_none(text):
    assert not read_size(text) <= 0


@pytest.mark.parametrize(("field", "settings"), [("dn", {"dn_field": "dn"}), ("exist_dn", {})])
def test_an_unreadable_size_is_a_finding_and_that_pipe_is_sized(field, settings):
    sizes = ("DN80/160", 76.1, "see plan")
    pipes = [line((x, 0), (x + 50, 0), **{field: dn}) for x, dn in zip((0, 50, 100), sizes)]
    result = design(pipes, [house(150, 0)], **settings)
    assert column(result.pipes, "dn") == [80, 65, 25]
    assert column(result.pipes, "cost")[2] > 0
    (told,) = problems(result, "bad_value")
    assert (told["src_fid"], "“see plan”" in told["message"]) == (2, True)


@pytest.mark.parametrize("size", ["old", None])
@pytest.mark.parametrize("readable", [0, 1])
def test_an_existing_pipe_of_unknown_size_is_not_reused(size, readable):
    existing = [line((50, 0), (100, 100), dn=size), line((0, 0), (50, 0), dn="da 63")]
    street = line((0, 0), (100, 0), (100, 100))
    result = route([street], [house(100, 100)], existing_pipes=existing[: 1 + readable])
    assert (result.trench_m, set(column(result.pipes, "exist_dn")) - {None}) == (
        200,
        {50} if readable else set(),
    )
    told = [
        (p["code"], p["src_fid"]) for p in result.problems.rows if p["layer"] == "existing_pipes"
    ]
    assert told == [("bad_value", 0)]


@pytest.mark.parametrize("medium", MEDIA.values(), ids=MEDIA)
def test_a_medium_has_each_catalogue_that_it_offers(medium):
    offered = {*medium.declared["catalogue"].choices, *medium.catalogues}
    offered |= set(medium.declared["service_catalogue"].choices) - {"same"}
    for keyword in offered:
        sizes = [each.dn for each in built_in(keyword, medium)]
        assert len(sizes) >= 5
        assert sizes == sorted(sizes)
