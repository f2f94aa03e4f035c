using System.Collections;
using Kleene.Temporal;

namespace Kleene.Tests.Temporal;

/// <summary>Formulas and models for tests: read from short texts, or drawn from a seed.</summary>
internal sealed class Samples(int seed)
{
    private static readonly string[] AwkwardNames = ["p", "X", "AGp", "U", "x = 1", "mu", "\"", "μ", ""];

    private readonly Random random = new(seed);

    public static Budget Budget => new(Limits.Default);

    public static Formula Parse(string text) =>
        InputException.Require(bag => FormulaParser.Parse(new SourceText("formula", text), bag, Limits.Default));

    /// <summary>Reads facts without full stops, such as <c>e(a,b) p(a)</c>.</summary>
    public static Structure Facts(string facts)
    {
        var builder = new StructureBuilder();
        foreach (string[] words in facts.Split(' ').Select(fact => fact.TrimEnd(')').Split('(', ',')))
        {
            builder.Add(words[0], words[1..]);
        }

        return builder.Build();
    }

    public static KripkeStructure Model(string facts) => KripkeStructures.From(Facts(facts));

    /// <summary>The names of the satisfying states, sorted, with spaces between.</summary>
    public static string Satisfying(string formula, KripkeStructure model) => Satisfying(Parse(formula), model);

    public static string Satisfying(Formula formula, KripkeStructure model)
    {
        var states = ReferenceSemantics.Satisfying(formula, model, Budget);
        return string.Join(' ', model.States.Names.Where((_, state) => states[state]).Order(StringComparer.Ordinal));
    }

    public Structure Structure(int mostStates, bool isTotal)
    {
        int size = random.Next(1, mostStates + 1);
        var builder = new StructureBuilder();
        for (int state = 0; state < size; state++)
        {
            builder.Element($"s{state}");
            foreach (string proposition in new[] { "p", "q" }.Where(_ => Coin()))
            {
                builder.Add(proposition, $"s{state}");
            }

            foreach (string action in new[] { "e", "a", "b" })
            {
                for (int count = random.Next(isTotal && action == "e" ? 1 : 0, 3); count > 0; count--)
                {
                    builder.Add(action, $"s{state}", $"s{random.Next(size)}");
                }
            }
        }

        return builder.Build();
    }

    /// <summary>A model with dead ends, the step proposition r, and perhaps fairness.</summary>
    public KripkeStructure FairModel(int mostStates)
    {
        var model = KripkeStructures.From(Structure(mostStates, isTotal: Coin()));
        bool[] steps = [.. Enumerable.Range(0, model.Transitions.EdgeCount).Select(_ => Coin())];
        return model with
        {
            StepPropositions = new Dictionary<string, BitArray> { ["r"] = new(steps) },
            Justice = Coin() ? [] : [Pick("p", "r")],
            Compassion = Coin() ? [] : [(Pick("p", "r"), "q")],
        };
    }

    public Formula Ctl(int depth) => Connectives(depth, Ctl, ["p", "q"], () =>
        new PathQuantification(Pick<Quantifier>(), Tense(() => Ctl(depth - 1), hasPast: false)));

    public Formula Ltl(int depth) =>
        Connectives(depth, Ltl, ["p", "q", "r"], () => Tense(() => Ltl(depth - 1), hasPast: true));

    /// <summary>Every operator over every other, with awkward names, whether or not some logic allows it.</summary>
    public Formula Anything(int depth) => Connectives(depth, Anything, AwkwardNames, () =>
        random.Next(4) switch
        {
            0 => new PathQuantification(Pick<Quantifier>(), Anything(depth - 1)),
            1 => new Modality(Pick<Quantifier>(), Action(2, isTwoWay: true, isRegular: true), Anything(depth - 1)),
            2 => new Fixpoint(
                Pick<Extremum>(), "X", new Compound(Connective.Or, Anything(depth - 1), new FixpointVariable("X"))),
            _ => Tense(() => Anything(depth - 1), hasPast: true),
        });

    /// <summary>A closed formula whose variables occur positively. It may alternate.</summary>
    public Formula Mu(int depth, bool isTwoWay = false, bool isRecursive = true)
    {
        return Grow(depth, [], []);

        Formula Grow(int left, string[] positive, string[] negative)
        {
            string fresh = Pick("X", "Y");
            return (left == 0 ? 0 : random.Next(1, isRecursive ? 11 : 8)) switch
            {
                0 when positive.Length > 0 && random.Next(3) > 0 => new FixpointVariable(Pick(positive)),
                0 => Atom(["p", "q"]),
                1 => new Not(Grow(left - 1, negative, positive)),
                2 or 3 => new Compound(Pick(Connective.And, Connective.Or), Same(), Same()),
                4 when Coin() => new Compound(Connective.Implies, Grow(left - 1, negative, positive), Same()),
                4 => new Compound(Pick(Connective.Iff, Connective.Xor), Grow(left - 1, [], []), Grow(left - 1, [], [])),
                < 8 => new Modality(Pick<Quantifier>(), Action(random.Next(3), isTwoWay, isRecursive), Same()),
                _ => new Fixpoint(
                    Pick<Extremum>(), fresh, Grow(left - 1, [.. positive, fresh], [.. negative.Except([fresh])])),
            };

            Formula Same() => Grow(left - 1, positive, negative);
        }
    }

    private ActionFormula Action(int depth, bool isTwoWay, bool isRegular)
    {
        return (depth == 0 ? 0 : random.Next(isTwoWay ? 8 : 5)) switch
        {
            0 => Label(depth),
            1 => new ActionSequence(Smaller(), Smaller()),
            2 => new ActionChoice(Smaller(), Coin() ? Smaller() : new ActionNil()),
            3 or 4 => isRegular ? new ActionRepetition(Smaller(), Coin()) : Label(depth),
            5 => new ActionConverse(Smaller()),
            _ => Step(depth),
        };

        ActionFormula Smaller() => Action(depth - 1, isTwoWay, isRegular);
    }

    private ActionFormula Step(int depth) => (depth == 0 ? 0 : random.Next(1, 5)) switch
    {
        0 => Label(random.Next(2)),
        1 => new ActionConverse(Step(depth - 1)),
        2 => new ActionIntersection(Step(depth - 1), Step(depth - 1)),
        3 => new ActionDifference(Step(depth - 1), Step(depth - 1)),
        _ => new ActionChoice(Step(depth - 1), Step(depth - 1)),
    };

    private ActionFormula Label(int depth) => (depth == 0 ? 0 : random.Next(1, 5)) switch
    {
        0 => Pick(NamedAction.Default, new NamedAction("a"), new NamedAction("b")),
        1 => new ActionTruth(Coin()),
        2 => new ActionNot(Label(depth - 1)),
        _ => new ActionCompound(
            Pick(Connective.And, Connective.Or, Connective.Implies), Label(depth - 1), Label(depth - 1)),
    };

    private Formula Connectives(int depth, Func<int, Formula> smaller, string[] names, Func<Formula> special) =>
        (depth == 0 ? 0 : random.Next(1, 7)) switch
        {
            0 => Atom(names),
            1 => new Not(smaller(depth - 1)),
            2 or 3 => new Compound(Pick<Connective>(), smaller(depth - 1), smaller(random.Next(depth))),
            _ => special(),
        };

    private Formula Tense(Func<Formula> operand, bool hasPast)
    {
        int from = random.Next(2);
        Window? window = random.Next(4) == 0 ? new Window(from, from + random.Next(2)) : null;
        var unary = (UnaryTense)random.Next(hasPast ? 7 : 3);
        var binary = (BinaryTense)random.Next(hasPast ? 5 : 3);
        bool isOneStep = unary is UnaryTense.Next or UnaryTense.Yesterday or UnaryTense.WeakYesterday;
        return Coin()
            ? new UnaryTemporal(unary, operand(), isOneStep ? null : window)
            : new BinaryTemporal(binary, operand(), operand(), binary == BinaryTense.WeakUntil ? null : window);
    }

    private Formula Atom(string[] names) => random.Next(10) == 0 ? new Truth(Coin()) : new Proposition(Pick(names));

    private bool Coin() => random.Next(2) == 0;

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private T Pick<T>()
        where T : struct, Enum => Pick(Enum.GetValues<T>());
}
