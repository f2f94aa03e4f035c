using Kleene.Core;

namespace Kleene.Logic;

/// <summary>
/// Finds the names that are bound in one place and unbound in another, and says where the scope ends.
/// </summary>
internal static class Scopes
{
    /// <returns>Whether there was such a name.</returns>
    public static bool Check(
        Formula formula,
        IEnumerable<Token> unbound,
        ValueList<Variable>? header,
        WrittenForm layout,
        DiagnosticBag diagnostics)
    {
        var binders = formula.Subtrees()
            .SelectMany(part => BoundBy(part).Select(variable => (variable.Name, part)))
            .ToLookup(pair => pair.Name, pair => pair.part);
        bool isInDoubt = false;
        foreach (var name in unbound.DistinctBy(name => name.Text))
        {
            // Without a header, a free x leaves a formula that has a meaning, if hardly the intended one.
            bool isVariable = Notation.LooksLikeVariable(name.Text);
            var severity = isVariable && header is null ? Severity.Warning : Severity.Error;
            var binder = NearestTo(name, binders[name.Text]);
            isInDoubt |= binder is Quantification;
            switch (binder)
            {
                case Fixpoint when severity == Severity.Error:
                    diagnostics.OutsideFixpoint(name);
                    break;
                case Quantification later when later.Span.Start > name.Span.Start:
                    diagnostics.BeforeQuantifier(severity, name, later);
                    break;
                case Quantification earlier:
                    bool endsAtBracket = layout.Dotted.Contains(earlier) || layout.Brackets.ContainsKey(earlier.Body);
                    diagnostics.AfterScope(severity, name, earlier, endsAtBracket);
                    break;
                case null when isVariable && header is not null:
                    diagnostics.NotInHeader(name);
                    break;
                case null when InOtherCase(name, binders) is { } variable:
                    diagnostics.VariableInOtherCase(name, variable);
                    isInDoubt = true;
                    break;
            }
        }

        return isInDoubt;
    }

    /// <summary>The binder whose scope ended last before the name, or else the first that comes after it.</summary>
    private static Formula? NearestTo(Token name, IEnumerable<Formula> binders) =>
        binders.Where(binder => binder.Span.Start < name.Span.Start).MaxBy(binder => binder.Span.End)
        ?? binders.FirstOrDefault();

    /// <summary>The variable in scope that differs from a name only in the case of its first letter.</summary>
    private static string? InOtherCase(Token name, ILookup<string, Formula> binders)
    {
        char first = name.Text[0];
        string other =
            (char.IsUpper(first) ? char.ToLowerInvariant(first) : char.ToUpperInvariant(first)) + name.Text[1..];
        return binders[other].Any(binder => binder.Span.Start < name.Span.Start && name.Span.End <= binder.Span.End)
            ? other
            : null;
    }

    private static IEnumerable<Variable> BoundBy(Formula formula) => formula switch
    {
        Quantification quantification => quantification.Variables,
        Fixpoint fixpoint => fixpoint.Definitions.SelectMany(definition => definition.Variables),
        _ => [],
    };
}
