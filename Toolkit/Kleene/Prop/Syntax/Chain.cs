using Kleene.Core;

namespace Kleene.Prop;

/// <summary>
/// A chain of equivalences, such as <c>~(p -> q) ≡ ~(~p | q) ≡ p &amp; ~q</c>, on one line or on several. The sign ≡ is
/// also a connective, so it is not always plain that a text is a chain.
/// </summary>
/// <param name="Members">Where each formula stands. There are at least two.</param>
/// <param name="MayBeFormula">Whether nothing in its layout keeps it from being one biconditional.</param>
internal sealed record Chain(IReadOnlyList<SourceSpan> Members, bool MayBeFormula)
{
    private const int MostVariablesTried = 12;

    /// <summary>Null if a text does not fall into several formulas.</summary>
    public static Chain? In(SourceText source) => new ChainSplitter(source).Split();

    /// <summary>
    /// The chain that an answer is, where one formula would do too. <c>p ≡ q ≡ r</c> is a formula, as no member shares
    /// a variable with the next. So is a text with one sign, unless it would be a tautology, which nobody asks for.
    /// </summary>
    public static Chain? InAnswer(SourceText source, Limits limits)
    {
        var chain = In(source);
        if (chain is not { MayBeFormula: true })
        {
            return chain;
        }

        bool isChain = chain.Parse(limits, new DiagnosticBag()) switch
        {
            null => true,
            [var left, var right] => new TruthTable(new Iff(left, right)) is var table
                && table.Variables.Count <= MostVariablesTried
                && table.Rows().All(row => row.Value),
            var members => members.Skip(1).Any(member => member is not Variable)
                && members.Zip(members.Skip(1)).Any(ShareAVariable),
        };
        return isChain ? chain : null;

        static bool ShareAVariable((Formula From, Formula To) step) =>
            step.From.Variables().Intersect(step.To.Variables(), VariableNames.Comparer).Any();
    }

    /// <summary>The formulas; null if one has a mistake.</summary>
    public Formula[]? Parse(Limits limits, DiagnosticBag diagnostics)
    {
        Formula?[] formulas = [.. Members.Select(member => PropParser.Parse(Alone(member), diagnostics, limits))];
        return formulas.Contains(null) ? null : [.. formulas.OfType<Formula>()];
    }

    /// <summary>The text with nothing but the last formula, which keeps its line and column.</summary>
    public SourceText Conclusion() => Alone(Members[^1]);

    public static SourceText Alone(SourceSpan member)
    {
        var source = member.Source!;
        string margin = new(' ', member.Column - 1);
        return new SourceText(source.Name, margin + member.Text, member.Line) { Typed = source.Typed };
    }
}
