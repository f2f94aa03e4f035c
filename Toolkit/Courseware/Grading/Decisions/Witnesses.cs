using Kleene.Core;
using Kleene.Courseware.Exercises;

namespace Kleene.Courseware.Grading.Decisions;

/// <summary>What Kleene knows of a question.</summary>
/// <param name="HasWitness">Null if neither a witness was found nor a proof that there is none.</param>
/// <param name="How">The method that shows that there is none; or else what stands in the way.</param>
/// <param name="Witness">One, as a student would write it.</param>
internal sealed record Finding(bool? HasWitness, string How, string? Witness = null);

/// <summary>What backs one of the two verdicts of a decision: a structure, or a path.</summary>
internal abstract class Witnesses
{
    /// <summary>The verdict that needs a witness. It follows from the form of the question, never from its answer.</summary>
    public abstract bool BacksYes { get; }

    /// <summary>What a witness is called, with its article.</summary>
    public abstract string Noun { get; }

    public static Witnesses For(Exercise exercise) =>
        exercise.Question == Question.Holds ? new PathWitnesses(exercise) : new StructureWitnesses(exercise);

    /// <summary>The sentences that tell a student how to answer.</summary>
    public static string RuleFor(Exercise exercise)
    {
        var (yes, no) = (Verdicts.Word(exercise.Question, true), Verdicts.Word(exercise.Question, false));
        var language = exercise.Basis is { Role: Role.Given } basis ? basis.Earlier.Language : exercise.Language;
        string noun = language.Formalism.SpeaksOfValuations ? "valuation" : "structure";
        string facts = language.Formalism.SpeaksOfValuations ? "in the form `p = true, q = false`."
            : language.Formalism.SpeaksOfStates
            ? "as facts such as `init(s). e(s,s). p(s).`"
            : "as facts such as `p(a).`";
        string path = exercise.HasSmvData
            ? "with a line such as `x = 1, on = TRUE` for each state, and a line `loop` before the states that repeat"
            : "such as `s0 s1`, or `s0 (s1 s2)` if the states in brackets repeat for ever";
        int count = exercise.Basis is { Role: Role.Given } built ? built.Bare.Given.Count + 1 : exercise.Given.Count;
        return exercise.Question switch
        {
            Question.Valid when count > 1 => $"Answer `{yes}` if the last formula follows from those before it, or else "
                + $"`{no}` and a countermodel, {facts}",
            Question.Valid => $"Answer `{yes}`, or else `{no}` and a countermodel, {facts}",
            Question.Satisfiable => $"Answer `{yes}` and a model{(count > 1 ? " of all the formulas" : "")}, {facts} "
                + $"Or else answer `{no}`.",
            Question.Equivalent => $"Answer `{yes}`, or else `{no}` and a {noun} on which they differ, {facts}",
            _ when exercise.Basis?.Role == Role.Given =>
                $"Answer `{yes}` or `{no}`. Where one path from an initial state can show that, add it, {path}.",
            _ when PathWitnesses.ShowsThatItHolds(exercise) =>
                $"Answer `{yes}` and a path from the initial state that shows it, {path}. Or else answer `{no}`.",
            _ => $"Answer `{yes}`, or else `{no}` and a path from an initial state that shows it, {path}.",
        };
    }

    /// <summary>Reports what keeps the question from being asked. It does not look for the answer.</summary>
    /// <exception cref="InputException">A text has a mistake.</exception>
    public abstract void CheckQuestion(DiagnosticBag diagnostics);

    public abstract Finding Search();

    /// <summary>Correct, wrong or invalid; or undecided, if it is well formed and the exercise is a handout.</summary>
    public abstract Grade Check(SourceText witness);

    public abstract bool AreAlike(SourceText one, SourceText other);
}
