using System.Collections.Immutable;
using Kleene.Core;

namespace Kleene.Logic;

/// <summary>Warns of formulas that are well formed but seldom say what their writers mean.</summary>
internal sealed class NotationWarnings(WrittenForm layout, DiagnosticBag diagnostics)
{
    private readonly FreeNames free = new();
    private readonly HashSet<Formula> blamed = new(ReferenceEqualityComparer.Instance);

    /// <param name="formula">A text without errors.</param>
    /// <param name="isScopeInDoubt">Whether a scope was found too short. All else may be a consequence of that.</param>
    public void Report(OpenFormula formula, bool isScopeInDoubt)
    {
        bool hasLostArguments = CheckSpellings(formula.Body);
        if (isScopeInDoubt || hasLostArguments)
        {
            return;
        }

        Visit(formula.Body, [.. formula.Columns.Names()]);
    }

    private void Visit(Formula formula, ImmutableHashSet<string> inScope)
    {
        switch (formula)
        {
            case Compound compound:
                CheckGrouping(compound);
                break;
            case Quantification quantification:
                _ = HasLongReach(quantification)
                    || HasIdleVariable(quantification, inScope)
                    || HasWrongConnective(quantification);
                inScope = inScope.Union(quantification.Variables.Names());
                break;
            case Fixpoint fixpoint:
                inScope = inScope.Union(fixpoint.Definitions.SelectMany(definition => definition.Variables.Names()));
                break;
        }

        foreach (var child in formula.Children())
        {
            Visit(child, inScope);
        }
    }

    /// <summary>Books agree that &amp; and | bind tighter than the arrows, and on little else.</summary>
    private void CheckGrouping(Compound outer)
    {
        var unclear = outer.Children().OfType<Compound>().FirstOrDefault(inner =>
            !layout.Brackets.ContainsKey(inner) && FormulaPrinter.IsUnclear(outer.Connective, inner.Connective));
        if (unclear is not null)
        {
            diagnostics.UnclearGrouping(outer, unclear);
        }
    }

    /// <summary>In <c>exists x. p(x) -> q</c> the dot takes in the q, and that changes the meaning.</summary>
    private bool HasLongReach(Quantification quantification)
    {
        if (layout.Dotted.Contains(quantification)
            && quantification.Body is Compound(Connective.Implies or Connective.Iff, var left, var right) body
            && !layout.Brackets.ContainsKey(body)
            && Mentions(left, quantification)
            && !Mentions(right, quantification))
        {
            diagnostics.LongReach(quantification, left, right);
            return true;
        }

        return false;
    }

    /// <summary>
    /// Using a name again is an art, as in <c>exists y (e(x,y) &amp; exists x e(y,x))</c>. It is suspect where the
    /// inner formula is cut off from all outer variables, or has the name twice in one atom.
    /// </summary>
    private bool HasIdleVariable(Quantification quantification, ImmutableHashSet<string> inScope)
    {
        foreach (var variable in quantification.Variables)
        {
            if (!free.Variables(quantification.Body).Contains(variable.Name))
            {
                if (!Quantifications(quantification.Body).Any(inner => IsSuspectReuse(inner, variable)))
                {
                    diagnostics.VacuousQuantifier(variable, quantification, IsRunTogether(variable, quantification));
                }

                return true;
            }

            if (inScope.Contains(variable.Name) && IsSuspectReuse(quantification, variable))
            {
                diagnostics.Shadowing(variable);
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a variable's letters are the variables that the body uses, as in <c>∀xy r(x, y)</c>.</summary>
    private bool IsRunTogether(Variable variable, Quantification quantification) =>
        variable.Name.All(letter => free.Variables(quantification.Body).Contains($"{letter}"));

    private static IEnumerable<Quantification> Quantifications(Formula formula) =>
        formula.Subtrees().OfType<Quantification>();

    private bool IsSuspectReuse(Quantification quantification, Variable variable) =>
        quantification.Variables.Contains(variable)
        && (free.Variables(quantification).Length == 0
            || Signed.SoughtBy(quantification).Conjuncts().Any(part =>
                part.Formula is Atom or Equality && part.Formula.Arguments().Count(variable.Equals) > 1));

    private bool HasWrongConnective(Quantification quantification)
    {
        if (WrongConnective.In(quantification.Merged(), free) is not { } slip || !blamed.Add(slip.Matrix))
        {
            return false;
        }

        diagnostics.WrongConnective(slip);
        return true;
    }

    private bool Mentions(Formula part, Quantification quantification) =>
        free.Variables(part).Intersect(quantification.Variables.Names()).Any();

    /// <returns>Whether some atom seems to have its arguments inside its name, as <c>Exy</c> has.</returns>
    private bool CheckSpellings(Formula formula)
    {
        foreach (var application in formula.Terms().OfType<Application>().DistinctBy(use => use.Function))
        {
            if (layout.Spelling(application) is { } name && name != application.Function)
            {
                diagnostics.CapitalizedFunction(application, name);
            }
        }

        var variables = Quantifications(formula).SelectMany(part => part.Variables.Names()).ToHashSet();
        var defined = formula.Subtrees().OfType<Fixpoint>().SelectMany(part => part.Definitions)
            .Select(definition => definition.Relation).ToHashSet();
        Dictionary<string, string> firstSpelling = [];
        bool hasLostArguments = false;
        foreach (var atom in formula.Subtrees().OfType<Atom>().DistinctBy(layout.Spelling))
        {
            if (layout.Spelling(atom) is not { } name)
            {
                continue;
            }

            if (defined.Contains(name))
            {
                diagnostics.RelationOutsideFixpoint(atom, name);
            }
            else if (!firstSpelling.TryAdd(atom.Predicate, name))
            {
                diagnostics.TwoSpellings(atom, name, firstSpelling[atom.Predicate]);
            }
            else if (atom.Arguments.Count == 0 && EndsInArguments(name, variables))
            {
                diagnostics.ArgumentsInName(atom, name);
                hasLostArguments = true;
            }
        }

        return hasLostArguments;
    }

    /// <summary>Books that write <c>Lxa</c> take their constants from the start of the alphabet.</summary>
    private static bool EndsInArguments(string name, HashSet<string> variables)
    {
        string[] others = [.. name.Skip(1).Select(letter => $"{letter}").Where(letter => !variables.Contains(letter))];
        return others.Length < name.Length - 1 && others.All(letter => letter is "a" or "b" or "c" or "d");
    }
}
