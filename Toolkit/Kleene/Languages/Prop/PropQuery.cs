using Kleene.Core;
using Kleene.Formats;
using Kleene.Prop;

namespace Kleene.Languages;

/// <summary>A formula as a query without columns. In a structure, a variable is true if it is a fact.</summary>
internal sealed class PropQuery(Language language, Formula formula) : RelationQuery
{
    private IReadOnlyList<Membership>? memberships;

    public PropQuery(Formula formula)
        : this(Language.Prop, formula)
    {
    }

    public Formula Formula => formula;

    public IReadOnlyList<string> Variables => field ??= formula.Variables();

    /// <summary>The values that the user gave with the text. They take the place of a structure.</summary>
    public Valuation? Values { get; private init; }

    public override Language Language => language;

    public override int Arity => 0;

    public override Signature Inputs =>
        field ??= Signature.Of(Variables.Select(name => (VariableNames.InData(name), 0)));

    /// <summary>
    /// The formula under a valuation that is written out; null if that has a mistake. A name that is no variable is
    /// meant for the other text of a comparison.
    /// </summary>
    public PropQuery? At(SourceText goal, DiagnosticBag diagnostics) =>
        VariableNames.IsName(goal.Text) && !Variables.Contains(goal.Text, VariableNames.Comparer) ? this
        : ValuationIn(goal, diagnostics) is { } values ? new PropQuery(language, formula) { Values = values }
        : null;

    internal override bool Heeds(string goal) => Values is not null || !LogicReader.IsIdleName(goal, header: null);

    internal override Query Constantly(bool value) => new PropQuery(new Truth(value));

    internal override Query SpeltAs(Language other) => new PropQuery(other, formula);

    internal override bool TakesItself(string path) => true;

    internal override Query? Given(
        DataFiles files, Func<string, SourceText?> read, Budget budget, DiagnosticBag diagnostics)
    {
        SourceText[] sources = [.. files.Paths.Select(read).OfType<SourceText>()];
        Structure?[] data = Array.ConvertAll(sources, source => ReadData(source, budget.Limits, diagnostics));
        if (diagnostics.HasErrors || data is [])
        {
            return diagnostics.HasErrors ? null : this;
        }

        Array.ForEach(data, structure => WarnOfMismatches(structure!, diagnostics));
        var given = data.SelectMany(structure => Valuation.Of(structure!, Variables).Values).OrderBy(one => one.Value);
        return new PropQuery(language, formula) { Values = new Valuation([.. given, .. Values?.Values ?? []]) };
    }

    internal override Structure? ReadData(SourceText source, Limits limits, DiagnosticBag diagnostics) =>
        StructureReader.Read([source], header: false, new DiagnosticBag(), limits)
        ?? ValuationIn(source, diagnostics)?.ToStructure();

    internal override string Print() =>
        language.Name == PropFormalism.DimacsName ? Dimacs.Print(formula) : PropPrinter.PrintInLines(formula);

    internal override IReadOnlyList<Membership> Classify() => memberships ??= PropFragments.Classify(formula);

    internal override Membership? MembershipOf(string fragment) => fragment switch
    {
        PropFragments.Prop => new(fragment, Obstacle: null),
        PropFragments.Horn => null,
        PropFormalism.HornName => base.MembershipOf(PropFragments.Horn),
        PropFormalism.DimacsName => base.MembershipOf(PropFragments.Cnf),
        _ => base.MembershipOf(fragment),
    };

    /// <summary>Facts list only what is true, so a variable that is missing from them is no slip.</summary>
    internal override void WarnOfMismatches(Structure data, DiagnosticBag diagnostics)
    {
        foreach (var symbol in data.Signature.Symbols.Except(Inputs.Symbols).Take(DiagnosticBag.MostKept))
        {
            diagnostics.NoVariableInData(symbol);
        }
    }

    internal override Explanation? Explain(Structure structure, Budget budget, DiagnosticBag diagnostics)
    {
        if (Values is null && structure is { Size: 0, Relations.Count: 0 } && Variables is [var first, ..])
        {
            diagnostics.LacksValue(default, first);
            return null;
        }

        return PropExplainer.Explain(formula, Values ?? Valuation.Of(structure, Variables), budget);
    }

    private protected override Answer Run(Structure structure, string engine, Budget budget, DiagnosticBag diagnostics)
    {
        bool holds = ReferenceSemantics.Holds(formula, Values ?? Valuation.Of(structure, Variables), budget);
        return new Answer(new Table(structure.Domain, Relation.Of(0, holds ? [[]] : [])));
    }

    /// <summary>A valuation may serve several formulas, and so give values to variables that this one lacks.</summary>
    private Valuation? ValuationIn(SourceText text, DiagnosticBag diagnostics)
    {
        var tokens = PropParser.Lexicon.Tokenize(text);
        var assigned = tokens.Zip(tokens.Skip(1))
            .Where(pair => PropParser.IsName(pair.First) && pair.Second.Is("="))
            .Select(pair => pair.First.Text);
        var values = ValuationReader.Read(text, VariableNames.InOrder(Variables.Concat(assigned)), diagnostics);
        if (Variables.FirstOrDefault(name => values?.Assigns(name) == false) is { } missing)
        {
            diagnostics.LacksValue(text.Beginning, missing);
            return null;
        }

        return values is null ? null : new Valuation(Variables.Select(name => (name, values[name])));
    }
}
