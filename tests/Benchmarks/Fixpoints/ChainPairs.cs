using CsCheck;
using Kleene.Languages;

namespace Kleene.Benchmarks.Fixpoints;

/// <summary>
/// Pairs of chain programs, with the atoms of each rule in random order. A grammar is a list of words such as
/// <c>tat</c>, for t → a t: a capital is a converse, p and q are tests, and t, u and v are nonterminals.
/// </summary>
internal sealed class ChainPairs(PCG random)
{
    private const string Nonterminals = "tuv";
    private const string BinaryGoal = "goal(X,Y) :- t(X,Y).";

    /// <summary>Rules for a unary goal on top of t.</summary>
    private static readonly string[] Uses =
    [
        "goal(X) :- t(X,Y), p(Y).",
        "goal(Y) :- t(X,Y), p(X).",
        "goal(X) :- p(X), not t(X,_).",
        "goal(X) :- forall(t(X,Y), p(Y)).",
        "goal(X) :- q(X). goal(X) :- p(X), forall(t(X,Y), goal(Y)).",
        "goal(X) :- q(X). goal(X) :- t(X,Y), goal(Y), a(X,Z), goal(Z).",
        "goal(X) :- t(c,X).",
    ];

    /// <summary>
    /// Two spellings of one regular expression, one of them perhaps changed; or any grammar and a change.
    /// </summary>
    public GeneratedPair Next(bool hasTests, bool isUnary = false)
    {
        string letters =
            Among<string>(hasTests ? ["abpq", "aBp", "aAp", "ab"] : ["a", "ab", "ab", "abc", "aB", "aA", "abAB"]);
        bool isRegular = random.Next(4) > 0;
        var (first, second) = isRegular ? Spellings(letters) : AnyGrammar(letters);
        bool isEqual = isRegular && random.Next(2) == 0;
        if (!isEqual)
        {
            int rule = (int)random.Next((uint)second.Count);
            int place = 1 + (int)random.Next((uint)second[rule].Length);
            string inserted = random.Next(3) == 0 ? "" : $"{Among([.. letters, second[rule][0]])}";
            int end = Math.Min(second[rule].Length, place + (int)random.Next(2));
            second.Add(second[rule][..place] + inserted + second[rule][end..]);
            second.RemoveRange(rule, (int)random.Next(2));
        }

        string goal = isUnary ? Among(Uses) : BinaryGoal;
        return new GeneratedPair(Read(first, goal), Read(second, goal), isEqual);
    }

    private (List<string>, List<string>) Spellings(string letters)
    {
        List<string>[] grammars = [[], []];
        int count = 1 + (int)random.Next(3);
        for (int level = 0; level < count; level++)
        {
            char n = Nonterminals[level];
            string lower = letters + Nonterminals[(level + 1)..count];
            string x = (level + 1 < count ? $"{Nonterminals[level + 1]}" : "") + Word(lower, 1);
            string y = Word(lower, 2);
            string[][] styles = Among<string[][]>(
            [
                [[x, x + n], [x, n + x], [x, $"{n}{n}"], [x, x + x, x + x + n], [x, x + x, x + n + x, n + x]],
                [["", x + n], ["", n + x], ["", x, $"{n}{n}"]],
                [[x, x + y + n], [x, n + y + x], [x, n + y + n]],
                [["", x + n, y + n], ["", n + x, n + y], ["", x, y, $"{n}{n}"]],
                [[y, x + n], [y, x + y, x + x + n]],
                [[x, y], [y, x]],
            ]);
            Array.ForEach(grammars, grammar => grammar.AddRange(Among(styles).Select(body => n + body)));
        }

        return (grammars[0], grammars[1]);
    }

    private (List<string>, List<string>) AnyGrammar(string letters)
    {
        string symbols = letters + letters + (letters.Any(char.IsUpper) ? "tuT" : "tu");
        List<string> grammar = [$"t{Word(letters, 2)}", .. "ttuu".Select(head => head + Word(symbols, 3))];
        return (grammar, [.. grammar]);
    }

    private string Word(string symbols, uint longest) =>
        string.Concat(Enumerable.Range(0, 1 + (int)random.Next(longest)).Select(_ => Among([.. symbols])));

    public Query Read(IEnumerable<string> grammar, string goal = BinaryGoal) =>
        Language.Named("datalog").Parse($"{string.Join('\n', grammar.Select(RuleOf))}\n{goal}");

    private string RuleOf(string production)
    {
        int last = 0;
        List<string> body = [];
        foreach (char symbol in production[1..])
        {
            body.Add(symbol switch
            {
                'p' => $"p(V{last})",
                'q' => $"not q(V{last})",
                _ when char.IsUpper(symbol) => $"{char.ToLowerInvariant(symbol)}(V{++last},V{last - 1})",
                _ => $"{symbol}(V{last},V{++last})",
            });
        }

        body.AddRange(last == 0 ? ["domain(V0)"] : []);
        return $"{production[0]}(V0,V{last}) :- {string.Join(", ", body.OrderBy(_ => random.Next()))}.";
    }

    private T Among<T>(T[] choices) => choices[random.Next((uint)choices.Length)];
}
