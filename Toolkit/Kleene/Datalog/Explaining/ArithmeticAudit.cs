using Kleene.Core;
using Kleene.Datalog.Engines.Joins;
using Kleene.Datalog.Reference;

namespace Kleene.Datalog.Explaining;

/// <summary>
/// Warns of arithmetic without a value. An engine may meet <c>10 / X</c> before the <c>X != 0</c> that protects it, so
/// it only notes the operation, and the rule is gone through again here, in the finished model. An instance goes on
/// past the operation, skipping the tests that need its value; if no other literal stops it, it is worth a warning.
/// </summary>
internal sealed class ArithmeticAudit
{
    // The audit has a budget of its own, so that the search for a warning cannot cost the answer.
    private const long MostSteps = 200_000_000;

    private readonly Budget budget;
    private readonly ModelReader model;

    public ArithmeticAudit(Model model, Limits limits)
    {
        budget = new Budget(limits with { Steps = Math.Min(limits.Steps, MostSteps) });
        this.model = new ModelReader(model, budget);
    }

    public void Warn(DatalogProgram program, DiagnosticBag diagnostics)
    {
        foreach (var rule in program.Rules.Where(rule => rule.Terms().Any(HasFailed)).ToList())
        {
            var examples = new Dictionary<Term, Fault>(ReferenceEqualityComparer.Instance);
            try
            {
                foreach (var fault in FaultsOf(rule))
                {
                    if (!examples.TryGetValue(fault.Site, out var other) || Compare(fault, other) < 0)
                    {
                        examples[fault.Site] = fault;
                    }
                }
            }
            catch (LimitReachedException)
            {
                if (examples.Count == 0)
                {
                    diagnostics.NoValueSomewhere(rule);
                }
            }

            foreach (var fault in examples.Values.OrderBy(fault => fault.Site.Span.Start))
            {
                diagnostics.NoValue(fault.Site, fault.Instance(model), fault.Cause(model));
            }
        }
    }

    private bool HasFailed(Term term) => model.Universe.Failed.Contains(term)
        || (term is Operation(_, var left, var right) && (HasFailed(left) || HasFailed(right)));

    // Engines list facts in different orders, so the example that is shown is the least one, not the first.
    private int Compare(Fault one, Fault other) =>
        one.Site.Span.Start != other.Site.Span.Start ? one.Site.Span.Start - other.Site.Span.Start
        : one.Left != other.Left ? model.Universe.Compare(one.Left, other.Left)
        : model.Universe.Compare(one.Right ?? one.Left, other.Right ?? other.Left);

    private Fault? Least(IEnumerable<Fault?> faults) => faults.OfType<Fault>().Min(Comparer<Fault>.Create(Compare));

    private IEnumerable<Fault> FaultsOf(Rule rule) =>
        Instances(JoinOrder.Loosen(rule, budget).Body, [], Assignment.Empty)
            .Select(instance => instance.Fault ?? model.FaultIn(rule.Head.Arguments, instance.Values))
            .OfType<Fault>();

    private IEnumerable<Instance> Instances(ValueList<Literal> body, IEnumerable<Variable> known, Assignment given) =>
        JoinOrder.Of(body, known, symbol => model.Possible[symbol].Count, budget).Aggregate(
            Enumerable.Repeat(new Instance(given, null), 1),
            (soFar, place) => soFar.SelectMany(instance => Continue(instance, body[place])));

    private IEnumerable<Instance> Continue(Instance instance, Literal literal)
    {
        var given = instance.Values;
        if (!JoinOrder.IsReady(literal, variable => given[variable] is not null))
        {
            return [instance];
        }

        if (FaultIn(literal, given) is { } fault)
        {
            return [instance with { Fault = instance.Fault ?? fault }];
        }

        var ways = literal is Aggregate aggregate ? Total(aggregate, given) : model.Allowing(literal, given);
        return ways.Select(values => instance with { Values = values });
    }

    private Fault? FaultIn(Literal literal, Assignment given) => literal switch
    {
        Universal universal => FaultIn(universal, given.Without(universal.Bound)),
        Aggregate aggregate => FaultIn(aggregate, [.. Inside(aggregate, given)]),
        _ => model.FaultIn(literal.Terms(), given),
    };

    // A generalized literal that some tuple refutes outright is false whatever its arithmetic gives for the others.
    private Fault? FaultIn(Universal universal, Assignment given)
    {
        var (_, guard, consequent) = universal;
        if (model.Certain.Matching(guard, given).Any(Refutes))
        {
            return null;
        }

        var anyValues = guard.RewriteArguments(term => term is Operation ? new Wildcard() : term);
        var inGuard = Faults(guard, model.Possible.Matching(anyValues, given).Prepend(given));
        return Least(inGuard.Concat(Faults(consequent, model.Possible.Matching(guard, given))));

        bool Refutes(Assignment each) =>
            model.Possible.HasValues(consequent, each) && !model.Possible.Matching(consequent, each).Any();

        IEnumerable<Fault?> Faults(Atom atom, IEnumerable<Assignment> cases) =>
            cases.Select(each => model.FaultIn(atom.Arguments, each));
    }

    private Fault? FaultIn(Aggregate aggregate, Instance[] ways)
    {
        Term[] value = aggregate.Value is null ? [] : [aggregate.Value];
        var inner = Least(ways.Select(way => way.Fault ?? model.FaultIn(value, way.Values)));
        if (inner is not null || aggregate is not { Aggregator: Aggregator.Sum, Value: { } summand }
            || model.Certain.Combine(aggregate, ways.Select(way => way.Values)) is not null)
        {
            return inner;
        }

        // Names come after integers, so the greatest summand is a name if any is.
        var summands = ways.Select(way => model.Certain.ValueOf(summand, way.Values)).OfType<int>();
        return new Fault(summand, summands.Max(Comparer<int>.Create(model.Universe.Compare)), null);
    }

    private IEnumerable<Assignment> Total(Aggregate aggregate, Assignment given) =>
        model.Certain.Combine(aggregate, Inside(aggregate, given).Select(way => way.Values)) is { } total
        && given.With(aggregate.Result, total) is { } extended
            ? [extended]
            : [];

    private IEnumerable<Instance> Inside(Aggregate aggregate, Assignment given) =>
        Instances(aggregate.Body, aggregate.Parameters(), given.Without(aggregate.Locals));

    /// <summary>Values for a part of a body, and the first operation on the way that had none.</summary>
    private sealed record Instance(Assignment Values, Fault? Fault);
}
