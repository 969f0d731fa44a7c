"""The command isogenies, and its picture."""
import json
import re
from pathlib import Path

from harness import as_json, ectors, gp


def graph_of(groups, degrees):
    """The same for every order of the curves."""
    return str(sorted((group, sorted(zip(row, groups))) for group, row in zip(groups, degrees)))


def test_all_52_graphs_of_chiloyan_and_lozano_robledo():
    examples = {}
    script = """my(show = e -> my([C, M] = class(e));
            print([C, [structure(c) | c <- C], [Vec(column) | column <- Vec(M)]]));
        forell(e, 1, 1300, show(e[2]), 1); foreach(SPORADIC, e, show(e))"""
    for line in gp(script):
        models, groups, degrees = json.loads(line)
        examples.setdefault(graph_of(groups, degrees), (models, groups, degrees))
    assert len(examples) == 52
    for models, groups, degrees in examples.values():
        found = as_json("isogenies", models[-1])
        places = [models.index(json.loads(curve["minimal_model"])) for curve in found["curves"]]
        assert places[0] == len(models) - 1 and sorted(places) == list(range(len(models)))
        assert [curve["structure"] for curve in found["curves"]] == [groups[i] for i in places]
        assert found["degrees"] == [[degrees[i][k] for k in places] for i in places]


def test_the_graph_shows_each_group_and_degree():
    ectors("isogenies", "[1,0,1,-19,26]", "-o", "class.svg")
    texts = re.findall(r">([^<>]+)</(?:tspan|text)>", Path("class.svg").read_text())
    # gnuplot may write a label in a box twice.
    copies = texts.count("Z/2 × Z/6")
    assert copies and (texts.count("2"), texts.count("3")) == (6 * copies, 4 * copies)
    assert "[1,0,1,-19,26]" in texts
    ectors("isogenies", "[0,0,1,-1,0]", "-o", "alone.png")
