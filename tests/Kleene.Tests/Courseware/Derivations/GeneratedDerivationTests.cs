using System.Collections.Immutable;
using CsCheck;
using Kleene.Tests.Courseware.Authoring;
using Outcome = Kleene.Courseware.Grading.Outcome;

namespace Kleene.Tests.Courseware.Derivations;

/// <summary>
/// Generated answers, whole and damaged at one step, are graded as the <see cref="Reference"/> has it.
/// </summary>
[TestClass]
public class GeneratedDerivationTests
{
    /// <summary>With these in every exercise, no damage can bring in a name that it lacks.</summary>
    private const string AllNames = "p(g(a,f(b)))";

    private readonly PCG random = new(1, 21);

    [TestMethod]
    [DataRow(true, true)]
    [DataRow(true, false)]
    [DataRow(false, true)]
    [DataRow(false, false)]
    public void A_refutation_passes_and_a_damaged_one_fails_at_that_step(bool hasTerms, bool cites)
    {
        int refuted = 0, caught = 0;
        while (refuted < 60)
        {
            var given = Some(6, () => Some(1 + Below(2), () =>
                Below(2) == 0 ? Atom(hasTerms) : Atom(hasTerms).Opposite).Distinct().ToArray());
            List<(Tree[] Clause, int One, int Other)> lines = [.. given.Select(clause => (clause, 0, 0))];
            for (int tries = 0; tries < 60 && lines[^1].Clause.Length > 0; tries++)
            {
                int one = Below(lines.Count), other = Below(lines.Count);
                var all = Reference.Resolvents(lines[one].Clause, lines[other].Clause).SelectMany(Reference.Factors)
                    .ToList();
                lines.AddRange(all.Where(clause => clause.Length <= 3).OrderBy(_ => Below(9)).Take(1)
                    .Select(clause => (Reference.Numbered(clause), one, other)));
            }

            if (lines[^1].Clause.Length > 0)
            {
                continue;
            }

            string names = hasTerms ? $"k({AllNames[2..^1]}) | p(a) | q(a,a)" : "k | p | q | r | s";
            var exercise = DerivationAnswerTests.Asking(
                "kind: refute; language: horn", string.Join('\n', given.Select(Clause).Append($"100. {names}")));
            exercise.Grade(Text(lines.Count)).Expect("correct");
            refuted++;
            for (int at = given.Length; at < lines.Count; at += 1 + Below(3))
            {
                var whole = lines[at];
                var damaged = Damaged(whole.Clause, () => Atom(hasTerms)).Distinct().ToArray();
                lines[at] = cites && Below(3) == 0 ? whole with { One = Below(at) } : whole with { Clause = damaged };
                var grade = exercise.Grade(Text(at + 1));
                var earlier = lines.Take(at).Select(line => line.Clause).ToList();
                var pairs = cites
                    ? [(earlier[lines[at].One], earlier[whole.Other])]
                    : earlier.SelectMany(_ => earlier, (one, other) => (one, other));
                bool follows = pairs.SelectMany(pair => Reference.Resolvents(pair.Item1, pair.Item2))
                    .SelectMany(Reference.Factors)
                        .Any(clause => clause.Length == lines[at].Clause.Length
                            && Reference.Key(clause) == Reference.Key(lines[at].Clause))
                    || (!cites && earlier.Exists(clause => Reference.HasInstance(clause, lines[at].Clause)));
                bool isBlamed = grade.Summary.StartsWith($"Wrong: step {at + 1} ", StringComparison.Ordinal);

                Assert.AreEqual(!follows, isBlamed, $"{exercise.Given[0].Text.Text}\n{Text(at + 1)}\n{grade.Feedback}");
                Assert.IsTrue(isBlamed || grade.Outcome == Outcome.Correct
                    || grade.Summary.Contains("stops before"), grade.Feedback);
                caught += isBlamed ? 1 : 0;
                lines[at] = whole;
            }

            string Text(int count) => string.Join('\n', lines.Index().Take(count).Skip(given.Length).Select(line =>
                $"{line.Index + 1}. {Clause(line.Item.Clause)} "
                    + $"{(cites ? $"({line.Item.One + 1}, {line.Item.Other + 1})" : "")}"));
        }

        Assert.IsGreaterThan(40, caught);
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void An_SLD_refutation_passes_and_a_damaged_one_fails_at_that_step(bool cites)
    {
        int refuted = 0, caught = 0;
        while (refuted < 100)
        {
            var program = Some(7, () => Some(1 + (Below(2) * Below(3)), () => Atom(true)));
            Tree[] query = Some(2, () => Atom(true));
            Tree[] variables = [.. query.SelectMany(atom => atom.Variables).Distinct().Select(name => new Tree(name))];
            List<(Tree[] Goal, Tree[] Answer, int Clause)> states = [(query, variables, 0)];
            while (states.Count < 9 && Next(states.Count - 1).OrderBy(_ => Below(9)).ToList() is [var next, ..])
            {
                states.Add(next);
            }

            if (states[^1].Goal.Length > 0)
            {
                continue;
            }

            string rules = string.Concat(program.Select(rule =>
                $"{rule[0]}{(rule.Length > 1 ? " :- " : "")}{string.Join<Tree>(", ", rule[1..])}.\n"));
            var exercise = DerivationAnswerTests.Asking("kind: derive; select: leftmost",
                $"{rules}k :- {AllNames}, q(a,a).\n?- {string.Join<Tree>(", ", query)}.");
            exercise.Grade(Text(states.Count) + Answer(states[^1].Answer)).Expect("correct");
            refuted++;
            var otherAnswer = Damaged(states[^1].Answer, () => Term(1));
            if (cites && otherAnswer.Length == variables.Length && variables.Length > 0)
            {
                bool isSame = Reference.KeyInOrder(otherAnswer) == Reference.KeyInOrder(states[^1].Answer);
                exercise.Grade(Text(states.Count) + Answer(otherAnswer)).Expect(isSame ? "correct" : "partial");
            }

            for (int at = 1; at < states.Count; at++)
            {
                var whole = states[at];
                states[at] = whole with { Goal = Damaged(whole.Goal, () => Atom(true)) };
                var grade = exercise.Grade(Text(at + 1));
                bool follows = Next(at - 1).Any(next => (!cites || next.Clause == whole.Clause)
                    && Reference.KeyInOrder(next.Goal) == Reference.KeyInOrder(states[at].Goal));
                bool isBlamed = grade.Summary.StartsWith($"Wrong: step G{at} ", StringComparison.Ordinal);

                Assert.AreEqual(!follows, isBlamed, $"{exercise.Given[0].Text.Text}\n{Text(at + 1)}\n{grade.Feedback}");
                caught += isBlamed ? 1 : 0;
                states[at] = whole;
            }

            IEnumerable<(Tree[] Goal, Tree[] Answer, int Clause)> Next(int at) =>
                from rule in program.Index()
                where states[at].Goal.Length > 0
                let copy = Reference.Numbered(rule.Item, $"S{at}x")
                let unifier = Reference.Unifier([(states[at].Goal[0], copy[0])])
                where unifier is not null
                select (copy[1..].Concat(states[at].Goal[1..]).Select(atom => atom.Under(unifier)).ToArray(),
                    states[at].Answer.Select(term => term.Under(unifier)).ToArray(), rule.Index + 1);

            string Text(int count) => string.Concat(states.Take(count).Select((state, at) =>
                $"G{at}: {(state.Goal.Length == 0 ? "□" : $"?- {string.Join<Tree>(", ", state.Goal)}")} "
                    + $"{(cites && at > 0 ? $"clause {state.Clause}" : "")}\n"));

            string Answer(Tree[] values) => $"answer: {Substitution(variables, "/", Reference.Numbered(values))}";
        }

        Assert.IsGreaterThan(100, caught);
    }

    [TestMethod]
    public void A_unifier_passes_just_if_it_is_a_variant_of_the_most_general()
    {
        int unifiable = 0, caught = 0;
        for (int round = 0; round < 400; round++)
        {
            Tree left = new("h", Term(2), Term(1), Term(0)), right = new("h", Term(0), Term(1), Term(2));
            var exercise = DerivationAnswerTests.Asking(
                "kind: unify; language: horn", $"{left} = {right}\n{AllNames} = {AllNames}");
            Tree[] variables = [.. left.Variables.Union(right.Variables).Select(name => new Tree(name))];
            var unifier = Reference.Unifier([(left, right)]);
            exercise.Grade("not unifiable").Expect(unifier is null ? "correct" : "wrong");
            var values = Reference.Numbered(
                [.. variables.Select(one => one.Under(unifier ?? ImmutableDictionary<string, Tree>.Empty))]);
            foreach (var tried in new[] { values, Reference.Numbered(Damaged(values, () => Term(1))) }.Where(one =>
                one.Length == variables.Length))
            {
                bool isRight = unifier is not null && Reference.KeyInOrder(tried) == Reference.KeyInOrder(values);
                string sign = new[] { "/", " = ", " ↦ " }[Below(3)];
                var grade = exercise.Grade(Substitution(variables, sign, tried));

                Assert.AreEqual(isRight
                    ? Outcome.Correct
                    : Outcome.Wrong, grade.Outcome, $"{left} = {right}: {string.Join<Tree>(", ", tried)}");
                caught += unifier is not null && !isRight ? 1 : 0;
            }

            if (unifier is not null)
            {
                unifiable++;
                exercise.Grade($"{{{string.Join(", ", unifier.Select(pair => $"{pair.Key}/{pair.Value}"))}}}")
                    .Expect("correct");
            }
        }

        Assert.IsGreaterThan(40, unifiable);
        Assert.IsGreaterThan(20, caught);
    }

    private static T[] Some<T>(int count, Func<T> make) => [.. Enumerable.Range(0, count).Select(_ => make())];

    private static string Substitution(Tree[] variables, string sign, Tree[] values) =>
        $"{{{string.Join(", ", variables.Zip(values, (name, value) => $"{name}{sign}{value}"))}}}";

    private int Below(int bound) => (int)random.Next((uint)bound);

    private string Clause(Tree[] clause) => Below(2) == 0 ? $"{{{string.Join<Tree>(", ", clause)}}}"
        : clause.Length == 0 ? "□"
        : string.Join<Tree>(" ∨ ", clause).Replace('~', '¬');

    private Tree Term(int depth) => Below(depth == 0 ? 5 : 8) switch
    {
        < 4 and var number => new Tree("XYZW"[number..(number + 1)]),
        4 => new Tree(Below(2) == 0 ? "a" : "b"),
        < 7 => new Tree("f", Term(depth - 1)),
        _ => new Tree("g", Term(depth - 1), Term(depth - 1)),
    };

    private Tree Atom(bool hasTerms) => !hasTerms ? new Tree($"{"pqrs"[Below(4)]}")
        : Below(2) == 0 ? new Tree("p", Term(1))
        : new Tree("q", Term(1), Term(0));

    /// <summary>One member is dropped, added or replaced, or a variable gets a value.</summary>
    private Tree[] Damaged(Tree[] trees, Func<Tree> fresh)
    {
        int at = Below(Math.Max(1, trees.Length));
        var (name, value) = (trees.SelectMany(tree => tree.Variables).LastOrDefault(), Term(0));
        return Below(name is null ? 3 : 5) switch
        {
            0 when trees.Length > 0 => [.. trees[..at], .. trees[(at + 1)..]],
            1 when trees.Length > 0 => [.. trees[..at], fresh(), .. trees[(at + 1)..]],
            < 3 => [.. trees, fresh()],
            _ => [.. trees.Select(tree => tree.Map(variable => variable.Name == name ? value : variable))],
        };
    }
}
