using Kleene.Core;

namespace Kleene.Courseware.Exercises;

/// <summary>What the answer to an earlier part is to a later one.</summary>
internal enum Role
{
    /// <summary>The first text that the later part is about.</summary>
    Given,

    /// <summary>Its structure.</summary>
    Data,

    /// <summary>Definitions that its answer may use.</summary>
    Prelude,
}

/// <summary>How a part builds on the answer to an earlier one.</summary>
/// <param name="Earlier">That part.</param>
/// <param name="Role">What its answer is here.</param>
/// <param name="Bare">The later part without any such answer.</param>
internal sealed record Basis(Exercise Earlier, Role Role, Exercise Bare)
{
    /// <summary>Null if the later part has no use for such an answer.</summary>
    public static Basis? Between(Exercise earlier, Exercise later)
    {
        bool isStructure = earlier is { AsksForModel: true, IsSmv: false };
        bool isAboutData = later.Kind == ExerciseKind.Predict
            || later is { Kind: ExerciseKind.Decide, Question: Question.Holds };
        Role? role = later.Kind switch
        {
            _ when isStructure => isAboutData ? Role.Data : null,
            ExerciseKind.Decide when isAboutData && earlier.Kind == ExerciseKind.Specify => Role.Given,
            _ when !earlier.AsksForText => null,
            ExerciseKind.Predict or ExerciseKind.Satisfy or ExerciseKind.Separate or ExerciseKind.Translate
                or ExerciseKind.Decide => Role.Given,
            _ when later is { AsksForText: true, Language.Formalism.HasDefinitions: true }
                && later.Language.SharesSyntaxWith(earlier.Language) => Role.Prelude,
            _ => null,
        };
        return role is null ? null : new Basis(earlier, role.Value, later);
    }

    /// <summary>The later part as it is for one answer to the earlier, which is in its language's notation.</summary>
    public Exercise On(SourceText answer)
    {
        var whole = Joined(answer, Earlier.Prelude);
        var given = new GivenText(whole, Earlier.Language, Earlier.Goal) { Schema = Earlier.Conditions.Schema };
        var built = Role switch
        {
            Role.Given => Bare with { Given = [given, .. Bare.Given] },
            Role.Data => Bare with { Data = answer, HasSmvData = false },
            _ => Bare with { Prelude = Joined(whole, Bare.Prelude) },
        };
        var readings = Bare.OtherReadings.Select(one => built with { Solutions = one.Solutions, OtherReadings = [] });
        return built with { Basis = this, OtherReadings = [.. readings] };
    }

    private static SourceText Joined(SourceText text, SourceText? more) =>
        more is null || text.Text.Contains(more.Text, StringComparison.Ordinal)
            ? text
            : new SourceText(text.Name, $"{text.Text}\n{more.Text}", text.LineNumberAt(0));
}
