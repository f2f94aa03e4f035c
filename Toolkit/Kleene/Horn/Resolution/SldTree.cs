using Kleene.Horn.Builtins;
using Kleene.Horn.State;

namespace Kleene.Horn.Resolution;

/// <summary>
/// The children of a goal statement. For a call of a predicate they are its resolvents. Negation, conditions and
/// <c>findall</c> are settled by a search of their own, in Prolog's order, and count as one step.
/// </summary>
internal sealed class SldTree
{
    private readonly Procedures procedures;
    private readonly Meter meter;
    private readonly Purity purity;
    private ReferenceTables tables;
    private bool isInOrder = true;
    private int nesting;

    public SldTree(Procedures procedures, Meter meter)
    {
        this.procedures = procedures;
        this.meter = meter;
        purity = new Purity(procedures);
        tables = new ReferenceTables(this, procedures, meter);
    }

    /// <summary>The refutations of a question, in the order in which the strategy finds them.</summary>
    public IEnumerable<GoalStatement> Solve(Question question, Strategy strategy) =>
        Walk(question, strategy).Where(node => node.IsRefutation);

    public IEnumerable<GoalStatement> Walk(Question question, Strategy strategy)
    {
        var bodies = purity.Reached([question.Goal]).SelectMany(procedure => procedure.Rules).Select(rule => rule.Body);
        var goals = bodies.Prepend(question.Goal).SelectMany(Controls.Goals).OfType<Compound>();
        if (!strategy.IsPrologs && goals.FirstOrDefault(goal => goal.ControlOf() == Control.Cut) is { } cut)
        {
            throw GoalErrors.CutOutOfOrder(cut);
        }

        isInOrder = true;
        tables = meter.HasState ? new ReferenceTables(this, procedures, meter) : tables;
        Loading.Start(procedures, meter, Proves);
        isInOrder = strategy.IsPrologs;
        var asked = question.AsClause.RenamedApart(meter);
        var root = GoalStatement.Root(asked.Head, asked.Body, meter);
        if (strategy.IsForDisplay
            && root.Goals is [var only]
            && procedures.Find(only.Atom.Functor) is { IsTabled: true } tabled)
        {
            root.Opening(tabled);
        }

        foreach (var node in new SldSearch(this, strategy, meter).Walk(root))
        {
            yield return node;
        }

        bool Proves(Question directive)
        {
            var goal = directive.AsClause.RenamedApart(meter);
            try
            {
                return Inside(GoalStatement.Root(goal.Head, goal.Body, meter), goal.Head).Any();
            }
            finally
            {
                tables = new ReferenceTables(this, procedures, meter);
            }
        }
    }

    /// <summary>The selection rule chooses among the pure calls at the front. Any other keeps its turn.</summary>
    public int Select(GoalStatement node, Strategy strategy) => strategy.Selection == Selection.Leftmost
        ? 0
        : strategy.Choose(Math.Max(1, node.Goals.TakeWhile(goal => purity.IsPure(goal.Atom)).Count()), node.Depth);

    public IEnumerable<GoalStatement> Children(GoalStatement node, int selected, Strategy strategy)
    {
        var goal = node.Goals[selected];
        try
        {
            var children = goal.Atom.ControlOf() switch
            {
                Control.None => Call(node, selected, strategy),
                Control.Cut when !strategy.IsPrologs => throw GoalErrors.CutOutOfOrder(goal.Atom),
                _ => Obey(node, selected),
            };
            return children.Where(child => !child.BreaksDisequation(meter));
        }
        catch (GoalException fault) when (fault.Caller.Source is null)
        {
            fault.Caller = goal.Origin;
            throw;
        }
    }

    /// <summary>The refutations of a call by its clauses, whether or not its predicate is tabled.</summary>
    public IEnumerable<GoalStatement> ByClauses(Compound call, Procedure callee, Goal? caller = null, int depth = 0) =>
        Inside(GoalStatement.Root(call, call, meter, caller, depth).Opening(callee), call, isTabled: true)
            .Select(end => end.Waiting is [var waiting, ..] ? throw GoalErrors.UndecidedInTable(waiting) : end);

    private IEnumerable<GoalStatement> Obey(GoalStatement node, int selected)
    {
        var atom = node.Goals[selected].Atom;
        return atom.ControlOf() switch
        {
            Control.True or Control.Cut => [Continue("")],
            Control.Fail => [],
            Control.And => [Continue("", atom)],
            Control.Or => [Continue("left of ;", atom[0]), Continue("right of ;", atom[1])],
            Control.Call => [Continue("", atom.Callee())],
            Control.Unify => Equate(node, selected, atom[0], atom[1], ""),
            Control.NotUnifiable => Equate(node, selected, atom[0], atom[1], "").All(IsRuledOut) ? [Continue("")] : [],
            Control.Not => Decide(node, selected, atom[0], atom[0]).Any() ? [] : [Continue($"{atom[0]} fails")],
            Control.FindAll => Equate(node, selected, atom[2], Collect(node, selected), "all answers"),
            Control.Catch => Catch(node, selected),
            Control.Conditional => Branch(node, selected),
            _ => tables.Negation(atom) is not false and var value ? [FromTable(isUndefined: value is null)] : [],
        };

        bool IsRuledOut(GoalStatement child) => child.BreaksDisequation(meter);

        GoalStatement FromTable(bool isUndefined) =>
            node.Derive(new Step(selected, new(meter)) { Remark = "by the table", IsUndefined = isUndefined });

        GoalStatement Continue(string remark, Term? body = null) =>
            node.Derive(new Step(selected, new(meter)) { Remark = remark }, body?.Operands(",", meter) ?? []);
    }

    private IEnumerable<GoalStatement> Call(GoalStatement node, int selected, Strategy strategy)
    {
        var goal = node.Goals[selected];
        if (node.Opened is { } opened)
        {
            return ReferenceSemantics.Resolvents(node, selected, opened.Clauses, meter);
        }

        switch (procedures.Find(goal.Atom.Functor))
        {
            case null when BuiltinTable.Has(goal.Atom.Symbol):
                return Builtin(node, selected);
            case null or { IsDynamic: true }
                when meter.HasState && meter.State.HasOpened(goal.Atom.Symbol, out var now):
                return ReferenceSemantics.Resolvents(
                    node, selected, now?.Fitting(goal.Atom).Select(stored => stored.Clause) ?? Unknown(), meter);
            case null:
                return ReferenceSemantics.Resolvents(node, selected, Unknown(), meter);
            case { IsTabled: true } tabled:
                return tables
                    .Answers(goal.Atom, tabled)
                    .Select(lemma => Use(lemma, lemma.Answer.Copy(meter), "by the table"));

            // The insides of the library would only clutter a derivation. But between/3 may have answers without end,
            // and a fair search needs finitely many children, so it does look inside.
            case { IsLibrary: true } library
                when strategy.Order == SearchOrder.DepthFirst
                    && !Library.Contains(goal.Atom.Span)
                    && !purity.IsPure(library):
                var root = GoalStatement.Root(goal.Atom, goal.Atom, meter, goal, node.Depth).Under(node.Waiting);
                return Inside(root.Opening(library), goal.Atom)
                    .Select(end => Use(end, end.Answer, "library", end.Waiting));
            case var procedure:
                return ReferenceSemantics.Resolvents(node, selected, procedure.Clauses, meter);
        }

        Clause[] Unknown() =>
            meter.HasState && meter.State.FailsOnUnknown && Unsupported.ReasonFor(goal.Atom.Symbol) is null
                ? []
                : throw GoalErrors.Missing(goal.Atom, procedures);

        // A lemma's answer is an instance of the call, so the two do unify.
        GoalStatement Use(GoalStatement lemma, Term answer, string remark, IReadOnlyList<Compound>? waiting = null) =>
            node.Derive(new Step(selected, Substitution.Unifier(goal.Atom, answer, meter)!)
            {
                Remark = remark,
                Lemma = lemma,
                IsUndefined = lemma.IsUndefined,
                Waiting = waiting,
            });
    }

    private IEnumerable<GoalStatement> Builtin(GoalStatement node, int selected)
    {
        var atom = node.Goals[selected].Atom;
        if (!isInOrder && Effects.Changes(atom))
        {
            throw GoalErrors.ChangeOutOfOrder(atom);
        }

        return BuiltinTable.Find(atom.Symbol) is { } builtin
            ? Try(unifier => builtin(atom, unifier))
            : BuiltinTable.FindEnumerating(atom.Symbol)!(atom, meter).SelectMany(Try);

        IEnumerable<GoalStatement> Try(Attempt attempt) =>
            new Substitution(meter) { Waiting = node.Waiting } is var theta && attempt(theta)
                ? [node.Derive(new Step(selected, theta) { Remark = "built in" })]
                : [];
    }

    /// <summary>The answers of the goal, and then the recovery if the goal throws a ball that fits.</summary>
    private IEnumerable<GoalStatement> Catch(GoalStatement node, int selected)
    {
        var goal = node.Goals[selected];
        var (inner, catcher, recovery) = (Compound.Of("call", goal.Atom[0]), goal.Atom[1], goal.Atom[2]);
        var root = GoalStatement.Root(inner, inner, meter, goal, node.Depth).Under(node.Waiting);
        using var ends = Inside(root, goal.Atom).GetEnumerator();
        Substitution? caught = null;
        while (Advance())
        {
            var theta = Substitution.Unifier(inner, ends.Current.Answer, meter)!;
            yield return node.Derive(
                new Step(selected, theta) { Waiting = ends.Current.Waiting, IsUndefined = ends.Current.IsUndefined });
        }

        if (caught is not null)
        {
            yield return node.Derive(new Step(selected, caught) { Remark = "caught" }, Compound.Of("call", recovery));
        }

        bool Advance()
        {
            try
            {
                return ends.MoveNext();
            }
            catch (GoalException fault) when (fault.Ball is not null)
            {
                caught = new Substitution(meter) { Waiting = node.Waiting };
                if (!caught.Unify(catcher, fault.CatchBall(meter)) || !caught.KeepsDisequations())
                {
                    throw;
                }

                return false;
            }
        }
    }

    private IEnumerable<GoalStatement> Branch(GoalStatement node, int selected)
    {
        var (condition, then, otherwise) = node.Goals[selected].Atom.Branches();
        var end = Decide(node, selected, condition, condition).FirstOrDefault();
        var step = end is null
            ? new Step(selected, new Substitution(meter)) { Remark = "the condition fails" }
            : new Step(selected, Substitution.Unifier(condition, end.Answer[0], meter)!)
            {
                Remark = "the condition holds",
                Waiting = end.Waiting,
            };
        return [node.Derive(step, (end is null ? otherwise : then).Operands(",", meter))];
    }

    private Term Collect(GoalStatement node, int selected)
    {
        var atom = node.Goals[selected].Atom;
        List<Term> found = [];
        long bytes = 0;
        foreach (var instance in Decide(node, selected, atom[1], atom[0]).Select(end => end.Answer[0]))
        {
            found.Add(instance.Copy(meter));
            long size = Meter.Node * (1L + instance.Subterms(meter).Count());
            meter.Keep(size);
            bytes += size;
        }

        meter.Keep(-bytes);
        meter.Held += bytes;
        return Lists.Of(found, meter);
    }

    private IEnumerable<GoalStatement> Equate(GoalStatement node, int selected, Term left, Term right, string remark) =>
        Substitution.Unifier(left, right, meter) is { } theta
            ? [node.Derive(new Step(selected, theta) { Remark = remark })]
            : [];

    /// <summary>
    /// The refutations of a goal inside the selected one. Each answers with an instance of a template.
    /// </summary>
    private IEnumerable<GoalStatement> Decide(GoalStatement node, int selected, Term inner, Term template)
    {
        var goal = node.Goals[selected];
        var root = GoalStatement.Root(Compound.Of("$answer", template), inner, meter, goal, node.Depth);
        return Inside(root.Under(node.Waiting), goal.Atom)
            .Select(end => end.IsUndefined ? throw GoalErrors.UndefinedCondition(goal.Atom) : end);
    }

    /// <summary>A search within a search uses the stack of the host, so their number is bounded.</summary>
    private IEnumerable<GoalStatement> Inside(GoalStatement root, Compound blamed, bool isTabled = false)
    {
        using var nodes = new SldSearch(this, Strategy.Prolog, meter)
            .Walk(root)
            .Where(node => node.IsRefutation)
            .GetEnumerator();
        while (Advance())
        {
            yield return nodes.Current;
        }

        bool Advance()
        {
            meter.RequireNesting(++nesting, blamed.Span);
            try
            {
                return nodes.MoveNext();
            }
            catch (GoalException fault) when (isTabled)
            {
                // The table stays unfinished, so the search cannot go on.
                fault.Ball = null;
                throw;
            }
            finally
            {
                nesting--;
            }
        }
    }
}
