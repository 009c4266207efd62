import numpy as np
import pytest

from validation.__main__ import main
from validation.comparison import Comparison

# Made-up tests. The last two are refused, since d > h.
BEAMS = """\
b,h,d,d_fv,f_c,A_sw,s_w,f_yw,fibre,scheme,E_f,f_fu,t_f,w_f,s_f,alpha_f,a,measured shear [kN]
200,400,350,350,30,0,,,carbon,U,230000,3500,0.2,1,1,90,900,190
200,400,350,350,30,57,150,500,carbon,wrap,230000,3500,0.2,60,150,90,900,260
200,400,350,350,30,0,,,carbon,side,230000,3500,0.2,1,1,90,900,20
200,400,450,350,30,0,,,carbon,U,230000,3500,0.2,1,1,90,900,190
200,410,460,350,30,0,,,carbon,U,230000,3500,0.2,1,1,90,900,190
"""
OTHER = "<!-- study: other -->\nKept\n<!-- end of study -->\n"
PAGE = f"Above\n<!-- study: bonded_shear -->\nOutdated\n<!-- end of study -->\n{OTHER}"


def run(folder, beams, page):
    (folder / "bonded-shear.csv").write_text(beams)
    path = folder / "page.md"
    path.write_text(page)
    return main([str(folder), "bonded_shear", "--page", str(path)]), path.read_text("utf-8")


def test_statistics_by_hand():
    # Ratios 1, 2 and 3 have mean 2 and sample deviation 1. Only 10 is under its design value.
    measured, design = np.array([10.0, 20, 30, 1]), np.array([12.5, 8, 8, np.nan])
    method = Comparison("", measured, np.full(4, 10.0), design, {3: "refused"})
    assert method.figures() == ["3", "2.00", "0.50", "1 (33.3 %)", "0.80"]


def test_a_study_rewrites_only_its_region_and_counts_refusals(tmp_path, capsys):
    exit_code, text = run(tmp_path, BEAMS, PAGE)
    assert exit_code == 0
    assert text.startswith("Above\n") and text.endswith(OTHER) and "Outdated" not in text
    assert "| ACI | 3 |" in text and "| ACI | 3 |" in capsys.readouterr().out
    assert "| 2 | d must be less than h" in text
    assert "| 1 | CNR-DT 200 has no rule for scheme = side" in text
    assert (tmp_path / "images" / "validation-bonded_shear-1.png").stat().st_size > 0


@pytest.mark.parametrize(
    ("beams", "page", "cause"),
    [
        ("", PAGE, "holds no tests"),
        (BEAMS.replace("d_fv", "depth"), PAGE, 'lacks the column "d_fv"'),
        (BEAMS.replace("410", "deep"), PAGE, 'column "h"'),
        (BEAMS, f"<!-- study: bonded_shear -->\nProse\n{OTHER}", "needs a region"),
    ],
)
def test_bad_input_is_named_and_the_page_kept(tmp_path, capsys, beams, page, cause):
    assert run(tmp_path, beams, page) == (1, page)
    assert cause in capsys.readouterr().err
