import pytest
from hypothesis import settings

import checkout

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

pytest_plugins = ["desktop_relay"]


@pytest.fixture
def cases():
    if not checkout.CASES.exists():
        pytest.skip("the published cases are not in ../shared/cases")
    return checkout.CASES


@pytest.fixture(scope="session")
def postgis_port():
    from databases import postgis_server  # here, since the engine's tests run without QGIS

    with postgis_server() as port:
        yield port


@pytest.fixture
def postgis(postgis_port):
    from databases import Postgis

    database = Postgis.new(postgis_port)
    yield database
    database.drop()


@pytest.fixture
def spatialite(tmp_path):
    from databases import Spatialite

    return Spatialite(tmp_path / "town.sqlite")


@pytest.fixture(params=["postgis", "spatialite"])
def database(request):
    return request.getfixturevalue(request.param)
