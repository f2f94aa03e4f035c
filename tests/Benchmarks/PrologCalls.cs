using System.Text.RegularExpressions;

namespace Kleene.Benchmarks;

/// <summary>Draws Prolog goals. In a pattern, <c>#</c> and a letter stand for a term of some kind.</summary>
internal sealed partial class PrologCalls(Random random)
{
    private static readonly string[] Patterns = """
        atom_length(#a,_) string_length(#s,_) atom_chars(#a,_) atom_codes(#a,_) atom_chars(_,#h) atom_string(#a,_)
        atom_string(_,#s) string_chars(#s,_) string_chars(_,#h) string_codes(#s,_) string_to_atom(#s,_)
        char_code(#c,_) atom_number(#d,_) number_codes(#n,_) number_string(_,#s) name(#a,_) upcase_atom(#a,_)
        downcase_atom(#a,_) string_upper(#s,_) string_lower(#s,_) atom_concat(#a,#a,_) atom_concat(_,_,#a)
        atom_concat(#a,_,#a) string_concat(#s,#a,_) string_concat(_,#s,#s) sub_atom(#a,#i,#i,_,_)
        sub_atom(#a,_,_,_,#a) sub_atom(#a,_,#i,#i,_) sub_string(#s,#i,_,#i,_) sub_string(#s,_,_,_,#s)
        atomic_list_concat([#a,#n,#s],_) atomic_list_concat([#a,#a],#c,_) atomic_list_concat(_,#c,#a)
        split_string(#s,#p,#p,_) char_type(#c,#y) code_type(#c,#y) term_to_atom(#t,_) term_to_atom(_,#d)
        term_string(#t,_) normalize_space(atom(_),#s) string_code(#i,#s,_) nth0(#i,#l,_)
        nth1(#i,#l,_) length(#l,_) succ(#i,_) write(#t) print(#t) write_canonical(#t) portray_clause(#t) tab(#i)
        write_term(#t,[quoted(true)]) format(#f,[#n]) format('~w~t~12|~a~n',[#t,#a]) format('~t~w~6|~`-t~q~8+',[#n,#a])
        format(atom(_),'~s~c',[#s,65]) is(_,/(#n,#n)) is(_,mod(#n,#n)) is(_,**(#n,#i)) is(_,truncate(#n))
        assertz(p(#t)) retract(q(#a,_)) clause(p(#i),_) throw(#t) must_be(#m,#t) nb_setval(#a,#t)
        """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private static readonly Dictionary<char, string[]> Kinds = new()
    {
        ['a'] = ["a", "abc", "''", "'Hello World'", "'a,b,,c'", "banana", "an", "'12'", "b"],
        ['s'] = ["\"\"", "\"abc\"", "\" a b  c \"", "\"a,b, c\"", "\"42\"", "\" 3.5\"", "\"/a//b/\"", "\"Ab\""],
        ['p'] = ["\"\"", "\" \"", "\",\"", "\"/\"", "\", \""],
        ['c'] = ["a", "'Z'", "'7'", "' '", "','", "'_'", "f"],
        ['h'] = ["[]", "[a,b]", "['1','2']", "[' ',x]"],
        ['d'] = ["'12'", "'-3'", "'1.5e3'", "'0x1A'", "abc", "'1+2'", "'+4'", "'1 2'", "'f(X,Y,X)'"],
        ['i'] = ["0", "1", "2", "3", "7"],
        ['n'] = [" 0 ", " 1 ", " -7 ", " 2.5 ", " 1234567 ", " -0.125 ", " 3 ", " 100000000000000000000 "],
        ['l'] = ["[]", "[a]", "[a,b,c]", "[1,2,1,4]"],
        ['t'] = ["a", "'A b'", "\"s\"", "f(x,'Y')", "[1,2|c]", "1-(2-3)", "-(1)", "- a", "(a:-b,c)", "{x}", "2.0"],
        ['f'] = ["'~w'", "'~d'", "'~2d'", "'~D'", "'~2f'", "'~0f'", "'~e'", "'~a'", "'~8r'", "'~q~i'", "'~t~2f~9|'"],
        ['m'] = ["integer", "atom", "callable", "positive_integer", "list", "nonneg", "boolean"],
        ['y'] = "alpha alnum digit digit(_) space upper lower upper(_) lower(_) punct csym to_lower(_) to_upper(_)"
            .Split(' '),
        ['x'] = ["_", "_", "f(x)", "-1", "1.5", "a", "\"s\"", "[a|_]"],
        ['v'] = ["X", "Y", "1", "2", "a", "_"],
    };

    private static readonly string[] Steps = """
        p(#v) p(#v) q(#v,#v) assertz(p(#v)) asserta(p(#v)) assertz(q(#v,#v)) assertz((p(Z):-q(Z,#v))) retract(p(#v))
        retract(q(#v,#v)) retract((p(#v):-_)) retractall(p(#v)) clause(p(#v),_) throw(#v) is(#v,#v+1) ! fail true
        write(w) member(#v,[1,2]) #v=(#v) nb_setval(k,#i) b_setval(k,#i) nb_getval(k,#v) unknown
        """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    public IEnumerable<string> Single(int count, bool isWellTyped) =>
        from pattern in Enumerable.Range(0, count).Select(_ => Pick(Patterns))
        let holes = Hole().Matches(pattern)
        let place = holes[random.Next(holes.Count)].Index + 1
        select Fill(isWellTyped ? pattern : $"{pattern[..place]}x{pattern[(place + 1)..]}");

    public IEnumerable<string> Compound(int count) => Enumerable.Range(0, count).Select(_ => Fill(Goal(depth: 3)));

    private string Goal(int depth) => (depth == 0 ? -1 : random.Next(10)) switch
    {
        >= 0 and < 4 => $"({Goal(depth - 1)}, {Goal(depth - 1)})",
        4 => $"({Goal(depth - 1)} ; {Goal(depth - 1)})",
        5 => $"({Goal(depth - 1)} -> {Goal(depth - 1)} ; {Goal(0)})",
        6 or 7 => $"guard({Goal(depth - 1)}, {Pick(["_", "1", "a", "error(instantiation_error,_)"])}, {Goal(0)})",
        8 => $"findall(X, {Goal(depth - 1)}, _)",
        _ => Pick(Steps),
    };

    private string Fill(string pattern) => Hole().Replace(pattern, hole => Pick(Kinds[hole.Value[1]]));

    private string Pick(string[] options) => options[random.Next(options.Length)];

    [GeneratedRegex("#[a-z]")]
    private static partial Regex Hole();
}
