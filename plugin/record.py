"""What a result came from, kept in a file beside it so that the two cannot part."""

from __future__ import annotations

import json
import uuid
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import Any

import numpy as np

from ..engine.base.errors import InputError
from ..engine.base.progress import Progress
from ..engine.jobs import settings_of
from ..engine.media import DECLARED
from ..engine.operating.design import NetworkDesign
from ..engine.results.profile import Profiles
from .corrections import this_version
from .corrections.listed import WITHOUT_VERSION
from .names import consumer_names
from .output.failures import blamed_on
from .output.staging import Staging
from .parameters import layers_of
from .scenario import Scenario
from .styles import Styles
from .translation import speaking_of, tr

_RECORD, _PROFILES = ".run.json", ".profiles.npz"


def companions(result: Path) -> list[Path]:
    return [result.with_suffix(suffix) for suffix in (_RECORD, _PROFILES)]


@dataclass(frozen=True)
class Record:
    run: str
    job: str
    scenario: Scenario
    fingerprints: dict[str, str]  # by a layer's id, or by the key of a setting that is a file
    numbers: dict[str, Any]
    styles: dict[str, Styles]
    frame: str  # the CRS of the profiles, as WKT
    version: str = WITHOUT_VERSION  # of the plugin that made it
    parts: str = ""  # says which layers it took only in part

    def changes(self, job: str, scenario: Scenario, fingerprints: Mapping[str, str]) -> list[str]:
        """The labels of what would be different in a run of this job and scenario."""
        changed = [
            tr(layer.label)
            for layer in dict.fromkeys((*layers_of(self.job), *layers_of(job)))
            if self.scenario.ids(layer.key) != scenario.ids(layer.key)
            or self.scenario.selection(layer.key) != scenario.selection(layer.key)
            or any(
                each in self.fingerprints and self.fingerprints[each] != fingerprints.get(each)
                for each in scenario.ids(layer.key)
            )
        ]
        if scenario.medium != self.scenario.medium:
            return [tr(DECLARED["medium"].label)]
        for setting in settings_of(self.job, scenario.medium):
            then, now = self.scenario.settings, scenario.settings
            if setting.kind == "file":  # its path changes when a project is moved
                then, now = self.fingerprints, dict(fingerprints)
            if then.get(setting.key.upper()) != now.get(setting.key.upper()):
                changed.append(tr(setting.label))
        return changed


def stage_record(
    staging: Staging,
    result: Path,
    algorithm: Any,
    scenario: Scenario,
    fingerprints: Mapping[str, str],
    progress: Progress,
) -> None:
    record, profiles = companions(result)
    frame = ""
    if isinstance(algorithm.outcome, NetworkDesign):
        frame = algorithm.outcome.network.district.frame.crs.toWkt()
        design = algorithm.outcome
        with speaking_of(design.conditions.settings.medium.key):
            rows = range(len(design.inputs.consumers))
            names = np.array(consumer_names(design, rows, progress), str)
        named = replace(Profiles.of(design), consumer_name=names)
        with blamed_on(profiles):
            np.savez(staging.path_for(profiles), **named.arrays())
    content = {
        "run": uuid.uuid4().hex,
        "job": algorithm.job,
        "scenario": scenario.to_json(str),
        "fingerprints": dict(fingerprints),
        "numbers": algorithm.numbers,
        "styles": algorithm.styles,
        "frame": frame,
        "parts": _parts_taken(algorithm),
        "version": this_version(),
    }
    with blamed_on(record):
        staging.path_for(record).write_text(json.dumps(content), encoding="utf-8")


def _parts_taken(algorithm: Any) -> str:
    return " ".join(
        tr("Only a part of “{layer}” counts: {part}.", layer=each.name, part=each.part)
        for role, each in algorithm.snapshots.items()
        if each.part and role in ("consumers", "lines")
    )


def read_record(result: Path) -> Record | None:
    """None if there is none that can be read: the result is then of unknown origin."""
    try:
        content = json.loads(result.with_suffix(_RECORD).read_bytes())
        settings_of(content["job"])
        known = {each.name: content[each.name] for each in fields(Record) if each.name in content}
        known["scenario"] = Scenario.from_json(content["scenario"], str)
        known["version"] = str(content.get("version", WITHOUT_VERSION))
        return Record(**known)
    except (OSError, ValueError, KeyError, TypeError, InputError):
        return None


def read_profiles(result: Path) -> Profiles | None:
    try:
        with np.load(result.with_suffix(_PROFILES)) as arrays:
            return Profiles.from_arrays(arrays)
    except (OSError, ValueError, TypeError, EOFError, zipfile.BadZipFile):
        return None
