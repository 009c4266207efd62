"""Steps that are varied, and parameters that are fed from other symbols."""

import numpy as np
import pytest

from xlfrp.core.evaluation import Evaluation
from xlfrp.core.formula import Formula, parameters_of
from xlfrp.core.procedure import Procedure


def step(symbol, function):
    return Formula(function, parameters_of(function), symbol)


def rectangle(*given):
    p = Procedure({}, given, ())
    p.step(step("area", lambda b, h: b * h))
    p.step(step("half", lambda h: h / 2))
    p.step(step("moment", lambda area, half: area * half))
    return p


def test_vary_reruns_what_follows_and_leaves_the_member_alone():
    p = rectangle("b", "h")
    p.vary("with_width", "moment", "b")
    evaluation = Evaluation(p, {"b": 2.0, "h": 10.0})
    assert list(evaluation.outcome("with_width").value(np.array([1, 3]))) == [50, 150]
    assert evaluation.value("moment", 0) == 100


def test_vary_asks_for_what_is_held_but_not_for_what_varies():
    p = rectangle("h")
    p.vary("with_width", "moment", "b")
    p.vary("with_depth", "moment", "h")
    evaluation = Evaluation(p, {"h": 10.0})
    assert evaluation.outcome("with_width").value(3) == 150
    assert "b is missing" in str(evaluation.error(["with_depth"], 0))


@pytest.mark.parametrize(("target", "expected"), [("half", 5), ("moment", 35)])
def test_vary_a_step_that_the_target_may_not_follow_from(target, expected):
    p = rectangle("h")
    p.vary("with_area", target, "area")
    assert Evaluation(p, {"h": 10.0}).outcome("with_area").value(7) == expected


def test_an_alias_feeds_later_steps_only_and_follows_a_binding():
    p = rectangle("b", "h", "d")
    p.alias(h="d")
    p.step(step("later", lambda h: h))
    p.step(step("bound", lambda x: x), x="h")
    evaluation = Evaluation(p, {"b": 2.0, "h": 10.0, "d": 8.0})
    assert [evaluation.outcome(name).value for name in ("half", "later", "bound")] == [5, 8, 8]
