using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.ModelChecking.Smv.Syntax;
using Kleene.ModelChecking.Smv.Terms;
using Kleene.Temporal;

namespace Kleene.ModelChecking.Smv.Flattening;

/// <summary>Makes a specification of what was written, and checks that it stays within its logic.</summary>
internal sealed partial class SpecificationBinder(
    Binder binder, AtomTable atoms, DiagnosticBag diagnostics, Budget budget)
{
    private readonly Dictionary<string, SourceSpan> names = [];

    public Specification? Bind(SpecificationSyntax syntax, ModuleInstance home)
    {
        int errorsBefore = diagnostics.ErrorCount;
        if ((syntax.Context is null ? home : binder.BindInstance(syntax.Context, home)) is not { } scope)
        {
            return null;
        }

        bool isLinearTime = syntax.Kind == SpecificationKind.Ltl
            || syntax.Span.Source!.Name.EndsWith(".ltl", StringComparison.OrdinalIgnoreCase);
        var formula = new FormulaBuilder(atoms, scope, budget).Build(syntax.Formula, isLinearTime);
        if (diagnostics.ErrorCount > errorsBefore || KindOf(formula, syntax.Kind) is not { } kind)
        {
            return null;
        }

        Positivity.Check(formula, diagnostics);
        if (kind == SpecificationKind.Mu && !formula.Subtrees().OfType<Fixpoint>().Any())
        {
            diagnostics.ModalityLooksOneStep(syntax.Span);
        }

        if (kind is not (SpecificationKind.Ltl or SpecificationKind.Invariant))
        {
            foreach (var proposition in formula.Subtrees().OfType<Proposition>())
            {
                binder.StaysWithin(
                    atoms[proposition.Name].Condition, Uses.None, "a branching-time formula", proposition.Span);
            }
        }

        return new Specification(kind, formula, SpaceAndComments().Replace(syntax.Span.Text, " "), syntax.Span)
        {
            Name = syntax.Name is null ? null : Register(syntax.Name, home),
            Instance = scope.Path == "" ? null : scope.Path,
        };
    }

    private SpecificationKind? KindOf(Formula formula, SpecificationKind? declared)
    {
        if (declared is not { } kind)
        {
            return Specification.Of(formula, diagnostics)?.Kind;
        }

        string fragment = kind == SpecificationKind.Invariant ? TemporalFragments.Propositional : kind.Word();
        if (TemporalFragments.Classify(formula).First(entry => entry.Fragment == fragment).Obstacle is { } obstacle)
        {
            diagnostics.OutsideLogic(obstacle, kind);
            return null;
        }

        return kind;
    }

    private string Register(Expression name, ModuleInstance scope)
    {
        string fullName = scope.FullName(ExpressionPrinter.Plain.Print(name));
        if (!names.TryAdd(fullName, name.Span))
        {
            diagnostics.DeclaredTwice(name.Span, name.Span.Text, names[fullName]);
        }

        return fullName;
    }

    // Two dashes within a name begin no comment.
    [GeneratedRegex(@"(?:\s|/--(?s:.*?)--/|(?<![A-Za-z_][\w$#-]*)--.*|%.*)+")]
    private static partial Regex SpaceAndComments();
}
