"""Where a category has its hat. A depth counts the arguments that are taken before the hatted part is reached."""

from __future__ import annotations

from functools import cache

from ccgconv.core.categories.category import Category, Functor


@cache
def hats(category: Category) -> tuple[tuple[int, Category], ...]:
    """The depth and the hat of each hatted result. `N^NP/N` has `NP` at depth 1."""
    own = ((0, category.marks.hat),) if category.marks.hat else ()
    inner = hats(category.result) if isinstance(category, Functor) else ()
    return (*own, *((depth + 1, hat) for depth, hat in inner))


@cache
def with_hat(category: Category, depth: int, hat: Category | None) -> Category:
    """The category with this hat, or with none, at this depth."""
    if depth == 0:
        return category.with_marks(category.marks._replace(hat=hat))
    assert isinstance(category, Functor)
    return Functor(with_hat(category.result, depth - 1, hat), category.slash, category.argument, category.marks)


@cache
def without_hats(category: Category) -> Category:
    """The category with its indices and `[conj]`, and no hat anywhere."""
    if isinstance(category, Functor):
        category = Functor(
            without_hats(category.result), category.slash, without_hats(category.argument), category.marks
        )
    return with_hat(category, 0, None)
