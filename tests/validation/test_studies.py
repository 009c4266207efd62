import pytest

from validation import page, studies
from validation.data import Data
from validation.studies import bonded_flexure, bonded_shear


@pytest.mark.parametrize(
    ("study", "rows", "mean", "cov"),
    # From a separate implementation of the ACI rules. One beam's FRP is wider than its soffit.
    [(bonded_flexure, 275, 1.08, 0.14), (bonded_shear, 381, 1.59, 0.41)],
)
def test_aci_matches_the_reference_statistics(shared, study, rows, mean, cov):
    methods = study.comparisons(Data(shared / "data" / study.FILE))
    (aci,) = (method for method in methods if method.name == "ACI")
    assert aci.counted().sum() == rows
    assert aci.mean_and_cov() == pytest.approx((mean, cov), abs=0.03)


@pytest.mark.parametrize("name", [name for name in studies.names() if not studies.is_slow(name)])
def test_the_page_is_fresh(shared, name):
    text = page.PAGE.read_text(encoding="utf-8")
    fresh = page.updated(text, name, studies.run(name, shared / "data"))
    assert text == fresh, f"run python -m validation DATA_FOLDER {name}"


def test_the_readme_quotes_the_page():
    readme = (page.PAGE.parents[1] / "README.md").read_text(encoding="utf-8")
    rows = readme.partition("| Against tests |")[2].partition("\n\n")[0].splitlines()[2:]
    # Each row is one of the page's, with the study named in front.
    quoted = [row[row.index("|", 1) :] for row in rows]
    assert quoted and set(quoted) <= set(page.PAGE.read_text(encoding="utf-8").splitlines())
