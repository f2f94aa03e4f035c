using Kleene.Core;

namespace Kleene.Languages;

/// <summary>Edits that remove or add one rule, or one condition of a rule, in Datalog and Prolog.</summary>
internal static class RuleEdits
{
    public static IEnumerable<Edit> Removed(TokenizedText words)
    {
        foreach (var rule in RulesOf(words))
        {
            var body = rule.Body;
            for (int at = 0; at < body.Count; at++)
            {
                var span = at > 0 || body.Count == 1
                    ? words.Span(body[at].From - 1, body[at].To)
                    : words.Span(body[at].From, body[at].To + 1);
                var condition = words.Span(body[at].From, body[at].To);
                string name = condition.Text == "!" ? "a cut that loses answers" : "a condition too many";
                yield return new Edit(name, span, " ") { Place = condition };
            }

            yield return new Edit("a rule too many", words.Span(rule.From, rule.To + 1), " ");
        }
    }

    /// <summary>
    /// A rule of a solution, under the name of one of the answer's predicates; or a base case that copies an input.
    /// Only a predicate that recurses can lack a base case. A solution of one rule lends none, as it is the answer.
    /// </summary>
    public static IEnumerable<Edit> MissingRules(
        TokenizedText words, IReadOnlyList<RelationSymbol> inputs, IEnumerable<TokenizedText> solutions)
    {
        var end = new SourceSpan(words.Source, words.All[^1].Span.End, 0);
        var known = solutions.Where(solution => RulesOf(solution).Skip(1).Any()).SelectMany(RulesOf).ToList();
        foreach (var definition in RulesOf(words).GroupBy(rule => rule.Head))
        {
            var (name, arity) = definition.Key;
            var place = words.All[definition.First().From].Span;
            bool recurses = definition.Any(rule => rule.Recurses);
            string plain = !recurses ? "a missing rule, or one that is too narrow"
                : definition.All(rule => rule.Recurses) ? "a missing base case"
                : "a missing base case, or one that is too narrow";
            var step = definition.FirstOrDefault(rule => rule.Recurses) is { } first
                ? words.All[first.From].Span
                : place;
            string lacking = recurses
                ? "a missing recursive rule, or one that is too narrow"
                : "a missing recursive rule, or a rule that is too narrow";
            string arguments = string.Join(',', Enumerable.Range(1, arity).Select(column => $"X{column}"));
            var copies = inputs.Where(input => input.Arity == arity && arity > 0)
                .Select(input => (Text: $"{name}({arguments}) :- {input.Name}({arguments})", Recurses: false));
            var borrowed = known.Where(rule => rule.Head.Arity == arity)
                .Select(rule => (Text: rule.Renamed(name), rule.Recurses));
            foreach (var rule in borrowed.Concat(copies))
            {
                yield return new Edit(rule.Recurses ? lacking : plain, end, $"\n{rule.Text}.")
                {
                    Place = rule.Recurses ? step : place,
                    IsSmall = recurses && !rule.Recurses,
                };
            }
        }
    }

    public static IEnumerable<Edit> MissingConditions(
        TokenizedText words, IReadOnlyList<RelationSymbol> inputs, bool isProlog)
    {
        // In Prolog, a call of one of the answer's own predicates can repair it in a way that nobody would look for.
        RelationSymbol[] symbols = [.. inputs.Union(isProlog ? [] : RulesOf(words).Select(rule => rule.Head))];
        foreach (var rule in RulesOf(words))
        {
            string[] variables = [.. NameEdits.Variables(words, rule.From, rule.To)];
            var pairs = variables.SelectMany(x => variables.Where(y => y != x), (x, y) => (x, y)).ToList();
            var atoms = symbols.Where(symbol => symbol.Arity == 1)
                .SelectMany(symbol => variables.Select(x => $"{symbol.Name}({x})"))
                .Concat(inputs.Where(symbol => symbol.Arity == 2)
                    .SelectMany(symbol => pairs.Select(pair => $"{symbol.Name}({pair.x},{pair.y})")));
            var conditions = pairs.Where(pair => string.CompareOrdinal(pair.x, pair.y) < 0)
                .Select(pair => $"{pair.x} \\= {pair.y}")
                .Concat(atoms.SelectMany(atom => new[] { atom, $"\\+ {atom}" }))
                .Concat(isProlog && rule.Subtracts ? variables.Select(x => $"{x} > 0") : []);
            foreach (string condition in conditions)
            {
                string addition = (rule.Body.Count == 0 ? " :- " : ", ") + condition;
                yield return Edit.Before("a missing condition", words.All[rule.To].Span, addition) with
                {
                    Place = words.Span(rule.From, rule.To),
                };
            }
        }
    }

    private static IEnumerable<WrittenRule> RulesOf(TokenizedText words) =>
        from rule in words.Split(0, words.Count, ".")
        where rule.To < words.Count && words.All[rule.From].Kind == TokenKind.Name
        select new WrittenRule(words, rule.From, rule.To);

    /// <summary>The tokens of a rule, up to its full stop.</summary>
    private sealed record WrittenRule(TokenizedText Words, int From, int To)
    {
        public RelationSymbol Head => new(
            Words[From], Words[From + 1] == "(" ? Words.Split(From + 2, Words.Closer(From + 1), ",").Count : 0);

        public List<(int From, int To)> Body { get; } =
            Words.Split(From, To, ":-") is [_, var body] ? Words.Split(body.From, body.To, ",") : [];

        public bool Recurses => Words.All.Take((From + 1)..To).Any(word => word.Text == Words[From]);

        public bool Subtracts => Words.All.Take(From..To).Any(word => word.Text == "-");

        public string Renamed(string name)
        {
            var span = Words.Span(From, To);
            return Words.All.Take(From..To).Where(word => word.Text == Words[From]).Reverse().Aggregate(
                span.Text,
                (text, word) => text.Remove(word.Span.Start - span.Start, word.Span.Length)
                    .Insert(word.Span.Start - span.Start, name));
        }
    }
}
