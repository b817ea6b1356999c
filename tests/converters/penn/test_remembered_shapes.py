from ccgconv.converters.penn import shapes


def test_the_trie_starts_anew_when_it_is_full(monkeypatch):
    monkeypatch.setattr(shapes, "_MOST_SHAPES", 3)
    remembered = shapes.Shapes()
    for label in "abcdefghij":
        remembered.added(remembered.empty, label)
    assert len(remembered.empty.longer) <= 4
