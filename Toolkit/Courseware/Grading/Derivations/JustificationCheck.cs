using Kleene.Checking.Proving.Proofs;
using Kleene.Courseware.Grading.Derivations.Reading;
using Kleene.Logic;

namespace Kleene.Courseware.Grading.Derivations;

/// <summary>
/// Checks the pivot and the bindings that a step states against those that it has. Students rename a parent's variables
/// without saying so, and leave bindings out. So a binding must be true of some variables that its names can stand for.
/// </summary>
/// <param name="inference">How the step comes about.</param>
/// <param name="parents">As they were written.</param>
/// <param name="inferences">Unifies a stated pivot with the real one.</param>
internal sealed class JustificationCheck(Inference inference, IReadOnlyList<Literal[]> parents, Inferences inferences)
{
    private readonly Variable[] variables = [.. parents.Select(Inferences.Apart).SelectMany(Inferences.VariablesOf)];

    /// <summary>Null if all are true.</summary>
    public Flaw? Check(Step step, bool admitsInstances)
    {
        if (inference.Pivot is { } pivot && step.Why.Pivots.FirstOrDefault(said => !IsAlike(said, pivot)) is { } other)
        {
            return Flaw.At(step, Flaw.WrongJustification, $"does not resolve on {TermText.Plain.Atom(other)}",
                $"What it derives is right, but it comes of resolving on {TermText.Apart([]).Atom(pivot)}.");
        }

        foreach (var binding in step.Why.Bindings.Select(one => one.IsBackwards ? one.Reversed() : one))
        {
            string text = binding.Span.Text;
            if (!Holds(binding, admitsInstances))
            {
                return Holds(binding, admitsInstances: true)
                    ? Flaw.At(step, Flaw.NotMostGeneral, "states a unifier that is not most general",
                        $"The atoms unify without {text}: {Unifier()} is more general.")
                    : Flaw.At(step, Flaw.WrongJustification, "states a wrong unifier",
                        $"What it derives is right, but not by {text}. The unifier is {Unifier()}.");
            }

            if (binding is { Left: Variable(var name), Right: Application } && parents.Count > 1
                && binding.Right.Variables().Contains(name))
            {
                return Flaw.At(step, Flaw.NotApart, "does not rename the variables apart",
                    $"No unifier has {text}. The {name} of one clause is not the {name} of the other, so rename one.");
            }
        }

        return null;
    }

    /// <summary>X1, X_1 and x' are all taken for copies of X.</summary>
    private static string StemOf(string name) =>
        string.Concat(name.Where(char.IsLetter)).ToUpperInvariant();

    private bool IsAlike(Literal said, Literal pivot) =>
        said.Predicate == pivot.Predicate && inferences.Unify(said, pivot) is not null;

    private string Unifier() => TermText.Apart(parents[0]).Substitution(variables, inference.Unifier);

    private bool Holds(Binding binding, bool admitsInstances) => binding.Left is Variable variable
        && ValuesOf(variable).Any(value => Fits(binding.Right, value, admitsInstances));

    private bool Fits(Term written, Term value, bool admitsInstances) => (written, value) switch
    {
        (_, Variable(var name)) when admitsInstances && name[^1] is '′' or '″' => true,
        (Variable variable, _) => variable == value || ValuesOf(variable).Contains(value),
        (Application one, Application other) => one.Function == other.Function
            && one.Arguments.Count == other.Arguments.Count
            && one.Arguments.Zip(other.Arguments).All(pair => Fits(pair.First, pair.Second, admitsInstances)),
        _ => written == value,
    };

    private IEnumerable<Term> ValuesOf(Variable written)
    {
        var alike = Array.FindAll(variables, variable => StemOf(variable.Name) == StemOf(written.Name));
        var same = Array.FindAll(alike, variable => variable.Name[..^1] == written.Name);

        // A name that only one parent has needs no renaming, so it stands for that variable alone.
        var meant = same.Length > 0 && alike.All(one => one.Name[^1] == same[0].Name[^1]) ? same
            : alike.Length > 0 ? alike
            : variables;
        return meant.Select(inference.ValueOf).Append(written);
    }
}
