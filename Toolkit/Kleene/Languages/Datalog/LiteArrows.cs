using Kleene.Core;
using Kleene.Datalog;
using Kleene.Translations.Constructions;

namespace Kleene.Languages;

internal delegate DatalogProgram? Rewrite(DatalogProgram program, Atom question, Budget budget, DiagnosticBag bag);

/// <summary>Turns rewritings of Datalog programs into arrows. They are run by name only.</summary>
internal static class LiteArrows
{
    public static Translation<DatalogProgram, DatalogProgram> Rewriting(
        string name, string from, string to, string summary, Func<DatalogProgram, Budget, DatalogProgram> rewrite) =>
        Rewriting(name, from, to, summary, (program, _, budget, _) => rewrite(program, budget));

    public static Translation<DatalogProgram, DatalogProgram> Rewriting(
        string name, string from, string to, string summary, Rewrite rewrite) =>
        new(name, from, to, (query, budget, bag) => Apply(rewrite, (DatalogQuery)query, to, budget, bag))
        {
            IsRoutable = false,
            Summary = summary,
        };

    /// <summary>The result is in Prolog's dialect, has the same domain, and is asked the same question.</summary>
    public static DatalogQuery? Apply(Rewrite rewrite, DatalogQuery query, string to, Budget budget, DiagnosticBag bag)
    {
        if (!IsRelational(query.Program, bag) || !FitsProlog(query.Program, bag))
        {
            return null;
        }

        var program = new DatalogProgram([.. query.Program.Rules.Select(Spellings.InProlog)]);
        if (rewrite(program, query.Question, budget, bag) is not { } result)
        {
            return null;
        }

        var lost = ConstantsOf(program).Except(ConstantsOf(result));
        var domain = lost.Select(constant => new Rule(new Atom(Structure.DomainPredicate, [constant]), []));
        return Asking(query.Question, new DatalogProgram([.. result.Rules, .. domain]), to);
    }

    /// <summary>The text says what is asked, since a reader's guess could fall on a new predicate.</summary>
    public static DatalogQuery Asking(Atom question, DatalogProgram program, string language)
    {
        var asked = Spellings.InProlog(new Rule(question, [])).Head;
        bool isUsual = asked.Predicate == DatalogProgram.Goal && asked.AsksForAll();
        return new DatalogQuery(Language.Named(language), program with { Question = isUsual ? null : asked }, asked);
    }

    /// <summary>Reports each rule with arithmetic or an aggregate.</summary>
    public static bool IsRelational(DatalogProgram program, DiagnosticBag diagnostics)
    {
        var computing = program.Rules
            .Where(rule => rule.Body.Any(part => part is Aggregate) || rule.Terms().Any(term => term is Operation))
            .ToList();
        computing.ForEach(diagnostics.ComputesNumbers);
        return computing.Count == 0;
    }

    private static bool FitsProlog(DatalogProgram program, DiagnosticBag diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        var inputs = program.Declarations.Where(relation => relation.Has(Direction.Input)).Select(r => r.Symbol);
        var readAndDerived = inputs.Intersect(program.Derived()).ToHashSet();
        var heads = program.Rules.Select(rule => rule.Head).Where(head => readAndDerived.Contains(head.Symbol));
        foreach (var head in heads.DistinctBy(head => head.Predicate))
        {
            diagnostics.RewrittenInput(head);
        }

        foreach (var comparison in program.Rules.SelectMany(rule => rule.Body).OfType<Comparison>())
        {
            if (comparison is { AsText: true, Comparator: not (Comparator.Equal or Comparator.NotEqual) })
            {
                diagnostics.OrdersSymbols(comparison);
            }
        }

        return diagnostics.ErrorCount == errorsBefore;
    }

    private static IEnumerable<Constant> ConstantsOf(DatalogProgram program) =>
        program.Rules.SelectMany(rule => rule.Terms()).OfType<Constant>();
}
