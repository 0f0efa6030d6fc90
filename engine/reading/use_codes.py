"""The cadastres' codes for a building's use: Germany's ALKIS, and the Swiss register's."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping

UNHEATED, DWELLING, UNKNOWN = "unheated", "dwelling", "unknown"

# fmt: off
# ALKIS's Gebäudefunktion by use, each code with its names. * stands for "gebaeude".
_ALKIS = {
    DWELLING: "1000 wohn* 1010 wohnhaus",
    "flats":
        "1020 wohnheim 1021 kinderheim 1022 seniorenheim 1023 schwesternwohnheim "
        "1024 studenten-, schuelerwohnheim 1025 schullandheim 1100 gemischt genutztes * mit wohnen "
        "1110 wohn* mit gemeinbedarf 1120 wohn* mit handel und dienstleistungen "
        "1121 wohn- und verwaltungs* 1122 wohn- und buero* 1123 wohn- und geschaefts* "
        "1130 wohn* mit gewerbe und industrie 1131 wohn- und betriebs* "
        "2310 * fuer handel und dienstleistung mit wohnen "
        "2320 * fuer gewerbe und industrie mit wohnen 3100 * fuer oeffentliche zwecke mit wohnen",
    "house":
        "1210 land- und forstwirtschaftliches wohn* "
        "1220 land- und forstwirtschaftliches wohn- und betriebs* 1221 bauernhaus "
        "1222 wohn- und wirtschafts* 1223 forsthaus 1310 * zur freizeitgestaltung 1311 ferienhaus "
        "1312 wochenendhaus",
    "office":
        "2020 buero* 2030 kreditinstitut 2040 versicherung 3010 verwaltungs* 3011 parlament "
        "3012 rathaus 3013 post 3014 zollamt 3015 gericht 3016 botschaft, konsulat "
        "3017 kreisverwaltung 3018 bezirksregierung 3019 finanzamt",
    "retail":
        "2010 * fuer handel und dienstleistungen 2050 geschaefts* 2051 kaufhaus "
        "2052 einkaufszentrum 2053 markthalle 2054 laden 2056 apotheke 2060 messehalle "
        "2080 * fuer bewirtung 2081 gaststaette, restaurant "
        "2082 huette (ohne uebernachtungsmoeglichkeit) 2083 kantine",
    "hotel":
        "2070 * fuer beherbergung 2071 hotel, motel, pension 2072 jugendherberge "
        "2073 huette (mit uebernachtungsmoeglichkeit) 2074 campingplatz*",
    "school":
        "3020 * fuer bildung und forschung 3021 allgemein bildende schule "
        "3022 berufsbildende schule 3023 hochschul* (fachhochschule, universitaet) "
        "3024 forschungsinstitut 3065 kinderkrippe, kindergarten, kindertagesstaette",
    "church":
        "3040 * fuer religioese zwecke 3041 kirche 3042 synagoge 3043 kapelle 3045 gotteshaus "
        "3046 moschee 3047 tempel 3048 kloster",
    "hospital":
        "3050 * fuer gesundheitswesen 3051 krankenhaus "
        "3052 heilanstalt, pflegeanstalt, pflegestation 3053 aerztehaus, poliklinik "
        "3240 * fuer kurbetrieb 3241 bade* fuer medizinische zwecke 3242 sanatorium",
    "sports":
        "3210 * fuer sportzwecke 3211 sport-, turnhalle 3212 * zum sportplatz 3220 bade* "
        "3221 hallenbad 3222 * im freibad 3230 * im stadion",
    "public":
        "2090 freizeit- und vergnuegungsstaette 2091 festsaal 2092 kino 2093 kegel-, bowlinghalle "
        "2094 spielkasino 3000 * fuer oeffentliche zwecke 3030 * fuer kulturelle zwecke "
        "3031 schloss 3032 theater, oper 3033 konzert* 3034 museum 3035 rundfunk, fernsehen "
        "3036 veranstaltungs* 3037 bibliothek, buecherei 3038 burg, festung 3044 gemeindehaus "
        "3060 * fuer soziale zwecke 3061 jugendfreizeitheim "
        "3062 freizeit-, vereinsheim, dorfgemeinschafts-, buergerhaus 3063 seniorenfreizeitstaette "
        "3064 obdachlosenheim 3066 asylbewerberheim 3070 * fuer sicherheit und ordnung "
        "3071 polizei 3072 feuerwehr 3073 kaserne 3075 justizvollzugsanstalt 3080 friedhofs* "
        "3081 trauerhalle 3082 krematorium 3090 empfangs* 3091 bahnhofs* 3092 flughafen* "
        "3094 * zum u-bahnhof 3095 * zum s-bahnhof 3097 * zum busbahnhof "
        "3098 empfangs* schifffahrt 3200 * fuer erholungszwecke 3260 * im zoo "
        "3261 empfangs* des zoos 3262 aquarium, terrarium, voliere 3263 tierschauhaus "
        "3264 stall im zoo 3270 * im botanischen garten 3271 empfangs* des botanischen gartens "
        "3272 gewaechshaus (botanik) 3273 pflanzenschauhaus "
        "3280 * fuer andere erholungseinrichtung 3290 touristisches informationszentrum",
    "industry":
        "2000 * fuer wirtschaft oder gewerbe 2100 * fuer gewerbe und industrie 2110 produktions* "
        "2111 fabrik 2112 betriebs* 2113 brauerei 2114 brennerei 2120 werkstatt 2121 saegewerk "
        "2130 tankstelle 2131 waschstrasse, waschanlage, waschhalle "
        "2143 lagerhalle, lagerschuppen, lagerhaus 2150 speditions* 2160 * fuer forschungszwecke "
        "2170 * fuer grundstoffgewinnung 2171 bergwerk 2172 saline "
        "2180 * fuer betriebliche sozialeinrichtung 2200 sonstiges * fuer gewerbe und industrie "
        "2400 betriebs* zu verkehrsanlagen (allgemein) 2410 betriebs* fuer strassenverkehr "
        "2411 strassenmeisterei 2420 betriebs* fuer schienenverkehr 2421 bahnwaerterhaus "
        "2422 lokschuppen, wagenhalle 2423 stellwerk, blockstelle "
        "2424 betriebs* des gueterbahnhofs 2430 betriebs* fuer flugverkehr 2431 flugzeughalle "
        "2440 betriebs* fuer schiffsverkehr 2441 werft (halle) 2442 dock (halle) "
        "2443 betriebs* zur schleuse",
    UNHEATED:
        "1313 gartenhaus 2055 kiosk 2140 * fuer vorratshaltung 2141 kuehlhaus 2142 speicher* "
        "2210 muehle 2211 windmuehle 2212 wassermuehle 2213 schoepfwerk 2220 wetterstation "
        "2412 wartehalle 2444 bootshaus 2450 betriebs* zur seilbahn "
        "2451 spannwerk zur drahtseilbahn 2460 * zum parken 2461 parkhaus 2462 parkdeck "
        "2463 garage 2464 fahrzeughalle 2465 tiefgarage 2500 * zur versorgung "
        "2501 * zur energieversorgung 2510 * zur wasserversorgung 2511 wasserwerk 2512 pumpstation "
        "2513 wasserbehaelter 2520 * zur elektrizitaetsversorgung 2521 elektrizitaetswerk "
        "2522 umspannwerk 2523 umformer 2527 reaktor* 2528 turbinenhaus 2529 kesselhaus "
        "2540 * fuer fernmeldewesen 2560 * an unterirdischen leitungen 2570 * zur gasversorgung "
        "2571 gaswerk 2580 heizwerk 2590 * zur versorgungsanlage "
        "2591 pumpwerk (nicht fuer wasserversorgung) 2600 * zur entsorgung "
        "2610 * zur abwasserbeseitigung 2611 * der klaeranlage 2612 toilette "
        "2620 * zur abfallbehandlung 2621 muellbunker 2622 * zur muellverbrennung "
        "2623 * der abfalldeponie 2700 * fuer land- und forstwirtschaft "
        "2720 land- und forstwirtschaftliches betriebs* 2721 scheune 2723 schuppen 2724 stall "
        "2726 scheune und stall 2727 stall fuer tiergrosshaltung 2728 reithalle 2729 wirtschafts* "
        "2732 almhuette 2735 jagdhaus, jagdhuette 2740 treibhaus, gewaechshaus 2741 treibhaus "
        "2742 gewaechshaus, verschiebbar 3074 schutzbunker 3281 schutzhuette",
    UNKNOWN: "9998 nach quellenlage nicht zu spezifizieren",
}
# The Swiss register's classes and categories, by the names of their fields
_SWISS = {
    "gklas": {
        "house": "1110 1121", "flats": "1122 1130 1275", "hotel": "1211 1212", "office": "1220",
        "retail": "1230 1231", "industry": "1251 1252", "public": "1241 1261 1262",
        "school": "1263", "hospital": "1264", "sports": "1265", "church": "1272",
        UNHEATED: "1242 1271 1276 1277 1278", None: "1273 1274",
    },
    "gkat": {DWELLING: "1020 1030", "flats": "1040", None: "1010 1060 1080"},
}
# fmt: on
_ROWS = [
    (int(code), name.strip().replace("*", "gebaeude"), use)
    for use, text in _ALKIS.items()
    for code, name in re.findall(r"(\d{4}) (\D+)", text)
]
ALKIS: Mapping[int, str | None] = {code: use for code, _, use in _ROWS}
USE_OF_NAME = {
    each: use
    for _, name, use in _ROWS
    for each in (name, *(() if "(" in name else name.split(", ")))
    if not each.endswith("-")
}
_OTHER_LISTS = {
    field: {int(code): use for use, codes in uses.items() for code in codes.split()}
    for field, uses in _SWISS.items()
}
_CODE = re.compile(r"(?:(\d{5})_)?(\d{4})")
_BUILDING = "31001"  # ALKIS's other objects are roofs, towers, masts and the like


def is_code(word: str) -> bool:
    return bool(_CODE.fullmatch(word))


def code_list(words: Collection[str], field: str) -> Mapping[int, str | None]:
    """The list that a column's codes are from. The lists share some, so one code cannot tell.

    It is the one that has the most of them, and empty unless that is at least half.
    """
    if field in _OTHER_LISTS:
        return _OTHER_LISTS[field]
    codes = {int(word) for word in words if word.isdecimal() and is_code(word)}
    best = max((ALKIS, *_OTHER_LISTS.values()), key=lambda each: len(codes & each.keys()))
    return best if 2 * len(codes & best.keys()) >= len(codes) else {}


def use_of_code(word: str, codes: Mapping[int, str | None]) -> str | None:
    """A state's own addition to ALKIS has the use of its group of ten."""
    kind, _, digits = word.rpartition("_")
    if kind and kind != _BUILDING:
        return UNHEATED
    code = int(digits)
    if kind or codes is ALKIS:
        return ALKIS.get(code, ALKIS.get(code // 10 * 10))
    return codes.get(code)
