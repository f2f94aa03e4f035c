using System.Numerics;
using Kleene.Core;
using Kleene.Rll.Values;

namespace Kleene.Rll.Levels;

/// <summary>
/// Finds returnable parameters, safety and levels (section 4). This class holds what the printed rules and the
/// repaired ones agree on.
/// </summary>
internal abstract class Checker(Budget budget, Overlap overlap)
{
    private readonly Dictionary<Function, Typing> typings = [];
    private readonly Dictionary<Term, Usage> usages = [];

    public Budget Budget => budget;

    public Typing Of(Function function)
    {
        if (!typings.TryGetValue(function, out var typing))
        {
            typings[function] = typing = function switch
            {
                Primitive primitive => OfPrimitive(primitive),
                Defined defined => Of(defined.Body),
                Abstraction lambda => OfLambda(lambda),
                Recursion recursion => OfRecursion(recursion),
                _ => throw new ArgumentOutOfRangeException(nameof(function)),
            };
        }

        return typing;
    }

    public Usage Of(Term term)
    {
        if (!usages.TryGetValue(term, out var usage))
        {
            usages[term] = usage = term switch
            {
                Use use => new Usage([use], Builds: false, Hazard: null, Constant: 0, Rank: default),
                Constant { Value.Size: var size } => new Usage([], size > Value.True.Size, null, size, default),
                Split split => Of(split.Body),
                Conditional conditional => OfConditional(conditional),
                Application application => OfApplication(application),
                _ => throw new ArgumentOutOfRangeException(nameof(term)),
            };
            budget.Spend(1 + usage.Returned.Count);
        }

        return usage;
    }

    protected virtual Typing OfPrimitive(Primitive primitive) => primitive.Operation switch
    {
        Operation.Cons or Operation.Append => new([true, true]) { Builds = true },
        Operation.First or Operation.Rest or Operation.Identity => new([true]),
        Operation.Min => new([false, true]),
        Operation.IsAtom or Operation.IsNull => new([false]) { Constant = Value.True.Size },
        Operation.AreEqual => new([false, false]) { Constant = Value.True.Size },
        Operation.Flatten => new([true]) { Builds = true, IsSafe = false, Rank = new(1) },
        _ => throw new ArgumentOutOfRangeException(nameof(primitive)),
    };

    /// <summary>Only one branch is taken, so the two may return the same variables.</summary>
    protected virtual Usage OfConditional(Conditional conditional)
    {
        var (then, otherwise) = (Of(conditional.Then), Of(conditional.Else));
        return new Usage(
            [.. then.Returned, .. otherwise.Returned],
            then.Builds || otherwise.Builds,
            then.Hazard ?? otherwise.Hazard,
            BigInteger.Max(then.Constant, otherwise.Constant),
            Rank.Highest([Of(conditional.Condition).Rank, then.Rank, otherwise.Rank]));
    }

    protected abstract Usage OfApplication(Application application);

    protected abstract Typing OfLambda(Abstraction lambda);

    protected abstract Typing OfRecursion(Recursion recursion);

    /// <summary>
    /// Definition 4.9: a call is safe if its function is, and its returnable arguments are safe and disjoint.
    /// </summary>
    protected Usage Apply(Application application, IReadOnlyList<bool> returns)
    {
        var function = Of(application.Function);
        Usage[] arguments = [.. application.Arguments.Select(Of)];
        Usage[] returned = [.. arguments.Where((_, position) => returns[position])];
        var hazard = function.IsSafe
            ? returned.Select(argument => argument.Hazard).FirstOrDefault(found => found is not null)
                ?? FindReplication(returned.Select(argument => argument.Returned))
            : new UnsafeCall(application.Span, application.Function, function.Hazard);
        return new Usage(
            [.. returned.SelectMany(argument => argument.Returned)],
            function.Builds || returned.Any(argument => argument.Builds),
            hazard,
            returned.Aggregate(function.Constant, (sum, argument) => sum + argument.Constant),
            Rank.Highest([function.Rank, .. arguments.Select(argument => argument.Rank)]));
    }

    /// <summary>Two overlapping uses from different groups.</summary>
    protected Replication? FindReplication(IEnumerable<IReadOnlyList<Use>> groups)
    {
        List<Use> earlier = [];
        foreach (var group in groups)
        {
            budget.Spend(4L * earlier.Count * group.Count);
            foreach (var use in group)
            {
                if (earlier.Find(other => Overlaps(other.Variable, use.Variable)) is { } first)
                {
                    return new Replication(first, use);
                }
            }

            earlier.AddRange(group);
        }

        return null;
    }

    /// <summary>Definition 4.12: a safe function is level-0 if it examines nothing above level 1.</summary>
    protected static Typing Abstract(Abstraction lambda, Usage body)
    {
        HashSet<int> returned = [.. body.Returned.Select(use => use.Variable.Parameter)];
        return new Typing([.. Enumerable.Range(0, lambda.Arity).Select(returned.Contains)])
        {
            Builds = body.Builds,
            IsSafe = body.Hazard is null,
            Hazard = body.Hazard,
            Constant = body.Constant,
            Rank = body.Rank.Level > 1 ? body.Rank : new Rank(body.Hazard is null ? 0 : 1),
        };
    }

    /// <summary>
    /// A recursion that builds is one level above its parts. One that does not is safe, and adds no level.
    /// </summary>
    protected Typing Recur(Recursion recursion, IReadOnlyList<bool> returns)
    {
        Typing[] parts = [.. recursion.Parts.Select(Of)];
        bool builds = parts.Any(part => part.Builds);
        var highest = Rank.Highest(parts.Select(part => part.Rank));
        return new Typing(returns)
        {
            Builds = builds,
            IsSafe = !builds,
            Constant = parts.Max(part => part.Constant),
            Rank = (builds, highest.Level) switch
            {
                (false, <= 1) => new Rank(0),
                (false, _) or (_, Rank.NoLevel) => highest,
                (true, 1) => new Rank(2, Refuse(recursion)),
                _ => highest with { Level = highest.Level + 1 },
            },
        };
    }

    /// <summary>For each parameter y of a recursion, whether its base or its step returns it.</summary>
    protected IEnumerable<bool> ReturnedOthers(Recursion recursion)
    {
        var (g, h) = (Of(recursion.WhenEmpty).Returns, Of(recursion.Step).Returns);
        int firstY = recursion is TreeRecursion ? 0 : 1;
        return g.Select((isReturned, y) => isReturned || h[firstY + y]);
    }

    /// <summary>Definitions 4.12 and 7.3: a step that builds may return only its last two parameters.</summary>
    protected Typing WithNarrowStep(Recursion recursion, Typing typing)
    {
        int forbidden = Of(recursion.Step).Returns.SkipLast(2).ToList().IndexOf(true);
        return typing.Builds && forbidden >= 0
            ? typing with { Rank = new Rank(Rank.NoLevel, Refusals.StepReturnsParameter(recursion, forbidden)) }
            : typing;
    }

    /// <summary>Whether two variables may stand for some of the same cells.</summary>
    private bool Overlaps(Variable one, Variable other) => overlap switch
    {
        Overlap.SharedCells => one.Contains(other) || other.Contains(one),
        Overlap.SameVariable => one == other,
        _ => false,
    };

    private Diagnostic Refuse(Recursion recursion)
    {
        var part = recursion.Parts.Last(part => Of(part).Rank.Level == 1);
        return Refusals.UnsafePart(recursion, part, Of(part).Hazard);
    }
}
