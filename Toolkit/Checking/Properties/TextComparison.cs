using Kleene.Checking.Equivalence;
using Kleene.Checking.Logic;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking.Properties;

/// <summary>A text that a claim gives, with what a report calls it and its file.</summary>
internal sealed record ShownText(string Label, string Stem, Query Text);

/// <summary>
/// "No structure tells these two texts apart", or "one does", as <c>equiv</c> finds it. The reference semantics runs
/// the generated cases even of a decided pair, since a decider may rest on the very theorem that is claimed.
/// </summary>
internal sealed record TextComparison(Query First, Query Second, bool ClaimsNone) : Property
{
    public IReadOnlyList<string> Classes { get; init; } = [];

    /// <summary>Whether only a structure counts on which the first text answers more than the second.</summary>
    private bool IsOneWay { get; init; }

    /// <summary>If so, a difference the other way round must not end the search.</summary>
    private bool MayDifferConversely { get; init; }

    private IReadOnlyList<ShownText> Shown { get; init; } =
        [new("the first text", "first", First), new("the second text", "second", Second)];

    /// <summary>Unless there is a proof, this must be seen to hold somewhere, or nothing has been tested.</summary>
    private Query? Premise { get; init; }

    public static TextComparison Valid(Query text) => new(Satisfiability.Constant(true, text), text, ClaimsNone: true)
    {
        IsOneWay = true,
        MayDifferConversely = true,
        Shown = [Alone(text)],
    };

    public static TextComparison Satisfiable(Query text, bool isClaimed) =>
        new(text, Satisfiability.Constant(false, text), !isClaimed) { IsOneWay = true, Shown = [Alone(text)] };

    /// <summary>Null if the texts cannot be put together.</summary>
    public static TextComparison? Entails(Query[] premises, Query conclusion) =>
        Entailment.Of(premises, conclusion) is not var (premise, stronger, weaker)
            ? null
            : new(stronger, weaker, ClaimsNone: true)
            {
                IsOneWay = true,
                MayDifferConversely = true,
                Premise = premise,
                Shown =
                [
                    .. premises.Select((text, place) => premises.Length == 1
                        ? new ShownText("the premise", "premise", text)
                        : new ShownText($"premise {place + 1}", $"premise-{place + 1}", text)),
                    new("the conclusion", "conclusion", conclusion),
                ],
            };

    private protected override Evidence Gather(CheckSettings settings)
    {
        var options = new ComparisonOptions
        {
            Limits = settings.Limits,
            Classes = Classes,
            Seed = settings.Seed,
            Samples = ClaimsNone ? settings.Cases : Math.Min(settings.Cases, CheckSettings.Default.Cases),
            FindsDirection = MayDifferConversely,
            CrossChecks = true,
            IsOfLaw = IsOneWay,
        };
        var verdict = Equivalence.Equivalence.Compare(First, Second, options);
        var (cases, nonTrivial) = verdict.Sampled;
        var evidence = new Evidence(Standing.Inconclusive, verdict.Method)
        {
            Cases = cases,
            NonTrivial = IsOneWay ? 0 : nonTrivial,
            HasShare = !IsOneWay,
        };
        if (Find(verdict, settings.Limits) is var (exhibit, method))
        {
            return evidence with
            {
                Standing = ClaimsNone ? Standing.Refuted : Standing.Holds,
                Method = method,
                Basis = Basis.Example,
                Cases = cases + 1,
                NonTrivial = evidence.NonTrivial + (IsOneWay ? 0 : 1),
                Exhibit = exhibit,
            };
        }

        evidence = evidence with { IsFiniteOnly = Classes.Contains(InfiniteSearch.Finite) };
        if ((verdict.Kind == VerdictKind.Equivalent ? verdict.Method : verdict.DirectionProof) is { } proof)
        {
            return evidence with
            {
                Standing = ClaimsNone ? Standing.Holds : Standing.Refuted,
                Method = $"{proof}; the reference semantics agree on {Plural.Of(cases, "generated case")}",
                Basis = Basis.Proved,
            };
        }

        return verdict.IsOutOfSteps
            ? throw CoreErrors.OutOfSteps(settings.Limits.Steps)
            : Unproved(verdict, evidence, options);
    }

    private static ShownText Alone(Query text) => new("the text", "text", text);

    private Evidence Unproved(EquivalenceVerdict verdict, Evidence evidence, ComparisonOptions options)
    {
        // A difference that is left is one the other way round, which says nothing here.
        bool isConverse = verdict.Kind == VerdictKind.Different;
        int bound = isConverse ? verdict.DirectionBound : verdict.Bound;
        string? problem = this switch
        {
            { ClaimsNone: false } => IsOneWay ? "no model was found" : "no difference was found",
            { IsOneWay: true, Shown: var texts } when !evidence.IsFiniteOnly && texts.All(IsFirstOrder) =>
                "it was neither proved nor refuted; if it is meant of finite structures only, add 'assume: finite'",
            _ when verdict.Kind == VerdictKind.Undecided => verdict.Method,
            _ when isConverse && bound == 0 => "no size could be exhausted",
            { Premise: { } premise } when !IsSeenToHold(premise, options) => "the premises held in no structure tried",
            { IsOneWay: false } when evidence.Cases >= FairSample =>
                Shortfall(evidence.NonTrivial, evidence.Cases, "generated cases"),
            _ => null,
        };
        return evidence with
        {
            Standing = problem is null ? Standing.Holds : Standing.Inconclusive,
            Method = isConverse ? $"exhausted up to {Plural.Of(bound, "element")}, and sampled" : verdict.Method,
            Basis = bound > 0 ? Basis.Exhausted : Basis.Tested,
            Bound = bound,
            Problem = problem,

            // A formula of first-order logic is usually meant of infinite structures too.
            IsFiniteOnly = evidence.IsFiniteOnly || Shown.All(shown => shown.Text is RelationQuery { Names: not null }),
        };

        static bool IsFirstOrder(ShownText shown) => ComparisonTable.SideOf(shown.Text).IsFirstOrder;
    }

    private static bool IsSeenToHold(Query premise, ComparisonOptions options) =>
        Satisfiability.Of(premise, value: true, options, new(options.Limits), new DiagnosticBag())?.Exists == true;

    /// <summary>The structure that is sought, finite or not, and how it was found.</summary>
    private (Exhibit Exhibit, string Method)? Find(EquivalenceVerdict verdict, Limits limits)
    {
        CaseFile[] files = [.. Shown.Select(shown => CaseFile.Of(shown.Stem, shown.Text))];
        if (verdict.InfiniteDifference is var (structure, firstHolds) && (firstHolds || !IsOneWay))
        {
            return (new Exhibit(files, [new("the structure", structure)]), "found among the infinite structures");
        }

        var example = IsOneWay && verdict.Counterexample is { FirstSaysMore: false }
            ? verdict.Converse
            : verdict.Counterexample;
        return example is null ? null : (ExhibitOf(example, files, limits), IsOneWay ? example.Method : verdict.Method);
    }

    private Exhibit ExhibitOf(Counterexample example, CaseFile[] files, Limits limits)
    {
        if (example.Structure is not { } structure)
        {
            string call = string.Join(", ", example.At);
            return new Exhibit(
                files,
                [new($"the first text, at {call}", example.FirstAnswer), new("the second text", example.SecondAnswer)]);
        }

        string[] answers = IsOneWay
            ? [.. Shown.Select(one => $"{ComparisonTable.SideOf(one.Text).Reference(structure, new Budget(limits))}")]
            : [example.FirstAnswer, example.SecondAnswer];
        var data = example.Valuation is { } values ? new("valuation.txt", $"{values}\n") : CaseFile.Of(structure);
        return new Exhibit(
            [.. files, data],
            [
                .. Shown.Select((shown, place) =>
                    Finding.OfRun(
                        shown.Label, answers[place], files[place], shown.Text, Query.ReferenceEngine, data.Name)),
            ])
        {
            At = IsOneWay ? example.At : null,
            Tables = [.. FunctionTables.Lines(structure, example.Tabulated)],
        };
    }
}
