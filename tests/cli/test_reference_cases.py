import pytest

from tests import reference


@pytest.mark.parametrize("name", reference.having("structure"))
def test_structure_matches_the_reference(run, name):
    got, wanted = run("structure", reference.path(name), "--json").json, reference.values(name)["structure"]

    def described(groups):
        return sorted((sorted(g["links"]), g["class"], g["order"], g.get("kind")) for g in groups)

    for key, value in wanted.items():
        assert described(got[key]) == described(value) if key == "groups" else got[key] == value


@pytest.mark.parametrize("name", reference.NAMES)
def test_motion_matches_the_reference(run, name):
    got = run("solve", reference.path(name), reference.at_option(name), "--json").json
    reference.assert_matches(name, "solve", got)


@pytest.mark.parametrize("name", reference.having("unreachable"))
def test_unreachable_positions_give_nulls_and_a_warning(run, name):
    beyond = reference.values(name)["unreachable"]
    result = run("solve", reference.path(name), "--at=" + ",".join(map(str, beyond)), "--json")
    assert {v for link in result.json["links"].values() for values in link.values() for v in values} == {None}
    assert "cannot be reached" in result.err
