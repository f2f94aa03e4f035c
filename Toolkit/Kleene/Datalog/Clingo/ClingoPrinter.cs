using Kleene.Core;

namespace Kleene.Datalog.Clingo;

/// <summary>What clingo's dialect writes in a way of its own.</summary>
internal static class ClingoPrinter
{
    /// <summary>There is always a <c>#show</c>, by which the text is known for clingo's under any name.</summary>
    public static string Shown(DatalogProgram program) => string.Concat(program.Declarations
        .Select(relation => $"#show {ClingoNames.Written(relation.Predicate)}/{relation.Columns.Count}.\n")
        .DefaultIfEmpty("#show.\n"));

    public static string Element(string name, bool isString = false)
    {
        bool isBare = ClingoTokens.IsIdentifier(name) || Elements.AsInteger(name) is not null
            || name is Universe.Infimum or Universe.Supremum;
        return isBare && !isString ? name : FactPrinter.Quote(name is ['"', .. var inside, '"'] ? inside : name, '"');
    }

    public static string Aggregate(Aggregate aggregate, string body)
    {
        IEnumerable<Term> key = aggregate.Key ?? aggregate.Locals;
        var tuple = (aggregate.Value is { } value ? key.Prepend(value) : key).Distinct()
            .Select(term => DatalogPrinter.Print(term, Dialect.Clingo))
            .DefaultIfEmpty("1");
        string element = string.Join(',', tuple) + (aggregate.Body.Count == 0 ? "" : $" : {body}");
        return $"{aggregate.Result.Name} = #{Notation.Spell(aggregate.Aggregator)} {{ {element} }}";
    }
}
