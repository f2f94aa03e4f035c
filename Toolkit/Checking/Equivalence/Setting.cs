using Kleene.Algebra;
using Kleene.Checking.Algebra;
using Kleene.Checking.Equivalence.Assuming;
using Kleene.Checking.Logic;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Temporal;

namespace Kleene.Checking.Equivalence;

/// <summary>Two texts, and the structures on which they are compared. Every structure has an element.</summary>
internal sealed record Setting(
    IReadOnlyList<Side> Sides,
    Signature Signature,
    ElementNames Names,
    IReadOnlyList<Assumption> Assumptions,
    ComparisonOptions Options)
{
    private const string Edge = KripkeStructure.TransitionRelation;

    public bool IsTotal => TotalRelations.Contains(Edge);

    public IEnumerable<string> TotalRelations =>
        Assumptions.OfType<ClassAssumption>().Where(a => a.Kind == StructureClass.Total).Select(a => a.Symbol.Name);

    /// <summary>The two texts as they were given. The sides may read their names as functions.</summary>
    public required IReadOnlyList<Query> Texts { get; init; }

    public required Denotations Denotations { get; init; }

    /// <summary>That of the options, and those of the texts, the standard's first.</summary>
    public IReadOnlyList<Schema> Schemas { get; private init; } = [];

    public string Scope => Conditions().ToList() is [_, ..] conditions
        ? $"structures where {string.Join(" and ", conditions)}"
        : EquivalenceVerdict.AllStructures;

    public static Setting? Of(Query first, Query second, ComparisonOptions options, DiagnosticBag diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        Query[] given = [first, second, .. options.Constraints];
        var denotations = Denotations.Of(given, options.Classes, diagnostics, options.IsOfLaw);
        Side[] texts = [.. given.Select(denotations.ForSearch).Select(ComparisonTable.SideOf)];
        Array.ForEach(texts, text => text.Check(options, diagnostics));
        if (first.Arity != second.Arity)
        {
            diagnostics.DifferentArities(first, second);
        }

        var inputs = new Signature(texts.SelectMany(text => text.Inputs.Symbols));
        Schema[] schemas = [.. new[] { options.Schema, second.Schema, first.Schema }.OfType<Schema>().Distinct()];
        (inputs, var keys) = SchemaAssumption.For(schemas, inputs);
        var classes = ClassesOf(texts, inputs, options, diagnostics);
        var signature = WithUnnamedRelation(inputs.Union(new Signature(classes.Select(named => named.Symbol))), texts);
        foreach (string name in signature.Clashes())
        {
            diagnostics.ArityClash(signature.Symbols.Where(symbol => symbol.Name == name));
        }

        if (diagnostics.ErrorCount > errorsBefore)
        {
            return null;
        }

        WarnOfDefinitions(texts, signature, diagnostics);
        var names = new ElementNames(
            [.. texts.SelectMany(text => text.Constants).Distinct()],
            texts.Aggregate(Naming.Irrelevant, (soFar, text) => soFar | text.Naming));
        var presumed = texts.SelectMany(text => text.Presumptions).DistinctBy(presumption => presumption.Description);
        var constraints = texts.Skip(2).Select(text => new TextAssumption(text));
        return new Setting(texts[..2], signature, names, [.. classes, .. presumed, .. keys, .. constraints], options)
        {
            Texts = [first, second],
            Denotations = denotations,
            Schemas = schemas,
        };
    }

    /// <summary>The structure of some facts. Those of other relations than the inputs are left out.</summary>
    public Structure Build(Domain domain, IEnumerable<Fact> facts)
    {
        var ofInputs = facts.Where(fact => Signature.ArityOf(fact.Relation) == fact.Tuple.Count);
        return new Structure(domain, FactList.ToStructure(Signature, domain.Count, ofInputs).Relations);
    }

    /// <summary>
    /// A structure from elsewhere, with all the constants. Where names matter its integers stay; its other elements
    /// get our names.
    /// </summary>
    public Structure Adopt(Structure foreign)
    {
        var integers = foreign.Domain.Names.Where(name => Names.Matter && Elements.AsInteger(name) is not null);
        var kept = new Domain([.. Names.Constants.Names.Union(integers)]);
        int count = kept.Count;
        int[] numbers = [.. foreign.Domain.Names.Select(name => kept.Find(name) ?? count++)];
        var facts = FactList.Of(foreign).Concat(Denotations.TablesFor(foreign))
            .Select(fact => fact.Renamed(element => numbers[element]));
        return Build(Names.Beginning(kept, Math.Max(1, count)), facts);
    }

    public Structure Repair(Structure structure) =>
        Assumptions.Aggregate(structure, (soFar, assumption) => assumption.Repair(soFar));

    /// <summary>The same, but with more changes, so that a drawn structure also meets the constraints.</summary>
    public Structure Enforce(Structure structure, Budget budget)
    {
        const int MostRounds = 4;
        structure = Repair(structure);
        for (int round = 0; round < MostRounds && Options.Constraints.Count > 0; round++)
        {
            var before = structure;
            structure = Assumptions.OfType<TextAssumption>().Aggregate(before, (soFar, one) => one.Mend(soFar, budget));
            if (structure == before)
            {
                break;
            }

            structure = Repair(structure);
        }

        return structure;
    }

    public bool Admits(Structure structure, Budget budget) =>
        Assumptions.All(assumption => assumption.Holds(structure, budget));

    /// <summary>
    /// The first tuple to which one answer gives a higher value than the other; null if there is none.
    /// </summary>
    public IReadOnlyList<string>? Excess(Answer more, Answer less) => more.SameAs(less)
        ? null
        : more.Tuples.Rows.FirstOrDefault(row => !less.Tuples.Contains(row))
            ?? more.Undefined.Rows.FirstOrDefault(row =>
                Options.IsThreeValued && !less.Tuples.Contains(row) && !less.Undefined.Contains(row));

    /// <summary>Where a first-order text has two names, the verdict says whether they may denote one element.</summary>
    private IEnumerable<string> Conditions()
    {
        var ofNames = Denotations.Names.Select(name => new FunctionAssumption(new RelationSymbol(name, 1)).Description);
        var conditions = Assumptions.Select(assumption => assumption.Description).Except(ofNames)
            .Concat(Options.Classes.Contains(InfiniteSearch.Finite) ? ["the domain is finite"] : []);
        if (Denotations.Names.Count + Names.Constants.Count < 2
            || !Texts.Any(text => text is RelationQuery { Names: not null }))
        {
            return conditions;
        }

        return conditions.Append(
            Denotations.Names.Count > 0 ? "two names may denote one element" : "two names denote two elements");
    }

    /// <summary>
    /// The named classes; and totality if a text speaks of infinite paths, unless <c>any</c> is named.
    /// </summary>
    private static List<ClassAssumption> ClassesOf(
        Side[] texts, Signature inputs, ComparisonOptions options, DiagnosticBag diagnostics)
    {
        var parsed = options.Classes.Except(ClassAssumption.OfNoRelation)
            .Select(text => ClassAssumption.Parse(text, inputs, diagnostics));
        List<ClassAssumption> classes = [.. parsed.OfType<ClassAssumption>()];
        bool allowsDeadEnds = classes.RemoveAll(named => named.Kind == StructureClass.Any) > 0;
        if (!allowsDeadEnds && texts.Any(text => text.PresumesTotality))
        {
            classes.Insert(0, new ClassAssumption(StructureClass.Total, Edge));
        }

        return [.. classes.DistinctBy(named => named.Description)];
    }

    /// <summary>One relation that no text names stands for all such relations.</summary>
    private static Signature WithUnnamedRelation(Signature signature, Side[] texts)
    {
        var named = signature.Symbols.Concat(texts.SelectMany(text => text.Defined)).Select(symbol => symbol.Name);
        return texts.Any(text => text.ReadsUnnamedRelations)
            ? new Signature([.. signature.Symbols, new RelationSymbol(new FreshNames(named).Next("other"), 2)])
            : signature;
    }

    private static void WarnOfDefinitions(Side[] texts, Signature signature, DiagnosticBag diagnostics)
    {
        foreach (var symbol in texts.SelectMany(text => text.Defined.Except(text.Inputs.Symbols)))
        {
            if (signature.Symbols.Contains(symbol))
            {
                diagnostics.InputAndDefined(symbol);
            }
        }

        if (signature.Symbols.Count == 0
            && texts.Any(text => text.Query.Formalism.IsOfPrograms && text.Constants.Any()))
        {
            diagnostics.NoInputs();
        }
        else if (texts[0].Listed.Intersect(texts[1].Listed).Except(signature.Symbols).ToList() is [_, ..] listed)
        {
            diagnostics.FixedByFacts(listed);
        }
    }
}
