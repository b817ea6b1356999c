% Counts the derivations of a Prolog export whose steps all unify, as Boxer needs them to.
%
%     swipl scripts/unify_steps.pl -- EXPORT
%
% Like Boxer, it takes a bare s for s:dcl, and passes over the features of other atoms.

:- op(601, xfx, (/)).
:- op(601, xfx, (\)).
:- initialization(main, main).

main([File]) :-
    consult(File),
    aggregate_all(count, (ccg(_, Tree), once(derives(Tree, _))), Count),
    print(Count).

derives(Node, Category) :-
    Node =.. [Rule, Written | Rest],
    read_as(Written, Category),
    step(Rule, Category, Rest).

read_as(A/B, X/Y) :- !, read_as(A, X), read_as(B, Y).
read_as(A\B, X\Y) :- !, read_as(A, X), read_as(B, Y).
read_as(s, s:dcl) :- !.
read_as(s:Feature, s:Feature) :- !.
read_as(Atom:_, Atom) :- !.
read_as(Atom, Atom).

step(t, _, _) :- !.
step(lx, _, [Written, Child]) :- !, read_as(Written, Old), derives(Child, Old).
step(tr, Raised, [Child]) :- !, derives(Child, X), (Raised = T/(T\X) ; Raised = T\(T/X)).
step(conj, Category, [Written, Left, Right]) :- !,
    read_as(Written, X), Category = X\X, derives(Left, _), derives(Right, X).
step(Rule, Category, Rest) :-
    append(_, [Left, Right], Rest), !,
    derives(Left, L), derives(Right, R),
    joins(Rule, L, R, Category).

joins(lp, _, X, X).
joins(rp, X, _, X).
joins(ltc, _, _, _).
joins(rtc, _, _, _).
joins(fa, X/Y, Y, X).
joins(ba, Y, X\Y, X).
joins(Rule, X/Y, Other, Result) :- memberchk(Rule, [fc, fxc, gfc, gfxc]), composes(X, Y, Other, Result).
joins(Rule, Other, X\Y, Result) :- memberchk(Rule, [bc, bxc, gbc, gbxc]), composes(X, Y, Other, Result).

composes(X, Y, Y, X).
composes(X, Y, Other/Z, Result/Z) :- composes(X, Y, Other, Result).
composes(X, Y, Other\Z, Result\Z) :- composes(X, Y, Other, Result).
