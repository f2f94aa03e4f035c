using Kleene.Checking.Datalog.Chains;
using Kleene.Core;

namespace Kleene.Checking.Temporal.Deciding.Mu;

/// <summary>
/// The tableau game of Niwiński and Walukiewicz. The builder picks a way to make some terms hold at a state. The
/// refuter picks one of its diamonds, and play goes on at a successor, with the operands of that diamond and of the
/// boxes. The builder wins a play that has no contradiction and no bad trace, and has a winning strategy just if the
/// terms are satisfiable. The strategy is then a finite model. Some terms may be required of every state.
/// </summary>
internal sealed class SatisfiabilityGame
{
    private const int StepsPerChallenge = 600;
    private const int StepsPerPosition = 1_000;
    private const int StepsPerTerm = 20;
    private const int FirstAllowance = 16;

    private readonly IReadOnlyList<Term> terms;
    private readonly int[] everywhere;
    private readonly Budget budget;
    private readonly Traps traps;
    private readonly LocalTableau tableau;
    private readonly Dictionary<(ValueList<int>, SafraTree), Position> positions = [];
    private readonly HashSet<ValueList<int>> unsatisfiable = [];

    public SatisfiabilityGame(IReadOnlyList<Term> terms, int[] everywhere, Budget budget)
    {
        this.terms = terms;
        this.everywhere = everywhere;
        this.budget = budget;
        traps = new Traps(terms, budget);
        tableau = new LocalTableau(terms, traps, budget);
    }

    /// <summary>
    /// A structure whose first element satisfies some terms; null if there is none. The game is built in rounds, and
    /// most of it is never needed.
    /// </summary>
    public Structure? ModelOf(params int[] required)
    {
        var root = PositionOf(WithConstraints(required), SafraTree.Empty);
        for (bool widens = false; root.IsOpen;)
        {
            var open = Explore(root, widens);
            PartialGame.Settle(open, budget);
            unsatisfiable.UnionWith(open.Where(position => position.IsLost).Select(position => position.Required));
            widens = !open.Exists(position => position is { IsOpen: true, Tried.Count: 0 });
        }

        return root.IsLost ? null : StructureOf(root);
    }

    private static Structure StructureOf(Position root)
    {
        var builder = new StructureBuilder();
        List<Position> states = [root];
        Dictionary<Position, int> numberOf = new() { [root] = 0 };
        builder.Element(Step.Element(0));
        for (int state = 0; state < states.Count; state++)
        {
            var (propositions, challenges) = states[state].Winning!;
            Array.ForEach(propositions, name => builder.Add(name, Step.Element(state)));
            foreach (var (step, _, target) in challenges)
            {
                if (numberOf.TryAdd(target, states.Count))
                {
                    states.Add(target);
                }

                step.AddTo(builder, state, numberOf[target]);
            }
        }

        return builder.Build();
    }

    /// <summary>
    /// Lists the open positions that play can reach. Each that has no move gets one, until the game has about doubled.
    /// When the last round left none waiting, each gets as many more as it has had.
    /// </summary>
    private List<Position> Explore(Position root, bool widens)
    {
        int mostPositions = FirstAllowance + (2 * positions.Count);
        List<Position> open = [root];
        HashSet<Position> seen = [root];
        for (int next = 0; next < open.Count; next++)
        {
            var position = open[next];
            position.Moves.RemoveAll(move => move.Challenges.Any(challenge => challenge.Target.IsLost));
            int wanted = widens ? 2 * position.Tried.Count : 0;
            bool mayGrow = position.Tried.Count > 0 || positions.Count < mostPositions;
            while (mayGrow && position.Untried is not null
                && (position.Moves.Count == 0 || position.Tried.Count < wanted))
            {
                AddMove(position, position.Untried);
            }

            var targets = position.Moves.SelectMany(move => move.Challenges).Select(challenge => challenge.Target);
            open.AddRange(targets.Where(target => target.IsOpen && seen.Add(target)));
        }

        return open;
    }

    private void AddMove(Position position, IEnumerator<LocalChoice> untried)
    {
        if (!untried.MoveNext())
        {
            position.Untried = null;
            return;
        }

        var choice = untried.Current;
        var ofKind = choice.Members.ToLookup(term => terms[term].Kind);
        List<int[]> successors =
        [
            .. from diamond in ofKind[TermKind.Diamond]
               let step = terms[diamond].Step
               where terms[diamond].Operands[0] != TermGraph.True
                   || !ofKind[TermKind.Diamond].Any(other => other != diamond && terms[other].Step == step)
               select ofKind[TermKind.Box].Where(box => terms[box].Step == step).Prepend(diamond).ToArray(),
        ];
        budget.Spend(successors.Sum(modal => StepsPerChallenge + (StepsPerTerm * (long)modal.Length)));
        var required = successors.ConvertAll(modal => WithConstraints(modal.Select(term => terms[term].Operands[0])));
        if (required.Exists(unsatisfiable.Contains))
        {
            return;
        }

        ValueList<Challenge> challenges =
            [.. successors.Zip(required, (modal, next) => ChallengeOf(position.Tree, choice, modal, next)).Distinct()];
        if (position.Tried.Add(challenges))
        {
            position.Moves.Add(new Move([.. ofKind[TermKind.Atom].Select(atom => terms[atom].Name!)], challenges));
        }
    }

    /// <summary>The step for a diamond and the boxes along its action, whose operands are required next.</summary>
    private Challenge ChallengeOf(SafraTree tree, LocalChoice choice, int[] modal, ValueList<int> required)
    {
        var newcomers = from term in required from trap in traps.Around(term) select new Suspect(term, trap);
        var (next, priority) = tree.Next(Successors, newcomers, budget);
        return new Challenge(terms[modal[0]].Step!, priority, PositionOf(required, next));

        // A modality lies in a trap only if its operand does.
        IEnumerable<(int, bool)> Successors(Suspect suspect) =>
            from trace in choice.Traces(suspect.Term, suspect.Trap)
            where modal.Contains(trace.Term)
            select (terms[trace.Term].Operands[0], trace.IsMarked || suspect.Trap.IsSimple);
    }

    private ValueList<int> WithConstraints(IEnumerable<int> required) =>
        [.. required.Union(everywhere).Where(term => term != TermGraph.True).Order()];

    private Position PositionOf(ValueList<int> required, SafraTree tree)
    {
        if (!positions.TryGetValue((required, tree), out var position))
        {
            budget.Spend(StepsPerPosition);
            positions[(required, tree)] = position = new Position(required, tree, tableau.Choices(required));
        }

        return position;
    }
}
