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
        ("read/1,2 read_term/2,3 get/1 get0/1 get_char/1,2 get_code/1,2 get_byte/1,2 peek_char/1,2 peek_code/1,2 "
            + "get_single_char/1 readln/1 read_line_to_string/2 read_line_to_codes/2 read_string/3,5 current_input/1 "
            + "at_end_of_stream/0,1 ?prompt/2 ?skip/1",
            "programs read no input", "Give the value as an argument of the question, or as a fact."),
        ("open/3,4 close/1 see/1 seen/0 tell/1 told/0 consult/1 reconsult/1 ensure_loaded/1 use_module/1,2 shell/1,2 "
            + "exists_file/1 delete_file/1 set_input/1 set_output/1 set_stream/2 csv_read_file/2,3 process_create/3 "
            + "read_file_to_terms/3 read_file_to_string/3 getenv/2 tcp_socket/1 http_get/3 http_open/3 http_server/2 "
            + "?seeing/1 ?telling/1 ?append/1 ?sleep/1 ?make/0",
            "programs have no access to files, the system or the network",
            "Put all clauses in one file, and give data with --input."),
        ("setarg/3 nb_setarg/3", "a term cannot be changed", "Build a new term, or keep the value with nb_setval."),
        ("recorda/2,3 recordz/2,3 ?recorded/2,3 ?erase/1 assert/2 asserta/2 assertz/2 ?clause/3",
            "clauses have no references, and there is no recorded database", "Use assertz/1 and retract/1."),
        ("setup_call_cleanup/3 call_cleanup/2",
            "no goal is run on leaving another", "Use catch/3, and clean up after."),
        ("freeze/2 when/2 put_attr/3 get_attr/3",
            "only dif is put off", "Call the goal after those that bind its variables."),
        (@"#=/2 #\=/2 #</2 #>/2 #=</2 #>=/2 #<==>/2 #==>/2 #<==/2 #\//2 #/\/2 #\/1 ?in/2 ?ins/2 ?label/1 ?labeling/2 "
            + "?all_different/1 ?all_distinct/1 ?sum/3 ?domain/3 tuples_in/2 global_cardinality/2 fd_domain/3 {}/1",
            "there are no constraints over numbers (clpfd, clpr)",
            "Give each variable its values with between/3, and then compute with 'is' or test with =:=."),
        ("random/1,3 random_between/3 random_member/2 random_permutation/2 random_select/3 randseq/3 randset/3 "
            + "set_random/1 ?maybe/0,1",
            "answers never depend on chance", "Pass the value as an argument, or try each with between/3 or member/2."),
        ("get_time/1 statistics/0,2 ?date/1 stamp_date_time/3 format_time/3 call_with_time_limit/2",
            "answers never depend on the clock", "Pass the date or time as an argument, or leave the goal out."),
        ("*->/2", "there is no soft cut", "Write ( If, Then ; \\+ If, Else )."),
        ("aggregate/3,4 aggregate_all/4 findnsols/4,5 distinct/1,2 order_by/2",
            "only the usual ways to collect answers are given", "Use findall, bagof, setof or aggregate_all/3."),
        ("call_with_depth_limit/3 call_with_inference_limit/3",
            "a program cannot see the limits of a search", "Count the depth in an argument."),
        ("run_tests/0,1", "there is no library of unit tests", "Ask each test's goal with --query."),
        ("del_assoc/4 empty_heap/1 add_to_heap/4 get_from_heap/4 list_to_heap/2 rb_new/1 rb_empty/1 rb_insert/4 "
            + "vertices_edges_to_ugraph/3 get_dict/3",
            "of the libraries of data structures only the common parts of lists, sets and assoc are given",
            "Keep a sorted list of pairs, with keysort/2 and selectchk/3."),
        ("current_prolog_flag/2 thread_create/2,3 expand_term/2 ?version/0,1 ?help/0,1 ?break/0 ?abort/0",
            "it concerns SWI-Prolog's own system", "Leave the goal out."),
    ];

    /// <summary>A name after a question mark is an everyday word, which stands for data unless there is none.</summary>
    private static readonly Dictionary<RelationSymbol, (string Reason, string Remedy, bool IsWord)> BySymbol = (
        from row in Groups
        from indicator in row.Indicators.Split(' ')
        from symbol in Symbols(indicator.TrimStart('?'))
        select (symbol, (row.Reason, row.Remedy, indicator[0] == '?'))).ToDictionary();

    private static readonly HashSet<RelationSymbol> Functions =
    [
        .. ("random/1 random_float/0 cputime/0 realtime/0 nan/0 rdiv/2 rational/1 rationalize/1 numerator/1 "
            + "denominator/1 asinh/1 acosh/1 atanh/1 plus/2,3 lsb/1 popcount/1 powm/3").Split(' ').SelectMany(Symbols),
    ];

    public static bool IsFunction(RelationSymbol symbol) => Functions.Contains(symbol);

    public static bool IsNeverData(RelationSymbol symbol) => BySymbol.TryGetValue(symbol, out var row) && !row.IsWord;

    public static (string Reason, string Remedy)? ReasonFor(RelationSymbol symbol) =>
        !BySymbol.TryGetValue(symbol, out var row) ? null
        : (row.Reason, row.IsWord ? $"{row.Remedy} If {symbol} is your own, give it a clause or data." : row.Remedy);

    private static IEnumerable<RelationSymbol> Symbols(string indicator)
    {
        int slash = indicator.LastIndexOf('/');
        return indicator[(slash + 1)..].Split(',')
            .Select(digit => new RelationSymbol(indicator[..slash], digit[0] - '0'));
    }
}
