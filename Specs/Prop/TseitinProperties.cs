using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Prop;

namespace Kleene.Specs.Prop;

/// <summary>What Tseitin's clauses keep of a formula, by truth tables, and how long they are.</summary>
internal static class TseitinProperties
{
    private const int SymbolsPerSymbol = 32;

    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["prop/tseitin-models"] = () => Over(9, (text, budget) => SameModels(text, Clauses(text), budget)),
        ["prop/tseitin-definitions-only"] = () =>
            Over(9, (text, budget) => SameModels(text, Definitions(text), budget)),
        ["prop/tseitin-size"] = () => Over(40, (text, _) => IsShort(text, Clauses(text))),
        ["prop/tseitin-size-of-pairs"] = () => OverPairs(Clauses),
        ["prop/multiplied-out-size-of-pairs"] = () => OverPairs(text => Translator.By(text, "prop-to-cnf")),
    };

    private static Property<Query> Over(int size, Func<Query, Budget, Trial> test) =>
        new(QuerySpaces.Of(Language.Prop, new TextOptions { Size = size }), test);

    private static Property<Query> OverPairs(Func<Query, Query> toClauses) => new(
        new Space<Query>("up to 10 pairs", Enumerable.Range(1, 10).Select(Pairs), Random: null, _ => []),
        (text, _) => IsShort(text, toClauses(text)));

    private static Query Pairs(int count) =>
        Language.Prop.Parse(string.Join(" | ", Enumerable.Range(1, count).Select(pair => $"(p{pair} & q{pair})")));

    private static Query Clauses(Query text) => Construction.Named("tseitin").Apply(text).Query!;

    /// <summary>All but the last clause, which asserts the whole formula.</summary>
    private static Query Definitions(Query text) =>
        Language.Prop.QueryOf(Formula.All((Language.Prop.SyntaxOf(Clauses(text)) as And)?.Operands.SkipLast(1) ?? []));

    /// <summary>Without their new variables, the models of the clauses are those of the formula, each once.</summary>
    private static Trial SameModels(Query text, Query clauses, Budget budget)
    {
        var variables = Language.Prop.SyntaxOf(text).Variables();
        var (before, after) = (ModelsOf(text), ModelsOf(clauses));
        return before.SequenceEqual(after)
            ? Trial.Passed(isNonTrivial: before.Length > 0 && before.Length < 1 << variables.Count)
            : Failed(text, clauses, new("models", $"{before.Length} before, and {after.Length} after"));

        string[] ModelsOf(Query formula) =>
        [
            .. new TruthTable(Language.Prop.SyntaxOf(formula)).Rows(budget).Where(row => row.Value)
                .Select(row => string.Concat(variables.Select(name => row.Valuation[name])))
                .Order(StringComparer.Ordinal),
        ];
    }

    private static Trial IsShort(Query text, Query clauses) =>
        Language.Named("cnf").Contains(clauses) && clauses.Size <= SymbolsPerSymbol * text.Size
            ? Trial.NonTrivial
            : Failed(text, clauses, new("size", $"from {text.Size} to {clauses.Size}"));

    private static Trial Failed(Query text, Query clauses, Finding finding) =>
        Trial.Failed([CaseFile.Of("text", text), CaseFile.Of("clauses", clauses)], finding);
}
