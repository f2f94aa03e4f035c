using CsCheck;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;
using Kleene.Courseware.Grading.Predictions;
using Kleene.Formats;
using Kleene.Languages;

namespace Kleene.Courseware.Authoring;

/// <summary>
/// Draws a student's instance of an exercise. A handout and the teacher's file must draw the same one, so nothing here
/// looks at a solution; and a change here changes the instances of work that has been handed out.
/// </summary>
internal static class Seeding
{
    private const int MostDraws = 40;

    /// <summary>The instance of a seeded exercise that depends on this name alone; any other exercise itself.</summary>
    public static Exercise ForStudent(this Exercise exercise, string student) =>
        !exercise.IsSeeded || SeedKeys.KeyOf(student) == SeedKeys.KeyOf(exercise.Student)
            ? exercise
            : DeepStack.Run(() => InstanceOf(exercise.Written ?? exercise, student));

    /// <summary>Whether a part has a say in which draw of the shared data is taken. A handout has such a part whole.</summary>
    public static bool Steers(Exercise part, Exercise whole) =>
        part is { Kind: ExerciseKind.Predict, Basis: null, Data: not null } && part.Data == whole.Data;

    private static Exercise InstanceOf(Exercise written, string student)
    {
        if (SeedKeys.KeyOf(student).Length == 0)
        {
            return written;
        }

        var random = new PCG(1, SeedKeys.HashOf($"{written.Id}/{SeedKeys.KeyOf(student)}"));
        var instance = written with
        {
            Written = written,
            Student = string.Concat(student.Select(letter => char.IsControl(letter) ? ' ' : letter)).Trim(),
            Solutions = [],
            WrongAnswers = [],
            Given = Shuffled(written.Given, random),
        };
        return written.Parts.Count > 0 ? WithFreshSharedData(instance with { Given = written.Given }, random)
            : written.Kind == ExerciseKind.Predict ? WithFreshData(instance, random)
            : written.Given.Count > 2 ? instance
            : instance with { Given = [written.Given[0], Variation(written, random) ?? written.Given[1]] };
    }

    private static T[] Shuffled<T>(IEnumerable<T> items, PCG random) => [.. items.OrderBy(_ => random.Next())];

    /// <summary>A small change of the first text that a small structure tells from it.</summary>
    private static GivenText? Variation(Exercise exercise, PCG random)
    {
        var (text, limits) = (exercise.Given[0], exercise.Conditions.Limits);
        var source = new SourceText(text.Text.Name, Margins.Strip(text.Text.Text));
        var edits = TokenizedText.Of(source, text.Language).Mutations(text.Read(limits));
        return Shuffled(edits, random).Take(MostDraws)
            .Select(edit => text with { Text = edit.Apply() })
            .FirstOrDefault(changed => Attempt.Of(() => CanBeSeparated(exercise with { Given = [text, changed] })));

        static bool CanBeSeparated(Exercise pair) => new StructureJudge(pair).Witness() is { Size: > 1 and <= 5 } found
            && !(found.Size > pair.Form.MostSize);
    }

    /// <summary>
    /// The first draw with at least two thirds as much to work out as the written data, or else the one with most. If
    /// no draw has a result that is worth asking for, the data stays as it is written.
    /// </summary>
    private static Exercise WithFreshData(Exercise instance, PCG random)
    {
        var limits = instance.Conditions.Limits;
        if (instance.Data is null || StructureReader.Read([instance.Data], false, new(), limits) is not { } data)
        {
            return instance;
        }

        var setting = SettingOf(instance);
        int written = Attempt.Of(() => Prediction.Of(instance).Length);
        var (best, longest) = (instance, -1);
        for (int draw = 0; draw < MostDraws && 3 * longest < 2 * written; draw++)
        {
            var structure = Like(data, random);
            structure = setting?.Repair(structure) ?? structure;
            var drawn = instance with { Data = new SourceText(instance.Data.Name, structure.ToString()) };
            var result = Attempt.Of(() =>
                setting?.Admits(structure, new Budget(limits)) == false ? null : Prediction.Of(drawn));
            if (result is { IsInstructive: true } && result.Length > longest)
            {
                (best, longest) = (drawn, result.Length);
            }
        }

        return best;
    }

    /// <summary>The same for parts, by the sum of their results that are worth asking for.</summary>
    private static Exercise WithFreshSharedData(Exercise whole, PCG random)
    {
        var limits = whole.Conditions.Limits;
        if (StructureReader.Read([whole.Data!], false, new(), limits) is not { } data)
        {
            return whole;
        }

        Exercise[] asked = [.. whole.Parts.Where(part => Steers(part, whole))];
        Setting[] settings = [.. asked.Select(SettingOf).OfType<Setting>()];
        int written = LengthOn(whole.Data!);
        var (best, longest) = (whole.Data!, -1);
        for (int draw = 0; draw < MostDraws && 3 * longest < 2 * written; draw++)
        {
            var structure = settings.Aggregate(Like(data, random), (soFar, setting) => setting.Repair(soFar) ?? soFar);
            var drawn = new SourceText(whole.Data!.Name, structure.ToString());
            if (Attempt.Of(() => settings.All(setting => setting.Admits(structure, new Budget(limits))))
                && LengthOn(drawn) is var length && length > longest)
            {
                (best, longest) = (drawn, length);
            }
        }

        return whole with { Data = best, Parts = [.. whole.Parts.Select(OnBest)] };

        int LengthOn(SourceText facts) => asked.Select(part => Attempt.Of(() => Prediction.Of(part with { Data = facts })))
            .ToList() is var results && results.Contains(null)
            ? -1
            : results.Sum(result => result!.IsInstructive ? result.Length : 0);

        // A decision may have no witness on other data, so its instance is searched for faults by itself.
        Exercise OnBest(Exercise part) => part.Data != whole.Data ? part : part with
        {
            Data = best,
            Solutions = [],
            WrongAnswers = [],
            Written = part.Kind == ExerciseKind.Decide ? null : part,
            Basis = part.Basis is { } basis ? basis with { Bare = basis.Bare with { Data = best } } : null,
        };
    }

    private static Setting? SettingOf(Exercise prediction)
    {
        var query = prediction.Given[0].Read(prediction.Conditions.Limits);
        return Setting.Of(query, query, prediction.Conditions.OptionsForGivenStructures(), new DiagnosticBag());
    }

    /// <summary>
    /// Each column of a relation is drawn from the elements of its sort, so that a lecturer is never enrolled in a
    /// student. Two columns are of one sort if the written data has an element in both.
    /// </summary>
    private static Structure Like(Structure data, PCG random)
    {
        Fact[] facts = [.. FactList.Of(data).OrderBy(fact => fact.Relation, StringComparer.Ordinal)];
        int[] sortOf = [.. Enumerable.Range(0, data.Size)];
        var columns = facts.SelectMany(fact => fact.Tuple.Select((element, at) => (element, At: (fact.Relation, at))));
        foreach (var column in columns.GroupBy(cell => cell.At, cell => cell.element))
        {
            HashSet<int> merged = [.. column.Select(element => sortOf[element])];
            sortOf = Array.ConvertAll(sortOf, sort => merged.Contains(sort) ? merged.Min() : sort);
        }

        var members = Enumerable.Range(0, data.Size).ToLookup(element => sortOf[element]);
        var drawn = facts.Select(fact => fact.Renamed(element =>
            members[sortOf[element]].ElementAt((int)random.Next((uint)members[sortOf[element]].Count()))));
        return new Structure(data.Domain, FactList.ToStructure(data.Signature, data.Size, [.. drawn]).Relations);
    }
}
