% The library. A program's own definition replaces any of these, for the program only.
% It has no cut, so that it works under every search. A name that begins with $ is a helper.

% Pure predicates on lists. Each calls only itself and helpers, so it can be copied into a program's own clauses.

member(X, [X|_]).
member(X, [_|Xs]) :- member(X, Xs).

append([], Ys, Ys).
append([X|Xs], Ys, [X|Zs]) :- append(Xs, Ys, Zs).

prefix([], _).
prefix([X|Xs], [X|Ys]) :- prefix(Xs, Ys).

select(X, [X|Xs], Xs).
select(X, [Y|Xs], [Y|Ys]) :- select(X, Xs, Ys).

select(X, [X|Xs], Y, [Y|Xs]).
select(X, [Z|Xs], Y, [Z|Ys]) :- select(X, Xs, Y, Ys).

nextto(X, Y, [X,Y|_]).
nextto(X, Y, [_|Xs]) :- nextto(X, Y, Xs).

last([X|Xs], Last) :- '$last'(Xs, X, Last).
'$last'([], X, X).
'$last'([X|Xs], _, Last) :- '$last'(Xs, X, Last).

reverse(Xs, Ys) :- '$same_length'(Xs, Ys), '$reverse'(Xs, [], Ys).
'$reverse'([], Ys, Ys).
'$reverse'([X|Xs], Seen, Ys) :- '$reverse'(Xs, [X|Seen], Ys).

same_length(Xs, Ys) :- '$same_length'(Xs, Ys).
'$same_length'([], []).
'$same_length'([_|Xs], [_|Ys]) :- '$same_length'(Xs, Ys).

permutation(Xs, Ys) :- '$same_length'(Xs, Ys), '$arrange'(Xs, Ys).
'$arrange'([], []).
'$arrange'([X|Xs], [Y|Ys]) :- '$take'(Xs, X, Y, Left), '$arrange'(Left, Ys).
'$take'(Xs, X, X, Xs).
'$take'([Next|Xs], X, Y, [X|Left]) :- '$take'(Xs, Next, Y, Left).

pairs_keys_values([], [], []).
pairs_keys_values([K-V|Pairs], [K|Ks], [V|Vs]) :- pairs_keys_values(Pairs, Ks, Vs).

% Control.

not(Goal) :- \+ Goal.
once(Goal) :- ( Goal -> true ).
ignore(Goal) :- ( Goal -> true ; true ).
forall(Condition, Goal) :- \+ ( Condition, \+ Goal ).
unify_with_occurs_check(X, X).

repeat.
repeat :- repeat.

phrase(Body, Words) :- phrase(Body, Words, []).
phrase(Body, Words, Rest) :- '$grammar_body'(Body, Before, After, Goal), Before = Words, After = Rest, call(Goal).

% Numbers.

between(Low, High, X) :-
    '$must_be'(integer, Low),
    ( ( High == inf ; High == infinite ) -> Bound = none ; '$must_be'(integer, High), Low =< High, Bound = High ),
    (   var(X) -> '$count'(Low, Bound, X)
    ;   '$must_be'(integer, X), X >= Low, ( Bound == none -> true ; X =< Bound )
    ).
'$count'(Low, Bound, X) :- ( Low = Bound -> X = Low ; X = Low ; Next is Low + 1, '$count'(Next, Bound, X) ).

succ(X, Y) :- ( var(X) -> '$must_be'(natural, Y), Y > 0, X is Y - 1 ; '$must_be'(natural, X), Y is X + 1 ).

plus(X, Y, Z) :- ( var(X) -> X is Z - Y ; var(Y) -> Y is Z - X ; Z is X + Y ).

divmod(X, Y, Quotient, Remainder) :- Quotient is X div Y, Remainder is X mod Y.

numlist(Low, High, Xs) :- '$must_be'(integer, Low), '$must_be'(integer, High), Low =< High, '$down'(High, Low, [], Xs).
'$down'(X, Low, Above, Xs) :- ( X < Low -> Xs = Above ; Next is X - 1, '$down'(Next, Low, [X|Above], Xs) ).

sum_list(Xs, Sum) :- '$sum'(Xs, 0, Sum).
sumlist(Xs, Sum) :- '$sum'(Xs, 0, Sum).
'$sum'([], Sum, Sum).
'$sum'([X|Xs], SoFar, Sum) :- Next is SoFar + X, '$sum'(Xs, Next, Sum).

max_list([X|Xs], Max) :- foldl('$larger', Xs, X, Max).
min_list([X|Xs], Min) :- foldl('$smaller', Xs, X, Min).
'$larger'(X, Y, Z) :- Z is max(Y, X).
'$smaller'(X, Y, Z) :- Z is min(Y, X).

% Lengths and positions.

length(List, N) :-
    ( var(N) -> true ; '$must_be'(natural, N) ),
    '$cells'(List, Known, Tail),
    (   nonvar(Tail) -> ( Tail == [] -> N = Known ; '$must_be'(list, List) )
    ;   var(N) -> '$lengthen'(Tail, Known, N)
    ;   Missing is N - Known, Missing >= 0, functor(Row, row, Missing), Row =.. [_|Tail]
    ).
'$lengthen'([], N, N).
'$lengthen'([_|Xs], SoFar, N) :- Next is SoFar + 1, '$lengthen'(Xs, Next, N).

proper_length(List, N) :- is_list(List), length(List, N).

nth0(N, Xs, X) :- '$position'(N), '$nth'(N, 0, Xs, X, _).
nth1(N, Xs, X) :- '$position'(N), '$nth'(N, 1, Xs, X, _).
'$position'(N) :- ( var(N) -> true ; '$must_be'(integer, N), N >= 0 ).
nth0(N, Xs, X, Rest) :- '$nth'(N, 0, Xs, X, Rest).
nth1(N, Xs, X, Rest) :- '$nth'(N, 1, Xs, X, Rest).
'$nth'(N, First, Xs, X, Rest) :-
    ( var(N) -> '$each'(Xs, First, N, X, Rest) ; '$must_be'(nonneg, N), N >= First, '$at'(Xs, First, N, X, Rest) ).
'$each'([X|Xs], N, N, X, Xs).
'$each'([Y|Xs], Here, N, X, [Y|Rest]) :- Next is Here + 1, '$each'(Xs, Next, N, X, Rest).
'$at'([Y|Xs], Here, N, X, Rest) :-
    ( Here =:= N -> X = Y, Rest = Xs ; Next is Here + 1, Rest = [Y|Others], '$at'(Xs, Next, N, X, Others) ).

arg(N, Term, X) :-
    '$must_be'(compound, Term),
    ( var(N) -> functor(Term, _, Arity), between(1, Arity, N) ; '$must_be'(natural, N) ),
    '$argument'(N, Term, X).

% Lists as sets, and lists of lists.

memberchk(X, Xs) :- ( member(X, Xs) -> true ).
selectchk(X, Xs, Rest) :- ( select(X, Xs, Left) -> Rest = Left ).
delete(Xs, X, Rest) :- exclude('$matches'(X), Xs, Rest).
'$matches'(X, Y) :- \+ X \= Y.

subset([], _).
subset([X|Xs], Ys) :- memberchk(X, Ys), subset(Xs, Ys).

subtract(Xs, Ys, Rest) :- exclude('$among'(Ys), Xs, Rest).
intersection(Xs, Ys, Both) :- include('$among'(Ys), Xs, Both).
union(Xs, Ys, All) :- subtract(Xs, Ys, New), append(New, Ys, All).
'$among'(Xs, X) :- memberchk(X, Xs).

list_to_set(Xs, Set) :- '$must_be'(list, Xs), '$firsts'(Xs, Set).
'$firsts'([], []).
'$firsts'([X|Xs], [X|Set]) :- exclude(==(X), Xs, Others), '$firsts'(Others, Set).

is_set(Xs) :- is_list(Xs), sort(Xs, Set), same_length(Xs, Set).
max_member(Max, Xs) :- msort(Xs, Sorted), last(Sorted, Max).
min_member(Min, Xs) :- msort(Xs, [Min|_]).

pairs_keys(Pairs, Keys) :- pairs_keys_values(Pairs, Keys, _).
pairs_values(Pairs, Values) :- pairs_keys_values(Pairs, _, Values).

transpose_pairs(Pairs, Sorted) :-
    pairs_keys_values(Pairs, Keys, Values), pairs_keys_values(Flipped, Values, Keys), keysort(Flipped, Sorted).
map_list_to_pairs(Goal, Xs, Pairs) :- maplist(Goal, Xs, Keys), pairs_keys_values(Pairs, Keys, Xs).

group_pairs_by_key([], []).
group_pairs_by_key([Key-X|Pairs], [Key-[X|Xs]|Groups]) :-
    '$run'(Pairs, Key, Xs, Others), group_pairs_by_key(Others, Groups).

clumped(Xs, Counts) :-
    pairs_keys(Pairs, Xs), group_pairs_by_key(Pairs, Groups),
    pairs_keys_values(Groups, Keys, Runs), maplist(length, Runs, Ns), pairs_keys_values(Counts, Keys, Ns).

% A stable sort in descending order is that of the reversed list, reversed.
sort(Position, Order, Xs, Sorted) :-
    '$must_be'(list, Xs), map_list_to_pairs('$key'(Position), Xs, Pairs),
    (   memberchk(Order, [@<, @=<]) -> keysort(Pairs, Ordered)
    ;   memberchk(Order, [@>, @>=]), reverse(Pairs, Backward), keysort(Backward, Rising), reverse(Rising, Ordered)
    ),
    (   memberchk(Order, [@<, @>])
    ->  group_pairs_by_key(Ordered, Groups), pairs_values(Groups, Runs), maplist(nth0(0), Runs, Sorted)
    ;   pairs_values(Ordered, Sorted)
    ).
'$key'(Position, X, Key) :- ( Position == 0 -> Key = X ; arg(Position, X, Key) ).

list_to_ord_set(Xs, Set) :- sort(Xs, Set).
ord_memberchk(X, Set) :- include(==(X), Set, [_|_]).
ord_subset(Xs, Ys) :- ord_subtract(Xs, Ys, []).
ord_add_element(Xs, X, Set) :- sort([X|Xs], Set).
ord_del_element(Xs, X, Set) :- exclude(==(X), Xs, Set).
ord_union(Sets, Set) :- append(Sets, All), sort(All, Set).
ord_union(Xs, Ys, Set) :- ord_union([Xs, Ys], Set).
ord_subtract(Xs, Ys, Rest) :- exclude('$in_set'(Ys), Xs, Rest).
ord_intersection(Xs, Ys, Both) :- include('$in_set'(Ys), Xs, Both).
'$in_set'(Set, X) :- ord_memberchk(X, Set).

append(Lists, All) :- '$must_be'(list, Lists), '$join'(Lists, All).
'$join'([], []).
'$join'([Xs|Lists], All) :- append(Xs, Rest, All), '$join'(Lists, Rest).

flatten(Nested, Flat) :- '$leaves'(Nested, [], Leaves), Flat = Leaves.
'$leaves'(Term, After, Leaves) :-
    (   Term == [] -> Leaves = After
    ;   nonvar(Term), Term = [First|Rest] -> '$leaves'(Rest, After, Later), '$leaves'(First, Later, Leaves)
    ;   Leaves = [Term|After]
    ).

% Goals applied to lists. The helpers take the list first, where the index looks.

maplist(Goal, Xs) :- '$map'(Xs, Goal).
maplist(Goal, Xs, Ys) :- '$map'(Xs, Ys, Goal).
maplist(Goal, Xs, Ys, Zs) :- '$map'(Xs, Ys, Zs, Goal).
maplist(Goal, Ws, Xs, Ys, Zs) :- '$map'(Ws, Xs, Ys, Zs, Goal).
'$map'([], _).
'$map'([X|Xs], Goal) :- call(Goal, X), '$map'(Xs, Goal).
'$map'([], [], _).
'$map'([X|Xs], [Y|Ys], Goal) :- call(Goal, X, Y), '$map'(Xs, Ys, Goal).
'$map'([], [], [], _).
'$map'([X|Xs], [Y|Ys], [Z|Zs], Goal) :- call(Goal, X, Y, Z), '$map'(Xs, Ys, Zs, Goal).
'$map'([], [], [], [], _).
'$map'([W|Ws], [X|Xs], [Y|Ys], [Z|Zs], Goal) :- call(Goal, W, X, Y, Z), '$map'(Ws, Xs, Ys, Zs, Goal).

convlist(Goal, Xs, Ys) :- '$convert'(Xs, Goal, Ys).
'$convert'([], _, []).
'$convert'([X|Xs], Goal, All) :- ( call(Goal, X, Y) -> All = [Y|Ys] ; All = Ys ), '$convert'(Xs, Goal, Ys).

foldl(Goal, Xs, Ys, Start, End) :- '$fold'(Xs, Ys, Goal, Start, End).
'$fold'([], [], _, End, End).
'$fold'([X|Xs], [Y|Ys], Goal, SoFar, End) :- call(Goal, X, Y, SoFar, Next), '$fold'(Xs, Ys, Goal, Next, End).

foldl(Goal, Xs, Start, End) :- '$fold'(Xs, Goal, Start, End).
'$fold'([], _, End, End).
'$fold'([X|Xs], Goal, SoFar, End) :- call(Goal, X, SoFar, Next), '$fold'(Xs, Goal, Next, End).

include(Goal, Xs, Passed) :- '$split'(Xs, Goal, Passed, _).
exclude(Goal, Xs, Failed) :- '$split'(Xs, Goal, _, Failed).
partition(Goal, Xs, Passed, Failed) :- '$split'(Xs, Goal, Passed, Failed).
'$split'([], _, [], []).
'$split'([X|Xs], Goal, Passed, Failed) :-
    (   call(Goal, X) -> Passed = [X|Rest], '$split'(Xs, Goal, Rest, Failed)
    ;   Failed = [X|Rest], '$split'(Xs, Goal, Passed, Rest)
    ).

predsort(Order, Xs, Sorted) :-
    length(Xs, N),
    (   N < 2 -> Sorted = Xs
    ;   Half is N // 2, length(Front, Half), append(Front, Back, Xs),
        predsort(Order, Front, Left), predsort(Order, Back, Right), '$merge'(Left, Right, Order, Merged),
        Sorted = Merged
    ).
'$merge'([], Ys, _, Ys).
'$merge'([X|Xs], Right, Order, Merged) :-
    (   Right = [Y|Ys]
    ->  once(call(Order, Sign, X, Y)),
        (   Sign = (<) -> Merged = [X|Rest], '$merge'(Xs, Right, Order, Rest)
        ;   Sign = (>) -> Merged = [Y|Rest], '$merge'([X|Xs], Ys, Order, Rest)
        ;   Sign = (=), '$merge'([X|Xs], Ys, Order, Merged)
        )
    ;   Merged = [X|Xs]
    ).

% All solutions. bagof gives one list for each value of the variables that are neither collected nor marked with ^.

bagof(Template, Marked, Bag) :-
    '$unmark'(Marked, Goal, Template, Bound),
    term_variables(Bound, Taken), term_variables(Taken-Goal, All), append(Taken, Free, All),
    findall(Free-Template, Goal, Pairs), keysort(Pairs, Sorted), '$group'(Sorted, Free, Bag).
setof(Template, Marked, Set) :- bagof(Template, Marked, Bag), sort(Bag, Set).
findall(Template, Goal, Bag, Tail) :- findall(Template, Goal, Found), append(Found, Tail, Bag).
_ ^ Goal :- call(Goal).

'$unmark'(Marked, Goal, SoFar, Bound) :-
    ( nonvar(Marked), Marked = Mark^Inner -> '$unmark'(Inner, Goal, Mark-SoFar, Bound) ; Goal = Marked, Bound = SoFar ).
'$group'([Key-X|Pairs], Free, Bag) :-
    (   ground(Key) -> '$run'(Pairs, Key, Xs, Others)
    ;   partition('$alike'(Key), Pairs, Same, Others), pairs_values(Same, Xs)
    ),
    ( Free = Key, Bag = [X|Xs] ; '$group'(Others, Free, Bag) ).
'$run'(Pairs, Key, Xs, Others) :-
    ( Pairs = [Next-X|Rest], Next == Key -> Xs = [X|More], '$run'(Rest, Key, More, Others) ; Xs = [], Others = Pairs ).
'$alike'(Key, Other-_) :- Other =@= Key, Other = Key.

aggregate_all(Kind, Goal, Result) :- '$must_be'(aggregate, Kind), '$aggregate'(Kind, Goal, Result).
'$aggregate'(count, Goal, Count) :-
    '$counter'(Counter), ( call(Goal), '$advance'(Counter, _), fail ; '$advance'(Counter, Next), Count is Next - 1 ).
'$aggregate'(sum(X), Goal, Sum) :- findall(X, Goal, Xs), sum_list(Xs, Sum).
'$aggregate'(max(X), Goal, Max) :- findall(X, Goal, Xs), max_list(Xs, Found), Max is Found.
'$aggregate'(min(X), Goal, Min) :- findall(X, Goal, Xs), min_list(Xs, Found), Min is Found.
'$aggregate'(bag(X), Goal, Xs) :- findall(X, Goal, Xs).
'$aggregate'(set(X), Goal, Set) :- findall(X, Goal, Xs), sort(Xs, Set).
'$aggregate'(max(X,W), Goal, max(Max,At)) :- findall(X-W, Goal, [First|Rest]), foldl('$best'(>), Rest, First, Max-At).
'$aggregate'(min(X,W), Goal, min(Min,At)) :- findall(X-W, Goal, [First|Rest]), foldl('$best'(<), Rest, First, Min-At).
'$best'(Beats, X-W, Y-V, Best) :- ( call(Beats, X, Y) -> Best = X-W ; Best = Y-V ).

% A lambda expression is copied for each call, all but the variables that stand before a slash.
'>>'(Parameters, Body) :- '$lambda'(Parameters, Body, []).
'>>'(Parameters, Body, A) :- '$lambda'(Parameters, Body, [A]).
'>>'(Parameters, Body, A, B) :- '$lambda'(Parameters, Body, [A, B]).
'>>'(Parameters, Body, A, B, C) :- '$lambda'(Parameters, Body, [A, B, C]).
'>>'(Parameters, Body, A, B, C, D) :- '$lambda'(Parameters, Body, [A, B, C, D]).

'$lambda'(Written, Body, Arguments) :-
    ( Written = Free/Parameters -> true ; Parameters = Written ),
    copy_term(Free-Parameters-Body, Free-Own-Goal),
    append(Own, Rest, Arguments),
    Call =.. [call, Goal|Rest],
    call(Call).
