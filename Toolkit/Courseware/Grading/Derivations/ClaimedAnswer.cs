using Kleene.Checking.Proving.Proofs;
using Kleene.Core;
using Kleene.Courseware.Grading.Derivations.Reading;
using Kleene.Logic;

namespace Kleene.Courseware.Grading.Derivations;

/// <summary>
/// What an SLD refutation says that it computes. An answer is held as the tuple of the values of the query's variables.
/// </summary>
internal sealed class ClaimedAnswer
{
    private readonly IReadOnlyList<Binding>? stated;
    private readonly Variable[] variables;
    private readonly Inferences inferences;

    /// <summary>
    /// As a triangular form, and with all variables replaced at once. Empty if it is no substitution.
    /// </summary>
    private readonly Literal[] readings;

    /// <param name="stated">Null if the derivation states none.</param>
    /// <param name="variables">Those of the query.</param>
    /// <param name="budget">Pays for the matching.</param>
    public ClaimedAnswer(IReadOnlyList<Binding>? stated, Variable[] variables, Budget budget)
    {
        (this.stated, this.variables, inferences) = (stated, variables, new Inferences(budget));
        var written = new WrittenSubstitution(stated ?? [], variables, budget);
        readings = written.Bindings.All(one => one.Left is Variable) && written.Conflict(written.Repeatedly) is null
            ? [Inferences.Tuple(variables.Select(written.Repeatedly)),
                Inferences.Tuple(variables.Select(written.AtOnce))]
            : [];
    }

    /// <summary>
    /// Later steps only instantiate. If no answer so far can become this one, one is kept for the feedback.
    /// </summary>
    public List<Literal> StillPossible(List<Literal> soFar) =>
        soFar.Count == 1 ? soFar : [.. soFar.Where(IsInstanceOf).DefaultIfEmpty(soFar[0])];

    /// <summary>Null if it is a variant of one of the answers that the derivation may have computed.</summary>
    /// <param name="computed">At least one.</param>
    /// <param name="end">The place of the empty goal.</param>
    public Flaw? Check(List<Literal> computed, SourceSpan end)
    {
        if (stated is null && variables is [var first, ..])
        {
            string advice = $"Each step is right. End with a line such as 'answer: {first.Name} = …'.";
            return new Flaw(Flaw.NoAnswer, "the computed answer is missing.", advice, end);
        }

        if (readings.Any(reading => computed.Exists(answer => inferences.AreVariants([answer], [reading]))))
        {
            return null;
        }

        var text = new TermText(name => name.TrimEnd('#'));
        var values = variables.Zip(computed[0].Arguments).ToDictionary(pair => (Term)pair.First, pair => pair.Second);
        return new Flaw(
            Flaw.WrongAnswer,
            "this is not the answer that the derivation computes.",
            computed.Exists(IsInstanceOf)
                ? "Each step is right, but the answer binds more than the unifiers do."
                : "Each step is right. Apply the unifiers one after another to the variables of the query.",
            stated is [var binding, ..] ? binding.Span.Through(stated[^1].Span) : end)
        {
            Content = TermText.ShapeOf(readings.Take(1)),
            Disclosure = $"They give {text.Substitution(variables, variable => values[variable])}.",
        };
    }

    private bool IsInstanceOf(Literal answer) =>
        readings.Any(reading => inferences.Instance([answer], [reading]) is not null);
}
