using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Assuming;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Formats;
using Kleene.Languages;
using Kleene.Temporal;

namespace Kleene.Courseware.Grading;

/// <summary>
/// Grades a structure by evaluating the given texts on it. There is nothing to search, so all is decided.
/// </summary>
internal sealed class StructureJudge : Judge
{
    private static readonly RelationSymbol Initial = new(KripkeStructure.InitialRelation, 1);

    private readonly IReadOnlyList<GivenText> given;
    private readonly Side[] sides;
    private readonly ComparisonOptions options;

    public StructureJudge(Exercise exercise)
        : base(exercise)
    {
        given = exercise.TextsOfInstance;
        sides = [.. given.Select(text => ComparisonTable.SideOf(text.Read(Limits)))];
        options = exercise.Conditions.OptionsForGivenStructures();
    }

    /// <summary>The names of which a structure may say what they denote.</summary>
    private IEnumerable<string> Names => sides.All(side => side.Query is RelationQuery { Names: not null })
        ? sides.Select(side => side.Query).Concat(options.Constraints).OfType<RelationQuery>()
            .SelectMany(text => text.Names ?? []).Distinct()
        : [];

    private bool IsTemporal => sides.Any(side => side.Query.Formalism.SpeaksOfStates);

    public override Grade Grade(SourceText answer)
    {
        var diagnostics = new DiagnosticBag();
        var budget = new Budget(Limits);
        if (Read(answer, diagnostics) is not { } structure || !HasForm(structure, answer, budget, diagnostics))
        {
            return Invalid(diagnostics);
        }

        if (Exercise.IsHandout)
        {
            return Withheld();
        }

        Answer[] answers = Array.ConvertAll(sides, side => side.Evaluate(structure, budget));
        Fault[] faults = Exercise.Kind == ExerciseKind.Separate
            ? [.. new[] { FailureToSeparate(structure, answers) }.OfType<Fault>()]
            : [.. FailuresToSatisfy(structure, answers, budget)];
        if (faults is not [var (headline, details, at), .. var others])
        {
            return Correct("decided by evaluation on your structure.");
        }

        var shown = new Counterexample(structure.Size, at, "", "") { Structure = structure };
        var further = others.Select(one => $"Also, {one.Headline}\n{one.Details}");
        return Wrong(headline, Foreseen(answer), [details, .. further]) with
        {
            Diagram = CounterexampleDiagram.Of(shown, "Your structure"),
        };
    }

    public override bool SameMeaning(SourceText one, SourceText other) =>
        Read(one, new DiagnosticBag()) is { } first
        && Read(other, new DiagnosticBag()) is { } second
        && first.Size == second.Size
        && AreIsomorphic(first, second);

    /// <summary>A structure that separates the two texts; null if none is found.</summary>
    public Structure? Witness()
    {
        var oneWay = options with { FindsDirection = false };
        return ComparisonTable.Compare(sides[0].Query, sides[1].Query, oneWay, new Budget(Limits), new DiagnosticBag())
            ?.Counterexample?.Structure;
    }

    protected override IEnumerable<Edit> Mutations(TokenizedText solution) =>
        solution.Split(0, solution.Count, ".")
            .Select(fact => new Edit("a fact removed", solution.Span(fact.From, fact.To + 1), ""));

    private static HashSet<string> FactsOf(Structure structure) =>
    [
        .. FactList.Of(structure)
            .Select(fact => FactPrinter.Fact(fact.Relation, [.. fact.Tuple.Select(e => structure.Domain[e])])),
    ];

    private static IEnumerable<IReadOnlyList<string>> InitialStates(Structure structure) =>
        KripkeStructures.From(structure).Initial.Select(state => new[] { structure.Domain[state] });

    private static string Quoted(Query text) =>
        $"'{SafeText.Shorten(text.Print().ReplaceLineEndings(" ").Trim(), 120)}'";

    private static string Describe(Assumption assumption) => assumption is TextAssumption { Constraint.Query: var text }
        ? $"{Quoted(text)} holds{(text.Arity == 0 ? "" : " everywhere")}"
        : assumption.Description;

    private static string Cure(Assumption broken, Structure structure)
    {
        if (broken is not ClassAssumption total || total.Kind != StructureClass.Total)
        {
            return "Change the facts so that it is.";
        }

        var sources = structure.RelationOrEmpty(total.Symbol.Name, 2).Tuples.Select(edge => edge[0]);
        string deadEnd = structure.Domain[Enumerable.Range(0, structure.Size).Except(sources).First()];
        return $"Give every element a successor: {SafeText.Shorten(FactPrinter.Element(deadEnd))} has none.";
    }

    /// <summary>
    /// Small structures are alike under any renaming; large ones, and those with constants, under none.
    /// </summary>
    private bool AreIsomorphic(Structure first, Structure second)
    {
        const int MostRenamed = 5;
        if (first.Size > MostRenamed || Exercise.Kind == ExerciseKind.Repair || sides.Any(side => side.Constants.Any()))
        {
            return FactsOf(first).SetEquals(FactsOf(second));
        }

        HashSet<Fact> facts = [.. FactList.Of(second)];
        return first.FactCount == second.FactCount && Tuples.Over(first.Size, first.Size)
            .Where(image => image.Distinct().Count() == first.Size)
            .Any(image => FactList.Of(first).All(fact => facts.Contains(fact.Renamed(element => image[element]))));
    }

    /// <summary>
    /// A name that is no element, and of which the structure does not say what it denotes, is a new element.
    /// </summary>
    private Structure? Read(SourceText answer, DiagnosticBag diagnostics)
    {
        var structure = StructureReader.Read([answer], header: false, diagnostics, Limits);
        var said = Names.Where(name => structure?.Relations.ContainsKey(name) == true);
        return structure?.WithConstants(sides.SelectMany(side => side.Constants).Except(said));
    }

    private void CheckNames(Structure structure, TokenizedText words, DiagnosticBag diagnostics)
    {
        foreach (string name in Names
            .Where(name => structure.Relations.ContainsKey(name) && structure.DenotationOf(name) is null))
        {
            bool isElement = structure.Domain.Find(name) is not null;
            diagnostics.UnclearName(
                words.PlaceOf(name), name, isElement ? "is both an element and a relation" : "must denote one element");
        }

        Query[] texts = [.. sides.Select(side => side.Query), .. options.Constraints];
        bool areFree = Denotations.Of(texts, Exercise.Conditions.Classes, new DiagnosticBag()).Names.Count > 0;
        var alike =
            sides.SelectMany(side => side.Constants).Distinct().GroupBy(name => structure.DenotationOf(name) ?? name);
        foreach (string[] names in alike.Where(group => !areFree && group.Count() > 1).Select(group => group.ToArray()))
        {
            diagnostics.SharedElement(words.PlaceOf(names[1]), names[0], names[1]);
        }
    }

    private bool HasForm(Structure structure, SourceText answer, Budget budget, DiagnosticBag diagnostics)
    {
        var settings = sides
            .Select(side => InputException.Require(bag => Setting.Of(side.Query, side.Query, options, bag)))
            .ToList();
        var starter = Exercise is { Kind: ExerciseKind.Repair, WrittenStarter: { } text } ? Read(text, new()) : null;
        RelationSymbol[] known =
        [
            .. settings.SelectMany(setting => setting.Signature.Symbols)
                .Concat(starter?.Signature.Symbols ?? [])
                .Concat(IsTemporal ? [new(KripkeStructure.TransitionRelation, 2), Initial] : [])
                .Union(Vocabulary.Of(Exercise).Relations)
                .Except(sides.SelectMany(side => side.Query.Definitions, (_, one) => one.Symbol)),
        ];
        var words = Grader.WordsOf(Exercise, answer);
        foreach (var symbol in structure.Signature.Symbols.Except(known)
            .Except(Names.Select(name => new RelationSymbol(name, 1))))
        {
            diagnostics.ForeignFacts(words.PlaceOf(symbol.Name), symbol, known);
        }

        CheckNames(structure, words, diagnostics);
        if (structure.Size > Exercise.Form.MostSize)
        {
            diagnostics.OverLimit(answer, Plural.Of(structure.Size, "element"), Exercise.Form.MostSize.Value);
        }

        if (structure.Size == 0)
        {
            diagnostics.BreaksAssumption(answer, "there is an element", "Write a fact, such as domain(a).");
        }

        var assumptions = settings.SelectMany(setting => setting.Assumptions);
        // A constraint has no meaning until the tables of its functions are in order.
        var usable = assumptions.Where(one => one is not TextAssumption || !diagnostics.HasErrors).DistinctBy(Describe);
        foreach (var broken in diagnostics.HasErrors ? [] : usable.Where(one => !one.Holds(structure, budget)))
        {
            diagnostics.BreaksAssumption(answer, Describe(broken), Cure(broken, structure));
        }

        if (starter is not null)
        {
            CheckChanges(starter, structure, answer, diagnostics);
        }

        return !diagnostics.HasErrors;
    }

    private void CheckChanges(Structure starter, Structure repaired, SourceText answer, DiagnosticBag diagnostics)
    {
        var changed = FactsOf(starter);
        changed.SymmetricExceptWith(FactsOf(repaired));
        if (!starter.Domain.Names.ToHashSet().SetEquals(repaired.Domain.Names)
            || changed.Any(fact => fact.StartsWith($"{Initial.Name}(", StringComparison.Ordinal)))
        {
            diagnostics.OtherFrame(answer);
        }
        else if (changed.Count > Exercise.Form.MostChanges)
        {
            diagnostics.OverLimit(answer, Plural.Of(changed.Count, "changed fact"), Exercise.Form.MostChanges.Value);
        }
    }

    private Fault? FailureToSeparate(Structure structure, Answer[] answers)
    {
        bool differ = options.IsThreeValued
            ? !answers[0].SameAs(answers[1])
            : !answers[0].Tuples.SameRows(answers[1].Tuples);
        if (!differ)
        {
            var row = (IsTemporal ? InitialStates(structure) : answers[0].Tuples.Rows).FirstOrDefault()
                ?? [.. Enumerable.Repeat(structure.Domain[0], sides[0].Query.Arity)];
            var reasons = sides.Zip(["Why the first does", "Why the second does"], (side, heading) =>
                Feedback.OfReason(
                    heading, Attempt.Of(() => side.Explain(structure, row, new Budget(Limits))), citesLines: false));
            string both = $"Both answer {SafeText.Shorten($"{answers[0]}", 200)}.";
            return new("the texts agree on your structure.", string.Join("\n\n", reasons.Prepend(both)), []);
        }

        return !IsTemporal
            || InitialStates(structure).Any(s => answers[0].Tuples.Contains(s) != answers[1].Tuples.Contains(s))
            ? null
            : new("the texts agree at every initial state.", "They differ elsewhere. Check the facts of 'init'.", []);
    }

    private IEnumerable<Fault> FailuresToSatisfy(Structure structure, Answer[] answers, Budget budget)
    {
        foreach (var (side, answer, text) in sides.Zip(answers, given))
        {
            // The row that decides: an initial state that fails, or else any row of the answer.
            bool isTemporal = side.Query.Formalism.SpeaksOfStates;
            var failing = isTemporal ? InitialStates(structure).FirstOrDefault(s => !answer.Tuples.Contains(s)) : null;
            bool holds = isTemporal ? failing is null : answer.Tuples.Count > 0;
            if (holds == text.Holds)
            {
                continue;
            }

            var row = failing ?? (isTemporal ? InitialStates(structure) : answer.Tuples.Rows).FirstOrDefault()
                ?? [.. Enumerable.Repeat(structure.Domain[0], side.Query.Arity)];
            string name = side.Query.Formalism.IsOfPrograms ? "the program" : Quoted(side.Query);
            string place = failing is null ? "" : $" at {Table.Print(failing)}";
            yield return new(
                holds ? $"{name} holds in your structure, and should not." : $"{name} fails{place} in your structure.",
                Feedback.OfReason("Why", Attempt.Of(() => side.Explain(structure, row, budget)), citesLines: false),
                row);
        }
    }

    private sealed record Fault(string Headline, string Details, IReadOnlyList<string> At);
}
