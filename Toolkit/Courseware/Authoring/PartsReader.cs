using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Exercises.Reading;
using Kleene.Courseware.Grading;

namespace Kleene.Courseware.Authoring;

/// <summary>
/// Reads each part as an exercise of its own, with those keys and blocks of the whole that it has a use for.
/// </summary>
internal sealed class PartsReader(
    Exercise whole, FrontMatter keys, Body body, Catalogue catalogue, DiagnosticBag diagnostics)
{
    private const int MostParts = 52;
    private const int LongestLabel = 20;

    private static readonly string[] KeysOfTheWhole = ["format", "id", "title", "graded", "handout", "seeded"];

    private static readonly string[] KeysOfAPart = [.. ExerciseReader.Keys.Except(KeysOfTheWhole), "from"];

    private readonly List<Exercise> parts = [];

    /// <summary>Null after an error. A mistake in what the parts share is reported for the first of them only.</summary>
    public Exercise? Read()
    {
        int errorsBefore = diagnostics.ErrorCount;
        CheckWhole();
        FrontMatter[] own =
            [.. body.Sections.Select(section => FrontMatter.Of(section.Opening, diagnostics)).OfType<FrontMatter>()];
        double[] points = PointsOf(own);
        for (int at = 0; at < own.Length && diagnostics.ErrorCount == errorsBefore; at++)
        {
            ExerciseReader.CheckKeys(own[at], KeysOfAPart, diagnostics);
            parts.AddRange(ReadPart(body.Sections[at], own[at], points[at]) is { } part ? [part] : []);
        }

        if (diagnostics.ErrorCount == errorsBefore
            && whole.IsSeeded
            && !parts.Exists(part => Seeding.Steers(part, whole)))
        {
            diagnostics.OutOfPlace(
                keys["seeded"]!.Key.Span, "the key 'seeded'", "It is for parts that predict on the data they share.");
        }

        var hints = parts.SelectMany(part => part.Hints, (part, hint) => $"For ({part.PartName}): {hint}");
        return diagnostics.ErrorCount > errorsBefore ? null : whole with
        {
            Kind = ExerciseKind.Parts,
            Parts = parts,
            IsSmv = false,
            Points = keys["points"] is null ? Math.Round(points.Sum(), 6) : whole.Points,
            Hints = [.. whole.Hints, .. hints],
        };
    }

    /// <summary>a to z, and then aa to zz.</summary>
    private static string LabelAt(int place) => new((char)('a' + (place % 26)), 1 + (place / 26));

    private void CheckWhole()
    {
        foreach (var block in ((string[])["solution", "wrong", "starter"]).SelectMany(type => body.Blocks[type]))
        {
            diagnostics.OutOfPlace(block.Block.Fence, "this block outside its parts", "Put it after a 'part' block.");
        }

        if (body.Sections.ElementAtOrDefault(MostParts) is { } extra)
        {
            diagnostics.OutOfPlace(extra.Opening.Block.Fence, $"more than {MostParts} parts", "Make two exercises.");
        }
    }

    /// <summary>What is left of a stated total is shared evenly by the parts that state no points.</summary>
    private double[] PointsOf(FrontMatter[] own)
    {
        double?[] stated = Array.ConvertAll(own, part => part.Scalar("points")?.AsNumber(0, 1_000_000, diagnostics));
        var (sum, silent) = (stated.Sum() ?? 0, stated.Count(points => points is null));
        if (keys["points"] is not { } total)
        {
            return Array.ConvertAll(stated, points => points ?? 1);
        }

        double left = Math.Round(whole.Points - sum, 6);
        if (left < 0 || (silent == 0 ? left > 0 : left == 0 && sum > 0))
        {
            diagnostics.PointsDoNotAddUp(total.Key.Span, sum);
        }

        return Array.ConvertAll(stated, points => points ?? Math.Round(left / silent, 3));
    }

    private string LabelOf(Section section)
    {
        var words = section.Opening.Block is { Type: "part" } block ? block.Words.Skip(1).ToList() : [];
        string label = words is [var written, ..] ? written.Text.Trim('(', ')', '.') : LabelAt(parts.Count);
        if (words.Count > 1
            || label.Length is 0 or > LongestLabel
            || !label.All(char.IsAsciiLetterOrDigit)
            || parts.Exists(part => part.PartName.Equals(label, StringComparison.OrdinalIgnoreCase)))
        {
            diagnostics.BadLabel(words.LastOrDefault(section.Opening.Block.Fence));
        }

        return label;
    }

    private Exercise? ReadPart(Section section, FrontMatter own, double points)
    {
        int errorsBefore = diagnostics.ErrorCount;
        string id = $"{whole.Id}/{LabelOf(section)}";
        var inherited = keys.Entries.Where(entry => entry.Key.Text is not ("points" or "seeded")).ToList();
        var blocks = section.Blocks.Select(block =>
            (Type: block.Block.Type == "parts" ? "given" : block.Block.Type, Block: block)).ToList();

        // The kind of the part tells what it inherits, so a draft is read first.
        if (Build(new DiagnosticBag()) is { } draft)
        {
            string[] idle = [.. Coherence.IdleKeys(draft).Select(key => key.Name)];
            inherited.RemoveAll(entry => idle.Contains(entry.Key.Text));
            blocks.InsertRange(0, SharedWith(draft, BasisOf(draft, own, new DiagnosticBag())?.Role)
                .SelectMany(type => body.Blocks[type], (type, block) => (type, block)));
        }

        if (Build(diagnostics) is not { } part || diagnostics.ErrorCount > errorsBefore)
        {
            return null;
        }

        if (BasisOf(part, own, diagnostics) is { } basis)
        {
            part = basis.Earlier.Solutions is [var solution, ..]
                ? basis.On(Grading.Habits.AnswerNotation.Standardise(basis.Earlier, solution).Text)
                : part with { Basis = basis };
        }

        if (diagnostics.ErrorCount == errorsBefore)
        {
            new Coherence(part, own.Inheriting(inherited, diagnostics), BodyOf(), diagnostics).Check();
        }

        return part;

        Body BodyOf() => new(whole.Title, section.Passages, blocks.ToLookup(one => one.Type, one => one.Block));

        Exercise? Build(DiagnosticBag bag)
        {
            var built = new ExerciseReader(own.Inheriting(inherited, bag), BodyOf(), catalogue, bag)
                .Build(whole.Source, id);
            var completed = built is null ? null : built with
            {
                Points = points,
                Context = [.. whole.Passages, .. parts.SelectMany(earlier => earlier.Passages)],
                FrontMatter = own.Print(SealedVocabulary.NamesKey, SealedVocabulary.ColumnsKey),
                Rubric = built.Rubric.Length > 0 ? built.Rubric : whole.Rubric,
                OtherReadings = [],
            };
            var readings = built?.OtherReadings.Select(one => completed! with { Solutions = one.Solutions }) ?? [];
            return completed is null ? null : completed with { OtherReadings = [.. readings] };
        }
    }

    /// <summary>The types of the whole's blocks that are a part's too.</summary>
    private IEnumerable<string> SharedWith(Exercise part, Role? built)
    {
        bool isAboutOneText = part.Kind is ExerciseKind.Predict or ExerciseKind.Translate or ExerciseKind.Unify
            || part is { Kind: ExerciseKind.Decide, Question: Question.Holds };
        bool takesGiven = isAboutOneText
            ? part.Given.Count == 0 && built != Role.Given
            : part.Kind is ExerciseKind.Satisfy or ExerciseKind.Separate or ExerciseKind.Decide
                || part.AsksForDerivation;
        bool takesData = Coherence.TakesData(part) && (part.Kind != ExerciseKind.Predict || !whole.HasSmvData);
        (string Type, bool IsShared)[] all =
        [
            ("given", takesGiven),
            ("data", takesData && part.Data is null && built != Role.Data),
            ("prelude", part is { AsksForText: true, Language.Formalism.HasDefinitions: true, Prelude: null }),
            ("assume", !part.AsksForDerivation),
            ("schema", part.Language.Formalism.RunsOnStructures),
        ];
        return all.Where(one => one.IsShared).Select(one => one.Type);
    }

    private Basis? BasisOf(Exercise part, FrontMatter own, DiagnosticBag bag)
    {
        if (own.Inheriting([], bag).Scalar("from") is not { } label)
        {
            return null;
        }

        string name = label.Text.Trim('(', ')');
        if (parts.Find(one => one.PartName.Equals(name, StringComparison.OrdinalIgnoreCase)) is not { } earlier)
        {
            bag.UnknownWord(label, "earlier part", parts.Select(one => one.PartName));
            return null;
        }

        var basis = Basis.Between(earlier, part);
        if (basis is null && !part.IsManual)
        {
            bag.CannotBuildOn(label);
        }

        return basis;
    }
}
