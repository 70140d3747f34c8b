"""Profiles from Python."""

import pytest

import fluid_rdf
from fluid_rdf import EXAMPLE, UsageError

pytestmark = pytest.mark.usefixtures("spark")

ISLAND = "http://example.org/Island"


def test_a_profile_gives_its_tables_and_shows_itself(tmp_path):
    with fluid_rdf.profile(EXAMPLE, language="de", type_property=["wdt:P31"]) as profile:
        assert profile.manifest["options"]["language"] == "de"
        assert profile.types.where("type is not null").count() == profile.totals["types"]
        assert profile.patterns.where(f"type = '{ISLAND}' and target = '{ISLAND}'").count() == 1
        assert "ex:Lighthouse" in str(profile)
        assert profile._repr_html_().startswith('<iframe sandbox="allow-scripts"')
        profile.save(tmp_path)

    loaded = fluid_rdf.load_profile(tmp_path)
    assert "ex:bridgeTo" in loaded.describe("ex:Island")
    with pytest.raises(UsageError, match="no table 'classes'"):
        loaded.table("classes")


def test_the_options_of_summaries_are_refused():
    with pytest.raises(UsageError, match="no option payload"):
        fluid_rdf.profile(EXAMPLE, payload="members")
