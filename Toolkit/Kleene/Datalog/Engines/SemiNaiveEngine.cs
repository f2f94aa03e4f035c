using Kleene.Core;
using Kleene.Datalog.Engines.Batched;
using Kleene.Datalog.Engines.Joins;
using Kleene.Datalog.Engines.Storage;

namespace Kleene.Datalog.Engines;

/// <summary>
/// Computes a least fixpoint in rounds. The first applies every rule; each later one only looks for the instances that
/// use a fact of the round before. A join that starts from many rows takes them in batches. For an observer none does,
/// and then round n derives exactly the facts whose lowest proof has height n.
/// </summary>
internal sealed class SemiNaiveEngine
{
    // Deriving a fact, new or not, probes a table that is seldom in the cache.
    private const int StepsPerDerivation = 3;

    // Only a recursion that computes can go on for ever. Its facts cost more, so that it ends soon, in little memory.
    private const int StepsPerFactOfOpenRecursion = 150;

    // Batches are only for speed, so they may take no more than this part of the limit on memory.
    private const int MemoryPerByteOfBatches = 8;
    private const int StepsPerColumn = 32;

    private readonly Database facts;
    private readonly Database assumed;
    private readonly Join join;
    private readonly Action<Rule, int[]>? onNewFact;

    // For each relation that may grow, the joins that start from its new rows.
    private readonly Dictionary<StoredRelation, Growing> growing = [];
    private List<Growing> grown = [];
    private long bytesOfBatches;

    private SemiNaiveEngine(Database facts, Database assumed, Action<Rule, int[]>? onNewFact)
    {
        this.facts = facts;
        this.assumed = assumed;
        this.onNewFact = onNewFact;
        join = new Join(facts, assumed);
    }

    /// <summary>Adds the facts of a stratum to a database in which the strata below it are complete.</summary>
    public static void Evaluate(Stratum stratum, Database database) => Close(stratum.Rules, database, database);

    /// <summary>
    /// Closes a database under rules, with every negative occurrence read from the assumed facts, which must not grow.
    /// An observer is told of each new fact: its rule, and the values of <see cref="Rule.Variables"/>.
    /// </summary>
    public static void Close(
        IReadOnlyList<Rule> rules, Database facts, Database assumed, Action<Rule, int[]>? onNewFact = null) =>
        new SemiNaiveEngine(facts, assumed, onNewFact).Run(rules);

    private void Run(IReadOnlyList<Rule> rules)
    {
        foreach (var rule in rules)
        {
            var relation = facts[rule.Head.Symbol];
            growing.TryAdd(relation, new Growing(relation, []));
            if (rule.IsFact && Add(rule.Head, growing[relation], facts.TupleOf(rule.Head)))
            {
                onNewFact?.Invoke(rule, []);
            }
        }

        var changed = EndRound([]);
        foreach (var rule in rules.Where(rule => !rule.IsFact))
        {
            var body = JoinOrder.Loosen(rule, facts.Budget).Body;
            AddTriggers(rule, body);
            var atoms = body.OfType<Atom>();
            int rows = atoms.Select(atom => facts[atom.Symbol].Count).DefaultIfEmpty().Max();
            Compile(rule, join.Arrange(body, []), factCost: 0, IsWorthBatches(rows))();
        }

        while ((changed = EndRound(changed)).Count > 0)
        {
            foreach (var (relation, triggers) in changed)
            {
                bool inBatches = IsWorthBatches(relation.Visible - relation.Old);
                foreach (var trigger in triggers)
                {
                    trigger.Run(inBatches);
                }
            }
        }
    }

    private bool IsWorthBatches(int rows) => rows >= facts.Budget.Limits.RowsForBatches && onNewFact is null;

    /// <summary>
    /// Makes the last round's new rows old and this round's rows new, and gives the relations that have any.
    /// </summary>
    private List<Growing> EndRound(List<Growing> changedBefore)
    {
        foreach (var (relation, _) in changedBefore)
        {
            if (relation.Count == relation.Visible)
            {
                relation.EndRound();
            }
        }

        foreach (var (relation, _) in grown)
        {
            relation.EndRound();
        }

        var changed = grown;
        grown = changedBefore;
        grown.Clear();
        return changed;
    }

    private void AddTriggers(Rule rule, ValueList<Literal> body)
    {
        int factCost = rule.Computes ? StepsPerFactOfOpenRecursion : 0;
        foreach (var (place, literal) in body.Index())
        {
            if (literal is Atom atom)
            {
                AddTrigger(atom, () => FromNewFact(atom, body, place));
            }
            else if (literal is Universal universal)
            {
                AddTrigger(universal.Consequent, () => FromNewConsequent(universal, body, place));
            }
        }

        void AddTrigger(Atom atom, Func<IEnumerable<(Literal, Rows)>> order) => growing
            .GetValueOrDefault(facts[atom.Symbol])
            ?.Triggers.Add(new Trigger(inBatches => Compile(rule, order(), factCost, inBatches)));
    }

    // The atoms before the new one read old rows only, so an instance with several new facts is found just once.
    private IEnumerable<(Literal, Rows)> FromNewFact(Atom atom, ValueList<Literal> body, int place)
    {
        return [(atom, Rows.New), .. join.Arrange(body.Without(place), atom.FreeVariables(), RowsAt)];

        Rows RowsAt(int other) => other < place && body[other] is Atom ? Rows.Old : Rows.All;
    }

    // A new fact of the consequent can only help those instances whose guard leads to it. Reading the guard backwards
    // finds them, or a few more where there is arithmetic; the literal itself is then tested as usual.
    private IEnumerable<(Literal, Rows)> FromNewConsequent(Universal universal, ValueList<Literal> body, int place)
    {
        var guard = universal.Guard.RewriteArguments(Rename);
        bool isDetermined = !universal.FreeVariables().Except(guard.FreeVariables()).Any();
        return
        [
            (universal.Consequent.RewriteArguments(Rename), Rows.New),
            (guard, Rows.Assumed),
            .. join.Arrange(body, guard.FreeVariables(), other => other == place && isDetermined ? Rows.New : Rows.All),
        ];

        Term Rename(Term term) => term switch
        {
            Variable variable when universal.Bound.Contains(variable) => new Variable($"#{variable.Name}"),
            Operation => new Wildcard(),
            _ => term,
        };
    }

    private Action Compile(Rule rule, IEnumerable<(Literal, Rows)> body, int factCost, bool inBatches)
    {
        var target = growing[facts[rule.Head.Symbol]];
        List<(Literal, Rows)> literals = [.. body];
        if (inBatches && TakeRoomForBatches(rule, literals.Count))
        {
            return new BatchedJoin(facts, assumed).Compile(rule.Head, literals, (columns, count) =>
            {
                int added = target.Relation.AddEach(columns, count);
                facts.Budget.Spend(((long)count * (StepsPerDerivation + 1 + columns.Length)) + (added * factCost));
                Note(rule.Head, target, added);
            });
        }

        return join.Compile(literals, scope =>
        {
            var head = new Template(rule.Head.Arguments, scope);
            var values = onNewFact is null ? null : new Template(rule.Variables(), scope);
            return registers =>
            {
                facts.Budget.Spend(StepsPerDerivation + head.Cost);
                if (head.Fill(registers) && Add(rule.Head, target, head.Tuple))
                {
                    facts.Budget.Spend(factCost);
                    onNewFact?.Invoke(rule, [.. values!.TupleIn(registers)]);
                }
            };
        });
    }

    /// <summary>There is a batch after each literal, with at most a column for each variable and argument.</summary>
    private bool TakeRoomForBatches(Rule rule, int literals)
    {
        long columns = ((long)literals * rule.Variables().Count()) + rule.Head.Arguments.Count;
        long bytes = bytesOfBatches + (columns * Batches.Size * sizeof(int));
        if (!facts.Budget.HasRoomFor(MemoryPerByteOfBatches * bytes))
        {
            return false;
        }

        bytesOfBatches = bytes;
        facts.Budget.Spend(StepsPerColumn * columns);
        return true;
    }

    private bool Add(Atom head, Growing target, ReadOnlySpan<int> tuple)
    {
        bool isNew = target.Relation.Add(tuple);
        Note(head, target, isNew ? 1 : 0);
        return isNew;
    }

    private void Note(Atom head, Growing target, int added)
    {
        if (added > 0)
        {
            facts.CountFact(head, added);
            if (target.Relation.Count == target.Relation.Visible + added)
            {
                grown.Add(target);
            }
        }
    }

    private sealed record Growing(StoredRelation Relation, List<Trigger> Triggers);

    /// <summary>A join in its two forms, each compiled when it is first needed.</summary>
    private sealed class Trigger(Func<bool, Action> compile)
    {
        private Action? batched;
        private Action? rowByRow;

        public void Run(bool inBatches) => (inBatches ? batched ??= compile(true) : rowByRow ??= compile(false))();
    }
}
