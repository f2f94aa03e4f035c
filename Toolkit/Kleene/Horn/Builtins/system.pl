% The part of the library that concerns exceptions, the database, output and text.

% Exceptions.

catch(Goal, Ball, Recovery) :- '$catch'(Goal, Ball, Recovery).

type_error(Type, Term) :- throw(error(type_error(Type, Term), _)).
domain_error(Domain, Term) :- throw(error(domain_error(Domain, Term), _)).
existence_error(Kind, Term) :- throw(error(existence_error(Kind, Term), _)).
instantiation_error(_) :- throw(error(instantiation_error, _)).
assertion(Goal) :- ( \+ \+ catch(Goal, _, fail) -> true ; throw(error(assertion_error(fail, user:Goal), _)) ).

must_be(Type, X) :-
    '$must_be'(nonvar, Type),
    (   '$type'(Type, X, Test) -> ( call(Test) -> true ; '$refuse'(Type, X) )
    ;   existence_error(type, Type)
    ).
'$type'(Type, X, call(Type, X)) :-
    memberchk(Type, [integer, atom, atomic, callable, compound, float, number, string, var, nonvar, ground]).
'$type'(any, _, true).
'$type'(positive_integer, X, (integer(X), X > 0)).
'$type'(nonneg, X, (integer(X), X >= 0)).
'$type'(boolean, X, (X == true ; X == false)).
'$type'(list, X, '$must_be'(list, X)).
'$type'(list(Type), X, ('$must_be'(list, X), maplist(must_be(Type), X))).
'$type'(oneof(Values), X, (nonvar(X), memberchk(X, Values))).
'$type'(between(Low, High), X, (must_be(number, X), X >= Low, X =< High)).
'$refuse'(Type, X) :-
    (   Type == ground -> instantiation_error(X)
    ;   Type == var -> throw(error(uninstantiation_error(X), _))
    ;   nonvar(X), compound(Type) -> domain_error(Type, X)
    ;   '$misfit'(Type, X)
    ).

% Control. There is one module, no clock and no debugger.

_:Goal :- call(Goal).
apply(Goal, Arguments) :- Call =.. [call, Goal|Arguments], call(Call).
time(Goal) :- call(Goal).
initialization(Goal) :- once(Goal).
trace.
notrace.
nodebug.
style_check(_).
garbage_collect.

call_nth(Goal, N) :- ( var(N) -> '$numbered'(Goal, N) ; '$must_be'(nonneg, N), N > 0, once('$numbered'(Goal, N)) ).
'$numbered'(Goal, N) :- '$counter'(Counter), call(Goal), '$advance'(Counter, N).

% This has the one cut of the library, so it needs Prolog's own search.
limit(Most, Goal) :- Most > 0, call(( '$numbered'(Goal, N), ( N >= Most -> ! ; true ) )).

foreach(Generator, Goal) :-
    term_variables(Generator, Own), term_variables(Own-Goal, All), append(Own, Shared, All),
    findall(Shared-Goal, Generator, Instances), maplist('$instance'(Shared), Instances).
'$instance'(Shared, Shared-Goal) :- call(Goal).

% The database and other settings.

dynamic(Predicates) :- '$each_of'(Predicates, '$dynamic').
op(Priority, Type, Names) :- '$each_of'(Names, '$op'(Priority, Type)).
'$each_of'(Items, Goal) :-
    (   is_list(Items) -> maplist(Goal, Items)
    ;   nonvar(Items), Items = (First, Rest) -> call(Goal, First), '$each_of'(Rest, Goal)
    ;   call(Goal, Items)
    ).

current_predicate(Indicator) :-
    ( Indicator = Name/Arity -> '$predicate'(Name, Arity, _, _) ; '$misfit'(predicate_indicator, Indicator) ).
current_predicate(Name, Head) :- '$own'(Head, _, _), functor(Head, Name, _).

predicate_property(Head, Property) :- '$given'(Head), member(Property, [built_in, system, static, defined, visible]).
predicate_property(Head, Property) :-
    '$own'(Head, Kind, Count), member(Property, [Kind, interpreted, defined, visible, number_of_clauses(Count)]).
'$own'(Head, Kind, Count) :-
    ( var(Head) -> true ; functor(Head, Name, Arity) ), '$predicate'(Name, Arity, Kind, Count),
    functor(Head, Name, Arity).

flag(Key, Old, New) :-
    atom_concat('$flag ', Key, Name), ( '$value'(Name, Known) -> Old = Known ; Old = 0 ),
    ( atom(New) -> Value = New ; Value is New ), nb_setval(Name, Value).
gensym(Base, Atom) :-
    atom_concat('$gensym ', Base, Key), flag(Key, N, N + 1), Next is N + 1, atom_concat(Base, Next, Atom).

% Output. The two streams are one text.

write(Stream, Term) :- '$must_be'(stream, Stream), write(Term).
writeln(Stream, Term) :- '$must_be'(stream, Stream), writeln(Term).
writeq(Stream, Term) :- '$must_be'(stream, Stream), writeq(Term).
print(Stream, Term) :- '$must_be'(stream, Stream), print(Term).
write_term(Stream, Term, Options) :- '$must_be'(stream, Stream), write_term(Term, Options).
put_char(Stream, Char) :- '$must_be'(stream, Stream), put_char(Char).
nl(Stream) :- '$must_be'(stream, Stream), nl.
tab(Stream, N) :- '$must_be'(stream, Stream), tab(N).
flush_output(Stream) :- '$must_be'(stream, Stream).
flush_output.
ttyflush.
current_output(user_output).

put_char(Char) :- char_code(Char, _), write(Char).
put(Char) :- ( atom(Char) -> put_char(Char) ; Code is Char, format('~c', [Code]) ).
display(Term) :- write_term(Term, [quoted(true), ignore_ops(true)]).
write_canonical(Term) :- \+ \+ ( '$letter'(Term), '$write'(Term, true, true, true, false, 1200) ).

write_term(Term, Options) :-
    '$must_be'(list, Options),
    maplist('$option'(Options), [quoted(Quoted), ignore_ops(Plain), numbervars(Numbered), spacing(Spacing)]),
    ( Spacing == next_argument -> Spacious = true ; Spacious = false ),
    '$write'(Term, Quoted, Plain, Numbered, Spacious, 1200),
    ( memberchk(fullstop(true), Options) -> write('.') ; true ),
    ( memberchk(nl(true), Options) -> nl ; true ).
'$option'(Options, Option) :- ( memberchk(Option, Options) -> true ; arg(1, Option, false) ).

format(Sink, Format, Arguments) :-
    (   compound(Sink) -> with_output_to(Sink, format(Format, Arguments))
    ;   '$must_be'(stream, Sink), format(Format, Arguments)
    ).
ansi_format(_, Format, Arguments) :- format(Format, Arguments).

print_message(Kind, Message) :-
    (   Kind == silent -> true
    ;   Message = format(Format, Arguments) -> format('~N% ~w: ', [Kind]), format(Format, Arguments), nl
    ;   format('~N% ~w: ~q~n', [Kind, Message])
    ).

writef(Format) :- writef(Format, []).
writef(Format, Arguments) :- atom_chars(Format, Chars), '$writef'(Chars, Arguments).
'$writef'([], _).
'$writef'([Char|Chars], Arguments) :-
    (   Char == '%', Chars = [Kind|Rest], Arguments = [X|Others],
        memberchk(Kind-Format, [w-'~w', d-'~w', p-'~p', s-'~s'])
    ->  format(Format, [X]), '$writef'(Rest, Others)
    ;   Char == (\), Chars = [Kind|Rest], memberchk(Kind-Meant, [n-'\n', l-'\n', t-'\t', '%'-'%', (\)-(\)])
    ->  write(Meant), '$writef'(Rest, Arguments)
    ;   write(Char), '$writef'(Chars, Arguments)
    ).

with_output_to(Sink, Goal) :-
    '$must_be'(nonvar, Sink),
    ( '$sink'(Sink, Text, Convert) -> true ; domain_error(output_sink, Sink) ),
    '$capture',
    (   catch(Goal, Ball, ( '$captured'(_), throw(Ball) )) -> '$captured'(Text), call(Convert)
    ;   '$captured'(_), fail
    ).
'$sink'(string(String), Text, String = Text).
'$sink'(atom(Atom), Text, ( atom_string(Made, Text), Atom = Made )).
'$sink'(codes(Codes), Text, string_codes(Text, Codes)).
'$sink'(chars(Chars), Text, string_chars(Text, Chars)).

% Clauses as text. A variable is bound to '$NAME'(Name) while it is written.

listing :- forall('$predicate'(Name, Arity, _, _), listing(Name/Arity)).
listing(Which) :-
    '$must_be'(nonvar, Which),
    (   is_list(Which) -> maplist(listing, Which)
    ;   ( Which = Name/Arity -> true ; Name = Which ),
        ( \+ '$predicate'(Name, Arity, _, _) -> existence_error(procedure, Which) ; true ),
        forall('$predicate'(Name, Arity, Kind, _), '$list'(Name, Arity, Kind))
    ).
'$list'(Name, Arity, Kind) :-
    ( Kind == (dynamic) -> format(':- dynamic ~q.~n~n', [Name/Arity]) ; true ),
    forall('$clause'(Name/Arity, C), ( term_variables(C, Xs), maplist('$keep_name', Xs), portray_clause(C) )),
    nl.
'$keep_name'(X) :- ( '$name_of'(X, Name), Name \== '_' -> X = '$NAME'(Name) ; true ).

portray_clause(Clause) :-
    \+ \+ (
        '$letter'(Clause),
        (   Clause = (Head :- true) -> '$portray'(Head)
        ;   Clause = (Head :- Body) -> '$portray'(Head), write(' :-'), '$line'(4), '$portray_body'(Body, 4)
        ;   '$portray'(Clause)
        ),
        write('.\n')
    ).
'$portray'(Term) :- '$write'(Term, true, false, true, true, 999).
'$line'(Indent) :- nl, tab(Indent).
'$portray_body'(Goal, Indent) :-
    (   Goal = (A, B) -> '$portray_body'(A, Indent), write(','), '$line'(Indent), '$portray_body'(B, Indent)
    ;   ( Goal = (_ ; _) ; Goal = (_ -> _) )
    ->  write('(   '), '$portray_branches'(Goal, Indent), '$line'(Indent), write(')')
    ;   Goal = (\+ A), A = (_, _)
    ->  Bracket is Indent + 3, Inner is Indent + 5,
        write('\\+ ( '), '$portray_body'(A, Inner), '$line'(Bracket), write(')')
    ;   Goal = (\+ A) -> write('\\+ '), Inner is Indent + 3, '$portray_body'(A, Inner)
    ;   '$portray'(Goal)
    ).
'$portray_branches'(Goal, Indent) :-
    Inner is Indent + 4,
    (   Goal = (A ; B) -> '$portray_branches'(A, Indent), '$line'(Indent), write(';   '), '$portray_branches'(B, Indent)
    ;   Goal = (A -> B) -> '$portray_body'(A, Inner), '$line'(Indent), write('->  '), '$portray_body'(B, Inner)
    ;   '$portray_body'(Goal, Inner)
    ).

% A variable that occurs once is written _, and the others A, B and so on.
'$letter'(Term) :-
    '$occurrences'(Term, [], All), msort(All, Sorted), clumped(Sorted, Counts), maplist('$blank', Counts),
    numbervars(Term, 0, _).
'$blank'(X-Count) :- ( Count =:= 1 -> X = '$NAME'('_') ; true ).
'$occurrences'(Term, Before, All) :-
    (   var(Term) -> All = [Term|Before]
    ;   Term =.. [_|Arguments], foldl('$occurrences', Arguments, Before, All)
    ).

% Terms and their texts.

numbervars(Term) :- numbervars(Term, 0, _).
numbervars(Term, First, End) :- '$must_be'(integer, First), term_variables(Term, Xs), foldl('$number', Xs, First, End).
'$number'('$VAR'(N), N, Next) :- Next is N + 1.

subsumes_term(General, Instance) :-
    \+ \+ ( term_variables(Instance, Before), General = Instance, term_variables(Before, After), Before == After ).
compound_name_arguments(Term, Name, Arguments) :- '$open_or_compound'(Term), Term =.. [Name|Arguments].
compound_name_arity(Term, Name, Arity) :- '$open_or_compound'(Term), functor(Term, Name, Arity).
'$open_or_compound'(Term) :- ( var(Term) -> true ; '$must_be'(compound, Term) ).
duplicate_term(Term, Copy) :- copy_term(Term, Copy).

term_to_atom(Term, Atom) :- '$term_text'(Term, Atom, atom(Atom)).
term_string(Term, String) :- '$term_text'(Term, String, string(String)).
'$term_text'(Term, Text, Sink) :- ( var(Text) -> with_output_to(Sink, writeq(Term)) ; '$read'(Text, Term, _) ).
atom_to_term(Atom, Term, Bindings) :- '$read'(Atom, Term, Bindings).
read_term_from_atom(Atom, Term, _) :- '$read'(Atom, Term, _).

concat_atom(Parts, Atom) :- atomic_list_concat(Parts, Atom).
concat_atom(Parts, Separator, Atom) :- atomic_list_concat(Parts, Separator, Atom).
atomics_to_string(Parts, String) :- atomic_list_concat(Parts, Atom), atom_string(Atom, String).
string_to_list(String, Codes) :- string_codes(String, Codes).
string_code(Index, String, Code) :- '$must_be'(natural, Index), string_codes(String, Codes), nth1(Index, Codes, Code).
normalize_space(Sink, Text) :- '$single_spaces'(Text, Single), format(Sink, '~w', [Single]).
