using Kleene.Checking.Proving.Proofs;
using Kleene.Core;
using Kleene.Courseware.Grading.Derivations.Reading;
using Kleene.Logic;

namespace Kleene.Courseware.Grading.Derivations;

/// <summary>
/// The answers that an SLD refutation may have computed, each as the values of the query's variables.
/// </summary>
internal sealed class ComputedAnswers(List<Literal> computed, Budget budget)
{
    private readonly Inferences inferences = new(budget);

    /// <summary>Null if the stated answer is a variant of one of them.</summary>
    /// <param name="stated">Null if the derivation states none.</param>
    /// <param name="variables">Those of the query.</param>
    /// <param name="end">The place of the empty goal.</param>
    public Flaw? Check(IReadOnlyList<Binding>? stated, Variable[] variables, SourceSpan end)
    {
        if (stated is null)
        {
            return variables.Length == 0 ? null : new Flaw(
                Flaw.NoAnswer,
                "the computed answer is missing.",
                $"Each step is right. End with a line such as 'answer: {variables[0].Name} = …'.",
                end);
        }

        var written = new WrittenSubstitution(stated, variables, budget);
        var atOnce = Inferences.Tuple(variables.Select(written.AtOnce));
        var solved = Inferences.Tuple(variables.Select(written.Repeatedly));
        bool isSubstitution = written.Bindings.All(one => one.Left is Variable)
            && written.Conflict(written.Repeatedly) is null;
        if (isSubstitution && (IsComputed(atOnce) || IsComputed(solved)))
        {
            return null;
        }

        var text = new TermText(name => name.TrimEnd('#'));
        var values = variables.Zip(computed[0].Arguments).ToDictionary(pair => (Term)pair.First, pair => pair.Second);
        bool isInstance = isSubstitution
            && computed.Exists(answer => inferences.Instance([answer], [solved]) is not null);
        return new Flaw(
            Flaw.WrongAnswer,
            "this is not the answer that the derivation computes.",
            isInstance ? "Each step is right, but the answer binds more than the unifiers do."
                : "Each step is right. Apply the unifiers one after another to the variables of the query.",
            stated is [var first, ..] ? first.Span.Through(stated[^1].Span) : end)
        {
            Content = TermText.ShapeOf([solved]),
            Disclosure = $"They give {text.Substitution(variables, variable => values[variable])}.",
        };
    }

    private bool IsComputed(Literal values) => computed.Exists(answer => inferences.AreVariants([answer], [values]));
}
