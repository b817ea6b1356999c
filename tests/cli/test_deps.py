from support import ICED_TEA, run


def test_deps_takes_the_first_of_an_n_best_list():
    parg = run("deps", "-", input=ICED_TEA + ICED_TEA.replace("N/N", "NP/N")).stdout
    assert parg.count("<s id") == 1
    assert "NP/N" not in parg


def test_deps_mends_a_category_that_ends_in_a_slash():
    broken = ICED_TEA.replace("(<L N/N JJ JJ iced N/N>)", "(<T N/N 0 1> (<L (N/N)/ JJ JJ iced (N_1/N_1)/_2>) )")
    result = run("deps", "-", input=broken)
    assert (result.exit_code, result.stdout) == (0, run("deps", "-", input=ICED_TEA).stdout)
    assert "repaired-category" in result.stderr
