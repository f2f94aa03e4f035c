% The part of the library that has association lists, and the rarer predicates on lists.

% An association list is an AVL tree: t, or t(Key, Value, Height, Left, Right).

empty_assoc(t).

get_assoc(Key, Assoc, Value) :- '$must_be'(nonvar, Assoc), '$get'(Assoc, Key, Value).
'$get'(t(K, V, _, Left, Right), Key, Value) :-
    ( Key == K -> Value = V ; Key @< K -> '$get'(Left, Key, Value) ; '$get'(Right, Key, Value) ).

put_assoc(Key, Before, Value, After) :- '$must_be'(nonvar, Before), '$put'(Before, Key, Value, After).
'$put'(t, Key, Value, t(Key, Value, 1, t, t)).
'$put'(t(K, V, Height, Left, Right), Key, Value, After) :-
    (   Key == K -> After = t(K, Value, Height, Left, Right)
    ;   Key @< K -> '$put'(Left, Key, Value, New), '$balance'(K, V, New, Right, After)
    ;   '$put'(Right, Key, Value, New), '$balance'(K, V, Left, New, After)
    ).

'$balance'(K, V, Left, Right, Tree) :-
    '$lean'(Left, Right, Lean),
    (   Lean > 1 -> '$leaning_left'(Left, Outer), '$turn_right'(t(K, V, _, Outer, Right), Tree)
    ;   Lean < -1 -> '$leaning_right'(Right, Outer), '$turn_left'(t(K, V, _, Left, Outer), Tree)
    ;   '$node'(K, V, Left, Right, Tree)
    ).
'$leaning_left'(T, New) :- T = t(_, _, _, L, R), '$lean'(L, R, Lean), ( Lean < 0 -> '$turn_left'(T, New) ; New = T ).
'$leaning_right'(T, New) :- T = t(_, _, _, L, R), '$lean'(L, R, Lean), ( Lean > 0 -> '$turn_right'(T, New) ; New = T ).
'$turn_right'(t(K, V, _, t(J, U, _, A, B), C), Tree) :- '$node'(K, V, B, C, Lower), '$node'(J, U, A, Lower, Tree).
'$turn_left'(t(J, U, _, A, t(K, V, _, B, C)), Tree) :- '$node'(J, U, A, B, Lower), '$node'(K, V, Lower, C, Tree).
'$node'(K, V, Left, Right, t(K, V, Height, Left, Right)) :-
    '$height'(Left, L), '$height'(Right, R), Height is max(L, R) + 1.
'$lean'(Left, Right, Lean) :- '$height'(Left, L), '$height'(Right, R), Lean is L - R.
'$height'(t, 0).
'$height'(t(_, _, Height, _, _), Height).

list_to_assoc(Pairs, Assoc) :-
    keysort(Pairs, Sorted), pairs_keys(Sorted, Keys),
    ( is_set(Keys) -> foldl('$put_pair', Sorted, t, Assoc) ; domain_error(unique_key_pairs, Pairs) ).
'$put_pair'(Key-Value, Before, After) :- '$put'(Before, Key, Value, After).

assoc_to_list(Assoc, Pairs) :- '$must_be'(nonvar, Assoc), '$pairs'(Assoc, Pairs, []).
'$pairs'(t, Pairs, Pairs).
'$pairs'(t(K, V, _, Left, Right), Pairs, Tail) :- '$pairs'(Left, Pairs, [K-V|Later]), '$pairs'(Right, Later, Tail).
assoc_to_keys(Assoc, Keys) :- assoc_to_list(Assoc, Pairs), pairs_keys(Pairs, Keys).
assoc_to_values(Assoc, Values) :- assoc_to_list(Assoc, Pairs), pairs_values(Pairs, Values).
gen_assoc(Key, Assoc, Value) :- assoc_to_list(Assoc, Pairs), member(Key-Value, Pairs).
min_assoc(Assoc, Key, Value) :- assoc_to_list(Assoc, [Key-Value|_]).
max_assoc(Assoc, Key, Value) :- assoc_to_list(Assoc, Pairs), last(Pairs, Key-Value).

% Lists.

foldl(Goal, Xs, Ys, Zs, Start, End) :- '$fold'(Xs, Ys, Zs, Goal, Start, End).
'$fold'([], [], [], _, End, End).
'$fold'([X|Xs], [Y|Ys], [Z|Zs], Goal, SoFar, End) :-
    call(Goal, X, Y, Z, SoFar, Next), '$fold'(Xs, Ys, Zs, Goal, Next, End).

ord_insert(Xs, X, Set) :- ord_add_element(Xs, X, Set).
ord_empty([]).
ord_disjoint(Xs, Ys) :- ord_intersection(Xs, Ys, []).
