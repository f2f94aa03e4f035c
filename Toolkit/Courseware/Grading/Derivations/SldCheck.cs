using Kleene.Checking.Proving.Proofs;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading.Derivations.Reading;
using Kleene.Logic;

namespace Kleene.Courseware.Grading.Derivations;

/// <summary>An atom of a goal is resolved with the head of a clause, whose body takes its place.</summary>
internal sealed record SldMove(int Selected, Step Clause, Inference Inference);

/// <summary>
/// Checks an SLD refutation goal by goal, and then its computed answer. Where a step does not say which clause it uses,
/// several may give its goal, so it follows each of them that can still lead to the stated answer.
/// </summary>
internal sealed class SldCheck(Givens givens, Selection selection, Budget budget)
{
    private const int StepsPerAnswer = 1_000;

    private readonly Inferences inferences = new(budget);

    /// <summary>A goal as one literal, so that its atoms are matched in their order.</summary>
    public static Literal InOrder(Literal[] goal) =>
        Inferences.Tuple(goal.Select(atom => new Application(atom.Predicate!, atom.Arguments)));

    /// <summary>Null if it is a refutation of the query, and states the answer that it computes.</summary>
    public Flaw? Check(Derivation derivation)
    {
        // A first goal that is the query but for its names may also be the result of the first step.
        var steps = SldSteps.Of(derivation, givens, inferences, mayRenameQuery: true);
        var flaw = Check(derivation, steps);
        return flaw is null || steps.Goals[0].Clause.SequenceEqual(givens.Goal)
            || Check(derivation, SldSteps.Of(derivation, givens, inferences, mayRenameQuery: false)) is not null
                ? flaw
                : null;
    }

    /// <summary>Without a line of its own, it may stand beside □, if that binds only variables of the query.</summary>
    public IReadOnlyList<Binding>? StatedAnswer(Derivation derivation) => derivation.Answer
        ?? (derivation.Steps[^1] is { Clause: [], Why.Bindings: [_, ..] beside }
            && beside.All(one => givens.Variables.Contains(one.IsBackwards ? one.Right : one.Left)) ? beside : null);

    /// <summary>All the steps that some clauses allow, whatever the rule of selection.</summary>
    public IEnumerable<SldMove> MovesFrom(Literal[] goal, IEnumerable<Step> clauses, bool renames = true) =>
        from clause in clauses
        from place in Enumerable.Range(0, goal.Length)
        where goal[place].Predicate == clause.Clause[0].Predicate
        let atoms = renames ? Inferences.Apart(goal, 0) : goal
        let rule = renames ? Inferences.Apart(clause.Clause, 1) : clause.Clause
        from resolvent in inferences.Resolvents([atoms[place]], [rule[0]])
        let next = atoms[..place].Concat(rule[1..]).Concat(atoms[(place + 1)..])
            .Select(atom => atom.Map(resolvent.Unifier))
        select new SldMove(place, clause, new Inference([.. next], resolvent.Unifier, resolvent.Pivot));

    public bool MaySelect(int place, Literal[] goal) =>
        selection == Selection.Any || place == (selection == Selection.Leftmost ? 0 : goal.Length - 1);

    /// <summary>
    /// The move, with each renaming by which it gives a goal. The order of the atoms counts only if the rule of
    /// selection is fixed. If it is not, a renaming that keeps the names of the goal above is tried too.
    /// </summary>
    public IEnumerable<SldMove> Giving(SldMove move, Literal[] stated)
    {
        var goal = move.Inference.Clause;
        List<(Literal[] Goal, Literal[] Stated)> forms = [([InOrder(goal)], [InOrder(stated)])];
        if (selection == Selection.Any)
        {
            var kept = Inferences.VariablesOf(goal).Where(one => one.Name[^1] == '′')
                .Select(one => (Renamed: one, Written: new Variable(one.Name[..^1])))
                .Where(pair => Inferences.VariablesOf(stated).Contains(pair.Written)).ToList();
            forms.Add(([Inferences.Tuple(kept.Select(one => one.Renamed)), .. goal],
                [Inferences.Tuple(kept.Select(one => one.Written)), .. stated]));
            forms.Add((goal, stated));
        }

        return forms.Where(form => inferences.AreVariants(form.Goal, form.Stated)).Take(2).Select(form =>
            move with { Inference = move.Inference with { Match = inferences.Instance(form.Goal, form.Stated)! } });
    }

    /// <summary>
    /// A number is that of a clause, unless it is the label of the goal above and there is reason to think so.
    /// </summary>
    private static List<Citation> ClausesCited(Step step, Step before)
    {
        List<Citation> cited = [.. step.Why.Citations];
        cited.RemoveAll(one => one.Label.Letters == "G" || one.Word is "goal" or "step");
        int goal = cited.FindIndex(one => one.Label.Number == before.Label?.Number
            && one.Word is not ("clause" or "rule" or "fact")
            && one.Label.Letters == ""
            && (cited.Count > 1 || one.Word == "from"));
        cited.RemoveRange(Math.Max(goal, 0), goal < 0 ? 0 : 1);
        return [.. cited.DistinctBy(one => one.Label.Number)];
    }

    private Flaw? Check(Derivation derivation, SldSteps steps)
    {
        var (program, goals, foreign) = steps;
        if (foreign is not null)
        {
            return foreign;
        }

        var stated = StatedAnswer(derivation);
        var names = inferences.Instance([InOrder(givens.Goal)], [InOrder(goals[0].Clause)])!;
        Variable[] own = [.. givens.Variables.Select(variable => (Variable)names[variable.Name])];

        // An answer that renames the variables of the query may give the values under either name.
        var named = (stated ?? []).Select(one => one.IsBackwards ? one.Right : one.Left);
        bool renames = own.Except(givens.Variables).Intersect(named).Any();
        var claim = new ClaimedAnswer(stated, renames ? own : givens.Variables, budget);
        List<Literal> answers = [Inferences.Tuple(own)];
        foreach (var (before, written) in goals.Zip(goals.Skip(1)))
        {
            var unifier = written.Why.Bindings.Except(stated ?? []);
            var step = written with { Why = written.Why with { Bindings = [.. unifier] } };
            var (moves, flaw) = MovesTo(step, before, program);
            if (flaw is not null)
            {
                return flaw;
            }

            answers = claim.StillPossible([.. moves.SelectMany(move => answers, After).Distinct()]);
        }

        return goals[^1].Clause.Length > 0 ? Flaw.Stops(goals[^1], "goal") : claim.Check(answers, goals[^1].Span);
    }

    private (List<SldMove> Moves, Flaw? Flaw) MovesTo(Step step, Step before, IReadOnlyList<Step> program)
    {
        if (step.Why.Citations.FirstOrDefault(one => one.Label.Letters == "G" && one.Label != step.Label) is { } goal
            && before.Label is { Letters: "G" } above && goal.Label != above)
        {
            return ([], Flaw.At(step, Flaw.WrongJustification, $"cites {goal.Label}, which is not the goal above it"));
        }

        var cited = ClausesCited(step, before);
        List<Step> clauses =
            [.. program.Where(clause => cited.TrueForAll(one => one.Label.Number == clause.Label?.Number))];
        if (clauses.Count == 0)
        {
            return ([], cited.Count > 1
                ? Flaw.At(step, Flaw.WrongJustification, "cites more than the goal above it and one clause",
                    "Each step resolves one atom of the goal above it with one clause of the program.")
                : Flaw.At(step, Flaw.NotGiven, $"cites clause {cited[0].Label}, which the program does not have"));
        }

        // An atom of the goal above is quoted as the one that is selected, and not as a fact.
        var rules = step.Why.Quoted.Where(one => one.Literals is [{ Sign: true } head, .. var body]
            && (body.Length > 0 || !before.Clause.Contains(head with { Sign = false })));
        foreach (var quoted in rules)
        {
            var same = clauses.FindAll(clause => inferences.AreVariants(clause.Clause, quoted.Literals));
            if (same.Count == 0 && quoted.Literals.Length > 1)
            {
                string expected = cited.Count == 0 ? "in the program" : "the clause that it cites";
                return ([], Flaw.At(step, Flaw.NotGiven, $"uses {quoted.Span.Text}, which is not {expected}"));
            }

            clauses = same.Count == 0
                ? clauses
                : same.ConvertAll(clause => clause with { Clause = [.. quoted.Literals] });
        }

        var moves = MovesFrom(before.Clause, clauses).Where(move => MaySelect(move.Selected, before.Clause))
            .SelectMany(move => Giving(move, step.Clause)).ToList();
        var flaws = moves.ConvertAll(move =>
            new JustificationCheck(move.Inference, [before.Clause, move.Clause.Clause], inferences)
                .Check(step, admitsInstances: false));
        return moves.Count == 0 ? ([], new SldMistakes(this, step, before.Clause, budget).Name(clauses, program))
            : flaws.Contains(null) ? ([.. moves.Where((_, at) => flaws[at] is null)], null)
            : ([], flaws[0]);
    }

    /// <summary>
    /// The values of the query's variables after a step. A variable that the new goal lacks gets a number.
    /// </summary>
    private Literal After(SldMove move, Literal answer)
    {
        budget.Spend(StepsPerAnswer);
        Dictionary<string, Variable> numbered = [];
        return Inferences.Apart([answer], 0)[0].Map(move.Inference.ValueOf).Map(term => term.Replace(variable =>
        {
            budget.Spend(StepsPerAnswer / 10);
            return variable.Name[^1] is not ('′' or '″') ? variable
                : numbered.TryGetValue(variable.Name, out var known) ? known
                : numbered[variable.Name] = new Variable($"_{numbered.Count + 1}#");
        }));
    }
}
