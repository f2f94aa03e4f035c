using Kleene.Core;

namespace Kleene.Horn.Builtins;

/// <summary>
/// Predicates of other Prologs that we refuse, so that they are taken neither for misspellings nor for data. The arity
/// counts: <c>open/3</c> opens a file, but <c>open/1</c> may well be said of a door.
/// </summary>
internal static class Unsupported
{
    private static readonly (string Indicators, string Reason, string Remedy)[] Groups =
    [
        ("write/2 writeln/2 writeq/2 write_canonical/1,2 write_term/2,3 print/2 print_message/2 display/1 "
            + "format/3 nl/1 tab/2 put/1 put_char/1,2 portray_clause/1,2 listing/0,1 read/1,2 read_term/2,3 "
            + "get/1 get0/1 get_char/1,2 flush_output/0,1 trace/0 notrace/0",
            "programs read no input, and have no streams", "Write with write/1, print/1, nl/0 or format/2."),
        ("open/3,4 close/1 see/1 seen/0 tell/1 told/0 consult/1 ensure_loaded/1 use_module/1,2 shell/1,2 halt/0,1",
            "programs have no access to files or to the system",
            "Put all clauses in one file, and give data with --input."),
        ("assert/1 asserta/1 assertz/1 retract/1 retractall/1 abolish/1,2 clause/2 current_predicate/1,2 "
            + "predicate_property/2 nb_setval/2 nb_getval/2 b_setval/2 b_getval/2 setarg/3 flag/3",
            "a program cannot read or change itself, and has no global state",
            "Pass the state in arguments, collect with findall, or remember results with ':- table'."),
        ("catch/3 throw/1", "there are no exceptions", "Test the condition with ->, and fail."),
        ("freeze/2 when/2", "only dif is put off", "Call the goal after those that bind its variables."),
        ("random/1,3 random_between/3 random_member/2 random_permutation/2 get_time/1 time/1 statistics/0,2",
            "answers never depend on chance or the clock", "Pass a seed as an argument, or leave the goal out."),
        ("*->/2", "there is no soft cut", "Write ( If, Then ; \\+ If, Else )."),
        ("aggregate/3,4 aggregate_all/4 findnsols/4,5 limit/2 distinct/1,2 order_by/2 call_nth/2 foreach/2",
            "only the usual ways to collect answers are given", "Use findall, bagof, setof or aggregate_all/3."),
        ("empty_assoc/1 get_assoc/3 put_assoc/4 list_to_assoc/2 assoc_to_list/2 assoc_to_keys/2 assoc_to_values/2",
            "there are no association lists", "Keep a list of pairs, and look a key up with memberchk."),
        ("sub_atom/5 upcase_atom/2 downcase_atom/2 char_type/2 code_type/2 term_to_atom/2 atom_string/2 "
            + "number_string/2 string_chars/2 string_codes/2 string_concat/3 string_length/2 string_to_atom/2 "
            + "sub_string/5 split_string/4 string_upper/2 string_lower/2 term_string/2",
            "only the basic predicates on text are given", "Work on the list that atom_chars or atom_codes gives."),
    ];

    private static readonly Dictionary<RelationSymbol, (string, string)?> BySymbol = Groups
        .SelectMany(group => group.Indicators.Split(' ').SelectMany(Symbols).Select(symbol => (symbol, group)))
        .ToDictionary(entry => entry.symbol, (string, string)? (entry) => (entry.group.Reason, entry.group.Remedy));

    private static readonly HashSet<RelationSymbol> Functions =
    [
        .. ("random/1 random_float/0 cputime/0 realtime/0 nan/0 rdiv/2 rational/1 rationalize/1 numerator/1 "
            + "denominator/1 sinh/1 cosh/1 tanh/1 cot/1 copysign/2 trunc/1 plus/2,3 lsb/1 popcount/1 powm/3 "
            + "float_integer_part/1 float_fractional_part/1").Split(' ').SelectMany(Symbols),
    ];

    public static bool IsFunction(RelationSymbol symbol) => Functions.Contains(symbol);

    public static (string Reason, string Remedy)? ReasonFor(RelationSymbol symbol) =>
        BySymbol.GetValueOrDefault(symbol);

    private static IEnumerable<RelationSymbol> Symbols(string indicator)
    {
        string[] parts = indicator.Split('/');
        return parts[1].Split(',').Select(digit => new RelationSymbol(parts[0], digit[0] - '0'));
    }
}
