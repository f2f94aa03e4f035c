using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Exercises.Reading;
using Kleene.Courseware.Grading;
using Kleene.Languages;

namespace Kleene.Courseware.Authoring;

/// <summary>Reads an exercise, and makes sure that answers to it can be judged.</summary>
internal sealed partial class ExerciseReader(
    FrontMatter keys, Body body, Catalogue catalogue, DiagnosticBag diagnostics)
{
    public static readonly string[] Keys =
    [
        .. CallRules.Keys,
        "format", "id", "title", "language", "kind", "points", "query", "graded", "handout", "inputs", "assume",
        "three-valued", "require", "forbid", "max-size", "max-rules", "max-changes", "partial", "predict", "stages",
        "parameters", "seeded", "steps", "memory", "bound", "decide", "observe", "select", "instances",
        SealedVocabulary.NamesKey, SealedVocabulary.ColumnsKey,
    ];

    private Algebra.Schema? schema;

    /// <summary>A text with a solution and no front matter is an exercise that lacks it, and so is reported.</summary>
    public static bool IsExercise(SourceText source) => FrontMatter.Begins(source)
        || (SolutionFence().IsMatch(source.Text) && !source.Text.Contains("````", StringComparison.Ordinal)
            && !Path.GetFileName(source.Name).StartsWith("README", StringComparison.OrdinalIgnoreCase));

    public static Exercise? Read(
        SourceText source, Limits limits, DiagnosticBag diagnostics, Catalogue? catalogue = null) => DeepStack.Run(() =>
    {
        int errorsBefore = diagnostics.ErrorCount;
        if (source.Text.Length > limits.FileMegabytes * 1024L * 1024)
        {
            throw CoreErrors.FileTooLarge(source.Name, limits.FileMegabytes);
        }

        if (FrontMatter.Read(source, diagnostics) is not { } keys || !IsOfKnownFormat(keys, diagnostics))
        {
            return null;
        }

        CheckKeys(keys, Keys, diagnostics);
        catalogue ??= Catalogue.BuiltIn;
        var body = Body.Read(source, keys.Span.End, catalogue, diagnostics);
        var exercise = new ExerciseReader(keys, body, catalogue, diagnostics).Build(source);
        if (exercise is null || diagnostics.ErrorCount > errorsBefore)
        {
            return null;
        }

        if (body.Sections.Count > 0)
        {
            exercise = new PartsReader(exercise, keys, body, catalogue, diagnostics).Read();
        }
        else
        {
            new Coherence(exercise, keys, body, diagnostics).Check();
        }

        return diagnostics.ErrorCount > errorsBefore ? null : exercise;
    });

    public static void CheckKeys(FrontMatter keys, string[] known, DiagnosticBag diagnostics)
    {
        foreach (var entry in keys.Entries)
        {
            if (!known.Contains(entry.Key.Text))
            {
                diagnostics.UnknownWord(entry.Key, "key", known);
            }
            else if (!ReferenceEquals(entry, keys[entry.Key.Text]))
            {
                diagnostics.RepeatedKey(entry.Key.Span);
            }
        }
    }

    /// <summary>The exercise as its keys and blocks have it, before they are checked against each other.</summary>
    public Exercise? Build(SourceText source, string? idOfPart = null)
    {
        var id = keys.Scalar("id") ?? new Item(Path.GetFileNameWithoutExtension(source.Name), keys.Opening);
        id = id with { Text = idOfPart ?? id.Text };
        if (idOfPart is null && !FileName().IsMatch(id.Text))
        {
            diagnostics.BadId(id);
        }

        var kind = keys.Choice<ExerciseKind>("kind");
        var unnamed = kind == ExerciseKind.Model ? Language.Named("ctl")
            : kind == ExerciseKind.Derive ? Language.Named("horn")
            : kind == ExerciseKind.Manual || body.Sections.Count > 0 ? Language.Named("datalog")
            : null;
        if (keys["language"] is null && unnamed is null)
        {
            diagnostics.Lacks(keys.Opening, "a language", "Add a line such as 'language: ctl'.");
        }

        if ((LanguageOf(keys.Scalar("language")) ?? unnamed) is not { } language)
        {
            return null;
        }

        var starter = Only("starter");
        var readings = body.Blocks["solution"].GroupBy(part => part["reading"]?.Text, part => part.Content)
            .Select(IReadOnlyList<SourceText> (reading) => [.. reading]).ToList();
        var newer = body.Sections.Select(section => section.Opening)
            .Concat(kind == ExerciseKind.Manual || idOfPart is not null ? [] : body.Blocks["rubric"]).FirstOrDefault();
        if (newer is not null && keys.Scalar("format")?.Text != $"{Exercise.Format}")
        {
            diagnostics.NeedsFormat(newer.Block.Fence);
        }

        schema = SchemaFor(language, isNewFormat: keys.Scalar("format")?.Text == $"{Exercise.Format}");
        var data = Only("data");
        string[] rewritten = ["format", "id", "handout", SealedVocabulary.NamesKey, SealedVocabulary.ColumnsKey];
        var exercise = new Exercise(id.Text, language, source)
        {
            Title = (keys.Scalar("title")?.Text ?? body.Title ?? id.Text).ReplaceLineEndings(" "),
            Kind = kind,
            NamesLanguage = keys["language"] is not null,
            Points = keys.Scalar("points")?.AsNumber(0, 1_000_000, diagnostics) ?? 1,
            IsGraded = keys.Flag("graded"),
            IsHandout = keys.Flag("handout"),
            IsSeeded = keys.Flag("seeded"),
            IsSmv = kind == ExerciseKind.Model || starter?["language"]?.Text == "smv",
            Passages = schema is null || body.Blocks.Contains("schema")
                ? body.Passages
                : [.. body.Passages, new Passage("", "schema", "schema", $"{schema}".TrimEnd())],
            WrittenStarter = starter?.Content,
            Hints = [.. body.Blocks["hint"].Select(hint => Margins.Strip(hint.Content.Text))],
            Rubric = Margins.Strip(Only("rubric")?.Content.Text ?? ""),
            Solutions = readings.FirstOrDefault([]),
            Sealed = keys[SealedVocabulary.NamesKey] is null ? null : Texts(SealedVocabulary.NamesKey),
            Columns = (int?)keys.Whole(SealedVocabulary.ColumnsKey, 0, 1_000),
            WrongAnswers = [.. body.Blocks["wrong"].Select(WrongAnswerOf)],
            Goal = GoalOf(keys.Scalar("query")),
            Given = [.. body.Blocks["given"].Select(part => TextOf(part, language, keys.Scalar("query")))],
            Data = data?.Content,
            HasSmvData = data?["language"]?.Text == "smv",
            Observed = Texts("observe"),
            Question = keys.Choice<Question>("decide"),
            Selection = keys.Choice<Selection>("select"),
            AdmitsInstances = keys.Flag("instances"),
            Prelude = Only("prelude")?.Content,
            Inputs = [.. keys.List("inputs").Select(SymbolOf).Union(schema?.Relations.Select(one => one.Symbol) ?? [])],
            Conditions = ConditionsFor(language),
            Credit = CreditFor(kind),
            Calls = CallRules.Read(keys, diagnostics),
            Subject = (kind, keys["predict"], data) is (ExerciseKind.Predict, null, null)
                && language.Formalism.SpeaksOfValuations && keys["query"] is null
                ? Subject.Table
                : keys.Choice<Subject>("predict"),
            FrontMatter = $"format: {(body.Sections.Count > 0 || schema is not null ? Exercise.Format : 1)}\n"
                + $"id: \"{id.Text}\"\n{keys.Print(rewritten)}handout: true\n",
        };
        exercise = exercise with
        {
            Form = FormFor(exercise),
            StageCount = (int?)keys.Whole("stages", 1, 30) ?? exercise.StageCount,
            Parameters = Texts("parameters") is [_, ..] names ? names : exercise.Parameters,
        };
        return exercise with { OtherReadings = [.. readings.Skip(1).Select(own => exercise with { Solutions = own })] };
    }

    private static bool IsOfKnownFormat(FrontMatter keys, DiagnosticBag diagnostics)
    {
        if (keys.Whole("format", 1, int.MaxValue) is > Exercise.Format and var format)
        {
            diagnostics.LaterFormat(keys.Scalar("format")!.Span, format, Exercise.Format);
            return false;
        }

        return true;
    }

    private static SourceText? GoalOf(Item? item) =>
        item is null ? null : new SourceText(item.Span.Source!.Name, item.Text, item.Span.Line);

    [GeneratedRegex(@"\A[\p{L}\p{Nd}_][\p{L}\p{Nd}_.-]{0,99}\z")]
    private static partial Regex FileName();

    [GeneratedRegex(@"\A(\S+?) */ *([0-9]{1,2})\z")]
    private static partial Regex NameAndArity();

    [GeneratedRegex(@"^```solution[ \t]*$", RegexOptions.Multiline)]
    private static partial Regex SolutionFence();

    private Language? LanguageOf(Item? name) =>
        name is null ? null : catalogue.Named(name.Text, name.Span, diagnostics);

    private string[] Texts(string key) => [.. keys.List(key).Select(item => item.Text)];

    private Fenced? Only(string type)
    {
        if (body.Blocks[type].ElementAtOrDefault(1) is { } second)
        {
            diagnostics.OutOfPlace(second.Block.Fence, $"a second '{type}' block", "Join it to the first.");
        }

        return body.Blocks[type].FirstOrDefault();
    }

    /// <summary>
    /// That of its block, or else that which the first solution declares. In format 1 such a block is prose, unless
    /// the language needs it.
    /// </summary>
    private Algebra.Schema? SchemaFor(Language language, bool isNewFormat)
    {
        bool isNeeded = language.Formalism.NamesColumns;
        if (!body.Blocks.Contains("schema"))
        {
            return isNeeded && body.Blocks["solution"].FirstOrDefault() is { } solution
                && Declared(solution, new DiagnosticBag(), isAlone: false) is { Relations.Count: > 0 } own
                ? own
                : null;
        }

        if (isNeeded || isNewFormat)
        {
            return Declared(Only("schema")!, diagnostics);
        }

        if (body.Blocks["schema"].FirstOrDefault(block => Declared(block, new())?.HasConstraints == true) is { } meant)
        {
            diagnostics.NeedsFormat(meant.Block.Fence);
        }

        return null;

        static Algebra.Schema? Declared(Fenced block, DiagnosticBag bag, bool isAlone = true) =>
            Algebra.AlgebraParser.ParseSchema(block.Content, bag, Limits.Default, isAlone);
    }

    private WrongAnswer WrongAnswerOf(Fenced part) =>
        new(part.Content, part["feedback"]?.Text.Trim() ?? "", part["credit"]?.AsNumber(0, 1, diagnostics));

    /// <summary>The exercise's query serves a text of the exercise's own formalism.</summary>
    private GivenText TextOf(Fenced part, Language usual, Item? usualGoal)
    {
        var language = LanguageOf(part["language"]) ?? usual;
        var goal = part["query"] ?? (language.SharesSyntaxWith(usual) ? usualGoal : null);
        return new GivenText(part.Content, language, GoalOf(goal))
        {
            Holds = part["holds"]?.AsFlag(diagnostics) ?? true,
            Schema = schema,
        };
    }

    private RelationSymbol SymbolOf(Item item)
    {
        if (NameAndArity().Match(item.Text) is { Success: true, Groups: var groups })
        {
            return new RelationSymbol(groups[1].Value, (int)Elements.AsInteger(groups[2].Value).GetValueOrDefault());
        }

        diagnostics.WrongValue(item.Span, "a relation with its number of columns, such as e/2");
        return default;
    }

    private Conditions ConditionsFor(Language language)
    {
        var usual = new Conditions();
        return new Conditions
        {
            Classes = Texts("assume"),
            Schema = schema,
            Constraints = [.. body.Blocks["assume"].Select(part => TextOf(part, language, usualGoal: null))],
            IsThreeValued = keys.Flag("three-valued"),
            Bound = (int?)keys.Whole("bound", 1, 1_000),
            Steps = keys.Whole("steps", 1, 1_000_000_000_000) ?? usual.Steps,
            Megabytes = (int?)keys.Whole("memory", 1, 16_000) ?? usual.Megabytes,
        };
    }

    private FormLimits FormFor(Exercise exercise) => new()
    {
        Required = Texts("require"),
        Forbidden = Texts("forbid"),
        MostSize = (int?)keys.Whole("max-size", 1, Grader.MostCharacters),
        MostRules = (int?)keys.Whole("max-rules", 1, Grader.MostCharacters),
        MostChanges = (int?)keys.Whole("max-changes", 1, Grader.MostCharacters)
            ?? (exercise is { Kind: ExerciseKind.Repair, AsksForModel: true } ? 3 : null),
    };

    /// <summary>A starter that is to be repaired is nearly right already, so being near earns nothing there.</summary>
    private CreditRule CreditFor(ExerciseKind kind)
    {
        var rule = kind == ExerciseKind.Repair ? CreditRule.None : new CreditRule();
        if (keys["partial"] is not { } entry)
        {
            return rule;
        }

        if (entry.Names.Count == 0)
        {
            if (entry.Items is not [{ Text: "none" or "false" or "no" or "0" }])
            {
                diagnostics.WrongValue(entry.Key.Span, "'none' after this key, or shares such as {one-edit: 0.5}");
            }

            return CreditRule.None;
        }

        foreach (var (name, value) in entry.Names.Zip(entry.Items))
        {
            double share = value.AsNumber(0, 1, diagnostics) ?? 0;
            var changed = name.Text switch
            {
                "one-edit" => rule with { OneEdit = share },
                "one-sided" => rule with { OneSided = share },
                "form" => rule with { Form = share },
                "parts" => rule with { Parts = share },
                "verdict" => rule with { Verdict = share },
                _ => null,
            };
            if (changed is null)
            {
                diagnostics.UnknownWord(name, "share", ["one-edit", "one-sided", "form", "parts", "verdict"]);
            }

            rule = changed ?? rule;
        }

        return rule;
    }
}
