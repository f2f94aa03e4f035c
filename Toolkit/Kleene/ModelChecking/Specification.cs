using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.ModelChecking;

/// <summary>
/// A claim about a model, with its text as the user wrote it. The formula of an invariant is the bare condition,
/// which may mention step propositions.
/// </summary>
internal sealed record Specification(SpecificationKind Kind, Formula Formula, string Text, SourceSpan Span)
{
    /// <summary>The name that SMV's <c>NAME</c> gives it.</summary>
    public string? Name { get; init; }

    /// <summary>For a specification inside an SMV module, the instance that it is checked for.</summary>
    public string? Instance { get; init; }

    /// <summary>Whether only the states with an infinite fair path count.</summary>
    public bool IsAboutPaths => Kind is SpecificationKind.Ctl or SpecificationKind.Ltl or SpecificationKind.CtlStar;

    /// <summary>A formula under the first kind that fits it. A formula that fits none is reported.</summary>
    public static Specification? Of(Formula formula, DiagnosticBag diagnostics)
    {
        var memberships = TemporalFragments.Classify(formula).ToDictionary(entry => entry.Fragment);
        string written = formula.Span.Text;
        string text = written.Length == 0 || written.Contains('\n') ? FormulaPrinter.Print(formula) : written;
        foreach (var kind in Enum.GetValues<SpecificationKind>())
        {
            if (memberships.GetValueOrDefault(kind.Word()) is { Holds: true })
            {
                return new Specification(kind, formula, text, formula.Span);
            }
        }

        diagnostics.MixedLogics(memberships[TemporalFragments.Mu].Obstacle!);
        return null;
    }
}

internal enum SpecificationKind
{
    Ctl,
    Ltl,
    CtlStar,
    Mu,
    Invariant,
}

internal static class SpecificationKinds
{
    /// <summary>The word for a kind in results, which for a logic is the name of its language.</summary>
    public static string Word(this SpecificationKind kind) => kind switch
    {
        SpecificationKind.Ctl => TemporalFragments.Ctl,
        SpecificationKind.Ltl => TemporalFragments.Ltl,
        SpecificationKind.CtlStar => TemporalFragments.CtlStar,
        SpecificationKind.Mu => TemporalFragments.Mu,
        _ => "invariant",
    };
}
