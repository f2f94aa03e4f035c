using System.Collections.Immutable;
using Kleene.Core;

namespace Kleene.Rll.Binding;

/// <summary>The variables in sight at one place of a function's body.</summary>
/// <param name="Variables">By name.</param>
/// <param name="Frame">What all the scopes of that body have in common.</param>
internal sealed record VariableScope(ImmutableDictionary<string, Variable> Variables, Frame Frame)
{
    public static VariableScope Of(IEnumerable<Name> parameters, Frame frame, DiagnosticBag diagnostics) =>
        parameters.Aggregate(new VariableScope(ImmutableDictionary<string, Variable>.Empty, frame), (scope, name) =>
        {
            int slot = frame.NextSlot();
            return scope.With(new Variable(name.Text, slot, slot, ""), name.Span, diagnostics);
        });

    /// <summary>A variable called <c>_</c> is never used, so there may be several.</summary>
    public VariableScope With(Variable variable, SourceSpan span, DiagnosticBag diagnostics)
    {
        if (Variables.ContainsKey(variable.Name))
        {
            diagnostics.VariableDefinedTwice(span, variable.Name);
        }

        return variable.Name == Notation.Hole
            ? this
            : this with { Variables = Variables.SetItem(variable.Name, variable) };
    }
}

/// <summary>Numbers the variables of one function, and collects its lets.</summary>
internal sealed class Frame
{
    private int slots;

    public List<Split> Splits { get; } = [];

    /// <summary>Whether this is the outermost part of a query, where a word that is no variable is an atom.</summary>
    public bool TakesWordsForAtoms { get; init; }

    public int NextSlot() => slots++;
}
